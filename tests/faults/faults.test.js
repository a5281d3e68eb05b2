// What the system can do to a run: odd files, closed streams and signals.
"use strict";

const assert = require("node:assert/strict");
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { until } = require("../support/processes.js");
const {
    binary,
    environment,
    execute,
    fixture,
    link,
    must,
    project,
    resolve,
    run,
} = require("../support/project.js");

test("a link loop, a FIFO or a directory in place of a config", () => {
    const cwd = project({
        "loop.json": link("loop.json"),
        "folder.json/.keep": "",
        "node_modules/eslint-config-a": link("eslint-config-a"),
        "a.json": { extends: ["./fifo.json", "./fifo.js", "./folder.json", "./loop.json", "a"] },
    });
    must("mkfifo", ["fifo.json", "fifo.js", ".eslintrc.json", "source.js"], { cwd });
    const message = (...args) =>
        resolve(cwd, args)
            .diagnostics.map((d) => [d.message, ...d.notes].join(" "))
            .join("\n");
    assert.match(message("loop.json"), /leads back to itself/u);
    assert.match(message("fifo.js"), /not a regular file/u);
    assert.match(message("-c", "folder.json"), /is a directory/u);
    assert.match(
        message("a.json"),
        /fifo\.json is not a regular[^]*fifo\.js is not a regular[^]*directory with no index[^]*leads back[^]*cannot find the config eslint-config-a/u,
    );
    assert.deepEqual(
        resolve(cwd).errors,
        ["file-not-found"],
        "the cascade passes over it, as ESLint's does",
    );
    assert.equal(resolve(cwd, ["check", "-c", "a.json"]).files, 0);
});

test("unreadable files and directories", () => {
    const cwd = project({
        ".eslintrc.json": {},
        "secret.json": {},
        "a.js": "",
        "b/c.js": "",
        "d.js": "// eslint-disable-line nope",
    });
    fs.copyFileSync(binary, `${cwd}/command`);
    for (const name of ["secret.json", "a.js", "b"]) fs.chmodSync(path.join(cwd, name), 0);
    // Root reads anything. LeakSanitizer cannot trace a process that has changed its user.
    const options = {
        binary: `${cwd}/command`,
        ...(process.getuid() === 0 && {
            uid: 65534,
            gid: 65534,
            env: { ASAN_OPTIONS: "detect_leaks=0:exitcode=99" },
        }),
    };
    assert.match(
        resolve(cwd, ["secret.json"], options).first("unreadable-file").message,
        /permission denied/u,
    );
    assert.deepEqual(
        resolve(cwd, ["check"], options).diagnostics.map((d) => `${d.file} ${d.code}`),
        ["d.js unknown-rule", "a.js unreadable-file", "b unreadable-file"],
    );
    fs.chmodSync(path.join(cwd, "b"), 0o755);
});

test("a closed, full or abandoned stdout", () => {
    const cwd = project({
        ".eslintrc.js": 'module.exports = { settings: { a: "x".repeat(1e6) } };',
    });
    const shell = (command) => execute("sh", ["-c", command], { cwd });
    for (const redirection of [">&-", ">/dev/full"]) {
        const { status, stderr } = shell(`eslint-resolve ${redirection}`);
        assert.deepEqual([status, /cannot write to standard output/u.test(stderr)], [2, true]);
    }
    assert.equal(shell('(eslint-resolve --format json; echo "$?" >&2) | head -c 1').stderr, "2\n");
    assert.equal(shell("eslint-resolve --no-cache <&- 2>&-").status, 0);
});

test("a full disk leaves no part of an export", () => {
    const cwd = fixture("rfc-example", { "out/old.mjs": "mine" });
    const { status, stderr } = execute(
        "sh",
        ["-c", "ulimit -f 1; eslint-resolve export -o out/old.mjs --force"],
        { cwd },
    );
    assert.deepEqual(
        [status, fs.readdirSync(`${cwd}/out`), fs.readFileSync(`${cwd}/out/old.mjs`, "utf8")],
        [2, ["old.mjs"], "mine"],
    );
    assert.match(stderr, /write-failed/u);
});

test("a working directory that is gone", () => {
    const { status, stderr } = execute("sh", ["-c", 'rmdir "$PWD"; exec eslint-resolve tree'], {
        cwd: project(),
    });
    assert.deepEqual([status, /working directory/u.test(stderr)], [2, true]);
});

// A process that nobody has reaped yet is dead all the same.
const isAlive = (pid) =>
    fs.existsSync(`/proc/${pid}`) &&
    !/\) [ZX] /u.test(execute("cat", [`/proc/${pid}/stat`], {}).stdout || ") X ");

// The config starts a process of its own, notes both IDs, and then spins or returns.
async function startSpinning(args, ending = "for (;;);") {
    const cwd = project({
        ".eslintrc.js": `const { pid } = require("child_process").spawn("sleep", ["60"], { stdio: "ignore" }), fs = require("fs");
        fs.writeFileSync("tmp", process.pid + " " + pid); fs.renameSync("tmp", "pids"); ${ending}`,
    });
    const child = spawn(binary, args, { cwd, env: environment });
    const ended = Promise.all([once(child, "close"), child.stderr.toArray()]);
    await until(() => fs.existsSync(`${cwd}/pids`));
    const pids = fs.readFileSync(`${cwd}/pids`, "utf8").split(" ").map(Number);
    const finish = async () => {
        const [[status, signal], chunks] = await ended;
        await until(() => !pids.some(isAlive));
        assert.deepEqual(fs.readdirSync(cwd), [".eslintrc.js", "pids"]);
        return { status, signal, stderr: chunks.join("") };
    };
    return { child, pids, finish };
}

for (const signal of ["SIGINT", "SIGTERM", "SIGKILL"]) {
    test(`${signal} leaves no child and no file`, async () => {
        const { child, finish } = await startSpinning(["export", "-o", "out.mjs"]);
        child.kill(signal);
        assert.deepEqual(await finish(), { status: null, signal, stderr: "" });
    });
}

test("a killed Node is an error that says so", async () => {
    const { pids, finish } = await startSpinning([]);
    process.kill(pids[0], "SIGKILL");
    const { status, stderr } = await finish();
    assert.deepEqual(
        [status, /evaluation-failed[^]*\.eslintrc\.js[^]*signal 9/u.test(stderr)],
        [1, true],
    );
});

test("no child outlives a run that ends well, or one that times out", async () => {
    assert.equal((await (await startSpinning([], "")).finish()).status, 0);
    assert.equal((await (await startSpinning(["--timeout", "2"])).finish()).status, 1);
});

test("a node that is not Node", () => {
    for (const [script, pattern] of [
        ["echo 'Error: too old' >&2; exit 7", /status 7: Error: too old/u],
        ["printf '\\3\\0\\0\\0abc' >&3; read x <&4", /cannot be read/u],
    ]) {
        const cwd = project({ ".eslintrc.js": "", node: `#!/bin/sh\n${script}\n` });
        fs.chmodSync(`${cwd}/node`, 0o755);
        assert.match(run(cwd, [], { env: { PATH: cwd } }).stderr, pattern);
    }
});
