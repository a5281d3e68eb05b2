// `check` on a large monorepo, beside grep.
"use strict";

const path = require("node:path");
const stacks = require("../../published/stacks.js");
const { must, published, releaseBinary, write } = require("../../support/project.js");
const {
    env,
    measure,
    megabytes,
    milliseconds,
    range,
    row,
    table,
    times,
} = require("../harness.js");

const YARDSTICK = stacks["airbnb with TypeScript, Jest and Prettier"].config.extends;

module.exports = function check() {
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
};
