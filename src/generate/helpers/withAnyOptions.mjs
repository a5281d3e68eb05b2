/**
 * Since ESLint 9, a rule without `meta.schema` takes no options. This lets such rules keep theirs.
 * @param {any} plugin
 * @returns {any}
 */
export function withAnyOptions(plugin) {
  const rules = Object.entries(plugin.rules).map(([name, rule]) => [
    name,
    { ...rule, meta: { ...rule.meta, schema: rule.meta?.schema ?? rule.schema ?? false } },
  ]);
  return { ...plugin, rules: Object.fromEntries(rules) };
}
