// `doctor --redundant`: what it calls redundant can all be deleted, and no file's rules change.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { askEslint, eslintOf } = require("../support/flat.js");
const { deleteLines, redundantOf } = require("../support/losses.js");
const { config, plugin, project, write } = require("../support/project.js");

const CONFIG = "eslint.config.mjs";

// The lines that end with a comment that says "redundant".
const marked = (text) =>
    text.split("\n").flatMap((line, i) => (line.endsWith("// redundant") ? [i + 1] : []));

// The rules that ESLint 9 has on for each file of each project.
function rulesOn(projects, files) {
    const commands = projects.flatMap((cwd) =>
        files.map((file) => ({ cwd, args: ["--print-config", file] })),
    );
    return askEslint(eslintOf(9), commands).map(({ stdout }) => {
        const rules = stdout.startsWith("undefined") ? {} : (JSON.parse(stdout).rules ?? {});
        return Object.fromEntries(Object.entries(rules).filter(([, [severity]]) => severity > 0));
    });
}

test("repeats, needless offs, replaced settings and idle plugins can be deleted together", () => {
    const text = `import p from "eslint-config-p";
        import used from "eslint-plugin-used"; import idle from "eslint-plugin-idle";
        import named from "eslint-plugin-named"; import bare from "eslint-plugin-bare";
        const shared = {
            curly: 2,
        };
        export default [
            { files: ["lib/**"], ...p },
            { plugins: {
                used, named, bare,
                idle, // redundant
            }, rules: {
                "used/r": 2,
                "idle/r": "off", // redundant
                "no-eval": "off", // redundant
                semi: "off",
                eqeqeq: 2,
                radix: [2, "always"],
            } },
            { files: ["**/*.{js,ts}"], rules: {
                eqeqeq: "error", // redundant
                radix: 2, // redundant
                "no-void": 2,
            } },
            { files: ["src/**/*.ts"], rules: {
                eqeqeq: 2, // redundant
                "no-void": 2, // redundant
                yoda: 2, // redundant
                "no-new": 2,
            } },
            { files: ["**/*.vue"], rules: {
                "no-void": 2,
                "no-new": 0, // redundant
            } },
            { files: ["test/**"], rules: {
                "no-new": 0, // redundant
                "no-void": 0,
            } },
            { files: ["**/*.ts"], rules: { yoda: 2 } },
            { files: ["lib/**"], rules: shared }, { files: ["bin/**"], rules: shared },
            { files: ["app/**"], rules: { ...p.rules,
                "no-var": 0,
            } },
        ];`;
    const files = {
        ...config("p", { rules: { semi: 2, curly: 2, "no-var": 2 } }),
        ...plugin("used"),
        ...plugin("idle"),
        ...plugin("named"),
        ...plugin("bare", { rules: {} }),
        "a.js": "// eslint-disable-next-line named/r\n",
        [CONFIG]: text,
    };
    const [before, after] = [project(files), project(files)];
    const notes = redundantOf(after);
    assert.deepEqual(
        notes.map(({ line }) => line),
        marked(text),
    );
    deleteLines(after, notes);
    assert.deepEqual(redundantOf(after), []);
    const paths = ["", "src/", "lib/", "bin/", "app/", "test/"].flatMap((folder) =>
        ["a.js", "a.ts", "a.vue", "a.cjs"].map((name) => folder + name),
    );
    const rules = rulesOn([before, after], paths);
    assert.deepEqual(rules.slice(paths.length), rules.slice(0, paths.length));
});

test("a setting is live if it matters under another value of a variable", () => {
    const cwd = project({
        ...config("p", { rules: { "no-console": 2 } }),
        "a.js": "",
        [CONFIG]: `import p from "eslint-config-p";
            export default [{ rules: { semi: 2 } }, ...(process.env.CI ? [p] : [{ rules: { semi: 2 } }]),
                { rules: { "no-console": "off" } }];`,
    });
    assert.deepEqual(redundantOf(cwd), []);
});

test("a line in an eslintrc must be redundant for every folder that it reaches", () => {
    const cwd = project({
        "a.js": "",
        "sub/a.js": "",
        ".eslintrc.yml": "root: true\nrules:\n  semi: 2\n  yoda: 0\n",
        "sub/.eslintrc.yml": "rules:\n  semi: 2\n  curly: 2\n",
    });
    const shown = () => redundantOf(cwd).map(({ file, line }) => `${file}:${line}`);
    assert.deepEqual(shown(), [".eslintrc.yml:4", "sub/.eslintrc.yml:2"]);
    write(cwd, { "sub/.eslintrc.yml": "rules:\n  semi: 1\n" });
    assert.deepEqual(shown(), [".eslintrc.yml:4"]);
});

test("in an eslintrc a setting is live if it may replace a spread or a merged value", () => {
    const base = `const base = { semi: 2 };`;
    for (const files of [
        { ".eslintrc.js": `${base} module.exports = { rules: { ...base, semi: 0 } };` },
        { ".eslintrc.js": `${base} module.exports = { rules: Object.assign(base, { semi: 0 }) };` },
        { ".eslintrc.yml": "settings: &base\n  semi: 2\nrules:\n  <<: *base\n  semi: 0\n" },
    ])
        assert.deepEqual(redundantOf(project({ "a.js": "", ...files })), []);
});
