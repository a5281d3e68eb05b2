// Who is blamed when a flat config does not load, and whether the remedy works.
"use strict";

const path = require("node:path");
const { eslintOf, flatProject } = require("../support/flat.js");
const { link, pkg } = require("../support/project.js");
const { slips } = require("../support/slips.js");

const PLUGIN = `const base = { rules: { r: { create: () => ({}) } } };
    const p = (module.exports = { ...base, configs: {} });
    const rules = { "p/r": 2 };
    p.configs.old = { plugins: ["p"], rules };
    p.configs.older = { plugins: p.configs.old.plugins, rules: {} };
    p.configs["flat/older"] = { plugins: { p } };
    p.configs.flat = { old: { plugins: { p }, rules } };
    p.configs.one = { plugins: { p: base }, rules };
    p.configs.many = [{ rules: { semi: 2 } }, { rules: { curly: 2 } }];`;

const IMPORTS = 'import p from "eslint-plugin-p"; import { defineConfig } from "eslint/config";';
const exporting = (code) => `${IMPORTS}\nexport default ${code};`;
const compat = (call) =>
    `import { FlatCompat } from "@eslint/eslintrc";\nconst compat = new FlatCompat();\nexport default [...compat.${call}];`.replace(
        "FlatCompat()",
        'FlatCompat({ baseDirectory: new URL(".", import.meta.url).pathname })',
    );

const manifest = (name, fields) => ({
    [`node_modules/${name}/package.json`]: { name, version: "1.0.0", ...fields },
});
const CALLS_REMOVED = 'new (require("eslint").Linter)().getRules(); module.exports = {};';
const USES_OLD = 'import old from "eslint-plugin-old";\nexport default [{ plugins: { old } }];';
const UPGRADED = pkg("eslint-plugin-old", {});

