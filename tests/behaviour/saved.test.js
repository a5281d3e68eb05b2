// Files as people and their editors save them.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { config, plugin, project, resolve } = require("../support/project.js");

const CLEAN = {
    ".eslintrc.json":
        '{\n  // café\n  "settings": { "a": "b" },\n  "rules": {\n    "semi": ["error", "never"]\n  }\n}\n',
    ".eslintrc.yml": "# café\nsettings:\n  a: b\nrules:\n  semi:\n    - error\n    - never\n",
    ".eslintrc": "# café\nsettings:\n  a: b\nrules:\n  semi: [error, never]\n",
    ".eslintrc.js":
        '// café\nmodule.exports = {\n  settings: { a: "b" },\n  rules: { semi: ["error", "never"] },\n};\n',
    "package.json":
        '{\n  "eslintConfig": {\n    "settings": { "a": "b" },\n    "rules": { "semi": ["error", "never"] }\n  }\n}\n',
};

// Each form, and the files that ESLint refuses in it.
const FORMS = {
    "a byte-order mark": [(text) => `\ufeff${text}`],
    "UTF-16 as PowerShell writes it": [
        (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
        /./u,
    ],
    "big-endian UTF-16": [(text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(), /./u],
    "a legacy code page": [(text) => Buffer.from(text, "latin1")],
    CRLF: [(text) => text.replaceAll("\n", "\r\n")],
    CR: [(text) => text.replaceAll("\n", "\r"), /rc\.json/u],
    tabs: [(text) => text.replaceAll("  ", "\t"), /yml|rc$/u],
    "an upper-case severity": [(text) => text.replace("error", "ERROR")],
};

for (const [form, [save, refused]] of Object.entries(FORMS)) {
    test(form, () => {
        for (const [name, text] of Object.entries(CLEAN)) {
            const cwd = project({ [name]: save(text) });
            const [scoped, asEslint] = [resolve(cwd), resolve(cwd, ["--mode", "eslint"])];
            const codes = refused?.test(name) ? ["eslint-refuses"] : [];
            assert.deepEqual(
                [scoped.rules, scoped.settings],
                [{ semi: ["error", "never"] }, { a: "b" }],
                name,
            );
            assert.deepEqual(
                [scoped.errors, scoped.warnings, asEslint.errors],
                [[], codes, codes],
                name,
            );
        }
    });
}

test("an empty file is an empty config, which ESLint refuses only in JSON", () => {
    for (const name of [".eslintrc.json", ".eslintrc.yml", ".eslintrc", ".eslintrc.js"]) {
        const cwd = project({ [name]: name === ".eslintrc" ? "// nothing\n" : "" });
        const codes = name.endsWith("json") ? ["eslint-refuses"] : [];
        const { rules, errors, warnings } = resolve(cwd);
        assert.deepEqual(
            [rules, errors, warnings, resolve(cwd, ["--mode", "eslint"]).errors],
            [{}, [], codes, codes],
            name,
        );
    }
});

test("a legacy code page in a value is pointed out", () => {
    const { warnings, first } = resolve(
        project({ ".eslintrc.json": Buffer.from('{ "settings": { "a": "café" } }', "latin1") }),
    );
    assert.deepEqual([warnings, first("lost-text").column], [["lost-text"], 22]);
});

test("Shift JIS is named, also where its bytes happen to be UTF-8", () => {
    const text = Buffer.from('{ "settings": { "a": "\x96\xae\x93\xd4\x95\\\x83U" } }', "latin1");
    for (const name of [".eslintrc.json", ".eslintrc.yml"])
        assert.match(
            resolve(project({ [name]: text })).first("syntax-error").message,
            /not UTF-8/u,
        );
});

test("Infinity in JSON gets a number that means the same", () => {
    const withMost = (most) =>
        resolve(project({ ".eslintrc.json": `{"settings": {"a": ${most}}}` }));
    const [number] = /\d\w+/u.exec(withMost("Infinity").first("syntax-error").help);
    assert.deepEqual([JSON.parse(number), withMost(number).diagnostics], [Infinity, []]);
});

test("an ignore file in UTF-16", () => {
    const cwd = project({
        ".eslintrc.json": {},
        ".eslintignore": Buffer.from("\ufeffdist\r\n", "utf16le"),
    });
    const { ignorePatterns, warnings } = resolve(cwd);
    assert.deepEqual(
        [ignorePatterns, warnings, resolve(cwd, ["--mode", "eslint"]).errors],
        [["dist"], ["eslint-refuses"], ["eslint-refuses"]],
    );
});

test("paths with spaces and other scripts", () => {
    const top = "my prójekt 日本 #1 (x)%20";
    const files = {
        ...config("a", { plugins: ["p"], extends: "./é x.json" }),
        "node_modules/eslint-config-a/é x.json": { rules: { "p/r": 1 } },
        ...plugin("p"),
        ".eslintrc.json": { extends: "a", overrides: [{ files: "é */?.js", rules: { semi: 2 } }] },
    };
    const cwd = project(
        Object.fromEntries(Object.entries(files).map(([name, body]) => [`${top}/${name}`, body])),
    );
    for (let run = 0; run < 2; run++)
        assert.deepEqual(resolve(cwd, ["--file", `${top}/é b/本.js`]).rules, {
            "p/r": ["warn"],
            semi: ["error"],
        });
});
