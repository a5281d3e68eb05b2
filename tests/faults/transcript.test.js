// A transcript must not pass when the command crashed.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { project } = require("../support/project.js");
const { replay } = require("../support/transcript.js");

test("death by a signal fails a transcript, also in a pipe or a list", () => {
    const cwd = project({
        ".eslintrc.js": 'process.kill(process.ppid, "SIGKILL");',
    });
    for (const command of [
        "kill -9 $$",
        "eslint-resolve",
        "eslint-resolve | cat",
        "eslint-resolve; :",
    ])
        assert.throws(() => replay(cwd, `$ ${command}\n`), /ended with (?:SIGKILL|137)/u, command);
});
