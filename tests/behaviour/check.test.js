// check: which files it reads, which comments it finds, and how it reports.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const { fixture, link, project, resolve, run } = require("../support/project.js");

const places = ({ diagnostics }) =>
    diagnostics.map((d) => `${d.file}:${d.line}:${d.column} ${d.level} ${d.code}`);
const checking = (text, name = "a.js", ...args) =>
    resolve(fixture("rfc-example", { [name]: text, src: null }), ["check", name, ...args]);

test("every kind of directive is resolved from the root", () => {
    const lines = [
        '/* eslint "react/no-typos": 2, semi: [2, never] -- nope */',
        "/* eslint-disable semi, react/no-typos -- a, b */",
        "/* eslint-enable 'nope' */",
        "a; // eslint-disable-line baz::react/no-typos",
        "// eslint-disable-next-line foo::react/no-typos, gone/x",
        "/* eslint-env node, nod */",
        '/* eslint "foo::react/no-typos": [2, { strict: 1 }], semi: loud */',
        "/* eslint bar::react/no-typos: 0 */",
        "/* eslint semi: [2 */",
        "/* eslint-disable-line\n */",
    ];
    assert.deepEqual(places(checking(lines.join("\n"))), [
        "a.js:1:11 error ambiguous-reference",
        "a.js:2:25 error ambiguous-reference",
        "a.js:3:19 error unknown-rule",
        "a.js:4:27 error unknown-scope",
        "a.js:5:50 error unknown-plugin",
        "a.js:6:21 error unknown-environment",
        "a.js:7:48 error invalid-options",
        "a.js:7:60 error invalid-config",
        "a.js:9:20 error invalid-comment",
        "a.js:10:1 error invalid-comment",
        "a.js:8:11 warning invalid-comment",
    ]);
});

test("what only looks like a directive is none", () => {
    const text = [
        '"/* eslint-disable a */";',
        "`// eslint-disable-line b`;",
        "/[/* eslint-disable c */]/;",
        "<p>/* eslint-disable d */</p>;",
        "// eslint-disable e",
        "/* eslint-disabled f */",
        "/* see eslint-disable g */",
    ];
    const { diagnostics, comments } = checking(text.join("\n"));
    assert.deepEqual([diagnostics, comments], [[], 0]);
});

test("in Vue and Markdown files, only the scripts are read", () => {
    assert.deepEqual(
        places(
            checking(
                "<p>// eslint-disable-line a</p>\n<script>\n// eslint-disable-line b\n</script>",
                "a.vue",
            ),
        ),
        ["a.vue:3:24 error unknown-rule"],
    );
    assert.deepEqual(
        places(checking("/* eslint a: 2 */\n```js\n/* eslint b: 2 */\n```\n", "a.md")),
        ["a.md:3:11 error unknown-rule"],
    );
});

test("under noInlineConfig, a directive is only pointed out", () => {
    const cwd = project({
        ".eslintrc.json": { noInlineConfig: true },
        "a.js": "/* eslint-disable nope */",
    });
    assert.deepEqual(places(resolve(cwd, ["check"])), ["a.js:1:1 warning lost-text"]);
});

test("it walks as ESLint does", () => {
    const names = [
        "a.js",
        "b.ts",
        "c.jsx",
        "d.cjs",
        ".e.js",
        "dist/f.js",
        "out/g.js",
        "node_modules/h/i.js",
        "src/j.vue",
    ];
    const cwd = project({
        ...Object.fromEntries(
            names.map((name) => [
                name,
                "<script>// eslint-disable-line nope\n</script>".slice(
                    name.endsWith("vue") ? 0 : 8,
                ),
            ]),
        ),
        ".eslintrc.json": {
            ignorePatterns: "dist",
            overrides: [{ files: "*.ts" }, { files: "src/**" }],
        },
        ".eslintignore": "out",
    });
    const read = (...args) =>
        resolve(cwd, ["check", ...args]).diagnostics.map((d) => d.file ?? d.code);
    assert.deepEqual(read(), ["a.js", "b.ts"]);
    assert.deepEqual(read("--ext", ".jsx,vue"), ["c.jsx", "src/j.vue"]);
    assert.deepEqual(read("d.cjs", "dist/f.js", "**/*.{ts,vue}"), [
        "b.ts",
        "d.cjs",
        "src/j.vue",
        "ignored-file",
    ]);
    assert.deepEqual(
        [
            resolve(cwd, ["check", "a.js", ".", "."]).files,
            resolve(cwd, ["check", "nowhere"]).errors,
        ],
        [2, ["file-not-found"]],
    );
});

test("a problem is reported once, a broken package stops no other, and equal configs count as one", () => {
    const files = {
        ".eslintrc.json": { root: true, rules: { nope: 2 } },
        "broken/.eslintrc.json": "{",
        "unused/.eslintrc.json": { env: { nod: true } },
    };
    for (const name of ["a", "b", "c"])
        Object.assign(files, {
            [`${name}/.eslintrc.json`]: { rules: { semi: name === "c" ? 1 : 2 } },
            [`${name}/x.js`]: "",
        });
    const result = resolve(project(files), ["check"]);
    assert.deepEqual(places(result), [
        ".eslintrc.json:4:5 error unknown-rule",
        "broken/.eslintrc.json:1:2 error syntax-error",
        "unused/.eslintrc.json:3:5 error unknown-environment",
    ]);
    assert.deepEqual(
        result.configs.map(({ files: count, example }) => [count, example]),
        [
            [2, "a/x.js"],
            [1, "c/x.js"],
        ],
    );
});

test("links that loop do not stop it", () => {
    const cwd = project({
        ".eslintrc.json": {},
        "a/x.js": "",
        "a/up": link(".."),
        "a/self.js": link("self.js"),
        "a/gone.js": link("nothing"),
        b: link("a"),
        "z.js": link("a/x.js"),
    });
    const { files, status, warnings } = resolve(cwd, ["check"]);
    assert.deepEqual([files, status, warnings], [2, 0, ["unreadable-file"]]);
});

test("--max-warnings", () => {
    const cwd = project({ ".eslintrc.json": { rules: { a: 0, b: 0 } }, "a.js": "" });
    assert.deepEqual(
        ["-1", "2", "1"].map((most) => run(cwd, ["check", "--max-warnings", most]).status),
        [0, 0, 1],
    );
});

test("a nested config in another case counts just where the file system finds it", () => {
    const cwd = project({
        ".eslintrc.json": { root: true },
        "old/.ESLintrc.json": { rules: { semi: 2 } },
        "new/ESLint.config.js": "module.exports = [{ rules: { semi: 2, quotes: 2 } }];",
        ...Object.fromEntries(["a.js", "old/a.js", "new/a.js"].map((name) => [name, ""])),
    });
    const rulesOn = resolve(cwd, ["check"]).configs.map((each) => each.rulesOn);
    assert.deepEqual(rulesOn.sort(), fs.existsSync(`${cwd}/old/.eslintrc.json`) ? [0, 1, 2] : [0]);
});
