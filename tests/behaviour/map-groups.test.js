// The rule map and `why RULE` when no file is named: what the project's files get.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { flatProject } = require("../support/flat.js");
const { js, plugin, project, resolve, run } = require("../support/project.js");

const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));
const summary = ({ groups }) => groups.map(({ files, example, rules }) => [files, example, rules]);

const everyBlockHasFiles = {
    "eslint.config.js": js([
        { files: ["**/*.ts"], rules: { curly: 2, quotes: [1, "single"] } },
        { name: "tests", files: ["test/**"], rules: { curly: 0, quotes: 2 } },
    ]),
    ...empty("lib/a.ts", "lib/b.ts", "lib/deep/c.ts", "test/a.ts", "test/b.ts"),
};

test("groups have the merged rules that --file gives, largest first", () => {
    const cwd = project(everyBlockHasFiles);
    const map = resolve(cwd);
    assert.deepEqual(summary(map), [
        [3, "lib/a.ts", { curly: ["error"], quotes: ["warn", "single"] }],
        [2, "test/a.ts", { curly: ["off"], quotes: ["error", "single"] }],
        [1, "eslint.config.js", {}],
    ]);
    assert.deepEqual([map.rules, map.overrides.length, map.files], [{}, 2, 6]);
    for (const { example, rules } of map.groups)
        assert.deepEqual(resolve(cwd, ["--file", example]).rules, rules);
    assert.equal(resolve(cwd, ["--file", "lib/a.ts"]).groups, undefined);
});

test("the text has the largest group in full, and of the others only what differs", () => {
    const { stdout } = run(
        project({
            "eslint.config.js": js([
                { files: ["**/*.ts"], rules: { curly: 2, semi: 2 } },
                { name: "tests", files: ["test/**"], rules: { semi: 0 } },
                { files: ["**/*.js"], rules: { curly: 2 } },
            ]),
            ...empty("lib/a.ts", "lib/b.ts", "lib/c.ts", "test/a.ts", "test/b.ts"),
        }),
    );
    assert.match(
        stdout,
        /^For 3 of 6 files \(\*\.ts in lib\/\), such as lib\/a\.ts:\ncurly +error/u,
    );
    assert.match(
        stdout,
        /compared with lib\/a\.ts:\n {2}semi +off .*\n {2}From the block "tests"/u,
    );
    assert.equal(stdout.match(/curly/gu).length, 1);
    assert.match(stdout, /^2 rules \(2 error, 0 warn, 0 off\) for 3 of 6 files, and 2 other/mu);
});

test("a long list of rules that are not on counts those of each plugin", () => {
    const names = [..."abcdefghijklm"];
    const rules = Object.fromEntries(names.map((name) => [`p/${name}`, 2]));
    const cwd = project({
        ...plugin("p", { rules: Object.fromEntries(names.map((name) => [name, {}])) }),
        "eslint.config.js": `module.exports = [
            { plugins: { p: require("eslint-plugin-p") }, rules: { semi: 2 } },
            { files: ["*.ts"], rules: { curly: 2, ...${JSON.stringify(rules)} } }];`,
        ...empty("a.ts", "b.ts"),
    });
    assert.match(run(cwd).stdout, /^ {2}Not on: curly and 13 rules of p\/\*$/mu);
});

test("a block that repeats the patterns of its preset has them shown once", () => {
    const pairs = ["*.a", "*.b"].flatMap((own) => ["*.a", "*.b"].map((preset) => [own, preset]));
    const cwd = project({ "eslint.config.js": js([{ files: pairs, rules: { semi: 2 } }]) });
    assert.equal(resolve(cwd).overrides[0].label, "*.a, *.b");
});

test("the summary is of files that get rules, even if most get none", () => {
    const cwd = project({
        "eslint.config.js": js([{ files: ["lib/**"], rules: { semi: 2 } }]),
        ...empty("a.js", "b.js", "lib/c.js"),
    });
    assert.match(run(cwd).stdout, /^1 rule \(1 error, 0 warn, 0 off\) for lib\/c\.js/mu);
});

test("small groups past a screenful take one line each", () => {
    const numbers = Array.from({ length: 30 }, (_, i) => i);
    const { stdout } = run(
        project({
            "eslint.config.js": js([
                { rules: { semi: 2 } },
                ...numbers.map((i) => ({ files: [`f${i}.js`], rules: { "max-len": [2, i] } })),
            ]),
            ...empty("other.js", ...numbers.map((i) => `f${i}.js`)),
        }),
    );
    const [full, short] = [/^For f\d+\.js/gmu, /^ {2}f\d+\.js: 1 change from /gmu].map(
        (pattern) => stdout.match(pattern).length,
    );
    assert.deepEqual([full + short, short >= 15], [30, true]);
});

