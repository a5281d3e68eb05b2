// export on a flat config: a config that imports it, and mends its plugin conflicts.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { eslint, reportLines } = require("../support/eslint.js");
const { config, link, pkg, project, resolve, run, write } = require("../support/project.js");

const RULE =
    "{ meta: { schema: [] }, create: (c) => ({ EmptyStatement: (node) => c.report({ node, message: 'm' }) }) }";
const pluginWith = (rules, version, under) =>
    pkg(
        "eslint-plugin-p",
        `module.exports = { rules: { ${rules.map((name) => `${name}: ${RULE}`)} } };`,
        { version, under },
    );
const preset = (name, blocks) =>
    config(name, `const p = require("eslint-plugin-p"); module.exports = ${blocks};`);

// Two shareable configs, each with a copy of one plugin.
const twoCopies = (versions, more = "", files = {}) =>
    project({
        ...pluginWith(["r", "s", "old"], versions[0], "eslint-config-a"),
        ...pluginWith(["r", "s", "old", "late"], versions[1], "eslint-config-b"),
        ...preset(
            "a",
            '[{ plugins: { p }, rules: { "p/r": 2 } }, { name: "a/more", rules: { "p/s": 1 } }]',
        ),
        ...preset("b", '[{ files: ["b/**/*.js"], plugins: { p }, rules: { "p/r": 1 } }]'),
        "eslint.config.cjs": `module.exports = [...require("eslint-config-a"), ...require("eslint-config-b"), ${more}];`,
        "a.js": ";\n",
        "b/b.js": ";\n",
        ...files,
    });

const mend = (cwd, ...args) => resolve(cwd, ["export", "-o", "mended.mjs", ...args]);

function reports(cwd, major = 9) {
    const { stdout, stderr } = eslint(cwd, ["-c", "mended.mjs", "a.js", "b", "--format", "json"], {
        major,
    });
    assert.ok(stdout, stderr);
    return reportLines(cwd, JSON.parse(stdout)).filter((line) => !line.endsWith("is linted"));
}

test("two installs of one version become one object", () => {
    const cwd = twoCopies(["1.0.0", "1.0.0"]);
    assert.deepEqual(resolve(cwd, ["check"]).errors, ["plugin-conflict"]);
    assert.deepEqual(mend(cwd).diagnostics, []);
    assert.deepEqual(reports(cwd), [
        "a.js:1:1 p/r 2",
        "a.js:1:1 p/s 1",
        "b/b.js:1:1 p/r 1",
        "b/b.js:1:1 p/s 1",
    ]);
    assert.deepEqual(resolve(cwd, ["check", "-c", "mended.mjs"]).errors, []);
});

test("two versions get scopes, and each setting goes to those that it is meant for", () => {
    const cwd = twoCopies(
        ["1.0.0", "2.0.0"],
        '{ rules: { "p/old": 2 } }, { files: ["b/*.js"], rules: { "p/late": 2 } }',
    );
    const { first, errors } = mend(cwd);
    assert.deepEqual(errors, []);
    assert.match(first("shadowed-rule").notes[0], /old and r/u);
    const expected = [
        ...["old 2", "r 2", "s 1"].map((rule) => `a.js:1:1 a::p/${rule}`),
        ...["old 2", "r 2", "s 1"].map((rule) => `b/b.js:1:1 a::p/${rule}`),
        ...["late 2", "old 2", "r 1"].map((rule) => `b/b.js:1:1 b::p/${rule}`),
    ];
    for (const major of [9, 10]) assert.deepEqual(reports(cwd, major), expected);
    const { rules } = resolve(cwd, ["--file", "b/b.js"]);
    assert.deepEqual(
        Object.entries(rules)
            .map(([id, [level]]) => `b/b.js:1:1 ${id} ${level === "warn" ? 1 : 2}`)
            .sort(),
        expected.slice(3),
    );
});

