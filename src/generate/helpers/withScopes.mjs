/**
 * ESLint splits a rule's ID at the first slash, or at the last if it starts with "@". This files
 * each rule where that split will look for it, so that IDs can hold any slashes.
 * @param {Record<string, any>} plugins by the prefix of their rules' IDs
 * @returns {Record<string, any>}
 */
export function withScopes(plugins) {
  const filed = new Map();
  for (const [prefix, plugin] of Object.entries(plugins)) {
    for (const [name, rule] of Object.entries(plugin.rules ?? {})) {
      const id = `${prefix}/${name}`;
      const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
      const key = id.slice(0, slash);
      if (!filed.has(key)) filed.set(key, { meta: plugin.meta, rules: {} });
      filed.get(key).rules[id.slice(slash + 1)] = rule;
    }
  }
  return Object.fromEntries(filed);
}
