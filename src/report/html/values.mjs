// A config's values, written as JavaScript would have them.
import { el } from "./dom.mjs";

const LINE_WIDTH = 44;

/**
 * What JSON lacks, such as a regex, comes as its source under this one key.
 * @type {(value: any) => string | undefined}
 */
const sourceOf = (value) => (typeof value?.["<js>"] === "string" ? value["<js>"] : undefined);

/** @type {(key: string) => string} */
const keyText = (key) => (/^[\w$]+$/u.test(key) ? key : JSON.stringify(key));

/** @type {(value: any, write: (item: unknown, keyWidth: number) => string) => string[]} */
function membersOf(value, write) {
  if (Array.isArray(value)) return value.map((item) => write(item, 0));
  return Object.entries(value).map(
    ([key, item]) => `${keyText(key)}: ${write(item, key.length + 2)}`,
  );
}

/** @type {(value: unknown) => string} */
export function oneLine(value) {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const source = sourceOf(value);
  if (source !== undefined) return source;
  const members = membersOf(value, oneLine).join(", ");
  if (Array.isArray(value)) return `[${members}]`;
  return members ? `{ ${members} }` : "{}";
}

/** @type {(value: unknown, indent?: string, keyWidth?: number) => string} */
export function manyLines(value, indent = "", keyWidth = 0) {
  const line = oneLine(value);
  const fits = indent.length + keyWidth + line.length <= LINE_WIDTH || line.length < 5;
  if (fits || typeof value !== "object" || sourceOf(value)) return line;
  const inner = `${indent}  `;
  const members = membersOf(value, (item, width) => manyLines(item, inner, width));
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
}

const TOKENS =
  /(?<string>"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|(?<comment>(?<!\S)\/\/.*)|(?<literal>(?<![\w$-])(?:true|false|null|undefined|-?\d[\d.]*)\b)|(?<keyword>^(?:import|export default|const)\b|\bfrom(?= ["']))/gmu;
// Colouring a longer text would make thousands of elements.
const MOST_COLOURED = 20000;

/**
 * JavaScript in colour.
 * @type {(text: string) => import("./dom.mjs").Child[]}
 */
export function coloured(text) {
  if (text.length > MOST_COLOURED) return [text];
  const parts = [];
  let end = 0;
  for (const { 0: token, index = 0, groups = {} } of text.matchAll(TOKENS)) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    parts.push(text.slice(end, index), el("span", `token-${kind}`, token));
    end = index + token.length;
  }
  return [...parts, text.slice(end)];
}

/** @type {(text: string) => HTMLElement} */
export const codeBlock = (text) => el("pre", "code", coloured(text));

/** @type {(options: unknown[]) => string} */
export const optionsText = (options) => options.map((option) => manyLines(option)).join(",\n");
