// Records every `require`: what was looked up, from where, and what was found.
"use strict";

const { readFileSync } = require("fs");
/** @type {any} Node has no public hooks for `require` before version 22. */
const Module = require("module");
const path = require("path");
const tracker = require("./tracker.js");
const { postpone } = require("./lazy-eslint.js");
const { portable } = require("../paths.js");
const { quickResolve, startShortcuts } = require("./quick-resolve.js");
const { patchToSkip } = require("./rushstack.js");
const { spyOn } = require("./spy.js");
const { watchBuiltin } = require("./builtins.js");
const { differ } = require("./process.js");

const { _resolveFilename: plainResolve, _nodeModulePaths: nodeModulePaths } = Module;
/** @type {string[]} */
const GLOBAL_FOLDERS = [...Module.globalPaths];
const EXTENSIONS = [".js", ".json", ".node"];
const IS_RELATIVE = path.sep === "/" ? /^\.\.?(?:\/|$)/u : /^\.\.?(?:[\\/]|$)/u;

/** @type {{ request: string, parent: unknown, file: string } | null} */
let justResolved = null;
/** @type {Map<string, { file: string, lookups: Set<string> }>} by directory and request */
const resolved = new Map();
/** @type {Set<string> | null} while `link` resolves a request, this collects the facts about it */
let lookups = null;
/** @type {Map<string, string[]>} by directory */
const usualFolders = new Map();

/**
 * @param {string} request
 * @param {any} parent there is none when an ES module imports CommonJS
 * @returns {string} where the lookup starts
 */
function startOf(request, parent) {
    if (parent?.filename) return path.dirname(parent.filename);
    if (path.isAbsolute(request)) return path.dirname(request);
    return path.resolve(".");
}

/**
 * @param {any} parent
 * @returns {import("./tracker.js").Trace[]} the running module, and the one whose `require` it is
 */
function requirers(parent) {
    if (!parent?.filename) return [tracker.current()];
    return [tracker.current(), tracker.traceOf(parent.filename)];
}

/**
 * Code can change `module.paths` and NODE_PATH, or make up a parent.
 * @param {string} request a package's
 * @param {any} parent
 * @returns {string[] | null} the folders that Node will search, unless they are the usual ones
 */
function unusualFolders(request, parent) {
    const directory = startOf(request, parent);
    if (!usualFolders.has(directory))
        usualFolders.set(directory, [...nodeModulePaths(directory), ...GLOBAL_FOLDERS]);
    const folders = Module._resolveLookupPaths(request, parent) ?? [];
    if (differ(folders, usualFolders.get(directory) ?? [])) return folders;
    return null;
}

/** @type {(files: string[]) => string[]} */
const portableAll = (files) => files.map((file) => portable(path.resolve(file)));

/**
 * @param {string} request
 * @param {string} directory
 * @returns {string[]} facts for the paths that Node tries only because code added an extension
 */
function addedExtensionFacts(request, directory) {
    const added = Object.keys(Module._extensions).filter((name) => !EXTENSIONS.includes(name));
    if (added.length === 0 || !(IS_RELATIVE.test(request) || path.isAbsolute(request))) return [];
    const [base] = portableAll([path.resolve(directory, request)]);
    return added.flatMap((ext) =>
        [base, `${base}/index`].map((stem) => tracker.fact("probe", stem + ext)),
    );
}

/**
 * @param {string} request
 * @param {any} parent
 * @param {boolean} [isMain]
 * @param {{ paths?: string[] }} [options]
 * @returns {string}
 */
