import { createRequire } from "node:module";
import { locate } from "./locate.mjs";

/**
 * @param {...string} names as for `locate`
 * @returns {any} what the last one exports
 */
export function load(...names) {
  const file = locate(...names);
  return createRequire(file)(file);
}
