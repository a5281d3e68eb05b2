// Which files an eslintrc lints: Nx's layout, named files, and `why --file`, against ESLint 8.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { ask } = require("../support/eslint.js");
const { js, project, resolve, run, write } = require("../support/project.js");

function linted(cwd, paths = ["."]) {
    const [{ results, error }] = ask([{ cwd, lint: paths }]);
    assert.ifError(error);
    return results.map(({ filePath }) => path.relative(cwd, filePath).replaceAll("\\", "/")).sort();
}

const nxProject = (directory) => ({
    [`${directory}/.eslintrc.json`]: {
        extends: `${path.posix.relative(directory, ".")}/.eslintrc.json`,
        ignorePatterns: ["!**/*", "out"],
    },
    [`${directory}/src/a.js`]: "",
    [`${directory}/out/b.js`]: "",
});

test("check covers the projects of Nx's layout at any depth, and nothing else that is ignored", () => {
    const projects = ["apps/shop", "libs/a/b/c/d/ui"];
    const cwd = project({
        ".eslintrc.json": { root: true, ignorePatterns: ["**/*"] },
        ...Object.assign({}, ...[...projects, "node_modules/x"].map(nxProject)),
        "tools/a.js": "",
        "tools/.eslintrc.json": { root: true },
    });
    const { files, diagnostics } = resolve(cwd, ["check"]);
    assert.deepEqual([files, diagnostics], [linted(cwd, projects).length, []]);
    assert.deepEqual(
        [files, resolve(cwd, ["check", "libs"]).files, resolve(cwd, ["check", ".", "apps"]).files],
        [2, 1, 2],
    );
});

test("a script in an ignored directory is not run", () => {
    const cwd = project({
        ".eslintrc.json": { root: true, ignorePatterns: ["vendor"] },
        "vendor/.eslintrc.js": 'require("fs").writeFileSync(__dirname + "/ran", "");',
        "a.js": "",
    });
    assert.deepEqual(
        [resolve(cwd, ["check"]).files, fs.existsSync(path.join(cwd, "vendor/ran"))],
        [1, false],
    );
});

test("a root without a config names the directories below it that have one", () => {
    const cwd = project({
        "a/b/.eslintrc.yml": "root: true",
        "a/b/c/.eslintrc.yml": "",
        "d/eslint.config.js": js([]),
        "node_modules/x/.eslintrc": "",
    });
    for (const args of [[], ["tree"]]) {
        const { suggestions } = resolve(cwd, args).first("file-not-found");
        assert.deepEqual(suggestions, ["d", "a/b"]);
    }
    assert.equal(resolve(cwd, ["a/b"]).ok, true);
});

test("named files each get their own directory's config, and count once", () => {
    const cwd = project({
        ".eslintrc.json": { root: true, rules: { semi: 2 } },
        "b/.eslintrc.json": { rules: { curly: 2 } },
        ...Object.fromEntries(
            ["a/1.js", "a/x/2.js", "b/3.js", "b/x/4.js", "5.js"].map((name) => [name, ""]),
        ),
    });
    const { configs } = resolve(cwd, [
        "check",
        "b/x/4.js",
        "a/1.js",
        "b/3.js",
        "a",
        "a/x/2.js",
        "5.js",
        "5.js",
    ]);
    assert.deepEqual(
        configs.map(({ files, rulesOn }) => [files, rulesOn]),
        [
            [3, 1],
            [2, 2],
        ],
    );
});

const layout = {
    ".eslintrc.json":
        '{\n"root": true,\n"ignorePatterns": ["b/**",\n"!b/c/keep.js",\n"*.min.js"],\n"overrides": [{ "files": ["*.mjs",\n"*.ts"] }]\n}',
    ".eslintignore": "# built\n\ndist\n",
    "a.js": "",
};

const WHY = {
    "a.js": ["linted", null],
    "src/a.ts": ["linted", ["*.ts", ".eslintrc.json", 7]],
    "src/a.vue": ["unmatched", null],
    "b/c/keep.js": ["ignored", ["b/**", ".eslintrc.json", 3]],
    "src/[a].min.js": ["ignored", ["*.min.js", ".eslintrc.json", 5]],
    "src/dist/a.js": ["ignored", ["dist", ".eslintignore", 3]],
    ".storybook/main.js": ["ignored", [".*", null, null]],
    "node_modules/x/a.js": ["ignored", ["/**/node_modules/*", null, null]],
};

function applyRemedy(cwd, remedy) {
    const config = JSON.parse(layout[".eslintrc.json"]);
    const [, added, place] = /^add (.*) (?:at the end of|to) (.*)/u.exec(remedy);
    const items = JSON.parse(`[${added}]`);
    if (place === ".eslintignore") return write(cwd, { [place]: layout[place] + items.join("\n") });
    config[/"(\w+)"/u.exec(place)[1]].push(...items);
    return write(cwd, { ".eslintrc.json": config });
}

for (const [file, [status, decider]] of Object.entries(WHY)) {
    test(`why --file ${file}: ${status}`, () => {
        const sibling = file.replace(/[^/.]+(?=(?:\.\w+)+$)/u, "other");
        const cwd = project({
            ...layout,
            [file]: "",
            ...(status === "ignored" && { [sibling]: "" }),
        });
        const answer = JSON.parse(run(cwd, ["why", "--file", file, "--format", "json"]).stdout);
        const by = answer.decidedBy;
        assert.deepEqual([answer.status, by && [by.pattern, by.file, by.line]], [status, decider]);
        assert.equal(
            JSON.parse(run(cwd, ["--file", file, "--format", "json"]).stdout).status,
            status,
        );
        assert.equal(answer.remedy === null, status === "linted");
        if (answer.remedy) assert.deepEqual(linted(cwd), ["a.js"]);
        if (answer.remedy) applyRemedy(cwd, answer.remedy);
        assert.deepEqual(linted(cwd), [...new Set(["a.js", file])].sort());
    });
}

test("--ignore-pattern and --no-ignore change what is checked", () => {
    const cwd = project({ ...layout, "dist/a.js": "", "c.js": "", "node_modules/x/a.js": "" });
    const count = (...args) => resolve(cwd, ["check", ...args]).files;
    assert.deepEqual([count(), count("--ignore-pattern", "c.js"), count("--no-ignore")], [2, 1, 3]);
    assert.equal(count("--no-ignore", "node_modules/x/a.js"), 1);
});
