// What the config that `migrate` writes says, and what it leaves out. Real ESLint is the judge.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { eslint, lint, reportLines } = require("../support/eslint.js");
const { lineCount, migrate, packagesOf } = require("../support/migrations.js");
const { config, pkg, project, write } = require("../support/project.js");

const OWN = ["eslint", "globals", "@eslint/js", "@eslint/eslintrc", "@eslint/compat"];
const all = packagesOf("eslint8");
const withEslint = (files) =>
    project({
        ...Object.fromEntries(
            OWN.map((name) => [`node_modules/${name}`, all[`node_modules/${name}`]]),
        ),
        ...files,
    });

function written(cwd, ...args) {
    const plan = migrate(cwd, ["--target", "8", "--write", "--force", ...args]);
    assert.equal(plan.status, 0, JSON.stringify(plan, null, 1));
    return plan;
}

function lintWith(cwd, args) {
    const env = { ESLINT_USE_FLAT_CONFIG: "false" };
    return reportLines(cwd, JSON.parse(eslint(cwd, [...args, "-f", "json"], { env }).stdout));
}

const rule = (visitor) => `{ meta: { schema: [] }, create: (c) => ({ ${visitor} }) }`;
const onDebugger = (message) =>
    rule(`DebuggerStatement: (node) => c.report({ node, message: "${message}" })`);
const pluginWith = (name, body, options) =>
    pkg(`eslint-plugin-${name}`, `exports.rules = { r: ${body} };`, options);
const switches = ({ config: text }) => text.match(/\w+(?=: "off")|off\(globals\.\w+\)/gu) ?? [];
const WITHOUT_ENV = { root: true, parserOptions: { ecmaVersion: 2020 } };

test("built-in globals are switched off only where a report can depend on them", () => {
    const found = (rules, source) => {
        const cwd = withEslint({ ".eslintrc.json": { ...WITHOUT_ENV, rules }, "a.js": source });
        return written(cwd, "--no-lint");
    };
    const blind = found({ semi: 2 }, "new Map();\n");
    assert.deepEqual(switches(blind), []);
    assert.match(blind.leftOut[0], /25 built-in globals .*: ArrayBuffer, Atomics/u);
    assert.deepEqual(switches(found({ "no-undef": 2 }, "1;\n")), ["off(globals.es2020)"]);
    assert.deepEqual(switches(found({ "no-obj-calls": 2 }, "Reflect();\n")), ["Reflect"]);
    assert.deepEqual(switches(found({}, "/* eslint no-undef: 2 */ Set;\n")), ["Set"]);
    assert.deepEqual(switches(found({ "no-obj-calls": 2 }, "\\u0052eflect();\n")), [
        "off(globals.es2020)",
    ]);
});

test("ESLint is asked whether a plugin's rule depends on a global that a file names", () => {
    const sees = rule(`Identifier(node) {
        if (node.name === "Symbol" && c.sourceCode.scopeManager.globalScope.set.has(node.name))
            c.report({ node, message: "defined" });
    }`);
    const cwd = withEslint({
        ...pluginWith("p", sees),
        ".eslintrc.json": { ...WITHOUT_ENV, plugins: ["p"], rules: { "p/r": 2 } },
        "a.js": "Promise.resolve();\n",
        "b.js": "Symbol();\n",
    });
    assert.deepEqual(switches(written(cwd)), ["Symbol"]);
    assert.deepEqual(switches(written(cwd, "--no-lint")), ["Promise", "Symbol"]);
});

