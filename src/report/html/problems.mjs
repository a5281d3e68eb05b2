// The Problems view: each diagnostic, as the command line would show it.
import { button, copyButton, emptyNote, inBatches, pill, searchField } from "./controls.mjs";
import { counted, el, figure, fill, icon, placeText, prose } from "./dom.mjs";
import { amend, currentRoute } from "./route.mjs";

const LEVEL_LABELS = { error: "Errors", warning: "Warnings", note: "Notes" };
const MOST_BEFORE_MARK = 60;
const SCOPED_NAME = /(?:[\w@./-]+::)+[\w@./-]*\w/gu;

/** @type {(diagnostic: Page.Diagnostic) => HTMLElement | null} */
function drawExcerpt({ excerpt, line }) {
  if (!excerpt) return null;
  const before = excerpt.before.trimStart();
  const lead = before.length > MOST_BEFORE_MARK ? `…${before.slice(-MOST_BEFORE_MARK)}` : before;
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
    return items.length > 0 ? [el("h3", "eyebrow", heading), el("ul", "suggestions", items)] : [];
  };
  return [
    ...group(suggestionsHeading ?? "", suggestions, suggestionDetails),
    ...group("Scoped names", others, []),
  ];
}

/** @type {(diagnostic: Page.Diagnostic) => HTMLElement} */
export function drawProblem(diagnostic) {
  const { level, code, message, notes, help } = diagnostic;
  return el(
    "article",
    `card problem is-${level}`,
    el("header", "", pill(level), el("h2", "", prose(message)), el("code", "aside", code)),
    diagnostic.file && el("p", "place", placeText(diagnostic)),
    drawExcerpt(diagnostic),
    notes.map((note) => el("p", note.startsWith(" ") ? "note-item" : "", prose(note.trim()))),
    drawSuggestions(diagnostic),
    help && el("p", "help", el("strong", "", "Help "), el("span", "", prose(help))),
  );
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
  const results = el("div", { class: "sheet", tabindex: "0", role: "region" });
  results.setAttribute("aria-label", "Problems");
  const search = searchField("Search problems", results);
  const total = el("span", { class: "total", role: "status" });
  const levels = Object.entries(LEVEL_LABELS).map(([level, label]) => {
    const count = diagnostics.filter((diagnostic) => diagnostic.level === level).length;
    const toggle = () => amend({ level: currentRoute().get("level") === level ? null : level });
    const parts = [el("span", `dot ${level}`), label, el("span", "count", figure(count))];
    return { level, element: button({ class: "button" }, toggle, ...parts) };
  });
  const toggles = levels.map(({ element }) => element);
  return {
    element: el(
      "div",
      "centre",
      el("div", "toolbar narrow", search.element, toggles, total),
      results,
    ),
    update(route) {
      const words = search.words(route);
      const wanted = route.get("level");
      const shown = diagnostics.filter(
        ({ level }, i) =>
          (!wanted || level === wanted) && words.every((word) => texts[i].includes(word)),
      );
      for (const { level, element } of levels)
        element.setAttribute("aria-pressed", String(level === wanted));
      total.textContent = counted(shown.length, "problem");
      const cards = el("div", "cards");
      const more = inBatches(cards, shown, drawProblem, 50);
      fill(results, shown.length > 0 ? [cards, more] : emptyNote("No problem matches."));
    },
  };
}
