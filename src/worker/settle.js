// Waits for asynchronous code, and fails where ESLint's own command would crash or fall silent.
"use strict";

const { setImmediate } = require("timers");
const { UnusableExport } = require("./failure.js");

/**
 * @template T
 * @param {() => T | Promise<T>} action
 * @returns {Promise<T>}
 */
async function settle(action) {
    /** @type {(error: unknown) => void} */
    let fail = () => {};
    // Node has nothing left to wait for, so nothing can settle the promise any more.
    const giveUp = () => fail(new UnusableExport("unsettled"));
    /** @type {Promise<T>} */
    const outcome = new Promise((resolve, reject) => {
        fail = reject;
        // A rejection that nothing handles comes to light only at the next turn of the loop.
        Promise.resolve()
            .then(action)
            .then(
                (value) => setImmediate(resolve, value),
                (error) => setImmediate(reject, error),
            );
    });
    process.on("beforeExit", giveUp).on("uncaughtException", fail).on("unhandledRejection", fail);
    try {
        return await outcome;
    } finally {
        process
            .off("beforeExit", giveUp)
            .off("uncaughtException", fail)
            .off("unhandledRejection", fail);
    }
}

module.exports = { settle };