test("a workspace in Nx's layout gets one switch, one helper and one pattern for each project", () => {
    const overrides = [["*.ts", "*.js"], ["*.ts"], ["*.js"]].map((files) => ({ files }));
    const member = (directory, own) => ({
        [`${directory}/.eslintrc.json`]: {
            extends: "../../.eslintrc.json",
            ignorePatterns: ["!**/*", "dist"],
            overrides,
            ...own,
        },
        ...Object.fromEntries(
            ["a.js", "a.spec.ts", "dist/a.js", "node_modules/a.js"].map((name) => [
                `${directory}/${name}`,
                "new Map(it, Atomics)\n",
            ]),
        ),
    });
    const files = {
        ...config("base", { parserOptions: { ecmaVersion: 2020 }, rules: { "no-undef": 2 } }),
        ".eslintignore": "node_modules\n",
        ".eslintrc.json": {
            root: true,
            ignorePatterns: ["**/*"],
            overrides: [
                { files: ["*.ts", "*.js"], extends: "base" },
                { files: ["*.spec.ts", "*.spec.js"], env: { jest: true } },
            ],
        },
        "libs/notes.js": "notes;\n",
        ...member("apps/shop", { env: { es6: true } }),
        ...member("libs/a"),
        ...member("libs/b"),
    };
    const cwd = withEslint(files);
    const before = lintWith(cwd, ["apps/shop", "libs/a", "libs/b"]);
    const plan = written(cwd, "--no-lint");
    for (const major of [8, 10]) assert.deepEqual(lint(cwd, { major }), before);
    assert.deepEqual(switches(plan), ["off(globals.es2020)"]);
    assert.deepEqual(plan.config.match(/^function \w+/gmu), ["function only"]);
    assert.deepEqual(/ignores: \[([^\]]*)\]/u.exec(plan.config)[1].match(/[^\s",]+/gu), [
        ...["**/*", "!apps/", "!apps/shop/**", "!libs/", "!libs/a/**", "!libs/b/**"],
        ...["**/dist", "**/node_modules", "**/*.mjs", "**/*.cjs"],
    ]);
    const eslintrcs = Object.keys(files).filter((name) => name.endsWith(".eslintrc.json"));
    const old = eslintrcs.map((name) => JSON.stringify(files[name], null, 2)).join("\n");
    assert.ok(lineCount(plan.config) < lineCount(old), plan.config);
});

test("a correction for two overrides at once has no pattern that no file can match", () => {
    const cwd = withEslint({
        ...config("base", {
            overrides: [
                { files: ["*.js", "*.ts"], rules: { semi: 2 } },
                { files: ["*.ts", "*.tsx"], settings: { list: [1, 2] } },
                { files: ["*.spec.js", "*.spec.ts", "*.spec.tsx"], settings: { list: [3] } },
            ],
        }),
        ".eslintrc.json": { root: true, extends: "base" },
        "a.spec.ts": "",
    });
    const { config: text } = written(cwd, "--no-lint");
    assert.match(text, /files: \["\*\*\/\*\.spec\.ts", "\*\*\/\*\.spec\.tsx"\],\s+settings/u);
});

test("with two copies of a plugin, the one that ESLint 8 ran keeps its reports", () => {
    const cwd = withEslint({
        ...pluginWith("p", onDebugger("ours")),
        ...pluginWith("p", rule("Program: (node) => c.report({ node, message: 'theirs' })"), {
            under: "eslint-config-acme",
            version: "2.0.0",
        }),
        ...config("acme", { plugins: ["p"], rules: { "p/r": 2 } }),
        ".eslintrc.json": {
            root: true,
            extends: "acme",
            plugins: ["p"],
            overrides: [{ files: "off.js", rules: { "p/r": 0 } }],
        },
        "off.js": "1; debugger;\n",
        "on.js": "1; debugger;\n",
    });
    assert.equal(written(cwd, "--no-lint").mode, "eslint");
    assert.deepEqual(lint(cwd), ["off.js is linted", "on.js is linted", "on.js:1:4 p/r 2"]);
    assert.match(migrate(cwd, ["--no-lint", "--mode", "unified"]).config, /acme::p/u);
});

