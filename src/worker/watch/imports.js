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
        if (!named) return undefined;
        const probed = portable(path.resolve(named));
        if (file) return tracker.fact("probe", probed, "found");
        return tracker.fact("probe", probed);
    }
    if (!parent || Module.isBuiltin(request) || /^[a-z][\w+.-]*:/iu.test(request)) return undefined;
    let directory = path.dirname(parent);
    if (parentUrl.endsWith("/")) directory = path.resolve(parent);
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
        tracker.depend(importer, file, request);
        tracker.depend(tracker.current(), file);
        tracker.noteResolved(importer, request, file);
    }
    if (seen) {
        importer.facts.add(seen);
        tracker.current().facts.add(seen);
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
    const found = (result) => {
        noteImport(request, parentUrl, { url: result.url });
        return result;
    };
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
    if (result instanceof Promise) return result.then(found, failed);
    return found(result);
}

/**
 * Node 22.15 added `registerHooks`, which runs in this thread. The older `register` misses what is
 * imported below a `require`, so in older releases, which no longer change, the loader is wrapped.
 * @returns {boolean} false if there is no way to watch
 */
function watchImports() {
    if (registerHooks) {
        /** @type {(request: string, context: any, next: Function) => unknown} */
        const resolve = (request, context, next) => {
            if (![...context.conditions].includes("import")) return next(request, context);
            return observe(request, context.parentURL, () => next(request, context));
        };
        registerHooks({ resolve });
        return true;
    }
    const loader = esLoader();
    const steps = ["defaultResolve"];
    // With a loader of Yarn's, only `require` still comes to the default step.
    if (process.versions.pnp) steps.push("resolve", "resolveSync");
    let present = steps.filter((name) => loader?.[name]);
    // Before 18.19, the loader had one step.
    if (!present.includes("defaultResolve")) present = ["resolve"];
    for (const name of present)
        wrap(loader, name, (call, [request, parentUrl]) =>
            observe(String(request), parentUrl, call),
        );
    return Boolean(loader?.resolve);
}

module.exports = { failedImports, watchImports };
