// Answers requests on standard input with ESLint 8's own API. See eslint.js.
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const { createRequire } = require("node:module");

const from = createRequire(path.join(__dirname, "../installs/eslint8/package.json"));
const { ESLint } = from("eslint");

async function answer({ cwd, print, lint, flat }) {
    process.chdir(cwd);
    if (print) return { config: await new ESLint({ cwd }).calculateConfigForFile(print) };
    const Engine = flat ? from("eslint/use-at-your-own-risk").FlatESLint : ESLint;
    return { results: await new Engine({ cwd, errorOnUnmatchedPattern: false }).lintFiles(lint) };
}

async function main() {
    const answers = [];
    console.log = () => {};
    for (const request of JSON.parse(fs.readFileSync(0, "utf8"))) {
        const result = await answer(request).catch((error) => ({ error: error.message }));
        answers.push(JSON.stringify(result));
    }
    process.stdout.write(`[${answers}]`, () => process.exit(0));
}

main();
