/**
 * Since ESLint 9, a rule without a schema takes no options. This lets old rules keep theirs.
 * @param {{ plugins?: Record<string, { rules?: Record<string, any> }> }[]} configs
 * @returns {object[]}
 */
export function allowingOptions(configs) {
  for (const plugin of configs.flatMap((config) => Object.values(config.plugins ?? {})))
    for (const rule of Object.values(plugin.rules ?? {}))
      rule.meta = { ...rule.meta, schema: rule.meta?.schema ?? false };
  return configs;
}
