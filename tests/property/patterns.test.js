// Patterns and ignore patterns against the libraries that ESLint uses for them.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { from } = require("../support/eslint.js");
const { installed } = require("../support/installs.js");
const { probe } = require("../support/project.js");
const { random } = require("../support/random.js");

const eslintrc = from("eslint8/node_modules/@eslint/eslintrc");
const NAMES = [
    "a",
    "b",
    "ab",
    "a.js",
    "b.ts",
    "a.tsx",
    ".a",
    ".b.js",
    "A.js",
    "a.d.ts",
    "a-b",
    "[a]",
    "a b",
    "é.js",
    "(a)",
];
const file = (r) => r.many(1, 3, () => r.pick(NAMES)).join("/");

// minimatch 3 builds a broken regex for a !() that has other groups both before and after it, or
// that follows an unclosed [.
const isSound = (pattern) =>
    !pattern.includes("..") && !/\([^/]*!\([^/]*\(|\[[^\]/]*!\(/u.test(pattern);

function agree(questions, oracle) {
    const answers = probe(questions);
    const wrong = questions.filter((question, i) => answers[i] !== oracle(...question.slice(1)));
    assert.deepEqual(
        wrong.slice(0, 20).map((question) => JSON.stringify(question)),
        [],
    );
    const matches = answers.filter(Boolean).length;
    assert.ok(matches > questions.length / 20, `only ${matches} matches`);
}

test("override patterns agree with minimatch", () => {
    const { OverrideTester } = eslintrc("./dist/eslintrc.cjs").Legacy;
    const r = random(3);
    const pieces = [
        "a",
        "b",
        "*",
        "*",
        "*",
        "?",
        ".",
        ".js",
        ".ts",
        "[ab]",
        "[!a]",
        "[a-c]",
        "[c-a]",
        "[",
        "\\[a\\]",
        "{a,b}",
        "{a,a/b}",
        "{,.d}",
        ".{js,ts}",
        "{a}",
        "?(x)",
        "@(a|b)",
        "+(a|b)",
        "*(a|.js)",
        "!(a)",
        "!(*.d)",
        "(a)",
        "é",
        " ",
    ];
    const segment = () => (r.chance(0.2) ? "**" : r.many(1, 3, () => r.pick(pieces)).join(""));
    const pattern = () =>
        r.pick(["", "", "", "", "./", "!"]) +
        r.many(1, r.pick([1, 3]), segment).join("/") +
        r.pick(["", "", "", "", "", "/"]);
    const questions = r
        .many(4000, 4000, pattern)
        .filter(isSound)
        .flatMap((p) => r.many(8, 8, () => ["glob", p, (r.chance(0.05) ? "../" : "") + file(r)]));
    agree(questions, (glob, name) =>
        OverrideTester.create(glob, [], "/base/in").test(`/base/in/${name}`),
    );
});

test("ignore patterns agree with the ignore package", () => {
    const ignore = eslintrc("ignore");
    const r = random(4);
    const pieces = [
        "a",
        "b",
        "*",
        "*",
        "?",
        ".js",
        ".",
        "[ab]",
        "[a-c]",
        "A",
        "\\[a]",
        "-",
        "(a)",
        "é",
    ];
    const segment = () => (r.chance(0.15) ? "**" : r.many(1, 2, () => r.pick(pieces)).join(""));
    const pattern = () =>
        r.pick(["", "", "", "!", "/", "!/", "#"]) +
        r.many(1, r.pick([1, 3]), segment).join("/") +
        r.pick(["", "", "", "/", " "]);
    const questions = r
        .many(4000, 4000, () => r.many(1, 3, pattern))
        .flatMap((patterns) => r.many(5, 5, () => ["ignore", patterns, file(r)]));
    agree(questions, (patterns, name) =>
        ignore({ allowRelativePaths: true }).add(patterns).ignores(name),
    );
});

for (const [major, version] of [
    [9, 3],
    [10, 11],
]) {
    test(`flat patterns agree with minimatch ${version}, on files and directories`, () => {
        const { Minimatch } = require(`${installed(`eslint${major}`)}/minimatch`);
        const r = random(version);
        const pieces = [
            ...["a", "b", "*", "*", "*", "?", ".", ".js", ".ts", "é", " ", "(a)", "\\[a\\]", "["],
            ...[
                "[ab]",
                "[!a]",
                "[^a]",
                "[a-c]",
                "[c-a]",
                "[]a]",
                "[a-]",
                "[jt]s",
                ".?([cm])[jt]s?(x)",
            ],
            ...["{a,b}", "{a,a/b}", "{,.d}", ".{js,ts}", "{a}", "{a..c}", "{1..3}", "{08..12..2}"],
            ...["?(x)", "@(a|b)", "+(a|b)", "*(a|.js)", "!(a)", "!(*.d)", "@(a|+(b))"],
            ...(version > 3
                ? ["[[:alpha:]]", "[![:upper:]]", "[[:digit:]-]", "!(a|!(b))", "@(a", ".."]
                : []),
        ];
        const segment = () => (r.chance(0.3) ? "**" : r.many(1, 2, () => r.pick(pieces)).join(""));
        const pattern = () =>
            r.pick(["", "", "", "", "", "", "./", "!", "/", "!!", "#"]) +
            r
                .many(1, r.pick([2, 3, 7]), () => (r.chance(0.3) ? r.pick(["a", "b"]) : segment()))
                .join("/") +
            r.pick(["", "", "", "", "/"]);
        const name = () => r.pick(r.chance(0.5) ? ["a", "b"] : [...NAMES, "1", "10", "a2"]);
        const path = () => r.many(1, r.pick([2, 6]), name).join("/") + r.pick(["", "", "/"]);
        const questions = r
            .many(3000, 3000, pattern)
            .filter((p) => version > 3 || isSound(p.replace(/\w\.\.\w/gu, "")))
            .flatMap((p) => r.many(10, 10, () => ["minimatch", p, path(), version]));
        agree(questions, (glob, file) => new Minimatch(glob, { dot: true }).match(file));
    });
}
