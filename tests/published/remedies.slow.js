// Advice that needs a package manager, applied as it is printed.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { test } = require("node:test");
const { installs, js, must, project, resolve } = require("../support/project.js");

// The package managers keep the user's own registry settings and caches.
const env = { ...process.env, HOME: os.homedir(), CI: "", npm_config_prefer_offline: "true" };
const registry = must("npm", ["config", "get", "registry"], { env }).trim();
const tool = (file) => `"${process.execPath}" "${path.join(installs, "tools/node_modules", file)}"`;
const shell = (cwd, command) =>
    must(
        "sh",
        [
            "-c",
            `pnpm() { ${tool("pnpm/bin/pnpm.cjs")} "$@"; }; yarn() { ${tool("@yarnpkg/cli-dist/bin/yarn.js")} "$@"; }; ${command}`,
        ],
        { cwd, env, timeout: 300000 },
    );

test("the range of an unmet peer mends a plugin that crashes", () => {
    const cwd = project({
        "package.json": { devDependencies: { "eslint-plugin-import": "2.20.0", eslint: "8.57.1" } },
        ".npmrc": "legacy-peer-deps=true",
        ".eslintrc.json": { root: true, extends: "airbnb-base" },
    });
    shell(cwd, "npm install --save-dev eslint-config-airbnb-base@15.0.0");
    const { notes, help } = resolve(cwd).first("evaluation-failed");
    assert.ok(
        notes.includes(
            "Cause: eslint-config-airbnb-base 15.0.0 needs eslint-plugin-import ^2.25.2, and 2.20.0 is installed.",
        ),
        notes.join("\n"),
    );
    shell(cwd, help.split(";")[0]);
    assert.deepEqual(resolve(cwd).diagnostics, []);
});

test("the command for a pnpm workspace's root works there", () => {
    const cwd = project({
        "package.json": { private: true },
        "pnpm-workspace.yaml": "packages: [p/*]",
        "p/a/package.json": { name: "a" },
        ".eslintrc.json": { root: true, extends: "prettier" },
    });
    shell(
        cwd,
        resolve(cwd)
            .first("package-not-found")
            .help.replace(/prettier$/u, "$&@9.1.2 --config.auto-install-peers=false"),
    );
    assert.deepEqual(resolve(cwd).errors, []);
});

test("packageExtensions gives a package what it forgot to declare", () => {
    const cwd = project({
        "package.json": { private: true, devDependencies: { "eslint-config-team": "file:./team" } },
        ".yarnrc.yml": `npmRegistryServer: ${registry}\nenableTelemetry: false\n`,
        "yarn.lock": "",
        "team/package.json": { name: "eslint-config-team", version: "1.0.0" },
        "team/index.js": js({ extends: "prettier" }),
        ".eslintrc.json": { root: true, extends: "team" },
    });
    shell(cwd, "yarn install --no-immutable");
    const [, setting] = /^add (.*) to \.yarnrc\.yml, then run yarn$/u.exec(
        resolve(cwd).first("package-not-found").help,
    );
    fs.appendFileSync(path.join(cwd, ".yarnrc.yml"), `${setting}\n`);
    shell(cwd, "yarn install --no-immutable");
    assert.deepEqual(resolve(cwd).errors, []);
});
