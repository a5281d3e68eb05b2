// Resolving for one file: the cascade, overrides, merging, options, and ESLint's own failures.
"use strict";

const { cases } = require("../support/cases.js");
const { config, js, link, plugin } = require("../support/project.js");

const asEslint = (file) => ["--mode", "eslint", "--file", file];
const nested = (inner) => ({
    ".eslintrc.json": { root: true, rules: { semi: 2 } },
    "a/.eslintrc.json": { rules: { quotes: 1 }, ...inner },
});
const patch = {
    "node_modules/@rushstack/eslint-patch/modern-module-resolution.js":
        'throw new Error("not under ESLint");',
};
const patching = (body) =>
    `require("@rushstack/eslint-patch/modern-module-resolution");\n${js(body)}`;
const withSchema = (schema, options) =>
    plugin("p", { rules: { r: { meta: { schema } } } }, options);
const OBJECT = [
    { enum: ["always", "never"] },
    {
        type: "object",
        properties: { max: { type: "integer", minimum: 1, default: 3 } },
        additionalProperties: false,
    },
];
const options = (value, more) => ({
    files: {
        ...withSchema(OBJECT),
        ".eslintrc.json": `{"plugins": ["p"], "rules": {"p/r":\n${JSON.stringify(value)}}}`,
    },
    ...more,
});
const refused = (value, column, says, suggestions) =>
    options(value, {
        errors: ["invalid-options"],
        at: [".eslintrc.json", 2, column],
        says,
        suggestions,
    });

const twoInstalls = (first, second) => ({
    ...patch,
    ...config("a", patching({ plugins: ["p"] })),
    ...config("b", { plugins: ["p"] }),
    ...plugin("p", {}, { under: "eslint-config-a", version: first }),
    ...plugin("p", {}, { under: "eslint-config-b", version: second }),
    ".eslintrc.json": { extends: ["a", "b"] },
});

const underPnpm = (name) => ({
    [`node_modules/.pnpm/p@1_${name}/node_modules/eslint-plugin-p/index.js`]: js({}),
    [`node_modules/.pnpm/p@1_${name}/node_modules/eslint-plugin-p/package.json`]: {
        version: "1.0.0",
    },
    [`node_modules/eslint-config-${name}/node_modules/eslint-plugin-p`]: link(
        `../../.pnpm/p@1_${name}/node_modules/eslint-plugin-p`,
    ),
});

