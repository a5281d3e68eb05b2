import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { here } from "./here.mjs";

/**
 * Loads each .js file of the directories as a rule, as --rulesdir did.
 * @param {...string} directories
 * @returns {Record<string, any>}
 */
export function rulesIn(...directories) {
  /** @type {Record<string, any>} */
  const rules = {};
  for (const directory of directories.map(here))
    for (const name of readdirSync(directory).filter((file) => file.endsWith(".js")))
      rules[name.slice(0, -3)] = createRequire(import.meta.url)(`${directory}/${name}`);
  return rules;
}
