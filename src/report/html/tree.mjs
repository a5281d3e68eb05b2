// The Tree view. Nested lists place the nodes, and the edges are drawn between them afterwards.
import { pill } from "./controls.mjs";
import { classes, counted, el, fill, icon, svg } from "./dom.mjs";
import { drawEdges } from "./edges.mjs";
import { blocksOf, rulesOf } from "./project.mjs";
import { addressOf } from "./route.mjs";
import { isFromNode, nodeKey, pluginKey } from "./rule-filters.mjs";
import { scopePicker } from "./scope.mjs";

const MOST_PLUGINS_IN_A_COLUMN = 7;

/**
 * The plugins of one name, when the tree has it more than once.
 * @typedef {{ hue: string, installs: number, uses: { plugin: Page.TreePlugin, by: string }[] }} Copies
 */

/**
 * @typedef {object} Drawing
 * @property {Page.Browse} doc
 * @property {Page.ConfigArray} array
 * @property {Map<string, Copies>} copies by name
 * @property {Map<number, Set<number>>} rulesByOrigin
 * @property {Map<Page.Plugin | undefined, { on: number, all: number }>} usage
 * @property {[HTMLElement, HTMLElement][]} edges
 */

/**
 * "eslint-config-airbnb/hooks", for the node "airbnb/hooks".
 * @type {(node: Page.TreeNode) => string}
 */
function nodeTitle({ kind, name, package: from }) {
  if (name === null) return "the project";
  if (kind !== "config" || !from) return name;
  if (!from.includes("eslint-config")) return from;
  // The short name of "@scope/eslint-config-a" has two parts, and that of any other config one.
  const hasScopeAndName = from.includes("/eslint-config") && !from.endsWith("/eslint-config");
  const inside = name.split("/").slice(hasScopeAndName ? 2 : 1);
  return [from, ...inside].join("/");
}

/** @type {(root: Page.TreeNode) => Map<string, Copies>} */
function findCopies(root) {
  /** @type {Map<string, Copies["uses"]>} */
  const byName = new Map();
  const nodes = [root];
  for (const node of nodes) {
    for (const child of node.children) nodes.push(child);
    for (const plugin of node.plugins) {
      if (!byName.has(plugin.name)) byName.set(plugin.name, []);
      byName.get(plugin.name)?.push({ plugin, by: nodeTitle(node) });
    }
  }
  const repeated = [...byName].filter(([, uses]) => uses.length > 1);
  return new Map(
    repeated.map(([name, uses], i) => {
      const installs = new Set(uses.map(({ plugin }) => `${plugin.path} ${plugin.version}`)).size;
      return [name, { hue: `hue-${(i + 1) % 5}`, installs, uses }];
    }),
  );
}

/** @type {(copies: Copies) => string} */
function copiesText({ installs, uses }) {
  if (installs > 1) return `${installs} different copies`;
  const names = new Set(uses.map(({ plugin }) => plugin.id)).size;
  if (names > 1) return `one install, split in ${names}`;
  return `one copy, loaded ${uses.length} times`;
}

/** @type {(drawing: Drawing, plugin: Page.TreePlugin) => Page.Plugin | undefined} */
function loadedPlugin({ doc, array }, { id, name, path }) {
  const loaded = array.plugins.map((position) => doc.plugins[position]);
  return (
    loaded.find((plugin) => plugin.id === id && plugin.path === path) ??
    loaded.find((plugin) => plugin.id === id) ??
    loaded.find((plugin) => plugin.name === name && plugin.path === path) ??
    loaded.find((plugin) => plugin.name === name)
  );
}

/** @type {(drawing: Drawing, plugin: Page.TreePlugin) => string} */
function pluginAddress(drawing, plugin) {
  const found = loadedPlugin(drawing, plugin);
  if (!found) return addressOf("problems");
  return addressOf("rules", { plugin: pluginKey(found) });
}

/** @type {(drawing: Drawing, plugin: Page.TreePlugin) => HTMLElement} */
function pluginNode(drawing, plugin) {
  const copies = drawing.copies.get(plugin.name);
  const usage = drawing.usage.get(loadedPlugin(drawing, plugin));
  return el(
    "a",
    {
      class: classes("node plugin", copies && `copied ${copies.hue}`, plugin.error && "broken"),
      href: pluginAddress(drawing, plugin),
      title: plugin.path ?? undefined,
    },
    icon("plugin"),
    el("span", "node-name", plugin.id),
    plugin.version && el("span", "version", plugin.version),
    plugin.error && pill("error", plugin.error),
    usage && el("span", "node-note", `${usage.on} of ${counted(usage.all, "rule")} on`),
    copies && el("strong", "node-note", copiesText(copies)),
  );
}

