// One install that the tree reaches twice: unified mode, overrides, and the warnings of scoped mode.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { cases } = require("../support/cases.js");
const { config, pkg, plugin, project, resolve, write } = require("../support/project.js");

const using = (rules) => ({ plugins: ["p"], rules });
const split = (a = { "p/r": 2 }, b = a) => ({
    ...plugin("p"),
    ...config("a", using(a)),
    ...config("b", using(b)),
});
const nested = (version) => ({
    ...split(),
    ...plugin("p", {}, { under: "eslint-config-b", version }),
});
const root = (body) => ({ ".eslintrc.json": { root: true, ...body }, "a.js": "" });
const unified = ["--mode", "unified"];

cases({
    "one install is one plugin, and every scoped name still leads to it": {
        files: {
            ...split(),
            ...root({ extends: ["a", "b"], rules: { "b::p/r": 1, "a::p/s": 2 } }),
        },
        args: unified,
        rules: { "p/r": ["warn"], "p/s": ["error"] },
    },
    "so are two folders with one version": {
        files: { ...nested("1.0.0"), ...root({ extends: ["a", "b"], rules: { "p/r": 1 } }) },
        args: unified,
        rules: { "p/r": ["warn"] },
    },
    "only versions that differ get scopes, each its shortest": {
        files: {
            ...nested("2.0.0"),
            ...config("deep", { extends: ["a", "b"] }),
            ...root({ extends: ["deep", "a"], rules: { "deep::a::p/r": 1, "deep::b::p/r": 0 } }),
        },
        args: unified,
        warnings: [],
        rules: { "a::p/r": ["warn"], "deep::b::p/r": ["off"] },
    },
    "an ambiguity within one install names the mode": {
        files: { ...split(), ...root({ extends: ["a", "b"], rules: { "p/r": 0 } }) },
        errors: ["ambiguous-reference"],
        says: /--mode unified/u,
    },
    "one between versions does not": {
        files: { ...nested("2.0.0"), ...root({ extends: ["a", "b"], rules: { "p/r": 0 } }) },
        errors: ["ambiguous-reference"],
        says: /^(?![^]*unified)/u,
    },
    "a sibling's rule is no warning while it reaches one copy": {
        files: {
            ...plugin("p"),
            ...config("quiet", { rules: { "p/r": 0 } }),
            ...root({ plugins: ["p"], extends: "quiet" }),
        },
        diagnostics: [],
    },
    "where it reaches several, the warning names the mode": {
        files: {
            ...split(),
            ...config("quiet", { rules: { "p/r": 0 } }),
            ...root({ extends: ["a", "b", "quiet"] }),
        },
        warnings: ["sibling-plugin"],
        says: /--mode unified/u,
    },
    "a name in an override means the copy that the override brings": {
        files: {
            ...split({}),
            ...root({
                overrides: [
                    { files: "*.ts", extends: "a", rules: { "p/r": 2 } },
                    {
                        files: "*.js",
                        extends: "b",
                        rules: { "p/r": 1 },
                        overrides: [{ files: "a.*", rules: { "p/s": 1 } }],
                    },
                ],
            }),
        },
        args: ["--file", "a.js", "--mode", "strict"],
        rules: { "b::p/r": ["warn"], "b::p/s": ["warn"] },
    },
    "unless it brings two": {
        files: {
            ...split({}),
            ...root({ overrides: [{ files: "*.js", extends: ["a", "b"], rules: { "p/r": 1 } }] }),
        },
        errors: ["ambiguous-reference"],
    },
    "a name that resolves without that keeps its meaning": {
        files: {
            ...split({}),
            ...root({
                plugins: ["p"],
                overrides: [{ files: "*.js", extends: "b", rules: { "p/r": 1 } }],
            }),
        },
        args: ["--file", "a.js"],
        rules: { "p/r": ["warn"] },
    },
});

const vue = pkg("eslint-plugin-p", {
    rules: { "comment-directive": {} },
    processors: { ".js": {} },
});

const HARMS = {
    "a rule that is on twice": [split(), {}, /both copies reports twice/u],
    "a rule that was turned off": [split({ "p/r": 2 }, { "p/r": 0 }), {}, /turned off stays on/u],
    "options that are lost": [
        split({ "p/r": [0, "x"] }, { "p/r": 2 }),
        {},
        /loses the severity or options/u,
    ],
    "a processor's own rule": [
        { ...split({ "p/comment-directive": 2 }, {}), ...vue },
        {},
        /processor/u,
    ],
    "the user's own setting": [
        split({ "p/r": 2 }, {}),
        using({ "p/r": 1 }),
        /a::p\/r stays on, so it reports twice/u,
    ],
};

for (const [name, [files, body, message]] of Object.entries(HARMS)) {
    test(`check warns of ${name}, and unified mode ends it`, () => {
        const cwd = project({ ...files, ...root({ extends: ["a", "b"], ...body }) });
        const [warning, ...others] = resolve(cwd, ["check"]).diagnostics;
        assert.deepEqual(
            [warning.code, warning.file, others],
            ["shadowed-rule", ".eslintrc.json", []],
        );
        assert.match(warning.message, message);
        assert.match(warning.help, /--mode unified/u);
        assert.deepEqual(resolve(cwd, ["check", ...unified]).diagnostics, []);
    });
}

test("a comment that reaches one copy is a warning, until it names the other", () => {
    const cwd = project({
        ...split(),
        ...root({ extends: "a", plugins: ["p"] }),
        "a.js": "a; // eslint-disable-line p/r",
    });
    const warning = resolve(cwd, ["check"]).first("shadowed-rule");
    assert.deepEqual(
        [warning.file, warning.column, warning.suggestionsHeading],
        ["a.js", 27, "Still on"],
    );
    assert.deepEqual(resolve(cwd, ["check", ...unified]).diagnostics, []);
    write(cwd, { "a.js": `a; // eslint-disable-line p/r, ${warning.suggestions}` });
    assert.deepEqual(resolve(cwd, ["check"]).diagnostics, []);
});

test("a comment is only a warning where one copy of a split install is loaded for its file", () => {
    const overrides = [
        { files: "*.ts", extends: "a" },
        { files: "*.js", extends: "b" },
    ];
    const cwd = project({
        ...split(),
        ...root({ overrides }),
        "a.js": "a; // eslint-disable-line p/r",
    });
    const [{ level, suggestions, help }, ...others] = resolve(cwd, ["check"]).diagnostics;
    assert.deepEqual([level, suggestions, others], ["warning", ["b::p/r"], []]);
    assert.match(help, /--mode unified/u);
    assert.deepEqual(resolve(cwd, ["check", "--mode", "strict"]).errors, ["ambiguous-reference"]);
    write(cwd, { "a.js": "a; // eslint-disable-line b::p/r" });
    assert.deepEqual(resolve(cwd, ["check"]).diagnostics, []);
});

test("diff finds unified mode the same as ESLint, whatever is off in plugins that are not loaded", () => {
    const cwd = project({
        ...split(),
        ...config("quiet", { rules: { "gone/r": 0 } }),
        ...root({ extends: ["a", "b", "quiet"] }),
    });
    assert.deepEqual(
        ["unified", "scoped"].map(
            (mode) => resolve(cwd, ["diff", "--modes", `eslint,${mode}`]).status,
        ),
        [0, 1],
    );
});
