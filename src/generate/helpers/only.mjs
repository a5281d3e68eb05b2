/**
 * Limits configs to some files, as an override did.
 * @param {{ files?: any[], ignores?: any[] }} selection
 * @param {{ files?: any[], ignores?: any[] }[]} configs
 * @returns {object[]}
 */
export function only({ files = ["**/*"], ignores = [] }, configs) {
  // A later "!" would take back what the other list ignores.
  const isFirst = ignores.some((pattern) => pattern[0] === "!");
  return configs.map((config) => ({
    ...config,
    files: files.flatMap((outer) => config.files?.map((inner) => [outer, inner].flat()) ?? [outer]),
    ignores: (isFirst ? [ignores, config.ignores ?? []] : [config.ignores ?? [], ignores]).flat(),
  }));
}
