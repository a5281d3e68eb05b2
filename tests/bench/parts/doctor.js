// `doctor --no-lint` beside `check`, and the trial beside ESLint on the same samples.
"use strict";

const path = require("node:path");
const { stacks } = require("../../published/flat-stacks.js");
const sources = require("../../published/sources.js");
const { stackEnvironment, stackProject } = require("../../support/flat.js");
const { must, releaseBinary, write } = require("../../support/project.js");
const { env, measureInTurn, milliseconds, range, row, table, times } = require("../harness.js");

function compare(cwd, label, ours, peer, runs) {
    const [a, b] = measureInTurn(
        cwd,
        [ours, peer].map((command) => [command, { runs, failing: true }]),
        3,
    );
    row(label, milliseconds(a.time), milliseconds(b.time), times(a.time / b.time));
}

function withoutTrial() {
    table("doctor --no-lint, warm", "Files", "`doctor --no-lint`", "`check`", "Times `check`'s");
    const text = range(25, (i) => `export const value${i} = (a, b) => a / b;\n`).join("");
    const files = range(500, (i) => [
        `src/d${i % 20}/f${i}${[".js", ".ts", ".test.ts", ".tsx"][i % 4]}`,
        text,
    ]);
    const cwd = stackProject(10, stacks.antfu.files);
    for (let count = 1; count <= 200; count++) {
        write(path.join(cwd, `packages/p${count}`), Object.fromEntries(files));
        if (count !== 2 && count !== 200) continue;
        const label = (count * files.length).toLocaleString("en");
        compare(cwd, label, [releaseBinary, "doctor", "--no-lint"], [releaseBinary, "check"], 3);
    }
}

function trial() {
    table("The trial, warm", "Config", "`doctor`", "ESLint on its samples", "Times ESLint's");
    const files = range(400, (i) => [`src/d${i % 20}/f${i}.ts`, sources["src/types.ts"]]);
    for (const name of ["Vite with TypeScript", "typescript-eslint with types", "antfu"]) {
        const cwd = stackProject(10, { ...stacks[name].files, ...Object.fromEntries(files) });
        const { linted } = JSON.parse(
            must(releaseBinary, ["doctor", "--format", "json"], { cwd, env }),
        ).trial;
        const eslint = ["node", "node_modules/eslint/bin/eslint.js", ...linted];
        compare(cwd, `${name}, ${linted.length} samples`, [releaseBinary, "doctor"], eslint, 1);
    }
}

module.exports = function doctor() {
    const { PATH } = env;
    env.PATH = `${stackEnvironment().PATH.split(":")[0]}:${PATH}`;
    withoutTrial();
    trial();
    env.PATH = PATH;
};
