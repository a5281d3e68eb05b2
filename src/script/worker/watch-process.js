// Records what is read from, and done to, the process: its environment, directory and globals.
"use strict";

/** @type {any} */
const Module = require("module");
const ledger = require("./ledger.js");

// Node asks for these on each `require`, and they change nothing that a module sees.
const NODES_OWN = ["WATCH_REPORT_DEPENDENCIES", "NODE_V8_COVERAGE"];

/** @param {string} text a mark for the innermost module on the stack */
function markReader(text) {
    const reader = ledger.isWatching() && ledger.callers().find((file) => file[0] === "/");
    if (reader) ledger.accountOf(reader).marks.add(text);
}

/** @param {string | symbol} name */
function noteRead(name) {
    if (typeof name !== "string" || !ledger.isWatching() || NODES_OWN.includes(name)) return;
    const files = ledger.callers();
    ledger.record(ledger.fact("variable", name), files);
    if (files[0]?.startsWith("/")) ledger.accountOf(files[0]).marks.add(`variable:${name}`);
}

/** @param {string | symbol} name */
function notePresence(name) {
    if (typeof name === "string") ledger.record(ledger.fact("defined", name));
}

/**
 * The `debug` package lists the whole environment to pick out DEBUG_*. Nearly every plugin loads
 * it, so it is shown only those names, and other variables cannot matter to it.
 * @param {NodeJS.ProcessEnv} env
 * @returns {string[]}
 */
function listNames(env) {
    const files = ledger.callers();
    const prefix = /\/debug\/(?:src\/)?node\.js$/u.test(files[0]) ? "debug_" : "";
    ledger.record(ledger.fact("names", prefix), files);
    return Object.keys(env).filter((name) => name.toLowerCase().startsWith(prefix));
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @param {string | symbol} name
 * @param {unknown} value undefined to delete
 * @returns {boolean}
 */
function write(env, name, value) {
    if (Reflect.get(env, name) !== value) ledger.mark("changes-process");
    return value === undefined ? Reflect.deleteProperty(env, name) : Reflect.set(env, name, value);
}

/** Puts the hooks in place. */
function watchProcess() {
    process.env = new Proxy(process.env, {
        get: (env, name) => (noteRead(name), Reflect.get(env, name)),
        has: (env, name) => (notePresence(name), Reflect.has(env, name)),
        set: (env, name, value) => write(env, name, String(value)),
        deleteProperty: (env, name) => write(env, name, undefined),
        defineProperty: (env, name, { value }) => write(env, name, String(value)),
        ownKeys: listNames,
        // Listing the names asks for every descriptor, which is not yet reading the values.
        getOwnPropertyDescriptor(env, name) {
            notePresence(name);
            if (!Object.hasOwn(env, name)) return undefined;
            const get = () => Reflect.get(process.env, name);
            return { get, enumerable: true, configurable: true };
        },
    });
    ledger.spyOn(process, "cwd", () => {
        ledger.record(ledger.fact("directory"));
        markReader("reads-directory");
    });
    process.argv = new Proxy(process.argv, {
        get: (argv, key) => (markReader("reads-arguments"), Reflect.get(argv, key)),
    });
    ledger.spyOn(process, "chdir", () => {
        ledger.mark("changes-process");
        ledger.mark("untracked:it changes the working directory");
    });
}

/** @returns {unknown[]} what one module can change for all others; compare two with `differ` */
function sharedState() {
    const hooks = [Module._load, Module.prototype.require, Module.prototype._compile];
    const globals = Object.keys(globalThis).flatMap((name) => [
        name,
        Reflect.getOwnPropertyDescriptor(globalThis, name)?.value,
    ]);
    return [...resolverState(), ...hooks, ...Object.values(Module._extensions), ...globals];
}

/** @returns {unknown[]} what decides where packages are found */
const resolverState = () => [
    Module._resolveFilename,
    Module._findPath,
    Module._nodeModulePaths,
    Module._resolveLookupPaths,
    Module.globalPaths,
];

/**
 * @param {unknown[]} a
 * @param {unknown[]} b
 * @returns {boolean}
 */
const differ = (a, b) => a.length !== b.length || a.some((item, i) => !Object.is(item, b[i]));

module.exports = { differ, resolverState, sharedState, watchProcess };
