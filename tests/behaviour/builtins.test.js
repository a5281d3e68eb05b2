// Node's built-ins: each is classified, and what is not known to be pure or tracked is not cached.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { refuses } = require("../support/cached.js");
const { config, must, project, root } = require("../support/project.js");

// It runs as a plain script, since a test runner adds globals and listeners of its own.
const WALK = `
const { GLOBALS, MODULES, classify, globalAt } = require(process.argv[2]);
const { builtinModules, isBuiltin } = require("module");
const unlisted = ["node:sea", "node:sqlite", "node:test", "node:test/reporters"].filter(isBuiltin);
const surfaces = [
    ...Object.entries(GLOBALS).map(([way, members]) => [way, globalAt(way), members]),
    ...[...builtinModules, ...unlisted].map((id) => [id, require(id), MODULES[id.replace("node:", "")]]),
];
const all = surfaces.flatMap(([label, owner, members]) =>
    owner ? classify(owner, members).map(([name, verdict]) => [label + "." + name, verdict]) : []);
console.log(JSON.stringify({ count: all.length, unknown: all.filter(([, v]) => !v).map(([n]) => n) }));`;

test(`every built-in of Node ${process.versions.node} is classified`, () => {
    const table = path.join(root, "src/worker/watch/builtins-table.js");
    const cwd = project({ "walk.js": WALK });
    const { count, unknown } = JSON.parse(must(process.execPath, ["walk.js", table], { cwd }));
    assert.deepEqual(unknown, []);
    assert.ok(count > 1000);
});

const own = (code) => ({ ".eslintrc.json": null, ".eslintrc.js": `${code};` });

refuses(
    "a built-in that the table lacks, even in a package,",
    config("a", "gc();"),
    /gc, which is not known to be pure/u,
    {
        env: { NODE_OPTIONS: "--expose-gc" },
        skip: !process.allowedNodeEnvironmentFlags.has("--expose-gc"),
    },
);
refuses("Temporal.Now", own("Temporal.Now.plainDateISO()"), /the clock/u, {
    skip: !globalThis.Temporal,
});
refuses(
    "findPackageJSON's answer",
    config("a", 'require("module").findPackageJSON(".", __filename);'),
    /findPackageJSON/u,
    {
        skip: !require("node:module").findPackageJSON,
    },
);
refuses(
    "a built-in that was not required",
    config("a", 'process.getBuiltinModule("child_process").spawnSync("x");'),
    /child process/u,
    {
        skip: !process.getBuiltinModule,
    },
);
refuses("a native binding", config("a", 'process.binding("fs");'), /process\.binding\("fs"\)/u);
refuses("a file system's size", config("a", 'require("fs").statfsSync(".");'), /fs\.statfsSync/u);
refuses("the process's memory", own("process.memoryUsage()"), /the machine/u);
refuses("the time of the process's start", own("performance.timeOrigin"), /the clock/u);
refuses(
    "a clock in another context",
    own('require("vm").runInNewContext("Date.now()")'),
    /the clock/u,
);
refuses("what --import has run", config("a", ""), /NODE_OPTIONS has --import/u, {
    env: { NODE_OPTIONS: "--import=data:text/javascript," },
});
