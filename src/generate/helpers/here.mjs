import path from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @param {string} relative
 * @returns {string} the absolute form of a path that starts at this file's directory
 */
export function here(relative) {
  return path.join(fileURLToPath(import.meta.url), "..", relative);
}
