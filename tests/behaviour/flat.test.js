// Flat configs: finding, loading and selecting, where each setting came from, and the limits.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { assertPrintsAlike, eslintOf, flatProject } = require("../support/flat.js");
const { installed } = require("../support/installs.js");
const { js, link, pkg, plugin, project, resolve, run, write } = require("../support/project.js");

const RULE = "{ meta: { schema: [] }, create: () => ({}) }";
const pluginP = pkg("eslint-plugin-p", `module.exports = { rules: { r: ${RULE}, s: ${RULE} } };`);

function assertQuiet({ errors, warnings, diagnostics }) {
    assert.deepEqual([errors, warnings], [[], []], JSON.stringify(diagnostics, null, 1));
}

test("each version finds the config that its command finds", () => {
    const files = {
        "eslint.config.cjs": js([{ rules: { semi: 2 } }, { ignores: ["skipped.js"] }]),
        "sub/eslint.config.mjs": "export default { rules: { curly: 1 } };",
        "sub/eslint.config.cjs": js([{ rules: { eqeqeq: 1 } }]),
        "other/named.js": js([{ files: ["sub/*.js"], rules: { "no-var": 2 } }]),
    };
    for (const major of [8, 9, 10]) {
        const top = flatProject(major, files);
        const ask = (cwd, ...args) => ({
            cwd: path.join(top, cwd),
            args: ["--print-config", ...args],
        });
        assertPrintsAlike(eslintOf(major), [
            ask(".", "sub/a.js"),
            ask("sub", "../a.js"),
            ask(".", "sub/a.js", "-c", "other/named.js"),
            ask(".", "a.js", "--no-config-lookup", "--rule", "curly: 2"),
            ask(".", "skipped.js", "--no-ignore"),
            ask("other", "a.js", "--ignore-pattern", "a.js"),
            ask(".", "sub/a.js", "--flag", "v10_config_lookup_from_file"),
            ask(".", "a.js", "-c", "missing.js"),
        ]);
    }
});

test("--plugin, --parser, --ext and ESLINT_FLAGS do what they do in ESLint", () => {
    const cwd = flatProject(9, {
        ...pluginP,
        "parser.js": 'exports.parse = () => {}; exports.meta = { name: "mine" };',
        "eslint.config.js": js([{}]),
        "sub/eslint.config.js": js([{ rules: { semi: 2 } }]),
    });
    assertPrintsAlike(eslintOf(9), [
        { cwd, args: ["--print-config", "a.js", "--plugin", "p", "--rule", "p/r: 2"] },
        { cwd, args: ["--print-config", "a.ts", "--ext", "ts", "--parser", "./parser.js"] },
        { cwd, args: ["--print-config", "a.js", "--env", "node"] },
        {
            cwd,
            args: ["--print-config", "sub/a.js"],
            env: { ESLINT_FLAGS: "v10_config_lookup_from_file" },
        },
    ]);
});

test("every kind of export is read, or refused, as in ESLint", () => {
    const exported = [
        "await Promise.resolve([{ rules: { semi: 1 } }])",
        "{ then: (resolve) => setTimeout(resolve, 5, [Promise.resolve({ rules: { semi: 2 } })]) }",
        "undefined",
        "() => []",
        '["eslint:recommended"]',
        "[{ settings: { a: new URL('https://example.com'), b: Symbol() } }]",
    ];
    for (const major of [8, 10]) {
        const commands = exported.map((about) => ({
            about,
            cwd: flatProject(major, { "eslint.config.mjs": `export default ${about};` }),
            args: ["--print-config", "a.js"],
        }));
        assertPrintsAlike(eslintOf(major), commands);
    }
});

test("a plugin that looks for ESLint's linter finds it loaded", () => {
    const cwd = flatProject(9, {
        ...pkg(
            "eslint-plugin-needy",
            `if (!Object.keys(require.cache).some((file) => file.endsWith("linter.js")))
            throw new Error("ESLint is not loaded");
            module.exports = { rules: { r: {} } };`,
        ),
        "eslint.config.mjs": `import needy from "eslint-plugin-needy";
            export default [{ plugins: { needy }, rules: { "needy/r": 2 } }];`,
    });
    assert.deepEqual(resolve(cwd).rules, { "needy/r": ["error"] });
});

