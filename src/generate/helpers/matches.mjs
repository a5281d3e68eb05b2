import path from "node:path";
import { here } from "./here.mjs";

/**
 * For the few sets of files that `files` and `ignores` cannot describe.
 * @param {string} file
 * @param {string} directory what the pattern is relative to
 * @param {RegExp} pattern
 * @returns {boolean}
 */
export function matches(file, directory, pattern) {
  const base = path.resolve(here("."), directory);
  return pattern.test(path.relative(base, file).replaceAll(path.sep, "/"));
}
