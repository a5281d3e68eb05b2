// Real ESLint, as the oracle. Each call is a process of its own, since configs leave state behind.
"use strict";

const { createRequire } = require("node:module");
const path = require("node:path");
const { execute, installs, must } = require("./project.js");

const from = (install) => createRequire(path.join(installs, install, "package.json"));
const bin = (major) => path.join(installs, `eslint${major}/node_modules/eslint/bin/eslint.js`);

const eslint = (cwd, args, { major = 8, env } = {}) =>
    execute(process.execPath, [bin(major), ...args], { cwd, env });

// Runs tests/support/oracle.js on requests of the form { cwd, print: FILE } or { cwd, lint, flat }.
const ask = (requests, env) =>
    JSON.parse(
        must(process.execPath, [path.join(__dirname, "oracle.js")], {
            cwd: requests[0].cwd,
            input: JSON.stringify(requests),
            env,
        }),
    );

// What `eslint .` reports, as sorted lines of file, place, rule and severity.
function lint(cwd, { major = 8, flat = true } = {}) {
    const env = { ESLINT_USE_FLAT_CONFIG: String(flat) };
    const { status, stdout, stderr } = eslint(cwd, [".", "--format", "json"], { major, env });
    if (![0, 1].includes(status)) throw new Error(`ESLint ${major} failed:\n${stderr}`);
    return reportLines(cwd, JSON.parse(stdout.slice(stdout.indexOf("[{"))));
}

const reportLines = (cwd, results) =>
    results
        .flatMap(({ filePath, messages }) => {
            const file = path.relative(cwd, filePath).replaceAll(path.sep, "/");
            return [
                `${file} is linted`,
                ...messages.map(
                    (m) =>
                        `${file}:${m.line}:${m.column} ${m.ruleId ?? (m.fatal ? m.message : "(no rule)")} ${m.severity}`,
                ),
            ];
        })
        .sort();

module.exports = { ask, eslint, from, lint, reportLines };
