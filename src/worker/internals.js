// The little that is needed from inside Node, which --expose-internals lets us have. Node is free
// to change it, so each use here says what happens without it.
"use strict";

/** @type {any} */
const Module = require("module");

const { _load: load } = Module;

/**
 * @param {string} name
 * @returns {any} undefined if this Node does not have it
 */
function internal(name) {
    const id = `internal/${name}`;
    return Module.isBuiltin(id) ? load.call(Module, id) : undefined;
}

/** @type {any} */
let loader;

/** @returns {any} the loader of ES modules, or undefined */
const esLoader = () =>
    (loader ??=
        internal("modules/esm/loader")?.getOrInitializeCascadedLoader?.() ??
        internal("process/esm_loader")?.esmLoader);

/**
 * No public function gives this without running a module that has not run.
 * @param {string} url
 * @returns {unknown} the namespace of a module that has run. Without it, origins are vaguer.
 */
function namespaceAt(url) {
    const EVALUATED = 4;
    const { loadCache, moduleMap } = esLoader() ?? {};
    const jobs = loadCache ?? moduleMap;
    const module = (jobs?.get(url) ?? jobs?.get(url, "json"))?.module;
    return module?.getStatus() === EVALUATED ? module.getNamespace() : undefined;
}

/**
 * Node keeps the place of an ES module's syntax error out of its stack until it crashes.
 * @param {unknown} error gets the place, as a script's syntax error has it
 */
const revealPlace = (error) => internal("util")?.decorateErrorStack?.(error);

/** Merely looking at this global's descriptor loads all of Node's HTTP client, which takes long. */
function postponeWebSocket() {
    const UNDICI = "deps/undici/undici";
    if (
        !Module.isBuiltin(`internal/${UNDICI}`) ||
        !Object.getOwnPropertyNames(globalThis).includes("WebSocket")
    )
        return;
    Reflect.deleteProperty(globalThis, "WebSocket");
    Object.defineProperty(globalThis, "WebSocket", {
        configurable: true,
        get: () => internal(UNDICI).WebSocket,
    });
}

module.exports = { postponeWebSocket, esLoader, namespaceAt, revealPlace };
