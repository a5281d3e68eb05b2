// The filters of the Rules view. A facet is one group of them, such as the severities. A rule must
// have one of the values chosen in each facet, and all of the chosen traits.
import { button } from "./controls.mjs";
import { el, figure, fill, icon } from "./dom.mjs";
import { byText, originName } from "./project.mjs";
import { amend, currentRoute } from "./route.mjs";

/** @typedef {import("./project.mjs").RuleRow} RuleRow */

export const STATE_LABELS = {
  error: "Error",
  warn: "Warn",
  off: "Off",
  elsewhere: "Other files",
  unused: "Unused",
};
export const TRAITS = /** @type {const} */ (["fixable", "deprecated", "overridden"]);
const FILTER_KEYS = ["q", "severity", "trait", "plugin", "origin", "node", "block"];

/** @type {(row: RuleRow) => (typeof TRAITS)[number][]} */
export const traitsOf = (row) =>
  TRAITS.filter((trait) => (trait === "overridden" ? row.overridden : row.rule[trait]));

/** @type {(route: URLSearchParams) => boolean} */
export const isFiltered = (route) => FILTER_KEYS.some((key) => route.has(key));

export const clearFilters = () => amend(Object.fromEntries(FILTER_KEYS.map((key) => [key, null])));

/** @type {(plugin: Page.Plugin | undefined) => string} */
export function pluginKey(plugin) {
  if (!plugin) return "(none)";
  return plugin.id ?? "(core)";
}

/** @type {(names: string[]) => string} */
export const nodeKey = (names) => ["root", ...names].join(">");

/**
 * Whether a setting came from a node of the tree. A package stands for all that it extends too.
 * @type {(origin: Page.Origin, node: string) => boolean}
 */
export function isFromNode(origin, node) {
  const own = nodeKey(origin.node);
  return own === node || (node.includes(">") && own.startsWith(`${node}>`));
}

/** @type {(doc: Page.Browse) => Record<string, (row: RuleRow) => string[]>} */
const facetsOf = (doc) => ({
  severity: (row) => [row.state],
  trait: traitsOf,
  plugin: (row) => [pluginKey(doc.plugins[row.rule.plugin ?? -1])],
  origin: (row) => (row.origin ? [originName(row.origin)] : []),
});

/** @type {(doc: Page.Browse, rows: RuleRow[], route: URLSearchParams, words: string[]) => RuleRow[]} */
function narrow(doc, rows, route, words) {
  const node = route.get("node");
  const block = route.get("block");
  const origins = doc.origins.map((origin) => node !== null && isFromNode(origin, node));
  return rows.filter(
    ({ text, history }) =>
      words.every((word) => text.includes(word)) &&
      (node === null || history.some(({ setting }) => origins[doc.settings[setting][1]])) &&
      (block === null || history.some((step) => String(step.block) === block)),
  );
}

/**
 * How far a rule is from what was searched for. Its name counts for more than its description.
 * @type {(row: RuleRow, words: string[]) => number}
 */
function distance({ name, state }, words) {
  if (name === words[0] || name.endsWith(`/${words[0]}`)) return 0;
  let steps = 1;
  if (!words.every((word) => name.includes(word))) steps += 2;
  if (state === "unused") steps += 1;
  return steps;
}

/**
 * The rows that pass, and for each facet's values, how many would if that one were chosen. Unused
 * rules are shown only to those who search or ask for them.
 * @param {Page.Browse} doc
 * @param {RuleRow[]} all
 * @param {URLSearchParams} route
 * @param {string[]} words
 */
