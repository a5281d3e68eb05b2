// export: writing the file, and what cannot be carried. tests/published lints with the results.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { pathToFileURL } = require("node:url");
const { eslint, lint, reportLines } = require("../support/eslint.js");
const {
    config,
    fixture,
    installs,
    js,
    link,
    pkg,
    plugin,
    project,
    resolve,
    run,
} = require("../support/project.js");

const withEslint = (files) =>
    project({
        "node_modules/eslint": link(path.join(installs, "eslint8/node_modules/eslint")),
        ...files,
    });

async function load(cwd, ...args) {
    const result = resolve(cwd, ["export", "-o", "eslint.config.mjs", ...args]);
    assert.deepEqual(result.errors, []);
    return {
        ...result,
        blocks: (await import(pathToFileURL(path.join(cwd, "eslint.config.mjs")))).default,
    };
}

test("-o writes a whole file, and replaces one only with --force", () => {
    const cwd = fixture("rfc-example", { "old.mjs": "mine" });
    const names = fs.readdirSync(cwd);
    const [refused, nowhere] = [
        resolve(cwd, ["export", "-o", "old.mjs"]),
        resolve(cwd, ["export", "-o", "no/where.mjs"]),
    ];
    assert.deepEqual(
        [refused.status, refused.errors, nowhere.status, fs.readFileSync(`${cwd}/old.mjs`, "utf8")],
        [2, ["write-failed"], 2, "mine"],
    );
    const forced = run(cwd, ["export", "-o", "old.mjs", "--force"]);
    assert.deepEqual(
        [forced.status, forced.stdout, fs.readFileSync(`${cwd}/old.mjs`, "utf8")],
        [0, "", run(cwd, ["export"]).stdout],
    );
    assert.deepEqual(fs.readdirSync(cwd), names);
});

test("after errors, nothing is printed or written", () => {
    const cwd = fixture("rfc-example");
    const { status, stdout } = run(cwd, ["export", "ambiguous.json"]);
    run(cwd, ["export", "ambiguous.json", "-o", "new.mjs"]);
    assert.deepEqual([status, stdout, fs.existsSync(`${cwd}/new.mjs`)], [1, "", false]);
});

test("the file works in another checkout, and paths follow it", async () => {
    const first = fixture("rfc-example", {
        ...pkg("a-parser", "exports.parse = () => {};"),
        ...pkg("a-resolver", js({})),
        ".eslintrc.json": null,
        ".eslintrc.js": `module.exports = { extends: "foo", parserOptions: { tsconfigRootDir: __dirname, parser: require("a-parser") },
            settings: { [require.resolve("a-resolver")]: { skip: "!" + __dirname + "/src/**", url: "/api" } } };`,
    });
    assert.equal(run(first, ["export", "-o", "eslint.config.mjs"]).status, 0);
    const second = path.join(project(), "else where");
    fs.renameSync(first, second);
    const { default: blocks } = await import(pathToFileURL(path.join(second, "eslint.config.mjs")));
    const {
        languageOptions: { parserOptions },
        settings,
    } = blocks.find((block) => block.settings);
    assert.deepEqual(
        [parserOptions.tsconfigRootDir, typeof parserOptions.parser.parse],
        [second, "function"],
    );
    assert.deepEqual(settings, {
        [path.join(second, "node_modules/a-resolver/index.js")]: {
            skip: `!${path.join(second, "src/**")}`,
            url: "/api",
        },
    });
});

