// The worker's parser, against the one that ESLint uses.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { parse } = require("../../src/worker/syntax/statements.js");
const { newProgram, textOf } = require("../../src/worker/syntax/tree.js");
const { installed } = require("../support/installs.js");

const acorn = require(path.join(installed("eslint9"), "acorn"));
const library = path.join(installed("eslint9"), "eslint/lib");
const texts = ["config", "shared", "cli-engine/formatters"]
    .flatMap((folder) =>
        fs.readdirSync(path.join(library, folder)).map((name) => path.join(library, folder, name)),
    )
    .filter((file) => file.endsWith(".js"))
    .map((file) => [file, fs.readFileSync(file, "utf8").replaceAll(/[^\0-~]/gu, "x")]);

function objectsByUs(text, file) {
    const program = newProgram();
    parse(program, text, 0, file);
    const keysOf = ({ properties }) => properties.flatMap(({ key }) => textOf(key) ?? []);
    return program.objects.map((object) => `${object.start}-${object.end} ${keysOf(object)}`);
}

function* objectsIn(node) {
    if (node.type === "ObjectExpression") {
        const plain = node.properties.filter(
            ({ key, computed }) => key && (!computed || key.type === "Literal"),
        );
        yield `${node.start}-${node.end} ${plain.map(({ key }) => key.name ?? key.value)}`;
    }
    for (const child of Object.values(node).flat()) if (child?.type) yield* objectsIn(child);
}

test("each object literal in ESLint's own source is found, with its span and its keys", () => {
    assert.ok(texts.length > 20);
    for (const [file, text] of texts) {
        const expected = [...objectsIn(acorn.parse(text, { ecmaVersion: "latest" }))];
        for (const name of ["a.js", "a.ts"]) {
            const found = new Set(objectsByUs(text, name));
            assert.deepEqual(
                expected.filter((object) => !found.has(object)),
                [],
                `${file} as ${name}`,
            );
        }
    }
});

test("text that is cut off, or nested without end, is read to its end", () => {
    const pieces = texts.flatMap(([, text]) =>
        [3, 5, 7].map((n) => text.slice(text.length / n, (2 * text.length) / n)),
    );
    const nested = [
        "(",
        "[",
        "{a:",
        "`${",
        "a=>",
        "!",
        "if(a)",
        "a?b:",
        "const [",
        "a<",
        "class{a=",
    ].map((text) => text.repeat(5000));
    for (const text of [...pieces, ...nested])
        assert.equal(objectsByUs(`({ first: 1 });\n${text}`, "a.ts")[0], "1-13 first");
});
