// What `why` adds to the settings: near misses, suppressions, and values that ESLint never saw.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { flatProject } = require("../support/flat.js");
const { config, js, link, project, resolve, run, write } = require("../support/project.js");

const whyFile = (cwd, file) => resolve(cwd, ["why", "--file", file]);
const formats = {
    flat: (pattern) => ({ "eslint.config.js": js([{ ignores: [pattern] }]) }),
    eslintrc: (pattern) => ({ ".eslintrc.json": { root: true, ignorePatterns: [pattern] } }),
};

for (const [format, pattern, file] of [
    ["flat", "dist", "packages/a/dist/a.js"],
    ["flat", "*.min.js", "lib/a.min.js"],
    ["flat", "/dist", "dist/a.js"],
    ["eslintrc", "src/gen", "packages/a/src/gen/a.js"],
    ["eslintrc", "./dist", "dist/a.js"],
]) {
    test(`${format}: "${pattern}" nearly ignores ${file}, and the remedy does`, () => {
        const cwd = project(formats[format](pattern));
        const { nearMisses } = whyFile(cwd, file);
        assert.deepEqual(
            nearMisses.map((miss) => miss.pattern),
            [pattern],
        );
        assert.equal(whyFile(cwd, "src/a.js").nearMisses, undefined);
        write(cwd, formats[format](JSON.parse(nearMisses[0].remedy.replace("write ", ""))));
        assert.match(run(cwd, ["why", "--file", file]).stdout, /^\S+ is ignored/u);
    });
}

for (const [name, blocks, files, place] of [
    ["a block's own ignores", '{ ignores: ["gen/**"], rules: {} }', {}, "eslint.config.js:1"],
    ["a left-over .eslintignore", "{}", { ".eslintignore": "# a\ngen\n" }, ".eslintignore:2"],
    ["a .gitignore below the root", "{}", { "gen/.gitignore": "*.js\n" }, "gen/.gitignore:1"],
]) {
    test(`${name} is named, with a block that ignores the file`, () => {
        const cwd = project({ "eslint.config.js": `module.exports = [${blocks}];`, ...files });
        const [{ file, line, remedy }] = whyFile(cwd, "gen/a.js").nearMisses;
        assert.equal(`${file}:${line}`, place);
        const added = remedy.replace("end the config with ", "");
        write(cwd, { "eslint.config.js": `module.exports = [${blocks}, ${added}];` });
        assert.match(run(cwd, ["why", "--file", "gen/a.js"]).stdout, /^\S+ is ignored/u);
    });
}

test("an ignore that is taken back is named, with nothing to mend", () => {
    const cwd = project({ "eslint.config.js": js([{ ignores: ["gen/*", "!gen/a.js"] }]) });
    const [{ pattern, remedy }] = whyFile(cwd, "gen/a.js").nearMisses;
    assert.deepEqual([pattern, remedy], ["gen/*", null]);
});

test("a nested config that ESLint 9 passes over is named, with the flag that reads it", () => {
    const files = {
        "eslint.config.js": js([{}]),
        "a/eslint.config.js": js([{ rules: { semi: 2 } }]),
    };
    const cwd = flatProject(9, files);
    const [{ file, remedy }] = whyFile(cwd, "a/b/c.js").nearMisses;
    assert.equal(file, "a/eslint.config.js");
    const args = ["why", "semi", "--file", "a/b/c.js"];
    assert.match(run(cwd, args).stdout, /passes over a\/eslint\.config\.js/u);
    const { stdout } = run(cwd, [...args, ...remedy.split(" ").slice(-2)]);
    assert.match(stdout, /^semi is error/u);
    assert.doesNotMatch(stdout, /passes over/u);
});

test("a link to a directory on the way to the file is named", () => {
    const cwd = project({ "eslint.config.js": js([{}]), "real/a.js": "", vendor: link("real") });
    assert.equal(whyFile(cwd, "vendor/a.js").nearMisses[0].file, "vendor");
    assert.equal(whyFile(cwd, "real/a.js").nearMisses, undefined);
});

test("why RULE says which errors are suppressed in bulk", () => {
    const cwd = flatProject(9, {
        "eslint.config.js": js([{ rules: { eqeqeq: 2, curly: 1 } }]),
        "eslint-suppressions.json": {
            "a.js": { eqeqeq: { count: 2 }, curly: { count: 1 } },
            "b.js": { eqeqeq: { count: 3 } },
        },
    });
    const why = (...args) => run(cwd, ["why", ...args]).stdout.replaceAll("\n", " ");
    assert.match(why("eqeqeq"), /suppresses 5 errors of this rule in a\.js and b\.js/u);
    assert.match(why("eqeqeq", "--file=b.js"), /eslint-suppressions\.json:11 suppresses 3 errors/u);
    assert.match(why("curly", "--file=a.js"), /no effect/u);
    assert.doesNotMatch(why("eqeqeq", "--file=c.js"), /suppress/u);
});

const withPreset = (block) =>
    project({
        ...config("base", 'module.exports = { rules: {\nquotes: [2, "single"],\ncurly: 2 } };'),
        "eslint.config.js": `const base = require("eslint-config-base");\nmodule.exports = [${block}];`,
    });

test("why shows the preset's value that a later key of the same object replaced", () => {
    const cwd = withPreset('{ rules: { ...base.rules, quotes: "warn" } }');
    const [{ replaced }] = resolve(cwd, ["why", "quotes"]).candidates[0].settings;
    assert.deepEqual(
        replaced.map((each) => [each.value, each.package, each.line]),
        [[["error", "single"], "eslint-config-base", 2]],
    );
    assert.match(
        run(cwd, ["why", "quotes"]).stdout,
        /x error "single"[^]*options too[^]*1\. warn/u,
    );
});

test("why shows a preset's setting that went with all its rules", () => {
    const { stdout } = run(withPreset("{ ...base, rules: { semi: 2 } }"), ["why", "curly"]);
    assert.match(stdout, /^curly is off: its setting is lost/u);
    assert.match(
        stdout,
        /eslint-config-base\/index\.js:3[^]*as a whole at\s+eslint\.config\.js:2/u,
    );
});

test("why shows the user's own setting that a later spread replaced", () => {
    const cwd = withPreset("{ rules: { semi: 2 }, ...base }");
    const [{ value, preset, file }] = resolve(cwd, ["why", "semi"]).candidates[0].lost;
    assert.deepEqual([value, preset, file], [["error"], null, "eslint.config.js"]);
    assert.match(run(cwd, ["why", "semi"]).stdout, /these "rules" are replaced as a whole/u);
});

test("why --file gives the user's line that adds a preset's block", () => {
    const cwd = withPreset("{},\nbase");
    const { addedAt } = whyFile(cwd, "a.js").configs.at(-1);
    assert.deepEqual([addedAt.file, addedAt.line], ["eslint.config.js", 3]);
});

test("a setting that no literal spells is marked as computed", () => {
    const cwd = project({
        ...config("all", 'exports.rules = Object.fromEntries(["se" + "mi"].map((id) => [id, 2]));'),
        "eslint.config.js": 'module.exports = [{ rules: require("eslint-config-all").rules }];',
    });
    assert.equal(resolve(cwd, ["--file", "a.js"]).origins.semi.computed, true);
    assert.match(run(cwd, ["why", "semi"]).stdout, /\(computed/u);
});
