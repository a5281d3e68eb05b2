// Where settings were written. Each place is "PACKAGE/FILE:LINE", followed by "?" if it is a guess
// and by "*" if the setting is computed.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { flatProject, stackProject } = require("../support/flat.js");
const { installed } = require("../support/installs.js");
const { link, project, resolve } = require("../support/project.js");

const lines = (...texts) => texts.join("\n");
const RULES = "{ a: { create() {} }, b: { create() {} }, c: { create() {} } }";

function library(name, files, manifest = {}) {
    const all = { "package.json": { name, version: "1.0.0", ...manifest }, ...files };
    return Object.fromEntries(
        Object.entries(all).map(([file, text]) => [`node_modules/${name}/${file}`, text]),
    );
}

function placeOf({ package: name, file, line, inferred, computed }) {
    const place = `${name ? `${name}/` : ""}${path.basename(file)}:${line}`;
    return `${place}${inferred ? "?" : ""}${computed ? "*" : ""}`;
}

function placesIn(cwd, file = "a.js", env = {}) {
    const { origins, errors, diagnostics } = resolve(cwd, ["--file", file], { env });
    assert.deepEqual(errors, [], JSON.stringify(diagnostics));
    return Object.fromEntries(Object.entries(origins).map(([id, o]) => [id, placeOf(o)]));
}

const own = (...texts) => ({ "eslint.config.mjs": lines(...texts) });

