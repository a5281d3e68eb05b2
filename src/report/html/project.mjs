// Reads the tables of a browse document. Which blocks apply and which setting wins is all in
// there: nothing here matches a pattern or merges a config.
import { counted, placeText } from "./dom.mjs";

/**
 * A rule, as one view has it.
 * @typedef {object} RuleRow
 * @property {Page.Rule} rule
 * @property {Page.Severity | "elsewhere" | "unused"} state
 * @property {{ setting: number, block: number, applies: boolean }[]} history
 * @property {number} severityFrom a setting, or -1
 * @property {number} optionsFrom likewise
 * @property {Page.Origin | undefined} origin of what won, or else of the last setting
 * @property {boolean} overridden a setting that applies asked for something else
 * @property {string} name the ID in lower case
 * @property {string} text all that a search looks at, in lower case
 */

/**
 * @typedef {object} FileRow
 * @property {string} directory with its slash, or ""
 * @property {string} name ends with a slash for an ignored directory
 * @property {string} path
 * @property {number} view negative if it is not linted
 * @property {Page.Reason} [reason] why not
 * @property {FileGroup} group
 */

/**
 * The files of one distinct config, or those that are left out for one reason.
 * @typedef {object} FileGroup
 * @property {string} key for the route
 * @property {string} title
 * @property {FileRow[]} files
 * @property {{ view: number, rulesOn: number }} [config]
 * @property {Page.Reason} [reason]
 */

const STATE_RANKS = { error: 0, warn: 0, elsewhere: 1, off: 2, unused: 3 };

/** @type {(doc: Page.Browse, view: number) => Map<number, number[]>} */
function winnersOf(doc, view) {
  const chain = [];
  for (let at = view; at >= 0; at = doc.views[at].like ?? -1) chain.push(doc.views[at]);
  const winners = new Map();
  for (const { verdicts } of chain.reverse())
    for (let i = 0; i < verdicts.length; i += 3)
      if (verdicts[i + 1] < 0) winners.delete(verdicts[i]);
      else winners.set(verdicts[i], [verdicts[i + 1], verdicts[i + 2]]);
  return winners;
}

/** @type {(doc: Page.Browse, view: number) => { block: number, applies: boolean }[]} */
export function blocksOf(doc, view) {
  const selected = new Set(doc.views[view].selected);
  return doc.arrays[doc.views[view].array].blocks.map((block) => ({
    block,
    applies: doc.blocks[block].files === undefined || selected.has(block),
  }));
}

/** @type {(doc: Page.Browse, view: number) => Map<number, RuleRow["history"]>} */
function historiesOf(doc, view) {
  const histories = new Map();
  for (const { block, applies } of blocksOf(doc, view)) {
    const { first, count } = doc.blocks[block];
    for (let setting = first; setting < first + count; setting++) {
      const [rule] = doc.settings[setting];
      if (!histories.has(rule)) histories.set(rule, []);
      histories.get(rule).push({ setting, block, applies });
    }
  }
  return histories;
}

/** @type {(doc: Page.Browse, rule: Page.Rule, history: RuleRow["history"], winners?: number[]) => RuleRow} */
function ruleRow(doc, rule, history, [severityFrom, optionsFrom] = [-1, -1]) {
  const winner = doc.settings[severityFrom];
  const options = doc.settings[optionsFrom]?.[5];
  /** @type {RuleRow["state"]} */
  let state = "unused";
  if (winner) state = winner[2];
  else if (history.length > 0) state = "elsewhere";
  const shown = winner ?? doc.settings[history.at(-1)?.setting ?? -1];
  return {
    rule,
    state,
    history,
    severityFrom,
    optionsFrom,
    origin: shown && doc.origins[shown[1]],
    overridden: history.some(({ setting, applies }) => {
      const [, , severity, , , own = options] = doc.settings[setting];
      return applies && (severity !== winner?.[2] || own !== options);
    }),
    name: rule.id.toLowerCase(),
    text: `${rule.id} ${rule.description ?? ""}`.toLowerCase(),
  };
}

/**
 * A config's short name, unless that is only a scope such as "@antfu".
 * @type {(origin: Page.Origin) => string}
 */
export function originName({ config, package: from }) {
  if (from && /^@[^/]*$/u.test(config)) return from;
  return config;
}

