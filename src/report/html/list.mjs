// A list box that draws only the rows in sight, so that its length costs nothing.
import { el } from "./dom.mjs";

const SPARE_ROWS = 30;

/**
 * @template T
 * @typedef {object} ListOptions
 * @property {string} name a word that no other list has
 * @property {string} label
 * @property {number} rowHeight in pixels
 * @property {(item: T) => HTMLElement} draw
 * @property {(item: T) => void} choose on a click, Enter or Space
 * @property {(item: T) => void} [pass] when a key has moved on to an item
 */

/** @template T */
export class WindowedList {
  /** @type {T[]} */
  #items = [];
  /** @type {Map<number, HTMLElement>} */
  #rows = new Map();
  #canvas = el("div", { class: "list-canvas", role: "presentation" });
  #cursor = 0;
  #chosen = -1;
  #options;

  /** @param {ListOptions<T>} options */
  constructor(options) {
    this.#options = options;
    this.element = el(
      "div",
      {
        class: `list ${options.name}`,
        role: "listbox",
        tabindex: "0",
        "aria-label": options.label,
      },
      this.#canvas,
    );
    this.element.addEventListener("scroll", () => this.#draw(), { passive: true });
    this.element.addEventListener("keydown", (event) => this.#press(event));
    new ResizeObserver(() => this.#draw()).observe(this.element);
  }

  /** @param {T[]} items */
  show(items) {
    this.#items = items;
    this.#cursor = 0;
    this.#chosen = -1;
    this.#rows.clear();
    this.#canvas.replaceChildren();
    this.#canvas.style.height = `${items.length * this.#options.rowHeight}px`;
    this.element.hidden = items.length === 0;
    this.element.scrollTop = 0;
    this.#draw();
  }

  /** @param {(item: T) => boolean} isChosen */
  mark(isChosen) {
    this.#chosen = this.#items.findIndex(isChosen);
    if (this.#chosen >= 0) this.#moveTo(this.#chosen);
    else this.#draw();
  }

  /** @param {number} index */
  #moveTo(index) {
    const { element } = this;
    const { rowHeight } = this.#options;
    this.#cursor = Math.max(0, Math.min(index, this.#items.length - 1));
    const top = this.#cursor * rowHeight;
    const least = top + rowHeight - element.clientHeight;
    const isFar = element.scrollTop < least - rowHeight || element.scrollTop > top + rowHeight;
    // A row that is far away comes to the middle, and one that is near only just into sight.
    if (isFar) element.scrollTop = Math.round((top + least) / 2 / rowHeight) * rowHeight;
    else element.scrollTop = Math.min(Math.max(element.scrollTop, least), top);
    this.#draw();
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const page = Math.floor(this.element.clientHeight / this.#options.rowHeight);
    /** @type {Record<string, number>} */
    const steps = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };
    if (Object.hasOwn(steps, event.key)) {
      this.#moveTo(this.#cursor + steps[event.key]);
      this.#options.pass?.(this.#items[this.#cursor]);
    } else if (event.key === "Enter" || event.key === " ") {
      this.#options.choose(this.#items[this.#cursor]);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {number} index */
  #makeRow(index) {
    const { name, rowHeight, draw, choose } = this.#options;
    const row = draw(this.#items[index]);
    row.id = `${name}-${index}`;
    row.classList.add("row");
    row.setAttribute("role", "option");
    row.setAttribute("aria-posinset", String(index + 1));
    row.setAttribute("aria-setsize", String(this.#items.length));
    row.style.top = `${index * rowHeight}px`;
    row.style.height = `${rowHeight}px`;
    row.addEventListener("click", () => {
      this.#cursor = index;
      choose(this.#items[index]);
    });
    return row;
  }

  #draw() {
    const { name, rowHeight } = this.#options;
    const { scrollTop, clientHeight } = this.element;
    const first = Math.max(0, Math.floor(scrollTop / rowHeight) - SPARE_ROWS);
    const end = Math.ceil((scrollTop + clientHeight) / rowHeight) + SPARE_ROWS;
    for (const [index, row] of this.#rows) {
      if (index >= first && index < end) continue;
      row.remove();
      this.#rows.delete(index);
    }
    for (let index = Math.min(end, this.#items.length) - 1; index >= first; index--) {
      const row = this.#rows.get(index) ?? this.#makeRow(index);
      if (!row.parentNode) this.#canvas.insertBefore(row, this.#rows.get(index + 1) ?? null);
      this.#rows.set(index, row);
      row.setAttribute("aria-selected", String(index === this.#chosen));
      row.classList.toggle("cursor", index === this.#cursor);
    }
    if (this.#rows.has(this.#cursor))
      this.element.setAttribute("aria-activedescendant", `${name}-${this.#cursor}`);
    else this.element.removeAttribute("aria-activedescendant");
  }
}
