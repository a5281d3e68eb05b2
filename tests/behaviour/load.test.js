// Config files: their formats, their shape, and the packages they name.
"use strict";

const { cases } = require("../support/cases.js");
const { config, js, link, pkg, plugin } = require("../support/project.js");

const SEMI = { rules: { semi: [2, "never"] } };
const loads = (name, body) => ({
    files: { [name]: body },
    args: [name],
    rules: { semi: ["error", "never"] },
});
const invalid = (body, more) => ({
    files: { ".eslintrc.json": body },
    errors: ["invalid-config"],
    ...more,
});
const broken = (name, text, says, at) => ({
    files: { [name]: text },
    errors: ["syntax-error"],
    says,
    at: at && [name, ...at],
});
const extending = (entry, files, more) => ({
    files: { ...files, ".eslintrc.json": { extends: entry } },
    ...more,
});

cases({
    "JSON with comments": loads(
        ".eslintrc.json",
        '// a\n{ /* b */ "rules": { "semi": [2, "never"] } } // c',
    ),
    ".yaml": loads(".eslintrc.yaml", "rules:\n  semi: [2, never]\n"),
    ".yml with anchors and merges": loads(
        ".eslintrc.yml",
        "settings:\n  base: &base\n    semi: [2, never]\nrules:\n  <<: *base\n",
    ),
    "a bare file of JSON": loads(".eslintrc", '{ // a\n\t"rules": { "semi": [2, "never"] } }'),
    "a bare file of YAML": loads(".eslintrc", "/* a */\nrules:\n  semi: [2, never] // b\n"),
    "a bare file with what only YAML allows": loads(
        ".eslintrc",
        "{ rules: { 'semi': [2, 'never'], }, }",
    ),
    "package.json": loads("package.json", { name: "a", eslintConfig: SEMI }),
    ".js": loads(".eslintrc.js", js(SEMI)),
    ".cjs in a package of ES modules": {
        ...loads(".eslintrc.cjs", js(SEMI)),
        files: { ".eslintrc.cjs": js(SEMI), "package.json": { type: "module" } },
    },
    "off and no are strings in YAML": {
        files: { ".eslintrc.yml": "rules:\n  semi: off\nsettings:\n  a: no\n  b: 0o17\n" },
        rules: { semi: ["off"] },
        settings: { a: "no", b: 15 },
    },
    "a /* in a YAML comment drops the rest of a bare file, with a warning": {
        files: { ".eslintrc": "rules:\n  semi: 2\n# for src/*.js\n  quotes: 2\n" },
        warnings: ["lost-text"],
        at: [".eslintrc", 3, 10],
        says: /rest of the file/u,
        rules: { semi: ["error"] },
    },
    "so does the // of a URL": {
        files: { ".eslintrc": "settings:\n  url: http://a.example\n" },
        errors: ["syntax-error"],
        warnings: ["lost-text"],
    },
    "the later of two equal JSON keys wins, with a warning": {
        files: { ".eslintrc.json": '{"rules": {"semi": 0,\n"semi": 2}}' },
        warnings: ["lost-text"],
        at: [".eslintrc.json", 1, 12],
        rules: { semi: ["error"] },
    },
    "of two configs in a directory, ESLint's priority decides": {
        files: { ".eslintrc.yml": "rules: {semi: 1}", ".eslintrc.json": SEMI },
        warnings: ["lost-text"],
        rules: { semi: ["warn"] },
    },

    "a trailing comma": broken(
        ".eslintrc.json",
        '{\n  "rules": {},\n}',
        /trailing comma/u,
        [2, 14],
    ),
    "single quotes": broken(".eslintrc.json", "{ 'rules': {} }", /single quotes/u, [1, 3]),
    "smart quotes": broken(".eslintrc.json", '{ "é": “off” }', /smart quotes/u, [1, 8]),
    "a smart quote that closes a string": broken(
        ".eslintrc.json",
        '{ "a": "off”\n}',
        /smart quotes/u,
        [1, 12],
    ),
    "a missing comma": broken(
        ".eslintrc.json",
        '{ "a": 1\n  "b": 2 }',
        /comma is missing/u,
        [1, 9],
    ),
    "an unquoted key": broken(".eslintrc.json", "{ rules: {} }", /double quotes/u, [1, 3]),
    "a no-break space": broken(".eslintrc.json", '{\u00a0"rules": {} }', /U\+00A0/u, [1, 2]),
    "JavaScript in a JSON file": broken(".eslintrc.json", "module.exports = {};", /JavaScript/u),
    "a file that is cut off": broken(".eslintrc.json", '{ "rules": {', /file ends/u),
    "a merge conflict in JSON": broken(
        ".eslintrc.json",
        '{\n<<<<<<< HEAD\n"a": 1\n=======\n>>>>>>> b\n}',
        /merge-conflict/u,
        [2, 1],
    ),
    "a merge conflict in YAML": broken(
        ".eslintrc.yml",
        "rules:\n<<<<<<< HEAD\n  a: 1\n=======\n>>>>>>> b\n",
        /merge-conflict/u,
        [2, 1],
    ),
    "a pasted code fence": broken(
        ".eslintrc.yml",
        "```yaml\nroot: true\n```\n",
        /code fence/u,
        [1, 1],
    ),
    "a no-break space in YAML": broken(
        ".eslintrc.yml",
        "root:\u00a0true\nrules: {}\n",
        /no-break space/u,
        [1, 6],
    ),
    "an upper-case extension": { ...loads("a.JS", js(SEMI)), warnings: ["eslint-refuses"] },
    "a legacy code page in JavaScript": {
        files: {
            ".eslintrc.js": Buffer.from('module.exports = { settings: { a: "é" } };', "latin1"),
        },
        warnings: ["lost-text"],
        at: [".eslintrc.js", 1, 35],
    },
    "Shift JIS": broken(
        ".eslintrc.json",
        Buffer.from('{ "a": "\x95\\\x8e\xa6" }', "latin1"),
        /not UTF-8/u,
        [1, 9],
    ),
    "a repeated YAML key": broken(".eslintrc.yml", "rules: {}\nrules: {}\n", /twice/u, [2, 1]),
    "an unquoted @ in YAML": broken(".eslintrc.yml", "é: 1\nparser: @a/b\n", /quotes/u, [2, 9]),
    "a YAML alias inside itself": broken(
        ".eslintrc.yml",
        "settings: &a\n  b: *a\n",
        /inside/u,
        [2, 6],
    ),
    "two YAML documents": broken(".eslintrc.yml", "root: true\n---\nrules: {}\n", /second/u),

    "a misspelt key": invalid(
        { extend: "a" },
        { suggestions: ["extends"], at: [".eslintrc.json", 2, 3] },
    ),
    "a rule outside rules": invalid({ semi: "error" }, { says: /move it into "rules"/u }),
    "a key of the wrong type": invalid(
        { plugins: "react" },
        { says: /must be an array, not a string/u },
    ),
    "root in an override": invalid(
        { overrides: [{ files: "*", root: true }] },
        { says: /top level/u },
    ),
    "an override without files": invalid({ overrides: [{ rules: {} }] }, { says: /"files"/u }),
    "a pattern that leaves the directory": invalid(
        { overrides: [{ files: "../*.js" }] },
        { says: /"\.\."/u },
    ),
    "a bad severity": invalid(
        { rules: { semi: "warning", quotes: 1 } },
        { suggestions: ["warn"], rules: { quotes: ["warn"] } },
    ),
    "a bad global": invalid({ globals: { a: "yes" } }, { says: /readonly/u }),
    "a plugin by path": invalid({ plugins: ["./p.js"] }),
    "a plugin without a config": invalid({ extends: "plugin:p" }),
    "a built-in config that does not exist": invalid(
        { extends: "eslint:recomended" },
        { suggestions: ["eslint:recommended"] },
    ),
    "a key in JavaScript has its place too": {
        files: { ".eslintrc.js": "const a = 1;\nmodule.exports = {\n  env: {},\n  rulez: {},\n};" },
        errors: ["invalid-config"],
        at: [".eslintrc.js", 4, 3],
    },
    "all errors come in one run": {
        files: {
            ...plugin("p"),
            ".eslintrc.json": {
                extends: ["nope", "./gone.json", "plugin:p/none"],
                env: { nod: true },
                processor: "p/x",
                rulez: {},
                rules: { "p/rr": 2 },
            },
        },
        errors: [
            "file-not-found",
            "invalid-config",
            "package-not-found",
            "unknown-environment",
            "unknown-plugin-config",
            "unknown-processor",
            "unknown-rule",
        ],
    },

    "not found says what, from where, for whom and how to install": extending(
        "a",
        config("a", { extends: "@s/b" }),
        {
            errors: ["package-not-found"],
            says: /@s\/eslint-config-b\n.*\.eslintrc\.json > a\.\n.*from node_modules\/eslint-config-a\/.*\nnpm install --save-dev @s\/eslint-config-b/u,
        },
    ),
    "the install command is the project's own": extending(
        "a",
        { "pnpm-lock.yaml": "" },
        { errors: ["package-not-found"], says: /pnpm add/u },
    ),
    "a name that is unsafe in a shell gets no command": {
        files: { ".eslintrc.json": { extends: "a;rm" } },
        errors: ["package-not-found"],
        says: /^(?![^]*npm install)/u,
    },
    "a misspelt package": extending("airbmb", config("airbnb", {}), {
        errors: ["package-not-found"],
        suggestions: ["airbnb"],
    }),
    "a subpath that the package lacks": extending("a/react", config("a", {}), {
        errors: ["package-not-found"],
        says: /has no "react"/u,
    }),
    "a missing parser": {
        files: { ".eslintrc.json": { parser: "nope" } },
        errors: ["package-not-found"],
    },
    "a subpath that is not exported": extending(
        "a/x",
        {
            ...config("a", {}),
            "node_modules/eslint-config-a/package.json": { exports: "./index.js" },
        },
        { errors: ["invalid-exports"] },
    ),
    "a bad exports target": extending(
        "a",
        {
            ...config("a", {}),
            "node_modules/eslint-config-a/package.json": { exports: "index.js" },
        },
        { errors: ["invalid-exports"] },
    ),
    "a package.json that does not parse": extending(
        "a",
        { ...config("a", {}), "node_modules/eslint-config-a/package.json": "{,}" },
        { errors: ["syntax-error"] },
    ),
    NODE_PATH: extending(
        "a",
        { "lib/eslint-config-a.json": SEMI },
        {
            variables: (directory) => ({ NODE_PATH: `${directory}/lib` }),
            rules: { semi: ["error", "never"] },
        },
    ),
    "links are followed, as under pnpm": extending(
        "a",
        {
            "store/a/node_modules/eslint-config-a/index.js": js({
                plugins: ["p"],
                rules: { "p/r": 2 },
            }),
            "store/p/node_modules/eslint-plugin-p/index.js": js({ rules: { r: {} } }),
            "store/a/node_modules/eslint-plugin-p": link("../../p/node_modules/eslint-plugin-p"),
            "node_modules/eslint-config-a": link("../store/a/node_modules/eslint-config-a"),
        },
        {
            plugins: {
                p: {
                    package: "eslint-plugin-p",
                    version: null,
                    path: "store/p/node_modules/eslint-plugin-p",
                },
            },
        },
    ),
    "a cycle shows its whole chain": extending(
        "a",
        {
            ...config("a", { extends: "./b.json" }),
            "node_modules/eslint-config-a/b.json": { extends: "a" },
        },
        {
            errors: ["extends-cycle"],
            says: /\.eslintrc\.json > a > \.\/b\.json > a/u,
        },
    ),
    "a config that is reached twice applies twice": extending(
        ["a", "b"],
        {
            ...config("base", { rules: { semi: 2 } }),
            ...config("a", { extends: "base", rules: { semi: 0 } }),
            ...config("b", { extends: "base" }),
        },
        { rules: { semi: ["error"] } },
    ),
    "a severity alone keeps the options": {
        files: {
            ...config("a", SEMI),
            ".eslintrc.json": { extends: "a", rules: { semi: "WARN" } },
        },
        rules: { semi: ["warn", "never"] },
    },
    "without ESLint, its configs come from the built-in list": extending(
        "eslint:recommended",
        {},
        {
            args: ["--filter", "no-undef"],
            notes: ["built-in-rules"],
            rules: { "no-undef": ["error"] },
        },
    ),
    "a plugin's flat config suggests its legacy twin": extending(
        "plugin:p/all",
        plugin("p", { configs: { all: [{}], "all-legacy": {} } }),
        { errors: ["flat-config"], suggestions: ["plugin:p/all-legacy"] },
    ),
    "a flat config as a package": extending("a", pkg("eslint-config-a", { plugins: { p: {} } }), {
        errors: ["flat-config"],
    }),
    "no config at all": { files: {}, errors: ["file-not-found"] },
    "a CONFIG that does not exist": { files: {}, args: ["x.json"], errors: ["file-not-found"] },
});
