// What `migrate` writes and says, on small projects with real ESLint.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { eslint, lint, reportLines } = require("../support/eslint.js");
const { migrate, packagesOf } = require("../support/migrations.js");
const { config, js, plugin, project, resolve, run, write } = require("../support/project.js");

const OWN = ["eslint", "globals", "@eslint/js", "@eslint/eslintrc"];
const MODERN = { root: true, env: { es2021: true }, parserOptions: { sourceType: "module" } };

function withEslint(files, names = OWN) {
    const all = packagesOf("eslint8");
    const chosen = names.map((name) => [`node_modules/${name}`, all[`node_modules/${name}`]]);
    return project({ ...Object.fromEntries(chosen), "a.js": "var a = 1\n", ...files });
}

function proven(cwd, ...args) {
    const plan = migrate(cwd, ["--target", "8", "--no-lint", ...args]);
    assert.equal(plan.status, 0, JSON.stringify(plan, null, 1));
    return plan;
}

const contents = (cwd) => fs.readdirSync(cwd).sort();
const forms = (plan) => plan.extends.map(({ name, form }) => `${name}: ${form}`);
const REPORTS = "{ create: (c) => ({ Program: (node) => c.report({ node, message: 'm' }) }) }";

test("it writes only with --write, replaces only with --force, and deletes nothing", () => {
    const cwd = withEslint({
        ".eslintrc.json": { ...MODERN, extends: "eslint:recommended", rules: { semi: 2 } },
        ".eslintcache": "[]",
    });
    const before = contents(cwd);
    const { status, stdout } = run(cwd, ["migrate"]);
    assert.equal(status, 0);
    assert.match(stdout, /js\.configs\.recommended[^]*own changes[^]*Delete \.eslintrc\.json/u);
    assert.match(stdout, /same +2 reports of ESLint 8\.57\.1 on 1 file[^]*Proven the same/u);
    assert.deepEqual(contents(cwd), before);

    write(cwd, { "eslint.config.mjs": "// mine\n" });
    const read = () => fs.readFileSync(path.join(cwd, "eslint.config.mjs"), "utf8");
    const refused = migrate(cwd, ["--write"]);
    assert.deepEqual([refused.status, refused.errors, read()], [2, ["write-failed"], "// mine\n"]);
    const plan = proven(cwd, "--write", "--force");
    assert.deepEqual([plan.mode, plan.written, read()], ["unified", true, plan.config]);
    assert.deepEqual(contents(cwd), [...before, "eslint.config.mjs"].sort());
});

test("the comparison fails when a glob, an ignore, an option or a global is tampered with", () => {
    const cwd = withEslint({
        ".eslintrc.json": {
            ...MODERN,
            ignorePatterns: "dist",
            globals: { VERSION: "readonly" },
            rules: { quotes: [2, "single"] },
            overrides: [{ files: "*.test.js", rules: { quotes: 0 } }],
        },
        "a.test.js": "",
        "dist/a.js": "",
    });
    const { config: text } = proven(cwd, "--write");
    const compare = () => resolve(cwd, ["diff", ".", "eslint.config.mjs", "--all-files"]).status;
    assert.equal(compare(), 0);
    for (const [from, to] of [
        ["*.test.js", "*.spec.js"],
        ["**/dist", "**/build"],
        ['"single"', '"double"'],
        ['"readonly"', '"writable"'],
    ]) {
        assert.ok(text.includes(from));
        write(cwd, { "eslint.config.mjs": text.replace(from, to) });
        assert.equal(compare(), 1, from);
    }
});

