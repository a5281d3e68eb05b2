// Transcripts: lines that start with "$ " are commands, and the rest is what they print.
// `$ cat FILE` writes the file if it is not there yet, so an example can show its own input.
// With UPDATE=1, what the commands really print is written back.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { execute, write } = require("./project.js");

// In a pipe or a list, the shell's status is that of the last command, and would hide a crash of ours.
const PRELUDE = `exec 2>&1
eslint-resolve() { command eslint-resolve "$@" 3>&-; local status=$?; echo $status >&3; return $status; }`;

function play(cwd, command) {
    const { stdout, status, signal, output } = execute("bash", ["-c", `${PRELUDE}\n${command}`], {
        cwd,
        stdio: ["ignore", "pipe", "pipe", "pipe"],
    });
    for (const ending of [...output[3].split("\n").slice(0, -1), String(status ?? signal)])
        assert.match(ending, /^[012]$/u, `${command} ended with ${ending}\n${stdout}`);
    return { stdout, status };
}

function replay(cwd, transcript, { statuses = false } = {}) {
    const steps = transcript.split(/^\$ /mu).slice(1);
    const played = steps.map((step) => {
        const command = step.slice(0, step.indexOf("\n"));
        const shown = /^cat (\S+)$/u.exec(command)?.[1];
        if (shown && !fs.existsSync(path.join(cwd, shown)))
            write(cwd, { [shown]: step.slice(command.length + 1) });
        const { stdout, status } = play(cwd, command);
        const output = stdout.replaceAll(cwd, "/project").replace(/\n+$/u, "\n");
        return `$ ${command}\n${output}${statuses && status ? `[exit ${status}]\n` : ""}`;
    });
    return played.join("");
}

function assertUnchanged(file, played) {
    if (process.env.UPDATE) fs.writeFileSync(file, played);
    assert.equal(played, fs.readFileSync(file, "utf8"));
}

module.exports = { assertUnchanged, replay };
