// Each example and drawback of ESLint RFC 5, and the cases in which the modes differ.
"use strict";

const { cases } = require("../support/cases.js");
const { config, js, link, pkg, plugin } = require("../support/project.js");

const react = (under, version) =>
    plugin(
        "react",
        {
            rules: { "no-typos": {}, r: {} },
            environments: { dom: {} },
            processors: { html: {} },
            configs: { recommended: { rules: { "react/r": "warn" } } },
        },
        { under, version },
    );

const example = (body) => ({
    ...config("foo", { plugins: ["react"], rules: { "react/no-typos": "error" } }),
    ...react("eslint-config-foo", "7.1.0"),
    ...config("bar", { extends: ["baz"] }),
    ...config("baz", {
        plugins: ["react", "import"],
        rules: { "react/no-typos": "warn", "import/r": "error" },
    }),
    ...react("eslint-config-baz", "6.10.3"),
    ...plugin("import"),
    ".eslintrc.json": { extends: ["foo", "bar"], ...body },
});

const MAP = {
    "bar::react/no-typos": ["warn"],
    "foo::react/no-typos": ["error"],
    "import/r": ["error"],
};
const BOTH = ["foo::react/no-typos", "bar::react/no-typos"];
const strict = ["--mode", "strict"];

const twins = {
    ...config("a", { plugins: ["p"], rules: { "p/r": "error" } }),
    ...config("b", { plugins: ["p"], rules: { "p/r": "warn" } }),
    ...plugin("p"),
};

