// Which format is read, and the questions that are the same for both.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { eslint } = require("../support/eslint.js");
const { installs, js, link, pkg, project, resolve, run } = require("../support/project.js");

const withEslint = (major) => ({
    "node_modules/eslint": link(path.join(installs, `eslint${major}/node_modules/eslint`)),
});
const rc = { root: true, rules: { semi: 2 } };
const flat = js([{ rules: { curly: 2 } }]);
const both = { ".eslintrc.json": rc, "eslint.config.js": flat };
const variable = (value) => ({ env: { ESLINT_USE_FLAT_CONFIG: value } });

test("a named file is flat by its name or by what it exports", () => {
    const cwd = project({
        "eslint.config.cjs": js({ rules: {} }),
        "array.js": flat,
        "module.mjs": "export default [];",
        "promise.js": "module.exports = Promise.resolve([]);",
        "block.js": js({ files: ["**/*.js"] }),
        "plain.js": js({ rules: {} }),
        "a.json": { extends: "./array.js" },
    });
    const formats = [
        "eslint.config.cjs",
        "array.js",
        "module.mjs",
        "promise.js",
        "block.js",
        "plain.js",
    ].map((name) => resolve(cwd, [name]));
    assert.deepEqual(
        formats.map((each) => `${each.configFormat} ${each.ok}`),
        [...Array(5).fill("flat true"), "eslintrc true"],
    );
    assert.deepEqual(resolve(cwd, ["a.json"]).errors, ["flat-config"]);
});

test("the nearest folder with a config decides, also in one walk", () => {
    const cwd = project({
        "eslint.config.js": flat,
        "a.js": "",
        "old/.eslintrc.json": rc,
        "old/a.js": "",
        "old/new/eslint.config.js": js([]),
        "old/new/x/a.js": "",
    });
    assert.deepEqual(
        [".", "old", "old/new/x"].map((directory) => resolve(cwd, [directory]).configFormat),
        ["flat", "eslintrc", "flat"],
    );
    assert.deepEqual(
        resolve(cwd, ["check"])
            .configs.map((each) => each.configFiles[0])
            .sort(),
        ["eslint.config.js", "old/.eslintrc.json", "old/new/eslint.config.js"],
    );
});

test("with both in one folder and no ESLint, the eslintrc is read unless a variable chooses", () => {
    const [alone, nine] = [project(both), project({ ...both, ...withEslint(9) })];
    const facts = ({ configFormat, eslint: version, notes }) => [
        configFormat,
        version?.split(".")[0],
        notes,
    ];
    assert.deepEqual(facts(resolve(alone)), ["eslintrc", undefined, []]);
    assert.deepEqual(facts(resolve(nine)), ["flat", "9", ["other-format"]]);
    assert.deepEqual(facts(resolve(nine, [], variable("true"))), ["flat", "9", []]);
    assert.deepEqual(facts(resolve(nine, [], variable("false"))), ["eslintrc", "9", []]);
});

for (const major of [8, 9, 10]) {
    test(`--print-config reads the format that ESLint ${major} does`, () => {
        const cwd = project({ ...both, "sub/.eslintrc.json": rc, ...withEslint(major) });
        for (const options of [{}, variable("false")]) {
            const args = ["--print-config", "sub/a.js"];
            assert.deepEqual(
                JSON.parse(run(cwd, args, options).stdout),
                JSON.parse(eslint(cwd, args, { major, ...options }).stdout),
            );
        }
    });
}

const rules = {
    on: {},
    off: {},
    some: {},
    idle: { meta: { docs: { description: "Waits" } } },
    old: { meta: { deprecated: true, replacedBy: ["on"] } },
    older: {
        meta: {
            deprecated: {
                replacedBy: [{ plugin: { name: "eslint-plugin-q" }, rule: { name: "new" } }],
            },
        },
    },
    oldest: { meta: { deprecated: true } },
};
const settings = { "p/on": 2, "p/off": 0, "p/old": 1, "p/oldest": 0 };
const some = { files: ["**/*.ts"], rules: { "p/some": 2, "p/older": 2 } };

const CONFIGS = {
    eslintrc: {
        ".eslintrc.json": { root: true, plugins: ["p"], rules: settings, overrides: [some] },
    },
    flat: {
        "eslint.config.js": `module.exports = [{ plugins: { p: require("eslint-plugin-p") }, rules: ${JSON.stringify(settings)} }, ${JSON.stringify(some)}];`,
    },
};

for (const [format, files] of Object.entries(CONFIGS)) {
    test(`--unused and --deprecated on ${format}`, () => {
        const cwd = project({ ...pkg("eslint-plugin-p", { rules }), ...files });
        const unused = (...args) => Object.keys(resolve(cwd, ["--unused", ...args]).unused);
        assert.deepEqual(
            [unused(), unused("--file", "a.js")],
            [["p/idle"], ["p/idle", "p/older", "p/some"]],
        );
        assert.equal(
            run(cwd, ["--unused"]).stdout,
            "Nothing sets:\n  p/idle  Waits\n\n1 unused rule\n",
        );
        const { deprecated, rules: listed } = resolve(cwd, ["--deprecated"]);
        assert.deepEqual(
            Object.entries(deprecated).map(([id, { replacements }]) => [id, ...replacements]),
            [
                ["p/old", "p/on"],
                ["p/older", "q/new"],
            ],
        );
        assert.deepEqual(listed, { "p/old": ["warn"] });
        assert.deepEqual(Object.keys(resolve(cwd, ["--deprecated", "--file", "a.js"]).deprecated), [
            "p/old",
        ]);
    });
}

test("a flat config's neighbours for the same files are drawn as one", () => {
    const block = (setting) => ({ files: ["**/*.ts"], rules: setting });
    const cwd = project({
        "eslint.config.js": js([block({ semi: [2, "never"] }), block({ semi: 1, curly: 2 })]),
        "a.js": "",
    });
    assert.match(
        run(cwd).stdout,
        /^For \*\*\/\*\.ts \(eslint\.config\.js\):\n {2}semi +warn +"never"\n {2}curly +error\n\nNo file here gets one of these rules/u,
    );
    assert.equal(resolve(cwd).overrides.length, 2);
});

test("plain diff across formats points to --all-files", () => {
    const { first } = resolve(project(both), ["diff", ".eslintrc.json", "eslint.config.js"]);
    assert.match(first("other-format").help, /--all-files/u);
});
