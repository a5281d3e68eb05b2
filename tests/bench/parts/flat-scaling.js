// How time and memory grow with ten times the blocks of a flat config.
"use strict";

const { flatProject } = require("../../support/flat.js");
const { js, releaseBinary } = require("../../support/project.js");
const {
    cache,
    measure,
    megabytes,
    milliseconds,
    range,
    row,
    table,
    times,
} = require("../harness.js");

const blocks = (count) =>
    range(count, (i) => ({
        files: [`d${i}/**`, "*.{js,ts}"],
        rules: { semi: [i % 3, "never"] },
        settings: { [`s${i}`]: i },
    }));

module.exports = function flatScaling() {
    table(
        "10,000 to 100,000 blocks, each written out",
        "Case",
        "Time",
        "Memory",
        "Time grows",
        "Memory grows",
    );
    const projects = [10000, 100000].map((count) =>
        flatProject(10, { "eslint.config.js": js(blocks(count)).replaceAll(/\n */gu, " ") }),
    );
    for (const [name, args, prepare] of [
        ["Warm, one file", ["--file", "a.js"]],
        ["Warm, every block", []],
        ["Empty cache", ["--file", "a.js"], `rm -rf ${cache}/eslint-resolve`],
    ]) {
        const [small, large] = projects.map((cwd) =>
            measure(cwd, [releaseBinary, ...args, "--format", "json"], { runs: 3, prepare }),
        );
        row(
            name,
            `${milliseconds(small.time)} to ${milliseconds(large.time)}`,
            `${megabytes(small.memory)} to ${megabytes(large.memory)}`,
            times(large.time / small.time),
            times(large.memory / small.memory),
        );
    }
};
