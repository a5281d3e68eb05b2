// An export is right by ESLint's reports (eslint.slow.js), so a comparison must find it equal.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { installed } = require("../support/installs.js");
const { link, project, resolve, run } = require("../support/project.js");
const { randomProject } = require("../support/random-project.js");
const { random } = require("../support/random.js");

const ROUNDS = Number(process.env.ROUNDS ?? 12);

test("a random project and its export differ in nothing, over the files that check walks", () => {
    const r = random(14);
    const modules = installed("eslint8");
    for (let round = 0; round < ROUNDS; round++) {
        const cwd = project({
            ...randomProject(r).files,
            "node_modules/eslint": link(path.join(modules, "eslint")),
            "node_modules/globals": link(path.join(modules, "globals")),
        });
        const ask = (...args) => [...args, "--mode", "eslint"];
        assert.equal(run(cwd, ask("export", "--target", "8", "-o", "out.mjs")).status, 0);
        const compared = ask("diff", ".", "out.mjs", "--all-files");
        const { status, files } = resolve(cwd, compared);
        if (status !== 0) assert.fail(`round ${round} in ${cwd}\n${run(cwd, compared).stdout}`);
        assert.equal(files, resolve(cwd, ask("check")).files);
    }
});
