// The patterns that `doctor` finds to miss what they seem to mean, with each remedy applied.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { askEslint, eslintOf, flatProject } = require("../support/flat.js");
const { installed } = require("../support/installs.js");
const losses = require("../support/losses.js");
const { config, js, link, project } = require("../support/project.js");

const { appendBlock, applySuggestions, assertSays, edit, warningsOf } = losses;
const CONFIG = "eslint.config.cjs";
const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));
const lines = (blocks) =>
    `module.exports = [\n${blocks.map((block) => JSON.stringify(block)).join(",\n")}\n];\n`;

// The rules that ESLint 9 itself gives each file, or undefined for one that it does not lint.
function rulesOf(cwd, files) {
    const commands = files.map((file) => ({ cwd, args: ["--print-config", file] }));
    return askEslint(eslintOf(9), commands).map(({ stdout }) =>
        stdout.startsWith("undefined") ? undefined : JSON.parse(stdout).rules,
    );
}

test("a near spelling would match", () => {
    const near = [
        ["type-tests/**", "types-tests/**", "types-tests/a.js"],
        ["scr/**/*.js", "src/**/*.js", "src/a.js"],
        ["**/__test__/**", "**/__tests__/**", "a/__tests__/a.js"],
        ["a/Components/*.js", "a/components/*.js", "a/components/a.js"],
        ["**/*.tests.js", "**/*.test.js", "a/a.test.js"],
        ["vite.confg.js", "vite.config.js", "vite.config.js"],
        ["b/*.(js|jsx)", "b/*.{js,jsx}", "b/a.jsx"],
        ["c/*.(js,jsx)", "c/*.{js,jsx}", "c/a.js"],
        ["d/*.[js,jsx]", "d/*.{js,jsx}", "d/a.js"],
        ["e/**.js", "e/**/*.js", "e/deep/a.js"],
    ];
    const files = near.map((row) => row[2]);
    const blocks = near.map(([pattern]) => ({ files: [pattern], rules: { semi: 2 } }));
    const cwd = project({
        ...empty(...files, "fixtures/a.js"),
        [CONFIG]: lines([...blocks, { ignores: ["fixture/"] }]),
    });
    const warnings = warningsOf(cwd);
    assert.deepEqual(
        warnings.map(({ suggestions }) => JSON.parse(suggestions[0])),
        [...near.map((row) => row[1]), "fixtures/"],
    );
    assert.match(warnings[0].text, /matches nothing[^]*This block misses types-tests\/a\.js/u);
    assert.deepEqual(warningsOf(cwd, ["src"]), [], "a part of the project proves nothing");
    applySuggestions(cwd, warnings);
    assert.deepEqual(warningsOf(cwd), []);
    assert.deepEqual(rulesOf(cwd, [...files, "fixtures/a.js"]), [
        ...files.map(() => ({ semi: [2] })),
        undefined,
    ]);
});

test("a pattern is fine if it names build output, or nothing is near, or another covers it", () => {
    const cwd = project({
        ...empty("libs/a.js", "builds/a.js", "tests/a.js", "cache/a.js", "v1/a.js", "exports/a.js"),
        ...empty("nuxt.config.js", "jest.config.mjs", "app/(shop|cart)/a.js", "a.test.js"),
        ".gitignore": "export/\n",
        [CONFIG]: lines([
            { ignores: ["lib", "build/", ".cache", "export/", "v2/**", "next.config.js"] },
            { ignores: ["jest.config.js", "nowhere/**"] },
            { files: ["test/**", "tests/**", "**/*.spec.js", "**/*.jsx"], rules: { semi: 2 } },
            { files: ["app/(shop|cart)/*.js", "**/*.@(js|ts)"], rules: { curly: 2 } },
        ]),
    });
    assert.deepEqual(warningsOf(cwd), []);
});

test("an eslintrc's patterns are checked by its own rules", () => {
    const cwd = project({
        ...empty("a/fixtures/a.js", "a/b.test.js", "specs/a.js", "packages/a/dist/a.js"),
        ".eslintignore": "dist\n",
        ".eslintrc.json": {
            ignorePatterns: ["fixture/"],
            overrides: [{ files: ["*.tests.js", "spec/**", "*.js"], rules: { semi: 2 } }],
        },
        "a/.eslintrc.json": { overrides: [{ files: ["*.tests.js"], rules: { semi: 0 } }] },
    });
    const warnings = warningsOf(cwd);
    assertSays(warnings, [/but "fixtures\/" would/u, /but "\*\.test\.js" would/u]);
    applySuggestions(cwd, warnings);
    assert.deepEqual(warningsOf(cwd), []);
});

test("a name in the global ignores misses the same folder deeper down", () => {
    const missed = ["packages/a/dist/a.js", "packages/a/build/a.js", "test/fixtures/a.js"];
    const kept = ["src/app/a.js", "src/lib/a.js", "src/commands/out/a.js"];
    const cwd = project({
        ...empty(...missed, ...kept, "dist/a.js", "app/a.js"),
        [CONFIG]: lines([{ ignores: ["dist", "build/**", "fixtures/", "app", "lib", "out"] }, {}]),
    });
    const warnings = warningsOf(cwd);
    assertSays(warnings, [
        /"dist" matches only beside the config, so it misses packages\/a\/dist[^]*"\*\*\/dist"/u,
        /misses packages\/a\/build/u,
        /misses test\/fixtures/u,
    ]);
    applySuggestions(cwd, warnings);
    assert.deepEqual(warningsOf(cwd), []);
    assert.deepEqual(rulesOf(cwd, [...missed, ...kept]).map(Boolean), [
        ...missed.map(() => false),
        ...kept.map(() => true),
    ]);
});

