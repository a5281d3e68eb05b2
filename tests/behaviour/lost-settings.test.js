// The settings that `doctor` finds undone by something later, with each remedy applied.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { askEslint, eslintOf, flatProject } = require("../support/flat.js");
const {
    appendBlock,
    applySuggestions,
    assertSays,
    redundantOf,
    warningsOf,
} = require("../support/losses.js");
const { config, js, pkg, plugin, project, run } = require("../support/project.js");

const CONFIG = "eslint.config.mjs";
const preset = config("p", { rules: { semi: 2, curly: 2, "no-var": 2, "no-alert": 0 } });
const sources = { "src/a.js": "", "src/b.js": "", "tool.js": "" };

const flat = (blocks, files = {}, head = "") =>
    project({
        ...preset,
        ...sources,
        [CONFIG]: `import p from "eslint-config-p";${head}\nexport default [\n${blocks}\n];\n`,
        ...files,
    });

// The rules that ESLint 9 itself gives each file.
function rulesOf(cwd, files) {
    const commands = files.map((file) => ({ cwd, args: ["--print-config", file] }));
    return askEslint(eslintOf(9), commands).map(({ stdout, error }) => {
        assert.equal(error, undefined);
        return JSON.parse(stdout).rules;
    });
}

test("a key or a spread replaces a preset's rules, and the suggestion brings them back", () => {
    const cwd = flat(
        `{ files: ["src/a.js"], ...p, rules: { eqeqeq: 2, semi: 1 } },
        { files: ["src/b.js"], ...p, ...q },
        { files: ["tool.js"], ...p, rules },`,
        config("q", { rules: { yoda: 2 } }),
        `import q from "eslint-config-q"; const rules = { radix: 2 };`,
    );
    const warnings = warningsOf(cwd);
    assertSays(warnings, [
        /key replaces the "rules" of p, so 2 of its 4 rules are lost[^]*eslint-config-p 1\.0\.0[^]*src\/a\.js: curly and no-var/u,
        /spread replaces the "rules" of p, so 3 of its 4[^]*src\/b\.js/u,
        /key replaces[^]*tool\.js/u,
    ]);
    applySuggestions(cwd, warnings);
    assert.deepEqual(warningsOf(cwd), []);
    const whole = { semi: [2], curly: [2], "no-var": [2], "no-alert": [0] };
    const severities = rulesOf(cwd, Object.keys(sources)).map((rules) =>
        Object.fromEntries(Object.entries(rules).map(([name, [severity]]) => [name, [severity]])),
    );
    assert.deepEqual(severities, [
        { ...whole, eqeqeq: [2], semi: [1] },
        { ...whole, yoda: [2] },
        { ...whole, radix: [2] },
    ]);
});

test("a preset's plugins and language options can be replaced too", () => {
    const cwd = flat(
        `{ ...q, plugins: { b: {} // Its lines must stay.
        }, languageOptions: { ecmaVersion: 2022 } }`,
        config("q", { plugins: { a: {} }, languageOptions: { globals: { jest: true } } }),
        `import q from "eslint-config-q";`,
    );
    const warnings = warningsOf(cwd);
    assertSays(warnings, [/"plugins" of q, so its one plugin is lost/u, /: globals\./u]);
    applySuggestions(cwd, warnings);
    assert.deepEqual(warningsOf(cwd), []);
    const printed = JSON.parse(run(cwd, ["--print-config", "tool.js"]).stdout);
    assert.deepEqual(printed.languageOptions.globals, { jest: true });
    assert.deepEqual(printed.plugins, ["@", "a", "b"]);
});

test("a preset is whole if it is spread again, given by another block, or has no files", () => {
    const cwd = flat(
        `{ files: ["src/a.js"], ...p, rules: { ...p.rules, eqeqeq: 2 } },
        { files: ["src/b.js"], ...p }, { files: ["src/b.js"], ...p, rules: { yoda: 2 } },
        { files: ["**/*.vue"], ...p, rules: {} }`,
    );
    assert.deepEqual(warningsOf(cwd), []);
});

