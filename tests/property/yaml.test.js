// YAML against js-yaml, which ESLint reads it with. We may refuse a text that js-yaml takes, with a
// remedy, but never read it as something else, nor take one that it refuses.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { jumbled, slipped, written } = require("../support/random-yaml.js");
const { random } = require("../support/random.js");
const { compare, suite } = require("../support/yaml.js");

const COUNT = 120 * Number(process.env.ROUNDS ?? 25);

const having = (results, ...verdicts) =>
    results.filter(({ verdict }) => verdicts.includes(verdict));
const shown = (results) => results.slice(0, 5).map((result) => JSON.stringify(result));

function assertNoneSilent(texts, shareRead) {
    const results = compare(texts);
    assert.deepEqual(shown(having(results, "differs silently", "only js-yaml refuses")), []);
    const unhelped = ({ ours }) => !ours.diagnostics.at(-1).help || !ours.diagnostics.at(-1).line;
    assert.deepEqual(shown(having(results, "only we refuse", "both refuse").filter(unhelped)), []);
    const [same, refused] = ["same value", "only we refuse"].map((v) => having(results, v).length);
    assert.ok(same > texts.length * shareRead, `only ${same} of ${texts.length} were read`);
    assert.ok(refused <= same / 10, `${refused} were refused, and ${same} read`);
    return results;
}

function assertVerdict(verdict, texts) {
    assert.deepEqual(shown(compare(texts).filter((result) => result.verdict !== verdict)), []);
}

test("what a person could write is read the same", () =>
    assertVerdict("same value", [
        "a: {?: before, ?.: x, ??: y, ? b : c, :: d, : e}",
        "a: [error, :function, ::p/r, ?x, a?b, a:b, http://a/b#c, -1, a:, :]",
        'a: {b:, c:[1], d:{e: 1}, "f":g, h}',
        "a: &base.rules {b: 1}\nc: *base.rules\nd: &@s/p:é [1]\ne: [*@s/p:é]\nf: {<<: *base.rules}",
        "a:\n  -\terror\n  - \t[b]\n  -\t\n    c:\t1\t# d\n\t\n\t# e\nf\t: 2",
        "{\n\t\"a\": [\n\t\t1,\n\t],\n\tb: 'c\n\td',\n}",
        "a:\n \tb\nc: [\n1,\n]",
        'a: "\\ud83d\\ude00 \\/ \\x41 \\0 b\\\n\n  c"',
        "a: b\u2028c\u0085d\n# e\u2028f: g\nh: 'i\u2029j\u007f'\n# \u001b",
        "a: |\n  no line end",
        "a: >+\n  b\n  c\n\n   d\n\n",
        "a: |\n  \tb\nc: |2-\n    d\n",
        "--- a: 1",
        "%YAML 1.2\n%OTHER\n--- # a\nb: 1\n...\n# c\n",
        "%TAG !t! tag:yaml.org,2002:\n---\na: !t!str 1",
        "\ufeffa: 1\rb: 2\r",
        "a: !!map\nb: !!seq\nc: !!str\nd: !\ne: ! 1\nf: !!float 1",
        "[a, b]: 1\nc: {{ d }}\n~: 2\n1.0: 3\n0x10: 4",
        "a: &x {b: 1}\nc:\n  ? <<\n  : *x\nd: {'<<': *x}\ne: <<",
        "a: &x {b: &x 1, c: *x}\nd: *x",
    ]));

test("what js-yaml refuses is refused", () =>
    assertVerdict("both refuse", [
        "a:\n-\tb: 1",
        "a:\n\tb: 1",
        "a: [-]",
        "a: [!!str, b]",
        "a: |#b\n  c",
        "a:\n|\n b",
        "a: !!int 1e3\n",
        "a: !!float 0x1\n",
        "a: !!null ''\n",
        "a: b\u007f",
        "%YAML 2.0\n---\na: 1",
        "a: 1\n...\nb: 2",
        "a: 1\n---\n",
        `a: &a {}\nb: {<<: [${Array(101).fill("*a")}]}`,
        `a: &a {${Array.from({ length: 100 }, (_, i) => `k${i}`)}}\nb: [${Array(100).fill("<<: *a")}]`,
        `a: ${"[".repeat(100)}${"]".repeat(100)}`,
    ]));

test("scalars get the same types", () => {
    const r = random(6);
    const pieces = "0 1 17 9 - + . e E3 0x 0o 0b f _ 9007199254740993 inf NaN null ~ True".split(
        " ",
    );
    const number = () => r.many(1, 4, () => r.pick(pieces)).join("");
    const two = () => r.pick(["00", "01", "02", "12", "29", "31", "99", "7"]);
    const time = () =>
        `${r.pick(["T", "t", " ", ""])}${two()}:${two()}:${two()}${r.pick(["", ".", ".1", ".98765"])}` +
        r.pick(["", "Z", " Z", ` -${two()}`, `+${two()}:${two()}`]);
    const date = () =>
        `${r.pick(["0000", "0100", "1900", "2000", "2024", "9999"])}-${two()}-${two()}${r.some([time()])}`;
    const tag = () =>
        r.pick(["", "", "", "!!int ", "!!float ", "!!bool ", "!!null ", "!!timestamp "]);
    const results = assertNoneSilent(
        r.many(COUNT, COUNT, () => `a: ${tag()}${r.pick([number, number, date])()}`),
        0.4,
    );
    assert.deepEqual(shown(having(results, "only we refuse")), []);
});

test("the public YAML test suite", async () => {
    const cases = await suite();
    const results = assertNoneSilent(
        cases.map(([, text]) => text),
        0.6,
    );
    assert.deepEqual(
        cases
            .filter((_, i) => !/same value|both refuse/u.test(results[i].verdict))
            .map(([id]) => id),
        ["2G84/2", "2G84/3", "2XXW", "4JVG", "565N", "6BFJ", "H7J7", "J7PZ", "M5C3"],
    );
    const r = random(15);
    assertNoneSilent(
        r.many(COUNT, COUNT, () => slipped(r, r.pick(cases)[1])),
        0.3,
    );
});

for (const [name, make, shareRead] of [
    ["configs in every style", written, 0.3],
    ["the same after slips of the hand", (r) => slipped(r, written(r)), 0.1],
    ["jumbles of YAML's signs", jumbled, 0.1],
]) {
    test(`random: ${name}`, () => {
        const r = random(16);
        assertNoneSilent(
            r.many(COUNT, COUNT, () => make(r)),
            shareRead,
        );
    });
}
