// The Rules view.
import { configDetail } from "./config-detail.mjs";
import { button, emptyNote, pill, searchField } from "./controls.mjs";
import { counted, el, fill, icon, printable, prose } from "./dom.mjs";
import { WindowedList } from "./list.mjs";
import { originName, rulesOf } from "./project.mjs";
import { errorNotice } from "./problems.mjs";
import { amend } from "./route.mjs";
import { ruleDetail } from "./rule-detail.mjs";
import { clearFilters, drawFacets, filterRules, isFiltered, traitsOf } from "./rule-filters.mjs";
import { scopePicker } from "./scope.mjs";
import { oneLine } from "./values.mjs";
import { workspace } from "./workspace.mjs";

const MOST_PREVIEWED = 120;

/** @type {(doc: Page.Browse, row: import("./project.mjs").RuleRow) => HTMLElement} */
function drawRule(doc, row) {
  const { rule, state, origin } = row;
  const options = doc.values[doc.settings[row.optionsFrom]?.[5] ?? -1];
  const slash = rule.id.lastIndexOf("/") + 1;
  const traits = traitsOf(row).map((trait) =>
    el("span", { class: trait, role: "img", "aria-label": trait, title: trait }, icon(trait)),
  );
  return el(
    "div",
    `rule is-${state}`,
    pill(state, state === "elsewhere" ? "other" : state),
    el(
      "span",
      "rule-head",
      el("code", "rule-id", el("span", "prefix", rule.id.slice(0, slash)), rule.id.slice(slash)),
      Boolean(options) &&
        el("code", "preview", oneLine(options).slice(1, -1).slice(0, MOST_PREVIEWED)),
    ),
    el("span", "traits", traits),
    el("span", "summary", rule.missing ? "Nothing defines it." : prose(rule.description ?? "")),
    el("span", "from", origin && originName(origin)),
  );
}

/**
 * The filters that other views set, each with a button that takes it off.
 * @type {(doc: Page.Browse, route: URLSearchParams) => import("./dom.mjs").Child[]}
 */
function filterChips(doc, route) {
  const block = doc.blocks[Number(route.get("block") ?? -1)];
  const node = route.get("node")?.split(">");
  const labels = {
    node: node && `Set by ${node.length > 1 ? node.at(-1) : "the project"}`,
    block: block && `Set in ${block.name ?? doc.origins[block.origin].file}`,
  };
  const chips = Object.entries(labels).map(
    ([key, label]) =>
      label &&
      button(
        { class: "chip", "aria-label": `Remove the filter: ${printable(label)}` },
        () => amend({ [key]: null }),
        el("span", "", label),
        icon("close"),
      ),
  );
  return [...chips, isFiltered(route) && button({ class: "plain" }, clearFilters, "Clear")];
}

/** @type {(route: URLSearchParams, ...ignored: string[]) => string} */
const routeWithout = (route, ...ignored) =>
  JSON.stringify([...route].filter(([key]) => !ignored.includes(key)));

/** @type {(project: import("./project.mjs").Project) => Page.Screen} */
export function rulesScreen(project) {
  const { doc } = project;
  /** @type {WindowedList<import("./project.mjs").RuleRow>} */
  const list = new WindowedList({
    name: "rules",
    label: "Rules",
    rowHeight: 54,
    draw: (row) => drawRule(doc, row),
    choose: ({ rule }) => amend({ rule: rule.id, about: null }),
    pass({ rule }) {
      if (!panes.isOverlaid()) amend({ rule: rule.id }, { replace: true });
    },
  });
  const panes = workspace({ side: "Filters", detail: "About this config" }, list.element);
  const search = searchField("Search rules", list.element);
  const picker = scopePicker(project);
  const total = el("span", { class: "total", role: "status" });
  const chips = el("span", "chips");
  const notice = el("p", "notice");
  const nothing = emptyNote("");
  fill(
    panes.centre,
    el("div", "toolbar", search.element, panes.sideButton),
    el("div", "toolbar second", picker.element, panes.aboutButton, chips, total),
    notice,
    list.element,
    nothing,
  );

  /** @type {{ scope: import("./project.mjs").Scope, rows: import("./project.mjs").RuleRow[], updateFacets: ReturnType<typeof drawFacets> } | undefined} */
  let loaded;
  const drawn = { filters: "", detail: "" };

  /** @param {import("./project.mjs").Scope} scope */
  function load(scope) {
    const rows = rulesOf(doc, scope.view);
    fill(
      notice,
      errorNotice(doc),
      scope.reason && ["ESLint does not lint this file. ", scope.reason.reason],
    );
    return { scope, rows, updateFacets: drawFacets(panes.side, doc, rows) };
  }

  /** @param {URLSearchParams} route */
  function update(route) {
    const scope = picker.follow(route);
    if (!loaded || loaded.scope !== scope) loaded = load(scope);
    const filters = routeWithout(route, "rule", "about", "theme");
    if (filters !== drawn.filters) {
      const { rows, counts } = filterRules(doc, loaded.rows, route, search.words(route));
      const hadFocus = chips.contains(document.activeElement);
      list.show(rows);
      loaded.updateFacets(route, counts);
      fill(chips, filterChips(doc, route));
      total.textContent = counted(rows.length, "rule");
      nothing.hidden = rows.length > 0;
      fill(nothing.children[0], isFiltered(route) ? "No rule matches." : "No rule is set.");
      if (hadFocus) list.element.focus();
    }
    const open = loaded.rows.find(({ rule }) => rule.id === route.get("rule"));
    const detail = JSON.stringify([scope.label, open?.rule.id, route.has("about")]);
    list.mark((row) => row === open);
    if (detail !== drawn.detail)
      panes.showDetail(
        open ? ruleDetail(doc, open, loaded.rows) : configDetail(doc, scope.view, scope.label),
        Boolean(open) || route.has("about"),
      );
    Object.assign(drawn, { filters, detail });
  }
  return { element: panes.element, update };
}
