// The small parts that several views have.
import { byId, el, figure, fill, icon, printable } from "./dom.mjs";
import { amend, currentRoute } from "./route.mjs";

/** @type {(attributes: Record<string, string | undefined>, act: () => void, ...children: import("./dom.mjs").Child[]) => HTMLButtonElement} */
export function button(attributes, act, ...children) {
  const element = el("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", act);
  return element;
}

// `navigator.clipboard` is missing on plain http, over which many CI servers serve their pages.
/** @type {(text: string) => Promise<boolean>} */
async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    /** @type {(event: ClipboardEvent) => void} */
    const supply = (event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", supply);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    return copied;
  }
}

/**
 * A button that copies the text. It shows that text, unless it has a `label`.
 * @type {(text: string, label?: string) => HTMLElement}
 */
export function copyButton(text, label) {
  const mark = el("span", "copy-mark", icon("copy"));
  const copy = async () => {
    const copied = await copyText(text);
    byId("announcer").textContent = copied ? "Copied" : "The browser refused to copy";
    fill(mark, icon(copied ? "check" : "close"));
    setTimeout(() => fill(mark, icon("copy")), 1500);
  };
  if (label) return button({ class: "button" }, copy, label, mark);
  const attributes = { class: "copy", title: "Copy", "aria-label": `Copy ${printable(text)}` };
  return button(attributes, copy, el("code", "", text), mark);
}

/**
 * A search field for the route's `q`. The down arrow leads on to the results.
 * @param {string} label
 * @param {HTMLElement} [results]
 */
export function searchField(label, results) {
  const input = el("input", {
    type: "search",
    placeholder: label,
    "aria-label": label,
    "aria-keyshortcuts": "/",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  input.addEventListener("input", () => amend({ q: input.value }, { replace: true }));
  input.addEventListener("keydown", (event) => {
    if (!results || (event.key !== "ArrowDown" && event.key !== "Enter")) return;
    event.preventDefault();
    results.focus();
  });
  return {
    element: el("div", "search", icon("search"), input, el("kbd", { "aria-hidden": "true" }, "/")),
    /**
     * Shows the route's query, and gives its words in lower case.
     * @param {URLSearchParams} route
     */
    words(route) {
      const query = route.get("q") ?? "";
      if (input.value !== query) input.value = query;
      return query.toLowerCase().split(/\s+/u).filter(Boolean);
    },
  };
}

/** @type {(title: string, ...more: import("./dom.mjs").Child[]) => HTMLElement} */
export const emptyNote = (title, ...more) =>
  el("div", "empty", el("p", "empty-title", title), ...more);

/** @type {(tone: string, label?: string) => HTMLElement} */
export const pill = (tone, label = tone) => el("span", `pill ${tone}`, label);

/**
 * Draws the first items at once, and more on request, so that thousands cost nothing.
 * @template T
 * @param {HTMLElement} parent
 * @param {T[]} items
 * @param {(item: T) => HTMLElement} draw
 * @param {number} size of the first batch
 * @param {number} laterSize of the others
 * @returns {HTMLElement} the button, to put after `parent`
 */
export function inBatches(parent, items, draw, size, laterSize = size) {
  let shown = 0;
  const more = button({ class: "button more" }, () => {
    const [first] = add();
    first.tabIndex = -1;
    first.focus();
  });
  function add() {
    const start = shown;
    shown += start === 0 ? size : laterSize;
    const batch = items.slice(start, shown).map(draw);
    parent.append(...batch);
    more.hidden = shown >= items.length;
    more.textContent = `Show more (${figure(items.length - shown)} left)`;
    return batch;
  }
  add();
  return more;
}

/** @type {(figures: Record<string, number>) => HTMLElement} */
export const figureTiles = (figures) =>
  el(
    "dl",
    "tiles",
    Object.entries(figures).map(([label, count]) =>
      el("div", "", el("dt", "", label), el("dd", "", figure(count))),
    ),
  );

/**
 * Buttons of which at most one is pressed, for one key of the route.
 * @param {string} key
 * @param {Record<string, string>} labels by value
 */
export function toggleButtons(key, labels) {
  const toggles = Object.entries(labels).map(([value, label]) => {
    const count = el("span", "count");
    const toggle = () => amend({ [key]: currentRoute().get(key) === value ? null : value });
    const element = button(
      { class: "button toggle" },
      toggle,
      el("span", `dot ${value}`),
      label,
      count,
    );
    return { value, element, count };
  });
  return {
    elements: toggles.map(({ element }) => element),
    /**
     * Counts the values, and gives the test that the route asks for.
     * @param {URLSearchParams} route
     * @param {string[]} values
     * @returns {(value: string) => boolean}
     */
    follow(route, values) {
      const wanted = route.get(key);
      for (const { value, element, count } of toggles) {
        element.setAttribute("aria-pressed", String(value === wanted));
        count.textContent = figure(values.filter((other) => other === value).length);
      }
      return (value) => !wanted || value === wanted;
    },
  };
}

/** @type {(label: string) => HTMLElement} */
export const sheet = (label) =>
  el("div", { class: "sheet", tabindex: "0", role: "region", "aria-label": label });