test("what cannot be carried gets a warning, and a comment in its place", async () => {
    const cwd = project({
        ".eslintrc.js":
            'module.exports = { settings: { f() {} }, ignorePatterns: "old", rules: { "valid-jsdoc": 2, semi: process.env.STRICT ? 2 : 1, "max-len": [2, new Map()] } };',
        "a.js": "/* eslint-env node */",
        "old/.eslintrc.json": {},
    });
    const { diagnostics, config, blocks } = await load(cwd);
    assert.deepEqual(
        diagnostics.filter(({ code }) => code !== "not-exported"),
        [],
    );
    for (const pattern of [/a function/u, /a Map/u, /STRICT/u, /valid-jsdoc/u]) {
        assert.ok(
            diagnostics.some(({ message }) => pattern.test(message)),
            String(pattern),
        );
        assert.match(config, new RegExp(`(?://|/\\*) not exported.*${pattern.source}`, "iu"));
    }
    assert.deepEqual(diagnostics.map(({ file }) => file).slice(-2), ["a.js", "old/.eslintrc.json"]);
    assert.deepEqual(Object.keys(blocks.at(-1).rules), ["semi", "max-len"]);
    assert.match(run(cwd, ["export", "--target", "8"]).stdout, /^ +"valid-jsdoc": "error",$/mu);
});

test("options that eslintrc never checked do not make ESLint refuse the export", async () => {
    const cwd = withEslint({
        ".eslintrc.json": {
            root: true,
            rules: { semi: ["off", "bad"], quotes: ["off", "single"], curly: ["off", "bad"] },
            overrides: [{ files: "a.js", rules: { semi: 2, quotes: 2 } }],
        },
        "a.js": 'var a = "b"',
    });
    const before = lint(cwd, { flat: false });
    const { diagnostics, config } = await load(cwd, "--mode", "eslint");
    assert.deepEqual(
        diagnostics.map(({ code, message }) => [code, /"semi" are invalid/u.test(message)]),
        [["not-exported", true]],
    );
    assert.match(config, /^ +\/\/ "semi": \["off", "bad"\]\n +semi: "off",$/mu);
    assert.equal(before.length, 3);
    assert.deepEqual(
        lint(cwd).filter((line) => line.startsWith("a.js")),
        before,
    );
});

test("@eslint/compat is used, and asked for, only where a target needs it", () => {
    const wraps = (eslint, code, ...args) => {
        const cwd = project({
            ...pkg(
                "eslint-plugin-p",
                `exports.rules = { r: { meta: { schema: [] }, create: (context) => ${code} } };`,
            ),
            "node_modules/eslint-plugin-p/package.json": { peerDependencies: { eslint } },
            ".eslintrc.json": { plugins: ["p"], env: { node: true } },
        });
        const { config, install, first } = resolve(cwd, ["export", ...args]);
        assert.equal(first("install-packages").help, `npm install --save-dev ${install.join(" ")}`);
        assert.equal(install.includes("@eslint/compat"), config.includes("fixupPluginRules(load("));
        return install.includes("@eslint/compat");
    };
    assert.deepEqual(
        [
            wraps("^8", "{}"),
            wraps("^8", "{}", "--target", "8"),
            wraps("^8 || ^9", "{}", "--target", "9"),
            wraps(">=7 <10", "{}"),
            wraps(">=7", "{}"),
            wraps(">=7", "context.getScope()", "--target", "9"),
            wraps(undefined, "context.getFilename()", "--target", "9"),
            wraps(undefined, "context.getFilename()"),
        ],
        [true, false, false, true, false, true, false, true],
    );
});

test("--ext chooses the files that are linted", async () => {
    const { blocks } = await load(project({ ".eslintrc.json": {} }), "--ext", ".js,ts,.mjs");
    assert.deepEqual(
        [blocks[0].ignores.at(-1), blocks[2].files],
        ["**/*.cjs", ["**/*.js", "**/*.ts", "**/*.mjs"]],
    );
});

