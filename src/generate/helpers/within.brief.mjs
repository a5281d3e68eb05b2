/**
 * Applies configs inside directories, as an eslintrc in each of them did.
 * @param {string[]} directories
 * @param {{ files?: any[], ignores?: any[] }[]} configs
 * @returns {object[]}
 */
export function within(directories, configs) {
  return directories.flatMap((directory) => {
    /** @type {(pattern: string) => string | Function} */
    const move = (pattern) => pattern.replace?.(/^!?/u, (not) => `${not}${directory}/`) ?? pattern;
    return configs.map(({ files = [[]], ignores = [], ...config }) => ({
      ...config,
      files: files.map((patterns) => ["**/*", patterns].flat().map(move)),
      ignores: ignores.map(move),
    }));
  });
}
