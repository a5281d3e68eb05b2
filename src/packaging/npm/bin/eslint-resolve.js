#!/usr/bin/env node
// Runs the native binary, and ends as it does.
"use strict";

const { spawn } = require("node:child_process");
const { binaryPath } = require("../binary.js");

/** @type {NodeJS.Signals[]} */
const PASSED_ON = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];

/** @param {string} message */
function fail(message) {
    process.stderr.write(`eslint-resolve: ${message}\n`);
    process.exitCode = 2;
}

/** @param {NodeJS.Signals} signal */
function dieOf(signal) {
    // Node ignores a few signals. For those, the status says what a shell would.
    process.exitCode = 128 + require("node:os").constants.signals[signal];
    process.removeAllListeners(signal);
    // Windows has no such death, and SIGUSR1 would start Node's debugger.
    if (process.platform !== "win32" && signal !== "SIGUSR1") process.kill(process.pid, signal);
}

/** @param {string} binary */
function launch(binary) {
    // Listening comes first, or a signal could end this process and leave the binary running.
    // On Windows the console tells both of Ctrl+C, and kill() would not let the binary tidy up.
    for (const signal of PASSED_ON)
        process.on(signal, () => process.platform === "win32" || child.kill(signal));
    const child = spawn(binary, process.argv.slice(2), { stdio: "inherit" });
    child.on("error", ({ message }) =>
        fail(
            `the binary did not start (${message}). It must be executable, and built for this system.`,
        ),
    );
    child.on("exit", (status, signal) => {
        if (signal) dieOf(signal);
        else process.exitCode = Number(status);
    });
}

try {
    launch(binaryPath());
} catch (error) {
    fail(/** @type {Error} */ (error).message);
}
