// Random trees in which each plugin has one install, against ESLint 8.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { isDeepStrictEqual } = require("node:util");
const { ask } = require("../support/eslint.js");
const { pkg, project, resolve } = require("../support/project.js");
const { random } = require("../support/random.js");

const ROUNDS = Number(process.env.ROUNDS ?? 40);
const CONFIGS = ["a", "b", "c", "d"];

function randomProject(r) {
    const setting = () => r.pick([0, 1, 2, [1, "x"], [2, "y"]]);
    const body = (below, depth) => ({
        extends: r.many(0, 2, () => r.pick([...below, "plugin:p/all"])),
        plugins: r.many(0, 1, () => r.pick(["p", "q"])),
        rules: Object.fromEntries(r.many(0, 2, () => [r.pick(["p/r", "p/s", "q/r"]), setting()])),
        overrides: r.many(0, depth, () => ({ files: r.pick(["*.js", "*.ts"]), ...body(below, 0) })),
    });
    const rules = { r: {}, s: {} };
    const files = {
        ...pkg("eslint-plugin-p", {
            rules,
            configs: { all: { plugins: ["p"], rules: { "p/s": 2 } } },
        }),
        ...pkg("eslint-plugin-q", { rules }),
        ".eslintrc.json": { root: true, ...body(CONFIGS, 1), plugins: ["p", "q"] },
        "a.js": "",
    };
    CONFIGS.forEach((name, i) =>
        Object.assign(files, pkg(`eslint-config-${name}`, { extends: "./body.json" }), {
            [`node_modules/eslint-config-${name}/body.json`]: body(CONFIGS.slice(i + 1), 1),
        }),
    );
    return project(files);
}

const word = (severity) => ["off", "warn", "error"][severity] ?? severity;
const rulesOn = (rules) =>
    Object.entries(rules)
        .map(([id, [severity, ...options]]) => [
            id.replace(/.*::/u, ""),
            word(severity),
            ...options,
        ])
        .filter(([, severity]) => severity !== "off")
        .sort();

test("unified mode turns on what ESLint does, and scoped mode warns whenever it does not", () => {
    const r = random(42);
    const projects = r.many(ROUNDS, ROUNDS, () => randomProject(r));
    let split = 0;
    ask(projects.map((cwd) => ({ cwd, print: "a.js" }))).forEach(({ config, error }, i) => {
        assert.ifError(error);
        const wanted = rulesOn(config.rules);
        const unified = resolve(projects[i], ["--file", "a.js", "--mode", "unified"]);
        assert.deepEqual([rulesOn(unified.rules), unified.diagnostics], [wanted, []], projects[i]);
        assert.deepEqual(Object.keys(unified.plugins).sort(), ["p", "q"]);
        if (isDeepStrictEqual(rulesOn(resolve(projects[i], ["--file", "a.js"]).rules), wanted))
            return;
        split++;
        const warning = resolve(projects[i], ["check", "a.js"]).first("shadowed-rule");
        assert.match(warning?.help ?? "no warning", /--mode unified/u, projects[i]);
    });
    assert.ok(split > 2);
});
