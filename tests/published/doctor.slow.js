// `doctor` fails exactly when the project's own `eslint .` crashes or cannot parse a sound file.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { addBlock, askCommand, errorsOf, textOf } = require("../support/doctor.js");
const { eslintOf, stackEnvironment, stackProject } = require("../support/flat.js");
const { installed } = require("../support/installs.js");
const { link, project, published, resolve, write } = require("../support/project.js");
const brokenStacks = require("./broken-stacks.js");
const { stacks: flatStacks } = require("./flat-stacks.js");
const sources = require("./sources.js");
const eslintrcStacks = require("./stacks.js");

const env = stackEnvironment();

// Asserts that the two agree, and gives doctor's answer.
function compare(cwd, broken) {
    const result = resolve(cwd, ["doctor", "--timeout", "100"], { env });
    const { failure } = askCommand(cwd, { env, broken });
    const said = `ESLint: ${failure}\ndoctor: ${errorsOf(result).map(textOf).join("\n\n")}`;
    assert.equal(result.status, failure ? 1 : 0, said);
    return result;
}

// A file of each kind that the stacks name. All of them are sound.
const TEXTS = {
    ".js": "const a = [1].map((b) => b + 1);\nconsole.log(a);\n",
    ".jsx": sources["src/button.jsx"],
    ".ts": "export class A {\n  b: number = 1;\n}\n",
    ".tsx": sources["src/view.tsx"],
    ".cjs": "module.exports = 1;\n",
    ".vue": sources["src/Card.vue"],
    ".svelte": '<script lang="ts">\nlet a: number = 1;\n</script>\n<p>{a}</p>\n',
    ".html": sources["src/page.html"],
    ".json": '{ "a": 1 }\n',
    ".md": sources["README.md"].replace("let b: 1", "let b"),
    ".css": "a { color: red; }\n",
    ".yaml": "a: 1\n",
    ".toml": "a = 1\n",
};

for (const [name, { majors, files, paths }] of Object.entries(flatStacks)) {
    // A path such as README.md/0.ts names a part of another file.
    const real = paths.filter((file) => !file.includes(".md/") && file !== "bad.json");
    const texts = Object.fromEntries(real.map((file) => [file, TEXTS[path.extname(file)]]));
    for (const major of majors)
        test(`published: ${name}, on ESLint ${major}`, () => {
            compare(stackProject(major, { ...texts, ...files }));
        });
}

for (const [name, { config }] of Object.entries(eslintrcStacks))
    test(`published: ${name}, as an eslintrc`, () => {
        compare(published({ ...sources, ".eslintrc.json": config }));
    });

// The packages of one install with another ESLint. Those that must find that ESLint are copied.
function mixedProject(major, { install, copied }, files) {
    const modules = installed(install);
    const links = fs
        .readdirSync(modules)
        .filter((name) => !copied.includes(name))
        .map((name) => [`node_modules/${name}`, link(path.join(modules, name))]);
    const cwd = project({
        ...Object.fromEntries(links),
        "node_modules/eslint": link(eslintOf(major)),
        ...files,
    });
    for (const name of copied)
        fs.cpSync(path.join(modules, name), path.join(cwd, "node_modules", name), {
            recursive: true,
        });
    return cwd;
}

for (const [name, stack] of Object.entries(brokenStacks)) {
    const { majors, packages, files, line, says, mend = addBlock, upgrades } = stack;
    for (const major of majors)
        test(`broken: ${name}, on ESLint ${major}`, () => {
            const cwd = packages
                ? mixedProject(major, packages, files)
                : stackProject(major, files);
            const errors = errorsOf(compare(cwd));
            assert.ok(errors.length > 0);
            const text = errors.map(textOf).join("\n\n");
            if (process.env.SHOW) console.log(text);
            for (const pattern of says) assert.match(text, pattern);
            if (line) assert.equal(errors[0].line, line, text);
            if (upgrades) write(cwd, { node_modules: link(installed(`flat${major}`)) });
            else for (const error of errors) mend(cwd, error);
            assert.equal(compare(cwd).status, 0, "the remedy works");
        });
}

test("a file's own syntax error is not the config's fault, whichever parser it has", () => {
    const broken = {
        "src/own.js": "const = ;\n",
        "src/own.ts": "export const a: = 1;\n",
        "src/Own.vue": '<script lang="ts">\nconst a: = 1;\n</script>\n',
        "src/own.json": '{ "a": }\n',
    };
    const cwd = stackProject(10, { ...flatStacks.antfu.files, ...broken });
    const { status, trial } = compare(cwd, Object.keys(broken));
    assert.equal(status, 0);
    assert.deepEqual(trial.syntaxErrors.map(({ file }) => file).sort(), Object.keys(broken).sort());
});

test("--eslint says what an upgrade would, and packages get that ESLint too", () => {
    const { files } = brokenStacks["a rule of typescript-eslint 7"];
    const cwd = stackProject(8, files);
    assert.equal(compare(cwd).status, 0);
    // The rule extends a core rule, which it takes from whatever `require("eslint")` gives.
    const result = resolve(cwd, ["doctor", "--eslint", eslintOf(9)], { env });
    assert.match(textOf(result.first("lint-crash")), /no-unused-expressions.*ESLint 9\./u);
});

test("--eslint loads a config in TypeScript with the project's jiti", () => {
    const cwd = stackProject(9, flatStacks["a config in TypeScript"].files);
    write(cwd, {
        "a.js": "",
        "eslint.config.ts": "const blocks: object[] = [{}];\nexport default blocks;\n",
    });
    const { status, trial } = resolve(cwd, ["doctor", "--eslint", eslintOf(10)], { env });
    assert.deepEqual([status, trial.failed], [0, []]);
    assert.match(trial.versions[0], /^10\./u);
});
