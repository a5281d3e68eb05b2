// The promise to users: what a release offered still works. See fixtures/released/README.md.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { must, root } = require("../support/project.js");
const { releases } = require("../support/release.js");

function record({ folder, answer }) {
    const answers = Object.fromEntries(Object.entries(answer).map(([part, ask]) => [part, ask()]));
    fs.writeFileSync(path.join(folder, "answers.json"), `${JSON.stringify(answers, null, 2)}\n`);
}

// Keys may be added, and what was null may have become known. All else must stay.
function keepsTypes(promised, found) {
    const [before, now] = [promised, found ?? ""].map((types) =>
        types.replace(/ ?null ?/u, " ").trim(),
    );
    return found !== undefined && (before === "" || before === now);
}

// Each release's program calls the functions that it added.
const clients = releases.map(({ read }) => read("client.c")).join("");

for (const { version, folder, read, answer } of releases) {
    if (process.env.RECORD === version) record({ folder, answer });
    const promised = JSON.parse(read("answers.json"));

    test(`${version}: today's header has its constants and its functions`, () => {
        const header = read("eslint_resolve.h");
        const constants = header.match(/\bESLR_\w+ = \d+/gu);
        // C refuses a second declaration whose type differs, and the first use needs today's own.
        const functions = [...header.matchAll(/^ESLR_API[^;(]*\b(eslr_\w+)\([^;]*;/gmu)];
        const input = [
            '#include "eslint_resolve.h"',
            ...constants.map((text) => `_Static_assert(${text.replace("=", "==")}, "${text}");`),
            ...functions.map(([text, name]) => `_Static_assert(sizeof &${name}, "");\n${text}`),
        ].join("\n");
        must("cc", ["-fsyntax-only", "-Werror", `-I${root}/include`, "-xc", "-"], { input });
        assert.deepEqual(
            [constants.length > 30, functions.filter(([, name]) => !clients.includes(`${name}(`))],
            [true, []],
        );
    });

    test(
        `${version}: a program built against its header runs with today's library`,
        { skip: process.env.PACKED && "a packed binary comes without the library" },
        () => assert.deepEqual(answer.client(), promised.client),
    );

    if (promised.npmClient)
        test(`${version}: a program written for its npm package runs with today's`, () =>
            assert.deepEqual(answer.npmClient(), promised.npmClient));

    test(`${version}: each flag has the same effect`, () =>
        assert.deepEqual(answer.flags(), promised.flags));

    test(`${version}: the exit statuses are the same`, () =>
        assert.deepEqual(answer.statuses(), promised.statuses));

    test(`${version}: each diagnostic code is still given, with the same exit status`, () => {
        assert.ok(Object.values(promised.codes).every(Number.isInteger));
        assert.deepEqual(answer.codes(), promised.codes);
    });

    test(`${version}: each document has its keys, with their types`, () => {
        const found = answer.documents();
        assert.deepEqual(
            Object.entries(promised.documents)
                .filter(([at, types]) => !keepsTypes(types, found[at]))
                .map(([at, types]) => `${at} was ${types}, and is ${found[at] ?? "missing"}`),
            [],
        );
    });
}
