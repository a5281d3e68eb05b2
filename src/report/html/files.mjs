// The Files view: the distinct configs, what is not linted, and the files of each.
import { configDetail } from "./config-detail.mjs";
import { copyButton, emptyNote, figureTiles, pill, searchField } from "./controls.mjs";
import { classes, counted, el, figure, fill, icon, placeText } from "./dom.mjs";
import { WindowedList } from "./list.mjs";
import { addressOf, amend } from "./route.mjs";
import { workspace } from "./workspace.mjs";

/** @typedef {import("./project.mjs").FileGroup} FileGroup */
/** @typedef {import("./project.mjs").FileRow} FileRow */

/** @type {(group: FileGroup) => string} */
const hueOf = ({ key }) => `hue-${(Number(key) - 1) % 5}`;

/** @type {(group: FileGroup) => HTMLElement} */
function groupPill(group) {
  const { key, reason } = group;
  if (!reason) return pill(hueOf(group), `Config ${key}`);
  return pill(reason.status === "ignored" ? "off" : "unused", reason.status);
}

/** @type {(group: FileGroup, total: number) => HTMLElement} */
function drawGroup(group, total) {
  const { key, title, files, config, reason } = group;
  const share = el("span", "share");
  share.style.width = `${(100 * files.length) / total}%`;
  const note = config ? `${counted(config.rulesOn, "rule")} on` : reason && placeText(reason);
  return el(
    "div",
    { class: classes("group", config && hueOf(group)), title },
    el("span", "group-title", title),
    el("span", "count", figure(files.length)),
    el("span", "group-note", key && groupPill(group), el("span", "", note)),
    key && el("span", "meter", share),
  );
}

/** @type {(file: FileRow) => HTMLElement} */
const drawFile = ({ directory, name, path, group }) =>
  el(
    "div",
    { class: classes("file", group.reason && "is-skipped"), title: path },
    icon(name.endsWith("/") ? "folder" : "file"),
    el("code", "path", el("span", "prefix", directory), el("span", "", name)),
    groupPill(group),
  );

/** @type {(path: string) => string} */
function shellWord(path) {
  if (/^[\w@./][\w@./+-]*$/u.test(path)) return path;
  return `'./${path.replaceAll("'", "'\\''")}'`;
}

/** @type {(reason: Page.Reason, title: string, example: FileRow) => import("./dom.mjs").Child[]} */
function reasonDetail(reason, title, { path }) {
  const place = placeText(reason);
  const file = path.endsWith("/") ? `${path}file.js` : path;
  return [
    el("h2", "detail-title mono", title),
    el("p", "tags", pill("off", reason.status)),
    el("p", "description", reason.reason),
    reason.pattern !== undefined && el("h3", "eyebrow", "The pattern"),
    reason.pattern !== undefined && el("pre", "code", reason.pattern),
    reason.pattern !== undefined && el("p", "place", place || "One of ESLint's defaults"),
    el("h3", "eyebrow", "For the change that would lint it"),
    copyButton(`eslint-resolve why --file ${shellWord(file)}`),
  ];
}

/** @type {(project: import("./project.mjs").Project) => import("./dom.mjs").Child[]} */
function filesSummary({ groups }) {
  /** @type {(status: string | undefined) => number} */
  const count = (status) =>
    groups
      .filter(({ reason }) => reason?.status === status)
      .reduce((sum, { files }) => sum + files.length, 0);
  const figures = {
    "files linted": count(undefined),
    "distinct configs": groups.filter((group) => group.config).length,
    ignored: count("ignored"),
    unmatched: count("unmatched"),
  };
  return [
    el("h2", "detail-title", "All files"),
    figureTiles(figures),
    el("p", "aside", "Choose a file for its rules, or for why it is not linted."),
    el("p", "aside", "An ignored directory counts once, whatever it holds."),
  ];
}

/** @type {(project: import("./project.mjs").Project, group: FileGroup) => import("./dom.mjs").Child[]} */
function groupDetail(project, { key, title, files, config, reason }) {
  if (reason) return reasonDetail(files[0].reason ?? reason, title, files[0]);
  if (!config) return filesSummary(project);
  const scope = { config: key, file: null };
  const [heading, from, ...rest] = configDetail(project.doc, config.view, title, scope);
  const link = el("a", { class: "button", href: addressOf("rules", scope) }, "Show its rules");
  return [heading, from, el("p", "actions", link), ...rest];
}

/** @type {(project: import("./project.mjs").Project) => Page.Screen} */
export function filesScreen(project) {
  const { files, groups } = project;
  /** @type {FileGroup} */
  const everything = { key: "", title: "All files", files };
  /** @type {WindowedList<FileRow>} */
  const list = new WindowedList({
    name: "files",
    label: "Files",
    rowHeight: 34,
    draw: drawFile,
    choose({ path, view }) {
      if (view < 0) amend({ about: path });
      else location.hash = addressOf("rules", { file: path, config: null });
    },
  });
  /** @type {WindowedList<FileGroup>} */
  const groupList = new WindowedList({
    name: "groups",
    label: "Configs, and what is not linted",
    rowHeight: 68,
    draw: (group) => drawGroup(group, files.length),
    choose({ key }) {
      panes.showSide(false);
      amend({ group: key, about: null });
    },
    pass: ({ key }) => amend({ group: key, about: null }, { replace: true }),
  });
  const panes = workspace({ side: "Groups", detail: "About these files" }, list.element);
  const search = searchField("Search files", list.element);
  const heading = el("span", "heading");
  const total = el("span", { class: "total", role: "status" });
  const nothing = emptyNote("No file matches.");
  panes.element.classList.add("wide-side");
  fill(panes.side, groupList.element);
  fill(
    panes.centre,
    el("div", "toolbar", search.element, panes.sideButton),
    el("div", "toolbar second", heading, panes.aboutButton, total),
    list.element,
    nothing,
  );
  groupList.show([everything, ...groups]);

  const drawn = { filters: "", detail: "" };
  /** @param {URLSearchParams} route */
  function update(route) {
    const group = groups.find(({ key }) => key === route.get("group")) ?? everything;
    const words = search.words(route);
    const filters = JSON.stringify([group.key, words]);
    if (filters !== drawn.filters) {
      let rows = group.files;
      if (words.length > 0) rows = matchingFiles(rows, words);
      list.show(rows);
      groupList.mark((other) => other === group);
      fill(heading, group.key && groupPill(group), el("span", "", group.title));
      total.textContent = counted(rows.length, "path");
      nothing.hidden = rows.length > 0;
    }
    const about = route.get("about");
    const file = about === null ? undefined : files.find(({ path }) => path === about);
    const detail = JSON.stringify([group.key, about]);
    list.mark((other) => other === file);
    if (detail !== drawn.detail)
      panes.showDetail(
        file?.reason ? reasonDetail(file.reason, file.path, file) : groupDetail(project, group),
        about !== null,
      );
    Object.assign(drawn, { filters, detail });
  }
  return { element: panes.element, update };
}

/** @type {(files: FileRow[], words: string[]) => FileRow[]} */
const matchingFiles = (files, words) =>
  files.filter(({ path }) => {
    const text = path.toLowerCase();
    return words.every((word) => text.includes(word));
  });
