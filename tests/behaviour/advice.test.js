// Advice about packages. Each remedy that needs no registry is applied.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { cases } = require("../support/cases.js");
const { eslint } = require("../support/eslint.js");
const {
    config,
    installs,
    js,
    link,
    pkg,
    plugin,
    project,
    resolve,
    run,
    write,
} = require("../support/project.js");

const root = (body) => ({
    "package.json": { private: true },
    ".eslintrc.json": { root: true, ...body },
    "a.js": "",
});
const peers = (name, peerDependencies) => ({
    [`node_modules/${name}/package.json`]: { name, version: "1.0.0", peerDependencies },
});
const team = (body, range = "^2.0.0") => ({
    ...plugin("p", { rules: { r: { meta: { schema: [] } } }, configs: {} }),
    ...config("team", { plugins: ["p"], ...body }),
    ...peers("eslint-config-team", { "eslint-plugin-p": range }),
    ...root({ extends: "team" }),
});
const UNMET =
    /eslint-config-team 1\.0\.0 needs eslint-plugin-p \^2\.0\.0, and 1\.0\.0 is installed[^]*"team", at \.eslintrc\.json:3[^]*--save-dev "eslint-plugin-p@\^2\.0\.0"/u;
const gone = (files) => ({
    files: { ...root({ extends: "gone" }), ...files },
    errors: ["package-not-found"],
});

cases({
    "an unmet peer range explains a rule": {
        files: team({ rules: { "p/new": 2 } }),
        errors: ["unknown-rule"],
        says: UNMET,
    },
    "and options": {
        files: team({ rules: { "p/r": [2, "new"] } }),
        errors: ["invalid-options"],
        says: UNMET,
    },
    "and a plugin's config": {
        files: team({ extends: "plugin:p/new" }),
        errors: ["unknown-plugin-config"],
        says: UNMET,
    },
    "and an environment": {
        files: team({ env: { "p/new": true } }),
        errors: ["unknown-environment"],
        says: UNMET,
    },
    "and a crash": {
        files: {
            ...team({}),
            "node_modules/eslint-config-team/index.js": 'require("eslint-plugin-p").newer();',
        },
        errors: ["evaluation-failed"],
        says: /needs eslint-plugin-p \^2\.0\.0, and 1\.0\.0 is installed/u,
    },
    "a range that is met is not blamed, and the remedy is at the user's line": {
        files: team({ rules: { "p/r": [2, "new"] } }, "1.x"),
        errors: ["invalid-options"],
        says: /^(?![^]*Cause)[^]*install another version of it, or stop using "team" at \.eslintrc\.json:3$/u,
    },
    "a missing peer is installed in its range": {
        files: { ...team({}), "node_modules/eslint-plugin-p": null },
        errors: ["package-not-found"],
        says: /npm install --save-dev "eslint-plugin-p@\^2\.0\.0"$/u,
    },
    "at a pnpm workspace's root": {
        ...gone({ "pnpm-workspace.yaml": "" }),
        says: /pnpm add --save-dev -w eslint-config-gone$/u,
    },
    "in one of its packages": {
        ...gone({
            "pnpm-workspace.yaml": "",
            "p/a/package.json": {},
            "p/a/.eslintrc.json": { root: true, extends: "gone" },
        }),
        args: ["p/a"],
        says: /in p\/a, run: pnpm add --save-dev eslint-config-gone$/u,
    },
    "at the root of Yarn 1's workspaces": {
        ...gone({ "yarn.lock": "", "package.json": { workspaces: ["p/*"] } }),
        says: /yarn add --dev -W /u,
    },
    "and of Yarn 4's": {
        ...gone({ "package.json": { workspaces: ["p/*"], packageManager: "yarn@4.1.0" } }),
        says: /yarn add --dev eslint/u,
    },
    "a library of the plugin's name is not taken for it": {
        files: { ...pkg("react", {}), ...root({ plugins: ["react"] }) },
        errors: ["package-not-found"],
        says: /npm install --save-dev eslint-plugin-react$/u,
    },
    "a plugin under its written name gets an alias": {
        files: { ...pkg("@acme/rules", {}), ...root({ plugins: ["@acme/rules"] }) },
        errors: ["package-not-found"],
        says: /"@acme\/eslint-plugin-rules@npm:@acme\/rules"$/u,
    },
    "a package below the config is out of reach": {
        ...gone({ "apps/web/node_modules/eslint-config-gone/index.js": "" }),
        says: /installed in apps\/web\/node_modules, which is out of reach/u,
    },
    "the patch for unprefixed names works in every mode, also for a config above": {
        files: {
            ...pkg("team-rig", { rules: { semi: 2 } }),
            ...pkg("@rushstack/eslint-patch", ""),
            "node_modules/@rushstack/eslint-patch/custom-config-package-names.js": "throw 1;",
            ...root({ extends: "team-rig" }),
            "a/.eslintrc.js": 'require("@rushstack/eslint-patch/custom-config-package-names");',
        },
        args: ["a", "--mode", "strict"],
        rules: { semi: ["error"] },
    },
    "a core rule that was retired names its successor": {
        files: {
            "node_modules/eslint": link(path.join(installs, "eslint8/node_modules/eslint")),
            ...root({ rules: { "spaced-line-comment": 2 } }),
        },
        errors: ["unknown-rule"],
        suggestions: ["spaced-comment"],
    },
    "environments are those of the installed ESLint": {
        files: {
            ...pkg("eslint", "", { version: "7.0.0" }),
            "node_modules/eslint/lib/rules/index.js": "module.exports = new Map();",
            "node_modules/eslint/conf/environments.js":
                'module.exports = new Map([["es2020", {}]]);',
            ...root({ env: { es2020: true, es2022: true } }),
        },
        errors: ["unknown-environment"],
        says: /ESLint 7\.0\.0 has no environment "es2022"/u,
    },
});

