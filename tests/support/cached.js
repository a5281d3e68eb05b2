// Projects in which a test can tell whether the answer came from the cache.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { project, resolve, write } = require("./project.js");

// A project whose `node` is a wrapper that counts its starts, with a cache of its own. Unless it
// has a flat config, it extends the config `a`.
function setUp(files) {
    const isFlat = Object.keys(files).some((name) => name.startsWith("eslint.config."));
    const cwd = project({
        ".eslintrc.json": isFlat ? null : { root: true, extends: "a" },
        ...files,
    });
    const [wrapper, text] =
        process.platform === "win32"
            ? ["bin/node.cmd", `@echo.>>"%~dp0starts"\r\n@"${process.execPath}" %*\r\n`]
            : ["bin/node", `#!/bin/sh\necho >> "\${0%/*}/starts"\nexec ${process.execPath} "$@"\n`];
    const outside = project({ [wrapper]: text });
    const [node, starts, cache] = [wrapper, "bin/starts", "cache/eslint-resolve"].map((name) =>
        path.join(outside, name),
    );
    fs.chmodSync(node, 0o755);
    const variables = { PATH: path.dirname(node), XDG_CACHE_HOME: path.dirname(cache) };
    const ask = ({ args = [], env, directory = "." } = {}) => {
        fs.writeFileSync(starts, "");
        const result = resolve(path.join(cwd, directory), args, { env: { ...variables, ...env } });
        return { ...result, started: fs.statSync(starts).size > 0 };
    };
    const entries = () =>
        fs
            .readdirSync(cache)
            .filter((name) => name !== "compiled")
            .map((name) => path.join(cache, name));
    return { cwd, node, cache, variables, ask, entries };
}

// `settings.v` is the first of `expected`, and after the change the second. Both are then cached.
function notices(name, files, change, expected, { env, skip } = {}) {
    test(`it notices ${name}`, { skip }, () => {
        const context = setUp(files);
        assert.deepEqual(context.ask({ env }).settings.v, expected[0]);
        const warm = context.ask({ env });
        assert.deepEqual([warm.started, warm.settings.v], [false, expected[0]]);
        const options =
            typeof change === "function" ? change(context) : (write(context.cwd, change), { env });
        assert.deepEqual(context.ask(options).settings.v, expected[1]);
        assert.equal(context.ask(options).started, false);
    });
}

// The answer is right, is not cached, and --verbose gives this reason.
function refuses(name, files, reason, { env, skip } = {}) {
    test(`${name} is not cached`, { skip }, () => {
        const { ask } = setUp(files);
        const { errors, stderr } = ask({ args: ["--verbose"], env });
        assert.deepEqual(errors, []);
        assert.match(/^not caching .*/mu.exec(stderr)?.[0] ?? stderr, reason);
        assert.equal(ask({ env }).started, true);
    });
}

// Puts a copy in the directory's place, so that all in it has the same contents and times but is new.
function reinstall(directory) {
    const old = `${directory}.old`;
    fs.renameSync(directory, old);
    fs.cpSync(old, directory, {
        recursive: true,
        preserveTimestamps: true,
        verbatimSymlinks: true,
    });
    fs.rmSync(old, { recursive: true });
}

// Links every file into another directory, as pnpm does from its store, which changes their ctimes.
function hardLinkAll(directory, into = project()) {
    for (const entry of fs.readdirSync(directory, { withFileTypes: true })) {
        const [from, to] = [directory, into].map((parent) => path.join(parent, entry.name));
        if (entry.isFile()) fs.linkSync(from, to);
        if (!entry.isDirectory()) continue;
        fs.mkdirSync(to);
        hardLinkAll(from, to);
    }
}

module.exports = { hardLinkAll, reinstall, notices, refuses, setUp };
