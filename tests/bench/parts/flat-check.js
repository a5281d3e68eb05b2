// `check` on a large project with a flat config, beside grep.
"use strict";

const path = require("node:path");
const { stacks } = require("../../published/flat-stacks.js");
const { stackEnvironment, stackProject } = require("../../support/flat.js");
const { must, releaseBinary, write } = require("../../support/project.js");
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

const configs = {
    antfu: stacks.antfu.files["eslint.config.js"],
    "FlatCompat's matchers": `import { FlatCompat } from "@eslint/eslintrc";
        export default new FlatCompat({ baseDirectory: import.meta.dirname }).config({
            extends: "plugin:@typescript-eslint/recommended",
            ignorePatterns: ["dist/", "*.min.js"],
            overrides: [{ files: "*.test.ts", env: { jest: true } }, { files: "*.tsx", excludedFiles: "**/d0/*", rules: { semi: 2 } }],
        });`,
    "functions of its own": `export default [
        { ignores: [(name) => name.includes("/dist/")] },
        { files: [(name) => /\\.tsx?$/u.test(name)], rules: { semi: 2 } }];`,
};

module.exports = function flatCheck() {
    const line = (i) =>
        `export const value${i} = (a, b) => a / b; // a comment that says nothing\n`;
    const plain = range(25, line).join("");
    const directed = `/* eslint-disable no-console -- it reports */\n${plain}`;
    const cwd = stackProject(10, stacks.antfu.files);
    for (let p = 0; p < 200; p++) {
        const sources = range(500, (i) => [
            `src/d${i % 20}/f${i}${[".js", ".ts", ".test.ts", ".tsx"][i % 4]}`,
            i % 10 ? plain : directed,
        ]);
        write(path.join(cwd, `packages/p${p}`), Object.fromEntries(sources));
    }
    const { PATH } = env;
    env.PATH = `${stackEnvironment().PATH.split(":")[0]}:${PATH}`;
    const peer = measure(cwd, ["grep", "-r", "eslint", "packages"]);
    table("check with a flat config, warm", "Command", "Files", "Time", "Memory", "Times grep's");
    row("`grep -r eslint`", "100,000", milliseconds(peer.time), megabytes(peer.memory), "");
    for (const [name, config] of Object.entries(configs)) {
        write(cwd, { "eslint.config.js": config });
        const { files } = JSON.parse(
            must(releaseBinary, ["check", "packages", "--format", "json"], { cwd, env }),
        );
        const { time, memory } = measure(cwd, [releaseBinary, "check", "packages"]);
        row(
            `\`check\`, ${name}`,
            files.toLocaleString("en"),
            milliseconds(time),
            megabytes(memory),
            times(time / peer.time),
        );
    }
    env.PATH = PATH;
};
