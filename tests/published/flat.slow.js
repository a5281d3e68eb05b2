// Published flat configs against the ESLint that is installed beside them.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { assertPrintsAlike, stackEnvironment, stackProject } = require("../support/flat.js");
const { resolve, run } = require("../support/project.js");
const { stacks } = require("./flat-stacks.js");

const env = stackEnvironment();

for (const [name, { majors, files, paths }] of Object.entries(stacks)) {
    for (const major of majors) {
        test(`${name}, on ESLint ${major}`, () => {
            const cwd = stackProject(major, files);
            const commands = paths.map((file) => ({ cwd, args: ["--print-config", file] }));
            const answers = assertPrintsAlike(path.join(cwd, "node_modules/eslint"), commands, env);
            assert.ok(answers.some(({ stdout }) => stdout?.startsWith("{")), JSON.stringify(answers));
            for (const args of [[], ["check"]]) {
                const { errors, warnings, diagnostics } = resolve(cwd, args, { env });
                assert.deepEqual([errors, warnings], [[], []], JSON.stringify(diagnostics, null, 1));
            }
            const { stderr } = run(cwd, [...commands[0].args, "--verbose"], { env });
            assert.doesNotMatch(stderr, /evaluat/u, "it answers from the cache");
        });
    }
}
