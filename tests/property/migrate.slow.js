// Random cascades are migrated, and ESLint 8 then lints every file with each config.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { ask } = require("../support/eslint.js");
const { migrate, packagesOf } = require("../support/migrations.js");
const { project } = require("../support/project.js");
const { randomProject } = require("../support/random-project.js");
const { random } = require("../support/random.js");

const ROUNDS = Number(process.env.ROUNDS ?? 6);
const packages = Object.entries(packagesOf("eslint8")).filter(([name]) =>
    /^node_modules\/(?:eslint|globals|@eslint\/eslintrc)$/u.test(name),
);

const reports = ({ results, error }) => {
    assert.ifError(error);
    return results
        .filter(({ filePath }) => !/eslint\.(?:config|snapshot)\.mjs$/u.test(filePath))
        .map(({ filePath, messages }) => [
            filePath,
            messages.map((m) => `${m.ruleId} ${m.message}`).sort(),
        ])
        .sort();
};

test("each is proven the same, and is the same", () => {
    const r = random(14);
    const all = r.many(ROUNDS, ROUNDS, () =>
        project({ ...randomProject(r).files, ...Object.fromEntries(packages) }),
    );
    const plans = all.map((cwd) => migrate(cwd, ["--target", "8", "--no-lint", "--write"]));
    for (const plan of plans) assert.equal(plan.status, 0, JSON.stringify(plan, null, 1));
    const [before, after] = [false, true].map((flat) =>
        ask(all.map((cwd) => ({ cwd, lint: ["."], flat }))),
    );
    plans.forEach(({ config }, i) =>
        assert.deepEqual(reports(after[i]), reports(before[i]), config),
    );
});
