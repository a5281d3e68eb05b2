// diff --all-files: what changes for each file of a project.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { installed } = require("../support/installs.js");
const {
    config,
    fixture,
    link,
    pkg,
    plugin,
    project,
    resolve,
    run,
    write,
} = require("../support/project.js");

const withEslint = (major, files) =>
    project({
        "node_modules/eslint": link(path.join(installed(`eslint${major}`), "eslint")),
        ...files,
    });
const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));

// A group with only what changes in it.
function brief({ files, example, differences, ...parts }) {
    const changes = {};
    for (const [part, change] of Object.entries(parts).filter(([, each]) => each)) {
        if (!change.added) changes[part] = change;
        for (const kind of change.added ? ["added", "removed", "changed"] : [])
            for (const [name, value] of Object.entries(change[kind]))
                changes[`${part} ${kind} ${name}`] = value;
    }
    assert.equal(differences, Object.keys(changes).length);
    return [files, example, changes];
}

function compare(cwd, ...args) {
    const result = resolve(cwd, ["diff", ...args, "--all-files"]);
    assert.deepEqual(result.errors, [], JSON.stringify(result.diagnostics));
    assert.equal(result.status, result.differences > 0 ? 1 : 0);
    return { ...result, groups: result.groups.map(brief) };
}

// The changes for a.js between two eslintrc configs.
function changes(before, after, files = {}) {
    const cwd = withEslint(8, {
        "old.json": { root: true, ...before },
        "new.json": { root: true, ...after },
        "a.js": "",
        ...files,
    });
    return compare(cwd, "old.json", "new.json").groups[0][2];
}

test("files with the same changes are one group, and those that one side lints are listed", () => {
    const cwd = project({
        ".eslintrc.json": {
            root: true,
            ignorePatterns: ["dist"],
            rules: { semi: 2 },
            overrides: [{ files: "*.ts" }, { files: "lib/**", rules: { curly: 1 } }],
        },
        "new.json": {
            root: true,
            rules: { semi: 1 },
            overrides: [
                { files: "lib/**", rules: { curly: 1 } },
                { files: "*.test.js", rules: { semi: 2 } },
            ],
        },
        ...empty("a.js", "a.test.js", "b.ts", "lib/c.js", "lib/d.js", "dist/e.js", "f.txt"),
    });
    const result = compare(cwd, ".eslintrc.json", "new.json");
    assert.deepEqual(result.groups, [
        [3, "a.js", { "rules changed semi": { old: ["error"], new: ["warn"] } }],
        [1, "a.test.js", {}],
    ]);
    assert.deepEqual(
        [result.files, result.differences, result.onlyOld, result.onlyNew],
        [6, 5, ["b.ts"], ["dist/e.js"]],
    );
    assert.equal(
        run(cwd, ["diff", ".eslintrc.json", "new.json", "--all-files"]).stdout,
        `3 files, such as a.js: 1 change

Rules
  ~ semi  error -> warn

1 file, a.test.js: no change

1 file that only .eslintrc.json lints
  - b.ts

1 file that only new.json lints
  + dist/e.js

Differences in 5 of 6 files from .eslintrc.json to new.json
`,
    );
});

test("spelling is no change", () => {
    const same = [
        [{ rules: { semi: ["off", "never"] } }, {}],
        [{ rules: { semi: 2 } }, { rules: { semi: ["error"] } }],
        [{ rules: { "no-empty": 2 } }, { rules: { "no-empty": [2, { allowEmptyCatch: false }] } }],
        [{ rules: { "no-undef": [2, {}] } }, { rules: { "no-undef": [2, { typeof: false }] } }],
        [{ env: { amd: true, node: false } }, { globals: { define: false, require: "readonly" } }],
        [{ globals: { a: "off", b: true, JSON: "readonly" } }, { globals: { b: "writable" } }],
        [{ parserOptions: { ecmaVersion: 6 } }, { parserOptions: { ecmaVersion: 2015 } }],
        [{ parserOptions: { ecmaVersion: "latest" } }, { parserOptions: { ecmaVersion: 2024 } }],
        [{ parser: "espree", parserOptions: { ecmaFeatures: { jsx: false } } }, {}],
        [{ plugins: ["p"], noInlineConfig: false }, {}],
    ];
    for (const [before, after] of same)
        assert.deepEqual(changes(before, after, plugin("p")), {}, JSON.stringify(before));
});

