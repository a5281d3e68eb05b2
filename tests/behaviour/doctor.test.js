// The trial of `doctor`, with the real ESLint and small packages of our own.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { addBlock, errorsOf, textOf } = require("../support/doctor.js");
const { eslintOf, flatProject } = require("../support/flat.js");
const { pkg, project, resolve, run } = require("../support/project.js");

const lastLine = (cwd, args) => run(cwd, args).stdout.trimEnd().split("\n").at(-1);

// A package whose code can use ESLint's own parser as `espree`, and that is for ESLint 8 and 9.
const old = (name, code) => ({
    ...pkg(
        name,
        `const espree = require("module").createRequire(require.resolve("eslint"))("espree");\n${code}`,
    ),
    [`node_modules/${name}/package.json`]: {
        name,
        version: "1.0.0",
        peerDependencies: { eslint: "^8 || ^9" },
    },
});

// A config in which each rule has its own line, from line 3 on, and `create` has the given body.
const withRules = (bodies) => ({
    ...old(
        "eslint-plugin-p",
        `exports.rules = { ${Object.entries(bodies).map(([name, body]) => `${name}: { create(context) { ${body}; return {}; } }`)} };`,
    ),
    "eslint.config.mjs": [
        'import p from "eslint-plugin-p";',
        'export default [{ ignores: ["*.mjs"] }, { plugins: { p }, rules: {',
        ...Object.keys(bodies).map((name) => `  "p/${name}": 2,`),
        "} }];",
    ].join("\n"),
});

test("one run finds each rule that crashes, exits or kills Node, and writes nothing", () => {
    const cwd = flatProject(10, {
        ...withRules({
            removed: "context.getFilename()",
            exits: "process.exit(3)",
            late: 'return { DebuggerStatement() { throw new Error("no such node"); } }',
            dies: 'if (context.filename.endsWith("a.js")) require("child_process").execSync("kill -9 " + process.pid)',
            sound: "",
        }),
        "a.js": "class A {}",
        "b.js": "debugger;",
        "c.js": "",
        "own.js": "const = ;",
        ".eslintcache": "[]",
    });
    const before = fs.readdirSync(cwd);
    const result = resolve(cwd, ["doctor"]);
    const texts = new Map(errorsOf(result).map((error) => [error.line, textOf(error)]));
    assert.match(texts.get(3), /"p\/removed" of eslint-plugin-p 1\.0\.0 crashes ESLint 10/u);
    assert.match(texts.get(3), /It affects 2 files.*was not tried.*needs eslint \^8 \|\| \^9/su);
    assert.match(texts.get(4), /"p\/exits".* ends the process.*process\.exit\(3\)/su);
    assert.match(texts.get(5), /"p\/late".* on b\.js\n.*index\.js:2, is: no such node/u);
    assert.match(texts.get(null), /ends the process while it lints a\.js\n.*signal 9/u);
    assert.deepEqual([result.status, texts.size], [1, 4]);
    assert.deepEqual(result.trial.syntaxErrors, [
        { file: "own.js", line: 1, message: "Unexpected token =" },
    ]);
    assert.deepEqual(fs.readdirSync(cwd), before);
});

test("a rule that hangs is named, and what was found before is kept", () => {
    const cwd = flatProject(9, {
        ...withRules({ fails: "null.a", hangs: "for (;;);" }),
        "a.js": "",
    });
    resolve(cwd, ["check"]);
    const result = resolve(cwd, ["doctor", "--timeout", "8"]);
    const [first, second] = errorsOf(result).map(textOf);
    assert.match(first, /"p\/fails"/u);
    assert.match(second, /"p\/hangs".* did not finish with a\.js in time/u);
    assert.equal(result.trial.complete, false);
});