cases({
    "--file cascades from the file's directory": {
        files: nested(),
        args: ["--file", "a/b/c.js"],
        rules: { quotes: ["warn"], semi: ["error"] },
    },
    "root ends the cascade": {
        files: nested({ root: true }),
        args: ["a"],
        rules: { quotes: ["warn"] },
    },
    "so does an inherited root": {
        files: { ...nested({ extends: "r" }), ...config("r", { root: true }) },
        args: ["a"],
        rules: { quotes: ["warn"] },
    },
    "but not one inherited in an override": {
        files: {
            ...nested({ overrides: [{ files: "*", extends: "r" }] }),
            ...config("r", { root: true }),
        },
        args: ["--file", "a/x.js"],
        rules: { quotes: ["warn"], semi: ["error"] },
    },
    "a named file stands alone, and its ancestors are pointed out": {
        files: nested(),
        args: ["a/.eslintrc.json"],
        warnings: ["ancestor-config"],
        rules: { quotes: ["warn"] },
    },
    "without --file, overrides are listed apart": {
        files: {
            ".eslintrc.json": {
                rules: { semi: 2 },
                overrides: [
                    {
                        files: "src/**",
                        overrides: [
                            {
                                files: "*.ts",
                                excludedFiles: "*.d.ts",
                                env: { node: true },
                                rules: { semi: 0 },
                            },
                        ],
                    },
                ],
            },
        },
        args: ["--filter", "semi"],
        rules: { semi: ["error"] },
        overrides: [
            {
                files: ["*.ts"],
                excludedFiles: ["*.d.ts"],
                within: [{ files: ["src/**"], excludedFiles: [] }],
                label: "*.ts except *.d.ts, within src/**",
                package: null,
                version: null,
                chain: [".eslintrc.json"],
                inferred: false,
                config: ".eslintrc.json",
                file: ".eslintrc.json",
                rules: { semi: ["off"] },
                env: { node: true },
            },
        ],
    },
    "everything is merged and shown": {
        files: {
            ...plugin("p", { processors: { ".md": {} } }),
            "parser.js": "throw 1;",
            ".eslintignore": "# no\nout\n",
            ...config("a", {
                env: { node: true, es6: true },
                globals: { a: true },
                settings: { list: [1, 2, 3], o: { a: 1 } },
                parserOptions: { ecmaVersion: 6 },
                ignorePatterns: "dist",
            }),
            ".eslintrc.json": {
                extends: "a",
                plugins: ["p"],
                parser: "./parser.js",
                env: { node: false },
                globals: { b: "off" },
                settings: { list: [9], o: { b: 2 } },
                noInlineConfig: true,
            },
        },
        args: ["--file", "x.md"],
        env: { node: false, es6: true },
        globals: { b: "off", a: true },
        settings: { list: [9, 2, 3], o: { b: 2, a: 1 } },
        parser: "parser.js",
        parserOptions: { ecmaVersion: 6 },
        processor: "p/.md",
        ignorePatterns: ["dist", "out"],
        noInlineConfig: true,
    },
    "--enabled and --filter": {
        files: {
            ...config("a", {
                plugins: ["p"],
                rules: { "p/r": 2, "p/s": 0, "p/deep/r": 1, semi: 2 },
            }),
            ...plugin("p"),
            ".eslintrc.json": { extends: "a", plugins: ["p"] },
        },
        args: ["--enabled", "--filter", "p/*"],
        rules: { "a::p/deep/r": ["warn"], "a::p/r": ["error"] },
    },

    "options are shown as written, without defaults": options([2, "never", {}], {
        rules: { "p/r": ["error", "never", {}] },
    }),
    "a wrong word": refused(
        [2, "nevr"],
        4,
        /option 1 .* cannot be "nevr"[^]*use "always" or "never"/u,
        ["never"],
    ),
    "a wrong key": refused([2, "never", { mxa: 1 }], 13, /"mxa" in option 2 .* not a known key/u, [
        "max",
    ]),
    "a number out of range": refused([2, "never", { max: 0 }], 19, /at least 1/u),
    "an option too many": refused([2, "never", {}, 1], 15, /only 2/u),
    "options of a rule that is off are not checked": options([0, "nevr"]),
    "options that a later severity turns on are": {
        files: {
            ...withSchema(OBJECT),
            ...config("a", { plugins: ["p"], rules: { "p/r": [0, 5] } }),
            ".eslintrc.json": { extends: "a", rules: { "p/r": 2 } },
        },
        errors: ["invalid-options"],
        at: ["node_modules/eslint-config-a/index.js", 8, 7],
    },
    "each copy has its own schema": {
        files: {
            ...config("a", { plugins: ["p"] }),
            ...withSchema([{ type: "string" }], { under: "eslint-config-a" }),
            ...config("b", { plugins: ["p"] }),
            ...withSchema([], { under: "eslint-config-b", version: "2.0.0" }),
            ".eslintrc.json": {
                extends: ["a", "b"],
                rules: { "a::p/r": [2, "x"], "b::p/r": [2, "x"] },
            },
        },
        errors: ["invalid-options"],
        says: /"b::p\/r"[^]*eslint-plugin-p 2\.0\.0/u,
    },

    "eslint mode looks for plugins from the cascade file alone": {
        files: {
            ...config("a", { plugins: ["p"] }),
            ...plugin("p", {}, { under: "eslint-config-a" }),
            ".eslintrc.json": { extends: "a" },
        },
        args: asEslint("a.js"),
        errors: ["package-not-found"],
        says: /ESLint 8 does not look there/u,
    },
    "unless the rushstack patch was required": {
        files: {
            ...patch,
            ...config("a", patching({ plugins: ["p"], rules: { "p/r": 2 } })),
            ...plugin("p", {}, { under: "eslint-config-a" }),
            ".eslintrc.json": { extends: "a" },
        },
        args: asEslint("a.js"),
        rules: { "p/r": ["error"] },
    },
    "a missing plugin is no error for files that do not need it": {
        files: {
            ".eslintrc.json": { overrides: [{ files: "*.ts", plugins: ["p"], parser: "nope" }] },
        },
        args: asEslint("a.js"),
    },
    "a conflict from a missing root in a worktree": {
        files: {
            ...plugin("p"),
            ".eslintrc.json": { root: true, plugins: ["p"] },
            "wt/.git": "gitdir: ../.git/worktrees/wt",
            "wt/.eslintrc.json": { plugins: ["p"] },
            "wt/node_modules/eslint-plugin-p/index.js": js({}),
        },
        args: asEslint("wt/a.js"),
        errors: ["plugin-conflict"],
        says: /1\.0\.0 at node_modules\/eslint-plugin-p\n.*from \.eslintrc\.json[^]*wt\/node_modules[^]*git worktree[^]*add "root": true to wt\/\.eslintrc\.json/u,
    },
    "a conflict of major versions": {
        files: twoInstalls("1.0.0", "2.0.0"),
        args: asEslint("a.js"),
        errors: ["plugin-conflict"],
        says: /\.eslintrc\.json > a[^]*two major versions/u,
    },
    "a conflict of compatible versions": {
        files: twoInstalls("1.0.0", "1.1.0"),
        args: asEslint("a.js"),
        errors: ["plugin-conflict"],
        says: /dedupe/u,
    },
    "a conflict of one version that pnpm installed twice": {
        files: { ...twoInstalls(), ...underPnpm("a"), ...underPnpm("b") },
        args: asEslint("a.js"),
        errors: ["plugin-conflict"],
        says: /pnpm installed one version twice/u,
    },
});