test("comments are told their new names, and those work", () => {
    const comment = (names) => `; // eslint-disable-line ${names}\n`;
    const cwd = twoCopies(["1.0.0", "2.0.0"], "", {
        "a.js": comment("p/r"),
        "b/b.js": comment("p/r"),
    });
    const told = mend(cwd).diagnostics.filter(({ file }) => /^(?:a|b\/b)\.js$/u.test(file));
    assert.deepEqual(
        told.map(({ suggestions }) => suggestions),
        [["a::p/r"], ["a::p/r", "b::p/r"]],
    );
    for (const { file, suggestions } of told)
        fs.writeFileSync(path.join(cwd, file), comment(suggestions.join(", ")));
    assert.deepEqual(reports(cwd), ["a.js:1:1 a::p/s 1", "b/b.js:1:1 a::p/s 1"]);
    assert.ok(mend(cwd, "--force").diagnostics.every(({ file }) => file === "eslint.config.cjs"));
});

test("the result follows its input, and says when it no longer can", () => {
    const cwd = twoCopies(["1.0.0", "2.0.0"]);
    mend(cwd);
    const input = path.join(cwd, "eslint.config.cjs");
    fs.appendFileSync(
        input,
        'module.exports.unshift({ rules: { "no-empty": 2 } }); module.exports.push({ rules: { "p/r": 0 } });',
    );
    assert.deepEqual(reports(cwd), ["a.js:1:1 a::p/s 1", "b/b.js:1:1 a::p/s 1"]);
    fs.appendFileSync(input, "module.exports.push({ plugins: { p: {} } });");
    assert.throws(() => reports(cwd), /"p" have changed: export again/u);
});

test("two plugins that the config makes itself are kept apart", () => {
    const own = `{ plugins: { p: { rules: { r: ${RULE} } } }, rules: { "p/r": 2 } }`;
    const cwd = project({
        "eslint.config.mjs": `export default [${own}, ${own}];`,
        "a.js": ";\n",
        "b/b.js": "",
    });
    assert.deepEqual(mend(cwd).errors, []);
    assert.deepEqual(reports(cwd), ["a.js:1:1 copy-2::p/r 2", "a.js:1:1 p/r 2"]);
});

test("the input is never overwritten, by any name", () => {
    const cwd = twoCopies(["1.0.0", "2.0.0"], 'require("./part.cjs")', {
        "part.cjs": "module.exports = { rules: {} };",
    });
    write(cwd, { "link.mjs": link("eslint.config.cjs") });
    for (const name of ["eslint.config.cjs", "part.cjs", "link.mjs"]) {
        const before = fs.readFileSync(path.join(cwd, name), "utf8");
        const { status, errors } = resolve(cwd, ["export", "-o", name, "--force"]);
        assert.deepEqual(
            [status, errors, fs.readFileSync(path.join(cwd, name), "utf8")],
            [2, ["write-failed"], before],
        );
    }
});

test("other errors stop it, and a config with no conflict is only imported", () => {
    const broken = mend(twoCopies(["1.0.0", "2.0.0"], '{ rules: { "q/r": 2 } }'));
    assert.deepEqual([broken.errors, broken.config], [["unknown-plugin"], null]);
    const cwd = project({ "a #1/eslint.config.mjs": "export default [{ rules: { semi: 2 } }];" });
    const healthy = mend(cwd, "a #1");
    assert.deepEqual([healthy.status, healthy.warnings], [0, []]);
    assert.match(
        healthy.config,
        /^import config from "\.\/a %231\/eslint\.config\.mjs";\n\nexport default config;\n$/mu,
    );
});

test("ESLINT_USE_FLAT_CONFIG has no say in what is exported", () => {
    const flat = { "eslint.config.mjs": "export default [{}];" };
    for (const files of [flat, { ...flat, ".eslintrc.json": { root: true } }]) {
        const cwd = project(files);
        const { stdout } = run(cwd, ["export"]);
        assert.equal(stdout.includes("Exported from eslintrc"), ".eslintrc.json" in files);
        for (const value of ["true", "false"])
            assert.equal(
                run(cwd, ["export"], { env: { ESLINT_USE_FLAT_CONFIG: value } }).stdout,
                stdout,
            );
    }
});