test("a block's ignores are taken for global only when that shows, and a file is affected", () => {
    const cwd = project({
        ...empty("vendor/a.js", "old/a.js", "legacy/a.js", "test/a.js"),
        [CONFIG]: lines([
            { ignores: ["vendor/**", "legacy/**", "**/*.min.js"], rules: { semi: 2 } },
            { ignores: ["node_modules/**", "old/**", "dist/**", "coverage/"], rules: { yoda: 2 } },
            { files: ["**/*.js"], ignores: ["test/**"], rules: { curly: 2 } },
        ]),
    });
    const warnings = warningsOf(cwd);
    assertSays(warnings, [/"vendor\/\*\*" is excluded only[^]*vendor\/a\.js/u, /"old\/\*\*"/u]);
    for (const warning of warnings) appendBlock(cwd, CONFIG, warning);
    assert.deepEqual(warningsOf(cwd), []);
});

test("a left-over .eslintignore counts only while a file that it names is linted", () => {
    const cwd = project({
        ...empty("out/a.js", "a/out/a.js", "gen/a.js", "gen/kept.js", "a/gen/a.js"),
        ".eslintignore": "# Output\nout/\n/gen/*.js\n!/gen/kept.js\n",
        [CONFIG]: lines([{ rules: { semi: 2 } }]),
    });
    const warnings = warningsOf(cwd);
    assertSays(warnings, [/does not read \.eslintignore[^]*3 files/u]);
    appendBlock(cwd, CONFIG, warnings[0]);
    assert.deepEqual(warningsOf(cwd), []);
    fs.rmSync(path.join(cwd, ".eslintignore"));
    const files = ["out/a.js", "a/out/a.js", "gen/a.js", "gen/kept.js", "a/gen/a.js"];
    assert.deepEqual(rulesOf(cwd, files).map(Boolean), [false, false, false, true, true]);
});

test("an ignore file from a subfolder is matched from the config's directory", () => {
    const cwd = project({
        "node_modules/@eslint/compat": link(path.join(installed("eslint8"), "@eslint/compat")),
        ...empty("web/build/a.js", "api/build/a.js", "web/tmp/a.js"),
        "web/.gitignore": "/build\ntmp\n",
        "api/.gitignore": "/build\ntmp\n",
        [CONFIG]: `const { includeIgnoreFile } = require("@eslint/compat");
            const file = require("node:path").join(__dirname, "web", ".gitignore");
            module.exports = [includeIgnoreFile(file), {}];`,
    });
    const warnings = warningsOf(cwd);
    assertSays(warnings, [/web\/\.gitignore are matched from[^]*lints web\/build\/a\.js\./u]);
    const [block] = /\{.*\}/u.exec(warnings[0].help);
    edit(cwd, CONFIG, (text) =>
        text.replace("includeIgnoreFile(file)", block.replace("PATH", "file")),
    );
    assert.deepEqual(warningsOf(cwd), []);
    assert.deepEqual(rulesOf(cwd, ["web/build/a.js", "api/build/a.js"]).map(Boolean), [
        false,
        true,
    ]);
});

test("a block's files and those of the preset that it extends have none in common", () => {
    const typed = { files: ["**/*.ts"], rules: { "no-undef": 0 } };
    const cwd = flatProject(9, {
        ...config("base", { rules: { "no-undef": 2 } }),
        ...config("t", typed),
        ...config("mixed", [{ rules: { yoda: 2 } }, typed]),
        ...config("tests", { files: ["**/*.test.*"], rules: { radix: 2 } }),
        ...empty("a.gts", "a.vue", "src/a.js"),
        [CONFIG]: `const { defineConfig } = require("eslint/config");
            const t = require("eslint-config-t");
            const mixed = require("eslint-config-mixed");
            const tests = require("eslint-config-tests");
            module.exports = defineConfig([require("eslint-config-base"),
                { files: ["**/*.gts"], extends: [t] },
                { files: ["**/*.vue"], extends: [tests, mixed] },
                { files: ["**/*.js"], extends: [mixed, tests] },
                { files: ["src/**"], extends: [t] },
            ]);`,
    });
    const warnings = warningsOf(cwd);
    assertSays(warnings, [
        /^the extended preset never applies.*\(\*\*\/\*\.ts\).*\(\*\*\/\*\.gts\)[^]*a\.gts/u,
        /^part of the extended preset never applies[^]*eslint-config-mixed/u,
    ]);
    applySuggestions(cwd, warnings);
    assert.deepEqual(warningsOf(cwd), []);
    const severities = rulesOf(cwd, ["a.gts", "a.vue", "src/a.js"]).map((r) => r["no-undef"][0]);
    assert.deepEqual(severities, [0, 0, 2]);
});

test("so can an override's and those of the config that it extends", () => {
    const cwd = project({
        ...config("t", { overrides: [{ files: ["*.ts"], rules: { semi: 2 } }] }),
        "a.gts": "",
        ".eslintrc.js": js({ overrides: [{ files: ["*.gts"], extends: ["t"] }] }),
    });
    assertSays(warningsOf(cwd), [/never applies.*\(\*\.ts\).*\(\*\.gts\)[^]*into this override/u]);
});

test("TypeScript that is only test data need not be linted", () => {
    const warningsWith = (name) => warningsOf(project({ [name]: "", [CONFIG]: lines([{}]) }));
    assert.deepEqual(warningsWith("test/compiler/a.ts"), []);
    assertSays(warningsWith("src/a.ts"), [/no pattern selects \.ts files/u]);
});