test("a directory that its own config ignores stays ignored", async () => {
    const semi = { rules: { semi: 2 } };
    const cwd = withEslint({
        ".eslintrc.json": { root: true, ignorePatterns: ["!.cut", "!.kept"], ...semi },
        ".cut/.eslintrc.json": { root: true, ...semi },
        ".cut/in/.eslintrc.json": { root: true, ...semi },
        ".kept/.eslintrc.json": semi,
        ".kept/cut/.eslintrc.json": { root: true, ...semi },
        ...Object.fromEntries(
            [".", ".cut", ".cut/in", ".kept", ".kept/cut"].map((directory) => [
                `${directory}/a.js`,
                "a",
            ]),
        ),
    });
    const before = lint(cwd, { flat: false });
    assert.deepEqual(
        before.filter((line) => line.endsWith("is linted")),
        [".kept/a.js is linted", "a.js is linted"],
    );
    const { diagnostics } = await load(cwd, "--mode", "eslint");
    assert.deepEqual(
        diagnostics.map(({ code, file }) => [code, file]),
        [["not-exported", ".cut/in/.eslintrc.json"]],
    );
    assert.deepEqual(lint(cwd), before);
});

test("an ignored directory that is exported by itself keeps its nested configs", () => {
    const cwd = withEslint({
        ".eslintrc.json": { root: true, ignorePatterns: "old" },
        "old/.eslintrc.json": { rules: { semi: 2 } },
        "old/in/.eslintrc.json": { rules: { semi: 1 } },
        "old/a.js": "a",
        "old/in/a.js": "a",
    });
    assert.equal(run(cwd, ["export", "old", "-o", "old/eslint.config.mjs"]).status, 0);
    assert.deepEqual(lint(path.join(cwd, "old")), [
        "a.js is linted",
        "a.js:1:2 semi 2",
        "in/a.js is linted",
        "in/a.js:1:2 semi 1",
    ]);
});

const messages = (cwd, args = [], options = {}) =>
    resolve(cwd, ["export", ...args], options)
        .diagnostics.filter(({ level }) => level !== "note")
        .map(({ message }) => message);

test("only variables that the user's code reads, or that the user set, get a warning", () => {
    const cwd = project({
        ...pkg("a-library", "process.env.TERM;"),
        ...config("a", 'require("a-library"); exports.rules = { semi: process.env.LAX ? 0 : 2 };'),
        ".eslintrc.json": { root: true, extends: "a" },
    });
    assert.deepEqual(messages(cwd, [], { env: { TERM: "dumb" } }), []);
    const { first } = resolve(cwd, ["export"], { env: { LAX: "1" } });
    assert.match(first("not-exported").message, /^a reads the environment \(LAX\)/u);
    assert.equal(first("not-exported").file, ".eslintrc.json");
});

test("freezing the arguments or the working directory gets a warning, even without a block", () => {
    const of = (body) => messages(project({ ".eslintrc.js": `module.exports = ${body};` })).join();
    assert.match(
        of('{ rules: { semi: process.argv.includes("--fix") ? 0 : 2 } }'),
        /process\.argv/u,
    );
    assert.match(of("{ settings: { root: process.cwd() } }"), /the working directory/u);
    assert.match(of('{ ignorePatterns: process.env.ALL ? [] : ["old"] }'), /\(ALL\)/u);
    assert.equal(of('{ settings: { root: require("path").resolve(__dirname, "src") } }'), "");
});

test("each change that a split install causes is warned of, and unified mode has none", () => {
    const rule =
        "{ create: (c) => ({ EmptyStatement: (node) => c.report({ node, message: 'm' }) }) }";
    const cwd = withEslint({
        ...pkg("eslint-plugin-p", `exports.rules = { r: ${rule}, s: ${rule}, t: ${rule} };`),
        ...config("a", { plugins: ["p"], rules: { "p/r": 2, "p/s": 2 } }),
        ...config("b", { plugins: ["p"], rules: { "p/s": 0, "p/t": 2 } }),
        ...config("c", { plugins: ["p"], rules: { "p/t": 2 } }),
        ".eslintrc.json": { root: true, extends: ["a", "b"] },
        "in/.eslintrc.json": { overrides: [{ files: "*.ts", extends: "c" }] },
        "a.js": "; // eslint-disable-line p/r\n",
        "in/b.ts": ";\n",
    });
    const before = lint(cwd, { flat: false });
    const { diagnostics } = resolve(cwd, ["export"]);
    assert.deepEqual(
        diagnostics
            .map(({ message }) => /turned off stays on|reports twice|new name/u.exec(message)?.[0])
            .sort(),
        ["new name", "reports twice", "turned off stays on"],
    );
    assert.ok(diagnostics.every(({ help }) => help.includes("--mode unified")));
    assert.deepEqual(diagnostics.find(({ file }) => file === "a.js").suggestions, ["a::p/r"]);
    assert.deepEqual(messages(cwd, ["--mode", "unified", "-o", "eslint.config.mjs"]), []);
    assert.deepEqual(lint(cwd), before);
});