export function filterRules(doc, all, route, words) {
  const facets = Object.entries(facetsOf(doc)).map(([key, valuesOf]) => ({
    key,
    valuesOf,
    chosen: route.getAll(key),
    /** @type {Map<string, number>} */
    counts: new Map(),
  }));
  /** @type {(facet: (typeof facets)[number], values: string[]) => boolean} */
  const accepts = ({ key, chosen }, values) => {
    if (key === "trait") return chosen.every((value) => values.includes(value));
    if (chosen.length > 0) return chosen.includes(values[0]);
    return key !== "severity" || values[0] !== "unused" || words.length > 0;
  };
  const rows = narrow(doc, all, route, words).filter((row) => {
    const values = facets.map((facet) => facet.valuesOf(row));
    const refusing = facets.filter((facet, i) => !accepts(facet, values[i]));
    facets.forEach((facet, i) => {
      if (refusing.some((other) => other !== facet || facet.key === "trait")) return;
      for (const value of values[i]) facet.counts.set(value, (facet.counts.get(value) ?? 0) + 1);
    });
    return refusing.length === 0;
  });
  if (words.length > 0) rows.sort((a, b) => distance(a, words) - distance(b, words));
  return { rows, counts: new Map(facets.map(({ key, counts }) => [key, counts])) };
}

/** @type {(key: string, value: string) => void} */
function toggleFilter(key, value) {
  const chosen = currentRoute().getAll(key);
  if (chosen.includes(value)) amend({ [key]: chosen.filter((other) => other !== value) });
  else amend({ [key]: [...chosen, value] });
}

/** @typedef {{ value: string, label: string, mark?: Element, note?: string | null }} FacetChoice */

/** @type {(doc: Page.Browse, rows: RuleRow[]) => [key: string, title: string, FacetChoice[]][]} */
function choicesOf(doc, rows) {
  /** @type {Map<string, FacetChoice>} */
  const plugins = new Map();
  /** @type {Map<string, FacetChoice>} */
  const origins = new Map();
  for (const { rule, origin } of rows) {
    const plugin = doc.plugins[rule.plugin ?? -1];
    const value = pluginKey(plugin);
    let label = "No plugin";
    if (plugin) label = plugin.id ?? "ESLint core";
    if (!plugins.has(value)) plugins.set(value, { value, label, note: plugin?.version });
    const name = origin && originName(origin);
    if (name) origins.set(name, { value: name, label: name });
  }
  /** @type {(choices: Map<string, FacetChoice>) => FacetChoice[]} */
  const sorted = (choices) => [...choices.values()].sort((a, b) => byText(a.value, b.value));
  const states = Object.entries(STATE_LABELS).map(([value, label]) => ({
    value,
    label,
    mark: el("span", `dot ${value}`),
  }));
  const traits = TRAITS.map((value) => ({
    value,
    label: value[0].toUpperCase() + value.slice(1),
    mark: icon(value),
  }));
  return [
    ["severity", "Severity", states],
    ["trait", "Traits", traits],
    ["origin", "Origin", sorted(origins)],
    ["plugin", "Plugin", sorted(plugins)],
  ];
}

/**
 * Draws the facets for these rows.
 * @param {HTMLElement} parent
 * @param {Page.Browse} doc
 * @param {RuleRow[]} rows
 * @returns {(route: URLSearchParams, counts: Map<string, Map<string, number>>) => void} to update them
 */
export function drawFacets(parent, doc, rows) {
  /** @type {{ key: string, value: string, element: HTMLElement, count: HTMLElement }[]} */
  const buttons = [];
  const facets = choicesOf(doc, rows).filter(([, , choices]) => choices.length > 0);
  const groups = facets.map(([key, title, choices]) =>
    el(
      "div",
      { class: `facet facet-${key}`, role: "group", "aria-label": title },
      el("h2", "eyebrow", title),
      choices.map(({ value, label, mark, note }) => {
        const count = el("span", "count");
        const text = el("span", "label", label, note && el("small", "", ` ${note}`));
        const act = () => toggleFilter(key, value);
        const element = button({ class: "choice", title: label }, act, mark, text, count);
        buttons.push({ key, value, element, count });
        return element;
      }),
    ),
  );
  fill(parent, groups);
  return (route, counts) => {
    for (const { key, value, element, count } of buttons) {
      const number = counts.get(key)?.get(value) ?? 0;
      count.textContent = figure(number);
      element.classList.toggle("none", number === 0);
      element.setAttribute("aria-pressed", String(route.getAll(key).includes(value)));
    }
  };
}
