// Other versions of Node, Bun, jiti, and the scripts of every package manager.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { notices, refuses } = require("../support/cached.js");
const { installed } = require("../support/installs.js");
const {
    binary,
    config,
    execute,
    link,
    must,
    project,
    resolve,
    root,
} = require("../support/project.js");

const skip = process.arch !== "x64" || process.platform !== "linux";
const tool = (file) => path.join(installed("tools"), file);
const runtime = (file) => path.join(installed("runtimes"), file);
const bun = () => runtime("@oven/bun-linux-x64/bin/bun");

// Each of these files has the command use the Node that runs it.
const SUITES = ["builtins", "cache", "cache-imports", "javascript"];

for (const version of [18, 22, 24, 26]) {
    test(`configs run and are cached on Node ${version}`, { skip }, () => {
        const node = (version === 18 ? tool : runtime)(`node${version}-x64/bin/node`);
        for (const suite of SUITES) {
            const file = path.join(root, `tests/behaviour/${suite}.test.js`);
            const report = must(node, ["--test-reporter=tap", file], {
                env: { ESLINT_RESOLVE: binary },
                timeout: 600000,
            });
            assert.match(report, /^# pass [1-9]/mu);
        }
    });
}

const typed = (value) => ({
    "node_modules/jiti": link(runtime("jiti")),
    "eslint.config.ts":
        'import { v } from "./helper"; export default [{ settings: { v: v as number } }];',
    "helper.ts": `export const v: number = ${value};`,
});

notices("a TypeScript file that jiti read", typed(1), typed(2), [1, 2]);
notices("a file that jiti now prefers", typed(1), { "helper.js": "export const v = 3;" }, [1, 3]);
refuses("the clock in a TypeScript file", typed("Date.now()"), /the clock/u);

const RUNNERS = {
    npm: () => ["npm", "run", "--silent", "ask"],
    npx: () => ["npx", "--call", "eslint-resolve --verbose"],
    pnpm: () => ["node", tool("pnpm/bin/pnpm.cjs"), "--silent", "run", "ask"],
    "Yarn 1": () => ["node", runtime("yarn/bin/yarn.js"), "--silent", "run", "ask"],
    "Yarn 4": () => ["node", tool("@yarnpkg/cli-dist/bin/yarn.js"), "run", "ask"],
    Bun: () => [bun(), "run", "--silent", "ask"],
    "bun --bun": () => [bun(), "--bun", "run", "--silent", "ask"],
};

for (const [name, command] of Object.entries(RUNNERS)) {
    test(`the cache hits in a script of ${name}`, { skip }, () => {
        const cwd = project({
            "package.json": { name: "p", scripts: { ask: "eslint-resolve --verbose" } },
            "yarn.lock": "",
            ".yarnrc.yml": "enableTelemetry: false\n",
            // Yarn puts a new directory in PATH each time.
            ".eslintrc.js": "exports.rules = { semi: process.env.PATH ? 2 : 0 };",
        });
        const [program, ...args] = command();
        if (name === "Yarn 4") must(program, [args[0], "install"], { cwd });
        const [cold, warm] = [0, 1].map(() => execute(program, args, { cwd }));
        assert.match(cold.stderr, /^evaluating config/mu);
        assert.match(warm.stderr, /^cached config/mu);
        assert.doesNotMatch(warm.stderr, /evaluating/u);
        assert.match(warm.stdout, /^semi +error/mu);
    });
}

test("Bun is named as the cause when there is no Node", { skip }, () => {
    const PATH = project({ node: link(bun()) });
    const { first } = resolve(project({ ".eslintrc.js": "" }), [], { env: { PATH } });
    assert.match(first("evaluation-failed").message, /the only node on PATH is Bun/u);
});

test("and when a shim leads to it", { skip }, () => {
    const PATH = project({ node: `#!/bin/sh\n:\nexec ${bun()} "$@"\n` });
    fs.chmodSync(path.join(PATH, "node"), 0o755);
    const cwd = project({ ...config("a", {}), ".eslintrc.json": { extends: "a" } });
    assert.match(
        resolve(cwd, [], { env: { PATH } }).first("evaluation-failed").notes.join(),
        /is Bun/u,
    );
});
