// The help: the list of commands, and each command's own options and examples.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { execute, project, run } = require("../support/project.js");

const empty = project();
function help(...args) {
    const { status, stdout, stderr } = run(empty, args);
    assert.deepEqual([status, stderr], [0, ""], String(args));
    return stdout;
}

const overview = help("--help");
const words = [...new Set(overview.match(/(?<=^ {2}eslint-resolve )[a-z]+/gmu))];
const helps = Object.fromEntries(
    ["map", "print-config", ...words].map((name) => [name, help("help", name)]),
);
const optionsIn = (text) => text.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gmu) ?? [];

test("the top help is a short list of the commands", () => {
    assert.ok(words.includes("why") && words.includes("help"));
    assert.ok(overview.split("\n").length < 30);
    assert.deepEqual([help("help"), help("-h")], [overview, overview]);
});

test("a command's help is the same however it is asked for", () => {
    for (const name of words) assert.equal(help(name, "--help"), helps[name]);
    assert.deepEqual([help("--help", "why"), help("why", "semi", "-h")], [helps.why, helps.why]);
    assert.equal(help("--print-config", "a.js", "--help"), helps["print-config"]);
});

test("each help fits 80 columns, and does not cite the RFC", () => {
    for (const text of [overview, ...Object.values(helps)])
        assert.doesNotMatch(text, /^.{81}|RFC| $/mu);
});

test("a command's help has its own options and formats, and no other's", () => {
    const having = (option) =>
        Object.keys(helps).filter((name) => optionsIn(helps[name]).includes(option));
    assert.deepEqual(["--enabled", "--max-warnings", "--target"].map(having), [
        ["map"],
        ["check", "doctor"],
        ["migrate", "export"],
    ]);
    assert.match(helps.check, /: text \(default\), json, sarif$/mu);
    assert.match(helps.export, /^ {2}-o, --output FILE +Write the config/mu);
});

test("each command has two examples, which are valid command lines", () => {
    for (const [name, text] of Object.entries(helps)) {
        const examples = text
            .split("\nExamples:\n")[1]
            .match(/(?<=^ {2})eslint-resolve [^|>\n]*/gmu);
        assert.equal(examples.length, 2, name);
        for (const example of examples) {
            // --open would start a browser.
            const line = example.replace("--open", "--format html");
            const { status, stderr } = execute("sh", ["-c", line], { cwd: project() });
            assert.ok([0, 1, 2].includes(status), stderr);
            assert.doesNotMatch(stderr, /for usage/u, example);
        }
    }
});

test("the word help means CONFIG if that path holds a config", () => {
    for (const file of ["help", "help/.eslintrc.json"]) {
        const cwd = project({ [file]: '{ "root": true, "rules": { "semi": 2 } }' });
        const { stdout, stderr } = run(cwd, ["help"]);
        assert.match(stdout, /^semi +error/u);
        assert.match(stderr, /help is a path with a config here.*`eslint-resolve --help`/u);
        const printed = run(cwd, ["--print-config", "help/a.js", "help"]);
        assert.deepEqual(JSON.parse(printed.stdout).rules, { semi: [2] });
        assert.equal(run(cwd, ["help", "why"]).stdout, helps.why);
    }
    const withoutConfig = project({ ".eslintrc.json": {}, "help/a.js": "" });
    assert.equal(run(withoutConfig, ["help"]).stdout, overview);
});
