// The exact output of each command on the fixtures, and how it behaves on a terminal.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const {
    config,
    execute,
    fixture,
    must,
    project,
    root,
    run,
    write,
} = require("../support/project.js");
const { assertUnchanged, replay } = require("../support/transcript.js");

for (const name of fs.readdirSync(path.join(root, "fixtures"))) {
    const expected = path.join(root, "fixtures", name, "expected");
    if (!fs.existsSync(expected)) continue;
    for (const file of fs.readdirSync(expected).map((each) => path.join(expected, each)))
        test(`${name}: ${path.basename(file)}`, () =>
            assertUnchanged(
                file,
                replay(fixture(name), fs.readFileSync(file, "utf8"), { statuses: true }),
            ));
}

const ESCAPE = "\u001b";
function onTerminal(cwd, command, env) {
    const line = `stty cols 80; ${command}`;
    // macOS has BSD's `script`, which takes other arguments, and no socket as its input.
    const args =
        process.platform === "darwin"
            ? ["-q", "/dev/null", "sh", "-c", line]
            : ["-qec", line, "/dev/null"];
    const stdio = ["ignore", "pipe", "pipe"];
    const { stdout, status } = execute("script", args, {
        cwd,
        stdio,
        env: { TERM: "xterm", ...env },
    });
    assert.ok([0, 1, 2].includes(status), stdout);
    return stdout;
}

test("results go to stdout and diagnostics to stderr, and JSON has both", () => {
    const cwd = fixture("rfc-example");
    const [text, json] = [
        run(cwd, ["ambiguous.json"]),
        run(cwd, ["ambiguous.json", "--format=json"]),
    ];
    assert.match(text.stderr, /^error\[ambiguous-reference\]/u);
    assert.match(text.stdout, /^bar::react[^]*incomplete: 1 error\.\n$/u);
    assert.deepEqual([json.stderr, JSON.parse(json.stdout).ok], ["", false]);
    const printed = run(cwd, ["--print-config", "a.js"]);
    assert.deepEqual([printed.status, printed.stdout], [2, ""]);
});

test("colour is for terminals, unless it is asked for or refused", () => {
    const cwd = fixture("rfc-example");
    const coloured = (text) => text.includes(`${ESCAPE}[1;31m`);
    assert.deepEqual(
        [
            run(cwd).stdout,
            run(cwd, ["--color"], { env: { NO_COLOR: "1" } }).stdout,
            run(cwd, ["--color", "always"]).stdout,
            onTerminal(cwd, "eslint-resolve"),
            onTerminal(cwd, "eslint-resolve", { NO_COLOR: "1" }),
            onTerminal(cwd, "eslint-resolve --color=never"),
            onTerminal(cwd, "eslint-resolve --format json"),
        ].map(coloured),
        [false, true, true, true, false, false, false],
    );
});

test("everything fits a terminal of 80 columns", () => {
    const cwd = fixture("monorepo");
    for (const command of [
        "",
        "tree",
        "why quotes",
        "diff . packages/api",
        "check",
        "packages/broken",
        "--help",
    ]) {
        const lines = onTerminal(cwd, `eslint-resolve --no-color ${command}`)
            .split(/\r\n?/u)
            .map((line) => line.replace(`${ESCAPE}[K`, ""));
        assert.ok(lines.length > 5);
        assert.deepEqual(
            lines.filter((line) => [...line].length > 80),
            [],
        );
    }
});

test("a terminal gets a status line during slow work, and it is cleared", () => {
    const slow = config(
        "a",
        "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400); module.exports = {};",
    );
    const files = Object.fromEntries(Array.from({ length: 600 }, (_, i) => [`z/${i}.js`, ""]));
    const cwd = project({ ...slow, ".eslintrc.json": { extends: "a" } });
    assert.ok(
        onTerminal(cwd, "eslint-resolve").includes(
            `Loading config node_modules/eslint-config-a/index.js\r${ESCAPE}[K`,
        ),
    );
    assert.equal(run(cwd).stderr, "");
    // The first status is due a tenth of a second after the start, so a fast build gets more to read.
    const large = project({ ...files, ".eslintrc.json": {} });
    let shown = "";
    for (let count = 0; count < 40 && !/Read \d+ files/u.test(shown);) {
        for (const end = count * 2 + 3; count < end; count++)
            write(large, { [`a${count}.js`]: `// eslint\n${"a;".repeat(2e6)}` });
        shown = onTerminal(large, "eslint-resolve check");
    }
    assert.match(shown, /Read \d+ files/u);
});

test("Graphviz draws the tree", () => {
    const svg = must("dot", ["-Tsvg"], {
        input: run(fixture("monorepo"), ["tree", "packages/broken", "--format", "dot"]).stdout,
    });
    assert.match(svg, /eslint&#45;plugin&#45;style 2\.0\.0[^]*package&#45;not&#45;found/u);
});

test("bad usage exits with 2, and says what is wrong", () => {
    const cwd = project();
    for (const [args, pattern] of [
        [["--fromat"], /--fromat is not an option/u],
        [["--formt"], /nearest is --format/u],
        [["--mode"], /needs a value/u],
        [["--mode", "x"], /scoped, strict or eslint/u],
        [["--format", "dot"], /only for tree/u],
        [["why"], /name of a rule/u],
        [["diff", "a"], /OLD and NEW/u],
        [["diff", "--modes", "eslint"], /two modes/u],
        [["a", "b"], /b is one argument too many/u],
        [["--timeout", "0"], /above 0/u],
        [["tree", "--force"], /does not apply to tree/u],
        [["help", "wyh"], /wyh is not a command/u],
        [["help", "why", "tree"], /tree is one argument too many for help/u],
        [["export", "--target=7"], /8, 9 or 10/u],
    ]) {
        const { status, stdout, stderr } = run(cwd, args);
        assert.deepEqual([status, stdout], [2, ""], String(args));
        assert.match(stderr, pattern);
    }
    assert.match(run(cwd, ["--version"]).stdout, /^eslint-resolve \d+\.\d+\.\d+\n$/u);
});
