// --print-config on published flat configs, beside ESLint 10 and eslint_d, all on Node 22.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { stacks } = require("../../published/flat-stacks.js");
const { stackEnvironment, stackProject } = require("../../support/flat.js");
const { execute, must, releaseBinary } = require("../../support/project.js");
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

const ARGS = ["--print-config", "src/a.ts"];

function measureStack(name) {
    const cwd = stackProject(10, stacks[name].files);
    const [eslint, daemon] = ["eslint", "eslint_d"].map((bin) =>
        path.join(cwd, "node_modules/.bin", bin),
    );
    assert.equal(must(releaseBinary, ARGS, { cwd, env }), must(eslint, ARGS, { cwd, env }));

    const peer = measure(cwd, [eslint, ...ARGS], { runs: 5 });
    execute(daemon, ["start"], { cwd, env, stdio: "ignore" });
    const resident = measure(cwd, [daemon, ...ARGS], { runs: 30 });
    execute(daemon, ["stop"], { cwd, env, stdio: "ignore" });
    row(name, "ESLint 10", milliseconds(peer.time), megabytes(peer.memory), "", "");
    row("", "eslint_d, warm", milliseconds(resident.time), "", "", "");
    for (const [label, args, options] of [
        ["Warm", ARGS, { runs: 200 }],
        ["Warm, the rule map", ["--file", "src/a.ts"], { runs: 200 }],
        ["Empty cache", ARGS, { runs: 5, prepare: `rm -rf ${cache}/eslint-resolve` }],
    ]) {
        const { time, memory } = measure(cwd, [releaseBinary, ...args], options);
        row(
            "",
            label,
            milliseconds(time),
            megabytes(memory),
            times(peer.time / time),
            times(resident.time / time),
        );
    }
}

module.exports = function flat() {
    const { PATH } = env;
    env.PATH = `${stackEnvironment().PATH.split(":")[0]}:${PATH}`;
    table(
        "--print-config src/a.ts with a flat config",
        "Stack",
        "Case",
        "Time",
        "Memory",
        "Faster than ESLint",
        "Than eslint_d",
    );
    for (const name of ["Vite with TypeScript", "Next", "antfu"]) measureStack(name);
    env.PATH = PATH;
};
