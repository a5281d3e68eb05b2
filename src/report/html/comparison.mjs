// The Comparison view: old beside new, by group of files.
import { changeRows, drawChanges } from "./changes.mjs";
import { emptyNote, pill, searchField, sheet, toggleButtons } from "./controls.mjs";
import { counted, el, figure, fill, icon } from "./dom.mjs";
import { WindowedList } from "./list.mjs";
import { errorNotice } from "./problems.mjs";
import { amend } from "./route.mjs";
import { sideToggle } from "./workspace.mjs";

/**
 * @typedef {object} ChangeGroup
 * @property {string} key for the route
 * @property {string} title
 * @property {string} note
 * @property {[tone: string, label: string]} tag
 * @property {() => import("./changes.mjs").ChangeRow[]} rows
 */

const KIND_LABELS = { added: "Added", removed: "Removed", changed: "Changed" };

/**
 * "unified mode" stands for the config when one is compared in two modes.
 * @type {(diff: Page.Diff) => string[]}
 */
export function sideNames({ old, new: now }) {
  const byMode = old.config === now.config && old.mode !== now.mode;
  return [old, now].map(({ config, mode }) => {
    if (byMode) return `${mode} mode`;
    return config === "." ? "this directory" : config;
  });
}

/** @type {(files: string[], side: string) => ChangeGroup} */
const addedFiles = (files, side) => ({
  key: "added",
  title: counted(files.length, "file"),
  note: `that only ${side} lints`,
  tag: ["added", "now linted"],
  rows: () => files.map((name) => ({ section: "files", name, kind: "added", new: "linted" })),
});

/** @type {(files: string[], side: string) => ChangeGroup} */
const removedFiles = (files, side) => ({
  key: "removed",
  title: counted(files.length, "file"),
  note: `that only ${side} lints`,
  tag: ["removed", "not linted"],
  rows: () => files.map((name) => ({ section: "files", name, kind: "removed", old: "linted" })),
});

/** @type {(renamed: [string, string][]) => ChangeGroup} */
const renamedGroup = (renamed) => ({
  key: "renamed",
  title: counted(renamed.length, "rule"),
  note: "under another ID, which inline comments must use",
  tag: ["note", "renamed"],
  rows: () =>
    renamed.map(([old, now]) => ({
      section: "renamed",
      name: old,
      kind: "changed",
      old,
      new: now,
    })),
});

/**
 * The groups with changes come first.
 * @type {(diff: Page.Diff) => ChangeGroup[]}
 */
function changeGroups(diff) {
  const { groups = [], onlyOld = [], onlyNew = [] } = diff;
  const [old, now] = sideNames(diff);
  const renamed = Object.entries(diff.renamed ?? {});
  /** @type {ChangeGroup[]} */
  const paired = groups.map((group, i) => ({
    key: String(i + 1),
    title: counted(group.files, "file"),
    note: `${group.files > 1 ? "such as " : ""}${group.example}`,
    tag: group.differences ? ["changed", counted(group.differences, "change")] : ["good", "same"],
    rows: () => changeRows(group),
  }));
  const all = paired.filter((_, i) => groups[i].differences > 0);
  if (onlyOld.length > 0) all.push(removedFiles(onlyOld, old));
  if (onlyNew.length > 0) all.push(addedFiles(onlyNew, now));
  if (renamed.length > 0) all.push(renamedGroup(renamed));
  return [...all, ...paired.filter((_, i) => groups[i].differences === 0)];
}

/** @type {(diff: Page.Diff) => string} */
function summaryText({ files, differences }) {
  if (files === undefined && !differences) return "No differences";
  if (files === undefined) return counted(differences, "difference");
  const all = counted(files, "file");
  if (!differences) return `No differences in ${all}`;
  return `Differences in ${figure(differences)} of ${all}`;
}

/** @type {(group: ChangeGroup) => HTMLElement} */
const drawChangeGroup = ({ title, note, tag }) =>
  el(
    "div",
    { class: "group change-group", title: note },
    el("span", "group-title", title),
    pill(...tag),
    el("span", "group-note", el("span", "", note)),
  );

/** @type {(title: string, names: string[]) => HTMLElement} */
function sameNote(title, [old, now]) {
  const note = emptyNote(title, el("p", "", `From ${old} to ${now}.`));
  note.prepend(el("span", "seal", icon("check")));
  return note;
}

/** @type {(diff: Page.Diff, doc: Page.Common) => Page.Screen} */
function comparisonScreen(diff, doc) {
  const names = sideNames(diff);
  const groups = changeGroups(diff);
  const notice = el("p", "notice", errorNotice(doc));
  if (!diff.differences && !groups.some(({ key }) => key === "renamed"))
    return { element: el("div", "centre", notice, sameNote(summaryText(diff), names)) };

  const element = el("div", `workspace comparison ${diff.groups ? "wide-side" : "no-side"}`);
  const { sideButton, showSide } = sideToggle(element, "Groups");
  /** @type {WindowedList<ChangeGroup>} */
  const list = new WindowedList({
    name: "groups",
    label: "Groups of files",
    rowHeight: 62,
    draw: drawChangeGroup,
    choose({ key }) {
      showSide(false);
      amend({ group: key });
    },
    pass: ({ key }) => amend({ group: key }, { replace: true }),
  });
  const results = sheet("Changes");
  const search = searchField("Search changes", results);
  const toggles = toggleButtons("change", KIND_LABELS);
  const summary = el("h2", "verdict", summaryText(diff));
  const toolbar = el(
    "div",
    "toolbar narrow",
    search.element,
    diff.groups && sideButton,
    toggles.elements,
  );
  fill(
    element,
    diff.groups && el("aside", { class: "side", "aria-label": "Groups" }, summary, list.element),
    el("div", "centre", toolbar, notice, results),
  );
  list.show(groups);

  /** @param {URLSearchParams} route */
  function update(route) {
    const group = groups.find(({ key }) => key === route.get("group")) ?? groups.at(0);
    const words = search.words(route);
    const all = group ? group.rows() : changeRows(diff);
    const found = all.filter(({ name }) =>
      words.every((word) => name.toLowerCase().includes(word)),
    );
    const isWanted = toggles.follow(
      route,
      found.map(({ kind }) => kind),
    );
    const tables = drawChanges(
      found.filter(({ kind }) => isWanted(kind)),
      names,
    );
    const heading = group ? [group.title, el("span", "", ` ${group.note}`)] : summaryText(diff);
    let content;
    if (tables.length > 0) content = el("div", "cards", tables);
    else if (all.length > 0) content = emptyNote("No change matches.");
    else content = sameNote("Nothing changes for these files", names);
    fill(results, el("h2", "sheet-title", heading), content);
    results.scrollTop = 0;
    list.mark((other) => other === group);
  }
  return { element, update };
}

/** @type {(diff: Page.Diff, doc: Page.Common) => Page.Tab} */
export const comparisonTab = (diff, doc) => ({
  name: "comparison",
  label: "Comparison",
  count: diff.differences,
  tone: "warning",
  open: () => comparisonScreen(diff, doc),
});
