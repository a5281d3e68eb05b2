// Why a rule has the value that it has.
import { copyButton, inBatches, pill } from "./controls.mjs";
import { classes, el, externalLink, icon, placeLine, prose } from "./dom.mjs";
import { originName } from "./project.mjs";
import { addressOf } from "./route.mjs";
import { STATE_LABELS, traitsOf } from "./rule-filters.mjs";
import { codeBlock, optionsText } from "./values.mjs";

/** @typedef {import("./project.mjs").RuleRow} Row */

const MOST_LINES_OPEN = 12;

/** @type {(options: unknown, open: boolean) => HTMLElement} */
function optionsBlock(options, open) {
  const text = optionsText(/** @type {unknown[]} */ (options));
  const lines = text.split("\n").length;
  if (lines <= (open ? MOST_LINES_OPEN : 4)) return codeBlock(text);
  return el("details", "", el("summary", "", `Options, ${lines} lines`), codeBlock(text));
}

/** @type {(row: Row, setting: number) => string} */
function outcomeOf({ severityFrom, optionsFrom }, setting) {
  if (setting === severityFrom && (optionsFrom < 0 || optionsFrom === setting)) return "Wins";
  if (setting === severityFrom) return "Severity wins";
  if (setting === optionsFrom) return "Options win";
  return "Replaced";
}

/** @type {(doc: Page.Browse, row: Row, step: Row["history"][number]) => HTMLElement} */
function drawStep(doc, row, { setting, block, applies }) {
  const [, from, severity, line, column, options] = doc.settings[setting];
  const { version, file, chain, inferred } = doc.origins[from];
  const { name, files } = doc.blocks[block];
  const won = setting === row.severityFrom || setting === row.optionsFrom;
  return el(
    "li",
    classes("step", won && "won"),
    el(
      "div",
      "step-head",
      pill(severity),
      el("strong", "", originName(doc.origins[from]), version && el("small", "", ` ${version}`)),
      applies && el("span", "outcome", won && icon("check"), outcomeOf(row, setting)),
    ),
    placeLine({ file, line, column }, inferred && el("em", "", " (a guess)")),
    chain.length > 1 && el("p", "aside", "Through ", chain.slice(1).join(" › ")),
    name && el("p", "aside", "In ", el("code", "", name)),
    files && el("p", "aside", "For ", el("code", "", files)),
    options !== undefined && optionsBlock(doc.values[options], won),
  );
}

/** @type {(doc: Page.Browse, row: Row, title: string, applies: boolean) => import("./dom.mjs").Child[]} */
function drawSteps(doc, row, title, applies) {
  const steps = row.history.filter((step) => step.applies === applies);
  if (steps.length === 0) return [];
  const list = el("ol", classes("steps", !applies && "apart"));
  const more = inBatches(list, steps, (step) => drawStep(doc, row, step), 100);
  return [el("h3", "eyebrow", title), list, more];
}

/** @type {(rule: Page.Rule, rows: Row[]) => HTMLElement} */
function deprecationNote({ deprecation, replacedBy = [] }, rows) {
  const replacements = replacedBy.flatMap((id, i) => {
    const before = i === 0 ? " Use " : ", ";
    const name = el("code", "", id);
    if (!rows.some(({ rule }) => rule.id === id)) return [before, name];
    return [before, el("a", { href: addressOf("rules", { rule: id }) }, name)];
  });
  return el(
    "p",
    "callout warning",
    el("strong", "", "Deprecated. "),
    prose(deprecation ?? ""),
    replacements,
    replacements.length > 0 && " instead.",
  );
}

/** @type {(doc: Page.Browse, row: Row, rows: Row[]) => import("./dom.mjs").Child[]} */
export function ruleDetail(doc, row, rows) {
  const { rule, state } = row;
  const traits = traitsOf(row).map((trait) => el("span", "tag", icon(trait), trait));
  const unset = {
    unused: "No config sets this rule, so it is off.",
    elsewhere: "Nothing sets it for these files, so it is off.",
  };
  return [
    el("h2", "detail-title mono", rule.id),
    el("p", "aside", doc.plugins[rule.plugin ?? -1]?.label),
    el("p", "tags", pill(state, STATE_LABELS[state].toLowerCase()), traits),
    rule.description && el("p", "description", prose(rule.description)),
    rule.missing && el("p", "callout error", "Nothing defines a rule of this name."),
    rule.deprecated && deprecationNote(rule, rows),
    el("p", "actions", externalLink(rule.url, "Documentation"), copyButton(rule.id, "Copy name")),
    (state === "unused" || state === "elsewhere") && el("p", "callout", unset[state]),
    ...drawSteps(doc, row, "Settings, in order", true),
    ...drawSteps(doc, row, "For other files", false),
  ];
}
