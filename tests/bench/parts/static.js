// The static x86-64 binary of the npm package, which has musl, beside the glibc build.
"use strict";

const path = require("node:path");
const stacks = require("../../published/stacks.js");
const { must, published, releaseBinary, root, write } = require("../../support/project.js");
const { env, measureInTurn, megabytes, milliseconds, range, row, table } = require("../harness.js");

const staticBinary = path.join(root, "build/linux-x64/eslint-resolve");

module.exports = function staticBuild() {
    if (`${process.platform}-${process.arch}` !== "linux-x64") return;
    must(path.join(root, "dev"), ["dist", "linux-x64"], { env, timeout: 1800000 });
    const { config } = stacks["airbnb with TypeScript, Jest and Prettier"];
    const cwd = published({ ".eslintrc.json": config });
    const source = "export const answer = compute(first, second); // a line of code\n".repeat(50);
    write(cwd, Object.fromEntries(range(10000, (i) => [`src/d${i % 500}/f${i}.ts`, source])));

    table(
        "Warm, static beside glibc",
        "Case",
        "glibc",
        "Static",
        "Ratio",
        "glibc's memory",
        "Static's",
    );
    for (const [name, args, runs] of [
        ["--print-config a.ts", ["--print-config", "a.ts"], 30],
        ["The rule map", [], 30],
        ["check, 10,000 files", ["check"], 3],
    ]) {
        const cases = [releaseBinary, staticBinary].map((command) => [
            [command, ...args],
            { runs },
        ]);
        const [glibc, musl] = measureInTurn(cwd, cases, 10);
        const ratio = `${(musl.time / glibc.time).toFixed(2)}x`;
        row(
            name,
            milliseconds(glibc.time),
            milliseconds(musl.time),
            ratio,
            megabytes(glibc.memory),
            megabytes(musl.memory),
        );
    }
};
