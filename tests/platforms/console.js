// The Windows binary on wine's console. This runs outside wine, where there is a terminal to read.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { execute, project } = require("../support/project.js");

test("a console gets whole characters, however long the output is", () => {
    const options = Array.from({ length: 600 }, () => "├─éжя".repeat(8));
    const cwd = project({ ".eslintrc.json": { root: true, rules: { semi: [2, ...options] } } });
    const command = "stty cols 80 rows 2000; eslint-resolve --no-color; eslint-resolve жук.json";
    const { stdout } = execute("script", ["-qec", command, "/dev/null"], { cwd });
    assert.doesNotMatch(stdout, /\uFFFD/u);
    assert.ok(stdout.split("├─éжя").length > 4000);
    assert.match(stdout, /жук\.json/u);
});
