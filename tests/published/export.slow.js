// Exports linted by real ESLint.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { lint } = require("../support/eslint.js");
const {
    config,
    fixture,
    installs,
    link,
    project,
    published,
    resolve,
    run,
    write,
} = require("../support/project.js");
const sources = require("./sources.js");
const stacks = require("./stacks.js");

function exportTo(cwd, ...args) {
    const { status, stderr } = run(cwd, ["export", "-o", "eslint.config.mjs", ...args]);
    assert.equal(status, 0, stderr);
    const text = fs.readFileSync(path.join(cwd, "eslint.config.mjs"), "utf8");
    assert.doesNotMatch(text, /FlatCompat|rushstack|"\/(?:tmp|home|work|root)\//u);
    assert.ok(!text.includes(cwd) && !text.includes(installs));
}

const withoutItself = (lines) => lines.filter((line) => !line.startsWith("eslint.config.mjs"));

function assertSameReports(cwd, ...args) {
    const before = lint(cwd, { flat: false });
    assert.ok(
        before.some((line) => /^\S+ [\w@/-]+ [12]$/u.test(line)),
        "some rule reports",
    );
    exportTo(cwd, "--mode", "eslint", ...args);
    assert.deepEqual(withoutItself(lint(cwd)), before);
    const proof = run(cwd, ["diff", ".", "eslint.config.mjs", "--all-files", "--mode", "eslint"]);
    assert.equal(proof.status, 0, proof.stdout + proof.stderr);
}

for (const [name, stack] of Object.entries(stacks).filter(([, each]) => each.lint)) {
    // Google's config uses rules that ESLint 9 removed.
    const args = name === "google" ? ["--target", "8"] : [];
    test(`${name} reports the same after an export`, () =>
        assertSameReports(published({ ...sources, ".eslintrc.json": stack.config }), ...args));
}

test("so does a monorepo", () => {
    const inPackage = (name, body) => ({
        ...Object.fromEntries(
            Object.entries(sources).map(([file, text]) => [`packages/${name}/${file}`, text]),
        ),
        [`packages/${name}/.eslintrc.json`]: body,
    });
    assertSameReports(
        published({
            ".eslintrc.json": {
                root: true,
                extends: "airbnb-base",
                ignorePatterns: ["legacy.js"],
                reportUnusedDisableDirectives: true,
                overrides: [{ files: "*.test.js", env: { jest: true } }],
            },
            ".eslintignore": "cypress/\n",
            ...inPackage("web", {
                extends: "plugin:react/recommended",
                env: { browser: true, node: false },
                overrides: [{ files: "src/*.jsx", excludedFiles: "*.test.*", rules: { semi: 0 } }],
            }),
            ...inPackage("api", {
                root: true,
                extends: "standard",
                noInlineConfig: true,
                overrides: [{ files: "*.cjs", rules: { semi: [1, "always"] } }],
            }),
            ...inPackage("plain", {
                rules: { "no-console": 0 },
                ignorePatterns: ["!legacy.js", "/src/modern.js"],
            }),
        }),
    );
});

for (const major of [8, 9, 10]) {
    test(`the RFC's tree reports from both versions on ESLint ${major}, and one can be disabled`, () => {
        const cwd = fixture("rfc-example");
        exportTo(cwd);
        assert.deepEqual(lint(cwd, { major }), [
            "src/button.js is linted",
            "src/button.js:2:8 bar::react/no-typos 1",
            "src/button.js:2:8 foo::react/no-typos 2",
            "src/button.js:5:8 bar::react/no-typos 1",
        ]);
    });

    test(`scopes with slashes, old-style rules and odd values run on ESLint ${major}`, () => {
        const report =
            "(context) => ({ Program: (node) => context.report({ node, message: require('util').inspect(context.options) + context.getScope().type }) })";
        const cwd = fixture("rfc-example", {
            "node_modules/@eslint/compat": link(
                path.join(installs, "eslint8/node_modules/@eslint/compat"),
            ),
            "node_modules/eslint-plugin-p/index.js": `exports.rules = { "a/b": ${report} };`,
            "node_modules/@s/eslint-config/index.js":
                'module.exports = { plugins: ["p"], rules: { "p/a/b": 1 } };',
            "node_modules/eslint-config-foo/hooks.js":
                'module.exports = { plugins: ["p"], rules: { "p/a/b": [2, Infinity, /a\\/b/giu] } };',
            ".eslintrc.json": { root: true, extends: ["foo/hooks", "@s"] },
            "src/button.js": "a;\n",
        });
        exportTo(cwd);
        assert.match(
            fs.readFileSync(path.join(cwd, "eslint.config.mjs"), "utf8"),
            /\["error", Infinity, \/a\\\/b\/giu\]/u,
        );
        assert.deepEqual(lint(cwd, { major }), [
            "src/button.js is linted",
            "src/button.js:1:1 @s::p/a/b 1",
            "src/button.js:1:1 foo/hooks::p/a/b 2",
        ]);
    });
}

for (const major of [8, 9]) {
    test(`react-app with typescript-eslint 7 reports from both on ESLint ${major}, and one can be disabled`, () => {
        const cwd = published({
            ".eslintrc.json": {
                root: true,
                extends: ["react-app", "react-app/jest", "plugin:@typescript-eslint/recommended"],
            },
        });
        exportTo(
            write(cwd, {
                "a.ts": "const a = 1;\n// eslint-disable-next-line react-app::@typescript-eslint/no-unused-vars\nconst b = 2;\nexport {};\n",
            }),
        );
        assert.deepEqual(lint(cwd, { major }), [
            "a.ts is linted",
            "a.ts:1:7 @typescript-eslint/no-unused-vars 2",
            "a.ts:1:7 react-app::@typescript-eslint/no-unused-vars 1",
            "a.ts:3:7 @typescript-eslint/no-unused-vars 2",
        ]);
    });
}

test("Vue's comment-directive in a split install invents errors, which unified mode avoids", () => {
    const linked = ["eslint", "eslint-plugin-vue", "globals", "@eslint/compat"].map((name) => [
        `node_modules/${name}`,
        link(path.join(installs, "eslint8/node_modules", name)),
    ]);
    const cwd = project({
        ...Object.fromEntries(linked),
        ...config("a", { extends: "plugin:vue/essential" }),
        ...config("b", { extends: "plugin:vue/base" }),
        ".eslintrc.json": { root: true, extends: ["a", "b"], overrides: [{ files: "*.vue" }] },
        "a-b.vue":
            '<template>\n  <!-- eslint-disable-next-line -->\n  <p v-for="a in b" />\n</template>\n',
    });
    const before = lint(cwd, { flat: false });
    const { stderr } = run(cwd, ["export", "-o", "eslint.config.mjs"]);
    assert.match(stderr, /reports errors that are none[^]*--mode unified/u);
    assert.match(lint(cwd).join(), /a::vue\/comment-directive 2/u);
    exportTo(cwd, "--mode", "unified", "--force");
    assert.deepEqual(withoutItself(lint(cwd)), before);
});

test("a unified export of published configs gives check nothing to warn of", () => {
    const cwd = published({ ".eslintrc.json": stacks["airbnb with hooks"].config, "a.js": "" });
    exportTo(cwd, "--mode", "unified");
    assert.deepEqual(resolve(cwd, ["check", "-c", "eslint.config.mjs"]).diagnostics, []);
});