/** @type {(drawing: Drawing, node: Page.TreeNode, key: string) => HTMLElement} */
function configNode({ doc, array, rulesByOrigin }, node, key) {
  const rules = new Set();
  for (const [origin, own] of rulesByOrigin)
    if (isFromNode(doc.origins[origin], key)) for (const rule of own) rules.add(rule);
  const isRoot = node.kind === "root";
  const files = isRoot ? array.files : node.files;
  const error = node.error ?? files.find((file) => file.error)?.error;
  return el(
    "a",
    {
      class: classes("node config", isRoot && "root", error && "broken"),
      href: node.error ? addressOf("problems") : addressOf("rules", { node: key }),
      title: files.map((file) => file.name).join("\n") || undefined,
    },
    icon(isRoot ? "file" : "package"),
    el("span", "node-name", isRoot ? (array.configFiles.at(-1) ?? doc.project) : nodeTitle(node)),
    !isRoot && node.version && el("span", "version", node.version),
    error && pill("error", error),
    el(
      "span",
      "node-note",
      rules.size > 0 ? `sets ${counted(rules.size, "rule")}` : "sets no rule",
      files.length > 1 && ` · ${counted(files.length, "file")}`,
    ),
  );
}

/** @type {(drawing: Drawing, node: Page.TreeNode, names: string[], parent?: HTMLElement) => HTMLElement} */
function drawBranch(drawing, node, names, parent) {
  const card = configNode(drawing, node, nodeKey(names));
  if (parent) drawing.edges.push([parent, card]);
  const configs = node.children.map((child) =>
    drawBranch(drawing, child, [...names, child.name ?? ""], card),
  );
  let ends = node.plugins.map((plugin) => pluginNode(drawing, plugin));
  if (ends.length > MOST_PLUGINS_IN_A_COLUMN) ends = [el("div", "cluster", ends)];
  const plugins = ends.map((leaf) => {
    drawing.edges.push([card, leaf]);
    return el("li", "", leaf);
  });
  return el("li", "", card, configs.length + plugins.length > 0 && el("ul", "", configs, plugins));
}

/** @type {(drawing: Drawing) => HTMLElement | false} */
function copiesPanel(drawing) {
  const cards = [...drawing.copies].map(([name, copies]) =>
    el(
      "section",
      `copies ${copies.hue}`,
      el("h3", "", icon("plugin"), el("span", "", name), pill(copies.hue, copiesText(copies))),
      el(
        "ul",
        "",
        copies.uses.map(({ plugin, by }) =>
          el(
            "li",
            "",
            el("a", { href: pluginAddress(drawing, plugin) }, plugin.version ?? plugin.id),
            el("span", "", `from ${by}`),
          ),
        ),
      ),
    ),
  );
  const heading = el("h2", "eyebrow", "Plugins that are here more than once");
  return cards.length > 0 && el("div", "", heading, el("div", "copies-panel", cards));
}

/** @type {(doc: Page.Browse, view: number) => Drawing} */
function startDrawing(doc, view) {
  const array = doc.arrays[doc.views[view].array];
  const rulesByOrigin = new Map();
  for (const { block } of blocksOf(doc, view)) {
    const { first, count } = doc.blocks[block];
    for (const [rule, origin] of doc.settings.slice(first, first + count))
      rulesByOrigin.set(origin, (rulesByOrigin.get(origin) ?? new Set()).add(rule));
  }
  const usage = new Map();
  for (const { rule, state } of rulesOf(doc, view)) {
    const plugin = doc.plugins[rule.plugin ?? -1];
    if (!plugin || rule.missing) continue;
    const counts = usage.get(plugin) ?? { on: 0, all: 0 };
    counts.all++;
    if (state === "error" || state === "warn") counts.on++;
    usage.set(plugin, counts);
  }
  return { doc, array, copies: findCopies(doc.trees[array.tree]), rulesByOrigin, usage, edges: [] };
}

/** @type {(project: import("./project.mjs").Project) => Page.Screen} */
export function treeScreen(project) {
  const { doc } = project;
  const picker = scopePicker(project);
  const layer = svg("svg", { class: "edges", "aria-hidden": "true" });
  const graph = el("div", "graph");
  const panel = el("div", "tree-panel");
  const hint = el(
    "h2",
    "eyebrow",
    "Configs and plugins",
    el("small", "", "Choose one for its rules"),
  );
  /** @type {Drawing["edges"]} */
  let edges = [];
  new ResizeObserver(() => drawEdges(graph, layer, edges)).observe(graph);
  return {
    element: el(
      "div",
      "centre",
      el("div", "toolbar", picker.element),
      el("div", "canvas", panel, el("div", "", hint, graph)),
    ),
    update(route) {
      const drawing = startDrawing(doc, picker.follow(route).view);
      fill(graph, layer, el("ul", "", drawBranch(drawing, doc.trees[drawing.array.tree], [])));
      fill(panel, copiesPanel(drawing));
      ({ edges } = drawing);
      drawEdges(graph, layer, edges);
    },
  };
}
