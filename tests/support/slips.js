// Configs with a slip in them. Each must get the right words, and work once their remedy is applied.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { askEslint } = require("./flat.js");
const { resolve, write } = require("./project.js");

const CONFIG = "eslint.config.mjs";

// A row has the `config`, the `code` and `line` of its one error, a pattern for what that `says`,
// and the `fix` as [old text, new text] in the config, or else as files.
function slips({ table, makeProject, eslint, env }) {
    const commands = { broken: [], fixed: [] };
    for (const [name, row] of Object.entries(table))
        test(name, () => {
            const { config, files, code = "evaluation-failed", line, says, fix } = row;
            const make = () => makeProject({ [CONFIG]: config, "a.js": "", ...files });
            const cwd = make();
            const errors = resolve(cwd, ["--file", "a.js"], { env }).diagnostics.filter(
                ({ level }) => level === "error",
            );
            const text = errors.flatMap((e) => [e.message, ...e.notes, e.help]).join("\n");

            assert.match(text, says);
            assert.deepEqual(
                errors.map((error) => [error.code, error.file, error.line]),
                [[code, CONFIG, line ?? config.split("\n").length]],
            );
            const changes = Array.isArray(fix) ? { [CONFIG]: config.replace(...fix) } : fix;
            const args = ["--print-config", "a.js"];
            commands.broken.push({ name, cwd, args });
            commands.fixed.push({ name, cwd: write(make(), changes), args });
        });

    test("ESLint refuses each of those configs, and takes it after the remedy", () => {
        // Node 20 reports an error in an imported CommonJS module a second time, as unhandled.
        const lenient = { ...env, NODE_OPTIONS: "--unhandled-rejections=none" };
        const failing = (list) =>
            askEslint(eslint, list, lenient).flatMap(({ status }, i) =>
                status ? [list[i].name] : [],
            );
        assert.deepEqual(
            failing(commands.broken),
            commands.broken.map(({ name }) => name),
        );
        assert.deepEqual(failing(commands.fixed), []);
    });
}

module.exports = { slips };
