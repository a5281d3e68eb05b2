// The verdict of `migrate` claims only what was run, on the files that the project really lints.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { lint } = require("../support/eslint.js");
const { installed } = require("../support/installs.js");
const { migrate } = require("../support/migrations.js");
const { takeSteps } = require("../support/plans.js");
const { link, pkg, plugin, project, run, write } = require("../support/project.js");

const RULES = { root: true, rules: { "no-debugger": 2 } };
const FAULT = "debugger;\n";
const eslintOf = (install) => path.join(installed(install), "eslint");
const withEslint = (files, install = "eslint8") =>
    project({ "node_modules/eslint": link(eslintOf(install)), ".eslintrc.json": RULES, ...files });
const faulty = (...names) => Object.fromEntries(names.map((name) => [name, FAULT]));
const kinds = ({ steps }) => steps.map(({ kind }) => kind);
const reported = (cwd) =>
    lint(cwd)
        .filter((line) => line.includes(":"))
        .map((line) => line.split(":")[0]);

test("every file is linted, and the verdict names the ESLint", () => {
    const names = Array.from({ length: 40 }, (_, index) => `src/${index}.js`);
    const cwd = withEslint({ ...faulty(...names), "new.js": "let a;\n" });
    const plan = migrate(cwd, ["--write"]);
    assert.deepEqual([plan.lint.files.length, plan.lint.total, plan.lint.unparsed], [41, 41, 1]);
    assert.equal(plan.verdict, "Proven the same on ESLint 8.57.1. Wrote eslint.config.mjs.");
    assert.match(plan.lint.summary, /cannot parse 1 of them/u);

    // The second run finds its own file, and needs no --force for the same text.
    const again = migrate(cwd, ["--write", "--no-lint"]);
    assert.deepEqual([again.status, again.diagnostics, again.config], [0, [], plan.config]);
    assert.match(again.verdict, /comparing the configs alone/u);

    write(cwd, { ".eslintrc.json": null });
    const done = migrate(cwd);
    assert.deepEqual(
        [done.status, done.diagnostics, done.flatConfig, kinds(done)],
        [0, [], "eslint.config.mjs", ["upgrade", "doctor"]],
    );
});

test("when the time runs out, it says how many files were linted", () => {
    // The rule moves the clock that the proof reads, so nothing has to wait.
    const slow = `exports.rules = { r: { meta: { schema: [] }, create: () => {
        const now = process.uptime(); process.uptime = () => now + 400; return {}; } } };`;
    const cwd = withEslint({
        ...pkg("eslint-plugin-slow", slow),
        ".eslintrc.json": { root: true, plugins: ["slow"], rules: { "slow/r": 2 } },
        ...faulty("a.js", "b.js", "c.js", "d.js"),
    });
    const { verdict } = migrate(cwd, ["--target", "8"]);
    assert.match(verdict, /^Proven the same on ESLint 8\.57\.1, with 2 of 4 files linted\./u);
});

test("files that do not parse prove nothing", () => {
    const plan = migrate(withEslint({ "a.js": "const a = 1;\n" }));
    assert.deepEqual([plan.status, plan.removable, kinds(plan)], [1, [], ["again"]]);
    assert.match(plan.lint.findings[0].problem, /already fails on a\.js: Parsing error/u);
});

test("an ESLint that cannot run the flat config proves nothing, and nothing is to be deleted", () => {
    const cwd = withEslint(faulty("a.js"), "old-plugins");
    const plan = migrate(cwd, ["--write"]);
    assert.deepEqual(
        [plan.status, plan.written, plan.removable, kinds(plan), plan.missing.command],
        [1, false, [], ["install", "again"], "npm install --save-dev eslint@8.57.1"],
    );
    assert.match(plan.verdict, /^Not proven yet/u);
});

