// Makes elements. Text only ever becomes a text node or an attribute's value, never markup.

/** @typedef {Node | string | false | null | undefined} Child */

const ICON_PATHS = {
  search: "M7 12A5 5 0 1 0 7 2a5 5 0 0 0 0 10zM10.7 10.7 14 14",
  close: "M4 4l8 8M12 4l-8 8",
  copy: "M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3",
  check: "M3 8.5l3.2 3.2L13 5",
  external: "M6.5 3.5h-3v9h9v-3M9 2.5h4.5V7M13.5 2.5 7.5 8.5",
  filter: "M2 4h12M4.5 8h7M6.5 12h3",
  info: "M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12zM8 7.5V11M8 5.2v.1",
  theme: "M13.5 9.6A5.8 5.8 0 0 1 6.4 2.5a5.8 5.8 0 1 0 7.1 7.1z",
  fixable: "M9 1.5 3.5 9H8l-1 5.5L12.5 7H8z",
  deprecated: "M2 3h12v3H2zM3 6v7h10V6M6.5 8.7h3",
  overridden: "M8 2l6 3.2-6 3.2-6-3.2zM2 8.2l6 3.2 6-3.2M2 11l6 3.2 6-3.2",
  plugin: "M6 1.5v3M10 1.5v3M4 4.5h8V7a4 4 0 0 1-8 0zM8 11v3.5",
  package: "M8 1.5l5.5 3v7L8 14.5l-5.5-3v-7zM2.5 4.5 8 7.5l5.5-3M8 7.5v7",
  file: "M3.5 1.5h6l3 3v10h-9zM9.5 1.5v3h3",
  folder: "M1.5 3h4.5l1.5 2h7v8h-13z",
};

// Control characters, and those that reorder or hide the text around them.
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/** @type {(text: string) => string} */
export const printable = (text) =>
  text.replace(UNPRINTABLE, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);

/**
 * Replaces what an element holds.
 * @param {Element} parent
 * @param {(Child | Child[])[]} children
 */
export function fill(parent, ...children) {
  const fragment = document.createDocumentFragment();
  for (const child of children.flat())
    if (child) fragment.append(typeof child === "string" ? printable(child) : child);
  parent.replaceChildren(fragment);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string | Record<string, string | undefined>} attributes a string is the class
 * @param {(Child | Child[])[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, attributes = "", ...children) {
  const element = document.createElement(tag);
  const all = typeof attributes === "string" ? { class: attributes || undefined } : attributes;
  for (const [name, value] of Object.entries(all))
    if (value !== undefined) element.setAttribute(name, value);
  if (children.length > 0) fill(element, ...children);
  return element;
}

/** @type {(tag: string, attributes: Record<string, string>) => SVGElement} */
export function svg(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** @type {(name: keyof typeof ICON_PATHS) => SVGElement} */
export function icon(name) {
  const picture = svg("svg", { class: "icon", viewBox: "0 0 16 16", "aria-hidden": "true" });
  picture.append(svg("path", { d: ICON_PATHS[name] }));
  return picture;
}

/** @type {(id: string) => HTMLElement} */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * The value of a `class` attribute, without the names that are false.
 * @type {(...names: (string | false | null | undefined)[]) => string}
 */
export const classes = (...names) => names.filter(Boolean).join(" ");

/** @type {(count: number) => string} */
export const figure = (count) => String(count).replace(/\B(?=(?:\d{3})+$)/gu, ",");

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;

/** @type {(place: Page.Place) => string} */
export const placeText = ({ file, line, column }) => [file, line, column].filter(Boolean).join(":");

/**
 * A place in a package is shown from that package's name on, and in full on hover.
 * @type {(place: Page.Place, ...more: Child[]) => HTMLElement}
 */
export function placeLine(place, ...more) {
  const title = placeText(place);
  return el("p", { class: "place", title }, title.split("node_modules/").at(-1), more);
}

/**
 * A sentence in which `backticks` mark code.
 * @type {(text: string) => Child[]}
 */
export const prose = (text) =>
  text.split(/`([^`]+)`/u).map((part, i) => (i % 2 ? el("code", "", part) : part));

/**
 * A link out of the page, or null unless the address is http or https.
 * @type {(address: string | undefined, label: string) => HTMLElement | null}
 */
export function externalLink(address, label) {
  if (!address || !/^https?:\/\/\S+$/iu.test(address)) return null;
  const attributes = { class: "button", href: address, target: "_blank", rel: "noreferrer" };
  return el("a", attributes, label, icon("external"));
}
