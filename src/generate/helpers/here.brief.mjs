import path from "node:path";
import { fileURLToPath } from "node:url";

/** @type {(relative: string) => string} */
export const here = (relative) => path.join(fileURLToPath(import.meta.url), "..", relative);