// Each row has a rule, an earlier list, a later one, and the bans that are dropped.
const lists = [
    ["no-restricted-imports", [{ paths: ["lodash"] }], [{ paths: ["moment"] }], "ban on lodash"],
    ["no-restricted-imports", [{ patterns: ["a/*"] }], ["b"], "ban on a/*"],
    ["no-restricted-imports", ["a", "b"], [{ patterns: ["c"] }], "bans on a and b"],
    [
        "no-restricted-imports",
        [{ patterns: ["a/*"] }],
        [{ patterns: [{ group: ["b"], message: "No." }] }],
        "ban on a/*",
    ],
    [
        "no-restricted-imports",
        [{ name: "a", importNames: ["x"] }],
        [{ name: "a", importNames: ["y"] }],
        "ban on x from a",
    ],
    ["no-restricted-globals", ["event", "name"], ["event", "top"], "ban on name"],
    ["no-restricted-syntax", ["WithStatement"], [{ selector: "ForInStatement" }], "ban on With"],
    ["no-restricted-properties", [{ object: "a", property: "b" }], [{ object: "c" }], "ban on a.b"],
    ["x/no-restricted-matchers", [{ toBeFalsy: null }], [{ resolves: "No." }], "ban on toBeFalsy"],
    ["x/no-restricted-require", [["fs"]], [[{ name: "os" }]], "ban on fs"],
    ["x/no-restricted-types", [{ types: { A: true } }], [{ types: { B: true } }], "ban on A"],
    // These only take away, cover the earlier ban, or are no list of bans.
    ["no-restricted-imports", ["a", "b"], ["a"]],
    ["no-restricted-imports", ["a"], [{ paths: [{ name: "a", message: "No." }, "b"] }]],
    ["no-restricted-imports", ["a/b"], [{ patterns: ["a/*"] }]],
    ["no-restricted-imports", ["a/b"], [{ patterns: [{ regex: "^a/" }] }]],
    ["no-restricted-imports", [{ name: "a", importNames: ["x"] }], ["a"]],
    ["no-restricted-imports", ["a"], [{ name: "a", importNames: ["x"] }]],
    ["no-restricted-syntax", ["CallExpression[callee.name='a']"], ["CallExpression"]],
    ["no-restricted-properties", [{ object: "a", property: "b" }], [{ property: "b" }]],
    ["no-restricted-globals", ["event"], []],
    ["no-console", [{ allow: ["warn"] }], [{ allow: ["error"] }]],
];

