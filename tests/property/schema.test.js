// The validator against the JSON Schema test suite, and against ESLint's Ajv on published schemas.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { from } = require("../support/eslint.js");
const { installs, probe } = require("../support/project.js");
const { random } = require("../support/random.js");

const published = from("eslint8");
const newAjv = () =>
    require(path.join(installs, "eslint8/node_modules/eslint/lib/shared/ajv.js"))({
        logger: false,
    });

test("the draft-04 part of json-schema-test-suite", () => {
    const directory = path.join(installs, "tools/node_modules/json-schema-test-suite/tests/draft4");
    const all = fs
        .readdirSync(directory)
        .filter((name) => name.endsWith(".json"))
        .flatMap((name) =>
            require(path.join(directory, name)).flatMap(({ schema, tests }) =>
                tests.map((each) => ({ name, schema, ...each })),
            ),
        );
    assert.ok(all.length > 200);
    probe(all.map(({ schema, data }) => ["schema", schema, data])).forEach((answer, i) => {
        const { name, description, schema, data, valid } = all[i];
        // ESLint departs from the standard twice: it takes a remote reference as satisfied, and it
        // validates the defaults that it writes in.
        const departs = ["refRemote.json", "default.json"].includes(name);
        assert.equal(
            answer !== null,
            departs ? newAjv().validate(schema, data) : valid,
            `${name}: ${description}`,
        );
    });
});

// Data that mostly fits the schema, so that both verdicts and the defaults are reached.
function sample(r, schema, root, depth) {
    const any = () =>
        r.pick([true, 0, -1, 2.5, "", "always", "x", null, [], {}, ["a", "a"], { nope: 1 }]);
    if (depth > 6 || typeof schema !== "object" || schema === null || r.chance(0.06)) return any();
    const inner = (next) => sample(r, next, root, depth + 1);
    if (schema.$ref)
        return inner(
            schema.$ref
                .split("/")
                .slice(1)
                .reduce((at, key) => at?.[key], root),
        );
    if (schema.enum) return r.pick(schema.enum);
    if (schema.anyOf ?? schema.oneOf) return inner(r.pick(schema.anyOf ?? schema.oneOf));
    if (schema.properties)
        return Object.fromEntries(
            r.some(Object.entries(schema.properties), 0.3).map(([key, next]) => [key, inner(next)]),
        );
    if (Array.isArray(schema.items))
        return schema.items.slice(0, r.below(schema.items.length + 2)).map(inner);
    if (schema.items) return r.many(0, 2, () => inner(schema.items));
    return (
        {
            boolean: r.chance(0.5),
            integer: r.below(4),
            number: r.below(4),
            string: r.pick(["a", "^b$", "B"]),
        }[schema.type] ?? any()
    );
}

test("verdicts and defaults agree with Ajv on the schemas of published rules", () => {
    const r = random(9);
    const plugins = [
        "@typescript-eslint/eslint-plugin",
        "eslint-plugin-react",
        "eslint-plugin-import",
        "eslint-plugin-vue",
        "eslint-plugin-unicorn",
    ];
    const rules = [
        ...published("eslint/use-at-your-own-risk").builtinRules.values(),
        ...plugins.flatMap((name) => Object.values(published(name).rules)),
    ];
    const schemas = rules
        .map((rule) => rule.meta?.schema)
        .filter((schema) => schema && schema.length !== 0)
        .map((schema) =>
            JSON.parse(
                JSON.stringify(
                    Array.isArray(schema)
                        ? { type: "array", items: schema, minItems: 0, maxItems: schema.length }
                        : schema,
                ),
            ),
        );
    const ajv = newAjv();
    let valid = 0;
    for (let start = 0; start < schemas.length; start += 100) {
        const questions = schemas
            .slice(start, start + 100)
            .flatMap((schema) =>
                r.many(8, 8, () => [
                    "schema",
                    schema,
                    JSON.parse(JSON.stringify(sample(r, schema, schema, 0) ?? null)),
                ]),
            );
        probe(questions).forEach((answer, i) => {
            const [, schema, data] = questions[i];
            const filled = structuredClone(data);
            const expected = ajv.validate(schema, filled)
                ? JSON.parse(JSON.stringify([filled]))
                : null;
            assert.deepEqual(answer, expected, JSON.stringify({ data, schema }));
            valid += expected !== null;
        });
    }
    assert.ok(
        valid > schemas.length * 3 && valid < schemas.length * 7.5,
        `${valid} valid of ${schemas.length * 8}`,
    );
});
