// Follows the plan of `migrate` to the letter, as someone would who knows nothing else.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { migrate } = require("./migrations.js");

const MOST_ROUNDS = 4;

function change(cwd, file, edit) {
    const name = path.join(cwd, file);
    fs.writeFileSync(name, edit(fs.readFileSync(name, "utf8")));
}

function replace(cwd, file, old, now) {
    change(cwd, file, (text) => {
        assert.ok(text.includes(old), `${file} lacks ${old}`);
        return text.replace(old, () => now);
    });
}

function editComments(cwd, { comments }, kind) {
    for (const comment of comments.filter((each) => each.kind === kind))
        change(cwd, comment.file, (text) => {
            // A comment that goes takes its line along, if it had that to itself.
            const isAlone = !comment.replacement && text.split("\n").includes(comment.text);
            return text.replace(comment.text + (isAlone ? "\n" : ""), () => comment.replacement);
        });
}

function editScripts(cwd, { scripts }) {
    for (const { file, command, replacement } of scripts.filter((each) => each.replacement))
        replace(cwd, file, JSON.stringify(command), JSON.stringify(replacement));
}

function deleteFiles(cwd, { removable }) {
    for (const { file, key } of removable) {
        if (!key) fs.rmSync(path.join(cwd, file));
        else change(cwd, file, (text) => JSON.stringify({ ...JSON.parse(text), [key]: undefined }));
    }
}

const EDITS = {
    "eslint-env": editComments,
    rename: editComments,
    scripts: editScripts,
    delete: deleteFiles,
};

// Takes the steps up to the one that says to run `migrate` again, and says whether there was one.
// `shell` runs a command.
function takeSteps(cwd, plan, shell) {
    for (const { kind, commands } of plan.steps) {
        if (kind === "again") return true;
        for (const command of commands) shell(command);
        EDITS[kind]?.(cwd, plan, kind);
    }
    return false;
}

// Gives the plan of each round.
function followPlan(cwd, shell, args = [], options = {}) {
    const plans = [];
    do {
        assert.ok(plans.length < MOST_ROUNDS, JSON.stringify(plans.at(-1), null, 1));
        const force = plans.some(({ written }) => written) ? ["--force"] : [];
        plans.push(migrate(cwd, ["--write", ...force, ...args], options));
    } while (takeSteps(cwd, plans.at(-1), shell));
    return plans;
}

module.exports = { followPlan, takeSteps };
