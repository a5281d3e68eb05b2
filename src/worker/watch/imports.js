// Records every `import`: what was looked up, from where, and what was found. Node's resolver for ES
// modules reads files unseen, so src/cache/gather.c makes each search again to learn which.
"use strict";

/** @type {any} */
const Module = require("module");
const path = require("path");
const { esLoader } = require("../internals.js");
const tracker = require("./tracker.js");
const { fileNamed, portable } = require("../paths.js");
const { wrap } = require("./spy.js");
const { watchImportedBuiltin } = require("./builtins.js");
const { expectRead } = require("./files.js");

const { registerHooks } = Module;
const PLAIN_REQUEST = /^\.[\w./@-]+$/u;
const NAMES_A_PLACE = /^(?:\/|\.\.?(?:\/|$)|file:)/u;

/** @type {WeakMap<object, { importer: import("./tracker.js").Trace, request: string }>} */
const failedImports = new WeakMap();

/**
 * @param {string} request
 * @param {string} parentUrl
 * @param {string} file what was found, or ""
 * @returns {string | undefined} the fact, unless no file decides the answer
 */
function lookupFact(request, parentUrl, file) {
    const parent = fileNamed(parentUrl);
    if (NAMES_A_PLACE.test(request)) {
        // Most imports name a real file plainly, and that is a module of the graph anyway.
        if (
            file &&
            parent &&
            PLAIN_REQUEST.test(request) &&
            path.join(parent, "..", request) === file
        )
            return undefined;
        const named =
            (parent || request.startsWith("file:")) && fileNamed(new URL(request, parentUrl).href);
        return named
            ? tracker.fact("probe", portable(path.resolve(named)), ...(file ? ["found"] : []))
            : undefined;
    }
    if (!parent || Module.isBuiltin(request) || /^[a-z][\w+.-]*:/iu.test(request)) return undefined;
    const directory = parentUrl.endsWith("/") ? path.resolve(parent) : path.dirname(parent);
    return tracker.fact("import", portable(directory), request, portable(file));
}

/**
 * @param {string} request
 * @param {string | undefined} parentUrl
 * @param {{ url?: string, error?: unknown }} outcome
 */
function noteImport(request, parentUrl = "", { url = "", error }) {
    const [parent, file] = [fileNamed(parentUrl), fileNamed(url)];
    const importer = parent ? tracker.traceOf(parent) : tracker.current();
    const seen = lookupFact(request, parentUrl, file);
    if (url.startsWith("node:")) watchImportedBuiltin(url, importer);
    else if (url && !file && !url.startsWith("data:")) tracker.forbidCaching(`it imports ${url}`);
    if (error instanceof Object) failedImports.set(error, { importer, request });
    if (file) {
        tracker.traceOf(file).url = url;
        expectRead(url);
    }
    for (const trace of [importer, tracker.current()]) {
        if (seen) trace.facts.add(seen);
        if (file) tracker.depend(trace, file, trace === importer ? request : undefined);
    }
}

/**
 * @param {string} request
 * @param {string | undefined} parentUrl
 * @param {() => any} resolve Node's own step, which gives `{ url }` or a promise of it
 * @returns {any} the same
 */
function observe(request, parentUrl, resolve) {
    if (!tracker.isWatching()) return resolve();
    /** @type {(result: any) => any} */
    const found = (result) => (noteImport(request, parentUrl, { url: result.url }), result);
    /** @type {(error: unknown) => never} */
    const failed = (error) => {
        noteImport(request, parentUrl, { error });
        throw error;
    };
    let result;
    try {
        result = tracker.quietly(resolve);
    } catch (error) {
        return failed(error);
    }
    return result instanceof Promise ? result.then(found, failed) : found(result);
}

/**
 * Node has had a hook for this in its own thread since 22.15. The one that is older misses what is
 * imported below a `require`, so older releases, which no longer change, get their loader wrapped.
 * @returns {boolean} false if there is no way to watch
 */
function watchImports() {
    if (registerHooks) {
        /** @type {(request: string, context: any, next: Function) => unknown} */
        const resolve = (request, context, next) =>
            [...context.conditions].includes("import")
                ? observe(request, context.parentURL, () => next(request, context))
                : next(request, context);
        registerHooks({ resolve });
        return true;
    }
    const loader = esLoader();
    // With a loader of Yarn's, only `require` still comes to the default step.
    const steps = ["defaultResolve", ...(process.versions.pnp ? ["resolve", "resolveSync"] : [])];
    const present = steps.filter((name) => loader?.[name]);
    // Before 18.19, the loader had one step.
    for (const name of present.includes("defaultResolve") ? present : ["resolve"])
        wrap(loader, name, (call, [request, parentUrl]) =>
            observe(String(request), parentUrl, call),
        );
    return Boolean(loader?.resolve);
}

module.exports = { failedImports, watchImports };
