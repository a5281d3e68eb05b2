import { createRequire } from "node:module";
import { here } from "./here.mjs";

/**
 * Looks up each name from the one before it, so that a package is found through the package that
 * depends on it, wherever it is installed. A name that ends in "/" is a directory to start from.
 * @param {...string} names
 * @returns {string} the last one's file
 */
export function locate(...names) {
  return names.reduce(
    (from, name) => {
      if (!name.endsWith("/")) return createRequire(from).resolve(name);
      return name.startsWith(".") ? here(name) : name;
    },
    import.meta.url,
  );
}