test("each extends takes the best form that does the same, and follows upgrades", () => {
    const presets = (name, flatRules) =>
        `const p = module.exports = { rules: { r: ${REPORTS} } };
        p.configs = {
            all: { plugins: ["${name}"], rules: { "${name}/r": 1 } },
            "flat/all": { plugins: { ${name}: p }, rules: { "${name}/r": 1, ${flatRules} } },
        };`;
    const cwd = withEslint({
        ...plugin("same"),
        ...plugin("other"),
        "node_modules/eslint-plugin-same/index.js": presets("same", ""),
        "node_modules/eslint-plugin-other/index.js": presets("other", "eqeqeq: 2"),
        ...config("shared", { env: { node: true }, rules: { semi: 2 } }),
        ".eslintrc.json": { ...MODERN, extends: ["plugin:same/all", "plugin:other/all", "shared"] },
    });
    const plan = proven(cwd, "--write");
    assert.deepEqual(forms(plan), [
        "plugin:same/all: preset",
        "plugin:other/all: compat",
        "shared: compat",
    ]);
    assert.match(plan.extends[1].reason, /preset differs in the rule eqeqeq/u);
    const always = ["a.js is linted", "a.js:1:1 other/r 1", "a.js:1:1 same/r 1"];
    assert.deepEqual(lint(cwd), [...always, "a.js:1:10 semi 2"].sort());
    write(cwd, config("shared", { rules: { "no-var": 2 } }, { version: "2.0.0" }));
    assert.deepEqual(lint(cwd), [...always, "a.js:1:1 no-var 2"].sort());
});

test("a config that FlatCompat cannot load becomes a snapshot, and the others stay live", () => {
    const version = (under, number) => ({
        ...plugin("p", {}, { under, version: number }),
        [`node_modules/${under}/node_modules/eslint-plugin-p/index.js`]: `exports.rules = { r: ${REPORTS} };`,
    });
    const cwd = withEslint({
        ...config("both", { extends: ["one", "two"], rules: { "one::p/r": 1 } }),
        ...config("one", { plugins: ["p"] }),
        ...config("two", { plugins: ["p"], overrides: [{ files: "a.js", rules: { "p/r": 2 } }] }),
        ...config("live", { env: { node: true }, rules: { semi: 2 } }),
        ...version("eslint-config-one", "1.0.0"),
        ...version("eslint-config-two", "2.0.0"),
        ".eslintrc.json": { ...MODERN, extends: ["both", "live"] },
    });
    const plan = migrate(cwd, ["--target", "8", "--write"]);
    assert.deepEqual([plan.status, plan.lint.status], [1, "after-only"]);
    assert.match(plan.lint.reason, /stops on the eslintrc/u);
    assert.deepEqual(forms(plan), ["both: snapshot", "live: compat"]);
    assert.equal(fs.readFileSync(path.join(cwd, plan.snapshotOutput), "utf8"), plan.snapshot);
    assert.deepEqual(
        lint(cwd).map((line) => line.replace(/ .*::(?=\w+::)/u, " ")),
        ["a.js is linted", "a.js:1:1 one::p/r 1", "a.js:1:1 two::p/r 2", "a.js:1:10 semi 2"],
    );
});

const COMMENTED = {
    ".eslintrc.json": `// heading
        { "root": true, "ignorePatterns": [ /* built */ "dist" ],
          "rules": {
            // above
            "semi": 2, // beside
            "quotes": [2, "single"]
            // after
          },
          "overrides": [
            // tests
            { "files": "*.test.js", "rules": { "semi": 0 } } ] }`,
    ".eslintrc.yml": `# heading
root: true
ignorePatterns:
  - dist # built
rules:
  # above
  semi: 2 # beside
  quotes: [2, 'single']
  # after
overrides:
  # tests
  - files: "*.test.js"
    rules: { semi: 0, id-match: [0, "a # b"] }
`,
};
COMMENTED[".eslintrc.js"] = COMMENTED[".eslintrc.json"].replace("{", "module.exports = {");

for (const [name, text] of Object.entries(COMMENTED)) {
    test(`the comments of ${name} stay with what they are about`, () => {
        const { config: result } = proven(withEslint({ [name]: text }));
        assert.match(
            result,
            /\/\/ heading\n[^]*\/\/ above\n +semi: 2, \/\/ beside\n +quotes.*\n +\/\/ after\n +\},/u,
        );
        assert.match(result, /\/\/ built\n +"\*\*\/dist"|"\*\*\/dist", \/\/ built/u);
        assert.match(result, /\/\/ tests\n +\{\s+files: \["\*\*\/\*\.test\.js"\]/u);
        assert.doesNotMatch(result, /\/\/ b\b/u);
    });
}

