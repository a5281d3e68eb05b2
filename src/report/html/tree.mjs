// The Tree view. Nested lists place the nodes, and the edges are drawn between them afterwards.
import { pill } from "./controls.mjs";
import { counted, el, fill, icon, svg } from "./dom.mjs";
import { blocksOf } from "./project.mjs";
import { addressOf } from "./route.mjs";
import { isFromNode, nodeKey, pluginKey } from "./rule-filters.mjs";
import { scopePicker } from "./scope.mjs";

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
 * @property {[HTMLElement, HTMLElement][]} edges
 */

/** @type {(root: Page.TreeNode) => Map<string, Copies>} */
function findCopies(root) {
  /** @type {Map<string, Copies["uses"]>} */
  const byName = new Map();
  const nodes = [root];
  for (const node of nodes) {
    for (const child of node.children) nodes.push(child);
    for (const plugin of node.plugins) {
      if (!byName.has(plugin.name)) byName.set(plugin.name, []);
      byName.get(plugin.name)?.push({ plugin, by: node.package ?? node.name ?? "the project" });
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
const copiesText = ({ installs, uses }) =>
  installs > 1 ? `${installs} different copies` : `one copy, ${uses.length} times`;

/** @type {(drawing: Drawing, plugin: Page.TreePlugin) => string} */
function pluginAddress({ doc, array }, { id, name, path }) {
  const loaded = array.plugins.map((position) => doc.plugins[position]);
  const found =
    loaded.find((plugin) => plugin.id === id) ??
    loaded.find((plugin) => plugin.name === name && plugin.path === path) ??
    loaded.find((plugin) => plugin.name === name);
  return found ? addressOf("rules", { plugin: pluginKey(found) }) : addressOf("problems");
}

/** @type {(drawing: Drawing, plugin: Page.TreePlugin) => HTMLElement} */
function pluginNode(drawing, plugin) {
  const copies = drawing.copies.get(plugin.name);
  return el(
    "a",
    {
      class: `node plugin ${copies ? `copied ${copies.hue}` : ""} ${plugin.error ? "broken" : ""}`,
      href: pluginAddress(drawing, plugin),
      title: plugin.path ?? undefined,
    },
    icon("plugin"),
    el("span", "node-name", plugin.id),
    plugin.version && el("span", "version", plugin.version),
    plugin.error && pill("error", plugin.error),
    copies && el("span", "node-note", copiesText(copies)),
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
  const name = node.kind === "config" ? (node.package ?? node.name) : node.name;
  return el(
    "a",
    {
      class: `node config ${isRoot ? "root" : ""} ${error ? "broken" : ""}`,
      href: node.error ? addressOf("problems") : addressOf("rules", { node: key }),
      title: files.map((file) => file.name).join("\n") || undefined,
    },
    icon(isRoot ? "file" : "package"),
    el("span", "node-name", isRoot ? (array.configFiles.at(-1) ?? doc.project) : name),
    !isRoot && node.version && el("span", "version", node.version),
    error && pill("error", error),
    el(
      "span",
      "node-note",
      `sets ${counted(rules.size, "rule")}`,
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
  const plugins = node.plugins.map((plugin) => {
    const leaf = pluginNode(drawing, plugin);
    drawing.edges.push([card, leaf]);
    return el("li", "", leaf);
  });
  return el("li", "", card, configs.length + plugins.length > 0 && el("ul", "", configs, plugins));
}

/**
 * An edge leaves its parent on the right, or at the bottom where children are indented below it.
 * @type {(from: DOMRect, to: DOMRect, origin: DOMRect) => string}
 */
function edgePath(from, to, origin) {
  const radius = 10;
  const [x, y] = [to.left - origin.left, to.top - origin.top + 19];
  const turn = `V${y - radius}q0 ${radius} ${radius} ${radius}H${x}`;
  if (to.left < from.right) return `M${x - 14} ${from.bottom - origin.top}${turn}`;
  const start = `M${from.right - origin.left} ${from.top - origin.top + 19}`;
  if (to.top - from.top < 2 * radius) return `${start}H${x}`;
  return `${start}H${x - 22 - radius}q${radius} 0 ${radius} ${radius}${turn}`;
}

/** @type {(graph: HTMLElement, layer: SVGElement, edges: Drawing["edges"]) => void} */
function drawEdges(graph, layer, edges) {
  const origin = graph.getBoundingClientRect();
  const paths = edges.map(([from, to]) =>
    edgePath(from.getBoundingClientRect(), to.getBoundingClientRect(), origin),
  );
  fill(layer, svg("path", { d: paths.join("") }));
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
  return { doc, array, copies: findCopies(doc.trees[array.tree]), rulesByOrigin, edges: [] };
}

/** @type {(project: import("./project.mjs").Project) => Page.Screen} */
export function treeScreen(project) {
  const { doc } = project;
  const picker = scopePicker(project);
  const layer = svg("svg", { class: "edges", "aria-hidden": "true" });
  const graph = el("div", "graph");
  const panel = el("div", "tree-panel");
  const hint = el("span", "total", "Choose a config or a plugin for its rules");
  /** @type {Drawing["edges"]} */
  let edges = [];
  new ResizeObserver(() => drawEdges(graph, layer, edges)).observe(graph);
  return {
    element: el(
      "div",
      "centre",
      el("div", "toolbar", doc.arrays.length > 1 && picker.element, hint),
      el("div", "canvas", graph, panel),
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
