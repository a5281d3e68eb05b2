// The rule map of a large project, which groups all its files, beside `check`.
"use strict";

const path = require("node:path");
const { stacks } = require("../../published/flat-stacks.js");
const { stackEnvironment, stackProject } = require("../../support/flat.js");
const { must, releaseBinary, write } = require("../../support/project.js");
const {
    env,
    measureInTurn,
    megabytes,
    milliseconds,
    range,
    row,
    table,
    times,
} = require("../harness.js");

const commands = [["check"], [], ["why", "no-console"]];

module.exports = function map() {
    const text = range(25, (i) => `export const value${i} = (a, b) => a / b;\n`).join("");
    const cwd = stackProject(10, stacks.antfu.files);
    for (let p = 0; p < 40; p++) {
        const sources = range(500, (i) => [
            `src/d${i % 20}/f${i}${[".js", ".ts", ".test.ts", ".tsx"][i % 4]}`,
            text,
        ]);
        write(path.join(cwd, `packages/p${p}`), Object.fromEntries(sources));
    }
    const { PATH } = env;
    env.PATH = `${stackEnvironment().PATH.split(":")[0]}:${PATH}`;
    const { files } = JSON.parse(must(releaseBinary, ["--format", "json"], { cwd, env }));
    const cases = commands.map((args) => [[releaseBinary, ...args], { runs: 5 }]);
    const results = measureInTurn(cwd, cases, 2);
    env.PATH = PATH;
    table(
        `The rule map of ${files.toLocaleString("en")} files with antfu's config, warm`,
        "Command",
        "Time",
        "Memory",
        "Times check's",
    );
    results.forEach(({ time, memory }, i) =>
        row(
            `\`${["eslint-resolve", ...commands[i]].join(" ")}\``,
            milliseconds(time),
            megabytes(memory),
            times(time / results[0].time),
        ),
    );
};
