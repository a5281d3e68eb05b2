// What depends on the installed release of ESLint. tests/published/releases.slow.js compares more of
// it with the releases themselves.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { flatProject } = require("../support/flat.js");
const { js, link, pkg, project, resolve, write } = require("../support/project.js");

// An ESLint of which only the version is known.
const release = (version) => ({
    ...pkg("eslint", "", { version }),
    "node_modules/eslint/lib/rules/index.js": "module.exports = new Map();",
});

test("messages name the installed release before its rules are loaded", () => {
    const cwd = flatProject(9, { "eslint.config.js": js([{}]) });
    const result = resolve(cwd, ["--flag", "nope"]);
    assert.equal(result.diagnostics[0].message, `ESLint ${result.eslint} has no flag "nope"`);
});

test("--ext and ESLINT_FLAGS count only in a release that has them", () => {
    const cwd = project({ ...release("9.20.0"), "eslint.config.js": js([{}]) });
    assert.deepEqual(resolve(cwd, ["--ext", ".ts"]).errors, ["invalid-config"]);
    assert.deepEqual(resolve(cwd, [], { env: { ESLINT_FLAGS: "nope" } }).errors, []);
    write(cwd, release("9.27.0"));
    assert.deepEqual(resolve(cwd, ["--ext", ".ts"]).errors, []);
    assert.deepEqual(resolve(cwd, [], { env: { ESLINT_FLAGS: "nope" } }).errors, [
        "invalid-config",
    ]);
});

test("in a diff across formats, --ext is for the eslintrc if flat ESLint would refuse it", () => {
    const cwd = flatProject(8, { ".eslintrc.json": {}, "eslint.config.js": js([{}]), "a.ts": "" });
    const result = resolve(cwd, [
        "diff",
        ".",
        "eslint.config.js",
        "--all-files",
        "--ext",
        ".js,.ts",
    ]);
    assert.deepEqual([result.errors, result.onlyOld], [[], ["a.ts"]]);
});

test("a named block of ignores is global from 8.57.1 on", () => {
    const files = { "eslint.config.js": js([{ name: "n", ignores: ["a.js"] }]), "a.js": "" };
    const visited = (version) =>
        resolve(project({ ...files, ...release(version) }), ["check"]).files;
    assert.deepEqual([visited("8.57.0"), visited("8.57.1")], [2, 1]);
});

test("the jiti that is asked for is the one that the release needs", () => {
    const cwd = flatProject(10, {
        "eslint.config.ts": "export default [];",
        ...pkg("jiti", "exports.createJiti = () => {};", { version: "2.1.2" }),
    });
    assert.match(resolve(cwd).first("package-not-found").message, /needs jiti 2\.2 or later/u);
});

test("a flat config's walk enters a link to a directory only if it starts there", () => {
    const files = {
        "app/vendor": link("../outside"),
        "outside/a.js": "",
        "app/loop": link("loop"),
    };
    const flat = flatProject(9, { ...files, "app/eslint.config.mjs": "export default [{}];" });
    const check = (cwd, ...paths) => resolve(path.join(cwd, "app"), ["check", ...paths]);
    assert.deepEqual([check(flat).files, check(flat).warnings], [1, []]);
    assert.equal(check(flat, "vendor").files, 1);
    assert.deepEqual(
        check(project({ ...files, "app/.eslintrc.json": {} })).configs.map((each) => each.example),
        ["vendor/a.js"],
    );
});

test("rushstack's patch fails in a flat config, unless FlatCompat loads it", () => {
    const cwd = flatProject(9, {
        ...pkg("@rushstack/eslint-patch", 'throw new Error("the caller was not recognised");'),
        ...pkg("eslint-config-old", `require("@rushstack/eslint-patch");\n${js({ rules: {} })}`),
        ...pkg("@eslint/eslintrc", "exports.load = (name) => require(name);"),
        "eslint.config.mjs": 'import old from "eslint-config-old";\nexport default [old];',
    });
    assert.match(JSON.stringify(resolve(cwd).first("evaluation-failed")), /eslint-patch/u);
    write(cwd, {
        "eslint.config.mjs":
            'import { load } from "@eslint/eslintrc";\nexport default [load("eslint-config-old")];',
    });
    assert.deepEqual(resolve(cwd).errors, []);
});