const cases = {
    "of equal literals, the one that was used": [
        own(
            "const ci = { rules: { semi: 2 } };",
            "const local = { rules: { semi: 2 } };",
            "const unused = { rules: { curly: 2 } };",
            "const used = { rules: { curly: 2 } };",
            "function pick(strict) {",
            "  if (strict) return { rules: { eqeqeq: 2 } };",
            "  return { rules: { eqeqeq: 2 } };",
            "}",
            "export default [process.env.NOT_SET ? ci : local, used, pick(false),",
            "  { rules: { yoda: 2 } }, {},",
            "  { rules: { yoda: 2 } }];",
        ),
        {
            semi: "eslint.config.mjs:2",
            curly: "eslint.config.mjs:4",
            eqeqeq: "eslint.config.mjs:7",
            yoda: "eslint.config.mjs:11",
        },
    ],
    "a condition that cannot be worked out leaves a guess, unless the values tell": [
        own(
            "const isLong = import.meta.url.length > 1e6;",
            "export default [",
            "  isLong ? { rules: { semi: 2 } }",
            "    : { rules: { semi: 2 } },",
            "  isLong ? { rules: { curly: 2 } }",
            "    : { rules: { curly: 1 } },",
            "];",
        ),
        { semi: "eslint.config.mjs:3?", curly: "eslint.config.mjs:6" },
    ],
    "blocks and settings that are added later": [
        {
            "eslint.config.js": lines(
                "const rules = { semi: 2, curly: 2 };",
                'rules["semi"] = 1;',
                "Object.assign(rules, { yoda: 2 });",
                "const config = [{ rules }];",
                'for (const files of [["*.js"], ["*.ts"]])',
                "  config.push({ files, rules: { eqeqeq: 2 } });",
                "module.exports = config;",
            ),
        },
        {
            semi: "eslint.config.js:2",
            curly: "eslint.config.js:1",
            yoda: "eslint.config.js:3",
            eqeqeq: "eslint.config.js:6",
        },
    ],
    "presets that are extended, spread, or given settings": [
        {
            ...library("eslint-config-base", {
                "index.js": 'exports.recommended = {\n rules: {\n  curly: "error",\n },\n};',
            }),
            ...library("eslint-config-a", {
                "index.js": lines(
                    'const { recommended } = require("eslint-config-base");',
                    "module.exports = (overrides) => [",
                    "  recommended,",
                    '  { name: "a/own", rules: {',
                    '    yoda: "error", radix: "error",',
                    "    ...overrides,",
                    "  } },",
                    '  { rules: { "no-with": "error" } },',
                    "];",
                ),
            }),
            ...library("eslint-config-b", {
                "index.js": "exports.rules = { semi: 2, eqeqeq: 1 };",
            }),
            "local.mjs": "// rules: { strict: 1 }\nexport default { rules: { strict: 1 } };",
            ...own(
                'import a from "eslint-config-a";',
                'import b from "eslint-config-b";',
                'import { defineConfig } from "eslint/config";',
                'import local from "./local.mjs";',
                "export default defineConfig({",
                '  extends: [a({ radix: "error" }), local],',
                "  rules: { ...b.rules, eqeqeq: 0 },",
                "});",
            ),
        },
        {
            curly: "eslint-config-base/index.js:3",
            yoda: "eslint-config-a/index.js:5",
            radix: "eslint.config.mjs:6",
            "no-with": "eslint-config-a/index.js:8",
            strict: "local.mjs:2",
            semi: "eslint-config-b/index.js:1",
            eqeqeq: "eslint.config.mjs:7",
        },
    ],
    "a preset that a function gathers from several modules, beside an equal one": [
        {
            ...library("eslint-config-a", {
                "style.js": "exports.old = { semi: 2 };\nexports.style = { semi: 2 };",
                "raw.js":
                    "module.exports = () => ({\n  rules: { curly: 2, ...require('./style').style },\n});",
                "index.js": 'exports.flat = { ...require("./raw")(), name: "a" };',
            }),
            ...own('import a from "eslint-config-a";', "export default [a.flat];"),
        },
        { curly: "eslint-config-a/raw.js:2", semi: "eslint-config-a/style.js:2" },
    ],
    "a preset behind a getter, in a large bundle, that a string names under another key": [
        {
            ...library("eslint-plugin-p", {
                "index.js": lines(
                    `// ${"x".repeat(300000)}`,
                    'const all = { rules: { "p/a": "error" } };',
                    "function make(prefix) {",
                    '  return { rules: { "p/a": "error",',
                    '    [`${prefix}/b`]: "warn" } };',
                    "}",
                    `module.exports = { meta: { namespace: "p" }, rules: ${RULES},`,
                    '  configs: { all, get some() { return make("p"); } } };',
                ),
            }),
            ...own(
                'import p from "eslint-plugin-p";',
                'import { defineConfig } from "eslint/config";',
                'export default defineConfig({ plugins: { q: p }, extends: ["q/some"] });',
            ),
        },
        { "q/a": "eslint-plugin-p/index.js:4", "q/b": "eslint-plugin-p/index.js:5" },
    ],
    "callbacks, and objects that are spread over and over": [
        own(
            "const a0 = { semi: 2 };",
            Array.from({ length: 40 }, (_, i) => `const a${i + 1} = { ...a${i}, ...a${i} };`).join(
                "",
            ),
            "const many = (n) => (n < 1 ? [{ rules: a40 }] : [...many(n - 1), ...many(n - 2)]);",
            "export default [...many(6), ...Array.from({ length: 2 }, () => ({ rules: { curly: 2 } }))];",
        ),
        { semi: "eslint.config.mjs:1", curly: "eslint.config.mjs:4" },
    ],
    "a preset that is defined as a property": [
        {
            ...library("eslint-config-a", {
                "index.js": lines(
                    "const other = { rules: { semi: 2 } };",
                    'Object.defineProperty(exports, "a", { get: () => ({ rules: { semi: 2 } }) });',
                ),
            }),
            ...own('import a from "eslint-config-a";', "export default [{ ...a.a }];"),
        },
        { semi: "eslint-config-a/index.js:2" },
    ],
    "a preset in a minified bundle": [
        {
            ...library("eslint-config-a", {
                "index.js": `(function(){${"Array(1,2);".repeat(30000)}\n exports.a={rules:{semi:2,\n curly:[1,"all"]}}})()`,
            }),
            ...own('import a from "eslint-config-a";', "export default [a.a];"),
        },
        { semi: "eslint-config-a/index.js:2", curly: "eslint-config-a/index.js:3" },
    ],
    "a computed setting that repeats the value of a literal before it": [
        own(
            "export default [{ rules: { semi: 0, curly: 0,",
            '  ...Object.fromEntries(["semi"].map((name) => [name, 0])) } }];',
        ),
        { semi: "eslint.config.mjs:2*", curly: "eslint.config.mjs:1" },
    ],
    "settings that code computes": [
        {
            ...library("eslint-plugin-p", {
                "index.js": lines(
                    `const rules = ${RULES};`,
                    'const some = { rules: { "p/a": "error" } };',
                    'const all = { rules: Object.fromEntries(Object.keys(rules).map((n) => ["p/" + n, "error"])) };',
                    "module.exports = { rules, configs: { some, all } };",
                ),
            }),
            ...own(
                'import p from "eslint-plugin-p";',
                'export default [{ plugins: { p }, rules: { ...p.configs.all.rules, "p/c": 1 } },',
                '  { rules: Object.fromEntries(["semi"].map((name) => [name, 0])) }];',
            ),
        },
        {
            "p/a": "eslint-plugin-p/index.js:3*",
            "p/b": "eslint-plugin-p/index.js:3*",
            "p/c": "eslint.config.mjs:2",
            semi: "eslint.config.mjs:3*",
        },
    ],
    "a package's function renames a preset's rules, and merges an override": [
        {
            ...library("eslint-plugin-p", {
                "index.js": `exports.rules = ${RULES};\nexports.some = { "p/a": 2,\n "p/b": 1 };`,
            }),
            ...library("eslint-config-a", {
                "index.js": lines(
                    'const p = require("eslint-plugin-p");',
                    'const rename = (rules) => Object.fromEntries(Object.entries(rules).map(([k, v]) => [k.replace("p/", "q/"), v]));',
                    "class Composer extends Array {",
                    "  override(name, { rules }) { return [...this].map((b) => ({ ...b, rules: { ...b.rules, ...rules } })); }",
                    "}",
                    'module.exports = () => Composer.of({ name: "a", plugins: { q: p }, rules: { ...rename(p.some), semi: 2, curly: 2 } });',
                ),
            }),
            ...own(
                'import a from "eslint-config-a";',
                'export default a().override("a", { rules: { semi: 0 } });',
            ),
        },
        {
            "q/a": "eslint-plugin-p/index.js:2",
            "q/b": "eslint-plugin-p/index.js:3",
            curly: "eslint-config-a/index.js:6",
            semi: "eslint.config.mjs:2",
        },
    ],
    "a package's block that equals one of the user's": [
        {
            ...library("eslint-config-a", {
                "index.js": 'module.exports = () => [{ files: ["*.js"], rules: { semi: 2 } }];',
            }),
            ...own(
                'import a from "eslint-config-a";',
                'export default [{ files: ["*.js"], rules: { semi: 2 } }, ...a()];',
            ),
        },
        { semi: "eslint-config-a/index.js:1" },
    ],
    "text that only looks like code, and characters of several bytes": [
        own(
            '\uFEFFconst é = /[{"]\\/*/u, text = `${"}"} { rules: { semi: 2 } } 😀`; /* { */',
            "if (é) /[{]/u.test(text);",
            'export default [{ rules: { "se\\x6di": 2,',
            "  curly: 4 / 2 } }];",
        ),
        { semi: "eslint.config.mjs:3", curly: "eslint.config.mjs:4" },
    ],
};

