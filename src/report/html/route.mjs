// What the page shows is kept in the URL's fragment: #rules?q=react&severity=error. The view's
// name is the route's `view`.

/** @typedef {Record<string, string | string[] | null>} Changes null and "" remove a key */

// Browsers refuse a page that changes its address many times a second.
const ADDRESS_PAUSE_MS = 80;
// These keys say which files are meant, and go along from view to view.
const SHARED_KEYS = ["config", "file", "theme"];

const router = {
  route: new URLSearchParams(),
  listener: () => {},
  lastWrite: -Infinity,
  timer: 0,
};

/** @type {(route: URLSearchParams) => string} */
function fragmentOf(route) {
  const rest = new URLSearchParams(route);
  rest.delete("view");
  const query = String(rest).replaceAll("%2F", "/").replaceAll("%3A", ":").replaceAll("%40", "@");
  return `#${encodeURIComponent(route.get("view") ?? "")}${query && "?"}${query}`;
}

/** @type {(route: URLSearchParams, changes: Changes) => URLSearchParams} */
function changed(route, changes) {
  const next = new URLSearchParams(route);
  for (const [key, value] of Object.entries(changes)) {
    next.delete(key);
    for (const one of [value].flat()) if (one) next.append(key, one);
  }
  return next;
}

function writeAddress() {
  clearTimeout(router.timer);
  router.timer = 0;
  router.lastWrite = performance.now();
  history.replaceState(null, "", fragmentOf(router.route));
}

function readAddress() {
  clearTimeout(router.timer);
  router.timer = 0;
  const [view, ...query] = location.hash.slice(1).split("?");
  router.route = changed(new URLSearchParams(query.join("?")), { view });
  router.listener();
}

export const currentRoute = () => router.route;

/**
 * Changes some keys of the route. With `replace`, the back button skips this step.
 * @param {Changes} changes
 */
export function amend(changes, { replace = false } = {}) {
  if (!replace && router.timer) writeAddress();
  router.route = changed(router.route, changes);
  if (!replace) history.pushState(null, "", fragmentOf(router.route));
  else if (performance.now() - router.lastWrite > ADDRESS_PAUSE_MS) writeAddress();
  else router.timer ||= window.setTimeout(writeAddress, ADDRESS_PAUSE_MS);
  router.listener();
}

/**
 * The address of a view with no filter but these, for the same files as now.
 * @type {(view: string, changes?: Changes) => string}
 */
export function addressOf(view, changes = {}) {
  const shared = [...router.route].filter(([key]) => SHARED_KEYS.includes(key));
  return fragmentOf(changed(new URLSearchParams(shared), { view, ...changes }));
}

/** @param {() => void} listener is called now, and whenever the route changes */
export function followRoute(listener) {
  router.listener = listener;
  window.addEventListener("hashchange", readAddress);
  readAddress();
}
