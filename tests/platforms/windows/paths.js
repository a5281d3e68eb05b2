// Windows's paths: drives, shares, both slashes and forbidden names.
// tests/platforms/run runs this in node.exe.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { pathToFileURL } = require("node:url");
const { eslint } = require("../../support/eslint.js");
const { assertPrintsAlike, eslintOf, flatProject } = require("../../support/flat.js");
const {
    binary,
    config,
    fixture,
    js,
    project,
    resolve,
    run,
    write,
} = require("../../support/project.js");

const OVERRIDDEN = {
    ".eslintrc.json": { root: true, overrides: [{ files: "src/*.js", extends: "a" }] },
    ...config("a", { rules: { semi: 2 } }),
    "src/a.js": "",
};

test("a path may have either slash, a drive, no drive, or another case", () => {
    const cwd = project(OVERRIDDEN);
    const spellings = [
        "src\\a.js",
        ".\\src/..\\src\\a.js",
        `${cwd}\\src\\a.js`,
        `${cwd.replaceAll("\\", "/")}/src/a.js`,
        `${cwd.slice(2)}\\src\\a.js`,
        `${cwd.slice(0, 2)}src\\a.js`,
        `${cwd.toUpperCase()}\\src\\a.js`,
        `${cwd.toLowerCase()}\\src\\a.js`,
    ];
    for (const file of spellings)
        assert.deepEqual(resolve(cwd, ["--file", file]).rules, { semi: ["error"] }, file);
});

test("a project on another drive than the working directory", (context) => {
    const cwd = project(OVERRIDDEN);
    if (cwd[0] === __dirname[0]) return context.skip("the checkout is on the same drive");
    const { rules } = resolve(__dirname, [cwd, "--file", path.join(cwd, "src/a.js")]);
    assert.deepEqual(rules, { semi: ["error"] });
    const { diagnostics } = resolve(__dirname, [write(cwd, { ".eslintrc.json": "{" })]);
    assert.equal(diagnostics[0].file, `${cwd.replaceAll("\\", "/")}/.eslintrc.json`);
});

// Wine serves the share from a directory that tests/platforms/wine makes. It cannot start a process
// there, so the project is named from outside.
test("a project on a share", () => {
    const outside = project();
    const share = process.env.WINECONFIGDIR
        ? "\\\\localhost\\share"
        : `\\\\localhost\\${outside[0]}$${outside.slice(2)}`;
    const top = write(fs.mkdtempSync(path.join(share, "p")), OVERRIDDEN);
    const ask = (...more) => resolve(outside, [top, "--file", `${top}\\src\\a.js`, ...more]).rules;
    assert.deepEqual(ask(), { semi: ["error"] });
    assert.deepEqual(ask("--timeout", "0.001"), { semi: ["error"] });
    write(top, config("a", { rules: { semi: 1 } }));
    assert.deepEqual(ask(), { semi: ["warn"] });
    const { files, errors } = resolve(outside, ["check", top]);
    assert.deepEqual([files, errors], [1, []]);
    fs.rmSync(top, { recursive: true });
});

test("Unicode and long names, in arguments, paths and variables", () => {
    const directory = path.join("é 日本 😀", "x".repeat(150), "y".repeat(150));
    const cwd = project({
        [`${directory}/ü.js`]: "module.exports = { settings: { v: process.env.GRÜSSE } };",
    });
    for (const value of ["ж😀", "日"]) {
        const options = { env: { GRÜSSE: value } };
        assert.deepEqual(resolve(cwd, [path.join(directory, "ü.js")], options).settings, {
            v: value,
        });
    }
});

test("an export has forward slashes and Unix's line ends", () => {
    const cwd = fixture("rfc-example");
    assert.equal(run(cwd, ["export", "-o", ".\\eslint.config.mjs"]).status, 0);
    const text = fs.readFileSync(path.join(cwd, "eslint.config.mjs"), "utf8");
    assert.match(text, /eslint-config-foo/u);
    assert.doesNotMatch(text, /\r|\\\\(?:node_modules|eslint-)|\b[A-Z]:[\\/]/u);
    assert.match(run(cwd, ["export", "-o", "ESLINT.CONFIG.MJS"]).stderr, /exists already/u);
});

