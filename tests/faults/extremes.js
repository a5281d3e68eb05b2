// Input at and past each limit, for limits.slow.js and the benchmark.
"use strict";

const { js, plugin } = require("../support/project.js");

const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
const one = (name, make, more) => ({ files: () => ({ [name]: make() }), ...more });

// Files that each extend the next, `times` times.
const chain =
    (length, times, body = {}) =>
    () => ({
        ...Object.fromEntries(
            range(length, (i) => [
                i ? `${i}.json` : ".eslintrc.json",
                { ...body, extends: range(times, () => `./${i + 1}.json`) },
            ]),
        ),
        [`${length}.json`]: {},
    });

const packageChain = () => ({
    ...Object.fromEntries(
        range(40, (i) =>
            ["a", "b"].map((side) => [
                `node_modules/eslint-config-${side}${i}.json`,
                { extends: i < 39 ? [`a${i + 1}`, `b${i + 1}`] : [] },
            ]),
        ).flat(),
    ),
    ".eslintrc.json": { extends: ["a0", "b0"] },
});

const aliasBomb = (leaf) =>
    `settings:\n  a0: &a0 ${leaf}\n${range(30, (i) => `  a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]\n`).join("")}`;
const withPattern = (files, name) =>
    one(".eslintrc.json", () => ({ overrides: [{ files }] }), { args: ["--file", name] });
const withSchema = (schema, option, more) => ({
    files: () => ({
        ...plugin("p", { rules: { r: { meta: { schema } } } }),
        ".eslintrc.json": { plugins: ["p"], rules: { "p/r": [2, option] } },
    }),
    ...more,
});
const doubling = Object.fromEntries(
    range(40, (i) => [`d${i}`, { allOf: range(2, () => ({ $ref: `#/definitions/d${i + 1}` })) }]),
);

const refused = {
    "a file over 16 MiB": one(".eslintrc.json", () => `{}${" ".repeat(16 << 20)}`),
    "a script over 16 MiB": one(".eslintrc.js", () => " ".repeat((16 << 20) + 1)),
    "JSON nested 201 deep": one(".eslintrc.json", () => `{"settings": {"a": ${nested(199)}}}`),
    "JSON nested a million deep": one(".eslintrc.json", () => nested(1e6)),
    "YAML nested 100,000 deep": one(".eslintrc.yml", () => `settings: ${nested(1e5)}`),
    "YAML nested deep through aliases": one(
        ".eslintrc.yml",
        () => `settings:\n  a: &a ${nested(150)}\n  b: ${"[".repeat(150)}*a${"]".repeat(150)}`,
    ),
    "JavaScript nested deep": one(
        ".eslintrc.js",
        () =>
            "let a = []; for (let i = 0; i < 1e5; i++) a = [a]; module.exports = { settings: { a } };",
    ),
    "eight million JSON values": one(
        ".eslintrc.json",
        () => `{"settings": {"a": [${"0,".repeat(8e6)}0]}}`,
    ),
    "two million YAML values": one(
        ".eslintrc.yml",
        () => `settings:\n  a:\n${"  - 0\n".repeat(2e6)}`,
    ),
    "an alias bomb": one(".eslintrc.yml", () => aliasBomb("x")),
    "an alias bomb of long strings": one(".eslintrc", () => aliasBomb("x".repeat(1e5))),
    "a bomb of shared JavaScript objects": one(
        ".eslintrc.js",
        () =>
            "let a = []; for (let i = 0; i < 60; i++) a = [a, a]; module.exports = { settings: { a } };",
    ),
    "extends 201 deep": { files: chain(201, 1) },
    "40 files that each extend the next twice": { files: chain(40, 2) },
    "the same, each with 1,000 rules": {
        files: chain(40, 2, { rules: Object.fromEntries(range(1000, (i) => [`r${i}`, 0])) }),
    },
    "40 levels of two packages that each extend both of the next": { files: packageChain },
    "braces that stand for a billion patterns": withPattern("{a,b}".repeat(30), "a.js"),
    "a pattern of forty negations": withPattern("!(a)".repeat(40), "a.js"),
    "a schema that doubles forty times": withSchema(
        { definitions: doubling, $ref: "#/definitions/d0" },
        1,
    ),
    "a schema that refers to itself": withSchema({ $ref: "#" }, 1),
    "a back reference that backtracks": withSchema(
        [{ pattern: "^(a|aa)+\\1$" }],
        `${"a".repeat(80)}b`,
    ),
    "JavaScript that never ends": one(".eslintrc.js", () => "for (;;);", {
        args: ["--timeout", "0.3"],
    }),
};

const accepted = {
    "JSON nested 200 deep": one(".eslintrc.json", () => `{"settings": {"a": ${nested(198)}}}`),
    "JavaScript nested 200 deep": one(".eslintrc.js", () =>
        js({ settings: { a: JSON.parse(nested(198)) } }),
    ),
    "a block of YAML text, far indented, with many blank lines": one(
        ".eslintrc.yml",
        () => `settings:\n${" ".repeat(1e5)}a: |${"\n".repeat(1e5)}`,
    ),
    "extends 200 deep": { files: chain(200, 1) },
    "65,535 applications": { files: chain(15, 2) },
    "a glob of many stars": withPattern(`${"*a".repeat(40)}*b`, "a".repeat(200)),
    "a glob of many **": withPattern(`${"**/a/".repeat(40)}b`, `${"a/".repeat(200)}c`),
    "nested repetition in a glob": withPattern("+(+(a|aa)|*(a))b", "a".repeat(200)),
    "an ignore pattern of many stars": {
        files: () => ({
            ".eslintrc.json": { ignorePatterns: `${"*a".repeat(40)}*b` },
            [`${"a".repeat(200)}.js`]: "",
        }),
        args: ["check"],
    },
    "nested repetition in a schema's pattern": withSchema(
        [{ pattern: "^(a+)+$" }],
        `${"a".repeat(60)}b`,
        { errors: ["invalid-options"] },
    ),
    "source that opens a hundred thousand JSX tags": {
        files: () => ({ ".eslintrc.json": {}, "a.js": `// eslint\n${"x = <a>{`${".repeat(1e5)}` }),
        args: ["check"],
    },
};

module.exports = { accepted, refused };
