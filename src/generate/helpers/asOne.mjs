/**
 * One plugin that serves for all of these. A wrapper from `@eslint/compat` comes first, since the
 * bare rules may not run; then the newest, and then the one with the most rules.
 * @param {any[]} plugins
 * @returns {any}
 */
export function asOne(plugins) {
  /** @type {(plugin: any) => string} */
  const rank = ({ rules = {}, meta }) => {
    const all = Object.values(rules);
    const isWrapped = all.some((rule) => rule.create?.name === "ruleCreate");
    return `${Number(isWrapped)} ${meta?.version ?? 0} ${all.length}`;
  };
  const best = plugins
    .slice()
    .sort((a, b) => rank(a).localeCompare(rank(b), "en", { numeric: true }));
  return Object.assign({}, ...best);
}
