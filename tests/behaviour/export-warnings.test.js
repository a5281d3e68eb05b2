// What export says that it leaves out or changes, and what it must not say.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { config, pkg, plugin, project, resolve, write } = require("../support/project.js");

const warnings = (cwd, ...args) =>
    resolve(cwd, ["export", ...args])
        .diagnostics.filter(({ level }) => level === "warning")
        .map(({ message, help }) => `${message}: ${help}`)
        .join("\n");

test("a named config in a folder of its own covers only that folder", () => {
    const cwd = project({ "tools/lint.json": { rules: { semi: 2 } }, "src/a.js": "" });
    for (const output of [[], ["-o", "eslint.config.mjs"]])
        assert.match(
            warnings(cwd, "tools/lint.json", ...output),
            /^the export covers only tools,.*save \{ "extends": "\.\/tools\/lint\.json" \} as \.eslintrc\.json/u,
        );
    write(cwd, { ".eslintrc.json": { extends: "./tools/lint.json" } });
    assert.equal(warnings(cwd, ".eslintrc.json", "-o", "eslint.config.mjs", "--force"), "");
    assert.ok(resolve(cwd, ["eslint.config.mjs", "--file", "src/a.js"]).rules.semi);
});

test("a named config below the project's own covers only its folder", () => {
    const cwd = project({ ".eslintrc.json": { root: true }, "app/.eslintrc.json": {} });
    assert.match(
        warnings(cwd, "app/.eslintrc.json", "-o", "eslint.config.mjs"),
        /^the export covers only app,.*run `eslint-resolve export \.`/mu,
    );
});

test("a copy stays on within an override that no file matches yet", () => {
    const forTypeScript = (rules) => ({ overrides: [{ files: "*.ts", rules }] });
    const everywhere = (rules) => ({ rules });
    for (const [theirs, ours] of [
        [forTypeScript, everywhere],
        [everywhere, forTypeScript],
        [forTypeScript, forTypeScript],
    ]) {
        const own = (rules) => ({
            ".eslintrc.json": { root: true, extends: "foo", plugins: ["p"], ...ours(rules) },
        });
        const cwd = project({
            ...config("foo", { plugins: ["p"], ...theirs({ "p/r": 2 }) }),
            ...plugin("p", {}, { under: "eslint-config-foo", version: "2.0.0" }),
            ...plugin("p"),
            ...own({ "p/r": 0 }),
            "a.js": "",
        });
        assert.match(warnings(cwd), /^this sets one copy of the rule; foo::p\/r stays on/u);
        write(cwd, own({ "p/r": 0, "foo::p/r": 0 }));
        assert.equal(warnings(cwd), "");
    }
});

test("a patch of the linter that serves only no-unused-disable costs only that rule", () => {
    const own = (rules) => ({ ".eslintrc.json": { root: true, plugins: ["comments"], rules } });
    const cwd = project({
        ...pkg(
            "eslint-plugin-comments",
            `const rule = { meta: { schema: [] }, create: () => ({}) };
            exports.patch = (Linter) => Linter.prototype._verifyWithoutProcessors;
            exports.rules = { "no-unused-disable": rule, "no-use": rule };`,
        ),
        ...own({ "comments/no-use": 2 }),
        "a.js": "",
    });
    assert.equal(warnings(cwd), "");
    write(cwd, own({ "comments/no-unused-disable": 2 }));
    assert.match(
        warnings(cwd),
        /^[^\n]*will report nothing: set linterOptions\.reportUnused[^\n]*$/u,
    );
});
