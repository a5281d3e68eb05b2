// How long it takes to refuse input that is beyond the limits.
"use strict";

const { refused } = require("../../faults/extremes.js");
const { project, releaseBinary } = require("../../support/project.js");
const { measure, megabytes, milliseconds, row, table } = require("../harness.js");

module.exports = function limits() {
    const results = Object.entries(refused).map(([name, { files, args = [] }]) => {
        const command = ["sh", "-c", 'ulimit -v 1048576; exec "$0" "$@"', releaseBinary, ...args];
        return { name, ...measure(project(files()), command, { runs: 3, failing: true }) };
    });
    table(
        `The slowest of ${results.length} refusals, under a 1 GiB cap`,
        "Input",
        "Time",
        "Memory",
    );
    for (const { name, time, memory } of results.sort((a, b) => b.time - a.time).slice(0, 3))
        row(name, milliseconds(time), megabytes(memory));
};