test("a large project is sampled by folder, and a peer range alone is no finding", () => {
    const files = Array.from({ length: 100 }, (_, i) => [`src/m${i}.js`, "a;"]);
    const cwd = flatProject(10, {
        ...withRules({ sound: "" }),
        ...Object.fromEntries(files),
        "tools/z.js": "",
    });
    const { diagnostics, trial } = resolve(cwd, ["doctor"]);
    assert.deepEqual([diagnostics, trial.linted.length], [[], 30]);
    assert.ok(trial.linted.includes("tools/z.js"));
    assert.match(lastLine(cwd, ["doctor"]), /linted 30 of 101 files: no crash on those\.$/u);
});

test("--eslint gives another ESLint to the trial and to packages, however they import it", () => {
    const cwd = flatProject(9, {
        ...old(
            "old-parser",
            `exports.parseForESLint = (text, options) => {
                const ast = espree.parse(text, options);
                const scopeManager = require("module").createRequire(require.resolve("eslint"))("eslint-scope").analyze(ast, { ecmaVersion: 2022 });
                return { ast, scopeManager: Object.assign(scopeManager, { addGlobals: undefined }) };
            };`,
        ),
        "eslint.config.mjs": `import parser from "old-parser"; import { ESLint } from "eslint"; import { createRequire } from "module";
            const versions = [ESLint.version, createRequire(import.meta.url)("eslint/package.json").version];
            export default [{ files: ["a.js"], languageOptions: versions.every((v) => v.startsWith("10.")) ? { parser } : {} }];`,
        "a.js": "",
    });
    const result = resolve(cwd, ["doctor", "--eslint", eslintOf(10)]);
    assert.match(
        textOf(result.first("lint-crash")),
        /the parser old-parser 1\.0\.0 crashes ESLint 10/u,
    );
    assert.match(result.eslint, /^10\./u);
    const wrong = resolve(cwd, ["doctor", "--eslint", "nowhere"]);
    assert.match(wrong.first("file-not-found").message, /nowhere, which is not a directory/u);
});

test("typed rules, tsconfigs, components and other languages each get their cause", () => {
    const cwd = flatProject(9, {
        ...old(
            "@typescript-eslint/parser",
            `exports.parseForESLint = (text, options) => {
                if (options.projectService && options.filePath.endsWith("m77.ts")) throw new Error("It was not found by the project service.");
                return { ast: espree.parse(text, options), services: { program: options.projectService && {} } };
            };`,
        ),
        ...old(
            "vue-eslint-parser",
            `exports.parse = (text, options) => {
                if (text.includes("lang=") && !options.parser) throw new Error("unexpected colon");
                return espree.parse("", options);
            };`,
        ),
        ...Object.fromEntries(Array.from({ length: 80 }, (_, i) => [`src/m${i}.ts`, ""])),
        "tool.js": "",
        "late/a.vue": "<template />",
        "typed.vue": '<script lang="ts"></script>',
        "a.txt": "",
        "eslint.config.mjs": `import ts from "@typescript-eslint/parser"; import vue from "vue-eslint-parser";
            const typed = { meta: { docs: { requiresTypeChecking: true } }, create: (context) => context.sourceCode.parserServices.program.a ?? {} };
            const text = { fileType: "text", lineStart: 1, columnStart: 1, nodeTypeKey: "type", validateLanguageOptions() {}, parse: () => ({ ok: true, ast: { type: "root" } }), createSourceCode: (file, { ast }) => ({ ast, text: "", lines: [], traverse: () => [] }) };
            export default [{ plugins: { p: { rules: { typed }, languages: { text } } } },
                { files: ["**/*.{js,ts}"], languageOptions: { parser: ts }, rules: { "p/typed": 2 } },
                { files: ["**/*.ts"], languageOptions: { parserOptions: { projectService: true } } },
                { files: ["**/*.vue"], languageOptions: { parser: vue } },
                { files: ["late/*.vue"], languageOptions: { parser: ts } },
                { rules: { "no-irregular-whitespace": 2 } },
                { files: ["*.txt"], language: "p/text" }];`,
    });
    assert.deepEqual(
        errorsOf(resolve(cwd, ["doctor"])).map(
            ({ line, message }) => `${line}: ${message.replace(/ 9\.\d+\.\d+/u, "")}`,
        ),
        [
            '5: the rule "p/typed" needs type information, and ESLint has none for tool.js',
            "6: no tsconfig includes src/m77.ts, but this config asks for type information there",
            "7: the TypeScript in typed.vue cannot be parsed",
            "8: this config replaces the parser of late/a.vue, which then cannot be parsed",
            '9: the rule "no-irregular-whitespace" is for JavaScript, and crashes ESLint on a.txt',
        ],
    );
});

