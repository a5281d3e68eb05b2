// The JSON Schema is that of the type declarations. api.test.js holds real documents to both.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { installed } = require("../support/installs.js");
const { execute, fixture, project, run } = require("../support/project.js");
const { SCHEMA_FILE, assertFitsSchema, assertOnlyKnownKeys } = require("../support/schema.js");
const { assertUnchanged } = require("../support/transcript.js");

test("schema.json is made from documents.d.ts", () => {
    const { createGenerator } = require(path.join(installed("schema"), "ts-json-schema-generator"));
    const schema = createGenerator({
        path: path.join(path.dirname(SCHEMA_FILE), "documents.d.ts"),
        additionalProperties: true,
        skipTypeCheck: true,
    }).createSchema("AnyDocument");
    // A line for each definition keeps the file short, and its changes easy to find.
    const lines = Object.entries(schema.definitions).map(
        (pair) => `    ${pair.map((part) => JSON.stringify(part)).join(": ")}`,
    );
    const head = `  "$schema": "${schema.$schema}",\n  "$ref": "${schema.$ref}",`;
    assertUnchanged(SCHEMA_FILE, `{\n${head}\n  "definitions": {\n${lines.join(",\n")}\n  }\n}\n`);
});

test("as a whole, it takes a document and later keys, and refuses a damaged one", () => {
    const Ajv = require(path.join(installed("tools"), "ajv"));
    const fits = new Ajv().compile(require(SCHEMA_FILE));
    const map = JSON.parse(run(fixture("rfc-example"), ["--format", "json"]).stdout);
    assert.deepEqual([fits(map), fits({ ...map, later: 1 })], [true, true]);
    assert.throws(() => assertOnlyKnownKeys({ ...map, later: 1 }), /later/u);
    for (const damage of [
        { rules: { semi: [2] } },
        { rules: { semi: [] } },
        { plugins: undefined },
        { version: 2 },
        { diagnostics: [{}] },
    ]) {
        assert.equal(fits({ ...map, ...damage }), false, JSON.stringify(damage));
        assert.throws(() => assertFitsSchema({ ...map, ...damage }));
    }
});

test("it covers the document of a working directory that is gone", () => {
    const { stdout } = execute("sh", ["-c", 'rmdir "$PWD"; exec eslint-resolve --format json'], {
        cwd: project(),
    });
    assert.equal(assertOnlyKnownKeys(JSON.parse(stdout)), "UnansweredDocument");
});
