// Follows the plan of `migrate` with real installs, from an old ESLint to a working one on 9 or 10.
"use strict";

const assert = require("node:assert/strict");
const os = require("node:os");
const path = require("node:path");
const { test } = require("node:test");
const { installed } = require("../support/installs.js");
const { followPlan } = require("../support/plans.js");
const { environment, execute, must, project, write } = require("../support/project.js");
const { LAYOUTS } = require("./layouts.js");

const MINUTES = 60000;
const pnpm = path.join(installed("tools"), "pnpm/bin/pnpm.cjs");
const programs = project({ pnpm: `#!/bin/sh\nexec "${process.execPath}" "${pnpm}" "$@"\n` });
must("chmod", ["+x", path.join(programs, "pnpm")]);

// The package managers keep the user's own registry settings and caches.
const env = {
    ...process.env,
    ...environment,
    HOME: os.homedir(),
    PATH: `${programs}:${environment.PATH}:${process.env.PATH}`,
    CI: "",
    NX_DAEMON: "false",
    // The cache in the command of ESLint 7 cannot load the newest packages.
    DISABLE_V8_COMPILE_CACHE: "1",
    npm_config_ignore_scripts: "true",
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
    npm_config_fund: "false",
};

// What a command that lints gives: "file rule" for each report.
function reportsOf(cwd, command, folder = ".") {
    const paths = [folder, "."].map((each) => path.join(cwd, each, "node_modules/.bin"));
    const { status, stdout, stderr } = execute("sh", ["-c", `${command} --format json`], {
        cwd: path.join(cwd, folder),
        env: { ...env, PATH: [...paths, env.PATH].join(":") },
        timeout: 10 * MINUTES,
    });
    assert.ok(status < 2, stdout + stderr);
    return JSON.parse(stdout.slice(stdout.indexOf("[{")))
        .flatMap(({ filePath, messages }) =>
            messages.map(
                ({ ruleId, message }) => `${path.relative(cwd, filePath)} ${ruleId ?? message}`,
            ),
        )
        .sort();
}

for (const [name, manager, from, to] of [
    ["airbnb", "npm", 7, 9],
    ["Nest", "npm", 7, 10],
    ["Next", "pnpm", 7, 9],
    ["Turborepo", "npm", 8, 10],
    ["Turborepo", "pnpm", 8, 10],
    ["Nx", "npm", 8, 9],
]) {
    test(`${name} with ${manager}, from ESLint ${from} to ${to}`, () => {
        const { files, before, folder, reports } = LAYOUTS[name](manager);
        const cwd = project(files);
        const shell = (command) => must("sh", ["-c", command], { cwd, env, timeout: 15 * MINUTES });
        const version = (at = ".") =>
            must("node", ["-p", "require('eslint').Linter.version"], { cwd: path.join(cwd, at) });
        if (manager === "pnpm") write(cwd, { "pnpm-lock.yaml": "" });
        shell(`${manager} install`);
        assert.ok(version(folder).startsWith(`${from}.`));
        assert.deepEqual(reportsOf(cwd, before, folder), reports);

        for (let major = 9; major <= to; major++) {
            const plans = followPlan(cwd, shell, [], { env });
            if (major === 9)
                assert.match(plans.at(-1).verdict, /^Proven the same on ESLint 8\.57/u);
            assert.deepEqual([version(), version(folder)].map(parseFloat).map(Math.floor), [
                major,
                major,
            ]);
            assert.deepEqual(reportsOf(cwd, "eslint ."), reports);
        }
        // The lock file that is left must be one that CI accepts.
        shell(manager === "npm" ? "npm ci --dry-run" : "pnpm install --frozen-lockfile");
    });
}
