// The recipes of docs/guides/ci.md, taken from that page and run in a real repository.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { installed } = require("../support/installs.js");
const { withPackages } = require("../support/npm-package.js");
const { execute, link, must, root, write } = require("../support/project.js");

const page = fs.readFileSync(path.join(root, "docs/guides/ci.md"), "utf8");
const block = (language) => page.split(`\`\`\`${language}\n`)[1].split("```")[0];

const FORMATS = {
    eslintrc: [".eslintrc.json", (rules) => ({ root: true, ignorePatterns: ["dist"], rules })],
    flat: [
        "eslint.config.mjs",
        (rules) => `export default ${JSON.stringify([{ ignores: ["dist"] }, { rules }])};`,
    ],
};

function repository(files) {
    const { cwd } = withPackages();
    write(cwd, {
        "node_modules/.bin/eslint-resolve": link("../eslint-resolve/bin/eslint-resolve.js"),
        "package.json": { private: true },
        ".gitignore": "node_modules\n",
        "src/a.js": "",
        ...files,
    });
    const git = (...args) =>
        must("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], {
            cwd,
        });
    git("init", "--quiet");
    git("add", "--all");
    git("commit", "--quiet", "--message=first");
    // Only the project's own command may be found.
    return { cwd, git, env: { PATH: `${path.dirname(process.execPath)}:/usr/bin:/bin` } };
}

test("actionlint accepts the workflow", async () => {
    const { createLinter } = require(path.join(installed("actionlint"), "actionlint/node.cjs"));
    assert.deepEqual((await createLinter())(block("yaml"), "recipe.yml"), []);
});

for (const [format, [name, config]] of Object.entries(FORMATS)) {
    test(`${format}: the CI step fails on errors, and leaves the log that the next step uploads`, () => {
        const { steps } = require(path.join(installed("yaml"), "js-yaml")).load(block("yaml")).jobs
            .check;
        const { cwd, env } = repository({ [name]: config({}) });
        const runStep = () => {
            const { status } = execute(
                "bash",
                ["-ec", steps.find(({ id }) => id === "check").run],
                { cwd, env: { ...env, npm_config_offline: "true" } },
            );
            const { runs } = JSON.parse(
                fs.readFileSync(path.join(cwd, steps.at(-1).with.sarif_file), "utf8"),
            );
            return [
                status,
                runs[0].results
                    .filter(({ level }) => level !== "note")
                    .map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri),
            ];
        };
        assert.deepEqual(runStep(), [0, []]);
        write(cwd, { [name]: config({ nope: 2 }) });
        assert.deepEqual(runStep(), [1, [name]]);
    });

    test(`${format}: lint-staged stops a bad comment and a bad config, and nothing else`, () => {
        const { cwd, git, env } = repository({
            [name]: config({}),
            "lint-staged.config.mjs": block("js"),
        });
        const hook = path.join(installed("registry"), "lint-staged/bin/lint-staged.js");
        const commit = (files) => {
            write(cwd, files);
            git("add", "--all");
            const { status, stderr } = execute(process.execPath, [hook], { cwd, env });
            git("reset", "--quiet", "--hard");
            return [status, /error\[([\w-]+)\]/u.exec(stderr)?.[1]];
        };
        const bad = "// eslint-disable-line nope\n";
        assert.deepEqual(
            [
                commit({ "src/b c.js": "// eslint-disable-line semi\n", "dist/d.js": bad }),
                commit({ "dist/d.js": bad }),
                commit({ [name]: config({ semi: 2 }) }),
                commit({ "src/a.js": bad }),
                commit({ [name]: config({ semi: "loud" }) }),
            ],
            [
                [0, undefined],
                [0, undefined],
                [0, undefined],
                [1, "unknown-rule"],
                [1, "invalid-config"],
            ],
        );
    });
}
