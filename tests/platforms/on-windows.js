// Loaded before each test file on Windows and under wine. It gives the tests Windows's variables,
// and skips, with the reason, each test that reaches for something that is not there.
"use strict";

const childProcess = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const runner = require("node:test");

class DoesNotApply extends Error {}

const underWine = Boolean(process.env.WINECONFIGDIR);
const UNIX_TOOLS = ["sh", "bash", "cp", "touch", "mkfifo", "script", "dot", "git"];

function guard(object, name, objection) {
    const original = object[name];
    object[name] = function guarded(...args) {
        const reason = objection(...args);
        if (reason) throw new DoesNotApply(reason);
        return original.apply(this, args);
    };
}

// Wine reports that it made a link, and makes none.
guard(fs, "symlinkSync", () => underWine && "wine has no links");
guard(fs, "writeFileSync", (file, text) => {
    if (/[<>:"|?*\p{Cc}]/u.test(path.basename(String(file)))) return "Windows forbids the name";
    return typeof text === "string" && text.startsWith("#!/bin/sh") && "it needs a shell";
});
guard(fs, "chmodSync", (file, mode) => (mode & 0o622) !== 0o600 && "it needs Unix's permissions");
guard(
    childProcess,
    "spawnSync",
    (command) => UNIX_TOOLS.includes(command) && `it needs ${command}`,
);

const { test } = runner;
runner.test = (...args) => {
    const body = args.pop();
    return test(...args, async (context) => {
        try {
            await body(context);
        } catch (error) {
            if (!(error instanceof DoesNotApply)) throw error;
            context.skip(error.message);
        }
    });
};

process.env.ESLINT_RESOLVE ??= path.resolve(__dirname, "../../build/win32-x64/eslint-resolve.exe");
const { binary, environment } = require("../support/project.js");

const { SystemRoot, TEMP } = process.env;
Object.assign(environment, {
    PATH: [path.dirname(binary), path.dirname(process.execPath), `${SystemRoot}\\System32`].join(
        ";",
    ),
    USERPROFILE: environment.HOME,
    LOCALAPPDATA: path.join(environment.HOME, "AppData", "Local"),
    SystemRoot,
    TEMP,
});
process.on("exit", () => {
    if (!process.env.KEEP)
        fs.rmSync(path.dirname(environment.HOME), { recursive: true, force: true });
});
