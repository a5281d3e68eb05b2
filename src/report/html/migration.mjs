// The views of a migration: its proof and plan, and the config that it writes.
import { copyButton, inBatches, pill, sheet } from "./controls.mjs";
import { counted, el, fill, icon, placeLine, prose } from "./dom.mjs";
import { addressOf } from "./route.mjs";
import { coloured } from "./values.mjs";

/** @typedef {import("./dom.mjs").Child | import("./dom.mjs").Child[]} Content */

/** @type {Record<string, [tone: string, label: string]>} */
const FORM_TAGS = {
  preset: ["good", "flat preset"],
  compat: ["note", "FlatCompat"],
  snapshot: ["warning", "snapshot"],
};

/** @type {(title: string, ...content: Content[]) => HTMLElement} */
const planCard = (title, ...content) => el("section", "card plan", el("h2", "", title), ...content);

/** @type {<T>(items: T[], draw: (item: T) => Content[]) => HTMLElement[]} */
function planList(items, draw) {
  const list = el("ul", "entries");
  return [list, inBatches(list, items, (item) => el("li", "", ...draw(item)), 50)];
}

/** @type {(tag: [string, string], ...content: Content[]) => Content[]} */
const tagged = (tag, ...content) => [el("div", "tagged", pill(...tag), el("div", "", ...content))];

/** @type {(old: string, now: string | null) => HTMLElement} */
const edit = (old, now) =>
  el("pre", "edit", el("del", "", `− ${old}`), now && el("ins", "", `+ ${now}`));

/** @type {(doc: Page.Migration) => HTMLElement} */
function outcomeBanner({ proven, flatConfig, verdict }) {
  const [title, ...rest] = verdict.split(/(?<=\.) /u);
  const look =
    proven || flatConfig
      ? { tone: "good", seal: icon("check") }
      : { tone: "error", seal: icon("close") };
  return el(
    "section",
    `card outcome-banner ${look.tone}`,
    el("span", "seal", look.seal),
    el("div", "", el("h2", "", title.replace(/\.$/u, "")), el("p", "", prose(rest.join(" ")))),
  );
}

/** @type {(comparison: Page.Diff) => Content[]} */
function comparisonProof({ files = 0, differences, renamed = {} }) {
  const link = el("a", { href: addressOf("comparison") }, "See the comparison");
  const all = counted(files, "file");
  if (differences === 0 && Object.keys(renamed).length === 0)
    return tagged(["good", "same"], `The config of ${all}, before and after.`);
  return tagged(["error", "different"], `The config of ${differences} of ${all}. `, link);
}

/** @type {(lint: Page.Lint) => [tone: string, label: string]} */
function lintTag({ status, files, differences }) {
  if (status === "same") return ["good", "same"];
  if (status === "different") return ["error", differences.length > 0 ? "different" : "fails"];
  return ["warning", files.length > 0 ? "no proof" : "not linted"];
}

/** @type {(lint: Page.Lint) => Content[]} */
function lintProof(lint) {
  const reports = lint.status === "same" ? lint.allowed : lint.differences;
  return tagged(
    lintTag(lint),
    prose(lint.summary),
    lint.findings.map(({ plugin, problem, cure }) =>
      el(
        "p",
        "callout error",
        plugin && el("strong", "", `${plugin}: `),
        prose(problem),
        el("br"),
        el("b", "", "Cure: "),
        prose(cure),
      ),
    ),
    reports.length > 0 &&
      planList(reports, (report) => [
        placeLine(report, ` (only ${report.side})`),
        `${report.message}${report.rule ? ` (${report.rule})` : ""}`,
      ]),
  );
}

/** @type {(doc: Page.Migration) => HTMLElement | null} */
function proofCard({ comparison, lint, otherLint, hazards }) {
  if (!comparison || !lint) return null;
  const problems = el("a", { href: addressOf("problems") }, "the warnings");
  const proofs = [comparisonProof(comparison), lintProof(lint)];
  if (otherLint) proofs.push(lintProof(otherLint));
  if (hazards > 0)
    proofs.push(
      tagged(["error", "will fail"], "What ", problems, " name, however right the config is."),
    );
  return planCard(
    "Proof",
    planList(proofs, (proof) => proof),
  );
}

/** @type {(doc: Page.Migration, kind: string) => Content} */
function editsOf({ scripts, comments }, kind) {
  if (kind === "scripts")
    return planList(scripts, ({ name, file, command, replacement, changes }) => [
      el("p", "place", `"${name}" in ${file}`),
      replacement && edit(command, replacement),
      changes.map(({ flag, advice }) =>
        el("p", "aside", el("code", "", flag), ": ", prose(advice)),
      ),
    ]);
  const own = comments.filter((comment) => comment.kind === kind);
  if (own.length === 0) return null;
  return planList(own, (comment) => [placeLine(comment), edit(comment.text, comment.replacement)]);
}

/** @type {(title: string, sentences: string[]) => HTMLElement | false} */
const sentenceCard = (title, sentences) =>
  sentences.length > 0 &&
  planCard(
    title,
    planList(sentences, (sentence) => [prose(sentence)]),
  );

/** @type {(doc: Page.Migration) => Page.Screen} */
export function planScreen(doc) {
  const steps = doc.steps.map(({ kind, text, commands, notes }) =>
    el(
      "li",
      "",
      el("h3", "", text.replace(/:$/u, "")),
      commands.map((command) => copyButton(command)),
      notes.map((note) => el("p", "aside", prose(note))),
      editsOf(doc, kind),
    ),
  );
  const forms = planList(doc.extends, ({ name, form, code, reason }) =>
    tagged(
      FORM_TAGS[form] ?? ["off", form],
      el("code", "", name),
      form === "preset" && code && [" → ", el("code", "prefix", code)],
      form !== "preset" && el("p", "aside", prose(reason ?? "")),
    ),
  );
  const changes = planList(doc.ownChanges, ({ eslint, rule, change }) =>
    tagged(["off", `ESLint ${eslint}`], rule && el("code", "", `${rule} `), prose(change)),
  );
  const element = sheet("The plan");
  const cards = [
    outcomeBanner(doc),
    proofCard(doc),
    sentenceCard("Taken from how the project runs ESLint", doc.adopted),
    doc.extends.length > 0 && planCard('What each "extends" became', forms),
    sentenceCard("Left out, since no report changes", doc.leftOut),
    steps.length > 0 && planCard("To finish", el("ol", "to-do", steps)),
    doc.ownChanges.length > 0 && planCard("ESLint's own changes, once you upgrade", changes),
  ];
  fill(element, el("div", "cards", cards));
  return { element };
}

/** @type {(name: string, text: string) => HTMLElement} */
function sourceCard(name, text) {
  const lines = text.trimEnd().split("\n");
  const size = el("span", "count", counted(lines.length, "line"));
  const body = el("ol", "source");
  const more = inBatches(
    body,
    lines,
    (line) => el("li", "", el("code", "", coloured(line))),
    300,
    2000,
  );
  return el("section", "card listing", el("h2", "", icon("file"), name, size), body, more);
}

/** @type {(doc: Page.Migration) => Page.Screen} */
export function draftScreen({ output, config, snapshotOutput, snapshot }) {
  const element = sheet("The flat config");
  const cards = [
    sourceCard(output ?? "", config ?? ""),
    snapshot && sourceCard(snapshotOutput ?? "", snapshot),
  ];
  fill(element, el("div", "cards", cards));
  return { element };
}