test("a later list drops a ban, and the suggestion is one that ESLint takes", () => {
    const blocks = lists.map(([rule, earlier, later], i) => {
        const block = (files, options) =>
            JSON.stringify({ files: [files], rules: { [rule]: [2, ...options] } });
        return `${block(`d${i}/**`, earlier)},\n${block(`d${i}/a.js`, later)},`;
    });
    const free = { meta: { schema: false } };
    const names = ["matchers", "require", "types"].map((name) => [`no-restricted-${name}`, free]);
    const cwd = flatProject(9, {
        ...plugin("x", { rules: Object.fromEntries(names) }),
        ...Object.fromEntries(
            lists.flatMap((_, i) => ["a", "b"].map((f) => [`d${i}/${f}.js`, ""])),
        ),
        [CONFIG]: `import x from "eslint-plugin-x"; export default [{ plugins: { x } },\n${blocks.join("\n")}\n];`,
    });
    const warnings = warningsOf(cwd);
    const dropping = lists.filter((row) => row[3]);
    assert.equal(warnings.length, dropping.length, warnings.map(({ text }) => text).join("\n"));
    dropping.forEach(([, , , label], i) => {
        assert.ok(warnings[i].message.includes(label), warnings[i].message);
        assert.ok(warnings[i].message.endsWith(`from line ${2 * i + 2}`), warnings[i].message);
        assert.ok(warnings[i].text.includes(`for d${i}/a.js.`), warnings[i].text);
    });
    applySuggestions(cwd, warnings);
    assert.deepEqual(warningsOf(cwd), []);
    const files = dropping.map((_, i) => `d${i}/a.js`);
    const options = rulesOf(cwd, files).map((rules, i) => rules[dropping[i][0]].slice(1));
    assert.deepEqual(options.slice(0, 4), [
        [{ paths: ["moment", "lodash"] }],
        [{ paths: ["b"], patterns: ["a/*"] }],
        [{ patterns: ["c"], paths: ["a", "b"] }],
        [{ patterns: [{ group: ["a/*"] }, { group: ["b"], message: "No." }] }],
    ]);
});

test("a preset's list is dropped, or drops the user's, unless part of it was copied", () => {
    const cwd = flat(
        `{ files: ["src/a.js"], ...q }, { files: ["src/a.js"], rules: { "no-restricted-globals": [2, "c"] } },
        { files: ["src/b.js"], ...q }, { files: ["src/b.js"], rules: { "no-restricted-globals": [2, "a", "c"] } },
        { files: ["tool.js"], rules: { "no-restricted-globals": [2, "c"] } }, { files: ["tool.js"], ...q }`,
        config("q", { rules: { "no-restricted-globals": [2, "a", "b"] } }),
        `import q from "eslint-config-q";`,
    );
    const warnings = warningsOf(cwd);
    assertSays(warnings, [
        /this list drops the bans on a and b, from eslint-config-q 1\.0\.0/u,
        /a later list, from eslint-config-q 1\.0\.0, drops the ban on c/u,
    ]);
    applySuggestions(cwd, [warnings[0]]);
    appendBlock(cwd, CONFIG, warnings[1]);
    const [rules] = rulesOf(cwd, ["tool.js"]);
    assert.deepEqual(rules["no-restricted-globals"], [2, "a", "b", "c"]);
});

test("a setting loses for every file, and the block in the help makes it count", () => {
    const cwd = flat(
        `{ rules: { semi: "off" } },
        { files: ["src/**"], rules: { quotes: [2, "single"] } },
        p,
        { files: ["**/*.js"], rules: { quotes: [2, "double"] } }`,
    );
    const warnings = warningsOf(cwd);
    assertSays(warnings, [
        /"semi" never applies, because eslint-config-p 1\.0\.0 sets it to 2[^]*4 files/u,
        /"quotes" never applies, because line 6 sets it to \[2, "double"\][^]*2 files/u,
    ]);
    for (const warning of warnings) appendBlock(cwd, CONFIG, warning);
    const [rules] = rulesOf(cwd, ["src/a.js"]);
    assert.deepEqual([rules.semi, rules.quotes], [[0], [2, "single"]]);
});

test("a setting loses in its own block, to a later spread or to the same key", () => {
    const cwd = flat(`{ rules: { semi: "off", ...p.rules,\n yoda: 2,\n yoda: 0 } }`);
    assertSays(warningsOf(cwd), [
        /"semi" never applies[^]*move it after the spread/u,
        /"yoda" never applies, because line 5 sets it to 0/u,
    ]);
});

test("a setting that wins somewhere, is repeated, or loses under a condition is not lost", () => {
    const cwd = flat(
        `{ rules: { semi: 2, curly: 2, quotes: [2, "single"], eqeqeq: 2, radix: 2, yoda: 2 } },
        { files: ["src/**"], rules: { semi: 0 } },
        { rules: { curly: "error", quotes: "warn" } },
        ...(process.env.CI ? [] : [{ rules: { eqeqeq: 0 } }]),
        { rules: { radix: process.env.CI ? 2 : 1, ...(!process.env.CI && { yoda: 0 }) } },
        { rules: { ...base, "no-eval": 0 } },
        { files: ["src/**"], rules: { "no-new": 2 } }, { files: ["src/*.js"], rules: { "no-new": 0 } },
        ...shared, { rules: { "no-void": 0 } }`,
        { "shared.cjs": js([{ rules: { "no-void": 2 } }]) },
        `import shared from "./shared.cjs"; const base = { "no-eval": 2 };`,
    );
    assert.deepEqual(warningsOf(cwd), []);
});

test("an eslintrc loses a setting and a ban to its overrides, but not to a nested config", () => {
    const cwd = project({
        ...sources,
        ".eslintrc.json": {
            root: true,
            rules: { "no-restricted-imports": [2, "lodash"], yoda: 2 },
            overrides: [
                { files: ["src/*.js"], rules: { semi: 0, "no-restricted-imports": [2, "moment"] } },
                { files: ["*.js"], rules: { semi: 2 } },
            ],
        },
        "src/.eslintrc.json": { rules: { yoda: 0 } },
    });
    const warnings = warningsOf(cwd);
    assertSays(warnings, [
        /"semi" never applies[^]*"overrides": \{ "files": \["src\/\*\.js"\], "rules": \{ "semi": 0 \} \}/u,
        /drops the ban on lodash[^]*2 files/u,
    ]);
    applySuggestions(cwd, [warnings[1]]);
    assertSays(warningsOf(cwd), [/"semi"/u]);
});

test("eslint-config-prettier misses the rules of a renamed plugin", () => {
    const cwd = flat(
        `{ plugins: { style }, rules: { "style/semi": 2, "style/other": 2 } },
        { files: ["src/**"], plugins: { "@stylistic": style }, rules: { "@stylistic/semi": 2 } },
        { ...prettier },
        { rules: { "style/quotes": 2 } }`,
        {
            ...pkg("@stylistic/eslint-plugin", { rules: { semi: {}, quotes: {}, other: {} } }),
            ...config("prettier", { rules: { "@stylistic/semi": 0, "@stylistic/quotes": 0 } }),
        },
        `import style from "@stylistic/eslint-plugin"; import prettier from "eslint-config-prettier";`,
    );
    const warnings = warningsOf(cwd).filter(({ message }) => message.includes("misses"));
    assertSays(warnings, [
        /misses 1 rule, because the plugin "@stylistic" is named "style" here[^]*4 files[^]*: style\/semi\./u,
    ]);
    appendBlock(cwd, CONFIG, warnings[0]);
    assert.ok(!warningsOf(cwd).some(({ message }) => message.includes("misses")));
    assert.deepEqual(rulesOf(cwd, ["tool.js"])[0]["style/semi"], [0]);
});

test("the page has the losses among its problems", () => {
    const cwd = flat(`{ rules: { semi: "off" } }, p`);
    assert.match(run(cwd, ["--format", "html"]).stdout, /lost-setting[^]*never applies/u);
});

test("a later spread replaces the user's own rules", () => {
    const cwd = flat(`{ rules: { eqeqeq: 2, radix: 2 }, ...p }`);
    const warnings = warningsOf(cwd);
    assertSays(warnings, [/later spread replaces this "rules", so all of its 2 rules are lost/u]);
    const start = warnings[0].help.split("with: ")[1];
    const mended = flat(`{ ...p, ${start} eqeqeq: 2, radix: 2 } }`);
    assert.deepEqual(warningsOf(mended), []);
    const [{ eqeqeq, semi }] = rulesOf(mended, ["tool.js"]);
    assert.deepEqual([eqeqeq[0], semi[0]], [2, 2]);
});

test("a list with variables or several lines keeps its text, and gets the bans put in", () => {
    const cwd = flat(
        `{ rules: { "no-restricted-globals": [2, "a"], "no-restricted-imports": [2, { paths: ["a"] }] } },
        { files: ["src/**"], rules: {
            "no-restricted-globals": ["error", { name: "b", message }],
            "no-restricted-imports": [2, { paths: [
                "b", // It is large.
            ] }],
        } }`,
        {},
        `const message = "No.";`,
    );
    const warnings = warningsOf(cwd);
    assert.deepEqual(
        warnings.map(({ suggestions }) => suggestions),
        [['"error", "a"'], ['["a",']],
    );
    applySuggestions(cwd, warnings);
    assert.deepEqual(warningsOf(cwd), []);
});

test("a setting is not redundant while its block has lost the rules that it is meant to change", () => {
    assert.deepEqual(redundantOf(flat(`{ ...p, rules: { semi: "off" } }`)), []);
});
