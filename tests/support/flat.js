// Projects with a flat config, and the installed ESLint's command as their oracle.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { installed } = require("./installs.js");
const { environment, link, must, project, run } = require("./project.js");

// ESLINT9=DIRECTORY, say, tries another release.
const eslintOf = (major) =>
    process.env[`ESLINT${major}`] ?? path.join(installed(`eslint${major}`), "eslint");

// A project whose ESLint has this major version.
const flatProject = (major, files) =>
    project({ "node_modules/eslint": link(eslintOf(major)), ...files });

// One that has the published packages of tests/installs/eslint8, flat9 or flat10.
const stackProject = (major, files) =>
    project({ node_modules: link(installed(major > 8 ? `flat${major}` : "eslint8")), ...files });

// Some of those packages need Node 22. Where its binary is not installed, this Node must do.
function stackEnvironment() {
    const bin = path.join(installed("flat10"), "node22-x64/bin");
    return { PATH: bin + path.delimiter + environment.PATH };
}

// Runs ESLint's command for each { cwd, args, env } in one process, and gives { status, stdout }.
function askEslint(eslint, commands, env) {
    const input = JSON.stringify({ eslint, commands });
    const script = path.join(__dirname, "flat-oracle.js");
    const output = must("node", [script], { cwd: commands[0].cwd, input, env });
    return JSON.parse(output.slice(output.lastIndexOf("\0") + 1));
}

// Asserts that --print-config prints the same bytes as ESLint, or refuses where it does.
function assertPrintsAlike(eslint, commands, env) {
    const answers = askEslint(eslint, commands, env);
    commands.forEach(({ cwd, args, about = "", ...command }, i) => {
        const ours = run(cwd, args, { env: { ...env, ...command.env } });
        const { status, stdout, error } = answers[i];
        const context = `${args.join(" ")} in ${cwd}\n${about}\n${ours.stderr}${error ?? ""}`;
        assert.equal(ours.status !== 0, status !== 0, context);
        if (status !== 0 || ours.stdout === stdout) return;
        if (![ours.stdout, stdout].includes("undefined\n"))
            assert.deepEqual(JSON.parse(ours.stdout), JSON.parse(stdout), context);
        assert.equal(ours.stdout, stdout, context);
    });
    return answers;
}

module.exports = {
    askEslint,
    assertPrintsAlike,
    eslintOf,
    flatProject,
    stackEnvironment,
    stackProject,
};
