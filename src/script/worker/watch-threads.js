// Nothing can watch another thread or native code. Starting the one or loading the other changes no
// answer, though, and plugins do both ahead of need. It is hearing from them that cannot be cached.
"use strict";

const path = require("path");
const ledger = require("./ledger.js");
const { portable } = require("./paths.js");
const { spyOn, spyOnMember, wrap, wrapped } = require("./spy.js");
const { withoutProxies } = require("./watch-process.js");

const heard = () => ledger.refuse("it waits for another thread");
const called = () => ledger.refuse("it calls a native addon");

/** @param {any} threads the module worker_threads */
function watchThreads(threads) {
    const { Worker, MessagePort } = threads;
    wrap(Worker.prototype, "emit", (call, [event], worker) => {
        if (["message", "error", "exit"].includes(event) && worker.listenerCount(event)) heard();
        return call();
    });
    for (const name of ["stdout", "stderr"]) spyOnMember(Worker.prototype, name, heard, heard);
    for (const name of ["on", "once", "addListener", "addEventListener"])
        spyOn(MessagePort.prototype, name, () => ledger.isNodeReading() || heard());
    wrap(threads, "Worker", (call, args) => {
        if (args[1]?.workerData)
            args[1] = { ...args[1], workerData: withoutProxies(args[1].workerData) };
        return ledger.quietly(call);
    });
}

/**
 * @param {any} owner an addon's exports, or something in them
 * @param {Set<unknown>} seen
 * @returns {boolean} whether every way into native code is now watched
 */
function guardNative(owner, seen) {
    if (Object(owner) !== owner || seen.has(owner) || ArrayBuffer.isView(owner)) return true;
    seen.add(owner);
    return Object.entries(Object.getOwnPropertyDescriptors(owner)).every(([name, member]) => {
        if (name === "constructor") return true;
        if (member.get) spyOnMember(owner, name, called, called);
        if (member.get) return Boolean(member.configurable);
        if (!guardNative(member.value, seen)) return false;
        // The resolvers that import plugins have configs make only store their options.
        return name === "ResolverFactory" || spyOn(owner, name, called);
    });
}

/** Puts the hook in place. */
function watchAddons() {
    wrap(process, "dlopen", (call, [module, file]) => {
        const real = path.resolve(file).replace(/^\\\\\?\\(?=\w:)/u, "");
        ledger.record(ledger.fact("read", portable(real)));
        call();
        const { exports } = module;
        if (!guardNative(exports, new Set()))
            ledger.refuse("it loads a native addon that cannot be watched");
        if (typeof exports === "function")
            module.exports = wrapped(exports, (run) => (called(), run()));
    });
}

module.exports = { watchAddons, watchThreads };
