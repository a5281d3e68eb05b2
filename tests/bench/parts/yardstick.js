// --print-config on a common eslintrc stack, beside ESLint 8 and eslint_d.
"use strict";

const path = require("node:path");
const stacks = require("../../published/stacks.js");
const { installed } = require("../../support/installs.js");
const { execute, must, published, releaseBinary } = require("../../support/project.js");
const {
    cache,
    env,
    measure,
    megabytes,
    milliseconds,
    row,
    table,
    times,
} = require("../harness.js");

const YARDSTICK = stacks["airbnb with TypeScript, Jest and Prettier"].config.extends;
const eslint = path.join(installed("eslint8"), ".bin/eslint");
const daemon = path.join(installed("tools"), ".bin/eslint_d");

module.exports = function yardstick() {
    const edit = `printf '{"root": true, "extends": ${JSON.stringify(YARDSTICK)}, "rules": {"max-len": [2, %s]}}' $$ > .eslintrc.json`;
    const cwd = published({
        ".eslintrc.json": { root: true, extends: YARDSTICK },
        "edit.sh": edit,
    });
    const args = ["--print-config", "a.ts"];
    const ours = [releaseBinary, ...args];
    const [a, b] = [releaseBinary, eslint].map((command) =>
        JSON.parse(must(command, args, { cwd, env })),
    );
    require("node:assert/strict").deepEqual(a, b);

    const peer = measure(cwd, [eslint, ...args]);
    execute(daemon, ["start"], { cwd, env, stdio: "ignore" });
    const resident = measure(cwd, [daemon, ...args], { runs: 30 });
    execute(daemon, ["stop"], { cwd, env, stdio: "ignore" });
    table("--print-config a.ts", "Case", "Time", "Memory", "Faster than ESLint", "Than eslint_d");
    row("ESLint 8.57.1", milliseconds(peer.time), megabytes(peer.memory), "", "");
    row("eslint_d 13, warm", milliseconds(resident.time), "", "", "");
    for (const [name, options] of [
        ["Warm", { runs: 200 }],
        ["Warm, right after an edit", { runs: 200, prepare: "sh edit.sh" }],
        ["Empty cache", { prepare: `rm -rf ${cache}/eslint-resolve` }],
    ]) {
        const { time, memory } = measure(cwd, ours, options);
        row(
            name,
            milliseconds(time),
            megabytes(memory),
            times(peer.time / time),
            options.runs ? times(resident.time / time) : "",
        );
    }
};
