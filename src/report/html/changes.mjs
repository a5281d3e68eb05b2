// What changes between two configs, as tables with the old beside the new.
import { inBatches, pill } from "./controls.mjs";
import { el, figure } from "./dom.mjs";
import { byText } from "./project.mjs";
import { coloured, manyLines, optionsText } from "./values.mjs";

/**
 * @typedef {object} ChangeRow
 * @property {string} section a key of SECTION_TITLES
 * @property {string} name
 * @property {"added" | "removed" | "changed"} kind
 * @property {unknown} [old]
 * @property {unknown} [new]
 */

/** @type {Record<string, string>} */
const SECTION_TITLES = {
  rules: "Rules",
  plugins: "Plugins",
  linter: "Parser, processor and linter",
  env: "Environments",
  settings: "Settings",
  languageOptions: "Language options",
  parserOptions: "Parser options",
  overrides: "Overrides",
  globals: "Globals",
  files: "Linted files",
  renamed: "Rule IDs",
};
const SINGLE_VALUES = [
  "parser",
  "processor",
  "ignorePatterns",
  "noInlineConfig",
  "reportUnusedDisableDirectives",
  "reportUnusedInlineConfigs",
];
const CHANGE_SIGNS = { added: "+", removed: "−", changed: "~" };

/** @type {(changes: Page.Changes) => ChangeRow[]} */
export function changeRows(changes) {
  /** @type {ChangeRow[]} */
  const rows = SINGLE_VALUES.filter((name) => changes[name]).map((name) => ({
    section: "linter",
    name,
    kind: "changed",
    ...changes[name],
  }));
  for (const section of Object.keys(SECTION_TITLES)) {
    if (!changes[section]?.added) continue;
    const { added, removed, changed } = changes[section];
    for (const [name, value] of Object.entries(added))
      rows.push({ section, name, kind: "added", new: value });
    for (const [name, value] of Object.entries(removed))
      rows.push({ section, name, kind: "removed", old: value });
    for (const [name, change] of Object.entries(changed))
      rows.push({ section, name, kind: "changed", ...change });
  }
  return rows.sort((a, b) => byText(a.name, b.name));
}

/** @type {(section: string, value: unknown) => { severity?: string, text: string }} */
function splitValue(section, value) {
  if (value === undefined || value === null) return { text: "" };
  const isSetting = Array.isArray(value) && ["off", "warn", "error"].includes(value[0]);
  if (isSetting && (section === "rules" || section === "overrides"))
    return { severity: value[0], text: optionsText(value.slice(1)) };
  const isData = section === "settings" || section.endsWith("Options");
  if (typeof value === "string" && !isData) return { text: value };
  return { text: manyLines(value) };
}

/**
 * One side of a change. Where both have several lines, those that the other lacks are marked.
 * @type {(row: ChangeRow, side: "old" | "new") => HTMLElement}
 */
function drawSide(row, side) {
  const { severity, text } = splitValue(row.section, row[side]);
  if (!severity && !text) return el("td", `absent ${side}`, el("span", "", "none"));
  /** @type {(line: string) => string} */
  const bare = (line) => line.trim().replace(/,$/u, "");
  const other = splitValue(row.section, row[side === "old" ? "new" : "old"]).text;
  const markTag = side === "old" ? "del" : "ins";
  const kept = new Set(other.split("\n").map(bare));
  const lines = text.split("\n").map((line) => {
    const isMarked = row.kind === "changed" && !kept.has(bare(line));
    return el(isMarked ? markTag : "span", "", coloured(line));
  });
  return el("td", side, el("div", "", severity && pill(severity), text && el("pre", "", lines)));
}

/** @type {(row: ChangeRow) => HTMLElement} */
function drawChange(row) {
  const { kind, name } = row;
  const sign = el("span", { class: "sign", role: "img", "aria-label": kind }, CHANGE_SIGNS[kind]);
  const head = el("th", { scope: "row" }, el("div", "", sign, el("code", "", name)));
  return el("tr", kind, head, drawSide(row, "old"), drawSide(row, "new"));
}

/** @type {(rows: ChangeRow[], names: string[]) => HTMLElement[]} */
export function drawChanges(rows, names) {
  return Object.entries(SECTION_TITLES).flatMap(([section, title]) => {
    const own = rows.filter((row) => row.section === section);
    if (own.length === 0) return [];
    const body = el("tbody");
    // An environment brings hundreds of globals, which few will want to read.
    const batch = section === "globals" ? 20 : 200;
    const more = inBatches(body, own, drawChange, batch, 200);
    const heads = [
      el("th", { scope: "col" }, el("h3", "", title, el("span", "badge", figure(own.length)))),
      ...names.map((name) => el("th", { scope: "col" }, name)),
    ];
    const table = el("table", "", el("thead", "", el("tr", "", heads)), body);
    return [el("section", "card changes", table, more)];
  });
}