/** @type {(a: string, b: string) => number} */
export function byText(a, b) {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** @type {(a: RuleRow, b: RuleRow) => number} */
function byStateAndName(a, b) {
  if (STATE_RANKS[a.state] !== STATE_RANKS[b.state])
    return STATE_RANKS[a.state] - STATE_RANKS[b.state];
  const isOfPlugin = a.name.includes("/");
  if (isOfPlugin !== b.name.includes("/")) return isOfPlugin ? 1 : -1;
  return byText(a.name, b.name);
}

/**
 * Every rule that the view's array sets or has: first those that are on, and ESLint's own before
 * the plugins'.
 * @type {(doc: Page.Browse, view: number) => RuleRow[]}
 */
export function rulesOf(doc, view) {
  const winners = winnersOf(doc, view);
  const histories = historiesOf(doc, view);
  const plugins = new Set(doc.arrays[doc.views[view].array].plugins);
  /** @type {Map<string, RuleRow>} */
  const rows = new Map();
  /** @type {(rule: Page.Rule, history?: RuleRow["history"], won?: number[]) => void} */
  const add = (rule, history = [], won) => {
    if (!rows.has(rule.id)) rows.set(rule.id, ruleRow(doc, rule, history, won));
  };
  // In a flat config, a name can mean another copy of its plugin for these files than for others.
  for (const [rule, won] of winners)
    add(doc.rules[rule], histories.get(doc.settings[won[0]][0]), won);
  for (const [rule, history] of histories)
    if (!history.some(({ applies }) => applies)) add(doc.rules[rule], history);
  doc.rules.forEach((rule, i) => {
    if (!rule.missing && !histories.has(i) && plugins.has(rule.plugin ?? -1)) add(rule);
  });
  return [...rows.values()].sort(byStateAndName);
}

/**
 * ".ts, .tsx in src/": a few words that tell a config's files from the others.
 * @type {(files: FileRow[]) => string}
 */
function describeFiles(files) {
  if (files.length === 1) return files[0].path;
  let shared = files[0].directory;
  const extensions = new Set();
  const endings = new Set();
  for (const { directory, name } of files) {
    while (!directory.startsWith(shared)) shared = shared.replace(/[^/]*\/$/u, "");
    const dot = name.lastIndexOf(".");
    extensions.add(name.slice(Math.max(dot, 0)));
    const earlier = name.lastIndexOf(".", dot - 1);
    if (endings.size < 4) endings.add(earlier > 0 ? name.slice(earlier) : "");
  }
  // Endings such as ".test.js" say more than extensions, if every file has one and they are few.
  const useEndings = endings.size < 4 && !endings.has("");
  const kinds = [...(useEndings ? endings : extensions)].sort();
  let text = kinds.slice(0, 3).join(", ");
  if (kinds.length > 3) text += ` and ${kinds.length - 3} more`;
  if (shared) text += ` in ${shared}`;
  return text;
}

/**
 * For each reason, its group. Those of one pattern share one, though they name other directories.
 * @type {(reasons: Page.Reason[]) => FileGroup[]}
 */
function groupReasons(reasons) {
  const groups = new Map();
  return reasons.map((reason) => {
    const key = JSON.stringify([reason.status, reason.pattern ?? reason.reason, placeText(reason)]);
    if (!groups.has(key)) groups.set(key, { key: "", title: "", files: [], reason });
    return groups.get(key);
  });
}

/**
 * Every file, and the groups: the configs, most used first, and then what is not linted.
 * @type {(doc: Page.Browse) => { files: FileRow[], groups: FileGroup[] }}
 */
export function filesOf(doc) {
  /** @type {FileGroup[]} */
  const configs = doc.configs.map((config) => ({ key: "", title: "", files: [], config }));
  const reasons = groupReasons(doc.reasons);
  const files = [];
  for (const row of [...doc.directories].sort((a, b) => byText(a[0], b[0]))) {
    const directory = row[0] && `${row[0]}/`;
    for (let i = 1; i < row.length; i += 2) {
      const name = String(row[i]);
      const outcome = Number(row[i + 1]);
      let group, reason;
      if (outcome < 0) {
        group = reasons[-1 - outcome];
        reason = doc.reasons[-1 - outcome];
      } else {
        group = configs[doc.views[outcome].config ?? 0];
      }
      const file = { directory, name, path: directory + name, view: outcome, reason, group };
      group.files.push(file);
      files.push(file);
    }
  }
  const groups = [configs, [...new Set(reasons)]]
    .flatMap((some) => some.sort((a, b) => b.files.length - a.files.length))
    .filter((group) => group.files.length > 0);
  groups.forEach((group, i) => {
    group.key = String(i + 1);
    group.title = group.reason?.pattern ?? describeFiles(group.files);
  });
  return { files, groups };
}

/** @typedef {{ doc: Page.Browse, files: FileRow[], groups: FileGroup[] }} Project */

/**
 * Some files whose rules can be shown.
 * @typedef {object} Scope
 * @property {string} key the route's `config`, or "" for one file
 * @property {string} label
 * @property {number} view
 * @property {string} [file]
 * @property {Page.Reason} [reason] why that file is not linted
 */

/** @type {(project: Project) => Scope[]} */
export function scopesOf({ doc, groups }) {
  const configs = groups.flatMap(({ key, title, files, config }) => {
    if (!config) return [];
    let label = `Config ${key}: ${title}`;
    if (files.length > 1) label += ` (${counted(files.length, "file")})`;
    return [{ key, label, view: config.view }];
  });
  const common = doc.common.map((view, i) => {
    const name = doc.arrays[doc.views[view].array].configFiles.at(-1) ?? "the command line";
    return { key: `common${i || ""}`, label: `What ${name} sets for every file`, view };
  });
  return [...configs, ...common];
}

/**
 * The files that the route means: one file, a config, or else those that --file or most files have.
 * @type {(project: Project, scopes: Scope[], route: URLSearchParams) => Scope}
 */
export function scopeOf({ doc, files }, scopes, route) {
  const named = scopes.find(({ key }) => key === route.get("config"));
  let path = route.get("file");
  if (path === null && !named && doc.focus) path = doc.focus.file;
  if (doc.focus && path === doc.focus.file) {
    const { view, reason = -1 } = doc.focus;
    return { key: "", label: path, view, file: path, reason: doc.reasons[reason] };
  }
  const file = path && files.find((row) => row.view >= 0 && row.path === path);
  if (file) return { key: "", label: file.path, view: file.view, file: file.path };
  return named ?? scopes[0] ?? { key: "", label: "", view: 0 };
}
