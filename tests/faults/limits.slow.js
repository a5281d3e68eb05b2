// Input past a limit is refused under a memory cap. `./dev bench` times the same cases.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { execute, project, releaseBinary, resolve } = require("../support/project.js");
const { accepted, refused } = require("./extremes.js");

function capped(files, args = []) {
    const { status, stdout } = execute(
        "sh",
        ["-c", 'ulimit -v 1048576; exec "$0" "$@" --format json', releaseBinary, ...args],
        { cwd: project(files()) },
    );
    return { ...JSON.parse(stdout), status };
}

for (const [name, { files, args }] of Object.entries(refused)) {
    test(`refused: ${name}`, () => {
        const { status, diagnostics } = capped(files, args);
        assert.deepEqual(
            [status, [...new Set(diagnostics.map(({ code }) => code))]],
            [1, ["limit-exceeded"]],
        );
    });
}

for (const [name, { files, args, errors = [] }] of Object.entries(accepted)) {
    test(`answered: ${name}`, () => {
        assert.equal(capped(files, args).status, errors.length);
        assert.deepEqual(resolve(project(files()), args).errors, errors);
    });
}
