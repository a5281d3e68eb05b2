/**
 * Gives plugins other names in configs, so that two versions of one can run side by side.
 * @param {Record<string, string>} names
 * @param {{ plugins?: object, rules?: object }[]} configs
 * @returns {object[]}
 */
export function renamed(names, configs) {
  /** @type {(id: string) => string} */
  const rename = (id) => names[id] ?? id.replace(/.*(?=\/)/u, (name) => names[name] ?? name);
  const each = (all = {}) =>
    Object.fromEntries(Object.entries(all).map(([id, value]) => [rename(id), value]));
  return configs.map(({ plugins, rules, ...rest }) =>
    plugins || rules ? { ...rest, plugins: each(plugins), rules: each(rules) } : rest,
  );
}
