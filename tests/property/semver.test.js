// Version ranges against npm's own library.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { from } = require("../support/eslint.js");
const { must, sanitized } = require("../support/project.js");
const { random } = require("../support/random.js");

const semver = from("eslint8/node_modules/@typescript-eslint/typescript-estree")("semver");
const answers = (pairs) => must(path.join(sanitized, "tests/satisfies"), pairs.flat());

test("a release meets the ranges that npm says it does", () => {
    const r = random(41);
    const numbers = (least) => r.many(least, 3, () => r.pick([0, 0, 1, 2, 10]));
    const bound = () => {
        const parts = numbers(1);
        return (
            parts.join(".") +
            r.pick(parts.length < 3 ? ["", "", ".x", ".*"] : ["", "", "-0", "-rc.1", "+b"])
        );
    };
    const comparator = () =>
        r.pick(["", "^", "^", "~", ">=", ">= ", ">", "<", "<=", "=", "v"]) + bound();
    const set = () =>
        r.pick([
            () => "*",
            () => `${bound()} - ${bound()}`,
            comparator,
            comparator,
            () => `${comparator()} ${comparator()}`,
        ])();
    const pairs = r.many(4000, 4000, () => [
        numbers(3).join("."),
        r.many(1, 2, set).join(r.pick([" || ", "||"])),
    ]);
    const ours = answers(pairs);
    assert.ok(ours.includes("y") && ours.includes("n"));
    pairs.forEach(([version, range], i) =>
        assert.equal(
            ours[i],
            semver.satisfies(version, range) ? "y" : "n",
            `${version} in ${range}`,
        ),
    );
});

test("what is no range, or no release, gives no answer", () => {
    const ranges = [
        "workspace:*",
        "latest",
        "npm:a@1",
        "1 | 2",
        ">>>1",
        "1.",
        "1 - ",
        "9".repeat(30),
    ];
    assert.equal(
        answers([...ranges.map((range) => ["1.0.0", range]), ["1.0.0-rc.1", "1"], ["1", "1"]]),
        "?".repeat(10),
    );
});
