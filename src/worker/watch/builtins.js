// Notices the use of every built-in that watch/builtins-table.js does not call pure or tracked.
"use strict";

const { existsSync, readFileSync } = require("fs");
const { isBuiltin } = require("module");
const { GLOBALS, MODULES, classify, globalAt } = require("./builtins-table.js");
const { postponeWebSocket } = require("../internals.js");
const tracker = require("./tracker.js");
const { isNxSettingUp } = require("./nx.js");
const { endShortcuts } = require("./quick-resolve.js");
const { spyOn, spyOnMember } = require("./spy.js");
const { watchPromises } = require("./files.js");
const { watchSerializer } = require("./process.js");
const { watchThreads } = require("./threads.js");

/**
 * Packages read the clock to time themselves, draw random numbers for private keys, count cores and
 * keep caches. Only in the user's own files is any of that likely to reach a config.
 */
const IN_OWN_CODE = {
    clock: "it reads the clock",
    random: "it draws random numbers",
    machine: "it asks about the machine",
    writes: "it writes files",
};
const ANYWHERE = { child: "it starts a child process", network: "it uses the network" };

const HOME = process.platform === "win32" ? ["USERPROFILE"] : ["HOME"];
const HARMLESS_BINDINGS = ["buffer", "config", "constants", "natives", "util", "uv"];

/** @type {Map<string, Map<string, string | undefined>>} by module, its watched values' categories */
const watchedValues = new Map();

/**
 * @param {string | undefined} category
 * @param {string} name
 * @returns {string}
 */
function reasonFor(category, name) {
    if (!category) return `it uses ${name}, which is not known to be pure`;
    /** @type {Record<string, string>} */
    const reasons = { ...IN_OWN_CODE, ...ANYWHERE };
    return reasons[category] ?? `it uses ${name}, which cannot be tracked`;
}

/**
 * @param {string | undefined} category
 * @param {string} name
 */
function notice(category, name) {
    if (!tracker.isWatching()) return;
    if (!["clock", "random", "machine"].includes(category ?? "")) endShortcuts();
    if (category === "child" && isNxSettingUp()) return;
    if (!Object.hasOwn(IN_OWN_CODE, category ?? "") || tracker.isOwnCodeRunning())
        tracker.forbidCaching(reasonFor(category, name));
}

/**
 * @param {string} label
 * @param {any} owner
 * @param {import("./builtins-table.js").Members} [members]
 */
function guard(label, owner, members) {
    const values = new Map();
    watchedValues.set(label, values);
    if (!owner || members?.pure === "*") return;
    for (const [key, category] of classify(owner, members)) {
        if (category === "pure" || category === "tracked") continue;
        const { value } = Reflect.getOwnPropertyDescriptor(owner, key) ?? {};
        const used = () => notice(category, label === "globalThis" ? key : `${label}.${key}`);
        // Node reads every member when it makes a built-in importable.
        spyOnMember(owner, key, used, () => tracker.isNodeReading() || used());
        if (typeof value !== "function") values.set(key, category);
    }
}

/** @type {(...names: string[]) => () => void} */
const variables =
    (...names) =>
    () =>
        names.forEach((name) => tracker.record(tracker.fact("variable", name)));

/** @type {Record<string, (exports: any) => void>} the watchers that wait for their module */
const WATCHERS = {
    fs: (fs) => watchBuiltin("fs/promises", fs.promises),
    "fs/promises": watchPromises,
    os(os) {
        spyOn(os, "homedir", variables(...HOME));
        spyOn(os, "tmpdir", variables("TMPDIR", "TMP", "TEMP"));
    },
    v8: watchSerializer,
    worker_threads: watchThreads,
};

/**
 * Built-in modules are watched when they are first asked for, since loading them all takes time.
 * @param {string} request
 * @param {unknown} exports
 * @returns {unknown} the same exports
 */