test("the options that parse a file are found, and flags count as they do for ESLint", () => {
    const cwd = flatProject(8, {
        ".eslintrc.json": { root: true },
        "a.js": "export default <p />;",
    });
    addBlock(cwd, resolve(cwd, ["doctor"]).first("unparsable-file"));
    assert.deepEqual(resolve(cwd, ["doctor"]).trial.linted, ["a.js"]);
    const flagged = resolve(cwd, ["doctor", "--parser-options", "ecmaVersion: 5"]);
    assert.deepEqual(flagged.errors, ["unparsable-file"]);
});

test("it is an error if this ESLint would read no config from here", () => {
    for (const major of [9, 10]) {
        const cwd = flatProject(major, { ".eslintrc.json": { root: true }, "a.js": "" });
        const result = resolve(cwd, ["doctor"]);
        assert.deepEqual([result.errors, result.warnings], [["file-not-found"], []]);
        assert.match(result.first("file-not-found").help, /migrate --write/u);
    }
    const cwd = flatProject(9, { "web/eslint.config.mjs": "export default [{}];" });
    const nested = resolve(cwd, ["doctor"]);
    assert.match(nested.first("file-not-found").help, /run ESLint and this command in web/u);
    assert.deepEqual(nested.trial.linted, ["web/eslint.config.mjs"]);
    assert.equal(resolve(path.join(cwd, "web"), ["doctor"]).status, 0);
});

test("the last line says when there was no trial, and why", () => {
    const cwd = project({ ".eslintrc.json": { root: true }, "a.js": "" });
    assert.equal(lastLine(cwd, ["doctor"]), "There was no trial, because no ESLint is installed.");
    for (const flag of ["--no-exec", "--no-lint"])
        assert.equal(lastLine(cwd, ["doctor", flag]), `There was no trial, because of ${flag}.`);
    assert.match(lastLine(cwd, ["check"]), /^No rule was run\. `eslint-resolve doctor`/u);
});

test("a syntax error without a place is the file's, unless the parser fails on any text", () => {
    const parser = (condition) =>
        old(
            "p",
            `exports.parse = (text, options) => { if (${condition}) throw new Error("unexpected thing"); return espree.parse(text, options); };`,
        );
    const files = { ".eslintrc.json": { root: true, parser: "p" }, "a.js": "!!" };
    const own = resolve(flatProject(8, { ...files, ...parser("text") }), ["doctor"]);
    assert.deepEqual([own.errors, own.trial.syntaxErrors.length], [[], 1]);
    const always = resolve(flatProject(8, { ...files, ...parser("true") }), ["doctor"]);
    assert.deepEqual(always.errors, ["unparsable-file"]);
});

test("SARIF has the errors of the trial", () => {
    const cwd = flatProject(10, { ...withRules({ fails: "null.a" }), "a.js": "" });
    const [result] = JSON.parse(run(cwd, ["doctor", "--format", "sarif"]).stdout).runs[0].results;
    assert.equal(result.ruleId, "lint-crash");
    assert.equal(result.locations[0].physicalLocation.region.startLine, 3);
});

test("the word doctor alone still means a folder that holds a config", () => {
    const cwd = project({ "doctor/.eslintrc.json": { root: true, rules: { semi: 2 } } });
    const map = resolve(cwd, ["doctor"]);
    assert.ok(map.rules.semi);
    assert.match(map.stderr, /The command is `eslint-resolve doctor \.`/u);
    assert.ok(resolve(cwd, ["doctor", "."]).trial);
});
