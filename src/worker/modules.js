// Loads the project's modules on a job's behalf, and shows which of them loaded which.
"use strict";

const { statSync } = require("fs");
/** @type {any} */
const Module = require("module");
const path = require("path");
const { pathToFileURL } = require("url");
const { namespaceAt } = require("./internals.js");
const tracker = require("./watch/tracker.js");
const { IMPORTER } = require("./paths.js");

/**
 * @typedef {object} GraphNode
 * @property {string} file
 * @property {any} exports `module.exports` or the namespace; undefined if the module never ran
 * @property {GraphNode[]} imports
 * @property {GraphNode[]} importers
 * @property {Map<string, GraphNode>} requests by the text of each of its imports and requires
 */

/** @type {((url: string) => Promise<any>) | undefined} */
let dynamicImport;

/**
 * @param {string} directory
 * @returns {any} a module to require from; some configs read `module.parent`
 */
function moduleIn(directory) {
    const module = new Module(path.join(directory, "__placeholder__.js"));
    return Object.assign(module, {
        filename: module.id,
        paths: Module._nodeModulePaths(directory),
    });
}

/**
 * @param {string} directory
 * @param {string} request
 * @returns {any}
 */
const requireFrom = (directory, request) => moduleIn(directory).require(request);

/** @type {(directory: string, request: string) => string} */
const resolveFrom = (directory, request) => Module._resolveFilename(request, moduleIn(directory));

/** @type {(file: string) => any} */
const requireFile = (file) => requireFrom(path.dirname(file), file);

/**
 * The worker's scripts are compiled from text, and only a real module may use `import()`.
 * @param {string} url
 * @returns {Promise<any>}
 */
function importUrl(url) {
    if (!dynamicImport) {
        const module = new Module("");
        module._compile("module.exports = (url) => import(url);", IMPORTER);
        dynamicImport = /** @type {(url: string) => Promise<any>} */ (module.exports);
    }
    return dynamicImport(url);
}

/**
 * ESLint adds the file's time to its URL, so a config runs anew even if another has imported it.
 * @param {string} file an ES or CommonJS module
 * @returns {Promise<any>} its namespace
 */
function importModule(file) {
    const url = pathToFileURL(file);
    url.searchParams.append("mtime", String(statSync(file).mtime.getTime()));
    // Node may remember this import from another job, and then it shows nothing of it.
    if (tracker.isWatching()) tracker.depend(tracker.current(), file);
    return importUrl(url.href);
}

/** @returns {GraphNode[]} the modules that the running job has reached, dependencies first */
function moduleGraph() {
    /** @type {Map<import("./watch/tracker.js").Trace, GraphNode>} */
    const nodes = new Map();
    for (const trace of tracker.reachableFrom(tracker.current())) {
        const { file, module, url } = trace;
        const exports = module ? module.exports : url && namespaceAt(url);
        if (file)
            nodes.set(trace, { file, exports, imports: [], importers: [], requests: new Map() });
    }
    for (const [trace, node] of nodes) {
        for (const required of trace.required) {
            const other = nodes.get(required);
            if (!other || other === node) continue;
            node.imports.push(other);
            other.importers.push(node);
        }
        for (const [request, found] of trace.resolved ?? []) {
            const other = nodes.get(found);
            if (other) node.requests.set(request, other);
        }
    }
    return [...nodes.values()];
}

module.exports = {
    importModule,
    importUrl,
    moduleGraph,
    moduleIn,
    requireFile,
    requireFrom,
    resolveFrom,
};
