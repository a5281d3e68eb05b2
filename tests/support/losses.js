// Runs `doctor` without its trial, and applies the remedies that it prints.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { resolve } = require("./project.js");

// The diagnostics of these levels, each with `text`: all that it says.
function diagnose(cwd, args, options, levels) {
    const { diagnostics } = resolve(cwd, ["doctor", "--no-lint", ...args], options);
    const errors = diagnostics.filter(({ level }) => level === "error");
    assert.deepEqual(errors, []);
    return diagnostics
        .filter(levels)
        .map((d) => ({ ...d, text: [d.message, ...d.notes, ...d.suggestions, d.help].join("\n") }));
}

const warningsOf = (cwd, args = [], options = {}) =>
    diagnose(cwd, args, options, ({ level }) => level === "warning");

const redundantOf = (cwd, options = {}) =>
    diagnose(cwd, ["--redundant"], options, ({ code }) => code === "redundant-setting");

// Asserts that there is one diagnostic for each pattern, in order.
function assertSays(diagnostics, patterns) {
    const texts = diagnostics.map(({ text }) => text);
    assert.equal(texts.length, patterns.length, texts.join("\n\n"));
    patterns.forEach((pattern, i) => assert.match(texts[i], pattern));
}

function edit(cwd, name, change) {
    const file = path.join(cwd, name);
    const text = fs.readFileSync(file, "utf8");
    const changed = change(text);
    assert.notEqual(changed, text);
    fs.writeFileSync(file, changed);
}

function offsetOf(text, line, column) {
    const before = text.split("\n").slice(0, line - 1);
    return before.reduce((sum, each) => sum + each.length + 1, column - 1);
}

// Puts each diagnostic's suggestion in place of what it points at.
function applySuggestions(cwd, diagnostics) {
    for (const { file, line, column, endLine, endColumn, suggestions } of diagnostics.toReversed())
        edit(cwd, file, (text) => {
            assert.equal(suggestions.length, 1);
            const after = text.slice(offsetOf(text, endLine, endColumn));
            return text.slice(0, offsetOf(text, line, column)) + suggestions[0] + after;
        });
}

// Adds the block that ends a diagnostic's help to a config that ends with its array.
function appendBlock(cwd, name, { help }) {
    const block = help.slice(help.indexOf(": {") + 2);
    edit(cwd, name, (text) => text.replace(/,?\s*\](\)?;?\s*)$/u, (_, end) => `, ${block}]${end}`));
}

// Deletes the lines that the diagnostics point at.
function deleteLines(cwd, diagnostics) {
    for (const { file, line } of diagnostics.toReversed())
        edit(cwd, file, (text) =>
            text
                .split("\n")
                .toSpliced(line - 1, 1)
                .join("\n"),
        );
}

module.exports = {
    appendBlock,
    applySuggestions,
    assertSays,
    deleteLines,
    edit,
    redundantOf,
    warningsOf,
};
