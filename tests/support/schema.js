// Holds documents to the npm package's JSON Schema.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { installed } = require("./installs.js");

const SCHEMA_FILE = path.resolve(__dirname, "../../src/packaging/npm/schema.json");

// The schema lets keys be added. Our own documents may have only those that it knows.
const closed = (key, node) =>
    node?.type === "object" && node.properties ? { additionalProperties: false, ...node } : node;

// Gives a function that asserts that a document fits, and says which kind it is.
function checker(reviver) {
    const Ajv = require(path.join(installed("tools"), "ajv"));
    const schema = JSON.parse(fs.readFileSync(SCHEMA_FILE, "utf8"), reviver);
    const ajv = new Ajv({ allErrors: true, validateSchema: false }).addSchema(schema, "all");
    const kinds = schema.definitions.AnyDocument.anyOf.map(({ $ref }) => path.basename($ref));
    return (document) => {
        const keys = (kind) => schema.definitions[kind].required;
        const score = (kind) =>
            keys(kind).reduce((sum, key) => sum + (key in document ? 1 : -1), 0);
        const [kind] = [...kinds].sort((a, b) => score(b) - score(a));
        const faults = ajv.validate(`all#/definitions/${kind}`, document) ? [] : ajv.errors;
        assert.deepEqual(
            faults
                .slice(0, 5)
                .map(
                    (fault) =>
                        `${kind}${fault.dataPath} ${fault.message} ${fault.params.additionalProperty ?? ""}`,
                ),
            [],
        );
        return kind;
    };
}

let lenient, strict;
const assertFitsSchema = (document) => (lenient ??= checker())(document);
const assertOnlyKnownKeys = (document) => (strict ??= checker(closed))(document);

module.exports = { SCHEMA_FILE, assertFitsSchema, assertOnlyKnownKeys };
