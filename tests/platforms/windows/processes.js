// Windows's processes, pipes and variables.
// tests/platforms/run runs this in node.exe.
"use strict";

const assert = require("node:assert/strict");
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { setTimeout: sleep } = require("node:timers/promises");
const { isAlive, until } = require("../../support/processes.js");
const {
    binary,
    environment,
    js,
    must,
    project,
    resolve,
    run,
    write,
} = require("../../support/project.js");

test("the back end's own checks", () => {
    assert.equal(must(path.join(path.dirname(binary), "tests/windows-parts"), []), "");
});

test("the cache is under %LOCALAPPDATA%, and sees a variable in any case", async () => {
    const cwd = project({
        ".eslintrc.js": "module.exports = { settings: { v: process.env.mode } };",
    });
    const LOCALAPPDATA = project();
    const ask = (env, ...args) => resolve(cwd, args, { env: { LOCALAPPDATA, ...env } }).settings.v;
    await sleep(200);
    assert.equal(ask({ MODE: "a" }), "a");
    assert.notDeepEqual(fs.readdirSync(path.join(LOCALAPPDATA, "eslint-resolve")), []);
    assert.equal(ask({ MODE: "a" }, "--timeout", "0.001"), "a");
    assert.equal(ask({ Mode: "b" }), "b");
});

test("node may be a batch file", () => {
    const shims = path.join(
        project({ "a & b/node.cmd": `@"${process.execPath}" %*\r\n` }),
        "a & b",
    );
    const cwd = project({ ".eslintrc.js": js({ rules: { semi: 2 } }) });
    assert.deepEqual(resolve(cwd, [], { env: { PATH: `"${shims}"` } }).rules, { semi: ["error"] });
    write(shims, { "node.cmd": "@echo Error: too old 1>&2\r\n@exit 7\r\n" });
    assert.match(
        run(cwd, ["--no-cache"], { env: { PATH: shims } }).stderr,
        /status 7: Error: too old/u,
    );
});

test("an answer larger than the pipe's buffer arrives whole", () => {
    const cwd = project({
        ".eslintrc.js":
            'console.error("e".repeat(3e5)); module.exports = { settings: { v: "x".repeat(3e6) } };',
    });
    assert.equal(resolve(cwd).settings.v.length, 3e6);
});

test("a killed command takes Node with it, and what Node detached", async () => {
    const cwd = project({
        ".eslintrc.js": `const fs = require("fs"), { pid } = require("child_process").spawn(process.execPath, ["-e", "setTimeout(() => {}, 2e5)"], { stdio: "ignore", detached: true });
        fs.writeFileSync("tmp", process.pid + " " + pid); fs.renameSync("tmp", "pids"); for (const end = Date.now() + 2e5; Date.now() < end; );`,
    });
    // Detached, it is outside the job in which Node keeps its own children.
    const options = { cwd, env: environment, stdio: "ignore", detached: true };
    const command = spawn(binary, ["--timeout", "300"], options);
    await until(() => fs.existsSync(path.join(cwd, "pids")));
    const pids = fs.readFileSync(path.join(cwd, "pids"), "utf8").split(" ").map(Number);
    assert.deepEqual(pids.map(isAlive), [true, true]);
    command.kill();
    await once(command, "exit");
    await until(() => !pids.some(isAlive));
});
