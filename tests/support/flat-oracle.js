// Runs ESLint's own command line several times in one process. See flat.js.
"use strict";

const fs = require("node:fs");
const path = require("node:path");

const { eslint, commands } = JSON.parse(fs.readFileSync(0, "utf8"));
const cli = require(path.join(eslint, "lib/cli.js"));
const log = require(path.join(eslint, "lib/shared/logging.js"));
const original = { ...process.env };

// ESLint writes defaults into a rule's own objects. A new time makes it run the config anew.
let seconds = 1e9;

async function answer({ cwd, args, env, anew }) {
    if (anew) fs.utimesSync(path.join(cwd, anew), ++seconds, seconds);
    const lines = [];
    log.info = (text) => lines.push(`${text}\n`);
    log.error = log.warn = () => {};
    process.chdir(cwd);
    process.env = { ...original, ...env };
    try {
        const status = await cli.execute(["node", "eslint", ...args], null, true);
        return { status, stdout: lines.join("") };
    } catch (error) {
        return { status: 2, error: String(error.message) };
    }
}

async function main() {
    const answers = [];
    for (const command of commands) answers.push(await answer(command));
    process.stdout.write(`\0${JSON.stringify(answers)}`, () => process.exit(0));
}

main();
