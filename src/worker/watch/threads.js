// Other threads and native addons cannot be watched. Plugins start threads and load addons before
// they need them, which changes no answer. So only listening to a thread, or calling an addon,
// keeps a job out of the cache.
"use strict";

const path = require("path");
const tracker = require("./tracker.js");
const { portable } = require("../paths.js");
const { isNxSettingUp } = require("./nx.js");
const { spyOn, spyOnMember, wrap } = require("./spy.js");
const { withoutProxies } = require("./process.js");

const noteThreadUse = () => tracker.forbidCaching("it waits for another thread");

function noteAddonCall() {
    if (!isNxSettingUp()) tracker.forbidCaching("it calls a native addon");
}

/** @param {any} threads the module worker_threads */
function watchThreads(threads) {
    const { Worker, MessagePort } = threads;
    wrap(Worker.prototype, "emit", (call, [event], worker) => {
        if (["message", "error", "exit"].includes(event) && worker.listenerCount(event))
            noteThreadUse();
        return call();
    });
    for (const name of ["stdout", "stderr"])
        spyOnMember(Worker.prototype, name, noteThreadUse, noteThreadUse);
    // Which thread a port leads to cannot be seen, so any port counts once there is a thread.
    let [hasThread, hasListener] = [false, false];
    for (const name of ["on", "once", "addListener", "addEventListener"])
        spyOn(MessagePort.prototype, name, (event) => {
            if (event !== "message") return;
            hasListener ||= tracker.isWatching();
            if (hasThread) noteThreadUse();
        });
    wrap(threads, "Worker", (call, args) => {
        hasThread = true;
        if (hasListener) noteThreadUse();
        if (args[1]?.workerData)
            args[1] = { ...args[1], workerData: withoutProxies(args[1].workerData) };
        return tracker.quietly(call);
    });
}

/**
 * Configs for eslint-plugin-import and its like construct a native resolver. That does nothing until
 * one of its methods is called.
 * @param {any} native a function of an addon's
 * @returns {boolean} whether it is their class, and their methods are now watched
 */
const isIdleClass = (native) =>
    native.name === "ResolverFactory" &&
    Object.getOwnPropertyNames(native.prototype).every(
        (name) => name === "constructor" || spyOn(native.prototype, name, noteAddonCall),
    );

/**
 * @param {any} native a function of an addon's
 * @returns {Function} one that does the same, and says so
 */
function watchedFunction(native) {
    const isIdle = isIdleClass(native);
    /** @type {(this: unknown, ...args: unknown[]) => unknown} */
    const watched = function (...args) {
        if (!isIdle) noteAddonCall();
        if (!new.target) return Reflect.apply(native, this, args);
        return Reflect.construct(native, args, new.target === watched ? native : new.target);
    };
    return Object.assign(watched, { prototype: native.prototype });
}

/**
 * An addon's properties are often read-only, so it is a copy that gets watched.
 * @param {any} native an addon's exports, or something in them
 * @param {Map<unknown, unknown>} copies
 * @returns {unknown}
 */
function watchedCopy(native, copies) {
    const isFunction = typeof native === "function";
    if (!isFunction && native?.constructor !== Object) return native;
    if (copies.has(native)) return copies.get(native);
    const copy = isFunction ? watchedFunction(native) : {};
    copies.set(native, copy);
    for (const key of Reflect.ownKeys(native)) {
        const member = Reflect.getOwnPropertyDescriptor(native, key) ?? {};
        if (isFunction && key === "prototype") continue;
        if (member.get) {
            member.get = () => {
                noteAddonCall();
                return native[key];
            };
        } else if ("value" in member) {
            member.value = watchedCopy(member.value, copies);
        }
        Reflect.defineProperty(copy, key, member);
    }
    return copy;
}

/** Puts the hook in place. */
function watchAddons() {
    wrap(process, "dlopen", (call, [module, file]) => {
        const real = path.resolve(file).replace(/^\\\\\?\\(?=\w:)/u, "");
        tracker.record(tracker.fact("read", portable(real)));
        call();
        module.exports = watchedCopy(module.exports, new Map());
    });
}

module.exports = { watchAddons, watchThreads };
