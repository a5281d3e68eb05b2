// Ways to learn that a function was called or a property read, without changing what they give.
"use strict";

/**
 * @param {Function} original
 * @param {(call: () => any, args: any[], self: any) => unknown} around runs in its place
 * @returns {any} a function with all the properties of the original
 */
function wrapped(original, around) {
    /** @type {Function} */
    const proxy = new Proxy(original, {
        apply: (target, self, args) => around(() => Reflect.apply(target, self, args), args, self),
        construct(target, args, newTarget) {
            const realTarget = newTarget === proxy ? target : newTarget;
            return Object(around(() => Reflect.construct(target, args, realTarget), args, null));
        },
    });
    return proxy;
}

/**
 * @param {any} owner
 * @param {string} name a function of the owner's; nothing is done if it has none
 * @param {(call: () => any, args: any[], self: any) => unknown} around
 * @returns {boolean} false if the function cannot be replaced
 */
function wrap(owner, name, around) {
    const original = owner?.[name];
    return typeof original !== "function" || Reflect.set(owner, name, wrapped(original, around));
}

/**
 * @param {any} owner
 * @param {string} name
 * @param {(...args: any[]) => void} before is called ahead of the function
 * @returns {boolean} false if the function cannot be replaced
 */
function spyOn(owner, name, before) {
    return wrap(owner, name, (call, args) => {
        before(...args);
        return call();
    });
}

/**
 * Watches a property of any kind, without running its getter.
 * @param {any} owner
 * @param {string} name
 * @param {() => void} onCall for a function
 * @param {() => void} onRead for any other value
 */
function spyOnMember(owner, name, onCall, onRead) {
    const descriptor = Reflect.getOwnPropertyDescriptor(owner, name) ?? {};
    if (typeof descriptor.value === "function") {
        spyOn(owner, name, onCall);
        return;
    }
    let { get, value } = descriptor;
    /** @type {PropertyDescriptor} */
    const watched = {
        get() {
            const result = get ? get.call(this) : value;
            // Many of Node's getters put their result in their own place.
            Reflect.defineProperty(owner, name, watched);
            if (typeof result !== "function") onRead();
            if (typeof result !== "function" || !get) return result;
            get = undefined;
            value = wrapped(result, (call) => {
                onCall();
                return call();
            });
            return value;
        },
        set(replacement) {
            get = undefined;
            value = replacement;
            descriptor.set?.call(this, replacement);
        },
    };
    Reflect.defineProperty(owner, name, watched);
}

module.exports = { spyOn, spyOnMember, wrap };
