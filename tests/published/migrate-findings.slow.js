// What only linting shows of a migration. Each finding names its plugin, and its cure works.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { lint } = require("../support/eslint.js");
const { installed } = require("../support/installs.js");
const { migrate } = require("../support/migrations.js");
const { link, pkg, project, published, write } = require("../support/project.js");

const from = (install, name) => link(path.join(installed(install), name));
const findings = ({ lint: linted }) =>
    linted.findings.map(({ plugin, problem, cure }) => `${plugin}: ${problem}: ${cure}`).join("\n");

test("import/no-unused-modules needs an .eslintrc to remain", () => {
    const cwd = published({
        ".eslintrc.json": {
            root: true,
            plugins: ["import"],
            parserOptions: { ecmaVersion: 2020, sourceType: "module" },
            rules: { "import/no-unused-modules": [2, { unusedExports: true }] },
        },
        "package.json": {},
        "a.js": "export const a = 1;\n",
    });
    const plan = migrate(cwd, ["--write"]);
    assert.deepEqual([plan.status, plan.removable], [1, []]);
    assert.match(
        findings(plan),
        /^eslint-plugin-import 2\.32\.0: .*no-unused-modules.*keep an \.eslintrc/u,
    );
    write(cwd, { ".eslintrc.json": { root: true } });
    assert.ok(lint(cwd).includes("a.js:1:1 import/no-unused-modules 2"));
});

test("eslint-plugin-html 7 patches only eslintrc's linter", () => {
    const cwd = project({
        "node_modules/eslint": from("eslint8", "eslint"),
        "node_modules/globals": from("eslint8", "globals"),
        "node_modules/eslint-plugin-html": from("old-plugins", "eslint-plugin-html"),
        ".eslintrc.json": {
            root: true,
            plugins: ["html"],
            overrides: [{ files: "*.html" }],
            rules: { semi: 2 },
        },
        "a.html": "<script>a</script>\n",
    });
    const plan = migrate(cwd);
    assert.equal(plan.status, 1);
    assert.match(findings(plan), /^eslint-plugin-html 7\.1\.0: it patches the linter.*upgrade/u);
    write(cwd, { "node_modules/eslint-plugin-html": from("old-plugins", "html-8") });
    const cured = migrate(cwd);
    assert.deepEqual([cured.status, cured.lint.status, cured.lint.reports], [0, "same", 1]);
});

// Its fix is made where no reading of the rule's own code would find it.
const fixer = (meta) =>
    pkg(
        "eslint-plugin-old",
        `const report = (node) => ({ node, message: "m", ["f" + "ix"]: (f) => f.remove(node) });
        exports.rules = { r: { ${meta} create: (c) => ({ EmptyStatement: (n) => c.report(report(n)) }) } };`,
    );

test("a fix without meta.fixable is a fault of the eslintrc's, and its cure works", () => {
    const cwd = project({
        "node_modules/eslint": from("eslint8", "eslint"),
        "node_modules/globals": from("eslint8", "globals"),
        ...fixer(""),
        ".eslintrc.json": { root: true, plugins: ["old"], rules: { "old/r": 2 } },
        "a.js": ";\n",
    });
    const plan = migrate(cwd, ["--target", "8"]);
    assert.equal(plan.status, 1);
    assert.match(findings(plan), /^eslint-plugin-old 1\.0\.0: .*old\/r.*meta\.fixable.*upgrade/u);
    const cured = migrate(write(cwd, fixer('meta: { fixable: "code" },')), ["--target", "8"]);
    assert.deepEqual([cured.status, cured.lint.status], [0, "same"]);
});

test("ESLint 7 lets such a fix pass, and --eslint shows that a later one does not", () => {
    const cwd = project({
        "node_modules/eslint": from("old-plugins", "eslint"),
        "node_modules/globals": from("eslint8", "globals"),
        ...fixer(""),
        ".eslintrc.json": { root: true, plugins: ["old"], rules: { "old/r": 2 } },
        "a.js": ";\n",
    });
    const args = ["--target", "8", "--eslint", path.join(installed("eslint8"), "eslint")];
    const plan = migrate(cwd, args);
    assert.equal(plan.status, 1);
    assert.match(findings(plan), /^eslint-plugin-old 1\.0\.0: .*old\/r.*meta\.fixable.*upgrade/u);
    const cured = migrate(write(cwd, fixer('meta: { fixable: "code" },')), args);
    assert.deepEqual([cured.status, cured.lint.status], [0, "same"]);
});

test("eslint-plugin-vue 6 is too old for the target", () => {
    const names = ["eslint", "globals", "@eslint/compat", "eslint-plugin-vue", "vue-eslint-parser"];
    const cwd = project({
        ...Object.fromEntries(
            names.map((name) => [`node_modules/${name}`, from("old-plugins", name)]),
        ),
        "node_modules/@eslint/eslintrc": from("eslint8", "@eslint/eslintrc"),
        ".eslintrc.json": { root: true, extends: "plugin:vue/essential" },
        "a.js": "a;\n",
    });
    const plan = migrate(cwd, ["--target", "9"]);
    assert.deepEqual([plan.status, plan.hazards], [1, 1]);
    const { message, help } = plan.first("not-exported");
    assert.match(`${message}: ${help}`, /^eslint-plugin-vue 6\.2\.2 .*upgrade eslint-plugin-vue/u);
    assert.match(plan.lint.reason, /ESLint 7\.\S+ cannot run eslint\.config\.mjs/u);
    assert.ok(plan.add.packages.includes("eslint@8.57.1"));
});