cases({
    "the example tree gives each rule its shortest ID": {
        files: example(),
        args: strict,
        rules: MAP,
        notes: ["several-copies"],
    },
    "an unscoped name with two candidates is ambiguous": {
        files: example({ rules: { "react/no-typos": "off" } }),
        errors: ["ambiguous-reference"],
        at: [".eslintrc.json", 7, 5],
        suggestions: BOTH,
        says: /export/u,
        rules: MAP,
    },
    "a scope picks one copy, and the other is reported as still on": {
        files: example({ rules: { "bar::react/no-typos": "off" } }),
        warnings: ["shadowed-rule"],
        suggestions: ["foo::react/no-typos"],
        rules: { ...MAP, "bar::react/no-typos": ["off"] },
    },
    "both suggestions can be pasted": {
        files: example({ rules: Object.fromEntries(BOTH.map((id) => [id, "off"])) }),
        rules: {
            "bar::react/no-typos": ["off"],
            "foo::react/no-typos": ["off"],
            "import/r": ["error"],
        },
    },
    "longer scopes and long spellings mean the same": {
        files: example({ rules: { "eslint-config-bar::baz::eslint-plugin-import/r": 1 } }),
        rules: { ...MAP, "import/r": ["warn"] },
    },
    "a scope must be a child, not any descendant": {
        files: example({ rules: { "baz::react/no-typos": "off" } }),
        errors: ["unknown-scope"],
        suggestions: BOTH,
    },
    "a scope does not widen the search": {
        files: example({ rules: { "foo::import/r": "off" } }),
        errors: ["unknown-plugin"],
        suggestions: ["import/r"],
    },
    "a core rule takes no scope": {
        files: example({ rules: { "foo::semi": 2 } }),
        errors: ["unknown-plugin"],
        suggestions: ["semi"],
    },
    "a user disables a rule by its plain name while there is one copy": {
        files: example({ extends: ["foo"], rules: { "react/no-typos": "off" } }),
        args: strict,
        rules: { "react/no-typos": ["off"] },
    },
    "drawback: a direct plugin is another copy than the config's": {
        files: {
            ...example({
                extends: ["foo"],
                plugins: ["react"],
                rules: { "react/no-typos": "warn" },
            }),
            ...react("", "8.0.0"),
        },
        warnings: ["shadowed-rule"],
        rules: { "foo::react/no-typos": ["error"], "react/no-typos": ["warn"] },
    },
    ":: names a direct plugin": {
        files: { ...twins, ".eslintrc.json": { plugins: ["p"], rules: { "::p/r": 1 } } },
        rules: { "p/r": ["warn"] },
    },
    ":: does not look further": {
        files: example({ rules: { "::import/r": 1 } }),
        errors: ["unknown-plugin"],
        suggestions: ["import/r"],
    },
    "drawback: one copy on disk, reached twice, is two rules": {
        files: { ...twins, ".eslintrc.json": { extends: ["a", "b"] } },
        rules: { "a::p/r": ["error"], "b::p/r": ["warn"] },
    },
    "drawback: a config cannot reach its sibling's plugin": {
        files: {
            ...twins,
            ...config("quiet", { rules: { "p/r": 0 } }),
            ".eslintrc.json": { extends: ["a", "quiet"] },
        },
        args: strict,
        errors: ["unknown-plugin"],
        at: ["node_modules/eslint-config-quiet/index.js", 3, 5],
    },
    "scoped mode applies a sibling's setting to every copy, and drops what is nowhere": {
        files: {
            ...twins,
            ...config("quiet", { rules: { "p/r": 0, "p/s": 0, "gone/r": 0 } }),
            ".eslintrc.json": { extends: ["a", "b", "quiet"] },
        },
        warnings: ["sibling-plugin"],
        rules: { "a::p/r": ["off"], "a::p/s": ["off"], "b::p/r": ["off"], "b::p/s": ["off"] },
    },
    "drawback: scopes are contagious": {
        files: {
            ...twins,
            ...config("both", { extends: ["a", "b"], rules: { "b::p/r": 0 } }),
            ".eslintrc.json": { extends: "both", rules: { "both::a::p/r": 1 } },
        },
        args: strict,
        rules: { "both::a::p/r": ["warn"], "both::b::p/r": ["off"] },
    },
    "drawback: a config in the home directory looks for packages there": {
        files: {
            "home/.eslintrc.json": { extends: "foo" },
            "app/node_modules/eslint-config-foo/index.js": js({}),
        },
        cwd: "app",
        variables: (directory) => ({ HOME: `${directory}/home` }),
        errors: ["package-not-found"],
    },
    "a plugin installed only beside ESLint is not found": {
        files: {
            "global/node_modules/eslint-plugin-p/index.js": js({}),
            "app/.eslintrc.json": { plugins: ["p"] },
        },
        cwd: "app",
        errors: ["package-not-found"],
        says: /npm install --save-dev eslint-plugin-p/u,
    },
    "an ambiguity in a package shows its author names valid there": {
        files: {
            ...twins,
            ...config("both", { extends: ["a", "b"], rules: { "p/r": 0 } }),
            ".eslintrc.json": { extends: "both" },
        },
        args: strict,
        errors: ["ambiguous-reference"],
        suggestions: ["a::p/r", "b::p/r"],
    },
    "scoped mode applies a package's ambiguous name to every candidate": {
        files: {
            ...twins,
            ...config("both", { extends: ["a", "b"], rules: { "p/r": 0 } }),
            ".eslintrc.json": { extends: "both" },
        },
        warnings: ["ambiguous-reference"],
        rules: { "both::a::p/r": ["off"], "both::b::p/r": ["off"] },
    },
    "environments and processors are scoped too": {
        files: example({ env: { "foo::react/dom": true }, processor: "bar::baz::react/html" }),
        env: { "foo::react/dom": true },
        processor: "bar::react/html",
    },
    "an ambiguous environment": {
        files: example({ env: { "react/dom": true } }),
        errors: ["ambiguous-reference"],
        suggestions: ["foo::react/dom", "bar::react/dom"],
    },
    "an ambiguous processor": {
        files: example({ processor: "react/html" }),
        errors: ["ambiguous-reference"],
        suggestions: ["foo::react/html", "bar::react/html"],
    },
    "the command line belongs to the root and applies last": {
        files: example({ rules: { "foo::react/no-typos": 1 } }),
        args: [
            "--rule",
            "foo::react/no-typos: off",
            "--rule",
            "bar::react/no-typos: [0]",
            "--env",
            "bar::react/dom,node",
        ],
        rules: {
            "bar::react/no-typos": ["off"],
            "foo::react/no-typos": ["off"],
            "import/r": ["error"],
        },
        env: { "bar::react/dom": true, node: true },
    },
    "--plugin declares a direct plugin": {
        files: { ...twins, ".eslintrc.json": { extends: "a" } },
        args: ["--plugin", "p", "--rule", "p/s: 2"],
        rules: { "a::p/r": ["error"], "p/s": ["error"] },
    },
    "a plugin's config can be taken through a scope": {
        files: example({ extends: ["foo", "bar", "plugin:bar::react/recommended"] }),
        args: strict,
        rules: { ...MAP, "bar::react/r": ["warn"] },
    },
    "that scope must be an earlier entry": {
        files: example({ extends: ["plugin:bar::react/recommended", "bar"] }),
        errors: ["unknown-scope"],
    },
    "strict mode wants a plugin declared before its config is used": {
        files: { ...react(""), ".eslintrc.json": { extends: "plugin:react/recommended" } },
        args: strict,
        errors: ["undeclared-plugin"],
    },
    "inside a plugin's config, its name means the plugin itself": {
        files: {
            ...plugin("p", {
                configs: { c: { plugins: ["p", "q"], rules: { "p/r": 2, "q/r": 1 } } },
            }),
            ...plugin("q", {}, { under: "eslint-plugin-p" }),
            ".eslintrc.json": {
                plugins: ["p"],
                extends: "plugin:p/c",
                rules: { "plugin:p/c::q/s": 1 },
            },
        },
        args: strict,
        rules: { "p/r": ["error"], "q/r": ["warn"], "q/s": ["warn"] },
    },
    "a file extended by path uses its base's packages": {
        files: {
            ...plugin("p"),
            "sub/x.json": { plugins: ["p"], rules: { "p/r": 2 } },
            "sub/node_modules/eslint-plugin-p/index.js": js({}),
            ".eslintrc.json": { extends: "./sub/x.json" },
        },
        warnings: ["second-install"],
        rules: { "p/r": ["error"] },
    },
    "so does a nested config, which scoped mode lets fall back on its own": {
        files: {
            ".eslintrc.json": { root: true },
            "sub/.eslintrc.json": { plugins: ["p"], rules: { "p/r": 2 } },
            "sub/node_modules/eslint-plugin-p/index.js": js({ rules: { r: {} } }),
        },
        args: ["sub"],
        rules: { "p/r": ["error"] },
    },
    "strict mode does not fall back": {
        files: {
            ".eslintrc.json": { root: true },
            "sub/.eslintrc.json": { plugins: ["p"] },
            "sub/node_modules/eslint-plugin-p/index.js": js({}),
        },
        args: ["sub", ...strict],
        errors: ["package-not-found"],
    },
    "a linked config falls back on the root's plugins": {
        files: {
            "shared/index.js": js({ plugins: ["p"], rules: { "p/r": 1 } }),
            "app/node_modules/eslint-config-s": link("../../shared"),
            "app/node_modules/eslint-plugin-p/index.js": js({ rules: { r: {} } }),
            "app/.eslintrc.json": { extends: "s" },
        },
        cwd: "app",
        rules: { "p/r": ["warn"] },
    },
    "an absolute path into another package makes a child of that name": {
        files: {
            ...twins,
            ...config(
                "top",
                'module.exports = { extends: [require.resolve("eslint-config-a"), "b"] };',
            ),
            ".eslintrc.json": { extends: "top" },
        },
        rules: { "top::a::p/r": ["error"], "top::b::p/r": ["warn"] },
    },
    "plugins in overrides are in the tree, and references there are checked, for every file": {
        files: {
            ...twins,
            ".eslintrc.json": {
                extends: "a",
                overrides: [
                    { files: "*.ts", extends: "b" },
                    { files: "*.tsx", rules: { "p/s": 1 } },
                ],
            },
        },
        args: ["--file", "a.js"],
        errors: ["ambiguous-reference"],
        rules: { "a::p/r": ["error"] },
    },
    "names with @ and slashes": {
        files: {
            ...pkg("@a/eslint-plugin", { rules: { "b/c": {}, "x/y": {} } }),
            ...pkg("@a/eslint-plugin-b", { rules: { c: {} } }),
            ...pkg("@acme/eslint-config", { plugins: ["p"], rules: { "p/deep/r": 1 } }),
            ...pkg("@acme/eslint-config-web", { plugins: ["p"], rules: { "p/r": 1 } }),
            ...plugin("p"),
            ".eslintrc.json": {
                extends: ["@acme", "@acme/eslint-config-web"],
                plugins: ["@a", "@a/b"],
                rules: { "@a/b/c": 2, "@a/x/y": 2 },
            },
        },
        rules: {
            "@a/b/c": ["error"],
            "@a/x/y": ["error"],
            "@acme/web::p/r": ["warn"],
            "@acme::p/deep/r": ["warn"],
        },
    },
    "a missing plugin matters only if its rule ends up on": {
        files: {
            ...config("a", { rules: { "gone/r": 2, "gone/s": 2 } }),
            ".eslintrc.json": { extends: "a", rules: { "gone/r": 0 } },
        },
        errors: ["unknown-plugin"],
        warnings: ["unknown-plugin"],
        says: /gone\/s/u,
        rules: {},
    },
    "a misspelt rule is an error when on, a warning when off": {
        files: example({ rules: { "foo::react/no-typo": 2, semii: 0 } }),
        errors: ["unknown-rule"],
        warnings: ["unknown-rule"],
        suggestions: ["foo::react/no-typos"],
    },
    "a package may turn off a rule that does not exist": {
        files: { ...config("a", { rules: { nothing: 0 } }), ".eslintrc.json": { extends: "a" } },
        rules: { nothing: ["off"] },
    },
    "eslint mode warns that scopes mean nothing there": {
        files: { ...twins, ".eslintrc.json": { extends: ["a", "b"], rules: { "a::p/r": 0 } } },
        args: ["--mode", "eslint"],
        warnings: ["scoped-reference"],
        rules: { "a::p/r": ["off"], "p/r": ["warn"] },
    },
});
