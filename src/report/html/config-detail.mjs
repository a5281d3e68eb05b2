// What a config is made of: the blocks that apply, and all that it sets but rules.
import { inBatches } from "./controls.mjs";
import { counted, el, figure, placeLine } from "./dom.mjs";
import { blocksOf, originName } from "./project.mjs";
import { addressOf } from "./route.mjs";
import { codeBlock, coloured, manyLines, oneLine } from "./values.mjs";

const MOST_IN_LINE = 40;

/**
 * Details that are drawn only once they are opened: a list of globals has a thousand lines.
 * @type {(summary: import("./dom.mjs").Child[], draw: () => import("./dom.mjs").Child[]) => HTMLElement}
 */
function folded(summary, draw) {
  const details = el("details", "", el("summary", "", summary));
  details.addEventListener("toggle", () => details.append(el("div", "", draw())), { once: true });
  return details;
}

/** @type {(doc: Page.Browse, language: Page.Language) => HTMLElement[]} */
function drawLanguage(doc, language) {
  return Object.entries(language).map(([key, position]) => {
    const value = doc.values[position];
    const line = oneLine(value);
    const name = el("span", "key", key);
    if (line.length <= MOST_IN_LINE || typeof value === "string")
      return el("div", "pair", name, el("code", "", coloured(line)));
    const size = el("span", "count", figure(Object.keys(Object(value)).length));
    return folded([name, size], () => [codeBlock(manyLines(value))]);
  });
}

/** @type {(doc: Page.Browse, position: number, scope: import("./route.mjs").Changes) => HTMLElement} */
function drawBlock(doc, position, scope) {
  const { origin, name, files, language, count } = doc.blocks[position];
  const { file, package: from, inferred } = doc.origins[origin];
  const config = originName(doc.origins[origin]);
  const inside = from && file.split(`node_modules/${from}/`).at(-1);
  const href = addressOf("rules", { ...scope, block: String(position) });
  const summary = [
    el("span", "key", name ?? config, el("small", "", ` ${name ? config : inside || ""}`)),
    el("span", "count", count ? counted(count, "rule") : Object.keys(language)[0]),
  ];
  return el(
    "li",
    "",
    folded(summary, () => [
      placeLine({ file, line: null, column: null }, inferred && el("em", "", " (a guess)")),
      el("p", "aside", "For ", files ? el("code", "", files) : "every file"),
      count > 0 && el("p", "aside", el("a", { href }, `Show its ${counted(count, "rule")}`)),
      ...drawLanguage(doc, language),
    ]),
  );
}

/**
 * @param {Page.Browse} doc
 * @param {number} view
 * @param {string} title
 * @param {import("./route.mjs").Changes} scope for links, if it is not the route's
 * @returns {import("./dom.mjs").Child[]}
 */
export function configDetail(doc, view, title, scope = {}) {
  const { array, language } = doc.views[view];
  const all = blocksOf(doc, view);
  /** @type {(heading: string, applies: boolean) => HTMLElement[]} */
  const section = (heading, applies) => {
    const blocks = all.filter((block) => block.applies === applies);
    if (blocks.length === 0) return [];
    const list = el("ol", "blocks");
    const more = inBatches(list, blocks, ({ block }) => drawBlock(doc, block, scope), 100);
    return [el("h3", "eyebrow", heading), list, more];
  };
  const pairs = drawLanguage(doc, language);
  return [
    el("h2", "detail-title", title),
    el("p", "aside", "From ", doc.arrays[array].configFiles.join(", ") || "the command line"),
    pairs.length > 0 && el("h3", "eyebrow", "Language and settings"),
    el("div", "pairs", pairs),
    ...section("What applies, in order", true),
    ...section("What does not apply", false),
  ];
}