function resolve(request, parent, isMain, options) {
    if (justResolved?.request === request && justResolved.parent === parent) {
        const { file } = justResolved;
        justResolved = null;
        return file;
    }
    const find = () => plainResolve.call(Module, request, parent, isMain, options);
    if (!tracker.isWatching() || Module.isBuiltin(request)) return find();
    const directory = startOf(request, parent);
    const isPath = IS_RELATIVE.test(request) || path.isAbsolute(request);
    const starts = Array.isArray(options?.paths) ? options.paths : null;
    let folders = null;
    if (!isPath && !starts) folders = unusualFolders(request, parent);
    const isOrdinary = !starts && !folders && !Object(options).conditions;
    let file = "";
    try {
        if (isOrdinary) file = tracker.quietly(() => quickResolve(request, parent, find));
        else file = tracker.quietly(find);
        return file;
    } finally {
        const facts = addedExtensionFacts(request, directory);
        const fields = [portable(directory), isPath ? portable(request) : request, portable(file)];
        const places = portableAll(starts ?? folders ?? []);
        facts.push(tracker.fact(folders ? "lookup in" : "lookup", ...fields, ...places));
        for (const seen of facts)
            if (lookups) lookups.add(seen);
            else for (const trace of requirers(parent)) trace.facts.add(seen);
    }
}

/**
 * Node skips resolution for a request it has met before, so the answer is kept here too.
 * @param {string} request
 * @param {any} parent
 */
function link(request, parent) {
    const key = `${startOf(request, parent)}\0${request}`;
    let known = resolved.get(key);
    if (!known) {
        lookups = new Set();
        known = { file: "", lookups };
        try {
            known.file = Module._resolveFilename(request, parent, false);
            resolved.set(key, known);
        } catch {
            // The caller's own attempt throws this again.
        } finally {
            lookups = null;
        }
    }
    for (const trace of requirers(parent)) {
        for (const seen of known.lookups) trace.facts.add(seen);
        if (path.isAbsolute(known.file)) tracker.depend(trace, known.file, request);
    }
    if (parent?.filename && path.isAbsolute(known.file))
        tracker.noteResolved(tracker.traceOf(parent.filename), request, known.file);
    if (known.file) justResolved = { request, parent, file: known.file };
}

/** Node's own calls of this go unrecorded, but some packages call it too. */
function watchFindPath() {
    spyOn(Module, "_findPath", (request, folders) => {
        if (!tracker.isWatching()) return;
        const places = portableAll(folders ?? []);
        tracker.record(
            tracker.fact("search in", places[0] ?? "", portable(request), "", ...places),
        );
    });
    startShortcuts();
}

/** Puts the hooks in place. Those that configs add later go around them. */
function watchModules() {
    const { _load: load } = Module;
    const { load: loadFile, _compile: compile } = Module.prototype;
    Module._resolveFilename = resolve;
    watchFindPath();

    /** @type {(this: unknown, request: string, parent: any, ...rest: unknown[]) => unknown} */
    Module._load = function (request, parent, ...rest) {
        if (Module.isBuiltin(request))
            return watchBuiltin(request, load.call(this, request, parent, ...rest));
        const loadNow = () => {
            if (tracker.isWatching()) link(request, parent);
            try {
                return load.call(this, request, parent, ...rest);
            } finally {
                justResolved = null;
            }
        };
        return postpone(request, parent, loadNow) ?? loadNow();
    };

    /** @type {(this: any, file: string) => void} */
    Module.prototype.load = function (file) {
        const trace = tracker.traceOf(file);
        trace.module = this;
        justResolved = null;
        const patch = patchToSkip(this, file);
        if (patch) {
            trace.marks.add(`patch:${patch}`);
            Object.assign(this, { filename: file, loaded: true });
            return;
        }
        tracker.within(trace, () => loadFile.call(this, file));
    };

    /** @type {(this: any, text: string, file: string, ...rest: unknown[]) => unknown} */
    Module.prototype._compile = function (text, file, ...rest) {
        // Read as UTF-8, a UTF-16 file starts with two invalid bytes or has a zero in its first two.
        if (!text.startsWith("\uFFFD\uFFFD") && text[0] !== "\0" && text[1] !== "\0")
            return compile.call(this, text, file, ...rest);
        const bytes = readFileSync(file);
        if (bytes[0] === 0xfe || bytes[0] === 0) bytes.swap16();
        tracker.traceOf(file).marks.add("utf16");
        return compile.call(this, bytes.toString("utf16le"), file, ...rest);
    };
}

module.exports = { GLOBAL_FOLDERS, plainResolve, watchModules };
