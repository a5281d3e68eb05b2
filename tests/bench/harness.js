// What the parts of the benchmark share: timing a command, and printing a table.
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const { execute, must, project } = require("../support/project.js");

const cache = project();
// The peers run as they would for whoever runs this, so they keep the caller's environment.
const env = { ...process.env, XDG_CACHE_HOME: cache };

const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const milliseconds = (time) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
const megabytes = (size) => `${size.toFixed(size < 20 ? 1 : 0)} MB`;
const times = (ratio) => `${ratio.toFixed(ratio < 1 ? 2 : ratio < 20 ? 1 : 0)}x`;

function table(title, ...columns) {
    console.log(`\n${title}\n`);
    row(...columns);
    row(...columns.map(() => "---"));
}

const report = path.join(cache, "report");

function timesOf(cwd, command, { runs, prepare, failing, warmup = 2 }) {
    const options = [
        "-N",
        "--output=pipe",
        `--warmup=${warmup}`,
        `--runs=${runs ?? 10}`,
        `--export-json=${report}`,
    ];
    if (prepare) options.push(`--prepare=${prepare}`);
    if (failing) options.push("--ignore-failure");
    must("hyperfine", [...options, command.map((word) => `'${word}'`).join(" ")], {
        cwd,
        env,
        timeout: 600000,
    });
    return JSON.parse(fs.readFileSync(report, "utf8")).results[0].times;
}

// The median wall time in milliseconds, and the peak memory of the largest process in MB.
function summarise(cwd, command, { prepare }, seconds) {
    const sorted = seconds.toSorted((a, b) => a - b);
    const time = (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) * 500;
    if (prepare) must("sh", ["-c", prepare], { cwd, env });
    execute("/usr/bin/time", ["-q", "-f", "%M", "-o", report, ...command], { cwd, env });
    return { time, memory: Number(fs.readFileSync(report, "utf8")) / 1024 };
}

const measure = (cwd, command, options = {}) =>
    summarise(cwd, command, options, timesOf(cwd, command, options));

// The same for each [command, options]. They take turns, so a drift in speed falls on all alike.
function measureInTurn(cwd, cases, turns) {
    const rounds = range(turns, (turn) =>
        cases.map(([command, options]) =>
            timesOf(cwd, command, { ...options, warmup: turn ? 0 : 2 }),
        ),
    );
    return cases.map(([command, options], i) =>
        summarise(
            cwd,
            command,
            options,
            rounds.flatMap((round) => round[i]),
        ),
    );
}

module.exports = {
    cache,
    env,
    measure,
    measureInTurn,
    megabytes,
    milliseconds,
    range,
    row,
    table,
    times,
};
