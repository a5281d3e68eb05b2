// Behaviour as data. A case has `files` and `args`, then what must come out: `errors` and `warnings`
// (exactly these codes), `at` ([file, line, column] of the first diagnostic), `suggestions` (of the
// same), `says` (a pattern for its text), and any other key of the JSON document, compared whole.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { project, resolve } = require("./project.js");

function check({
    files,
    args = [],
    cwd = ".",
    variables,
    errors = [],
    warnings = [],
    at,
    suggestions,
    says,
    ...keys
}) {
    const directory = project(files);
    const result = resolve(path.join(directory, cwd), args, { env: variables?.(directory) });
    const shown = JSON.stringify(result.diagnostics, null, 1);
    assert.deepEqual([result.errors, result.warnings], [errors, warnings], shown);
    assert.equal(result.status, errors.length > 0 ? 1 : 0);
    assert.equal(result.ok, errors.length === 0);
    const [first] = result.diagnostics;
    if (at) assert.deepEqual([first.file, first.line, first.column], at);
    if (suggestions) assert.deepEqual(first.suggestions, suggestions);
    if (says) assert.match([first.message, ...first.notes, first.help].join("\n"), says);
    if (errors.length > 0)
        assert.ok(first.help || first.suggestions.length > 0, "an error offers a remedy");
    for (const [key, value] of Object.entries(keys)) assert.deepEqual(result[key], value, key);
}

function cases(table) {
    for (const [name, data] of Object.entries(table)) test(name, () => check(data));
}

module.exports = { cases };