test("with no ESLint installed, version 10 is followed", () => {
    const cwd = project({
        "eslint.config.js": js([{ rules: { semi: 2 } }]),
        "sub/eslint.config.js": js([
            { files: ["[[:alpha:]].js"], rules: { "no-useless-assignment": 1 } },
        ]),
    });
    const result = resolve(cwd, ["--file", "sub/a.js"]);
    assertQuiet(result);
    assert.deepEqual([result.eslint, result.rules], [null, { "no-useless-assignment": ["warn"] }]);
});

test("a config in TypeScript says what to install when there is no jiti", () => {
    const result = resolve(
        flatProject(10, { "eslint.config.ts": "export default [] as object[];" }),
    );
    assert.deepEqual(result.errors, ["package-not-found"]);
    assert.match(result.first("package-not-found").help, /npm install .*jiti/u);
});

test("on ESLint 9, check says that a nested config is not used", () => {
    const cwd = flatProject(9, {
        "eslint.config.js": js([{}]),
        "sub/eslint.config.js": js([{ rules: { nope: 2 } }]),
        "sub/a.js": "",
    });
    const plain = resolve(cwd, ["check"]);
    assert.deepEqual([plain.errors, plain.notes], [[], ["lost-text"]]);
    const nested = resolve(cwd, ["check", "--flag", "v10_config_lookup_from_file"]);
    assert.deepEqual(nested.errors, ["unknown-rule"]);
});

test("each setting has the package, file and line that it was written in", () => {
    const cwd = flatProject(9, {
        ...pluginP,
        ...pkg(
            "eslint-config-base",
            'exports.recommended = {\n rules: {\n  curly: "error",\n  eqeqeq: ["warn", "smart"],\n },\n};',
        ),
        ...pkg(
            "eslint-config-a",
            [
                'const { recommended } = require("eslint-config-base");',
                "module.exports = (overrides) => [",
                "  recommended,",
                '  { name: "a/own", plugins: { p: require("eslint-plugin-p") }, rules: {',
                '    "p/r": "error",',
                "    ...overrides,",
                "  } },",
                '  { rules: { "no-with": "error" } },',
                "];",
            ].join("\n"),
        ),
        ...pkg("eslint-config-spread", 'exports.rules = { "no-eval": "error", "no-new": "warn" };'),
        "local.mjs": '// rules: { semi: "warn" }\nexport default { rules: { semi: "warn" } };',
        "eslint.config.mjs": [
            'import a from "eslint-config-a";',
            'import spread from "eslint-config-spread";',
            'import { defineConfig } from "eslint/config";',
            'import local from "./local.mjs";',
            "export default defineConfig({",
            '  files: ["**/*.js"],',
            '  extends: [a({ "p/s": "warn" }), local],',
            "  rules: {",
            "    ...spread.rules,",
            '    "no-new": "off",',
            "  },",
            "});",
        ].join("\n"),
    });
    const result = resolve(cwd, ["--file", "a.js"]);
    assertQuiet(result);
    const places = Object.entries(result.origins).map(
        ([id, o]) =>
            `${id} ${o.package} ${path.basename(o.file)}:${o.line}${o.inferred ? "?" : ""}`,
    );
    assert.deepEqual(places, [
        "curly eslint-config-base index.js:3",
        "eqeqeq eslint-config-base index.js:4",
        "no-eval eslint-config-spread index.js:1",
        "no-new null eslint.config.mjs:10",
        "no-with eslint-config-a index.js:8",
        "p/r eslint-config-a index.js:5",
        "p/s null eslint.config.mjs:7",
        "semi null local.mjs:2",
    ]);
    const [setting] = resolve(cwd, ["why", "curly", "--file", "a.js"]).candidates[0].settings;
    assert.deepEqual(setting.chain, ["eslint.config.mjs", "eslint-config-a", "eslint-config-base"]);
    const [a] = resolve(cwd, ["tree"]).tree.children;
    assert.deepEqual(
        [a.name, a.children[0].name, a.plugins[0].package],
        ["a", "base", "eslint-plugin-p"],
    );
});

