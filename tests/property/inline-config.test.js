// check finds a mistake in a comment on exactly the lines where each version of ESLint does.
"use strict";

const { test } = require("node:test");
const { flatProject } = require("../support/flat.js");
const { js } = require("../support/project.js");
const { RULES, assertSameErrors, filesOf, script } = require("../support/random-comments.js");
const { random } = require("../support/random.js");

const FILES = Number(process.env.ROUNDS ?? 120);

for (const [major, flat] of [
    [8, false],
    [8, true],
    [9, false],
    [9, true],
    [10, true],
])
    test(`comments under ESLint ${major} with ${flat ? "a flat config" : "an eslintrc"}`, () => {
        const r = random(major);
        const config = flat
            ? { "eslint.config.js": js([{ rules: RULES }]) }
            : { ".eslintrc.json": { root: true, rules: RULES } };
        // There ESLint reports a comment that it cannot read on the file's first line.
        const options = { isAlwaysReadable: major === 8 && flat };
        const cwd = flatProject(major, {
            ...config,
            ...filesOf(FILES, "js", () => script(r, options)),
        });
        assertSameErrors(cwd, { flat, env: { ESLINT_USE_FLAT_CONFIG: String(flat) } });
    });
