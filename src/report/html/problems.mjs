// The Problems view: each diagnostic, as the command line would show it.
import {
  copyButton,
  emptyNote,
  inBatches,
  pill,
  searchField,
  sheet,
  toggleButtons,
} from "./controls.mjs";
import { counted, el, fill, icon, placeText, prose } from "./dom.mjs";
import { addressOf } from "./route.mjs";

const LEVEL_LABELS = { error: "Errors", warning: "Warnings", note: "Notes" };
const MOST_BEFORE_MARK = 60;
const SCOPED_NAME = /(?<![\w@./-])(?:[\w@./-]+::)+[\w@./-]*\w/gu;

/** @type {(diagnostic: Page.Diagnostic) => HTMLElement | null} */
function drawExcerpt({ excerpt, line }) {
  if (!excerpt) return null;
  let lead = excerpt.before.trimStart();
  if (lead.length > MOST_BEFORE_MARK) lead = `…${lead.slice(-MOST_BEFORE_MARK)}`;
  return el(
    "div",
    "excerpt",
    el("span", "gutter", String(line)),
    el("code", "", lead, el("mark", "", excerpt.marked), excerpt.after),
  );
}

/** @type {(diagnostic: Page.Diagnostic) => HTMLElement[]} */
function drawSuggestions({ suggestions, suggestionDetails, suggestionsHeading, ...rest }) {
  const mentioned = [rest.message, ...rest.notes, rest.help ?? ""].join(" ").match(SCOPED_NAME);
  const others = [...new Set(mentioned)].filter((name) => !suggestions.includes(name));
  /** @type {(heading: string, names: string[], details: (string | null)[]) => HTMLElement[]} */
  const group = (heading, names, details) => {
    const items = names.map((name, i) => el("li", "", copyButton(name), details[i]));
    if (items.length === 0) return [];
    return [el("h3", "eyebrow", heading), el("ul", "suggestions", items)];
  };
  return [
    ...group(suggestionsHeading ?? "", suggestions, suggestionDetails),
    ...group("Scoped names", others, []),
  ];
}

/**
 * An indented note is an item of a list, and one that is indented further goes on with that item.
 * @type {(notes: string[]) => HTMLElement[]}
 */
function drawNotes(notes) {
  let itemIndent = 0;
  return notes.map((note) => {
    const indent = note.length - note.trimStart().length;
    const text = prose(note.trim());
    if (itemIndent > 0 && indent > itemIndent) return el("p", "note-more", text);
    itemIndent = indent;
    return el("p", indent > 0 ? "note-item" : "", text);
  });
}

/** @type {(diagnostic: Page.Diagnostic) => HTMLElement} */
function drawProblem(diagnostic) {
  const { level, code, message, notes, help } = diagnostic;
  return el(
    "article",
    `card problem is-${level}`,
    el("header", "", pill(level), el("h2", "", prose(message)), el("code", "aside", code)),
    diagnostic.file && el("p", "place", placeText(diagnostic)),
    drawExcerpt(diagnostic),
    drawNotes(notes),
    drawSuggestions(diagnostic),
    help && el("p", "help", el("strong", "", "Help "), el("span", "", prose(help))),
  );
}

/**
 * For the other views, which errors can leave incomplete.
 * @type {(doc: Page.Common) => import("./dom.mjs").Child[]}
 */
export function errorNotice({ diagnostics }) {
  const errors = diagnostics.filter(({ level }) => level === "error").length;
  if (errors === 0) return [];
  const link = el("a", { href: addressOf("problems") }, counted(errors, "error"));
  return ["This may be incomplete, because of ", link, ". "];
}

/** @type {(diagnostics: Page.Diagnostic[]) => Page.Screen} */
export function problemsScreen(diagnostics) {
  if (diagnostics.length === 0) {
    const note = emptyNote("No problems", el("p", "", "There is no error, warning or note."));
    note.prepend(el("span", "seal", icon("check")));
    return { element: note };
  }
  const texts = diagnostics.map(({ code, message, file, notes }) =>
    [code, message, file, ...notes].join(" ").toLowerCase(),
  );
  const results = sheet("Problems");
  const search = searchField("Search problems", results);
  const total = el("span", { class: "total", role: "status" });
  const toggles = toggleButtons("level", LEVEL_LABELS);
  const toolbar = el("div", "toolbar narrow", search.element, toggles.elements, total);
  return {
    element: el("div", "centre", toolbar, results),
    update(route) {
      const words = search.words(route);
      const found = diagnostics.filter((_, i) => words.every((word) => texts[i].includes(word)));
      const isWanted = toggles.follow(
        route,
        found.map(({ level }) => level),
      );
      const shown = found.filter(({ level }) => isWanted(level));
      total.textContent = counted(shown.length, "problem");
      const cards = el("div", "cards");
      const more = inBatches(cards, shown, drawProblem, 50);
      if (shown.length > 0) fill(results, cards, more);
      else fill(results, emptyNote("No problem matches."));
    },
  };
}