test("an export on another drive than its project runs", async (context) => {
    const cwd = fixture("rfc-example", {
        ".eslintrc.json": null,
        ".eslintrc.js": `module.exports = { root: true, extends: "foo", settings: { home: __dirname },
            overrides: [{ files: ["*.js", "!a.js"], excludedFiles: "!src/*", rules: { semi: 2 } }] };`,
    });
    if (cwd[0] === binary[0]) return context.skip("the checkout is on the same drive");
    const file = path.join(path.dirname(binary), "other-drive.mjs");
    assert.equal(run(cwd, ["export", "-o", file, "--force"]).status, 0);
    const { default: blocks } = await import(pathToFileURL(file));
    assert.ok(blocks.find((block) => block.plugins).plugins.react.rules["no-typos"]);
    assert.equal(blocks.find((block) => block.settings).settings.home, cwd);
    const [leavesOut] = blocks.find((block) => block.rules?.semi).ignores;
    assert.deepEqual(
        ["src/b.js", "lib/b.js"].map((name) => leavesOut(path.join(cwd, name))),
        [false, true],
    );
});

test("no file is written under a name that Windows forbids, or takes for a device", () => {
    const cwd = project({ ".eslintrc.json": { root: true } });
    for (const name of ["a?b.mjs", "ab.mjs:stream", "a.", "a ", "nul", "Con.mjs", "COM1.x.mjs"])
        for (const args of [["export"], ["--format", "html"]]) {
            const { status, stderr } = run(cwd, [...args, "-o", name]);
            assert.deepEqual([status, /not allow the name/u.test(stderr)], [2, true], name);
        }
    const allowed = ["com.mjs", "com10.mjs", "null.mjs"];
    for (const name of allowed) assert.equal(run(cwd, ["export", "-o", name]).status, 0);
    assert.deepEqual(fs.readdirSync(cwd).sort(), [".eslintrc.json", ...allowed]);
});

// Each is a file to print the config of, with any flags before it.
const spellingsIn = (cwd) =>
    [
        ["src\\in\\a.js"],
        ["SRC\\in\\a.js"],
        [`${cwd.toLowerCase()}\\src\\in\\a.js`],
        [`${cwd[0].toLowerCase()}${cwd.slice(1)}\\src\\old\\a.js`],
        [`${cwd.slice(0, 3)}${cwd.slice(3).toUpperCase()}\\src\\in\\a.js`],
        [`${cwd.slice(2)}/src/in/a.js`],
        [`${cwd[0] === "C" ? "Z" : "C"}:\\elsewhere\\a.js`],
        ["--ignore-pattern", "src\\in\\*", "src\\in\\a.js"],
        ["-c", ".\\more\\extra.js", "src\\in\\a.js"],
    ].map((words) => ({ cwd, args: [...words.slice(0, -1), "--print-config", words.at(-1)] }));

test("Windows's spellings in an eslintrc and in flags, beside ESLint 8", () => {
    const cwd = flatProject(8, {
        ".eslintrc.json": {
            root: true,
            extends: [".\\more\\base.json", "a\\sub"],
            parser: ".\\more\\parser.js",
            ignorePatterns: ["/out"],
        },
        "src/.eslintrc.json": {
            ignorePatterns: ["old"],
            overrides: [{ files: "in/*", env: { node: true } }],
        },
        "more/base.json": { rules: { semi: 2 } },
        "more/extra.js": js({ overrides: [{ files: "src/**", rules: { eqeqeq: 1 } }] }),
        "more/parser.js": "exports.parse = () => {};",
        "node_modules/eslint-config-a/sub.js": js({ rules: { quotes: 1 } }),
    });
    for (const { args } of spellingsIn(cwd)) {
        const [theirs, ours] = [eslint(cwd, args), run(cwd, args)];
        assert.deepEqual(
            [ours.status, ours.stdout],
            [theirs.status, theirs.stdout],
            args.join(" "),
        );
    }
});

for (const major of [8, 9, 10])
    test(`Windows's spellings in a flat config and in flags, beside ESLint ${major}`, () => {
        const cwd = flatProject(major, {
            "eslint.config.js": js([
                { files: ["src/**/*.js"], rules: { semi: 2 } },
                major > 8 ? { basePath: "src\\in", files: ["*.js"], rules: { quotes: 1 } } : {},
            ]),
            "more/extra.js": js([{ files: ["src/**/*.js"], rules: { eqeqeq: 1 } }]),
        });
        // ESLint 8 takes a file on another drive to be inside the project, which is not followed.
        const applies = ({ args }) => major > 8 || !args.at(-1).includes("elsewhere");
        assertPrintsAlike(eslintOf(major), spellingsIn(cwd).filter(applies));
    });
