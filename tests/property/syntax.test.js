// JSON, a bare .eslintrc and flags against the parsers that ESLint 8 uses for them.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { from } = require("../support/eslint.js");
const { probe } = require("../support/project.js");
const { random } = require("../support/random.js");

const eslint = from("eslint8/node_modules/eslint");
const stripComments = from("eslint8/node_modules/@eslint/eslintrc")("strip-json-comments");
const yaml = eslint("js-yaml");

function agree(questions, parse) {
    let accepted = 0;
    probe(questions).forEach((answer, i) => {
        let expected = null;
        try {
            expected = JSON.parse(JSON.stringify([parse(questions[i].at(-1))]));
            accepted++;
        } catch {
            // The answer must be null too.
        }
        assert.deepEqual(answer, expected, JSON.stringify(questions[i].at(-1)));
    });
    assert.ok(accepted > questions.length / 5, `only ${accepted} accepted`);
}

test("JSON agrees with JSON.parse after comments are stripped", () => {
    const r = random(5);
    const atoms = [
        "1",
        "-0",
        "1.5e3",
        "1e999",
        "0.1234567890123456789012345678901234567890",
        "123456789012345678901234567890",
        "true",
        "null",
        '""',
        '"a\\\\"',
        '"/*"',
        '"//"',
        '"\\u00e9\\ud83d\\ude00"',
        '"\\u0000"',
        '"\\ud800"',
        '"é\\/"',
    ];
    const gap = () => r.pick(["", "", " ", "\t", "\r\n", "/* c */", "// c\n", '/*"*/', "/**/"]);
    const value = (depth) => {
        if (depth > 2 || r.chance(0.4)) return gap() + r.pick(atoms) + gap();
        if (r.chance(0.5)) return `[${r.many(0, 3, () => value(depth + 1))}]`;
        return `{${r.many(0, 3, () => `${gap()}"${r.pick(["a", "b", "A", "__proto__"])}":${value(depth + 1)}`)}}`;
    };
    const damage = (text) => {
        const at = r.below(text.length + 1);
        return (
            text.slice(0, at) +
            r.pick(["", ",", '"', "\\", "/", "*", "0", ".", "-", "\u00a0", "\n", "}", "'"]) +
            text.slice(at + r.below(2))
        );
    };
    const questions = r.many(8000, 8000, () => [
        "document",
        "json",
        r.chance(0.5) ? value(0) : damage(value(0)),
    ]);
    agree(questions, (text) => JSON.parse(stripComments(text)));
});

test("a bare .eslintrc agrees with js-yaml after comments are stripped", () => {
    const r = random(7);
    const lines = [
        "a: 1",
        "b: &x {p: 1, q: [2]}",
        "c: *x",
        "d:\n  <<: *x\n  p: 3",
        "e:\n  p: 3\n  <<: [*x, {r: 4}]",
        "f:\n- 1\n- g: 2\n  h: 3",
        "1: one",
        "null: none",
        "'<<': quoted",
        "# note",
        "# src/*",
        "i: 'x' # */",
        "/* j: 1 */",
        "k: a//b",
        'l: "a//b"',
        "",
        "m: {n: 1, n: 2}",
        "\t",
        "o:\t1",
    ];
    const texts = r.many(1500, 1500, () => `${r.some(lines, 0.3).join(r.pick(["\n", "\r\n"]))}\n`);
    agree(
        texts.map((text) => ["document", "bare", text]),
        (text) => yaml.load(stripComments(text)) || {},
    );
});

test("flags agree with levn", () => {
    const levn = eslint("levn");
    const r = random(8);
    const value = (depth) => {
        if (depth > 2 || r.chance(0.6))
            return r.pick([
                "2",
                "-1.5",
                "off",
                "a b",
                "true",
                "null",
                "'x, y'",
                '"q\\"r"',
                '"1"',
                "./a.json",
                "^_",
                "a:b",
            ]);
        return r.chance(0.5)
            ? `[${r.many(0, 3, () => value(depth + 1)).join(", ")}]`
            : `{${pairs(depth + 1)}}`;
    };
    const pairs = (depth) =>
        r
            .many(
                1,
                2,
                (i) =>
                    `${r.pick(["a", "a-b", "@s/p"])}${i}${r.pick([":", ": ", " : "])}${value(depth)}`,
            )
            .join(", ");
    agree(
        r.many(2000, 2000, () => ["loose", r.chance(0.2) ? `{${pairs(0)}}` : pairs(0)]),
        (text) => levn.parse("Object", text),
    );
});
