// Comments in Markdown, JSON and CSS, against ESLint with the published plugins for those languages.
"use strict";

const { test } = require("node:test");
const { stackEnvironment, stackProject } = require("../support/flat.js");
const comments = require("../support/random-comments.js");
const { random } = require("../support/random.js");

const { RULES, assertSameErrors, commentLines, filesOf, prose, withBlocks } = comments;
const FILES = Number(process.env.ROUNDS ?? 200);
const env = stackEnvironment();

test("Markdown's blocks under an eslintrc", () => {
    const r = random(1);
    const overrides = [{ files: "*.md", processor: "markdown/markdown" }];
    const cwd = stackProject(8, {
        ".eslintrc.json": { root: true, plugins: ["markdown"], rules: RULES, overrides },
        ...filesOf(FILES, "md", () => withBlocks(r)),
    });
    assertSameErrors(cwd, { flat: false, env });
});

for (const major of [9, 10]) {
    test(`each of Markdown's blocks has its own config in ESLint ${major}`, () => {
        const r = random(major);
        const cwd = stackProject(major, {
            "eslint.config.mjs": `import markdown from "@eslint/markdown";
                const rule = { meta: { schema: [] }, create: () => ({}) };
                export default [
                    { files: ["*.md"], plugins: { markdown }, processor: "markdown/markdown" },
                    { files: ["*.md/*.js"], rules: ${JSON.stringify(RULES)} },
                    { files: ["*.md/1_*"], plugins: { gone: { rules: { rule } } } },
                    { ignores: ["*.md/*.cjs"] },
                ];`,
            ...filesOf(FILES, "md", () => withBlocks(r)),
        });
        assertSameErrors(cwd, { env });
    });

    test(`the languages of plugins in ESLint ${major}`, () => {
        const r = random(major);
        const language = {
            rules: ["p/a", "p/b", "p/nope"],
            extras: ["global a: b", "eslint-env a"],
        };
        const decoy = "/* eslint nope: 2 */";
        const json = () => `${commentLines(r, language).join("\n")}\n["${decoy}"]\n`;
        const decoys = [`a { content: "${decoy}"; b: url(a/*b); c: url(//d) }`];
        const css = () =>
            commentLines(r, language, { takesLineComments: false, decoys }).join("\n");
        const hasCss = major > 9;
        const cwd = stackProject(major, {
            "eslint.config.mjs": `import markdown from "@eslint/markdown";
                import json from "@eslint/json";
                ${hasCss ? 'import css from "@eslint/css";' : "const css = {};"}
                const rule = { meta: { schema: [] }, create: () => ({}) };
                export default [
                    { plugins: { markdown, json, css, p: { rules: { a: rule, b: rule } } } },
                    { files: ["*.md"], language: "markdown/gfm" },
                    { files: ["*.jsonc"], language: "json/jsonc" },
                    ${hasCss ? '{ files: ["*.css"], language: "css/css" },' : ""}
                ];`,
            ...filesOf(FILES, "md", () => prose(r, language)),
            ...filesOf(FILES, "jsonc", json),
            ...filesOf(FILES, "css", css),
        });
        assertSameErrors(cwd, { env });
    });
}
