// Three panes: a side bar, a list and its details. Where there is no room for the outer two, they
// open over the list.
import { button } from "./controls.mjs";
import { el, fill, icon } from "./dom.mjs";
import { amend, currentRoute } from "./route.mjs";

/**
 * The button that opens the side bar of `element`, where that is too narrow to show it always.
 * @param {HTMLElement} element
 * @param {string} label
 */
export function sideToggle(element, label) {
  /** @param {boolean} open */
  function showSide(open) {
    const wasOpen = element.classList.contains("side-open");
    element.classList.toggle("side-open", open);
    sideButton.setAttribute("aria-expanded", String(open));
    /** @type {HTMLElement | null} */
    const first = element.querySelector(".side :is(button, .list)");
    if (open) first?.focus();
    else if (wasOpen) sideButton.focus();
  }
  const sideButton = button(
    { class: "button side-button", "aria-expanded": "false" },
    () => showSide(!element.classList.contains("side-open")),
    icon("filter"),
    label,
  );
  element.addEventListener("keydown", (event) => event.key === "Escape" && showSide(false));
  return { sideButton, showSide };
}

/**
 * @param {{ side: string, detail: string }} labels
 * @param {HTMLElement} list which gets the focus back when the details close
 */
export function workspace(labels, list) {
  const side = el("aside", { class: "side", "aria-label": labels.side });
  const centre = el("div", "centre");
  const content = el("div", "detail-content");
  const close = () => amend({ rule: null, about: null });
  const detail = el(
    "aside",
    { class: "detail", "aria-label": "Details", tabindex: "0" },
    button({ class: "icon-button close", "aria-label": "Close" }, close, icon("close")),
    content,
  );
  const element = el("div", "workspace", side, centre, detail);
  const isOverlaid = () => getComputedStyle(detail).position === "absolute";

  element.addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof HTMLInputElement && event.target.value !== "";
    if (event.key !== "Escape" || isTyping) return;
    if (currentRoute().has("rule") || currentRoute().has("about")) close();
  });

  return {
    element,
    side,
    centre,
    ...sideToggle(element, labels.side),
    isOverlaid,
    aboutButton: button(
      { class: "icon-button about-button", "aria-label": labels.detail, title: labels.detail },
      () => amend({ rule: null, about: "1" }),
      icon("info"),
    ),
    /**
     * @param {import("./dom.mjs").Child[]} children
     * @param {boolean} wanted the user asked for these details, so they may cover the list
     */
    showDetail(children, wanted) {
      const hadFocus = detail.contains(document.activeElement);
      const isFirst = !content.hasChildNodes();
      fill(content, children);
      detail.scrollTop = 0;
      element.classList.toggle("detail-open", wanted);
      if (wanted && (hadFocus || (isOverlaid() && !isFirst))) detail.focus();
      else if (hadFocus && !wanted) list.focus();
    },
  };
}