function watchBuiltin(request, exports) {
    const name = request.replace(/^node:/u, "");
    if (name.startsWith("internal/")) tracker.forbidCaching(reasonFor("outside", name));
    else if (!watchedValues.has(name))
        tracker.quietly(() => {
            guard(name, exports, MODULES[name]);
            WATCHERS[name]?.(exports);
        });
    return exports;
}

/**
 * A named import is a copy that nothing can watch, so the text has to say whether one was taken.
 * @param {string} url a built-in's
 * @param {import("./tracker.js").Trace} importer
 */
function watchImportedBuiltin(url, importer) {
    watchBuiltin(
        url,
        tracker.quietly(() => require(url)),
    );
    const name = url.slice("node:".length);
    const isOwn = !tracker.packageOf(importer.file);
    const values = [...(watchedValues.get(name) ?? [])].filter(
        ([, category]) => isOwn || !Object.hasOwn(IN_OWN_CODE, category ?? ""),
    );
    if (!importer.file || values.length === 0) return;
    // A draft of `migrate` is not on the disk, and is never cached.
    if (!tracker.quietly(() => existsSync(importer.file))) return;
    const text = tracker.quietly(() => readFileSync(importer.file, "utf8"));
    const words = new Set(text.match(/\w+/gu));
    for (const [key, category] of values)
        if (words.has(key))
            importer.marks.add(`untracked:${reasonFor(category, `${name}.${key}`)}`);
    if (name === "process" && words.has("argv")) importer.marks.add("reads-arguments");
}

/** A package may work today's date into a schema or a default, so its answer lasts for today. */
function noteToday() {
    notice("clock", "Date");
    const { start, end } = tracker.quietly(() => {
        const [local, universal] = [new Date(), new Date()];
        return {
            start: Math.max(local.setHours(0, 0, 0, 0), universal.setUTCHours(0, 0, 0, 0)),
            end: Math.min(local.setHours(24), universal.setUTCHours(24)),
        };
    });
    tracker.record(tracker.fact("period", `${start} ${end}`));
}

function watchClocks() {
    const { now } = Date;
    const MINUTE = 60000;
    /** @type {(time: unknown) => boolean} */
    const isNow = (time) => typeof time === "number" && Math.abs(now() - time) < MINUTE;
    spyOn(globalThis, "Date", (...args) => {
        if (tracker.isWatching() && (args.length === 0 || isNow(args[0]))) noteToday();
    });
    Date.prototype.constructor = Date;
    const temporal = globalAt("Temporal.Now");
    for (const name of temporal ? Object.getOwnPropertyNames(temporal) : [])
        spyOn(temporal, name, noteToday);
    const clock = () => notice("clock", "");
    for (const name of ["now", "mark", "measure", "toJSON"]) spyOn(performance, name, clock);
    spyOnMember(Object.getPrototypeOf(performance), "timeOrigin", clock, clock);
    spyOn(process.hrtime, "bigint", clock);
}

/** Node makes these streams when they are first used, and a pipe is a socket but no use of the network. */
function excuseStandardStreams() {
    for (const name of ["stdin", "stdout", "stderr"]) {
        const { get } = Reflect.getOwnPropertyDescriptor(process, name) ?? {};
        if (get) Reflect.defineProperty(process, name, { get: () => tracker.quietly(get) });
    }
}

/** Puts the hooks in place. */
function watchBuiltins() {
    postponeWebSocket();
    watchClocks();
    excuseStandardStreams();
    for (const [name, members] of Object.entries(GLOBALS)) guard(name, globalAt(name), members);
    // Code can have these without asking for them.
    for (const name of ["fs", "module", "process"]) watchBuiltin(name, require(name));
    spyOn(
        process,
        "getBuiltinModule",
        (name) => isBuiltin(name) && watchBuiltin(name, require(name)),
    );
    spyOn(process, "binding", (name) => {
        if (!HARMLESS_BINDINGS.includes(name)) notice("outside", `process.binding("${name}")`);
    });
}

module.exports = { watchBuiltin, watchBuiltins, watchImportedBuiltin };
