/**
 * @param {object} globals
 * @returns {Record<string, string>} the same globals, turned off
 */
export function off(globals) {
  return Object.fromEntries(Object.keys(globals).map((name) => [name, "off"]));
}
