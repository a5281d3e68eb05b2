// Takes over from boot.js: sets the process up as the C side asks, then serves its jobs.
"use strict";

/** @type {any} */
const Module = require("module");
const { hideOurStart, poseAsEslint } = require("./as-eslint.js");
const { native } = require("./paths.js");

/**
 * @typedef {object} Setup
 * @property {string} plugAndPlay the project's .pnp.cjs, or ""
 * @property {string[]} preloads what NODE_OPTIONS asks Node to require, left for us to watch
 * @property {boolean} hasUnseenPreloads whether code ran before ours did
 * @property {string} otherEslint the directory of the ESLint that replaces the project's, or ""
 */

/**
 * @param {number} channel
 * @param {() => string[]} receive waits for the next message
 */
function serve(channel, receive) {
    // `start` in src/node/worker.c sends these three messages.
    const [plugAndPlay, eslint, replaces, codeCache] = receive().map(
        (file) => file && native(file),
    );
    const [variables, preloads] = [receive(), receive()];
    const hasUnseenPreloads = Object.keys(Module._cache).some((file) => file !== plugAndPlay);
    // Node 22.10 is the first that can be told to save the code, since it is not left to exit.
    if (codeCache && Module.flushCompileCache) Module.enableCompileCache(codeCache);
    hideOurStart(variables);
    poseAsEslint(eslint, plugAndPlay);
    // The other scripts keep references to Node's functions, so they load after Yarn has patched those.
    require("./answer.js").answerJobs(channel, receive, {
        plugAndPlay,
        preloads,
        hasUnseenPreloads,
        otherEslint: replaces && eslint,
    });
}

module.exports = { serve };
