// Starts the page. The modules are joined into one script, with this one last, so no two may
// declare the same name at their top level.
import { comparisonTab, sideNames } from "./comparison.mjs";
import { byId } from "./dom.mjs";
import { filesScreen } from "./files.mjs";
import { draftScreen, planScreen } from "./migration.mjs";
import { problemsScreen } from "./problems.mjs";
import { filesOf } from "./project.mjs";
import { rulesScreen } from "./rules.mjs";
import { startShell } from "./shell.mjs";
import { treeScreen } from "./tree.mjs";

/** @type {(doc: Page.Common) => Page.Tab} */
function problemsTab({ diagnostics }) {
  const levels = new Set(diagnostics.map(({ level }) => String(level)));
  return {
    name: "problems",
    label: "Problems",
    count: diagnostics.length,
    tone: ["error", "warning"].find((level) => levels.has(level)),
    open: () => problemsScreen(diagnostics),
  };
}

/** @param {Page.Browse} doc */
function startBrowsing(doc) {
  const facts = [
    doc.configFormat === "flat" ? "flat config" : doc.configFormat,
    doc.configFormat === "eslintrc" && `${doc.mode} mode`,
    doc.eslint && `ESLint ${doc.eslint}`,
  ];
  if (!doc.views?.length) return startShell(doc.project ?? "No config", [], [problemsTab(doc)]);
  if (!doc.ok && doc.settings.length === 0 && !location.hash) location.replace("#problems");
  const project = { doc, ...filesOf(doc) };
  const linted = project.groups
    .filter(({ config }) => config)
    .reduce((sum, { files }) => sum + files.length, 0);
  return startShell(doc.project, facts, [
    { name: "rules", label: "Rules", open: () => rulesScreen(project) },
    { name: "tree", label: "Tree", open: () => treeScreen(project) },
    { name: "files", label: "Files", count: linted, open: () => filesScreen(project) },
    problemsTab(doc),
  ]);
}

/** @param {Page.Diff & Page.Common} doc */
function startComparing(doc) {
  if (!doc.old) return startShell("No comparison", [], [problemsTab(doc)]);
  const facts = [sideNames(doc).join(" → "), doc.eslint && `ESLint ${doc.eslint}`];
  return startShell("Config comparison", facts, [comparisonTab(doc, doc), problemsTab(doc)]);
}

/** @param {Page.Migration} doc */
function startMigrating(doc) {
  const plan = { name: "plan", label: "Plan", open: () => planScreen(doc) };
  if (doc.flatConfig) return startShell("Nothing to migrate", [], [plan, problemsTab(doc)]);
  if (!doc.config) return startShell("Nothing was migrated", [], [problemsTab(doc)]);
  const facts = [`eslintrc → ${doc.output}`, doc.eslint && `ESLint ${doc.eslint}`];
  /** @type {Page.Tab[]} */
  const tabs = [plan, { name: "config", label: "Config", open: () => draftScreen(doc) }];
  if (doc.comparison) tabs.push(comparisonTab(doc.comparison, doc));
  return startShell("Migration to flat config", facts, [...tabs, problemsTab(doc)]);
}

const embedded = JSON.parse(byId("data").textContent ?? "");
/** @type {Record<string, (doc: any) => void>} */
const starters = { browse: startBrowsing, diff: startComparing, migrate: startMigrating };
starters[embedded.kind](embedded.document);