test("a package's unknown rule can be turned off as advised", () => {
    const cwd = project(team({ rules: { "p/new": 2 } }, "1"));
    const [, setting] = /set (".*": "off")/u.exec(resolve(cwd).first("unknown-rule").help);
    write(cwd, root({ extends: "team", rules: JSON.parse(`{${setting}}`) }));
    assert.deepEqual([resolve(cwd, ["check"]).errors, eslint(cwd, ["a.js"]).status], [[], 0]);
});

test("a config under its written name can be extended as advised", () => {
    const cwd = project({
        ...pkg("@acme/lint", { rules: { semi: 2 } }),
        "a/.eslintrc.json": { root: true, extends: "@acme/lint" },
    });
    const { help } = resolve(cwd, ["a"]).first("package-not-found");
    write(cwd, { "a/.eslintrc.json": { root: true, extends: /"(.*?)"/u.exec(help)[1] } });
    assert.deepEqual(JSON.parse(eslint(cwd, ["--print-config", "a/a.js"]).stdout).rules, {
        semi: [2],
    });
    assert.deepEqual(resolve(cwd, ["a"]).rules, { semi: ["error"] });
});

test("check loads the parser, once, and names the peer that it lacks", () => {
    const cwd = project({
        ...pkg("my-parser", 'exports.parse = require("left-out");'),
        ...peers("my-parser", { "left-out": "^3" }),
        ...root({ parser: "my-parser" }),
    });
    assert.deepEqual([resolve(cwd).errors, resolve(cwd, ["check", "--no-exec"]).errors], [[], []]);
    assert.match(resolve(cwd, ["check"]).first("evaluation-failed").help, /"left-out@\^3"/u);
    write(cwd, pkg("left-out", {}, { version: "3.0.0" }));
    assert.deepEqual(resolve(cwd, ["check"]).diagnostics, []);
});

test("a cascade does not hide pnpm's twins", () => {
    const twin = (peer) =>
        `node_modules/.pnpm/eslint-plugin-p@1.0.0_${peer}/node_modules/eslint-plugin-p`;
    const cwd = project({
        ...Object.fromEntries(
            ["x", "y"].flatMap((peer) => [
                [`${twin(peer)}/index.js`, js({})],
                [`${twin(peer)}/package.json`, { version: "1.0.0" }],
            ]),
        ),
        "node_modules/eslint-plugin-p": link(`../${twin("x")}`),
        "a/node_modules/eslint-plugin-p": link(`../../${twin("y")}`),
        ...root({ plugins: ["p"] }),
        "a/.eslintrc.json": { plugins: ["p"] },
    });
    const { notes, help } = resolve(cwd, ["a", "--mode", "eslint"]).first("plugin-conflict");
    assert.match(`${notes.at(-1)} ${help}`, /^Cause: pnpm installed one version twice(?!.*root)/u);
});

test("why does not say that nothing sets a rule that an override sets", () => {
    const cwd = project(root({ overrides: [{ files: "*.ts", rules: { semi: 2 } }] }));
    assert.match(
        run(cwd, ["why", "semi"]).stdout,
        /^semi is off, except where the overrides below/u,
    );
    assert.match(run(cwd, ["why", "semi", "--file", "a.js"]).stdout, /^semi is off for this file/u);
    assert.match(run(cwd, ["why", "curly"]).stdout, /^curly is off: nothing sets it/u);
});
