// How text shows long paths, and notes that are alike.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { flatProject } = require("../support/flat.js");
const { config, js, link, project, resolve, run } = require("../support/project.js");

const PEERS = "_eslint@9.39.4_jiti@2.6.1__typescript@5.9.3_and-more-peers";
const stored = (name, beside = name) =>
    `node_modules/.pnpm/${beside}@1.2.3${PEERS}/node_modules/${name}`;
const storedPackage = (name, code) => ({
    [`${stored(name)}/package.json`]: { name, version: "1.2.3" },
    [`${stored(name)}/index.js`]: code,
});

// The project depends on eslint-config-a, which depends on eslint-plugin-b.
const pnpmProject = (more) =>
    project({
        ...storedPackage(
            "eslint-config-a",
            `const b = require("eslint-plugin-b");
            module.exports = [{ plugins: { b }, rules: { semi: 2 } }, b.configs.all];`,
        ),
        ...storedPackage(
            "eslint-plugin-b",
            "module.exports = { rules: { r: {} }, configs: { all: {\nrules: { curly: 2 } } } };",
        ),
        [stored("eslint-plugin-b", "eslint-config-a")]: link(
            `../../../../${stored("eslint-plugin-b")}`,
        ),
        "node_modules/eslint-config-a": link(`../${stored("eslint-config-a")}`),
        "eslint.config.js": 'module.exports = require("eslint-config-a");',
        ...more,
    });

function lineNamedBy(cwd, rule) {
    const [, file, line] = /at {2}(\S+):(\d+)$/mu.exec(run(cwd, ["why", rule]).stdout);
    assert.ok(!file.includes(PEERS), file);
    return fs.readFileSync(path.join(cwd, file), "utf8").split("\n")[line - 1];
}

test("a file in pnpm's store is shown by a short path that opens it, and JSON has the real one", () => {
    const cwd = pnpmProject({
        "node_modules/.pnpm/node_modules/eslint-plugin-b": link(
            `../../../${stored("eslint-plugin-b")}`,
        ),
    });
    assert.match(lineNamedBy(cwd, "semi"), /semi: 2/u);
    assert.match(lineNamedBy(cwd, "curly"), /curly: 2/u);
    const { origins } = resolve(cwd, ["--file", "a.js"]);
    assert.equal(origins.semi.file, `${stored("eslint-config-a")}/index.js`);
});

test("with no link to it, it is shown as the package and the file within it", () => {
    const cwd = pnpmProject();
    assert.match(
        run(cwd, ["why", "curly"]).stdout,
        /at {2}eslint-plugin-b@1\.2\.3\/index\.js:2\n.*--format json/u,
    );
    for (const args of [["tree"], ["why", "--file", "a.js"]])
        assert.doesNotMatch(run(cwd, args).stdout, /\.pnpm/u);
});

test("a diagnostic's paths are short too", () => {
    const cwd = pnpmProject({
        [`${stored("eslint-config-a")}/index.js`]: 'throw new Error("no");',
    });
    const { stderr } = run(cwd);
    assert.match(stderr, /node_modules\/eslint-config-a\/index\.js/u);
    assert.doesNotMatch(stderr, /\.pnpm/u);
});

test("a path that is longer than a line stays whole", () => {
    const name = `${"very-".repeat(16)}long`;
    const cwd = project({
        ...config(name, { rules: { semi: 2 } }),
        ".eslintrc.json": { extends: name },
    });
    for (const args of [
        ["why", "semi"],
        ["why", "--file=a.js"],
    ])
        assert.ok(run(cwd, args).stdout.includes(`node_modules/eslint-config-${name}/index.js`));
});

test("a block is not named by what defineConfig() makes up", () => {
    const cwd = flatProject(9, {
        "eslint.config.js": `module.exports = require("eslint/config").defineConfig({
            extends: [{ rules: { semi: 2 } }, { name: "base", rules: { semi: 1 } }] });`,
    });
    for (const args of [
        ["why", "semi"],
        ["why", "--file=a.js"],
    ]) {
        const { stdout } = run(cwd, args);
        assert.match(stdout, /"base"/u);
        assert.doesNotMatch(stdout, /Config\[/u);
    }
});

test("alike notes are said once, with a count, and JSON has each", () => {
    const nested = [..."abcdef"].map((name) => [`${name}/eslint.config.js`, js([{}])]);
    const cwd = flatProject(9, { "eslint.config.js": js([{}]), ...Object.fromEntries(nested) });
    const { stderr } = run(cwd, ["check"]);
    assert.equal(stderr.match(/^note\[/gmu).length, 1);
    assert.match(stderr, /^5 more notes like this one:\n( {2}.*\n){3} {2}and 2 more/mu);
    assert.equal(resolve(cwd, ["check"]).diagnostics.length, 6);
});
