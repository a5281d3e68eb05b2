// Published flat configs that make ESLint stop with "Cannot redefine plugin", after an export.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { reportLines } = require("../support/eslint.js");
const { stackEnvironment, stackProject } = require("../support/flat.js");
const { execute, resolve } = require("../support/project.js");

function lintWith(cwd, config) {
    const command = [path.join(cwd, "node_modules/eslint/bin/eslint.js"), "-c", config];
    return execute("node", [...command, "src", "--format", "json"], {
        cwd,
        env: stackEnvironment(),
    });
}

function reports(cwd, pattern) {
    const { stdout, stderr } = lintWith(cwd, "mended.mjs");
    assert.ok(stdout.includes("[{"), stderr);
    const lines = reportLines(cwd, JSON.parse(stdout.slice(stdout.indexOf("[{"))));
    return lines.filter((line) => pattern.test(line)).map((line) => line.split(" ")[1]);
}

function mended(config, sources, name = "eslint.config.mjs") {
    const cwd = stackProject(9, { "package.json": { type: "module" }, [name]: config, ...sources });
    assert.match(lintWith(cwd, name).stderr, /Cannot redefine plugin/u);
    const result = resolve(cwd, ["export", "-o", "mended.mjs"], { env: stackEnvironment() });
    assert.deepEqual([result.status, result.errors], [0, []], JSON.stringify(result.diagnostics));
    return { cwd, ...result };
}

test("one install that a preset copies", () => {
    const { cwd, warnings } = mended(
        `import next from "eslint-config-next";
        import a11y from "eslint-plugin-jsx-a11y";
        export default [...next, a11y.flatConfigs.recommended];`,
        {
            "src/a.jsx":
                'export const a = <img src="a" />;\n// eslint-disable-next-line jsx-a11y/alt-text\n<img src="b" />;\n',
        },
    );
    assert.deepEqual([warnings, reports(cwd, /alt-text/u)], [[], ["jsx-a11y/alt-text"]]);
});

test("fixupConfigRules around one of them, in TypeScript", () => {
    const { cwd, warnings } = mended(
        `import { fixupConfigRules } from "@eslint/compat";
        import react from "eslint-plugin-react";
        const last: object = { plugins: { react }, rules: { "react/jsx-key": "off" } };
        export default [{ files: ["**/*.jsx"] }, ...fixupConfigRules(react.configs.flat.recommended), last];`,
        { "src/a.jsx": 'import React from "react";\nexport const a = [<a b="1" b="2" />];\n' },
        "eslint.config.ts",
    );
    assert.deepEqual(
        [warnings, reports(cwd, /react\/jsx/u)],
        [[], ["react/jsx-no-duplicate-props"]],
    );
});

test("@stylistic 5 and 6, which can also be given one name", () => {
    const { cwd, first, config } = mended(
        `import five from "stylistic-5";
        import six from "@stylistic/eslint-plugin";
        export default [five.configs.recommended, six.configs.recommended];`,
        { "src/a.js": "export const a = 1;\n" },
    );
    const names = [...config.matchAll(/^ {4}\{ name: "(.*?)"/gmu)].map(([, name]) => name);
    assert.deepEqual(reports(cwd, /semi/u), names.map((name) => `${name}/semi`).sort());
    assert.match(first("shadowed-rule").help, /one name/u);
    const edited = names.reduce((text, name) => text.replace(`"${name}"`, '"@stylistic"'), config);
    fs.writeFileSync(path.join(cwd, "mended.mjs"), edited);
    assert.deepEqual(reports(cwd, /semi/u), ["@stylistic/semi"]);
});

test("@stylistic 2 in neostandard, and 6", () => {
    const { cwd } = mended(
        `import neostandard from "neostandard";
        import stylistic from "@stylistic/eslint-plugin";
        export default [
            ...neostandard(),
            { plugins: { "@stylistic": stylistic }, rules: { "@stylistic/max-len": ["error", 10] } },
        ];`,
        { "src/a.js": "export const a = String (1)\n" },
    );
    assert.deepEqual(reports(cwd, /@stylistic/u), [
        "@stylistic/max-len",
        "neostandard::@stylistic/func-call-spacing",
    ]);
});

test("two packages as import", () => {
    const { cwd } = mended(
        `import antfu from "@antfu/eslint-config";
        import imports from "eslint-plugin-import";
        export default [
            ...(await antfu({ typescript: false, gitignore: false })),
            { plugins: { import: imports }, rules: { "import/no-unresolved": "error" } },
        ];`,
        { "src/a.js": "import './none.js'\n\nexport let a = 1\na++\n" },
    );
    assert.deepEqual(reports(cwd, /import\/no-/u), [
        "import/no-unresolved",
        "@antfu::import/no-mutable-exports",
    ]);
});