test("made-up files stand in where only the config is linted, and are marked", () => {
    const cwd = project({
        "eslint.config.js": js([
            { ignores: ["out/"] },
            { files: ["src/**/*.vue"], rules: { semi: 2 } },
            { files: ["out/*.js"], rules: { curly: 2 } },
        ]),
    });
    const { groups } = resolve(cwd);
    assert.deepEqual(summary({ groups }), [
        [0, "src/a.vue", { semi: ["error"] }],
        [0, "a.js", {}],
    ]);
    assert.ok(groups.every(({ madeUp }) => madeUp));
    assert.match(run(cwd).stdout, /^For the made-up file src\/a\.vue:/mu);
    assert.match(run(cwd, ["why", "semi"]).stdout, /^semi is error for the made-up file src/u);
});

test("--enabled and --filter choose the rules first, and files that then agree are one group", () => {
    const cwd = project(everyBlockHasFiles);
    assert.deepEqual(summary(resolve(cwd, ["--enabled", "--filter", "curly"])), [
        [3, "lib/a.ts", { curly: ["error"] }],
        [3, "test/a.ts", {}],
    ]);
});

test("--deprecated and --unused go by the merged rules", () => {
    const old = { meta: { deprecated: true } };
    const cwd = project({
        ...plugin("p", { rules: { on: old, undone: old, later: old, spare: {} } }),
        "eslint.config.js": `module.exports = [
            { plugins: { p: require("eslint-plugin-p") } },
            { files: ["**/*.ts"], rules: { "p/on": 2, "p/undone": 2 } },
            { files: ["**/*.ts"], rules: { "p/undone": 0 } },
            { files: ["**/*.vue"], rules: { "p/later": 2 } }];`,
        ...empty("a.ts", "b.ts"),
    });
    const { deprecated } = resolve(cwd, ["--deprecated"]);
    assert.deepEqual(
        Object.entries(deprecated).map(([id, { files }]) => [id, files]),
        [
            ["p/later", 0],
            ["p/on", 2],
        ],
    );
    assert.deepEqual(Object.keys(resolve(cwd, ["--unused", "--filter=p/*"]).unused), ["p/spare"]);
});

test("a deprecated rule is never its own replacement", () => {
    const by = (replacedBy) => ({ meta: { deprecated: true, replacedBy } });
    const rules = {
        "no-empty": by(["no-empty"]),
        "no-undef": { meta: { deprecated: { replacedBy: [{ rule: { name: "no-undef" } }] } } },
        itself: by(["itself", "p/itself"]),
        old: by(["itself"]),
    };
    const on = Object.fromEntries(Object.keys(rules).map((name) => [`p/${name}`, 2]));
    const cwd = project({
        ...plugin("p", { rules }),
        ".eslintrc.json": { plugins: ["p"], rules: on },
    });
    assert.deepEqual(
        Object.entries(resolve(cwd, ["--deprecated"]).deprecated).map(([id, rule]) => [
            id,
            rule.replacements,
        ]),
        [
            ["p/itself", []],
            ["p/no-empty", ["no-empty"]],
            ["p/no-undef", ["no-undef"]],
            ["p/old", ["p/itself"]],
        ],
    );
});

test("an eslintrc is grouped only with --all-files", () => {
    const cwd = project({
        ".eslintrc.json": { root: true, overrides: [{ files: "*.ts", rules: { semi: 2 } }] },
        "sub/.eslintrc.json": { rules: { curly: 1 } },
        ...empty("a.ts", "b.ts", "sub/c.ts"),
    });
    assert.equal(resolve(cwd).groups, undefined);
    assert.match(run(cwd).stdout, /^Only overrides set rules.*--all-files/mu);
    assert.deepEqual(summary(resolve(cwd, ["--all-files"])), [
        [2, "a.ts", { semi: ["error"] }],
        [1, "sub/c.ts", { curly: ["warn"], semi: ["error"] }],
    ]);
    assert.match(
        run(cwd, ["why", "semi", "--all-files"]).stdout,
        /^semi is error for all 3 files/u,
    );
});

test("an eslintrc with no files gets made-up ones", () => {
    const cwd = project({
        ".eslintrc.json": { root: true, overrides: [{ files: "*.ts", rules: { semi: 2 } }] },
    });
    assert.deepEqual(summary(resolve(cwd, ["--all-files"])), [
        [0, "a.ts", { semi: ["error"] }],
        [0, "a.js", {}],
    ]);
});