test("each kind of change is found", () => {
    const before = {
        rules: { "no-empty": 2, curly: 1 },
        globals: { a: false },
        settings: { s: 1 },
    };
    const after = {
        parser: "./parser.js",
        rules: { "no-empty": [2, { allowEmptyCatch: true }], semi: 1 },
        env: { amd: true },
        globals: { a: true, require: "off", JSON: "off" },
        parserOptions: { ecmaVersion: 6, sourceType: "module", ecmaFeatures: { jsx: true } },
        noInlineConfig: true,
        reportUnusedDisableDirectives: true,
    };
    const files = { "parser.js": "exports.parse = () => {};" };
    assert.deepEqual(changes(before, after, files), {
        "rules added semi": ["warn"],
        "rules removed curly": ["warn"],
        "rules changed no-empty": { old: ["error"], new: ["error", { allowEmptyCatch: true }] },
        "languageOptions changed ecmaVersion": { old: 5, new: 2015 },
        "languageOptions changed sourceType": { old: "script", new: "module" },
        "globals added define": "readonly",
        "globals removed JSON": "readonly",
        "globals changed a": { old: "readonly", new: "writable" },
        "parserOptions added ecmaFeatures.jsx": true,
        "settings removed s": 1,
        parser: { old: "espree", new: "parser.js" },
        noInlineConfig: { old: false, new: true },
        reportUnusedDisableDirectives: { old: "off", new: "warn" },
    });
});

test("a rule counts by its install, so a scope is no change and a second report is", () => {
    const cwd = project({
        ...plugin("p"),
        ...config("a", { plugins: ["p"], rules: { "p/r": 2, "p/s": 2 } }),
        ...config("b", { plugins: ["p"], rules: { "p/r": 2 } }),
        ".eslintrc.json": { root: true, extends: ["a", "b"] },
        "a.js": "",
    });
    const { groups, renamed } = compare(cwd, "--modes", "eslint,scoped");
    assert.deepEqual(groups, [[1, "a.js", { "rules added b::p/r": ["error"] }]]);
    assert.deepEqual(renamed, { "p/r": "a::p/r", "p/s": "a::p/s" });
    assert.equal(compare(cwd, "--modes", "eslint,unified").differences, 0);
});

test("two checkouts are compared place by place, and an upgrade shows with its defaults", () => {
    const checkout = (name, version, limit, more) => {
        const schema = [{ type: "object", properties: { limit: { default: limit } } }];
        const files = {
            ...plugin("p", { rules: { r: { meta: { schema } }, s: {} } }, { version }),
            ".eslintrc.js": `module.exports = { root: true, plugins: ["p"], ignorePatterns: "*rc.js",
                settings: { here: __dirname + "/src" }, rules: { "p/r": [2, {}], "p/s": 2 } };`,
            ...empty("a.js", ...more),
        };
        return Object.entries(files).map(([file, body]) => [`${name}/${file}`, body]);
    };
    const cwd = project(
        Object.fromEntries([
            ...checkout("one", "1.0.0", 3, ["gone/b.js"]),
            ...checkout("same", "1.0.0", 3, ["new.js"]),
            ...checkout("two", "2.0.0", 5, []),
        ]),
    );
    assert.deepEqual(compare(cwd, "one", "same").groups, [[3, "a.js", {}]]);
    assert.deepEqual(compare(cwd, "one/.eslintrc.js", "two").groups[0][2], {
        "rules changed p/r": { old: ["error", { limit: 3 }], new: ["error", { limit: 5 }] },
        "plugins changed p": { old: "eslint-plugin-p 1.0.0", new: "eslint-plugin-p 2.0.0" },
    });
});

test("nested configs count for a directory, and a note says that a named file leaves them out", () => {
    const cwd = project({
        ".eslintrc.json": { root: true },
        "in/.eslintrc.json": { rules: { semi: 2 } },
        ...empty("a.js", "in/b.js"),
    });
    const { groups, first } = compare(cwd, ".", ".eslintrc.json");
    assert.deepEqual(groups[1], [1, "in/b.js", { "rules removed semi": ["error"] }]);
    assert.equal(first("ancestor-config").file, "in/.eslintrc.json");
});

test("between formats, a directory's own config counts with its nested ones", () => {
    const cwd = project({
        ".eslintrc.json": { root: true },
        "in/.eslintrc.json": { rules: { semi: 2 } },
        ...empty("a.js", "in/b.js"),
    });
    run(cwd, ["export", "-o", "eslint.config.mjs"]);
    const { files, differences, diagnostics, old } = compare(
        cwd,
        ".eslintrc.json",
        "eslint.config.mjs",
    );
    assert.deepEqual([files, differences, diagnostics, old.config], [2, 0, [], ".eslintrc.json"]);
});

