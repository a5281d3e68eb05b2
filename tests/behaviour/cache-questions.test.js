// One evaluation of a flat config serves the later questions about the project's files.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { setTimeout: sleep } = require("node:timers/promises");
const { setUp } = require("../support/cached.js");
const { eslintOf } = require("../support/flat.js");
const { link, write } = require("../support/project.js");

const files = {
    "node_modules/eslint": link(eslintOf(10)),
    "eslint.config.js": `
        const validateLanguageOptions = ({ wrong }) => { if (wrong) throw new Error("no good"); };
        const text = { fileType: "text", lineStart: 1, columnStart: 1, nodeTypeKey: "type",
            validateLanguageOptions, parse() {}, createSourceCode() {} };
        module.exports = [
            { rules: { semi: 2 } },
            { files: ["**/*.md"], plugins: { p: { languages: { text } } }, language: "p/text" },
            { files: ["docs/**/*.md"], languageOptions: { tabs: true } },
            { files: ["bad/*.md"], languageOptions: { wrong: true } },
        ];`,
    "a.js": "",
    "README.md": "",
    "docs/deep/b.md": "",
    "bad/c.md": "",
    "other/eslint.config.js":
        'require("fs").writeFileSync(__dirname + "/ran", ""); module.exports = [];',
};

test("after a question about one file, none about a file of another language starts Node", async () => {
    const { cwd, ask } = setUp(files);
    await sleep(30);
    const first = ask({ args: ["why", "semi", "--file", "a.js"] });
    assert.deepEqual([first.started, first.diagnostics], [true, []]);
    assert.equal(fs.existsSync(path.join(cwd, "other/ran")), false);
    for (const [file, errors] of [
        ["README.md", []],
        ["docs/deep/b.md", []],
        ["bad/c.md", ["invalid-config"]],
    ]) {
        const later = ask({ args: ["--file", file] });
        assert.deepEqual([later.started, later.errors], [false, errors], file);
    }
});

test("nor does one that a function in files has to answer", async () => {
    const { ask } = setUp({
        ...files,
        "eslint.config.js": `module.exports = [{ ignores: [(path) => path.includes("skipped")] },
            { files: [(path) => path.endsWith("b.js")], rules: { semi: 2 } }];`,
        "src/deep/b.js": "",
    });
    await sleep(30);
    assert.equal(ask({ args: ["--file", "a.js"] }).started, true);
    const later = ask({ args: ["--file", "src/deep/b.js"] });
    assert.deepEqual([later.started, later.rules], [false, { semi: ["error"] }]);
    assert.equal(ask({ args: ["check", "src"] }).started, false);
});

test(
    "compiled code is private, and costs only time when it is damaged",
    { skip: !require("node:module").flushCompileCache },
    () => {
        const { cwd, cache, ask } = setUp(files);
        const { rules } = ask({ args: ["--file", "a.js"] });
        const compiled = path.join(cache, "compiled");
        if (process.platform !== "win32") assert.equal(fs.statSync(compiled).mode & 0o077, 0);
        const [version] = fs.readdirSync(compiled);
        const names = fs.readdirSync(path.join(compiled, version));
        assert.ok(names.length > 0);
        for (const name of names) {
            const file = path.join(compiled, version, name);
            fs.writeFileSync(file, fs.readFileSync(file).fill(7, 40));
        }
        const old = path.join(compiled, version, "old");
        fs.writeFileSync(old, "");
        fs.truncateSync(old, 200 << 20);
        fs.utimesSync(old, 1, 1);
        write(cwd, { "eslint.config.js": `${files["eslint.config.js"]}\n` });
        const again = ask({ args: ["--file", "a.js"] });
        assert.deepEqual([again.started, again.rules, fs.existsSync(old)], [true, rules, false]);
    },
);
