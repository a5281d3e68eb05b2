// Migrations of published stacks and real monorepos, linted by real ESLint before and after.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { lint } = require("../support/eslint.js");
const { installed } = require("../support/installs.js");
const migrations = require("../support/migrations.js");
const { link, project, published, write } = require("../support/project.js");
const { lintWorkspace, nxWorkspace, pnpmMonorepo } = require("../support/workspaces.js");
const sources = require("./sources.js");
const stacks = require("./stacks.js");

const { lineCount, migrate, moveToEslint9, withoutOwnChanges } = migrations;

// Writes the config, and deletes what it says can go.
function migrateFully(cwd, ...args) {
    const plan = migrate(cwd, ["--write", ...args]);
    const { config, comparison, lint: linted, diagnostics } = plan;
    assert.equal(plan.status, 0, JSON.stringify({ config, comparison, linted, diagnostics }));
    assert.ok(lineCount(config) <= 100, config);
    assert.equal(plan.snapshot, null);
    assert.ok(!config.includes(cwd));
    write(cwd, Object.fromEntries(plan.removable.map(({ file }) => [file, null])));
    return plan;
}

for (const [name, stack] of Object.entries(stacks)) {
    test(`${name} migrates${stack.lint ? ", and reports the same on ESLint 8 and 9" : ""}`, () => {
        const cwd = published({ ...sources, ".eslintrc.json": stack.config });
        const before = stack.lint && lint(cwd, { flat: false });
        const plan = migrateFully(cwd, "--no-lint");
        if (!stack.lint) return;
        const kept = before.filter((line) => !line.startsWith(".eslintrc.json"));
        assert.ok(kept.some((line) => /^\S+ [\w@/-]+ [12]$/u.test(line)));
        assert.deepEqual(lint(cwd), kept);
        assert.deepEqual(
            withoutOwnChanges(lint(moveToEslint9(cwd), { major: 9 }), plan),
            withoutOwnChanges(kept, plan),
        );
    });
}

test("react-app and typescript-eslint 7 both report, and the comment that it lists works", () => {
    const source = (comment) => ({
        "a.ts": `const a = 1;\n${comment}\nconst b = 2;\nexport {};\n`,
    });
    const cwd = published({
        ".eslintrc.json": {
            root: true,
            extends: ["react-app", "plugin:@typescript-eslint/recommended"],
        },
        ...source("// eslint-disable-next-line @typescript-eslint/no-unused-vars"),
    });
    // ESLint 8 cannot load this eslintrc, so there is no run to compare with.
    const { comments } = migrateFully(cwd, "--no-lint");
    assert.deepEqual(
        comments.map(({ kind, file, line }) => [kind, file, line]),
        [["rename", "a.ts", 2]],
    );
    write(cwd, source(comments[0].replacement));
    const expected = [
        "a.ts is linted",
        "a.ts:1:7 @typescript-eslint/no-unused-vars 2",
        "a.ts:1:7 react-app::@typescript-eslint/no-unused-vars 1",
    ];
    assert.deepEqual(lint(cwd), expected);
    assert.deepEqual(lint(moveToEslint9(cwd), { major: 9 }), expected);
});

test("typescript-eslint's own presets replace its two packages, on ESLint 9", () => {
    const parts = ["@typescript-eslint/eslint-plugin", "@typescript-eslint/parser"];
    const cwd = project({
        node_modules: link(installed("flat9")),
        "package.json": { devDependencies: Object.fromEntries(parts.map((name) => [name, "8"])) },
        ".eslintrc.json": {
            root: true,
            env: { es2022: true },
            extends: ["eslint:recommended", "plugin:@typescript-eslint/recommended"],
        },
        "a.ts": sources["src/types.ts"],
    });
    const plan = migrateFully(cwd, "--target", "9");
    assert.deepEqual(
        plan.extends.map(({ code }) => code),
        ["js.configs.recommended", "tseslint.configs.recommended"],
    );
    assert.deepEqual(plan.remove.packages, parts);
    assert.equal(plan.lint.status, "same");
    assert.ok(plan.lint.reports > 0);
});

test("an Nx workspace migrates, with its root config written once", () => {
    const { cwd, projects } = nxWorkspace();
    const before = lintWorkspace(cwd, projects, { flat: false });
    const { config } = migrateFully(cwd, "--no-lint");
    assert.equal(config.match(/enforce-module-boundaries/gu).length, 1);
    assert.deepEqual(lintWorkspace(cwd, ["."], { flat: true }), before);
});

test("a pnpm monorepo migrates, and its shared config stays live", () => {
    const { cwd } = pnpmMonorepo();
    const linted = (flat) =>
        lintWorkspace(cwd, ["."], { flat }).filter((line) => !line.includes(".eslintrc"));
    const before = linted(false);
    const { scripts } = migrateFully(cwd, "--no-lint");
    assert.deepEqual(linted(true), before);
    assert.deepEqual([...new Set(scripts.map(({ replacement }) => replacement))], ["eslint ."]);
    write(cwd, { "packages/eslint-config/index.js": "exports.rules = { 'no-undef': 2 };" });
    assert.ok(linted(true).includes("packages/utils/src/legacy.js:3:5 no-undef 2"));
});
