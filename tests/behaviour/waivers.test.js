// The comments that waive the warnings of `doctor`.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { assertSays, redundantOf, warningsOf } = require("../support/losses.js");
const { project, resolve } = require("../support/project.js");

const places = (warnings) => warnings.map(({ code, line }) => `${line} ${code}`);

test("a waiver covers the setting or the block on the next line, and no more", () => {
    const cwd = project({
        "src/a.js": "",
        "eslint.config.mjs": `export default [
            { rules: {
                // eslint-resolve-ignore -- kept for the next release
                // Another comment may stand between.
                semi: [2,
                    "never"],
                curly: 2,
            } },
            /* eslint-resolve-ignore lost-setting -- the whole block */
            {
                rules: { yoda: 2, radix: 2 },
            },
            // eslint-resolve-ignore ineffective-pattern -- a warning that check gives too
            { files: ["src/"], rules: { eqeqeq: 2 } },
            { name: "// eslint-resolve-ignore -- only text", rules: { semi: 0, curly: 0, yoda: 0, radix: 0 } },
        ];`,
    });
    assert.deepEqual(places(warningsOf(cwd)), ["7 lost-setting"]);
    assert.deepEqual(resolve(cwd, ["check"]).warnings, ["ineffective-pattern"]);
});

test("a waiver that waives nothing is a warning", () => {
    const cwd = project({
        "src/a.js": "",
        ".eslintrc.json": `{ "rules": {
            // eslint-resolve-ignore -- nothing is wrong here
            "eqeqeq": 2,
            // eslint-resolve-ignore
            "semi": 2,
            // eslint-resolve-ignore lost-settings -- misspelt
            "curly": 2,
            // eslint-resolve-ignore ineffective-pattern -- another code
            "yoda": 2,
            // eslint-resolve-ignore redundant-setting -- says what we decided
            "radix": 0
        }, "overrides": [{ "files": "*.js", "rules": { "semi": 0, "curly": 0, "yoda": 0 } }] }
        // eslint-resolve-ignore -- at the end`,
    });
    assertSays(warningsOf(cwd), [
        /waives nothing\n/u,
        /gives no reason/u,
        /"semi" never applies/u,
        /"lost-settings" is not the code[^]*write lost-setting,/u,
        /"curly" never applies/u,
        /no ineffective-pattern warning/u,
        /"yoda" never applies/u,
        /waives nothing\n/u,
    ]);
    assert.deepEqual(redundantOf(cwd), []);
    const unused = warningsOf(cwd, ["src"]).filter(({ code }) => code === "unused-waiver");
    assert.deepEqual(places(unused), ["4 unused-waiver", "6 unused-waiver"]);
});

test("in YAML a waiver covers what is indented below the next line", () => {
    const cwd = project({
        "a.js": "",
        ".eslintrc.yml": `overrides:
  # eslint-resolve-ignore -- on purpose
  - files: "*.js"
    rules:
      semi: 2
  - files: "*.js"
    rules:
      # eslint-resolve-ignore -- on purpose
      quotes:
      - 2
      - single
      curly: 2
  - files: "*.js"
    rules: { semi: 0, quotes: 0, curly: 0 }
`,
    });
    assert.deepEqual(places(warningsOf(cwd)), ["12 lost-setting"]);
});