test("conditions on the environment stay conditions, or are warned of", () => {
    const cwd = withEslint({
        ".eslintrc.js": `const strict = process.env.STRICT === "yes"
            const level = strict ? "error" : "off"
            module.exports = {
                root: true,
                ignorePatterns: ".eslintrc.js",
                rules: { semi: [level, "always"] },
                overrides: [{ files: "a.js", rules: { ...(process.env.STRICT ? { "no-var": 1 } : {}) } }],
            };
            if (process.env.OTHER) module.exports.rules.curly = 2;`,
    });
    const plan = proven(cwd, "--write");
    assert.deepEqual(
        plan.diagnostics.map(({ code, line }) => [code, line]),
        [["not-exported", 9]],
    );
    const severities = (env) => {
        const { stdout } = run(cwd, ["--print-config", "a.js"], { env });
        const { semi, "no-var": noVar } = JSON.parse(stdout).rules;
        return [semi[0], noVar?.[0]];
    };
    assert.deepEqual(severities({}), [0, undefined]);
    assert.deepEqual(severities({ STRICT: "yes" }), [2, 1]);
});

test("users' text stays text", () => {
    const odd = '`${x}` "\\ \u2028 */ </script>';
    const cwd = withEslint({
        ".eslintrc.json": `// a\u2028b(); \u001b[2J\n${JSON.stringify({
            ...MODERN,
            settings: { [odd]: odd },
            globals: { [odd]: true },
        })}`,
        "$&`'{a}/.eslintrc.json": { extends: "eslint:recommended" },
        "$&`'{a}/b.js": "b;\n",
    });
    const { config: text } = proven(cwd, "--write");
    assert.doesNotMatch(text, /[^\n -~]/u);
    assert.ok(lint(cwd).includes("$&`'{a}/b.js:1:1 no-undef 2"));
});

test("what flat config merges otherwise is corrected, also for files that do not exist yet", () => {
    const cwd = withEslint({
        ...config("base", {
            env: { browser: true, es2020: true },
            parserOptions: { ecmaVersion: 2018 },
            settings: { list: [1, 2] },
            rules: { "no-undef": 2 },
            overrides: [{ files: "*.spec.*", env: { es6: true, mocha: true } }],
        }),
        ".eslintrc.json": {
            root: true,
            extends: "base",
            settings: { list: [3] },
            overrides: [{ files: "server/**", env: { browser: false, node: true } }],
        },
    });
    proven(cwd, "--write");
    const source = "window; process; describe; globalThis; ({ ...a });\n";
    write(cwd, { "b.js": source, "b.spec.js": source, "server/b.js": source });
    assert.deepEqual(lint(cwd), lint(cwd, { flat: false }));
    assert.equal(resolve(cwd, ["diff", ".", "eslint.config.mjs", "--all-files"]).status, 0);
});

