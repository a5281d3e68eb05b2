// Configs and plugins that are programs, and what they get up to.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { cases } = require("../support/cases.js");
const {
    config,
    installs,
    js,
    link,
    pkg,
    plugin,
    project,
    resolve,
} = require("../support/project.js");

const SEMI = js({ rules: { semi: 2 } });
const works = (code) => ({
    files: { ".eslintrc.js": `${code}\n${SEMI}` },
    rules: { semi: ["error"] },
});
const fails = (code, says, more) => ({
    files: { ".eslintrc.js": code },
    errors: ["evaluation-failed"],
    says,
    ...more,
});
const usingPlugin = (code, body, more) => ({
    files: { ...pkg("eslint-plugin-p", code), ".eslintrc.json": { plugins: ["p"], ...body } },
    ...more,
});
const requiresModules = process.features.require_module;
const noNode = () => ({ PATH: "/nowhere" });

cases({
    "printing does not reach the answer": works(
        'console.log("{"); process.stdout.write("x".repeat(1e6)); require("fs").writeSync(1, "}"); console.error("y".repeat(1e6));',
    ),
    "timers and rejections are left behind": works(
        'setInterval(() => {}, 1); Promise.reject(new Error("late"));',
    ),
    "the globals are those of a module under ESLint": works(
        'if (typeof fs !== "undefined" || globalThis.require || !module.parent) throw new Error("globals");',
    ),
    "the environment and the working directory are the caller's": {
        files: {
            ".eslintrc.js":
                "module.exports = { settings: { a: process.env.A, same: process.cwd() === __dirname, certs: process.env.NODE_EXTRA_CA_CERTS } };",
        },
        variables: () => ({ A: "b", NODE_EXTRA_CA_CERTS: "/c" }),
        settings: { a: "b", same: true, certs: "/c" },
    },
    "the arguments and the main module are ESLint's": {
        files: {
            ...pkg("eslint", ""),
            ...pkg("own", js("found"), { under: "eslint" }),
            ".eslintrc.js": `const at = (file) => require("path").relative(__dirname, file).replaceAll("\\\\", "/");
                const { main } = require;
                module.exports = { settings: { argv: process.argv.slice(1).map(at), main: at(main.filename), own: main.require("own"), flags: process.execArgv } };`,
        },
        settings: {
            argv: ["node_modules/eslint/bin/eslint.js"],
            main: "node_modules/eslint/bin/eslint.js",
            own: "found",
            flags: [],
        },
    },
    "nothing shows of how Node was started": works(
        'if ([...require("module").builtinModules, ...Object.keys(process.env)].some((n) => /^internal|^ESLR/u.test(n))) throw new Error("seen");',
    ),
    "the environment can be cloned": works(
        'structuredClone(process.env); structuredClone([{ env: process.env }]); structuredClone(process.argv); require("v8").serialize(process.env);',
    ),
    "module.paths is honoured, after another module has found the package elsewhere": {
        files: {
            ...pkg("dep", js("warn")),
            ...config("a", 'require("dep"); exports.rules = { semi: require("./lib/x") };'),
            "node_modules/eslint-config-a/lib/x.js":
                'module.paths.unshift(__dirname + "/../vendor"); module.exports = require("dep");',
            "node_modules/eslint-config-a/vendor/dep.js": js("error"),
            ".eslintrc.json": { extends: "a" },
        },
        rules: { semi: ["error"] },
    },
    "a file that a package makes is found before one that was there": {
        files: {
            ...config(
                "a",
                `require("./y"); require("fs").writeFileSync(__dirname + "/x.js", "module.exports = 2;");
                exports.rules = { semi: require("./x") };`,
            ),
            "node_modules/eslint-config-a/x.json": "1",
            "node_modules/eslint-config-a/y.js": "",
            ".eslintrc.json": { extends: "a" },
        },
        rules: { semi: ["error"] },
    },
    "the folders that pnpm's command for ESLint adds to NODE_PATH are searched": {
        files: {
            ...pkg("eslint", ""),
            "node_modules/.bin/eslint":
                '#!/bin/sh\n  export NODE_PATH="$basedir/../.pnpm/node_modules"\n',
            "node_modules/.bin/eslint.CMD": '@SET "NODE_PATH=%~dp0\\..\\.pnpm\\node_modules"\r\n',
            "node_modules/.pnpm/node_modules/eslint-config-a.js": js({ rules: { semi: 2 } }),
            "node_modules/.pnpm/node_modules/hoisted.js": js("a"),
            ".eslintrc.js": 'exports.extends = require("hoisted");',
        },
        notes: ["built-in-rules"],
        rules: { semi: ["error"] },
    },
    "module-sync applies only where Node can require an ES module": {
        files: {
            "node_modules/eslint-config-a/package.json": {
                exports: { "module-sync": "./new.json", default: "./old.json" },
            },
            "node_modules/eslint-config-a/new.json": { settings: { sync: true } },
            "node_modules/eslint-config-a/old.json": { settings: { sync: false } },
            ".eslintrc.json": { extends: "a" },
        },
        settings: { sync: Boolean(requiresModules) },
    },
    "a condition in NODE_OPTIONS applies": {
        files: {
            "node_modules/eslint-config-a/package.json": { exports: { mine: "./a.json" } },
            "node_modules/eslint-config-a/a.json": { rules: { semi: 2 } },
            ".eslintrc.json": { extends: "a" },
        },
        variables: () => ({ NODE_OPTIONS: "-C mine" }),
        rules: { semi: ["error"] },
    },
    "an ES module's named exports are a config, where Node can require it": {
        files: { ".eslintrc.js": "export const rules = { semi: 2 };" },
        ...(requiresModules ? { rules: { semi: ["error"] } } : { errors: ["evaluation-failed"] }),
    },
    "values that JSON lacks are written as JSON.stringify would": {
        files: {
            ".eslintrc.js":
                'const o = { f() {}, u: undefined, r: /a/u, n: "\\0\\ud800" }; o.self = o; module.exports = { rules: { "max-len": [2, Infinity, o] } };',
        },
        rules: { "max-len": ["error", null, { r: {}, n: "\0\ud800", self: {} }] },
    },
    "a plugin may hold getters, cycles and a config that throws": usingPlugin(
        'const p = { get rules() { return { r: () => ({}) }; }, configs: { get bad() { throw new Error("no"); }, get ok() { return { rules: { "p/r": 1 } }; } } };\n' +
            "p.configs.flat = { plugins: { p } }; p.self = p; module.exports = p;",
        { extends: "plugin:p/ok" },
        { rules: { "p/r": ["warn"] } },
    ),
    "that config fails when it is used": usingPlugin(
        'module.exports = { configs: { get bad() { throw new Error("gone"); } } };',
        { extends: "plugin:p/bad" },
        { errors: ["evaluation-failed"], says: /gone/u },
    ),
    "a config can set a plugin up before it is read": {
        files: {
            ...pkg(
                "eslint-plugin-p",
                "exports.name = 'none'; Object.defineProperty(exports, 'rules', { get: () => ({ [exports.name]: {} }) });",
            ),
            ...config("a", 'require("eslint-plugin-p").name = "mine"; module.exports = {};'),
            ".eslintrc.json": { extends: "a", plugins: ["p"], rules: { "p/mine": 2 } },
        },
        rules: { "p/mine": ["error"] },
    },
    "also through the environment": {
        files: {
            ...pkg("eslint-plugin-p", "exports.rules = { [process.env.RULE]: {} };"),
            ...config("a", 'process.env.RULE = "mine"; module.exports = {};'),
            ".eslintrc.json": { extends: "a", plugins: ["p"], rules: { "p/mine": 2 } },
        },
        rules: { "p/mine": ["error"] },
    },
    "a plugin that throws until ESLint is loaded gets it": {
        files: {
            "node_modules/eslint": link(path.join(installs, "eslint8/node_modules/eslint")),
            ...pkg(
                "eslint-plugin-p",
                'if (!Object.keys(require.cache).some((f) => f.endsWith(require("path").normalize("/linter/linter.js")))) throw new Error("no linter"); exports.rules = { r: {} };',
            ),
            ".eslintrc.json": { plugins: ["p"], rules: { "p/r": 2 } },
        },
        rules: { "p/r": ["error"] },
    },
    "ESLint's classes work, although they load only when used": {
        files: {
            "node_modules/eslint": link(path.join(installs, "eslint8/node_modules/eslint")),
            ".eslintrc.js": `const { Linter, ESLint } = require("eslint");
                class Mine extends Linter { lint(text) { return super.verify(text, { rules: { semi: 2 } }); } }
                const early = Object.keys(require.cache).some((f) => f.endsWith(require("path").normalize("/linter/linter.js")));
                module.exports = { settings: { early, found: new Mine().lint("a").length, is: new Linter() instanceof Linter && new Mine() instanceof Linter && !(new Linter() instanceof Mine), version: ESLint.version } };`,
        },
        settings: { early: false, found: 1, is: true, version: "8.57.1" },
    },
    "a hook in Node's resolver reaches eslint mode": {
        files: {
            "mine.js": js({ rules: { r: {} } }),
            ".eslintrc.js":
                'const M = require("module"), find = M._resolveFilename; M._resolveFilename = (r, ...a) => find(r === "eslint-plugin-p" ? __dirname + "/mine.js" : r, ...a);\n' +
                js({ plugins: ["p"], rules: { "p/r": 2 } }),
        },
        args: ["--mode", "eslint"],
        rules: { "p/r": ["error"] },
    },

    "a throw": fails(
        'const a = 1;\n  throw new TypeError("boom");',
        /\.eslintrc\.js threw[^]*TypeError: boom/u,
        { at: [".eslintrc.js", 2, 9] },
    ),
    "a throw of something else": fails("throw null;", /null/u),
    "a syntax error": fails("module.exports = {\n  a: ,\n};", /SyntaxError/u, {
        at: [".eslintrc.js", 2, 6],
    }),
    "a missing dependency": fails('require("left-out");', /not installed[^]*left-out/u),
    "a package that throws is shown at the line that extends it": {
        files: {
            ...config("x", 'throw new Error("x is retired");'),
            ".eslintrc.json": '{\n  "extends": ["x"]\n}',
        },
        errors: ["evaluation-failed"],
        at: [".eslintrc.json", 2, 15],
        says: /x is retired[^]*eslint-config-x\/index\.js:1[^]*eslint-config-x 1\.0\.0 is not yours to edit/u,
    },
    "and at the line that requires it": fails("", /old 1\.0\.0 is not yours/u, {
        files: { ...pkg("old", 'throw new Error("no");'), ".eslintrc.js": '\n  require("old");' },
        at: [".eslintrc.js", 2, 3],
    }),
    "a package that lacks a peer": usingPlugin(
        'require("@s/peer/x");',
        {},
        { errors: ["evaluation-failed"], says: /npm install .*@s\/peer$/u },
    ),
    "a crash that an unmet peer range explains": {
        files: {
            ...pkg("peer", ""),
            ...pkg("eslint-plugin-p", 'require("peer").newer();'),
            "node_modules/eslint-plugin-p/package.json": {
                version: "1.0.0",
                peerDependencies: { peer: "^2.0.0" },
            },
            ".eslintrc.json": { plugins: ["p"] },
        },
        errors: ["evaluation-failed"],
        says: /not a function[^]*\^2\.0\.0[^]*npm install.*peer@/u,
    },
    "a file missing from a package that is installed": fails("", /correct the name/u, {
        files: { ...pkg("there", ""), ".eslintrc.js": 'require("there/not");' },
    }),
    "an exit": fails("try { process.exit(3); } catch {}", /process\.exit[^]*3/u),
    "a crash": fails('process.kill(process.pid, "SIGKILL");', /killed by signal 9/u),
    "an ES module": fails("export default {};", /ES module[^]*\.cjs/u),
    "CommonJS in a package of ES modules": fails("", /ES module/u, {
        files: { ".eslintrc.js": SEMI, "package.json": { type: "module" } },
    }),
    "a plugin that is an ES module": usingPlugin(
        "export default { rules: {} };",
        {},
        { errors: ["evaluation-failed"], says: /ES module/u },
    ),
    "a promise": fails("module.exports = Promise.resolve({});", /promise/u),
    "a hang": {
        files: { ".eslintrc.js": "for (;;);" },
        args: ["--timeout", "0.5"],
        errors: ["limit-exceeded"],
        says: /\.eslintrc\.js did not finish[^]*--timeout/u,
    },
    "a plugin that hangs beside others": {
        files: {
            ...pkg("eslint-plugin-a", "for (;;);"),
            ...pkg("eslint-plugin-b", "for (;;);"),
            ...plugin("c"),
            ".eslintrc.json": { plugins: ["a", "b", "c"] },
        },
        args: ["--timeout", "0.5"],
        errors: ["limit-exceeded"],
        says: /eslint-plugin-a/u,
    },
    "after one config ends Node, the next still loads": {
        files: {
            ...config("a", "process.exit(1);"),
            ...config("b", SEMI),
            ".eslintrc.json": { extends: ["a", "b"] },
        },
        errors: ["evaluation-failed"],
        rules: { semi: ["error"] },
    },
    "no Node": fails(SEMI, /no node on PATH/u, { variables: noNode }),
    "JSON and YAML need no Node, even beside an installed ESLint": {
        files: {
            "node_modules/eslint": link(path.join(installs, "eslint8/node_modules/eslint")),
            "a.yml": "extends: eslint:recommended",
            ".eslintrc.json": { extends: "./a.yml" },
        },
        args: ["--filter", "no-undef"],
        variables: noNode,
        notes: ["built-in-rules"],
        rules: { "no-undef": ["error"] },
    },
});

test("what is typed to the command does not reach a config", () => {
    const cwd = project({
        ".eslintrc.js": 'exports.settings = { input: require("fs").readFileSync(0, "utf8") };',
    });
    assert.deepEqual(resolve(cwd, [], { input: "typed" }).settings, { input: "" });
});

test(
    "Node 18 evaluates published packages",
    { skip: process.arch !== "x64" || process.platform !== "linux" },
    () => {
        const cwd = project({
            node_modules: link(path.join(installs, "eslint8/node_modules")),
            ".eslintrc.js":
                'module.exports = { extends: "airbnb-base", settings: { node: process.version } };',
        });
        const env = { PATH: path.join(installs, "tools/node_modules/node18-x64/bin") };
        const result = resolve(cwd, [], { env });
        assert.match(result.settings.node, /^v18\./u);
        assert.deepEqual(result.rules["import/first"], ["error"]);
        assert.match(resolve(cwd, ["--verbose"], { env }).stderr, /^(?:cached .*\n)+$/u);
    },
);
