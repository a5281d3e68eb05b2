// The words of check for mistakes in comments, and what eslint-suppressions.json hides.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { eslint } = require("../support/eslint.js");
const { flatProject } = require("../support/flat.js");
const { js, resolve, write } = require("../support/project.js");

const wordsOf = ({ message, notes, help }) => [message, ...notes, help].join("\n");

test("each mistake is shown at its place, with its remedy", () => {
    const cwd = flatProject(10, {
        "eslint.config.js": js([{ rules: { quotes: ["off", "wrong"] } }]),
        "a.js": [
            "/* eslint semi: 2 */",
            "/* eslint semi: 0 */",
            '/* eslint curly: "Warn" */',
            '/* eslint quotes: "error" */',
        ].join("\n"),
        "b.js": "/* global a: readOnly */",
    });
    const { diagnostics } = resolve(cwd, ["check"]);
    assert.deepEqual(
        diagnostics.map((d) => `${d.file}:${d.line}:${d.column} ${d.code}`),
        [
            "a.js:2:11 invalid-comment",
            "a.js:3:18 invalid-config",
            "a.js:4:11 invalid-options",
            "b.js:1:14 invalid-comment",
        ],
    );
    const [twice, capitals, options, global] = diagnostics;
    assert.match(wordsOf(twice), /already configured "semi"\n.*on line 1/u);
    assert.match(wordsOf(capitals), /small letters: "warn"/u);
    assert.match(wordsOf(options), /with the options at eslint\.config\.js:\d+, where it is off/u);
    assert.deepEqual(global.suggestions, ["readonly"]);
});

test("eslint-suppressions.json hides a file's errors for a rule, unless there are more", () => {
    const comment = "// eslint-disable-next-line gone/rule\n";
    const cwd = flatProject(9, {
        "eslint.config.js": js([{}]),
        "src/a.js": comment.repeat(2),
        "eslint-suppressions.json": { "src/a.js": { "gone/rule": { count: 2 } } },
    });
    const statuses = () => [resolve(cwd, ["check"]).status, eslint(cwd, [], { major: 9 }).status];
    assert.deepEqual(statuses(), [0, 0]);
    write(cwd, { "src/a.js": comment.repeat(3) });
    assert.deepEqual(statuses(), [1, 1]);
    const { diagnostics } = resolve(cwd, ["check"]);
    assert.equal(diagnostics.length, 3);
    assert.match(wordsOf(diagnostics[0]), /allows 2 errors of this rule here, and there are 3/u);
});

test("ESLint 8 has no bulk suppressions", () => {
    const cwd = flatProject(8, {
        "eslint.config.js": js([{}]),
        "a.js": "// eslint-disable-line nope",
        "eslint-suppressions.json": { "a.js": { nope: { count: 1 } } },
    });
    assert.deepEqual(resolve(cwd, ["check"]).errors, ["unknown-rule"]);
});

test("a block of Markdown has the config of its own name, and eslint-skip skips it", () => {
    const block = (language) => `\`\`\`${language}\n// eslint-disable-line p/r\n\`\`\`\n`;
    const cwd = flatProject(10, {
        "eslint.config.js": `module.exports = [
            { files: ["*.md"], processor: { preprocess: () => [], postprocess: () => [] } },
            { files: ["*.md/*.ts"], plugins: { p: { rules: { r: { create: () => ({}) } } } } },
        ];`,
        "a.md": `${block("ts")}<!-- eslint-skip -->\n${block("js")}${block("jsx")}${block("js")}`,
    });
    const { diagnostics } = resolve(cwd, ["check"]);
    assert.deepEqual(
        diagnostics.map((d) => [d.line, d.code, d.notes[0]]),
        [[12, "unknown-plugin", "ESLint fails on a.md/2_2.js."]],
    );
});
