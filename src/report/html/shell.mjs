// The frame around the views: the title, the tabs, the theme and the keys.
import { byId, el, figure, fill, icon, printable } from "./dom.mjs";
import { addressOf, amend, currentRoute, followRoute } from "./route.mjs";

function startTheme() {
  const control = byId("theme");
  const system = matchMedia("(prefers-color-scheme: dark)");
  const systemTheme = () => (system.matches ? "dark" : "light");
  const otherTheme = () => (document.documentElement.dataset.theme === "dark" ? "light" : "dark");
  function apply() {
    const asked = currentRoute().get("theme");
    if (asked === "dark" || asked === "light") document.documentElement.dataset.theme = asked;
    else document.documentElement.dataset.theme = systemTheme();
    control.title = `Switch to the ${otherTheme()} theme`;
    control.setAttribute("aria-label", control.title);
  }
  fill(control, icon("theme"));
  control.addEventListener("click", () =>
    amend({ theme: otherTheme() === systemTheme() ? null : otherTheme() }, { replace: true }),
  );
  system.addEventListener("change", apply);
  return apply;
}

/** @param {KeyboardEvent} event */
function focusSearch(event) {
  const field = byId("main").querySelector("input");
  if (event.key !== "/" || !field || event.target === field || event.ctrlKey || event.metaKey)
    return;
  event.preventDefault();
  field.focus();
  field.select();
}

/**
 * @param {string} title
 * @param {(string | false | null)[]} facts
 * @param {Page.Tab[]} tabs the first is the one that the page opens on
 */
export function startShell(title, facts, tabs) {
  fill(byId("title"), title);
  fill(byId("facts"), facts.filter(Boolean).join(" · "));
  const links = tabs.map(({ label, count, tone = "" }) =>
    el("a", "tab", label, Boolean(count) && el("span", `badge ${tone}`, figure(count ?? 0))),
  );
  fill(byId("tabs"), links);
  document.addEventListener("keydown", focusSearch);
  const applyTheme = startTheme();
  /** @type {Map<Page.Tab, Page.Screen>} */
  const screens = new Map();
  followRoute(() => {
    const route = currentRoute();
    const tab = tabs.find(({ name }) => name === route.get("view")) ?? tabs[0];
    route.set("view", tab.name);
    applyTheme();
    document.title = printable(`${tab.label} · ${title} · eslint-resolve`);
    links.forEach((link, i) => {
      link.href = addressOf(tabs[i].name);
      link.setAttribute("aria-current", tabs[i] === tab ? "page" : "false");
    });
    const screen = screens.get(tab) ?? tab.open();
    screens.set(tab, screen);
    const main = byId("main");
    const losesFocus = !screen.element.isConnected && main.contains(document.activeElement);
    if (!screen.element.isConnected) fill(main, screen.element);
    screen.update?.(route);
    if (losesFocus) links[tabs.indexOf(tab)].focus();
  });
}
