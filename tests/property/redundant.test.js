// Random flat configs: deleting all that `doctor --redundant` notes leaves every file's rules as
// ESLint had them, also for files that do not exist.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { askEslint, eslintOf } = require("../support/flat.js");
const { deleteLines, redundantOf } = require("../support/losses.js");
const { project } = require("../support/project.js");
const { random } = require("../support/random.js");

const PATTERNS = [
    ...["**/*.js", "**/*.ts", "**/*.{js,ts}", "*.js", "**/*.test.*", "**/*.test.ts", "!src/**"],
    ...["src/**", "src/*", "src/**/*.ts", "src/a/**", "{src,lib}/**/*.js", "**/a/**", "src/x.js"],
];
const VALUES = [0, "off", 1, 2, 2, [2, "never"], [2, "always"], [0, "never"], [1, "always"]];
const RULES = ["semi", "eol-last", "wrap-regex"];
const FILES = ["", "src/", "src/a/", "lib/", "lib/a/"].flatMap((folder) =>
    ["x.js", "x.ts", "x.test.ts", "x.cjs"].map((name) => folder + name),
);

function randomConfig({ chance, many, pick, some }) {
    const pattern = () => (chance(0.15) ? [pick(PATTERNS), pick(PATTERNS)] : pick(PATTERNS));
    const list = (key, make) => `${key}: ${JSON.stringify(many(1, 2, make))}, `;
    const value = (rule) => JSON.stringify(rule === "wrap-regex" ? pick([0, 2]) : pick(VALUES));
    const blocks = many(4, 8, () => {
        const files = chance(0.8) ? list("files", pattern) : "";
        const ignores = chance(0.25) ? list("ignores", () => pick(PATTERNS)) : "";
        const rules = some(RULES, 0.7).map((rule) => `"${rule}": ${value(rule)},\n`);
        return `{ ${files}${ignores}rules: {\n${rules.join("")}} },\n`;
    });
    return `module.exports = [{ files: ["**/*.ts"] },\n${blocks.join("")}];\n`;
}

// Options count even where a rule is off, since a comment can turn it on with them.
function effectOf({ stdout }) {
    const { rules = {} } = JSON.parse(stdout);
    return RULES.map((name) => rules[name] ?? [0]);
}

test("the redundant settings can be deleted all together", () => {
    const choices = random(21);
    const texts = Array.from({ length: Number(process.env.ROUNDS ?? 12) }, () =>
        randomConfig(choices),
    );
    let deleted = 0;
    const commands = texts.flatMap((text) => {
        const both = [1, 2].map(() => project({ "eslint.config.js": text, "x.js": "" }));
        const notes = redundantOf(both[1]);
        deleted += notes.length;
        deleteLines(both[1], notes);
        return FILES.flatMap((file) =>
            both.map((cwd) => ({ cwd, args: ["--print-config", file] })),
        );
    });
    assert.ok(deleted > texts.length);
    const answers = askEslint(eslintOf(9), commands);
    for (let i = 0; i < answers.length; i += 2) {
        const about = `${commands[i].args[1]}\n${texts[Math.floor(i / 2 / FILES.length)]}`;
        assert.deepEqual(effectOf(answers[i + 1]), effectOf(answers[i]), about);
    }
});
