// Each allocation fails in turn.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { fixture, must, project, releaseBinary, run, sanitized } = require("../support/project.js");

for (const [directory, ...question] of [
    ["packages/broken", "map"],
    ["packages/broken", "tree"],
    ["packages/web", "why", "style/quotes"],
    ["packages/web", "print-config", "a.ts"],
    [".", "check"],
    [".", "diff"],
    ["packages/web", "export", "out/a.mjs"],
    ["packages/api", "uncached"],
]) {
    test(`an allocation fails at each place in turn: ${question[0]}`, () => {
        const cwd = path.join(fixture("monorepo", { "packages/web/out/.keep": "" }), directory);
        const env = { XDG_CACHE_HOME: project() };
        const places = Number(must(path.join(sanitized, "tests/starve"), question, { cwd, env }));
        assert.ok(places > 150, `only ${places} places`);
        const left = [cwd, env.XDG_CACHE_HOME].flatMap((top) =>
            fs.readdirSync(top, { recursive: true }),
        );
        assert.deepEqual(
            left.filter((name) => name.endsWith(".tmp")),
            [],
        );
    });
}

test("each malloc and mmap fails in turn, those of cJSON, libyaml and PCRE2 too", () => {
    const cwd = project({
        ".eslintrc.json": {
            extends: "./a.yml",
            overrides: [{ files: "*.@(js|ts)", rules: { semi: 2 } }],
        },
        "a.yml": "rules: &a\n  quotes: [1, single]\n",
        "a.js": "",
    });
    const args = ["check", "--format", "json"];
    const expected = run(cwd, args).stdout;
    for (let number = 1; ; number++) {
        const env = {
            LD_PRELOAD: path.join(sanitized, "tests/libfailing-malloc.so"),
            FAIL_MALLOC: String(number),
        };
        const { status, stdout, stderr } = run(cwd, args, { binary: releaseBinary, env });
        if (stderr === "no malloc failed\n") return assert.ok(number > 50);
        // The C library gets by without some of its own.
        assert.deepEqual(
            [status, stdout, stderr],
            status ? [2, "", "eslint-resolve: out of memory\n"] : [0, expected, ""],
            `malloc ${number}`,
        );
    }
});
