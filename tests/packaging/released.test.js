// The npm package's types and schema still offer what each release's did, and may offer more.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { installed } = require("../support/installs.js");
const { writeMainPackage } = require("../support/npm-package.js");
const { must, project, write } = require("../support/project.js");
const { releases } = require("../support/release.js");
const { SCHEMA_FILE } = require("../support/schema.js");

// What a reader of documents can rely on, as sentences. Any key may also be null.
function promisesOf(schema) {
    const promises = new Set();
    const types = new Map();
    const visit = (node, at, within) => {
        if (node.$ref) {
            const name = decodeURIComponent(path.posix.basename(node.$ref));
            if (!within.includes(name)) visit(schema.definitions[name], at, [...within, name]);
            return;
        }
        types.set(at, [types.get(at), node.type].flat());
        for (const choice of node.anyOf ?? []) visit(choice, at, within);
        for (const value of node.enum ?? [node.const])
            if (value !== undefined) promises.add(`${at} can be ${value}`);
        for (const key of node.required ?? []) promises.add(`${at}.${key} is always there`);
        for (const [key, inner] of Object.entries(node.properties ?? {}))
            visit(inner, `${at}.${key}`, within);
        for (const inner of [node.items ?? []].flat()) visit(inner, `${at}[]`, within);
        if (typeof node.additionalProperties === "object")
            visit(node.additionalProperties, `${at}.*`, within);
    };
    for (const kind of schema.definitions.AnyDocument.anyOf)
        visit(kind, path.posix.basename(kind.$ref), []);
    for (const [at, list] of types) {
        const known = [...new Set(list)].filter((type) => type && type !== "null").sort();
        if (known.length > 0) promises.add(`${at} is ${known.join(" or ")}`);
    }
    return promises;
}

function brokenPromises(before, now) {
    const kept = promisesOf(now);
    return [...promisesOf(before)].filter((promise) => !kept.has(promise));
}

// TypeScript that names each exported type, and makes each call that the release's types allowed.
function usesOf(index, documents) {
    const names = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
    const types = names(index + documents, /^export (?:interface|type) (\w+)/gmu);
    return [
        'import * as now from "eslint-resolve";',
        'import type * as before from "./before/index";',
        `import type { ${types} } from "eslint-resolve";`,
        // Passing an object would not show that one of its optional keys is gone.
        "type Keys<Args> = { [I in keyof Args]: keyof NonNullable<Args[I]> };",
        ...names(index, /^export function (\w+)/gmu).flatMap((name) => [
            `(...args: Parameters<typeof before.${name}>) => now.${name}(...args);`,
            `(keys: Keys<Parameters<typeof before.${name}>>): Keys<Parameters<typeof now.${name}>> => keys;`,
        ]),
    ].join("\n");
}

for (const { version, read } of releases.filter(({ answer }) => answer.npmClient)) {
    const schema = () => JSON.parse(read("npm/schema.json"));

    test(`${version}: today's schema has each of its keys, types and values`, () =>
        assert.deepEqual(brokenPromises(schema(), JSON.parse(fs.readFileSync(SCHEMA_FILE))), []));

    test(`${version}: a new key or value is no break, and a lost or changed one is`, () => {
        const later = schema();
        const { CheckDocument, Mode } = later.definitions;
        CheckDocument.properties.added = { type: "string" };
        Mode.enum.push("added");
        assert.deepEqual(brokenPromises(schema(), later), []);
        delete CheckDocument.properties.maxWarnings;
        CheckDocument.properties.files.type = "array";
        assert.deepEqual(brokenPromises(schema(), later), [
            "CheckDocument.files is number",
            "CheckDocument.maxWarnings is number",
        ]);
    });

    test(`${version}: today's types allow each call and option that its own did`, () => {
        const [index, documents] = [read("npm/index.d.ts"), read("npm/documents.d.ts")];
        const cwd = project();
        writeMainPackage(path.join(cwd, "node_modules/eslint-resolve"));
        const options = { strict: true, noEmit: true, skipLibCheck: true, types: [] };
        write(cwd, {
            "before/index.d.ts": index,
            "before/documents.d.ts": documents,
            "use.cts": usesOf(index, documents),
            "tsconfig.json": { compilerOptions: { ...options, module: "node16" } },
        });
        must(process.execPath, [path.join(installed("tools"), "typescript/bin/tsc")], { cwd });
    });
}
