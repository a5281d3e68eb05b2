// --print-config on random flat configs against ESLint's command. ROUNDS=n tries more.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { assertPrintsAlike, eslintOf, flatProject } = require("../support/flat.js");
const { FILES, FLAGS, randomConfig } = require("../support/random-flat.js");
const { random } = require("../support/random.js");

for (const [major, usual] of [
    [8, 4],
    [9, 9],
    [10, 9],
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
