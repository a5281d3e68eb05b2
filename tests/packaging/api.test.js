// The npm package's JavaScript API, and its types against what it really gives.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { installed } = require("../support/installs.js");
const { withPackages } = require("../support/npm-package.js");
const {
    environment,
    fixture,
    js,
    link,
    must,
    project,
    root,
    run,
    write,
} = require("../support/project.js");
const { assertOnlyKnownKeys } = require("../support/schema.js");

const { cwd: consumer, main } = withPackages();
const api = require(main);
const at = (cwd, options) => ({ cwd, processEnv: environment, ...options });

const legacy = fixture("monorepo");
const flat = project({
    "node_modules/eslint": link(path.join(installed("eslint9"), "eslint")),
    "node_modules/eslint-config-a/package.json": { name: "eslint-config-a", version: "1.0.0" },
    "node_modules/eslint-config-a/index.js": js({
        name: "a",
        plugins: { p: { rules: { r: {}, s: {} } } },
        rules: { "p/r": 1 },
    }),
    "eslint.config.js": `module.exports = [{ ignores: ["dist"] }, require("eslint-config-a"), { rules: { semi: 2 } },
        { files: ["src/**/*.js"], languageOptions: { ecmaVersion: 2020 }, linterOptions: { reportUnusedDisableDirectives: "warn" }, rules: { semi: 1 } }];`,
    "other.config.js": js([
        { files: ["**/*.ts"], settings: { a: 1 } },
        { rules: { nope: 0, semi: [2, "never"] } },
    ]),
    "src/a.js": "",
    "b.ts": "",
});
const old = project({
    "node_modules/eslint": link(path.join(installed("eslint8"), "eslint")),
    "node_modules/globals": link(path.join(installed("eslint8"), "globals")),
    "node_modules/@eslint": link(path.join(installed("eslint8"), "@eslint")),
    "package.json": { scripts: { lint: "eslint --ext .js,.jsx ." } },
    ".eslintrc.json": { root: true, extends: "eslint:recommended", rules: { "valid-jsdoc": 1 } },
    "a.js": "/* eslint-env node */\nb;\n",
});

// The kind of document, where it is asked, the call, and the command that it stands for.
const QUESTIONS = [
    ["Map", legacy, ["resolve", {}], ""],
    ["Map", legacy, ["resolve", { config: "packages/broken" }], "packages/broken"],
    [
        "Map",
        legacy,
        ["resolve", { file: "packages/web/src/app.js", enabled: true }],
        "--file packages/web/src/app.js --enabled",
    ],
    ["Map", flat, ["resolve", {}], ""],
    ["Map", flat, ["resolve", { unused: true, deprecated: true }], "--unused --deprecated"],
    ["Tree", legacy, ["tree", { config: "packages/broken" }], "tree packages/broken"],
    ["Tree", flat, ["tree", { file: "src/a.js" }], "tree --file src/a.js"],
    [
        "Why",
        legacy,
        ["why", "style/quotes", { config: "packages/web" }],
        "why style/quotes packages/web",
    ],
    ["Why", flat, ["why", "semi", {}], "why semi"],
    [
        "WhyFile",
        legacy,
        ["whyFile", "packages/web/src/types.ts", {}],
        "why --file packages/web/src/types.ts",
    ],
    ["WhyFile", flat, ["whyFile", "dist/a.js", {}], "why --file dist/a.js"],
    ["Diff", legacy, ["diff", ".", "packages/api", {}], "diff . packages/api"],
    [
        "Diff",
        legacy,
        ["diff", ".", undefined, { modes: "eslint,strict" }],
        "diff --modes eslint,strict .",
    ],
    [
        "DiffFiles",
        flat,
        ["diffFiles", ".", "other.config.js", {}],
        "diff . other.config.js --all-files",
    ],
    [
        "Check",
        legacy,
        ["check", ["packages/web", "packages/api"], { maxWarnings: 0 }],
        "check packages/web packages/api --max-warnings 0",
    ],
    ["Check", flat, ["check", undefined, {}], "check"],
    ["Doctor", flat, ["doctor", ["src"], { redundant: true }], "doctor src --redundant"],
    [
        "Export",
        legacy,
        ["exportConfig", { config: "packages/web", target: 9 }],
        "export packages/web --target 9",
    ],
    ["Migrate", old, ["migrate", ".", { noLint: true }], "migrate . --no-lint"],
    [
        "Migrate",
        legacy,
        ["migrate", "packages/broken", { noLint: true }],
        "migrate packages/broken --no-lint",
    ],
];

