// Mistakes in YAML: each is shown at its place, and its remedy mends it.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { project, resolve } = require("../support/project.js");

const read = (text) => resolve(project({ ".eslintrc.yml": `settings:\n${text}\n` }));

// The text, the line and column of the error, its remedy, and the text with that applied.
const MISTAKES = {
    "a regex in double quotes": ['  a: "é\\d"', [2, 8], /single quotes/u, "  a: 'é\\d'"],
    "a scoped key": ["  @a/b: 1", [2, 3], /in quotes/u, "  '@a/b': 1"],
    "a glob": ["  a: [é, *.js]", [2, 10], /in quotes/u, "  a: [é, '*.js']"],
    "a star": ["  a: *", [2, 6], /in quotes/u, "  a: '*'"],
    "a negated glob": ["  a: [!b.js]", [2, 7], /in quotes/u, "  a: ['!b.js']"],
    "a range": ["  a: >=16", [2, 6], /in quotes/u, "  a: '>=16'"],
    "an operator": ["  a: [+, -]", [2, 10], /in quotes/u, "  a: [+, '-']"],
    "a tab before a key in a list": ["  a:\n  -\tb: 1", [3, 4], /spaces/u, "  a:\n  - b: 1"],
    "an open string": ["  a: 'b\n  c: d", [2, 6], /end it with '/u, "  a: 'b'\n  c: d"],
    "an open bracket": ["  a: [b,\n  - c", [3, 3], /close each/u, "  a: [b]\n  c: d"],
    "no space after a colon": [
        "  a: 1\n  b:2\n  c: 3",
        [3, 3],
        /colons/u,
        "  a: 1\n  b: 2\n  c: 3",
    ],
    "an empty entry that swallows the next": [
        "  a:\n  - -\n  - b",
        [4, 3],
        /write null/u,
        "  a:\n  - - null\n  - b",
    ],
    "the first of two": ["  a: b: c\n  d: @e", [2, 7], /quotes/u, "  a: 'b: c'"],
    "a zero byte": ["  a: 1 # \0", [2, 10], /delete it/u, "  a: 1 # "],
};

for (const [name, [text, place, remedy, mended]] of Object.entries(MISTAKES)) {
    test(name, () => {
        const { errors, first } = read(text);
        assert.deepEqual(errors, ["syntax-error"]);
        const { line, column, help } = first("syntax-error");
        assert.deepEqual([line, column], place);
        assert.match(help, remedy);
        assert.deepEqual(read(mended).diagnostics, []);
    });
}

test("a key that ESLint turns into other text is pointed out", () => {
    const { settings, diagnostics } = read("  [a, b]: 1\n  c: {{ d }}\n  2001-12-14: 2");
    assert.deepEqual([settings["a,b"], settings.c], [1, { "[object Object]": null }]);
    assert.deepEqual(
        diagnostics.map((d) => `${d.line}:${d.column}-${d.endColumn} ${d.level} ${d.code}`),
        ["2:3-9 warning lost-text", "3:7-12 warning lost-text", "4:3-13 warning lost-text"],
    );
});

test("places are those of the file, whatever came before them", () => {
    const text = [
        "# é",
        "settings: {?: 'it''s', é: &a.b \"\\ud83d\\ude00\", : x}",
        "parserOptions:",
        "  a: |",
        "      b",
        "rules: {\t😀: 0, semi: [loud]}",
    ];
    const { diagnostics } = resolve(project({ ".eslintrc.yml": text.join("\r\n") }));
    assert.deepEqual(
        diagnostics.map((d) => `${d.line}:${d.column}-${d.endColumn} ${d.code}`),
        ["6:23-27 invalid-config", "6:10-11 unknown-rule"],
    );
});
