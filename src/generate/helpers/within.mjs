/**
 * @param {any} block
 * @param {any} outer another block
 * @returns {any} the `files` and `ignores` for what both apply to
 */
export function within(block, outer) {
  const { basePath } = block;
  if (basePath !== outer.basePath) outer = {};
  /** @type {(patterns: any) => any[]} */
  const both = (patterns) => outer.files.map((/** @type {any} */ more) => [patterns, more].flat());
  const files =
    block.files && outer.files ? block.files.flatMap(both) : (block.files ?? outer.files);
  const ignores = [...(block.ignores ?? []), ...(outer.ignores ?? [])];
  return { ...(basePath && { basePath }), ...(files && { files }), ignores };
}
