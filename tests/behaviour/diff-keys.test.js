// Both kinds of diff notice a change in each thing that a flat config can set.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { installed } = require("../support/installs.js");
const { link, project, resolve, run } = require("../support/project.js");

const twoConfigs = (before, after) =>
    project({
        "node_modules/eslint": link(path.join(installed("eslint9"), "eslint")),
        "a/eslint.config.mjs": `export default [${JSON.stringify(before)}];`,
        "b/eslint.config.mjs": `export default [${JSON.stringify(after)}];`,
    });

function diff(cwd, ...args) {
    const result = resolve(cwd, ["diff", "a", "b", ...args]);
    assert.deepEqual(result.errors, []);
    assert.equal(result.status, result.differences > 0 ? 1 : 0);
    return result;
}

test("plain diff sees language options", () => {
    const cwd = twoConfigs(
        { languageOptions: { ecmaVersion: 5, sourceType: "script" } },
        { languageOptions: { ecmaVersion: 2022 } },
    );
    const { differences, languageOptions } = diff(cwd);
    assert.equal(differences, 2);
    assert.deepEqual(languageOptions, {
        added: {},
        removed: {},
        changed: {
            ecmaVersion: { old: 5, new: 2022 },
            sourceType: { old: "script", new: "module" },
        },
    });
    assert.match(run(cwd, ["diff", "a", "b"]).stdout, /~ ecmaVersion {2}5 -> 2022/u);
});

for (const [key, before, after, change] of [
    ["reportUnusedInlineConfigs", undefined, 2, { old: "off", new: "error" }],
    ["reportUnusedDisableDirectives", true, "error", { old: "warn", new: "error" }],
])
    test(`both kinds of diff see the severity of ${key}`, () => {
        const cwd = twoConfigs(
            { linterOptions: { [key]: before } },
            { linterOptions: { [key]: after } },
        );
        const plain = diff(cwd);
        assert.equal(plain.differences, 1);
        assert.deepEqual(plain[key], change);
        assert.deepEqual(diff(cwd, "--all-files").groups[0][key], change);
        assert.ok(run(cwd, ["diff", "a", "b"]).stdout.includes(`${key}\n  ~ "${change.old}" ->`));
    });

test("a block for some files changes reportUnusedInlineConfigs for those alone", () => {
    const block = (severity) => ({
        files: ["*.js"],
        linterOptions: { reportUnusedInlineConfigs: severity },
    });
    const cwd = twoConfigs(block("warn"), block("error"));
    fs.writeFileSync(path.join(cwd, "a/x.js"), "");
    const change = { old: "warn", new: "error" };
    assert.deepEqual(Object.values(diff(cwd).overrides.changed), [change]);
    const { groups, files } = diff(cwd, "--all-files");
    assert.equal(files, 2);
    assert.deepEqual(
        groups.filter((group) => group.differences).map((group) => group.example),
        ["x.js"],
    );
});

test("a default that is spelled out is no difference", () => {
    const cwd = twoConfigs(
        {},
        {
            languageOptions: { sourceType: "module" },
            linterOptions: { reportUnusedInlineConfigs: "off", reportUnusedDisableDirectives: 1 },
        },
    );
    assert.equal(diff(cwd).differences, 0);
    assert.equal(diff(cwd, "--all-files").differences, 0);
});