test("a crash with the eslintrc is not blamed on flat config", () => {
    const crash = "exports.rules = { r: { create() { throw new Error('broken'); } } };";
    const plan = migrate(
        withEslint({
            ...pkg("eslint-plugin-bad", crash),
            ".eslintrc.json": { root: true, plugins: ["bad"], rules: { "bad/r": 2 } },
            ...faulty("a.js"),
        }),
        ["--target", "8"],
    );
    assert.deepEqual([plan.status, plan.lint.findings.length], [1, 1]);
    const [{ problem, cure }] = plan.lint.findings;
    assert.match(problem, /with the eslintrc, in the rule bad\/r: .*broken/u);
    assert.doesNotMatch(`${problem} ${cure}`, /flat config/u);
});

test("--eslint allows for ESLint's own changes, and for nothing else", () => {
    const byVersion = `exports.rules = { r: { meta: { schema: [] }, create: (context) => ({
        DebuggerStatement(node) {
            if (require("eslint").Linter.version >= "9") context.report({ node, message: "m" });
        } }) } };`;
    const cwd = withEslint({
        ...pkg("eslint-plugin-p", byVersion),
        ".eslintrc.json": { root: true, plugins: ["p"], rules: { "no-unused-vars": 2, "p/r": 2 } },
        "a.js": "try {} catch (error) {}\n",
    });
    const tried = () => migrate(cwd, ["--eslint", eslintOf("eslint9")]);
    const plan = tried();
    assert.match(plan.verdict, /^Proven the same on ESLint 8\.57\.1 and 9\.\S+, but for ESLint's/u);
    assert.equal(plan.otherLint.allowed[0].rule, "no-unused-vars");
    write(cwd, faulty("b.js"));
    const { status, otherLint } = tried();
    assert.deepEqual([status, otherLint.differences.map(({ rule }) => rule)], [1, ["p/r"]]);
});

test("the files are those that the scripts and the targets lint", () => {
    const linted = [
        ...["bin/www", "src/a.cjs", "src/a.js", "src/a.jsx", "src/a.mjs", "nx/a.mts"],
        ...["site/app/a.tsx", "site/extra.js", "shop/src/a.vue", "ng/src/a.ts", "kit/a.es"],
    ];
    const target = (key, name, pattern) => ({
        lint: { [key]: name, options: { lintFilePatterns: [pattern] } },
    });
    const cwd = withEslint({
        "package.json": {
            scripts: { lint: 'eslint -f json "src/*.{js,cjs,mjs,jsx}" bin/www > out.txt' },
        },
        "site/package.json": { scripts: { lint: "next lint --max-warnings 0 && tsc" } },
        "shop/package.json": { scripts: { lint: "vue-cli-service lint --no-fix" } },
        "kit/package.json": { scripts: { lint: "eslint --ext .es ." } },
        "kit/.eslintignore": "built\n",
        "nx/project.json": {
            targets: target("executor", "@nx/eslint:lint", "{projectRoot}/*.mts"),
        },
        "angular.json": {
            projects: {
                ng: { architect: target("builder", "@angular-eslint/builder:lint", "ng/**/*.ts") },
            },
        },
        ...faulty(...linted, "other/a.jsx", "other/a.mjs", "site/a.tsx", "kit/deep/built/a.es"),
    });
    const plan = migrate(cwd, ["--write", "--target", "8"]);
    assert.deepEqual([plan.status, plan.lint.files.sort()], [0, linted.sort()]);
    assert.deepEqual(plan.scripts.map(({ replacement }) => replacement).sort(), [
        "eslint .",
        "eslint app --max-warnings 0 && tsc",
        "eslint src",
    ]);
    takeSteps(cwd, plan, assert.fail);
    assert.deepEqual(reported(cwd), linted);
});

test("a package that the root ignores is migrated if its own script lints it", () => {
    const cwd = withEslint({
        ".eslintrc.json": { ...RULES, ignorePatterns: ["apps/**"] },
        "apps/web/package.json": { scripts: { lint: "eslint ." } },
        "apps/web/.eslintrc.json": RULES,
        ...faulty("a.js", "apps/web/a.js", "apps/other/a.js"),
    });
    const plan = migrate(cwd, ["--write", "--target", "8"]);
    assert.deepEqual([plan.status, plan.lint.reports], [0, 2]);
    assert.deepEqual(reported(cwd), ["a.js", "apps/web/a.js"]);
});

test("--ignore-path and --rulesdir are carried over", () => {
    const cwd = withEslint({
        "package.json": { scripts: { lint: "eslint --ignore-path .skip --rulesdir rules ." } },
        ".eslintrc.json": { root: true, rules: { own: 2 } },
        ".skip": "dist\nrules\n",
        ".eslintignore": "a.js\n",
        "rules/own.js": `exports.create = (context) => ({
            DebuggerStatement: (node) => context.report({ node, message: "m" }) });`,
        ...faulty("a.js", "dist/a.js"),
        "b.js": `// eslint-disable-next-line own\n${FAULT}`,
    });
    const plan = migrate(cwd, ["--write", "--target", "8"]);
    assert.deepEqual([plan.status, plan.scripts[0].replacement], [0, "eslint ."]);
    takeSteps(cwd, plan, assert.fail);
    assert.deepEqual(reported(cwd), ["a.js"]);
});

// An installed package that asks for a range of ESLint.
const peer = (name, version, eslint, more = {}) => ({
    [`node_modules/${name}/package.json`]: { name, version, peerDependencies: { eslint }, ...more },
});

test("the plan ends with one command for all that leaves ESLint 9 out", () => {
    const installs = {
        ...peer("@typescript-eslint/parser", "7.18.0", "^8.56.0"),
        ...peer("eslint-config-airbnb-base", "15.0.0", "^7.32.0 || ^8.2.0"),
        ...peer("eslint-config-acme", "1.0.0", "*", { dependencies: { "eslint-plugin-in": "1" } }),
        ...peer("eslint-plugin-fine", "1.0.0", "8 || 9"),
        ...peer("typescript", "4.7.4"),
    };
    const names = Object.values(installs).map(({ name, version }) => [name, version]);
    const manifest = { devDependencies: Object.fromEntries(names) };
    const cwd = withEslint({
        ...installs,
        ...peer("eslint-plugin-in", "1.0.0", "8"),
        "package.json": manifest,
        "package-lock.json": {},
        ".eslintrc.json": {
            root: true,
            rules: { radix: [2, "as-needed"], "no-unused-vars": [2, { varsIgnorePattern: "_" }] },
        },
    });
    const packages =
        '@typescript-eslint/parser@8 eslint-config-acme@latest eslint@9 "typescript@^4.8.4"';
    const { stdout } = run(cwd, ["migrate", "--no-lint"]);
    assert.ok(stdout.includes(`.eslint=9\n     npm install --save-dev ${packages}\n`), stdout);
    assert.match(stdout, /npm pkg set overrides\.eslint-config-airbnb-base\.eslint=9/u);
    assert.match(stdout, /varsIgnorePattern[^]*second `eslint` comment[^]*radix ignores/u);
    assert.match(stdout, /\(through\s+eslint-plugin-in\)[^]*eslint-resolve doctor\n/u);
    write(cwd, { "package.json": { ...manifest, packageManager: "pnpm@9.0.0" } });
    assert.equal(migrate(cwd, ["--no-lint"]).upgrade.command, `pnpm add --save-dev ${packages}`);
});

test("an @eslint/compat that is too old is called so, and is installed with the rest", () => {
    const plan = migrate(
        withEslint(
            {
                ...plugin("p"),
                ...peer("eslint-plugin-p", "1.0.0", "^7"),
                ...pkg("@eslint/compat", {}, { version: "1.1.0" }),
                "package.json": { devDependencies: { "eslint-plugin-p": "1" } },
                "yarn.lock": "",
                ".eslintrc.json": { root: true, plugins: ["p"], rules: { "p/r": 2 } },
            },
            "old-plugins",
        ),
    );
    const [{ commands, notes }] = plan.steps;
    assert.match(commands.join(), /^yarn add --dev @eslint\/compat@2\S* eslint@8\.57\.1$/u);
    assert.ok(notes.includes("@eslint/compat 1.1.0 is too old: the config needs version 2."));
});
