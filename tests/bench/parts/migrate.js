// Prints the table of docs/performance.md: `migrate` beside ESLint's own migrator. Nothing is timed.
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const { isDeepStrictEqual } = require("node:util");
const sources = require("../../published/sources.js");
const stacks = require("../../published/stacks.js");
const { lint } = require("../../support/eslint.js");
const { installed } = require("../../support/installs.js");
const migrations = require("../../support/migrations.js");
const { execute, published, write } = require("../../support/project.js");
const { row, table } = require("../harness.js");

const { lineCount, migrate, moveToEslint9, withoutOwnChanges } = migrations;

const fileOf = (line) => line.split(/[: ]/u)[0];

function runMigrator(cwd) {
    const directory = path.join(installed("migrate-config"), "@eslint/migrate-config");
    const [command] = Object.values(require(path.join(directory, "package.json")).bin);
    execute(process.execPath, [path.join(directory, command), ".eslintrc.json"], { cwd });
}

// Both results run on ESLint 9, since the migrator's needs it, and with the same packages.
function judge(cwd, before, plan) {
    const lines = lineCount(fs.readFileSync(path.join(cwd, "eslint.config.mjs"), "utf8"));
    let after;
    try {
        after = lint(moveToEslint9(write(cwd, { ".eslintrc.json": null })), { major: 9 });
    } catch {
        return { lines, runs: false };
    }
    const files = new Set(before.map(fileOf));
    const isSame = (reports) =>
        isDeepStrictEqual(withoutOwnChanges(reports, plan), withoutOwnChanges(before, plan));
    const sameReports = isSame(after.filter((line) => files.has(fileOf(line))));
    return { lines, runs: true, sameReports, sameFiles: isSame(after) };
}

function compare({ config }) {
    const [ours, theirs] = [0, 1].map(() => published({ ...sources, ".eslintrc.json": config }));
    const before = lint(ours, { flat: false }).filter((line) => fileOf(line) !== ".eslintrc.json");
    const plan = migrate(ours, ["--write", "--no-lint"]);
    runMigrator(theirs);
    return [ours, theirs].map((cwd) => judge(cwd, before, plan));
}

module.exports = () => {
    const results = Object.values(stacks)
        .filter((stack) => stack.lint)
        .map(compare);
    const both = (measure) => [0, 1].map((side) => measure(results.map((pair) => pair[side])));
    const lines = (all) => all.map((result) => result.lines).sort((a, b) => a - b);
    const count = (key) => both((all) => all.filter((result) => result[key]).length);
    table(`Migrating ${results.length} stacks`, "", "`migrate`", "@eslint/migrate-config");
    row("Lines, median", ...both((all) => lines(all)[all.length >> 1]));
    row("Lines, most", ...both((all) => lines(all).at(-1)));
    row("Run on ESLint 9", ...count("runs"));
    row("Same reports on the files that were linted", ...count("sameReports"));
    row("And no other file is linted", ...count("sameFiles"));
};
