// --print-config on random flat configs against ESLint's command. ROUNDS=n tries more.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { assertPrintsAlike, eslintOf, flatProject } = require("../support/flat.js");
const { js, project, resolve } = require("../support/project.js");
const { FILES, FLAGS, GLOBS, randomConfig } = require("../support/random-flat.js");
const { random } = require("../support/random.js");

for (const [major, usual] of [
    [8, 2],
    [9, 4],
    [10, 4],
]) {
    test(`random flat configs print as ESLint ${major} prints them`, () => {
        const r = random(major);
        const rounds = Number(process.env.ROUNDS ?? usual);
        const commands = r.many(rounds, rounds, () => {
            const about = randomConfig(r, major);
            const cwd = flatProject(major, { "eslint.config.js": about });
            const flags = r.chance(0.3) ? r.pick(FLAGS) : [];
            const files = r.many(6, 6, () => r.pick(r.chance(0.5) ? FILES : FILES.slice(0, 3)));
            return [...new Set(files)].map((file) => ({
                cwd,
                about,
                anew: "eslint.config.js",
                args: ["--print-config", file, ...flags],
            }));
        });
        const answers = assertPrintsAlike(eslintOf(major), commands.flat());
        assert.ok(
            answers.some(({ stdout }) => stdout?.startsWith("{")),
            "some config was printed",
        );
    });
}

test("check visits the files that ESLint's config array selects", () => {
    const r = random(11);
    const names = ["a.js", "b.ts", "c.test.js", "keep.js", "d.txt", "e.tsx", "f.cjs", "g.ts"];
    const paths = ["", "src/", "src/deep/", "dist/", "lib/dist/", "v1/"].flatMap((directory) =>
        names.map((name) => directory + name),
    );
    const { ConfigArray } = require(path.join(eslintOf(10), "../@eslint/config-array"));
    const defaults = [{ files: ["**/*.js", "**/*.mjs", "**/*.cjs"] }];
    for (let round = 0; round < Number(process.env.ROUNDS ?? 5); round++) {
        const patterns = () => r.many(1, 3, () => r.pick(GLOBS));
        const blocks = r.many(2, 6, () =>
            r.pick([
                { ignores: patterns() },
                { files: patterns() },
                { files: [patterns()], ignores: patterns() },
                { basePath: "src", files: patterns() },
            ]),
        );
        const files = Object.fromEntries(paths.map((name) => [name, "/* eslint-disable nope */"]));
        const cwd = project({ ...files, "eslint.config.js": js(blocks) });
        const array = new ConfigArray([...defaults, ...blocks], { basePath: cwd }).normalizeSync();
        const visited = resolve(cwd, ["check"]).diagnostics.filter(
            (d) => d.code === "unknown-rule",
        );
        assert.deepEqual(
            visited.map(({ file }) => file).sort(),
            paths
                .filter((name) => array.getConfigStatus(path.join(cwd, name)) === "matched")
                .sort(),
            JSON.stringify(blocks),
        );
    }
});
