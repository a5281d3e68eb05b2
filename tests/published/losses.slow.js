// The published stacks lose nothing, so `doctor` must be quiet on them. It must find the losses
// of a config that misuses the same packages.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { askEslint, stackEnvironment, stackProject } = require("../support/flat.js");
const { appendBlock, applySuggestions, assertSays, warningsOf } = require("../support/losses.js");
const { published, resolve } = require("../support/project.js");
const { stacks } = require("./flat-stacks.js");
const eslintrcStacks = require("./stacks.js");

// A path below a Markdown file names a code block in it, and is no file.
const empty = (paths) =>
    Object.fromEntries(paths.filter((name) => !name.includes(".md/")).map((name) => [name, ""]));
const CODES = ["lost-setting", "ineffective-pattern", "unused-waiver"];

function assertQuiet(cwd, env) {
    const { files, diagnostics } = resolve(cwd, ["doctor", "--no-lint"], { env });
    assert.ok(files > 0);
    // A stack for JavaScript alone is asked about TypeScript files too, and rightly warned of them.
    const others = diagnostics.filter(({ message }) => !message.startsWith("no pattern selects"));
    assert.deepEqual(
        others.filter(({ code }) => CODES.includes(code)),
        [],
    );
}

for (const [name, { majors, files, paths }] of Object.entries(stacks))
    for (const major of majors)
        test(`${name}, on ESLint ${major}`, () =>
            assertQuiet(stackProject(major, { ...empty(paths), ...files }), stackEnvironment()));

const sources = empty(["src/a.js", "src/a.jsx", "src/a.ts", "src/a.tsx", "src/a.test.js"]);
for (const [name, { config }] of Object.entries(eslintrcStacks))
    test(`${name}, as an eslintrc`, () =>
        assertQuiet(published({ ...sources, ".eslintrc.json": config })));

test("the losses of published presets are found, and their remedies work", () => {
    const env = stackEnvironment();
    const cwd = stackProject(9, {
        ...empty(["a.jsx", "a.gts"]),
        "eslint.config.mjs": `import js from "@eslint/js";
            import stylistic from "@stylistic/eslint-plugin";
            import prettier from "eslint-config-prettier/flat";
            import react from "eslint-plugin-react";
            import { defineConfig } from "eslint/config";
            import tseslint from "typescript-eslint";
            export default defineConfig([
                js.configs.recommended,
                { ...react.configs.flat.recommended, files: ["**/*.jsx"], rules: { eqeqeq: 2 } },
                { files: ["**/*.gts"], extends: [tseslint.configs.recommended] },
                stylistic.configs.customize({ pluginName: "style" }),
                prettier,
            ]);`,
    });
    const severities = () => {
        const commands = ["a.jsx", "a.gts"].map((name) => ({
            cwd,
            args: ["--print-config", name],
        }));
        const answers = askEslint(path.join(cwd, "node_modules/eslint"), commands, env);
        const [jsx, gts] = answers.map(({ stdout }) => JSON.parse(stdout).rules);
        return [jsx["react/jsx-key"]?.[0], gts["no-undef"][0], jsx["style/semi"][0]];
    };
    assert.deepEqual(severities(), [undefined, 2, 2]);
    const warnings = warningsOf(cwd, [], { env });
    assertSays(warnings, [/eslint-plugin-react 7/u, /part of the extended/u, /named "style"/u]);
    applySuggestions(cwd, warnings.slice(0, 2));
    appendBlock(cwd, "eslint.config.mjs", warnings[2]);
    assert.deepEqual(warningsOf(cwd, [], { env }), []);
    assert.deepEqual(severities(), [2, 0, 0]);
});
