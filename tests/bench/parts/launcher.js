// What the npm package's launcher adds to a warm run, beside a start of Node that does nothing.
"use strict";

const { withPackages } = require("../../support/npm-package.js");
const { fixture, releaseBinary } = require("../../support/project.js");
const { measure, megabytes, milliseconds, row, table, times } = require("../harness.js");

module.exports = function launcher() {
    const cwd = fixture("rfc-example");
    const commands = {
        "`node -e 0`": [process.execPath, "-e", "0"],
        "The binary": [releaseBinary],
        "The launcher": [process.execPath, withPackages(releaseBinary).launcher],
    };
    table("The npm launcher, on a warm rule map", "Command", "Time", "Memory", "Times Node's");
    let node;
    for (const [name, command] of Object.entries(commands)) {
        const { time, memory } = measure(cwd, command, { runs: 50 });
        node ??= time;
        row(name, milliseconds(time), megabytes(memory), times(time / node));
    }
};
