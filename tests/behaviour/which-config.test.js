// The config that is read, and the ESLint that is asked, are those of the project's own command.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { eslintOf, flatProject } = require("../support/flat.js");
const { js, link, pkg, project, resolve, write } = require("../support/project.js");

const rc = { root: true, rules: { semi: 2 } };
const flat = js([{ rules: { curly: 2 } }]);
const both = { ".eslintrc.json": rc, "eslint.config.js": flat, "a.js": "" };
const variable = (value) => ({ env: { ESLINT_USE_FLAT_CONFIG: value } });
const majorOf = ({ eslint }) => Number.parseInt(eslint, 10);
const about = ({ diagnostics }) => diagnostics.filter(({ code }) => code === "other-format");

for (const major of [8, 9, 10]) {
    test(`under ESLint ${major}, an eslintrc beside a flat config is passed over`, () => {
        const result = resolve(flatProject(major, both), ["--file", "a.js"]);
        assert.deepEqual(result.rules, { curly: ["error"] });
        assert.deepEqual(
            about(result).map(({ level, file }) => [level, file]),
            [["note", ".eslintrc.json"]],
        );
    });
}

test("every question reads the flat config below a left-over eslintrc", () => {
    const cwd = flatProject(9, {
        "eslint.config.js": js([{ files: ["**/*.ts"], rules: { curly: 2 } }]),
        "e2e/.eslintrc.json": { extends: "plugin:gone/recommended" },
        "e2e/a.ts": "",
    });
    assert.equal(resolve(cwd, ["why", "--file", "e2e/a.ts"]).status, 0);
    for (const args of [["e2e"], ["tree", "e2e"], ["why", "curly", "e2e"], ["check", "e2e/a.ts"]]) {
        const { configFormat, errors, notes } = resolve(cwd, args);
        assert.deepEqual([configFormat, errors, notes], ["flat", [], ["other-format"]], `${args}`);
    }
});

test("one note lists all the left-over files, and deleting them ends it", () => {
    const cwd = flatProject(9, {
        ...both,
        "app/package.json": { eslintConfig: { extends: "react-app" } },
        "app/a.js": "",
        "lib/deep/.eslintrc.yml": "rules: {semi: 2}",
    });
    const checked = resolve(cwd, ["check"]);
    assert.deepEqual([checked.errors, checked.configs.length, about(checked).length], [[], 1, 1]);
    assert.deepEqual(
        about(checked)[0].notes.map((note) => note.trim()),
        [".eslintrc.json", 'the key "eslintConfig" of app/package.json', "lib/deep/.eslintrc.yml"],
    );
    write(cwd, { ".eslintrc.json": null, "app/package.json": {}, "lib/deep/.eslintrc.yml": null });
    assert.deepEqual(about(resolve(cwd, ["check"])), []);
});

test("an eslintrc that is still in use is not called left over", () => {
    const imports = 'module.exports = [{ rules: require("./.eslintrc.json").rules }];';
    assert.deepEqual(about(resolve(flatProject(9, { ...both, "eslint.config.js": imports }))), []);
    const above = flatProject(9, { ".eslintrc.json": rc, "new/eslint.config.js": flat });
    assert.deepEqual(about(resolve(above, ["new"])), []);
});

test("the eslintrc is still read when the user asks for it", () => {
    const cwd = flatProject(9, both);
    const formatOf = (...asked) => resolve(cwd, ...asked).configFormat;
    for (const args of [[".eslintrc.json"], ["--mode", "scoped"], ["--env", "node"], ["export"]])
        assert.equal(formatOf(args), "eslintrc", `${args}`);
    assert.equal(formatOf([], variable("false")), "eslintrc");
    assert.equal(formatOf(["export"], variable("true")), "eslintrc");
    assert.equal(formatOf(["--ext", ".ts"]), "flat");
    assert.equal(resolve(flatProject(8, both), ["--ext", ".ts"]).configFormat, "eslintrc");
});

test("a directory stands for its eslintrc in a diff against its flat config", () => {
    const cwd = flatProject(9, {
        ...both,
        "other.mjs": "export default [{ rules: { curly: 2 } }];",
    });
    assert.equal(resolve(cwd, ["diff", ".", "eslint.config.js", "--all-files"]).status, 1);
    assert.equal(resolve(cwd, ["diff", "eslint.config.js", "."]).status, 1);
    assert.equal(resolve(cwd, ["diff", ".", "other.mjs", "--all-files"]).differences, 0);
});

test("an ESLint that would not find the flat config keeps the eslintrc", () => {
    const old = project({ ...both, ...pkg("eslint", "", { version: "7.32.0" }) });
    assert.equal(resolve(old).configFormat, "eslintrc");
    const nested = flatProject(8, { ".eslintrc.json": rc, "new/eslint.config.js": flat });
    const result = resolve(nested, ["--file", "new/a.js"]);
    assert.deepEqual(result.rules, { semi: ["error"] });
    assert.equal(result.first("other-format").file, "new/eslint.config.js");
});

test("a project with only an eslintrc is told to migrate, by ESLint's version", () => {
    const files = { ".eslintrc.json": rc, "a.js": "", "lib/.eslintrc.json": {}, "lib/a.js": "" };
    const levels = (...asked) => about(resolve(...asked)).map(({ level }) => level);
    const [eight, nine, ten] = [8, 9, 10].map((major) => flatProject(major, files));
    assert.deepEqual(
        [eight, nine, ten].map((cwd) => levels(cwd, ["check"])),
        [[], ["note"], ["warning"]],
    );
    assert.deepEqual(levels(nine, [], variable("false")), []);
    assert.deepEqual(levels(ten, [], variable("false")), ["warning"]);
    assert.match(resolve(ten).first("other-format").help, /`eslint-resolve migrate`/u);
    assert.deepEqual(levels(ten, ["migrate", "--write", "--no-lint"]), []);
    assert.deepEqual(resolve(ten, ["check"]).warnings, []);
});

test("a package's own ESLint counts in the package, and not from above", () => {
    const cwd = flatProject(10, {
        "eslint.config.js": js([{ rules: { "no-useless-assignment": 2 } }]),
        "old/node_modules/eslint": link(eslintOf(8)),
        "old/a.js": "",
        "own/node_modules/eslint": link(eslintOf(9)),
        "own/eslint.config.js": flat,
    });
    for (const args of [
        ["--file", "old/a.js"],
        ["check", "old"],
        ["old"],
        ["--file", "own/a.js"],
    ]) {
        const result = resolve(cwd, args);
        assert.deepEqual([majorOf(result), result.errors], [10, []], `${args}`);
    }
    assert.equal(majorOf(resolve(`${cwd}/old`, ["--file", "a.js"])), 8);
    assert.equal(majorOf(resolve(cwd, ["own"])), 9);
    assert.equal(majorOf(resolve(flatProject(9, {}), ["--file", `${cwd}/old/a.js`])), 10);
});

test("a package.json that cannot be parsed is reported, and does not hide ESLint", () => {
    const cwd = flatProject(9, {
        "package.json": '{\n  "name": "a",\n}',
        "eslint.config.mjs": "export default [{}];",
    });
    const result = resolve(cwd, ["--file", "a.js"]);
    assert.deepEqual([majorOf(result), result.warnings], [9, ["syntax-error"]]);
    assert.equal(result.first("syntax-error").file, "package.json");
    write(cwd, { "package.json": { name: "a" } });
    assert.deepEqual(resolve(cwd, ["--file", "a.js"]).diagnostics, []);
});
