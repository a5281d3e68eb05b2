// --print-config on published flat configs, beside ESLint 10 and eslint_d, all on Node 24.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { stacks } = require("../../published/flat-stacks.js");
const { stackProject } = require("../../support/flat.js");
const { installed } = require("../../support/installs.js");
const { execute, must, releaseBinary, root } = require("../../support/project.js");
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

// The files that a warm run asks the system about, one on each line of the file that is returned.
function listCheckedPaths(cwd) {
    const [trace, list] = ["trace", "paths"].map((name) => path.join(cache, name));
    const options = ["-f", "-y", "-s", "4096", "-e", "trace=newfstatat", "-o", trace];
    must("strace", [...options, releaseBinary, ...ARGS], { cwd, env });
    const calls = fs.readFileSync(trace, "utf8").matchAll(/newfstatat\(\w+<(.*?)>, "(.+?)"/gu);
    fs.writeFileSync(
        list,
        Array.from(calls, ([, from, name]) => `${path.resolve(from, name)}\n`).join(""),
    );
    return list;
}

// A script that gives each of those files in node_modules a new stamp, as an install does.
function reinstaller(list) {
    const script = path.join(cache, "reinstall.js");
    fs.writeFileSync(
        script,
        `const fs = require("fs");
        for (const file of fs.readFileSync(${JSON.stringify(list)}, "utf8").split("\\n"))
            if (file.includes("/flat10/node_modules/") && fs.existsSync(file)) fs.utimesSync(file, new Date(), new Date());
        setTimeout(() => {}, 30);`,
    );
    return `node ${script}`;
}

function measureStack(name) {
    const cwd = stackProject(10, stacks[name].files);
    const [eslint, daemon] = ["eslint", "eslint_d"].map((bin) =>
        path.join(cwd, "node_modules/.bin", bin),
    );
    assert.equal(must(releaseBinary, ARGS, { cwd, env }), must(eslint, ARGS, { cwd, env }));

    const floor = path.join(cache, "floor");
    must("cc", ["-O2", "-o", floor, path.join(root, "tests/bench/floor.c")], { env });
    const list = listCheckedPaths(cwd);
    const edit = `sh -c "echo // >> eslint.config.js; sleep 0.05"`;
    const withEmptyCache = (variable, program) => [
        ["env", `${variable}=${cache}/empty`, program, ...ARGS],
        { runs: 1, prepare: `rm -rf ${cache}/empty` },
    ];
    const cases = {
        "ESLint 10": [[eslint, ...ARGS], { runs: 1, prepare: edit }],
        "eslint_d, warm": [[daemon, ...ARGS], { runs: 3 }],
        "ESLint, with no compiled code": withEmptyCache("NODE_COMPILE_CACHE", eslint),
        "Empty cache": withEmptyCache("XDG_CACHE_HOME", releaseBinary),
        "After an edit of the config": [[releaseBinary, ...ARGS], { runs: 1, prepare: edit }],
        "After a reinstall": [[releaseBinary, ...ARGS], { runs: 1, prepare: reinstaller(list) }],
        Warm: [[releaseBinary, ...ARGS], { runs: 20 }],
        "Only the same lstat calls": [[floor, list], { runs: 20 }],
    };
    execute(daemon, ["start"], { cwd, env, stdio: "ignore" });
    const results = measureInTurn(cwd, Object.values(cases), 5);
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
    env.PATH = `${path.join(installed("runtimes"), "node24-x64/bin")}:${PATH}`;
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
