// --print-config against ESLint 8.57.1, on published packages and with each of its flags.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { ask, eslint } = require("../support/eslint.js");
const {
    installs,
    js,
    link,
    plugin,
    project,
    published,
    resolve,
    run,
} = require("../support/project.js");
const stacks = require("./stacks.js");

const FILES = ["a.js", "src/b.test.tsx", "src/c.ts", "d.vue", "e.md/0.js", "f.html"];

for (const [name, { config }] of Object.entries(stacks)) {
    test(name, () => {
        const cwd = published({ ".eslintrc.json": config });
        const answers = ask(FILES.map((print) => ({ cwd, print })));
        assert.ok(answers.some((answer) => answer.config));
        answers.forEach((answer, i) => {
            const { status, stdout, stderr } = run(cwd, ["--print-config", FILES[i]]);
            assert.equal(status, answer.error ? 2 : 0, answer.error ?? stderr);
            if (answer.config) assert.deepEqual(JSON.parse(stdout), answer.config, FILES[i]);
        });
        assert.deepEqual(resolve(cwd).errors, [], "scoped mode accepts it too");
    });
}

const own = {
    "node_modules/eslint": link(path.join(installs, "eslint8/node_modules/eslint")),
    ...plugin("p", { environments: { e: {} } }),
    "tools/node_modules/eslint-plugin-q/index.js": js({}),
    "tools/extra.json": {
        rules: { semi: 1 },
        ignorePatterns: ["x"],
        overrides: [{ files: "src/*.js", env: { node: true } }],
    },
    "rules/mine.js": js({
        meta: { schema: [{ type: "object", properties: { a: { default: 1 } } }] },
    }),
    "parser.js": js({}),
    "home/.eslintrc.yml": "rules: {quotes: 2}",
    "bare/.keep": "",
};
const base = {
    ".eslintrc.json": { root: true, rules: { semi: [2, "never"] }, ignorePatterns: "dist" },
};

const FLAGS = {
    "-c": [base, ["-c", "tools/extra.json"]],
    "--no-eslintrc": [base, ["--no-eslintrc", "--config", "tools/extra.json"]],
    "--no-eslintrc alone": [base, ["--no-eslintrc"]],
    "--resolve-plugins-relative-to": [
        base,
        ["--resolve-plugins-relative-to", "tools", "--plugin", "q"],
    ],
    "--rulesdir": [base, ["--rulesdir", "rules", "--rule", "mine: [2, {}]"]],
    "--rule, twice": [
        base,
        ["--rule", "quotes: [2, single]", "--rule", "{quotes: warn, semi: 1, nope: 2}"],
    ],
    "--env, --plugin and --global": [
        base,
        ["--env", "node,p/e", "--env", "es6", "--plugin", "p", "--global", "a,b:true"],
    ],
    "--parser and --parser-options": [
        base,
        ["--parser", "./parser.js", "--parser-options", "ecmaVersion:7,ecmaFeatures:{jsx:true}"],
    ],
    "ESLint's own parser": [base, ["--parser", "espree"]],
    "the home directory's config": [{}, []],
    "an ignore file, which keeps that from being used": [{ ".eslintignore": "a\n!b\n" }, []],
    "eslintIgnore, seen from below": [
        { ...base, "bare/package.json": { eslintIgnore: ["/a", "b"] } },
        [],
        "bare",
    ],
    "--ignore-pattern, after the ignore file": [
        { ...base, ".eslintignore": "a\n" },
        ["--ignore-pattern", "b", "--ignore-pattern", "!/c", "--no-ignore"],
    ],
    "a bad option": [base, ["--rule", "semi: [2, sometimes]"], ".", 2],
    "an unknown environment": [base, ["--env", "nope"], ".", 2],
};

for (const [name, [files, flags, directory = ".", status = 0]] of Object.entries(FLAGS)) {
    test(name, () => {
        const top = project({ ...own, ...files });
        const [cwd, args, env] = [
            path.join(top, directory),
            ["--print-config", "src/a.js", ...flags],
            { HOME: path.join(top, "home") },
        ];
        const [theirs, ours] = [eslint(cwd, args, { env }), run(cwd, args, { env })];
        assert.deepEqual(
            [ours.status, theirs.status],
            [status, status],
            theirs.stderr + ours.stderr,
        );
        assert.deepEqual(
            ours.stdout && JSON.parse(ours.stdout),
            theirs.stdout && JSON.parse(theirs.stdout),
        );
    });
}