const table = {
    "a plugin that calls a removed function is blamed, and not ESLint": {
        files: pkg("eslint-plugin-old", CALLS_REMOVED),
        config: USES_OLD,
        line: 1,
        says: /from eslint 9[\d.]+, which eslint-plugin-old 1\.0\.0 calls[^]*newer version of eslint-plugin-old/u,
        fix: UPGRADED,
    },
    "the package to upgrade is the one that the project lists": {
        files: {
            "package.json": { devDependencies: { "eslint-config-a": "1" } },
            ...pkg("eslint-config-a", 'require("eslint-plugin-old"); module.exports = [{}];'),
            ...manifest("eslint-config-a", { dependencies: { "eslint-plugin-old": "1" } }),
            ...pkg("eslint-plugin-old", CALLS_REMOVED),
            ...manifest("eslint-plugin-old", { peerDependencies: { eslint: "^8" } }),
        },
        config: 'import "eslint/config";\nimport a from "eslint-config-a";\nexport default a;',
        line: 2,
        says: /needs eslint \^8[^]*comes with eslint-config-a 1\.0\.0\.\nupgrade eslint-config-a to a version for ESLint 9/u,
        fix: UPGRADED,
    },
    "a plugin is blamed for what it gives a library": {
        files: {
            ...pkg("library", 'module.exports = () => { throw new Error("no"); };'),
            ...pkg("eslint-plugin-old", 'require("library")();'),
        },
        config: USES_OLD,
        line: 1,
        says: /\neslint-plugin-old 1\.0\.0 is not yours/u,
        fix: UPGRADED,
    },
    "FlatCompat is given a flat config": {
        files: pkg("eslint-config-new", "module.exports = [{ rules: {} }];"),
        config: compat('extends("new")'),
        says: /"new" of eslint-config-new 1\.0\.0 is a flat config[^]*import newConfig from "eslint-config-new", and put \.\.\.newConfig in/u,
        fix: [/\.\.\.compat.*/u, '...newConfig]; import newConfig from "eslint-config-new";'],
    },
    "FlatCompat is given a plugin's flat config": {
        config: compat('config({ extends: ["plugin:p/old", "plugin:p/one"] })'),
        says: /"plugin:p\/one" of eslint-plugin-p 1\.0\.0 is a flat[^]*put pPlugin\.configs\.one in/u,
        fix: [/\.\.\.compat.*/u, 'pPlugin.configs.one]; import pPlugin from "eslint-plugin-p";'],
    },
    "FlatCompat is given a name with flat in it": {
        config: compat('extends("plugin:p/flat/older")'),
        says: /put pPlugin\.configs\["flat\/older"\] in/u,
        fix: [
            /\.\.\.compat.*/u,
            'pPlugin.configs["flat/older"]]; import pPlugin from "eslint-plugin-p";',
        ],
    },
    "FlatCompat is given a name that the plugin lacks": {
        config: compat('extends("plugin:p/odl")'),
        says: /eslint-plugin-p 1\.0\.0 has no "odl"\.\nIt has "old" and "older"\./u,
        fix: ["odl", "old"],
    },
    "FlatCompat is given a package that extends a flat config": {
        files: {
            ...pkg("eslint-config-new", "module.exports = [{ rules: {} }];"),
            ...pkg("eslint-config-team", { extends: ["new"] }),
        },
        config: compat('extends("team")'),
        says: /eslint-config-team 1\.0\.0 is an eslintrc that extends "new"[^]*an older eslint-config-new/u,
        fix: pkg("eslint-config-new", { rules: {} }),
    },
    "FlatCompat is given a config that is not installed": {
        config: compat('extends("absent")'),
        says: /\ninstall eslint-config-absent: npm/u,
        fix: pkg("eslint-config-absent", {}),
    },
    "FlatCompat lacks ESLint's own preset": {
        config: compat('extends("eslint:recommended")'),
        says: /add recommendedConfig: js\.configs\.recommended/u,
        fix: [
            "new FlatCompat({",
            'new FlatCompat({ recommendedConfig: (await import("@eslint/js")).default.configs.recommended,',
        ],
    },
    "a string in extends without its plugin": {
        config: exporting('defineConfig({ extends: ["p/many"] })'),
        says: /add plugins: \{ "p": plugin \}/u,
        fix: ["{ extends", "{ plugins: { p }, extends"],
    },
    "a string in extends that the plugin lacks": {
        config: exporting('defineConfig({ plugins: { p }, extends: ["p/mny"] })'),
        says: /no flat config "mny"[^]*"p\/many"/u,
        fix: ["mny", "many"],
    },
    "a string in extends that names an eslintrc": {
        config: exporting('defineConfig({ plugins: { p }, extends: ["p/old"] })'),
        says: /in place of the string: p\.configs\.flat\.old$/u,
        fix: ['"p/old"', "p.configs.flat.old"],
    },
    "eslint:recommended in extends": {
        config: exporting('defineConfig({ extends: ["eslint:recommended"] })'),
        says: /list js\.configs\.recommended in its place/u,
        fix: [/"eslint:rec.*/u, 'js.configs.recommended] }); import js from "@eslint/js";'],
    },
    "an undefined config in extends": {
        config: exporting("defineConfig({ extends: [p.configs.mny] })"),
        says: /p\.configs has no "mny"\.\nIt has .*"many"/u,
        fix: ["mny", "many"],
    },
    "an object is spread into the array": {
        config: exporting("[...p.configs.one]"),
        says: /p\.configs\.one is one config object[^]*remove the "\.\.\."/u,
        fix: ["...", ""],
    },
    "an object is spread into a call": {
        config: exporting("defineConfig(...p.configs.many, ...p.configs.one)"),
        says: /p\.configs\.one is one config object/u,
        fix: ["...p.configs.one", "p.configs.one"],
    },
    "an array is spread into a block": {
        config: exporting('defineConfig({ files: ["*.js"], ...p.configs.many })'),
        code: "invalid-config",
        says: /an array of configs is spread into this block[^]*extends: \[ARRAY\]/u,
        fix: ["...p.configs.many", "extends: [p.configs.many]"],
    },
    "a whole config is spread into rules": {
        config: exporting("[{ plugins: { p }, rules: { ...p.configs.old } }]"),
        code: "invalid-config",
        says: /add \.rules after/u,
        fix: [".old", ".old.rules"],
    },
    "an eslintrc preset has a flat twin": {
        config: exporting("[p.configs.old]"),
        code: "invalid-config",
        line: 1,
        says: /write \.configs\.flat\.old in place of \.configs\.old$/u,
        fix: [".old", ".flat.old"],
    },
    "an extended preset is told from one that shares its plugins": {
        config: exporting("defineConfig({ extends: [p.configs.older] })"),
        code: "invalid-config",
        line: 1,
        says: /write \.configs\["flat\/older"\] in place of \.configs\.older$/u,
        fix: [".older", '["flat/older"]'],
    },
    "a whole module is registered as the plugin": {
        files: { "m.mjs": "export default { configs: { all: {} } };" },
        config: `import * as m from "./m.mjs"; ${exporting('defineConfig({ plugins: { m }, extends: ["m/all"] })')}`,
        says: /write m\.default in its place/u,
        fix: ["{ m }", "{ m: m.default }"],
    },
    "a registration that a string in extends needs": {
        config: exporting('defineConfig({ plugins: { p }, extends: ["p/one"] })'),
        code: "plugin-conflict",
        says: /first put the plugin's configs\.one in its place, and then remove this/u,
        fix: ['plugins: { p }, extends: ["p/one"]', "extends: [p.configs.one]"],
    },
    "a registration that is for more files than the other": {
        config: exporting(
            '[{ files: ["a.js"], ...p.configs.flat.old }, { plugins: { p: { ...p } } }]',
        ),
        code: "plugin-conflict",
        says: /register the other object here/u,
        fix: ["{ ...p }", 'p.configs.flat.old.plugins["p"]'],
    },
    "a plugin that asks which module required it": {
        files: pkg("eslint-plugin-old", "module.exports = { from: module.parent.filename };"),
        config: USES_OLD,
        line: 1,
        says: /createRequire\(import\.meta\.url\)\("eslint-plugin-old"\)/u,
        fix: [
            /.*/u,
            'import { createRequire } from "node:module"; const old = createRequire(import.meta.url)("eslint-plugin-old");',
        ],
    },
    "a plugin that exports itself only to require": {
        files: {
            ...UPGRADED,
            ...manifest("eslint-plugin-old", { exports: { require: "./index.js" } }),
        },
        config: USES_OLD,
        line: 1,
        says: /require\(\) can load "eslint-plugin-old", but import cannot/u,
        fix: [
            /.*/u,
            'import { createRequire } from "node:module"; const old = createRequire(import.meta.url)("eslint-plugin-old");',
        ],
    },
    "an import without its extension": {
        config: 'import p from "eslint-plugin-p/index"; export default [{ plugins: { p } }];',
        says: /\nimport "eslint-plugin-p\/index\.js"$/u,
        fix: ["/index", "/index.js"],
    },
    "a named import from CommonJS": {
        config: 'import { rules } from "eslint-plugin-p"; export default [{ plugins: { p: { rules } } }];',
        says: /import all from "eslint-plugin-p", and use all\.rules/u,
        fix: [/import \{ rules \} (.*?;)/u, "import all $1 const { rules } = all;"],
    },
};

const eslint = eslintOf(9);
const beside = (name) => ({ [`node_modules/${name}`]: link(path.join(eslint, "..", name)) });

slips({
    table,
    eslint,
    makeProject: (files) =>
        flatProject(9, {
            ...beside("@eslint/eslintrc"),
            ...beside("@eslint/js"),
            ...pkg("eslint-plugin-p", PLUGIN),
            ...files,
        }),
});
