// The published stacks lose nothing, so `doctor` must be quiet on them.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { stackEnvironment, stackProject } = require("../support/flat.js");
const { published, resolve } = require("../support/project.js");
const { stacks } = require("./flat-stacks.js");
const eslintrcStacks = require("./stacks.js");

const empty = (paths) => Object.fromEntries(paths.map((name) => [name, ""]));
const CODES = ["lost-setting", "ineffective-pattern", "unused-waiver"];

function assertQuiet(cwd, env) {
    const { files, diagnostics } = resolve(cwd, ["doctor", "--no-lint"], { env });
    assert.ok(files > 0);
    assert.deepEqual(
        diagnostics.filter(({ code }) => CODES.includes(code)),
        [],
    );
}

for (const [name, { majors, files, paths }] of Object.entries(stacks))
    for (const major of majors)
        test(`${name}, on ESLint ${major}`, () =>
            assertQuiet(stackProject(major, { ...empty(paths), ...files }), stackEnvironment()));

const sources = empty(["src/a.js", "src/a.jsx", "src/a.ts", "src/a.tsx", "src/a.test.js"]);
for (const [name, { config }] of Object.entries(eslintrcStacks))
    test(`${name}, as an eslintrc`, () =>
        assertQuiet(published({ ...sources, ".eslintrc.json": config })));