test("a config that is missing or broken, or no files, never passes for no change", () => {
    const cwd = project({ "a.json": {}, "bad.json": "{", "in/a.js": "" });
    const of = (...args) => resolve(cwd, ["diff", ...args, "--all-files"]);
    assert.deepEqual(of("a.json", "bad.json").errors, ["syntax-error"]);
    assert.deepEqual(of("a.json", "no.json").errors, ["file-not-found"]);
    assert.deepEqual(of("a.json", ".").errors, ["file-not-found"]);
    assert.deepEqual(of("a.json", "a.json", "--ext", ".ts").warnings, ["ignored-file"]);
});

const EQUIVALENT = {
    eslintrc: {
        root: true,
        env: { es2021: true, commonjs: true },
        parserOptions: { ecmaVersion: 2021, parser: "a-parser" },
        parser: "a-parser",
        plugins: ["p"],
        reportUnusedDisableDirectives: true,
        ignorePatterns: ["dist/"],
        settings: { list: [1, 2] },
        rules: { "no-empty": 2, "p/r": [1, "x"], curly: 0 },
        overrides: [{ files: "*.md", processor: "p/text" }],
    },
    flat: `import { fixupPluginRules } from "@eslint/compat";
        import parser from "a-parser";
        import p from "eslint-plugin-p";
        export default [
            { ignores: ["**/dist/"] },
            {
                plugins: { mine: fixupPluginRules(p) },
                languageOptions: { ecmaVersion: 12, sourceType: "commonjs", parser, parserOptions: { parser }, globals: { Intl: "off" } },
                settings: { list: [1, 2] },
                rules: { "no-empty": ["error", { allowEmptyCatch: false }], "mine/r": ["warn", "x"] },
            },
            { files: ["**/*.md"], processor: p.processors.text },
        ];`,
};

test("an eslintrc and a flat config are equal by effect, and each tampering shows", () => {
    const text = "{ preprocess: () => [], postprocess: () => [] }";
    const cwd = withEslint(9, {
        "node_modules/@eslint/compat": link(path.join(installed("eslint8"), "@eslint/compat")),
        ...pkg(
            "a-parser",
            'exports.meta = { name: "a-parser", version: "1.0.0" }; exports.parse = () => {};',
        ),
        ...pkg(
            "eslint-plugin-p",
            `module.exports = { rules: { r: { meta: { schema: [{}] }, create() {} } }, processors: { text: ${text} } };`,
        ),
        ".eslintrc.json": EQUIVALENT.eslintrc,
        "eslint.config.mjs": EQUIVALENT.flat,
        ...empty("a.js", "b.md", "in/dist/c.js"),
    });
    const same = compare(cwd, ".eslintrc.json", "eslint.config.mjs");
    assert.deepEqual(
        [same.groups, same.onlyNew, same.renamed, same.diagnostics, same.new.configFormat],
        [[[2, "a.js", {}]], [], { "p/r": "mine/r" }, [], "flat"],
    );
    const tampered = (from, to) => {
        write(cwd, { "eslint.config.mjs": EQUIVALENT.flat.replace(from, to) });
        const { groups, onlyOld, onlyNew } = compare(cwd, "eslint.config.mjs", ".");
        return [...groups.flatMap(([, , found]) => Object.keys(found)), ...onlyOld, ...onlyNew];
    };
    assert.deepEqual(tampered("**/dist/", "dist/"), ["in/dist/c.js"]);
    assert.deepEqual(tampered("**/*.md", "in/*.md"), ["b.md"]);
    assert.deepEqual(tampered('"x"', '"y"'), ["rules changed p/r"]);
    assert.deepEqual(tampered('Intl: "off"', ""), ["globals removed Intl"]);
    assert.deepEqual(tampered("processor: p.processors.text", ""), ["processor"]);
    assert.deepEqual(tampered("12,", "2022,"), ["languageOptions changed ecmaVersion"]);
});

test("an export compares as equal to its source, even with no ESLint installed", () => {
    const cwd = fixture("rfc-example");
    assert.equal(run(cwd, ["export", "-o", "eslint.config.mjs"]).status, 0);
    const { groups, renamed } = compare(cwd, ".", "eslint.config.mjs");
    assert.deepEqual([groups, renamed], [[[1, "src/button.js", {}]], {}]);
});
