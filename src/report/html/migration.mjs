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

/** @type {(wanted: Page.Packages) => HTMLElement} */
const command = (wanted) => copyButton(wanted.command ?? wanted.packages.join(" "));

/** @type {(doc: Page.Migration) => HTMLElement} */
function outcomeBanner({ proven, written, output, missing }) {
  let state = "Nothing was written: add `--write` for that.";
  if (missing)
    state = "The proof needs packages that are missing. Install them, and run this again.";
  else if (written) state = `${output} has been written.`;
  const look = proven
    ? { tone: "good", seal: icon("check"), title: "Proven the same" }
    : { tone: "error", seal: icon("close"), title: "Not proven the same" };
  return el(
    "section",
    `card outcome-banner ${look.tone}`,
    el("span", "seal", look.seal),
    el("div", "", el("h2", "", look.title), el("p", "", prose(state)), missing && command(missing)),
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

/** @type {(lint: Page.Lint, eslint: string | null) => Content[]} */
function lintProof({ status, reason, files, reports, differences, findings }, eslint) {
  const sample = counted(files.length, "file");
  if (status === "skipped")
    return tagged(["warning", "not linted"], "Because ", prose(reason ?? ""), ".");
  if (status === "same")
    return tagged(
      ["good", "same"],
      `${counted(reports, "report")} of ESLint ${eslint} on ${sample}, before and after.`,
    );
  if (status === "after-only")
    return tagged(
      ["warning", "runs"],
      `On ${sample}, but its reports could not be compared: `,
      prose(reason ?? ""),
    );
  return tagged(
    ["error", "different"],
    `What ESLint ${eslint} does with ${sample}.`,
    findings.map(({ plugin, problem, cure }) =>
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
    planList(differences, (report) => [
      placeLine(report, ` (only ${report.side})`),
      `${report.message}${report.rule ? ` (${report.rule})` : ""}`,
    ]),
  );
}

/** @type {(doc: Page.Migration) => HTMLElement | null} */
function proofCard({ comparison, lint, eslint, hazards }) {
  if (!comparison || !lint) return null;
  const problems = el("a", { href: addressOf("problems") }, "the warnings");
  const proofs = [comparisonProof(comparison), lintProof(lint, eslint)];
  if (hazards > 0)
    proofs.push(
      tagged(["error", "will fail"], "What ", problems, " name, however right the config is."),
    );
  return planCard(
    "Proof",
    planList(proofs, (proof) => proof),
  );
}

/** @type {(doc: Page.Migration) => [title: string, content: Content][]} */
function stepsOf({ add, remove, scripts, comments, removable }) {
  /** @type {<T>(items: T[], draw: (item: T) => Content[]) => Content} */
  const some = (items, draw) => items.length > 0 && planList(items, draw);
  /** @type {(kind: string) => Content} */
  const commentEdits = (kind) =>
    some(
      comments.filter((comment) => comment.kind === kind),
      (comment) => [placeLine(comment), edit(comment.text, comment.replacement)],
    );
  const scriptEdits = some(scripts, ({ name, file, command: old, replacement, changes }) => [
    el("p", "place", `"${name}" in ${file}`),
    replacement && edit(old, replacement),
    changes.map(({ flag, advice }) => el("p", "aside", el("code", "", flag), ": ", prose(advice))),
  ]);
  return [
    ["Add what the config imports", add && command(add)],
    ["Change these scripts", scriptEdits],
    [
      "Replace the eslint-env comments, which flat config does not read",
      commentEdits("eslint-env"),
    ],
    ["Give these comments the scoped names of their rules", commentEdits("rename")],
    [
      "Delete what can go",
      some(removable, ({ file, key }) => [el("code", "", key ? `"${key}" in ${file}` : file)]),
    ],
    ["Remove what nothing needs any more", remove && command(remove)],
  ];
}

/** @type {(doc: Page.Migration) => Page.Screen} */
export function planScreen(doc) {
  const steps = stepsOf(doc)
    .filter(([, content]) => content)
    .map(([title, content]) => el("li", "", el("h3", "", title), content));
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
    doc.extends.length > 0 && planCard('What each "extends" became', forms),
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
