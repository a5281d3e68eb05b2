// How time and memory grow with ten times the input.
"use strict";

const { js, plugin, project, releaseBinary } = require("../../support/project.js");
const { measure, megabytes, milliseconds, range, row, table, times } = require("../harness.js");

module.exports = function scaling() {
    const rules = (count) =>
        Object.fromEntries(
            range(count, (i) => [`r${i}`, { meta: { schema: [{ type: "integer" }] } }]),
        );
    const configs = (count, name, save) => ({
        ...plugin("p", { rules: rules(1) }),
        ...Object.fromEntries(
            range(count, (i) => [
                `node_modules/eslint-config-c${i}/${name}`,
                save({ plugins: ["p"], rules: { "p/r0": [2, i] } }),
            ]),
        ),
        ".eslintrc.json": { extends: range(count, (i) => `c${i}`) },
    });
    const shapes = {
        rules: [
            5000,
            (count) => ({
                ...plugin("p", { rules: rules(count) }),
                ".eslintrc.json": {
                    plugins: ["p"],
                    rules: Object.fromEntries(range(count, (i) => [`p/r${i}`, [2, i]])),
                },
            }),
        ],
        "JSON configs": [500, (count) => configs(count, "index.json", JSON.stringify)],
        "JavaScript configs": [200, (count) => configs(count, "index.js", js)],
        overrides: [
            2000,
            (count) => ({
                ".eslintrc.json": {
                    overrides: range(count, (i) => ({
                        files: [`d${i}/**`, "*.{js,ts}"],
                        rules: { semi: [i % 3, "never"] },
                        settings: { [`s${i}`]: i },
                    })),
                },
            }),
        ],
    };
    table("Ten times the input, warm", "Input", "Time", "Memory", "Time grows", "Memory grows");
    for (const [name, [count, make]] of Object.entries(shapes)) {
        const [small, large] = [count, count * 10].map((size) =>
            measure(project(make(size)), [releaseBinary, "--file", "a.js", "--format", "json"]),
        );
        row(
            `${count.toLocaleString("en")} to ${(count * 10).toLocaleString("en")} ${name}`,
            `${milliseconds(small.time)} to ${milliseconds(large.time)}`,
            `${megabytes(small.memory)} to ${megabytes(large.memory)}`,
            times(large.time / small.time),
            times(large.memory / small.memory),
        );
    }
};
