// Loaded before each test file on Windows and under wine. It gives the tests Windows's variables,
// and skips, with the reason, each test that reaches for something that is not there.
"use strict";

const childProcess = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const runner = require("node:test");
const { setImmediate: nextTurn } = require("node:timers/promises");

class DoesNotApply extends Error {}

const underWine = Boolean(process.env.WINECONFIGDIR);
const UNIX_TOOLS = ["sh", "bash", "cp", "touch", "mkfifo", "script", "dot", "git", "cc"];
// By the start of their names.
const UNIX_ONLY = [
    ["a crash", "Windows has no signals"],
    ["it notices the locale", "no variable sets Windows's locale"],
    ["it is private, outside the project", "it reads Unix's permissions"],
    [
        "without XDG_CACHE_HOME it is under the home",
        "windows/processes.js tests where the cache is",
    ],
    ...(underWine ? [["its size is bounded", "wine cannot set when a file was last read"]] : []),
];

function replace(object, name, make) {
    object[name] = make(object[name].bind(object));
}

function guard(object, name, objection) {
    replace(object, name, (original) => (...args) => {
        const reason = objection(...args);
        if (reason) throw new DoesNotApply(reason);
        return original(...args);
    });
}

// Wine reports that it made a link, and makes none. Most links only bring in published packages,
// and for those a graft will do.
function graftInsteadOfLinking() {
    const grafts = [];
    fs.symlinkSync = (target, file) => {
        if (!target.startsWith(path.resolve(__dirname, "../installs")))
            throw new DoesNotApply("wine has no links");
        const done = path.join(process.env.TEMP, `graft-${process.pid}-${Date.now()}`);
        const script = path.join(__dirname, "graft").slice("Z:".length).replaceAll("\\", "/");
        childProcess.spawnSync("start.exe", ["/unix", script, target, file, done], {
            stdio: "ignore",
        });
        for (const end = Date.now() + 60000; !fs.existsSync(done);) {
            if (Date.now() > end) throw new Error(`${file} was not grafted`);
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
        }
        grafts.push(file + path.sep);
    };
    // Removing a graft from in here would empty the install.
    guard(fs, "rmSync", (file) => {
        const top = path.resolve(file) + path.sep;
        return grafts.some((graft) => graft.startsWith(top)) && "wine has no links";
    });
}

if (underWine) graftInsteadOfLinking();
guard(fs, "writeFileSync", (file, text) => {
    if (/[<>:"|?*\p{Cc}]/u.test(path.basename(String(file)))) return "Windows forbids the name";
    return typeof text === "string" && text.startsWith("#!/bin/sh") && "it needs a shell";
});
guard(fs, "chmodSync", (file, mode) => [0, 0o777].includes(mode) && "it needs Unix's permissions");
guard(
    childProcess,
    "spawnSync",
    (command) => UNIX_TOOLS.includes(path.basename(command)) && `it needs ${command}`,
);
replace(childProcess, "spawnSync", (original) => (command, args, options) => {
    const env = options?.env && { ...options.env, USERPROFILE: options.env.HOME };
    return original(command, args, { ...options, env });
});

replace(runner, "test", (test) => (name, ...rest) => {
    const body = rest.pop();
    return test(name, ...rest, async (context) => {
        await nextTurn(); // these runs are slow, so the last result is shown before the next starts
        try {
            const [, reason] = UNIX_ONLY.find(([start]) => name.startsWith(start)) ?? [];
            if (reason) throw new DoesNotApply(reason);
            await body(context);
        } catch (error) {
            if (!(error instanceof DoesNotApply)) throw error;
            context.skip(error.message);
        }
    });
});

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
