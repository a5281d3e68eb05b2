// The header's promise that several threads may ask questions at once, under ThreadSanitizer.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { setTimeout: sleep } = require("node:timers/promises");
const { execute, must, plugin, project, root } = require("../support/project.js");

const program = path.join(root, "build/threads/tests/threads");

// GCC 12's sanitizer cannot start under the wider address randomisation of newer kernels.
const canFixAddresses = execute("setarch", ["-R", "true"], {}).status === 0;
const command = canFixAddresses ? ["setarch", "-R", program] : [program];

test("four threads get the answers that one gets, with no race", async () => {
    // With this many modules, the cache's entry is checked on a thread of its own.
    const parts = Array.from({ length: 200 }, (_, i) => `part-with-a-long-name-${i}.js`);
    const cwd = project({
        "json/.eslintrc.json": { root: true, extends: "./base.yml", settings: { a: 1.5 } },
        "json/base.yml": "rules: {semi: [2, always]}\nsettings: {day: 2020-01-01}\n",
        "json/a.js": "/* eslint quotes: [1, single] */",
        "script/.eslintrc.js": `module.exports = { root: true, extends: "plugin:p/all",
            settings: { ranIn: require("path").basename(process.cwd()) } };`,
        "script/a.js": "",
        ...plugin("p"),
        "node_modules/eslint-plugin-p/index.js": `${parts.map((name) => `require("./${name}");`).join("")}
            module.exports = { rules: { r: {} }, configs: { all: { plugins: ["p"], rules: { semi: 1, "p/r": 2 } } } };`,
        ...Object.fromEntries(parts.map((name) => [`node_modules/eslint-plugin-p/${name}`, ""])),
    });
    await sleep(200); // files that have only just changed are not cached
    const env = { XDG_CACHE_HOME: project(), TSAN_OPTIONS: "halt_on_error=1" };
    const [json, script] = JSON.parse(
        must(command[0], [...command.slice(1), "json", "script"], { cwd, env, timeout: 600000 }),
    );
    assert.deepEqual(json.rules, { semi: ["error", "always"] });
    assert.deepEqual(script.settings, { ranIn: "script" });
    assert.deepEqual(script.rules, { semi: ["warn"], "p/r": ["error"] });
});
