// Many plugins require ESLint only to extend its classes, or for its list of rules. The linter is a
// fifth of their loading time, so ESLint's entry points get stand-ins that load it on first use.
"use strict";

const ENTRY_POINT = /[\\/]node_modules[\\/]eslint[\\/]lib[\\/](?:unsupported-)?api\.js$/u;
const HEAVY_PART = /^\.\/(?:cli-engine|eslint|linter|rule-tester|source-code)(?:\/|$)/u;

/** @type {(() => unknown)[]} */
const postponed = [];

/**
 * @param {() => any} real
 * @param {object} shape what `typeof` and `new` are to see
 * @param {(key: string | symbol) => unknown} [early] answers for properties, before `real` has run
 * @returns {any}
 */
function lazyProxy(real, shape, early) {
    /** @type {ProxyHandler<object>} */
    const forward = {
        get(_, key, self) {
            if (key === Symbol.hasInstance && self === proxy)
                return (/** @type {unknown} */ value) => value instanceof real();
            return early?.(key) ?? Reflect.get(real(), key, self);
        },
        set: (_, key, value, self) =>
            Reflect.set(real(), key, value, self === proxy ? real() : self),
        has: (_, key) => key in real(),
        apply: (_, self, args) => Reflect.apply(real(), self, args),
        construct: (_, args, newTarget) =>
            Reflect.construct(real(), args, newTarget === proxy ? real() : newTarget),
        defineProperty: (_, key, descriptor) => Reflect.defineProperty(real(), key, descriptor),
        deleteProperty: (_, key) => Reflect.deleteProperty(real(), key),
        // The real prototype stays in the chain of a subclass's instances.
        getPrototypeOf() {
            if (typeof shape === "function") return Reflect.getPrototypeOf(real());
            return real();
        },
        ownKeys: () => Reflect.ownKeys(real()),
        getOwnPropertyDescriptor(_, key) {
            const descriptor = Reflect.getOwnPropertyDescriptor(real(), key);
            return descriptor && { ...descriptor, configurable: true };
        },
    };
    const proxy = new Proxy(shape, forward);
    return proxy;
}

/**
 * @param {() => any} real a class or function
 * @param {(key: string) => unknown} [member]
 * @returns {any} something that can be extended without being loaded
 */
function lazyClass(real, member) {
    const prototype = lazyProxy(() => real().prototype, {});
    const shape = function () {}.bind(null);
    return lazyProxy(real, shape, (key) => {
        if (key === "prototype") return prototype;
        return member?.(String(key));
    });
}

/**
 * @param {string} request
 * @param {any} parent
 * @param {() => any} load
 * @returns {unknown} a stand-in for the module, or undefined if it is to be loaded as usual
 */
function postpone(request, parent, load) {
    if (!HEAVY_PART.test(request) || !ENTRY_POINT.test(parent?.filename) || parent.loaded)
        return undefined;
    postponed.push(load);
    // While the entry point loads, it only picks classes and functions out of these modules.
    return lazyClass(load, (key) => {
        if (parent.loaded) return undefined;
        return lazyClass(() => load()[key]);
    });
}

/** Loads all that was postponed, for code that looks for the linter in `require.cache`. */
function loadPostponed() {
    for (const load of postponed.splice(0)) load();
}

module.exports = { loadPostponed, postpone };
