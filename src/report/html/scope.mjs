// The choice of which files' config is shown.
import { el, fill } from "./dom.mjs";
import { scopeOf, scopesOf } from "./project.mjs";
import { amend } from "./route.mjs";

/** @param {import("./project.mjs").Project} project */
export function scopePicker(project) {
  const scopes = scopesOf(project);
  const select = el("select");
  select.addEventListener("change", () => amend({ config: select.value, file: null, block: null }));
  /** @type {{ asked: string, scope: import("./project.mjs").Scope } | undefined} */
  let last;
  return {
    element: el("label", "scope", el("span", "", "For"), select),
    /** @param {URLSearchParams} route */
    follow(route) {
      const asked = JSON.stringify([route.get("config"), route.get("file")]);
      if (last?.asked === asked) return last.scope;
      const scope = scopeOf(project, scopes, route);
      const choices = scope.key ? scopes : [scope, ...scopes];
      fill(
        select,
        choices.map(({ key, label }) => el("option", { value: key }, label)),
      );
      select.value = scope.key;
      last = { asked, scope };
      return scope;
    },
  };
}
