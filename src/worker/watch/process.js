// Records what is read from, and done to, the process: its environment, directory and globals.
"use strict";

const { readFileSync } = require("fs");
/** @type {any} */
const Module = require("module");
const { inspect } = require("util");
const tracker = require("./tracker.js");
const { fileNamed } = require("../paths.js");
const { spyOn, spyOnMember, wrap } = require("./spy.js");

// Node asks for these on each `require`, and they change nothing that a module sees.
const NODES_OWN = ["WATCH_REPORT_DEPENDENCIES", "NODE_V8_COVERAGE"];

// As in `Object.keys(process.env).filter(key => { return /^debug_/i.test(key); })`, or minified.
const DEBUG_LISTING = /^keys\(process\.env\)\.filter\([^/;]*\/\^debug_\/i\.test\(\w+\);?\s*\}?\)/u;

// These turn from a getter into a value when they are first read, which is no change.
const LAZY_GLOBALS = new Set(
    Object.keys(globalThis).filter(
        (name) => Reflect.getOwnPropertyDescriptor(globalThis, name)?.get,
    ),
);

const environment = watchedEnvironment(process.env);

/** @param {string} text a mark for the innermost module on the stack */
function markReader(text) {
    const reader = tracker.isWatching() && tracker.callers()[0];
    if (reader) tracker.traceOf(reader).marks.add(text);
}

/** @param {string | symbol} name */
function noteRead(name) {
    if (typeof name !== "string" || !tracker.isWatching() || NODES_OWN.includes(name)) return;
    const files = tracker.callers();
    tracker.record(tracker.fact("variable", name), files);
    if (files[0]) tracker.traceOf(files[0]).marks.add(`variable:${name}`);
}

/** @param {string | symbol} name */
function notePresence(name) {
    if (typeof name === "string") tracker.record(tracker.fact("defined", name));
}

/** @returns {boolean} whether the names are being listed by the `debug` package, or a bundled copy */
function isDebugListing() {
    const [site] = tracker.callSites(10);
    const file = fileNamed(site?.getFileName() ?? "");
    if (/[\\/]debug[\\/](?:src[\\/])?node\.js$/u.test(file)) return true;
    try {
        const text = tracker.quietly(() => readFileSync(file, "utf8"));
        const at = Object(site).getPosition();
        return DEBUG_LISTING.test(text.slice(at, at + 200));
    } catch {
        return false;
    }
}

/**
 * Nearly every plugin loads `debug`, which lists the whole environment to pick out DEBUG_*. It is
 * shown only those names, so that other variables cannot matter to it.
 * @param {NodeJS.ProcessEnv} env
 * @returns {string[]}
 */
function listNames(env) {
    const prefix = tracker.isWatching() && isDebugListing() ? "debug_" : "";
    tracker.record(tracker.fact("names", prefix));
    return Object.keys(env).filter((name) => name.toLowerCase().startsWith(prefix));
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @param {string | symbol} name
 * @param {unknown} value undefined to delete
 * @returns {boolean}
 */
function write(env, name, value) {
    if (Reflect.get(env, name) !== value) tracker.mark("changes-process");
    if (value === undefined) return Reflect.deleteProperty(env, name);
    return Reflect.set(env, name, value);
}

/**
 * @param {NodeJS.ProcessEnv} env
 * @returns {NodeJS.ProcessEnv}
 */
function watchedEnvironment(env) {
    /** @type {(name: string | symbol) => unknown} */
    const read = (name) => {
        noteRead(name);
        return Reflect.get(env, name);
    };
    // util.inspect skips a proxy's traps and looks at its target, which is this object.
    const shown = { [inspect.custom]: () => ({ ...process.env }) };
    return new Proxy(shown, {
        get: (_, name) => read(name),
        has(_, name) {
            notePresence(name);
            return Reflect.has(env, name);
        },
        set: (_, name, value) => write(env, name, String(value)),
        deleteProperty: (_, name) => write(env, name, undefined),
        defineProperty: (_, name, { value }) => write(env, name, String(value)),
        getPrototypeOf: () => Reflect.getPrototypeOf(env),
        ownKeys: () => listNames(env),
        // Listing the names asks for every descriptor, which is not yet reading the values.
        getOwnPropertyDescriptor(_, name) {
            notePresence(name);
            if (!Object.hasOwn(env, name)) return undefined;
            return { get: () => read(name), enumerable: true, configurable: true };
        },
    });
}

/**
 * V8 refuses to clone a proxy, though it clones the real process.env.
 * @param {any} value
 * @param {Map<unknown, unknown>} [copies]
 * @returns {any} the value, or a copy if it holds our process.env
 */
function withoutProxies(value, copies = new Map()) {
    if (value === environment) return { ...value };
    if (copies.has(value)) return copies.get(value);
    const isPlain = Array.isArray(value) || value?.constructor === Object;
    if (!isPlain) return value;
    copies.set(value, value);
    for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
        const copy = withoutProxies(member.value, copies);
        if (Object.is(copy, member.value)) continue;
        const own = copies.get(value);
        copies.set(value, Object.assign(Array.isArray(value) ? [] : {}, own, { [key]: copy }));
    }
    return copies.get(value);
}

/**
 * @param {any} owner
 * @param {string} name a function that clones its first argument
 */
function allowCloning(owner, name) {
    wrap(owner, name, (call, args) => {
        try {
            return call();
        } catch (error) {
            const plain = withoutProxies(args[0]);
            if (Object.is(plain, args[0])) throw error;
            args[0] = plain;
            return call();
        }
    });
}

/** @param {unknown} v8 the module */
const watchSerializer = (v8) => allowCloning(v8, "serialize");

/** Puts the hooks in place. */
function watchProcess() {
    process.env = environment;
    allowCloning(globalThis, "structuredClone");
    spyOn(process, "cwd", () => {
        tracker.record(tracker.fact("directory"));
        markReader("reads-directory");
    });
    const readsArguments = () => markReader("reads-arguments");
    spyOnMember(process, "argv", readsArguments, readsArguments);
    spyOn(process, "chdir", () => {
        tracker.mark("changes-process");
        tracker.forbidCaching("it changes the working directory");
    });
}

/** @returns {unknown[]} what one module can change for all others; compare two with `differ` */
function sharedState() {
    const hooks = [Module._load, Module.prototype.require, Module.prototype._compile, process.env];
    const globals = Object.keys(globalThis)
        .filter((name) => !LAZY_GLOBALS.has(name))
        .flatMap((name) => [name, Reflect.getOwnPropertyDescriptor(globalThis, name)?.value]);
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

module.exports = {
    differ,
    resolverState,
    sharedState,
    watchProcess,
    watchSerializer,
    withoutProxies,
};
