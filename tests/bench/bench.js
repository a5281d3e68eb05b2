// Prints the figures of docs/performance.md. Every ratio is to a peer measured in the same run.
"use strict";

const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { refused } = require("../faults/extremes.js");
const stacks = require("../published/stacks.js");
const {
    execute,
    installs,
    js,
    must,
    plugin,
    project,
    published,
    releaseBinary,
    write,
} = require("../support/project.js");

const cache = project();
// The peers run as they would for whoever runs this, so they keep the caller's environment.
const env = { ...process.env, XDG_CACHE_HOME: cache };
const eslint = path.join(installs, "eslint8/node_modules/.bin/eslint");
const daemon = path.join(installs, "tools/node_modules/.bin/eslint_d");

const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const milliseconds = (time) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
const megabytes = (size) => `${size.toFixed(size < 20 ? 1 : 0)} MB`;
const times = (ratio) => `${ratio.toFixed(ratio < 20 ? 1 : 0)}x`;

function table(title, ...columns) {
    console.log(`\n${title}\n`);
    row(...columns);
    row(...columns.map(() => "---"));
}

// The median wall time in milliseconds, and the peak memory of the largest process in MB.
function measure(cwd, command, { runs, prepare, failing } = {}) {
    const report = path.join(cache, "report");
    const options = [
        "-N",
        "--output=pipe",
        "--warmup=2",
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
    const time = JSON.parse(fs.readFileSync(report, "utf8")).results[0].median * 1000;
    if (prepare) must("sh", ["-c", prepare], { cwd, env });
    execute("/usr/bin/time", ["-q", "-f", "%M", "-o", report, ...command], { cwd, env });
    return { time, memory: Number(fs.readFileSync(report, "utf8")) / 1024 };
}

const YARDSTICK = stacks["airbnb with TypeScript, Jest and Prettier"].config.extends;

function yardstick() {
    const edit = `printf '{"root": true, "extends": ${JSON.stringify(YARDSTICK)}, "rules": {"max-len": [2, %s]}}' $$ > .eslintrc.json`;
    const cwd = published({
        ".eslintrc.json": { root: true, extends: YARDSTICK },
        "edit.sh": edit,
    });
    const args = ["--print-config", "a.ts"];
    const ours = [releaseBinary, ...args];
    const [a, b] = [releaseBinary, eslint].map((command) =>
        JSON.parse(must(command, args, { cwd, env })),
    );
    require("node:assert/strict").deepEqual(a, b);

    const peer = measure(cwd, [eslint, ...args]);
    execute(daemon, ["start"], { cwd, env, stdio: "ignore" });
    const resident = measure(cwd, [daemon, ...args], { runs: 30 });
    execute(daemon, ["stop"], { cwd, env, stdio: "ignore" });
    table("--print-config a.ts", "Case", "Time", "Memory", "Faster than ESLint", "Than eslint_d");
    row("ESLint 8.57.1", milliseconds(peer.time), megabytes(peer.memory), "", "");
    row("eslint_d 13, warm", milliseconds(resident.time), "", "", "");
    for (const [name, options] of [
        ["Warm", { runs: 200 }],
        ["Warm, right after an edit", { runs: 200, prepare: "sh edit.sh" }],
        ["Empty cache", { prepare: `rm -rf ${cache}/eslint-resolve` }],
    ]) {
        const { time, memory } = measure(cwd, ours, options);
        row(
            name,
            milliseconds(time),
            megabytes(memory),
            times(peer.time / time),
            options.runs ? times(resident.time / time) : "",
        );
    }
}

function scaling() {
    const rules = (count) =>
        Object.fromEntries(
            range(count, (i) => [`r${i}`, { meta: { schema: [{ type: "integer" }] } }]),
        );
    const configs = (count, name, save) => ({
        ...plugin("p", { rules: rules(1) }),
        ...Object.fromEntries(
            range(count, (i) => [
                `node_modules/eslint-config-c${i}/${name}`,
                save({ plugins: ["p"], rules: { "p/r0": [2, i] } }),
            ]),
        ),
        ".eslintrc.json": { extends: range(count, (i) => `c${i}`) },
    });
    const shapes = {
        rules: [
            5000,
            (count) => ({
                ...plugin("p", { rules: rules(count) }),
                ".eslintrc.json": {
                    plugins: ["p"],
                    rules: Object.fromEntries(range(count, (i) => [`p/r${i}`, [2, i]])),
                },
            }),
        ],
        "JSON configs": [500, (count) => configs(count, "index.json", JSON.stringify)],
        "JavaScript configs": [200, (count) => configs(count, "index.js", js)],
        overrides: [
            2000,
            (count) => ({
                ".eslintrc.json": {
                    overrides: range(count, (i) => ({
                        files: [`d${i}/**`, "*.{js,ts}"],
                        rules: { semi: [i % 3, "never"] },
                        settings: { [`s${i}`]: i },
                    })),
                },
            }),
        ],
    };
    table("Ten times the input, warm", "Input", "Time", "Memory", "Time grows", "Memory grows");
    for (const [name, [count, make]] of Object.entries(shapes)) {
        const [small, large] = [count, count * 10].map((size) =>
            measure(project(make(size)), [releaseBinary, "--file", "a.js", "--format", "json"]),
        );
        row(
            `${count.toLocaleString("en")} to ${(count * 10).toLocaleString("en")} ${name}`,
            `${milliseconds(small.time)} to ${milliseconds(large.time)}`,
            `${megabytes(small.memory)} to ${megabytes(large.memory)}`,
            times(large.time / small.time),
            times(large.memory / small.memory),
        );
    }
}

function check() {
    const line = (i) =>
        `export const value${i} = (a, b) => \`\${a / b} is not /* a comment */\`; // but this is\n`;
    const plain = range(25, line).join("");
    const directed = `/* eslint-disable import/prefer-default-export -- one export */\n${plain}`;
    const cwd = published({ ".eslintrc.json": { root: true, extends: YARDSTICK } });
    for (let p = 0; p < 200; p++) {
        const sources = range(500, (i) => [
            `src/d${i % 20}/f${i}${[".js", ".ts", ".test.ts", ".tsx"][i % 4]}`,
            i % 10 ? plain : directed,
        ]);
        write(path.join(cwd, `packages/p${p}`), {
            "package.json": { name: `p${p}` },
            ".eslintrc.json": {
                rules: { "max-len": [2, 80 + p] },
                overrides: [{ files: "*.test.ts", env: { jest: true } }],
            },
            ...Object.fromEntries(sources),
        });
    }
    const { files } = JSON.parse(
        must(releaseBinary, ["check", "packages", "--format", "json"], { cwd, env }),
    );
    const peer = measure(cwd, ["grep", "-r", "eslint", "packages"]);
    const ours = measure(cwd, [releaseBinary, "check", "packages"]);
    table(
        `check of ${files.toLocaleString("en")} files in 200 packages, warm`,
        "Command",
        "Time",
        "Memory",
        "Times grep's",
    );
    row("`grep -r eslint`", milliseconds(peer.time), megabytes(peer.memory), "");
    row(
        "`eslint-resolve check`",
        milliseconds(ours.time),
        megabytes(ours.memory),
        times(ours.time / peer.time),
    );
}

function limits() {
    const results = Object.entries(refused).map(([name, { files, args = [] }]) => {
        const command = ["sh", "-c", 'ulimit -v 1048576; exec "$0" "$@"', releaseBinary, ...args];
        return { name, ...measure(project(files()), command, { runs: 3, failing: true }) };
    });
    table(
        `The slowest of ${results.length} refusals, under a 1 GiB cap`,
        "Input",
        "Time",
        "Memory",
    );
    for (const { name, time, memory } of results.sort((a, b) => b.time - a.time).slice(0, 3))
        row(name, milliseconds(time), megabytes(memory));
}

const parts = { yardstick, scaling, check, limits };
console.log(`${os.cpus().length} cores of ${os.cpus()[0].model}, Node ${process.versions.node}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts))
    parts[name]();