test("a comment with a scope that the export does not use is told its name", () => {
    const cwd = project({
        ...plugin("p"),
        ...config("a", { plugins: ["p"], rules: { "p/r": 2 } }),
        ".eslintrc.json": { root: true, extends: "a" },
        "a.js": '/* eslint "a::p/r": 0, p/s: 1 */\n// eslint-disable-line p/r, no-such-rule\n',
    });
    const { diagnostics, status } = resolve(cwd, ["export"]);
    assert.deepEqual(
        [status, ...diagnostics.map(({ line, suggestions }) => [line, suggestions])],
        [0, [1, ["p/r"]]],
    );
});

for (const ignored of ["**/*", "libs"]) {
    test(`projects that take their files back from ${ignored} are linted, and nothing else`, () => {
        const projects = ["libs/a", "libs/x/y/b", "libs/x/y/c"];
        const own = { root: true, ignorePatterns: ["!**/*", "dist"], rules: { semi: 2 } };
        const folders = [...projects, "libs", "libs/x", "libs/x/other", "libs/a/dist", "libs/a/in"];
        const cwd = withEslint({
            ".eslintrc.json": { root: true, ignorePatterns: [ignored] },
            ...Object.fromEntries(projects.map((name) => [`${name}/.eslintrc.json`, own])),
            ...Object.fromEntries(folders.map((name) => [`${name}/a.js`, "a"])),
        });
        const { stdout } = eslint(cwd, [...projects, "--format", "json"]);
        const before = reportLines(cwd, JSON.parse(stdout));
        assert.equal(before.length, 8);
        assert.deepEqual(messages(cwd, ["-o", "eslint.config.mjs"]), []);
        for (const major of [8, 10]) assert.deepEqual(lint(cwd, { major }), before);
    });
}

test("an export that covers less than the project says so", () => {
    const cwd = project({
        ".eslintrc.json": { root: true, ignorePatterns: ["**/*"] },
        "a/b/c/d/.eslintrc.json": { root: true, ignorePatterns: ["!**/*"] },
        "a/b/c/d/e.js": "",
    });
    assert.deepEqual(messages(cwd), []);
    assert.match(messages(cwd, [".eslintrc.json"]).join(), /lints no file/u);
    const part = resolve(cwd, ["export", "a/b/c/d"]);
    assert.deepEqual([part.warnings, part.notes], [[], ["not-exported"]]);
    assert.match(
        messages(cwd, ["a/b/c/d", "-o", "eslint.config.mjs"]).join(),
        /covers only a\/b\/c\/d/u,
    );
});

test("a name that Node takes for CommonJS gets a warning", () => {
    const of = (name, manifest) =>
        messages(project({ ".eslintrc.json": {}, "package.json": manifest }), ["-o", name]).length;
    assert.deepEqual([of("a.cjs", {}), of("a.js", {}), of("a.js", { type: "module" })], [1, 1, 0]);
});

test("files that no config is for are not linted", () => {
    const cwd = withEslint({
        "packages/a/.eslintrc.json": { rules: { semi: 2 } },
        ...Object.fromEntries(
            ["a.js", "packages/a.js", "packages/a/a.js", "packages/a/.b.js"].map((name) => [
                name,
                "a",
            ]),
        ),
    });
    assert.deepEqual(messages(cwd, ["-o", "eslint.config.mjs"]), []);
    assert.deepEqual(lint(cwd), ["packages/a/a.js is linted", "packages/a/a.js:1:2 semi 2"]);
});