test("each function gives its command's document, which fits the schema and the types", async () => {
    const lines = ['import * as api from "eslint-resolve";'];
    for (const [kind, cwd, [name, ...args], command] of QUESTIONS) {
        const document = await api[name](...args.slice(0, -1), at(cwd, args.at(-1)));
        const words = [...command.split(" ").filter(Boolean), "--format", "json"];
        assert.deepEqual(document, JSON.parse(run(cwd, words).stdout), command);
        assert.equal(assertOnlyKnownKeys(document), `${kind}Document`);
        const call = `api.${name}(${args.map((value) => `${JSON.stringify(value)}`)})`;
        lines.push(`{ let document = await ${call}; document = ${JSON.stringify(document)}; }`);
    }
    const misuses = [
        "resolve({ mode: 'loose' })",
        "why()",
        "check([], { target: 9 })",
        "tree().then((d) => d.rules)",
    ];
    write(consumer, {
        "package.json": { type: "module" },
        "use.mts": [...lines, ...misuses.map((call) => `// @ts-expect-error\napi.${call};`)].join(
            "\n",
        ),
        "use.cts":
            'import api = require("eslint-resolve");\nconst binary: string = api.binaryPath();',
        "tsconfig.json": {
            compilerOptions: {
                strict: true,
                noEmit: true,
                module: "node16",
                target: "es2022",
                types: [],
            },
        },
    });
    must(process.execPath, [path.join(installed("tools"), "typescript/bin/tsc")], {
        cwd: consumer,
    });

    const declared = fs
        .readFileSync(path.join(main, "index.d.ts"), "utf8")
        .match(/(?<=^export function )\w+/gmu);
    const asked = new Set(["binaryPath", "printConfig", ...QUESTIONS.map(([, , [name]]) => name)]);
    assert.deepEqual([Object.keys(api).sort(), [...asked].sort()], [declared.sort(), declared]);
});

test("each option of the types is a flag of the command", () => {
    const own = ["cwd", "processEnv", "signal", "extraConfig"];
    const options = fs
        .readFileSync(path.join(main, "index.d.ts"), "utf8")
        .match(/(?<=^ {4})\w+(?=\?: .*;$)/gmu);
    const help = ["map", "check", "doctor", "diff", "migrate", "export"]
        .map((name) => run(project(), ["--help", name]).stdout)
        .join("");
    const flagOf = (name) => `--${name.replace(/[A-Z]/gu, "-$&").toLowerCase()}`;
    assert.deepEqual(
        [
            options.length > 30,
            options.filter((name) => !own.includes(name) && !help.includes(flagOf(name))),
        ],
        [true, []],
    );
});

test("lists, objects, switches and odd names reach the command as they are", async () => {
    const cwd = project({ tree: '{"rules": {"curly": 1}}', "-c.json": { settings: { a: 1 } } });
    const { rules, env, settings } = await api.resolve(
        at(cwd, {
            config: "tree",
            extraConfig: "-c.json",
            rule: [{ "id-match": [2, '^a, b\\d"$'] }, "semi: 2"],
            env: ["node", "es6"],
            enabled: false,
            filter: undefined,
        }),
    );
    assert.deepEqual(
        [rules, env, settings],
        [
            { curly: ["warn"], "id-match": ["error", '^a, b\\d"$'], semi: ["error"] },
            { node: true, es6: true },
            { a: 1 },
        ],
    );
    assert.equal((await api.why("--help", at(cwd, { config: "-c.json" }))).rule, "--help");
});

test("printConfig gives ESLint's document, or undefined, and rejects on errors", async () => {
    assert.deepEqual((await api.printConfig("src/a.js", at(flat))).rules.semi, [1]);
    assert.equal(await api.printConfig("dist/a.js", at(flat)), undefined);
    await assert.rejects(api.printConfig("packages/broken/a.js", at(legacy)), {
        code: "ESLR_FAILED",
        status: 2,
        message: /^error\[/u,
    });
});

test("it rejects when there is no document", async () => {
    await assert.rejects(api.tree(at(legacy, { force: true })), {
        code: "ESLR_FAILED",
        message: /--force does not apply/u,
    });
    await assert.rejects(require(withPackages(null).main).resolve(), { code: "ESLR_NO_BINARY" });
    const killer = project({ ".eslintrc.js": 'process.kill(process.ppid, "SIGKILL");' });
    await assert.rejects(api.resolve(at(killer)), { signal: "SIGKILL" });
    const stuck = project({ ".eslintrc.js": "for (;;);" });
    await assert.rejects(api.resolve(at(stuck, { signal: AbortSignal.timeout(100) })), {
        name: "AbortError",
    });
});

test("the examples of docs/reference/npm.md work", () => {
    const page = fs.readFileSync(path.join(root, "docs/reference/npm.md"), "utf8");
    const block = (language) => page.split(`\`\`\`${language}\n`)[1].split("```")[0];
    write(consumer, { "example.mjs": block("js") });
    const cwd = fixture("rfc-example", { "node_modules/eslint-resolve": link(main) });
    assert.match(
        must(process.execPath, [`${consumer}/example.mjs`], { cwd }),
        /^foo::react\/no-typos error foo$/mu,
    );
    write(cwd, { ".eslintrc.json": { root: true, rules: { semi: 2 } } });
    assert.deepEqual(JSON.parse(must("sh", ["-ec", block("sh")], { cwd })).rules, { semi: [2] });
});
