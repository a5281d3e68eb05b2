// The npm package's command: it finds the binary, and is as good as that binary.
"use strict";

const assert = require("node:assert/strict");
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { SYSTEM, withPackages, writePlatformPackage } = require("../support/npm-package.js");
const { binary, environment, execute, fixture, project, write } = require("../support/project.js");

// A shell script to stand in for the binary.
function script(text) {
    const file = path.join(project({ program: `#!/bin/sh\n${text}\n` }), "program");
    fs.chmodSync(file, 0o755);
    return file;
}

const outcome = ({ status, signal, stdout, stderr }) => ({ status, signal, stdout, stderr });

test("the output and the exit status are the binary's", () => {
    const [{ launcher }, cwd] = [withPackages(), fixture("rfc-example")];
    const statuses = [[], ["ambiguous.json"], ["--rule", "a b: 'c\"", "--no-such-flag"]].map(
        (args) => {
            const direct = outcome(execute(binary, args, { cwd }));
            assert.deepEqual(outcome(execute(launcher, args, { cwd })), direct);
            return direct.status;
        },
    );
    assert.deepEqual(statuses, [0, 1, 2]);
});

test("arguments and standard input arrive unchanged", () => {
    const { launcher } = withPackages(script('printf "[%s]" "$@"; cat; exit 77'));
    const { status, stdout } = execute(launcher, ["a b", "", "*", "$x", "--", "é"], {
        input: "typed",
    });
    assert.deepEqual([status, stdout], [77, "[a b][][*][$x][--][é]typed"]);
});

test("a terminal is still a terminal", () => {
    const { launcher } = withPackages(script("test -t 0 && test -t 1 && test -t 2"));
    assert.equal(execute("script", ["-qec", launcher, "/dev/null"], {}).status, 0);
});

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    test(`${signal} reaches the binary, and the launcher dies of it too`, async () => {
        const { launcher } = withPackages(script("echo $$; exec sleep 60"));
        const child = spawn(launcher, [], { env: environment });
        const pid = Number((await once(child.stdout, "data"))[0]);
        child.kill(signal);
        assert.deepEqual(await once(child, "exit"), [null, signal]);
        assert.throws(() => process.kill(pid, 0), { code: "ESRCH" });
    });
}

test("a binary that is killed is not taken for one that succeeded", () => {
    const ending = (name) => {
        const { status, signal } = execute(
            withPackages(script(`kill -${name} $$`)).launcher,
            [],
            {},
        );
        return signal ?? status;
    };
    assert.deepEqual(["KILL", "PIPE", "USR1"].map(ending), ["SIGKILL", 141, 138]);
});

test("the variable comes first, then a binary in the package, then the optional package", () => {
    const { main, launcher } = withPackages(script("echo optional"));
    const found = (env) => execute(launcher, [], { env }).stdout;
    assert.equal(found(), "optional\n");
    writePlatformPackage(path.join(main, "native", SYSTEM), SYSTEM, script("echo bundled"));
    assert.equal(found(), "bundled\n");
    assert.equal(found({ ESLINT_RESOLVE_BINARY: script("echo chosen") }), "chosen\n");
});

test("without a binary it says how to get one, and that works", () => {
    const { cwd, launcher } = withPackages(null);
    write(cwd, { "other.js": 'Object.defineProperty(process, "arch", { value: "s390x" });' });
    const elsewhere = { NODE_OPTIONS: `--require ${cwd}/other.js` };
    for (const [env, cause] of [
        [{}, new RegExp(`optional dependency eslint-resolve-${SYSTEM}@\\d.*Install again`, "u")],
        [elsewhere, /has no binary for \w+-s390x/u],
    ]) {
        const { status, stdout, stderr } = execute(launcher, ["--version"], { env });
        assert.deepEqual([status, stdout], [2, ""]);
        assert.match(stderr, cause);
        assert.match(stderr, /cmake --build[^]*set ESLINT_RESOLVE_BINARY[^\n]*\n$/u);
        const mended = execute(launcher, ["--version"], {
            env: { ...env, ESLINT_RESOLVE_BINARY: binary },
        });
        assert.match(mended.stdout, /^eslint-resolve \d/u);
    }
});

test("a variable that names no usable binary is an error that says so", () => {
    const { cwd, launcher } = withPackages();
    write(cwd, { plain: "" });
    for (const [file, cause] of [
        [`${cwd}/missing`, /is no file/u],
        [cwd, /is no file/u],
        [`${cwd}/plain`, /did not start.*must be executable/u],
        [launcher, /names the launcher/u],
    ]) {
        const { status, stderr } = execute(launcher, [], { env: { ESLINT_RESOLVE_BINARY: file } });
        assert.deepEqual([status, cause.test(stderr)], [2, true], stderr);
    }
});
