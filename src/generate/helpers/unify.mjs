import { asOne } from "./asOne.mjs";

/**
 * @param {any[]} blocks
 * @param {string} key
 * @returns {any[]} the same blocks, with one object wherever they register a plugin under the key
 */
export function unify(blocks, key) {
  const plugin = asOne(blocks.flatMap((block) => block.plugins?.[key] ?? []));
  return blocks.map((block) =>
    block.plugins?.[key] ? { ...block, plugins: { ...block.plugins, [key]: plugin } } : block,
  );
}
