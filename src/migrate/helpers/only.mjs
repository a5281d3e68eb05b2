/**
 * Limits configs to some files, as an override did.
 * @param {{ files?: any[], ignores?: any[] }} selection
 * @param {{ files?: any[], ignores?: any[] }[]} configs
 * @returns {object[]}
 */
export function only({ files = ["**/*"], ignores = [] }, configs) {
  return configs.map((config) => ({
    ...config,
    files: files.flatMap((outer) => config.files?.map((inner) => [outer, inner].flat()) ?? [outer]),
    ignores: [...ignores, ...(config.ignores ?? [])],
  }));
}