test("a monorepo's shared config is written once, with its patterns in each package", () => {
    const member = (name, own) => ({
        [`packages/${name}/.eslintrc.json`]: { root: true, extends: "../../base.js", ...own },
        [`packages/${name}/src/a.js`]: "var a = 1\n",
        [`packages/${name}/a.js`]: "var a = 1\n",
    });
    const cwd = withEslint({
        "base.js": js({
            ...MODERN,
            rules: { semi: 2 },
            overrides: [{ files: "src/**", rules: { "no-var": 1 } }],
        }),
        ...member("a"),
        ...member("b"),
        ...member("c", { rules: { semi: 0 } }),
        "packages/c/src/.eslintrc.json": { rules: { "no-var": 2 } },
        "a.js": null,
    });
    const old = eslint(cwd, ["packages", "--format", "json"]);
    const before = reportLines(cwd, JSON.parse(old.stdout));
    const plan = proven(cwd, "--write");
    assert.equal(plan.config.match(/semi: 2/gu).length, 1);
    assert.match(plan.config, /within\(\["packages\/a", "packages\/b"\]/u);
    assert.equal(plan.removable.length, 5);
    assert.deepEqual(lint(cwd), before);
});

test("a package that the proof needs is said first, and nothing is written without it", () => {
    const files = {
        "pnpm-lock.yaml": "",
        ".eslintrc.json": { root: true, env: { node: true }, extends: "eslint:recommended" },
    };
    const cwd = withEslint(files, ["eslint"]);
    const { status, stdout } = run(cwd, ["migrate", "--write"]);
    assert.equal(status, 1);
    assert.match(
        stdout,
        /1\. Install what the proof needs:\n +pnpm add --save-dev @eslint\/js@8\.57\.1 globals@13\.24\.0\n/u,
    );
    assert.match(stdout, /sourceType: "commonjs"/u);
    assert.ok(!contents(cwd).includes("eslint.config.mjs"));
});

test("it lists the scripts, comments and keys to change, and its replacements work", () => {
    const cwd = withEslint({
        "package.json": {
            scripts: {
                lint: "tsc --ext x && eslint --ext .js,.jsx --max-warnings 0 src",
                build: "tsc",
            },
            devDependencies: { globals: "13" },
            eslintConfig: {
                ...MODERN,
                extends: "eslint:recommended",
                env: { node: true, es6: true },
            },
        },
        ".eslintignore": "dist\n",
        "a.js": "/* eslint-env mocha, node */\ndescribe(process);\n",
        "b.jsx": "b;\n",
    });
    const plan = migrate(cwd, ["--target", "8"]);
    assert.deepEqual([plan.status, plan.extensionsFrom], [1, "lint"]);
    assert.deepEqual(
        plan.scripts.map(({ replacement }) => replacement),
        ["tsc --ext x && eslint --max-warnings 0 src"],
    );
    assert.deepEqual(plan.add.packages, ["@eslint/js@8.57.1"]);
    assert.deepEqual(plan.removable, [
        { file: ".eslintignore", key: null },
        { file: "package.json", key: "eslintConfig" },
    ]);
    assert.match(plan.lint.findings[0].problem, /inline comment in a\.js/u);
    assert.equal(plan.comments[0].replacement, "/* global describe */");
    write(cwd, { "a.js": `${plan.comments[0].replacement}\ndescribe(process);\n` });
    assert.equal(migrate(cwd, ["--target", "8", "--write"]).status, 0);
    assert.deepEqual(lint(cwd), ["a.js is linted", "b.jsx is linted", "b.jsx:1:1 no-undef 2"]);
});

test("without an ESLint it says that it could not lint, and a broken config migrates nothing", () => {
    const cwd = project({ ".eslintrc.json": { root: true, rules: { semi: 2 } }, "a.js": "" });
    const plan = migrate(cwd);
    assert.deepEqual(
        [plan.status, plan.lint.status, plan.lint.reason, plan.missing.packages],
        [1, "skipped", "the project has no ESLint", ["eslint@8.57.1"]],
    );
    write(cwd, { ".eslintrc.json": { root: true, extends: "nowhere" } });
    const broken = migrate(cwd, ["--write"]);
    assert.deepEqual(
        [broken.status, broken.errors, broken.config],
        [1, ["package-not-found"], null],
    );
    assert.deepEqual(contents(cwd), [".eslintrc.json", "a.js"]);
});

test("the bare word is still a path if that holds a config", () => {
    const cwd = project({ ".eslintrc.json": { root: true }, "migrate/a.js": "" });
    const isCommand = (...args) => "proven" in resolve(cwd, ["migrate", ...args]);
    assert.ok(isCommand("--no-exec"));
    write(cwd, { "migrate/.eslintrc.json": { rules: { semi: 2 } } });
    const map = resolve(cwd, ["migrate"]);
    assert.ok(map.rules.semi);
    assert.match(map.stderr, /`eslint-resolve migrate \.`/u);
    assert.ok(isCommand(".", "--no-exec"));
    write(cwd, { migrate: null });
    write(cwd, { migrate: "#!/usr/bin/env bash\nknex migrate\n" });
    assert.ok(isCommand("--no-exec"));
});