test("a shareable config's plugins are still found once they are no longer hoisted", () => {
    const cwd = withEslint({
        ...pluginWith("p", onDebugger("m")),
        ...config("acme", { plugins: ["p"], env: { node: true }, rules: { "p/r": 2 } }),
        ...config("plain", { env: { node: true } }),
        "node_modules/eslint-config-acme/package.json": {
            name: "eslint-config-acme",
            dependencies: { "eslint-plugin-p": "1" },
        },
        ".eslintrc.json": { root: true, extends: ["plain", "acme"] },
        "a.js": "debugger;\n",
    });
    assert.match(written(cwd, "--no-lint").config, /\.\.\.compat\.extends\("plain", "acme"\)/u);
    write(cwd, {
        "node_modules/eslint-plugin-p": null,
        ...pluginWith("p", onDebugger("m"), { under: "eslint-config-acme" }),
    });
    assert.deepEqual(lint(cwd), ["a.js is linted", "a.js:1:1 p/r 2"]);
});

test("a plugin that builds its rule on another plugin's is not taken for that one", () => {
    const cwd = withEslint({
        ...pluginWith("base", onDebugger("m")),
        ...pkg(
            "eslint-plugin-built",
            `const { meta, create } = require("eslint-plugin-base").rules.r;
            exports.rules = { own: { meta, create: (context) => create(context) } };`,
        ),
        "node_modules/eslint-plugin-built/package.json": {
            name: "eslint-plugin-built",
            version: "2.0.0",
            peerDependencies: { eslint: "^8" },
        },
        ".eslintrc.json": { root: true, plugins: ["built"], rules: { "built/own": 2 } },
        "a.js": "",
    });
    const plan = migrate(cwd, ["--no-lint"]);
    assert.match(plan.config, /fixupConfigRules/u);
    assert.doesNotMatch(plan.config, /ESLint 10/u);
    assert.equal(plan.status, 0, JSON.stringify(plan.comparison));
});

test("a script among modules keeps the top-level return that a shared env gave it", () => {
    const cwd = withEslint({
        ...config("node", {
            env: { node: true, es6: true },
            parserOptions: { sourceType: "module" },
        }),
        ".eslintrc.json": {
            root: true,
            extends: "node",
            overrides: [{ files: "*.cjs", parserOptions: { sourceType: "script" } }],
        },
        "a.js": "export {};\n",
        "b.cjs": "return;\n",
    });
    assert.match(written(cwd, "--no-lint").config, /sourceType: "commonjs"/u);
    assert.deepEqual(lint(cwd), ["a.js is linted", "b.cjs is linted"]);
});

test("a script's globs, --rulesdir and --ignore-path are written into the config", () => {
    const script = 'eslint --rulesdir rules --ignore-path .gitignore "src/**/*.{js,jsx,mjs}"';
    const source = "debugger;\n";
    const cwd = withEslint({
        "package.json": { scripts: { lint: script } },
        ".gitignore": "built\nrules\n",
        ".eslintrc.json": {
            root: true,
            rules: { own: 2 },
            overrides: [{ files: "*.test.*", rules: { own: 1 } }],
        },
        "rules/own.js": `module.exports = ${onDebugger("m")};`,
        ...Object.fromEntries(
            ["a.mjs", "a.test.jsx", "built/a.mjs", "later.js"].map((name) => [
                `src/${name}`,
                source,
            ]),
        ),
        "other.mjs": source,
    });
    assert.doesNotMatch(written(cwd, "--no-lint").config, /built/u);
    write(cwd, { ".gitignore": "built\nrules\nlater.js\n" });
    const expected = [
        "src/a.mjs is linted",
        "src/a.mjs:1:1 local/own 2",
        "src/a.test.jsx is linted",
        "src/a.test.jsx:1:1 local/own 1",
    ];
    assert.deepEqual(lint(cwd), expected);

    write(cwd, { "node_modules/@eslint/compat": null });
    assert.match(written(cwd, "--no-lint").config, /"\*\*\/built"/u);
    assert.deepEqual(lint(cwd), expected);
});
