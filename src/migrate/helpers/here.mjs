import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {(relative: string) => string} */
export const here = (relative) => join(fileURLToPath(import.meta.url), "..", relative);
