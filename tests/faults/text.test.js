// Text from users' files stays text in everything that is written.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { js, must, project, resolve, run } = require("../support/project.js");

const NASTY = 'x\u001b[2J\u001b]0;t\u0007\u009b\u202e\u2028\r\n"\\`${a}*/<b>&amp;\\N';
const inName = NASTY.replaceAll(/[/\\]/gu, "");
const files = {
    [`node_modules/eslint-config-${inName}/index.js`]: js({
        plugins: ["p"],
        rules: { [`p/${NASTY}`]: [2, NASTY] },
        settings: { [NASTY]: NASTY },
        globals: { [NASTY]: true },
    }),
    [`node_modules/eslint-config-${inName}/package.json`]: { version: NASTY },
    "node_modules/eslint-plugin-p/index.js": js({
        rules: { [NASTY]: { meta: { schema: [{}], docs: { description: NASTY, url: NASTY } } } },
    }),
    ".eslintrc.json": {
        extends: inName,
        plugins: ["p"],
        overrides: [{ files: `a${inName}`, rules: { semi: 1 } }],
        ignorePatterns: `b${inName}`,
        settings: JSON.parse('{"o": [{"__proto__": 1}]}'),
    },
    "bad.js": `throw new Error(${JSON.stringify(NASTY)}); // ${inName.replace(/[\r\n\u2028]/gu, "")}`,
    "bad.json": { [NASTY]: 1, extends: `./${inName}`, rules: { [NASTY]: NASTY } },
    [`src/${inName}.js`]: `// eslint-disable-line ${inName.replace(/[\r\n\u2028]/gu, "")}`,
};
const ID = `${inName}::p/${NASTY}`;

test("no control character reaches any output", () => {
    const cwd = project(files);
    const commands = [
        [],
        ["tree"],
        ["why", ID],
        ["diff", "bad.json", "."],
        ["check"],
        ["export"],
        ["bad.js"],
        ["bad.json"],
        ["--print-config", "a.js"],
    ];
    const variants = [
        ...commands.flatMap((args) => [
            [...args, "--verbose"],
            [...args, "--format", "json"],
        ]),
        ["tree", "--format", "dot"],
        ["check", "--format", "sarif"],
        [`--${NASTY}`],
    ];
    for (const args of variants) {
        const { stdout, stderr } = run(cwd, args);
        assert.match(stdout + stderr, /u001b|\?\[2J/u, String(args));
        assert.doesNotMatch(
            (stdout + stderr).replaceAll("\n", ""),
            /[\p{Cc}\u2028\u202e]/u,
            String(args),
        );
    }
});

test("names come back whole from JSON, DOT and the exported JavaScript", async () => {
    const cwd = project(files);
    assert.deepEqual(resolve(cwd).rules, { [ID]: ["error", NASTY] });
    const svg = must("dot", ["-Tsvg"], { input: run(cwd, ["tree", "--format", "dot"]).stdout });
    assert.ok(svg.includes("&quot;\\`${a}*/&lt;b&gt;&amp;amp;\\N</text>"), svg);
    assert.equal(run(cwd, ["export", "-o", "a.mjs"]).status, 0);
    const { default: blocks } = await import(path.join(cwd, "a.mjs"));
    const language = blocks.find((block) => block.settings);
    assert.deepEqual(
        [
            blocks.find((block) => block.rules).rules,
            language.settings[NASTY],
            language.languageOptions.globals[NASTY],
        ],
        [{ [ID]: ["error", NASTY] }, NASTY, "writable"],
    );
});
