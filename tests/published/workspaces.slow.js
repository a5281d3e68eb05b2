// Every command on a real Nx workspace and a pnpm monorepo: true to ESLint, and quiet.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { must, resolve, run } = require("../support/project.js");
const { lintWorkspace, nxWorkspace, pnpmMonorepo } = require("../support/workspaces.js");

function quietly(cwd, ...args) {
    const result = resolve(cwd, args);
    const loud = result.diagnostics.filter(({ level }) => level !== "note");
    assert.deepEqual([result.status, loud], [0, []], args.join(" "));
    return result;
}

function assertTrueAndQuiet({ cwd, projects }, paths, ...mode) {
    const file = `${projects[0]}/src/app.tsx`;
    const before = lintWorkspace(cwd, paths, { flat: false });
    const linted = before.filter((line) => line.endsWith(" is linted"));
    assert.ok(before.includes(`${file}:6:11 react-hooks/rules-of-hooks 2`));

    const command = path.join(cwd, "node_modules/.bin/eslint");
    const printed = JSON.parse(must(command, ["--print-config", file], { cwd }));
    const ours = run(cwd, ["--print-config", file]);
    assert.deepEqual([JSON.parse(ours.stdout), ours.stderr], [printed, ""]);
    const on = (rules) => Object.keys(rules).filter((id) => ![0, "off"].includes(rules[id][0]));
    const { rules } = quietly(cwd, "--file", file, ...mode);
    assert.deepEqual(on(rules).sort(), on(printed.rules).sort());

    assert.equal(quietly(cwd, "check", ...mode).files, linted.length);
    quietly(cwd, ...mode);
    quietly(cwd, "tree", projects[0], ...mode);
    quietly(cwd, "why", "react-hooks/rules-of-hooks", "--file", file, ...mode);
    assert.equal(
        JSON.parse(run(cwd, ["why", "--file", file, "--format", "json", ...mode]).stdout).status,
        "linted",
    );
    assert.equal(quietly(cwd, "diff", "--modes", "eslint,unified", "--all-files").differences, 0);

    assert.deepEqual(quietly(cwd, "export", "-o", "eslint.config.mjs", ...mode).install, []);
    assert.deepEqual(lintWorkspace(cwd, ["."], { flat: true }), before);
    const proof = quietly(cwd, "diff", ".", "eslint.config.mjs", "--all-files", ...mode);
    assert.deepEqual([proof.files, proof.differences], [linted.length, 0]);
    // Without a mode, the export would now be read in place of the eslintrc.
    const eslintrcMode = mode.length ? mode : ["--mode", "scoped"];
    assert.equal(quietly(cwd, "check", ...eslintrcMode).files, linted.length);
}

test("an Nx workspace", () => {
    const workspace = nxWorkspace();
    // Nx's configs for TypeScript and for JavaScript each declare @typescript-eslint.
    const { diagnostics } = resolve(workspace.cwd, ["export"]);
    const warnings = diagnostics.filter(({ level }) => level !== "note");
    assert.ok(warnings.length > 0 && warnings.every(({ help }) => help.includes("--mode unified")));
    assertTrueAndQuiet(workspace, workspace.projects, "--mode", "unified");
});

test("a pnpm monorepo", () => {
    const workspace = pnpmMonorepo();
    assertTrueAndQuiet(workspace, ["."]);
    // An editor starts ESLint without the NODE_PATH of pnpm's script.
    const { cwd } = workspace;
    assert.doesNotMatch(fs.readFileSync(`${cwd}/eslint.config.mjs`, "utf8"), /\.pnpm/u);
    must(process.execPath, ["eslint.config.mjs"], { cwd });
});
