// The origins on the published flat stacks, against a run in which each setting carries its own place.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { stackEnvironment, stackProject } = require("../support/flat.js");
const { judgeOrigins } = require("../support/origins.js");
const { stacks } = require("./flat-stacks.js");

const totals = { right: 0, guess: 0, missed: 0, wrong: 0, computed: 0 };

for (const [name, { majors, files, paths }] of Object.entries(stacks)) {
    test(`${name}: no origin is wrong unless it is marked as a guess`, () => {
        const cwd = stackProject(majors.at(-1), files);
        const verdicts = judgeOrigins(cwd, paths, stackEnvironment());
        for (const { verdict } of verdicts) totals[verdict]++;
        assert.notEqual(verdicts.length, 0);
        assert.deepEqual(
            verdicts.filter(({ verdict }) => verdict === "wrong"),
            [],
        );
    });
}

test("97% of the settings that a literal spells have the right line, and are no guess", (t) => {
    t.diagnostic(JSON.stringify(totals));
    const { right, guess, missed, wrong } = totals;
    assert.ok(right >= 0.97 * (right + guess + missed + wrong), JSON.stringify(totals));
});
