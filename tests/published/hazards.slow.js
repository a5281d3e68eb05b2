// What breaks under an export however right it is. Each warning is true, and its cure works.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { lint } = require("../support/eslint.js");
const { installed } = require("../support/installs.js");
const { link, project, published, resolve, write } = require("../support/project.js");

const old = (name) => link(path.join(installed("old-plugins"), name));
const onEslint7 = (plugins, files) =>
    project({
        ...Object.fromEntries(
            ["eslint", "globals", "@eslint/compat", ...plugins].map((name) => [
                `node_modules/${name}`,
                old(name),
            ]),
        ),
        ...files,
    });

function exportWarnings(cwd, ...args) {
    const { diagnostics, status } = resolve(cwd, [
        "export",
        "-o",
        "eslint.config.mjs",
        "--force",
        ...args,
    ]);
    assert.equal(status, 0, JSON.stringify(diagnostics));
    return diagnostics
        .filter(({ level }) => level === "warning")
        .map(({ file, message, help }) => `${file}: ${message}: ${help}`)
        .join("\n");
}

test("import/no-unused-modules needs an .eslintrc to remain", () => {
    const config = (options) => ({
        ".eslintrc.json": {
            root: true,
            plugins: ["import"],
            parserOptions: { ecmaVersion: 2020, sourceType: "module" },
            rules: { "import/no-unused-modules": [2, options] },
        },
    });
    const cwd = published({
        ...config({ missingExports: true }),
        "package.json": { private: true },
        "a.js": "export const a = 1;\n",
    });
    assert.equal(exportWarnings(cwd), "");
    write(cwd, config({ unusedExports: true }));
    assert.match(
        exportWarnings(cwd),
        /^\.eslintrc\.json: .*no-unused-modules.*keep an \.eslintrc\.json/u,
    );
    write(cwd, { ".eslintrc.json": null });
    assert.throws(() => lint(cwd), /requires an \.eslintrc file/u);
    write(cwd, { ".eslintrc.json": {} });
    assert.ok(lint(cwd).includes("a.js:1:1 import/no-unused-modules 2"));
});

test("eslint-plugin-html 7 patches only eslintrc's linter", () => {
    const cwd = onEslint7(["eslint-plugin-html"], {
        ".eslintrc.json": {
            root: true,
            plugins: ["html"],
            overrides: [{ files: "*.html" }],
            rules: { semi: 2 },
        },
        "a.html": "<script>a</script>\n",
    });
    assert.match(
        exportWarnings(cwd),
        /eslint-plugin-html 7\.1\.0 works by patching.*version 8\.1/u,
    );
    assert.match(lint(cwd, { major: 9 }).join(), /Parsing error/u);
    write(cwd, { "node_modules/eslint-plugin-html": old("html-8") });
    assert.equal(exportWarnings(cwd), "");
    assert.deepEqual(lint(cwd, { major: 9 }), ["a.html is linted", "a.html:1:10 semi 2"]);
});

test("eslint-plugin-vue 6 is too old for any ESLint that reads the export", () => {
    const cwd = onEslint7(["eslint-plugin-vue", "vue-eslint-parser", "natural-compare", "semver"], {
        ".eslintrc.json": { root: true, extends: "plugin:vue/essential" },
        "a.js": "",
    });
    assert.match(
        exportWarnings(cwd, "--target", "9"),
        /^\.eslintrc\.json: eslint-plugin-vue 6\.2\.2 requires files in eslint\/lib.*upgrade eslint-plugin-vue/u,
    );
    write(cwd, { "node_modules/eslint-plugin-vue": null });
    // A copy finds the project's ESLint, where a link would find the one beside its target.
    fs.cpSync(old("eslint-plugin-vue").target, `${cwd}/node_modules/eslint-plugin-vue`, {
        recursive: true,
    });
    write(cwd, { "node_modules/eslint": link(path.join(installed("eslint9"), "eslint")) });
    assert.throws(() => lint(cwd, { major: 9 }), /is not defined by "exports"/u);
});

test("local rules are wrapped, and one that fixes without meta.fixable is warned of", () => {
    const rules = (meta) => ({
        "eslint-local-rules.js": `exports.r = { ${meta} create: (c) => ({
            EmptyStatement(node) { c.getSource(); c.report({ node, message: "m", fix: (f) => f.remove(node) }); },
        }) };`,
    });
    const cwd = onEslint7(["eslint-plugin-local-rules"], {
        ...rules(""),
        ".eslintrc.json": {
            root: true,
            ignorePatterns: "eslint-*",
            plugins: ["local-rules"],
            rules: { "local-rules/r": 2 },
        },
        "a.js": ";\n",
    });
    assert.match(exportWarnings(cwd), /"local-rules\/r".*without `meta\.fixable`.*give the rule/u);
    assert.throws(() => lint(cwd, { major: 9 }), /Fixable rules must set/u);
    write(cwd, rules('meta: { fixable: "code" },'));
    assert.equal(exportWarnings(cwd), "");
    assert.deepEqual(lint(cwd, { major: 9 }), ["a.js is linted", "a.js:1:1 local-rules/r 2"]);
});
