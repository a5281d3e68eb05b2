// Real installs by npm, pnpm and Yarn Plug'n'Play, of a workspace with a linked shared config.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { test } = require("node:test");
const { installs, js, must, project, resolve, run, write } = require("../support/project.js");

const tool = (file) => [process.execPath, path.join(installs, "tools/node_modules", file)];
// The package managers keep the user's own registry settings and caches.
const env = { ...process.env, HOME: os.homedir(), CI: "" };
const registry = must("npm", ["config", "get", "registry"], { env }).trim();

const MANAGERS = {
    npm: {
        command: ["npm"],
        install: ["install", "--prefer-offline", "--ignore-scripts", "--no-audit"],
        exec: ["exec", "--"],
        own: "*",
    },
    pnpm: {
        command: tool("pnpm/bin/pnpm.cjs"),
        install: ["install", "--prefer-offline", "--ignore-scripts", "--no-frozen-lockfile"],
        exec: ["exec"],
        own: "workspace:*",
    },
    yarn: {
        command: tool("@yarnpkg/cli-dist/bin/yarn.js"),
        install: ["install", "--no-immutable"],
        exec: [],
        own: "workspace:*",
    },
};

// The shared config brings eslint-plugin-promise 6.0, and the workspace has 6.6 of its own.
const workspace = (own) => ({
    "package.json": {
        private: true,
        workspaces: ["packages/*"],
        devDependencies: {
            "@acme/eslint-config": own,
            eslint: "8.57.1",
            "eslint-config-prettier": "9.1.2",
            "eslint-plugin-promise": "6.6.0",
            globals: "13.24.0",
        },
    },
    "pnpm-workspace.yaml": "packages: [packages/*]\nhoist: false\npublicHoistPattern: []\n",
    ".yarnrc.yml": `npmRegistryServer: ${registry}\nenableScripts: false\nenableTelemetry: false\n`,
    "yarn.lock": "",
    ".eslintrc.json": {
        root: true,
        extends: ["@acme", "plugin:promise/recommended", "prettier"],
        env: { es2020: true },
    },
    "packages/config/package.json": {
        name: "@acme/eslint-config",
        version: "1.0.0",
        peerDependencies: { eslint: "8" },
        dependencies: { "eslint-config-google": "0.14.0", "eslint-plugin-promise": "6.0.0" },
    },
    "packages/config/index.js":
        'module.exports = { extends: [require.resolve("eslint-config-google"), "./promises.json"] };\n',
    "packages/config/promises.json": {
        plugins: ["promise"],
        rules: { "promise/param-names": "warn", "require-jsdoc": "off" },
    },
    "packages/app/package.json": { name: "app", version: "1.0.0" },
    "packages/app/.eslintrc.cjs": js({ rules: { "@acme::promise/no-nesting": "off" } }),
    "packages/app/a.js": "new Promise((a) => a());\n",
});

const answers = [];
let exported;

for (const [
    name,
    {
        command: [program, ...first],
        install,
        exec,
        own,
    },
] of Object.entries(MANAGERS)) {
    test(`${name} gives the same scoped map, and runs the first one's export`, () => {
        const cwd = project(workspace(own));
        must(program, [...first, ...install], { cwd, env, timeout: 300000 });
        assert.equal(
            fs.existsSync(path.join(cwd, "node_modules/eslint-config-google")),
            name === "npm",
        );
        assert.equal(fs.existsSync(path.join(cwd, ".pnp.cjs")), name === "yarn");

        const args = ["--file", "packages/app/a.js"];
        const { errors, rules, origins, plugins } = resolve(cwd, args);
        const versions = Object.fromEntries(
            Object.entries(plugins).map(([id, { version }]) => [id, version]),
        );
        assert.deepEqual([errors, versions], [[], { "@acme::promise": "6.0.0", promise: "6.6.0" }]);
        assert.deepEqual(
            [rules["@acme::promise/param-names"], origins["no-var"].config],
            [["warn"], "google"],
        );
        answers.push(rules);
        assert.deepEqual(rules, answers[0]);
        assert.match(resolve(cwd, [...args, "--verbose"]).stderr, /^(?:cached .*\n)+$/u);
        assert.match(run(cwd, ["why", "no-var"]).stdout, /index\.js:\d+/u);

        const managed = (...more) =>
            must(program, [...first, ...exec, "eslint", ...more], { cwd, env });
        assert.deepEqual(
            JSON.parse(run(cwd, ["--print-config", "a.js"]).stdout),
            JSON.parse(managed("--print-config", "a.js")),
        );

        const { status, stdout: text } = run(cwd, ["export", "--target", "8"]);
        assert.deepEqual([status, /^export default/mu.test(text)], [0, true]);
        assert.equal(text, (exported ??= text));
        write(cwd, { "eslint.config.mjs": exported });
        const [{ messages }] = JSON.parse(
            managed("packages/app/a.js", "--format", "json", "--rule", "promise/param-names: 1"),
        );
        assert.deepEqual(messages.map(({ ruleId }) => ruleId).sort(), [
            "@acme::promise/param-names",
            "promise/param-names",
        ]);

        // Under Plug'n'Play, an import needs Yarn's loader.
        write(cwd, {
            "eslint.config.mjs": `import promise from "eslint-plugin-promise";
                export default [promise.configs["flat/recommended"]];`,
        });
        const flat = () => resolve(cwd, ["eslint.config.mjs", "--verbose"]);
        assert.deepEqual(flat().rules["promise/param-names"], ["error"]);
        assert.match(flat().stderr, /^(?:cached .*\n)+$/u);
    });
}
