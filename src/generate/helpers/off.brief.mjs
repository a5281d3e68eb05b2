/**
 * Flat config cannot take globals away, only turn them off.
 * @type {(all: object) => Record<string, string>}
 */
export const off = (all) => Object.fromEntries(Object.keys(all).map((name) => [name, "off"]));