test("two objects under one key are no conflict when no file gets both", () => {
    const cwd = flatProject(10, {
        ...plugin("one", { rules: { r: {} } }),
        ...plugin("two", { rules: { s: {} } }, { version: "2.0.0" }),
        "eslint.config.js": `module.exports = [
            { files: ["**/*.js"], plugins: { p: require("eslint-plugin-one") }, rules: { "p/r": 2 } },
            { files: ["**/*.ts"], plugins: { p: require("eslint-plugin-two") }, rules: { "p/s": 1 } }];`,
    });
    assertQuiet(resolve(cwd));
    const result = resolve(cwd, ["--file", "a.ts"]);
    assertQuiet(result);
    assert.deepEqual([result.rules, result.plugins.p.version], [{ "p/s": ["warn"] }, "2.0.0"]);
});

test("functions are asked once, and FlatCompat's never", () => {
    const cwd = flatProject(9, {
        "node_modules/@eslint": link(path.join(installed("eslint9"), "@eslint")),
        "eslint.config.js": `const { FlatCompat } = require("@eslint/eslintrc");
            module.exports = new FlatCompat({ baseDirectory: __dirname }).config({
                ignorePatterns: ["skipped/"],
                overrides: [{ files: "*.ts", excludedFiles: "*.d.ts", rules: { semi: 2 } }] });`,
        ...Object.fromEntries(
            ["a.ts", "a.d.ts", "deep/b.ts", "skipped/c.ts"].map((name) => [name, ""]),
        ),
    });
    const log = () => run(cwd, ["check", "--verbose"]).stderr;
    assert.doesNotMatch(log(), /flat question/u);
    const result = resolve(cwd, ["check"]);
    assert.deepEqual([result.files, result.configs[0].overrides], [3, ["*.ts but not *.d.ts"]]);

    write(cwd, {
        "eslint.config.js": 'module.exports = [{ files: [(name) => name.endsWith("b.ts")] }];',
    });
    assert.match(log(), /evaluating flat question/u);
    assert.equal(resolve(cwd, ["check"]).files, 2);
    assert.doesNotMatch(log(), /evaluating/u);
});

test("names in comments are checked against the plugins that each file gets", () => {
    const cwd = flatProject(10, {
        ...pluginP,
        "eslint.config.js":
            'module.exports = [{ files: ["good.js", "odd.js"], plugins: { x: require("eslint-plugin-p") } }, { files: ["*.md"] }];',
        "good.js": "// eslint-disable-next-line x/r, semi\n/* eslint semi: [2, never] */",
        "odd.js":
            "// eslint-disable-line p/r, x/t\n/* eslint x/r: [2, 1] */\n/* eslint-env node */",
        "other.js": "/* eslint-disable x/r */",
        "guide.md": "```js\n/* eslint-disable only/an-example */\n```\n",
    });
    const { diagnostics } = resolve(cwd, ["check"]);
    assert.deepEqual(
        diagnostics.map((d) => `${d.file}:${d.line} ${d.code} ${d.suggestions}`.trim()),
        [
            "odd.js:1 unknown-plugin x/r",
            "odd.js:1 unknown-rule",
            "odd.js:2 invalid-options",
            "odd.js:3 invalid-comment",
            "other.js:1 unknown-plugin",
        ],
    );
});

test("bad input ends in an error that names its place", () => {
    const configs = {
        "export default new Promise(() => {});": ["evaluation-failed", null],
        "export default [\n{ files: [(name) => name.nope()] }];": ["evaluation-failed", 2],
        "export default [\n{ rules: { semi: [2,\n'sometimes'] } }];": ["invalid-options", 3],
        "export default [\n{ files: ['{1..99999}'] }];": ["limit-exceeded", 2],
        "export default Array(100001).fill({});": ["limit-exceeded", null],
        "const a = {}; a.a = a;\nexport default [{ languageOptions: { globals: a } }];": [
            "invalid-config",
            1,
        ],
        "export default [{ get rules() {\nthrow new Error('no'); } }];": ["evaluation-failed", 2],
    };
    for (const [text, expected] of Object.entries(configs)) {
        const cwd = flatProject(10, { "eslint.config.mjs": text });
        const [first] = resolve(cwd, ["--file", "a.js"]).diagnostics;
        assert.deepEqual([first.code, first.line ?? null], expected, text);
        assert.equal(first.file, "eslint.config.mjs");
        assert.ok(first.help);
    }
});
