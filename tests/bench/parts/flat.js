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
    measureInTurn,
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

    const cases = {
        "ESLint 10": [[eslint, ...ARGS], { runs: 1 }],
        "eslint_d, warm": [[daemon, ...ARGS], { runs: 3 }],
        "ESLint without its compile cache": [
            ["env", "NODE_DISABLE_COMPILE_CACHE=1", eslint, ...ARGS],
            { runs: 1 },
        ],
        "Empty cache": [
            ["env", `XDG_CACHE_HOME=${cache}/empty`, releaseBinary, ...ARGS],
            { runs: 1, prepare: `rm -rf ${cache}/empty` },
        ],
        Warm: [[releaseBinary, ...ARGS], { runs: 20 }],
        "Warm, the rule map": [[releaseBinary, "--file", "src/a.ts"], { runs: 20 }],
    };
    execute(daemon, ["start"], { cwd, env, stdio: "ignore" });
    const results = measureInTurn(cwd, Object.values(cases), 9);
    execute(daemon, ["stop"], { cwd, env, stdio: "ignore" });
    const [peer, resident] = results;
    Object.keys(cases).forEach((label, i) => {
        const { time, memory } = results[i];
        // The memory of eslint_d is in its server, which is not measured.
        const size = results[i] === resident ? "" : megabytes(memory);
        row(
            i ? "" : name,
            label,
            milliseconds(time),
            size,
            times(peer.time / time),
            times(resident.time / time),
        );
    });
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
