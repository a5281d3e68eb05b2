// `diff --all-files` on a large monorepo, beside `check`.
"use strict";

const stacks = require("../../published/stacks.js");
const { must, published, releaseBinary, write } = require("../../support/project.js");
const harness = require("../harness.js");

const { env, measure, megabytes, milliseconds, range, row, table, times } = harness;
const SOURCE = "export const value = (a, b) => `${a / b} is not /* a comment */`;\n".repeat(25);
const EXTENSIONS = ["js", "ts", "test.ts", "tsx"];

function monorepo() {
    const { extends: stack } = stacks["airbnb with TypeScript, Jest and Prettier"].config;
    const cwd = published({ ".eslintrc.json": { root: true, extends: stack } });
    for (const p of range(200, String)) {
        const names = range(500, (i) => `src/d${i % 20}/f${i}.${EXTENSIONS[i % 4]}`);
        write(`${cwd}/packages/p${p}`, {
            ...Object.fromEntries(names.map((name) => [name, SOURCE])),
            ".eslintrc.json": {
                overrides: [{ files: "*.test.ts", env: { jest: true } }],
                rules: { "max-len": [2, 80 + Number(p)] },
            },
        });
    }
    return cwd;
}

module.exports = function compare() {
    const cwd = monorepo();
    must(releaseBinary, ["export", "--mode", "unified", "-o", "exported.mjs"], { cwd, env });
    const commands = [
        "check --mode unified",
        "diff --modes eslint,unified --all-files",
        "diff . exported.mjs --mode unified --all-files",
    ];
    table("100,000 files in 200 packages, warm", "Command", "Time", "Memory", "Times check's");
    let check;
    for (const command of commands) {
        const { time, memory } = measure(cwd, [releaseBinary, ...command.split(" ")]);
        check ??= time;
        row(`\`${command}\``, milliseconds(time), megabytes(memory), times(time / check));
    }
};
