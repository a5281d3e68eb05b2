// Backslashes in patterns, which some versions of ESLint take for slashes on Windows, and the
// patterns that are written for odd names. ESLint on the same system gives the answers.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const { ask, lint } = require("../support/eslint.js");
const { assertPrintsAlike, eslintOf, flatProject } = require("../support/flat.js");
const { resolve, run, write } = require("../support/project.js");

const PATTERNS = ["src\\*.js", "src\\**\\b.js", ".\\a.js", "app/\\[id\\]/*.js", "src\\in\\b.js"];
const FILES = ["a.js", "src/a.js", "src/in/b.js", "app/[id]/a.js", "lib/a.js", "dist/a.js"];
const blocks = PATTERNS.map((pattern, i) => ({ files: [pattern], settings: { [`p${i}`]: true } }));
const sources = (names) => Object.fromEntries(names.map((name) => [name, "a\n"]));

test("backslashes in an eslintrc's overrides mean what they do to ESLint, also once exported", () => {
    const overrides = [...blocks, { files: "*.js", excludedFiles: "lib\\*", rules: { semi: 2 } }];
    const cwd = flatProject(8, { ".eslintrc.json": { root: true, overrides }, ...sources(FILES) });
    const expected = ask(FILES.map((print) => ({ cwd, print })));
    FILES.forEach((file, i) =>
        assert.deepEqual(
            JSON.parse(run(cwd, ["--print-config", file]).stdout),
            expected[i].config,
            file,
        ),
    );
    const before = lint(cwd, { flat: false });
    assert.equal(run(cwd, ["export", "-o", "eslint.config.mjs"]).status, 0);
    assert.deepEqual(lint(cwd, { major: 9 }), before);
});

for (const major of [8, 9, 10])
    test(`backslashes in a flat config mean what they do to ESLint ${major}`, () => {
        const config = [...blocks, { ignores: ["dist\\", "lib\\*.js"] }];
        const cwd = flatProject(major, {
            "eslint.config.js": `module.exports = ${JSON.stringify(config)};`,
        });
        assertPrintsAlike(
            eslintOf(major),
            FILES.map((file) => ({ cwd, args: ["--print-config", file] })),
        );
    });

const ODD = [
    "[id]",
    "[[...all]]",
    "(group)",
    "app/(group)",
    "app/@(a)",
    "{a}",
    "${a}",
    "{a",
    "!a",
    "#a",
    "a!(b)",
    "a+(b)",
];
// What each would match if it were taken for a pattern.
const DECOYS = ["i", "a", "ab", "ac", "group", "app/a", "$a"];

for (const command of [
    ["export", "-o", "eslint.config.mjs"],
    ["migrate", "--write", "--no-lint"],
])
    test(`${command[0]} writes odd names as patterns that work on every system`, () => {
        const nested = { overrides: [{ files: "*.{js,ts}", rules: { semi: 2 } }] };
        const ignorePatterns = [
            "(old).js",
            "\\[x].js",
            "{y}.js",
            "/\\!z.js",
            "/\\#w.js",
            "[u-v]+(t).js",
        ];
        const ignored = ["(old).js", "[x].js", "{y}.js", "!z.js", "#w.js", "u+(t).js"];
        const cwd = flatProject(8, {
            ".eslintrc.json": { root: true, ignorePatterns },
            ...Object.fromEntries(ODD.map((name) => [`${name}/.eslintrc.json`, nested])),
            ...sources([
                ...[...ODD, ...DECOYS].map((name) => `${name}/a.js`),
                ...ignored,
                "x.js",
                "ut.js",
            ]),
        });
        const before = lint(cwd, { flat: false });
        assert.equal(before.filter((line) => line.endsWith("semi 2")).length, ODD.length);
        assert.ok(!ignored.some((name) => before.includes(`${name} is linted`)));
        assert.deepEqual(resolve(cwd, command).errors, []);
        assert.doesNotMatch(
            fs.readFileSync(`${cwd}/eslint.config.mjs`, "utf8"),
            /\\\\[[\](){}!#]/u,
        );
        for (const major of [8, 9, 10])
            assert.deepEqual(lint(cwd, { major }), before, `ESLint ${major}`);
    });

test("the remedy for an ignored file with an odd name lets in that file alone", () => {
    const wanted = "out/[id]/(a)/{b}.js";
    const ignoring = '{ ignores: ["out/"] }';
    const cwd = flatProject(8, {
        "eslint.config.js": `module.exports = [${ignoring}];`,
        ...sources([wanted, "out/i/(a)/{b}.js", "out/[id]/a.js"]),
    });
    const [block] = /\{ ignores.*\}/u.exec(resolve(cwd, ["why", "--file", wanted]).remedy);
    write(cwd, { "eslint.config.js": `module.exports = [${ignoring}, ${block}];` });
    assert.deepEqual(lint(cwd), ["eslint.config.js is linted", `${wanted} is linted`]);
});