test("why opens with what most files get, and JSON keeps the value for every file", () => {
    const cwd = project(everyBlockHasFiles);
    const { stdout } = run(cwd, ["why", "curly"]);
    assert.match(stdout, /^curly is error for 3 of 6 files\n/u);
    assert.match(stdout, /- off\n +for 2 files \(\*\.ts in test\/\), such as test\/a\.ts\n/u);
    const [{ value, groups }] = resolve(cwd, ["why", "curly"]).candidates;
    assert.deepEqual([value, groups.map((each) => each.value)], [null, [["error"], ["off"], null]]);
});

test("why does not open with off when most files have the rule on, in several ways", () => {
    const cwd = project({
        "eslint.config.js": js(
            ["a", "b"].map((name, i) => ({ files: [`${name}/*.js`], rules: { indent: [2, i] } })),
        ),
        ...empty("a/1.js", "a/2.js", "b/1.js", "b/2.js", "1.js", "2.js"),
    });
    assert.match(run(cwd, ["why", "indent"]).stdout, /^indent is error 0 for 2 of 7 files/u);
});

const monorepo = {
    ...plugin("p"),
    "eslint.config.js": js([{ ignores: ["apps/"] }, { rules: { semi: 2 } }]),
    "packages/a/package.json": {},
    "packages/a/eslint.config.js": `module.exports = [
        { plugins: { p: require("eslint-plugin-p") }, rules: { "p/r": 1 } }];`,
    "apps/b/package.json": {},
    "apps/b/eslint.config.js": js([{}]),
    "apps/fixture/eslint.config.js": js([{}]),
    ...empty("packages/a/1.js", "packages/a/2.js"),
};
const packagesOf = ({ packages }) => packages.map(({ path, included }) => [path, included]);

test("ESLint 10 gives a package's files its own config, and the answers name it", () => {
    const cwd = flatProject(10, monorepo);
    const map = resolve(cwd);
    assert.deepEqual(packagesOf(map), [
        ["apps/b", false],
        ["packages/a", true],
    ]);
    assert.deepEqual(map.groups[0].rules, { "p/r": ["warn"] });
    const { stdout, status } = run(cwd, ["why", "p/r"]);
    assert.match(stdout, /^p\/r is warn for 3 of 4 files[^]*its own config.*\n {2}packages\/a\n/u);
    assert.equal(status, 0);
});

test("ESLint 9 gives them the root's config, and the answers still name the package", () => {
    const cwd = flatProject(9, monorepo);
    assert.deepEqual(summary(resolve(cwd)), [[4, "packages/a/1.js", { semi: ["error"] }]]);
    for (const args of [[], ["why", "semi"]])
        assert.match(run(cwd, args).stdout, /does not use:\n {2}apps\/b and packages\/a\n/u);
});

test("a package's broken config gets a note, and does not fail the root's map", () => {
    const map = resolve(flatProject(10, { ...monorepo, "packages/a/eslint.config.js": "(" }));
    assert.deepEqual([map.status, map.errors], [0, []]);
    assert.match(map.first("invalid-config").help, /eslint-resolve check/u);
});

test("the root of an Nx workspace names its projects", () => {
    const cwd = project({
        ".eslintrc.json": { root: true, ignorePatterns: ["**/*"], rules: { semi: 2 } },
        "libs/a/project.json": {},
        "libs/a/.eslintrc.json": { extends: "../../.eslintrc.json", ignorePatterns: ["!**/*"] },
        "libs/a/a.js": "",
    });
    assert.deepEqual(packagesOf(resolve(cwd, ["why", "semi"])), [["libs/a", false]]);
    const map = resolve(cwd, ["--all-files"]);
    assert.deepEqual(packagesOf(map), [["libs/a", true]]);
    assert.deepEqual(summary(map), [[1, "libs/a/a.js", { semi: ["error"] }]]);
});

test("a root with no config names the packages, and runs none of their configs", () => {
    const cwd = project({ "packages/a/eslint.config.js": "process.exit(3)" });
    for (const args of [[], ["why", "semi"]]) {
        const answer = resolve(cwd, args);
        assert.deepEqual(packagesOf(answer), [["packages/a", false]]);
        assert.deepEqual(answer.errors, ["file-not-found"]);
        assert.match(run(cwd, args).stdout, /^No config applies here\./u);
    }
});