for (const [name, [files, expected]] of Object.entries(cases))
    test(name, () => assert.deepEqual(placesIn(flatProject(9, files)), expected));

test("a workspace's package in TypeScript", () => {
    const cwd = flatProject(9, {
        "node_modules/jiti": link(path.join(installed("tools"), "jiti")),
        "node_modules/@acme/lint": link("../../packages/lint"),
        "packages/lint/package.json": { name: "@acme/lint", exports: "./index.ts" },
        "packages/lint/index.ts": 'export * from "./base";',
        "packages/lint/base.ts": lines(
            'import type { Linter } from "eslint";',
            "interface Options { level?: Array<{ semi: 2 }> }",
            "type Pick2<T> = T extends { semi: 2 } ? { semi: 2 } : never;",
            "const shared: Record<string, Linter.RuleEntry> = { curly: 2 } as const;",
            "export const base = <T,>({ level }: Options = {}): Linter.Config<any>[] => [",
            "  { rules: { ...shared!, semi: 2 } } satisfies Linter.Config,",
            "];",
        ),
        "eslint.config.ts": 'import { base } from "@acme/lint";\nexport default base<string>();',
    });
    assert.deepEqual(placesIn(cwd), {
        curly: "@acme/lint/base.ts:4",
        semi: "@acme/lint/base.ts:6",
    });
});

test("a setting's chain and scope are those of the import that handed it on", () => {
    const cwd = flatProject(9, {
        ...library("eslint-config-base", {
            "index.js":
                "exports.one = { rules: { curly: 2 } };\nexports.two = { rules: { semi: 2 } };",
        }),
        ...library("eslint-config-a", {
            "index.js": 'module.exports = [require("eslint-config-base").one];',
        }),
        ...own(
            'import base from "eslint-config-base";',
            'import a from "eslint-config-a";',
            "export default [...a, base.two];",
        ),
    });
    const { curly, semi } = resolve(cwd, ["--file", "a.js"]).origins;
    assert.deepEqual(curly.chain, ["eslint.config.mjs", "eslint-config-a", "eslint-config-base"]);
    assert.deepEqual(semi.chain, ["eslint.config.mjs", "eslint-config-base"]);
    const [a] = resolve(cwd, ["tree"]).tree.children;
    assert.deepEqual([a.name, a.children[0].name], ["a", "base"]);
});

test("FlatCompat's own modules are in no chain", () => {
    const cwd = stackProject(9, {
        ...own(
            'import { FlatCompat } from "@eslint/eslintrc";',
            "export default new FlatCompat().config({",
            '  extends: ["airbnb-base"],',
            '  rules: { semi: "off" },',
            '  overrides: [{ files: ["*.js"], rules: { curly: "off" } }],',
            "});",
        ),
    });
    const { origins } = resolve(cwd, ["--file", "a.js"]);
    assert.deepEqual(origins.yoda.chain, ["eslint.config.mjs", "eslint-config-airbnb-base"]);
    assert.match(placeOf(origins.yoda), /^eslint-config-airbnb-base\/best-practices\.js:\d+$/u);
    assert.equal(placeOf(origins.semi), "eslint.config.mjs:4");
    assert.equal(placeOf(origins.curly), "eslint.config.mjs:5");
    assert.doesNotMatch(JSON.stringify(resolve(cwd, ["tree"]).tree), /eslintrc|import-fresh/u);
});

test("an eslintrc's keys are found where they are written", () => {
    const cwd = project({
        ".eslintrc.js": lines(
            "// semi: 0",
            "const base = { quotes: 1 };",
            "module.exports = { root: true, overrides: [{ files: ['*.ts'], rules: { semi: 2 } }],",
            "  rules: { ...base, 'semi': 2, ['cur' + 'ly'.toString()]: 1 } };",
        ),
    });
    const lineOf = (rule) =>
        resolve(cwd, ["why", rule, "--file", "a.js"]).candidates[0].settings.at(-1).line;
    assert.deepEqual(["quotes", "semi", "curly"].map(lineOf), [2, 4, null]);
});
