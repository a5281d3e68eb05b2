// Imports a flat config that is not on disk, as if it stood in its place.
"use strict";

/** @type {any} */
const Module = require("module");
const path = require("path");
const { pathToFileURL } = require("url");
const tracker = require("../watch/tracker.js");
const { importUrl, resolveFrom } = require("../modules.js");
const { native } = require("../paths.js");

/**
 * @typedef {object} Drafts
 * @property {Record<string, string>} files the text of each ES module, by its path
 * @property {Record<string, string>} [borrowed] packages that the drafts cannot reach yet, each with
 *     a directory that can
 */

let imported = 0;

/**
 * Older releases of Node run this in another thread, so it uses nothing from around it.
 * @param {{ texts: Record<string, string>, borrowedFrom: Record<string, string>, query: string }} data
 * @returns {Record<string, (name: string, context: any, next: Function) => unknown>}
 */
function hooksFor({ texts, borrowedFrom, query }) {
    return {
        resolve(request, context, next) {
            const fromDraft = Object.hasOwn(texts, context.parentURL ?? "");
            let url = request;
            if (fromDraft && request.startsWith("./"))
                url = new URL(request + query, context.parentURL).href;
            if (Object.hasOwn(texts, url)) return { url, format: "module", shortCircuit: true };
            if (fromDraft && Object.hasOwn(borrowedFrom, request))
                return next(request, { ...context, parentURL: borrowedFrom[request] });
            return next(request, context);
        },
        load(url, context, next) {
            if (!Object.hasOwn(texts, url)) return next(url, context);
            return { format: "module", source: texts[url], shortCircuit: true };
        },
    };
}

/** @param {Parameters<typeof hooksFor>[0]} data */
function register(data) {
    if (Module.registerHooks) return void Module.registerHooks(hooksFor(data));
    if (!Module.register)
        throw new Error("trying a config before it is written needs Node 18.19 or 20.6, or later");
    const code = `export const { resolve, load } = (${hooksFor})(${JSON.stringify(data)});`;
    Module.register(`data:text/javascript,${encodeURIComponent(code)}`);
}

/**
 * With hooks in another thread, the watcher of imports sees none. Plugins and parsers are traced to
 * their packages through these links, so they are read from the drafts' own import statements.
 * @param {string} file
 * @param {Drafts} drafts
 */
function noteImports(file, { files, borrowed = {} }) {
    const statements = Object.values(files)
        .join("")
        .matchAll(/^import .* from (".*");$/gmu);
    for (const request of [...statements].map(([, quoted]) => JSON.parse(quoted))) {
        let from = path.dirname(file);
        if (Object.hasOwn(borrowed, request)) from = native(borrowed[request]);
        try {
            const found = resolveFrom(from, request);
            if (path.isAbsolute(found)) tracker.depend(tracker.traceOf(file), found, request);
        } catch {
            // It is another draft, or a module that only `import` can load.
        }
    }
}

/**
 * @param {string} file one of the drafts
 * @param {Drafts} drafts
 * @returns {Promise<any>} its namespace. It runs anew each time, but its packages load once.
 */
async function importDraft(file, drafts) {
    const { files, borrowed = {} } = drafts;
    const query = `?draft=${++imported}`;
    /** @type {(name: string) => string} */
    const urlOf = (name) => pathToFileURL(native(name)).href;
    const texts = Object.entries(files).map(([name, text]) => [urlOf(name) + query, text]);
    const borrowedFrom = Object.entries(borrowed).map(([name, directory]) => [
        name,
        urlOf(path.posix.join(directory, "index.js")),
    ]);
    tracker.quietly(() =>
        register({
            texts: Object.fromEntries(texts),
            borrowedFrom: Object.fromEntries(borrowedFrom),
            query,
        }),
    );
    if (tracker.isWatching()) tracker.forbidCaching("it is a draft that is not on disk");
    const namespace = await importUrl(pathToFileURL(file).href + query);
    if (!Module.registerHooks) tracker.quietly(() => noteImports(file, drafts));
    return namespace;
}

module.exports = { importDraft };
