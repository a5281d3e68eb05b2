// Scoped names, and the commands that explain them, on published packages.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { js, published, resolve, run, write } = require("../support/project.js");
const sources = require("./sources.js");

const using = (extend, more) =>
    published({ ".eslintrc.json": { root: true, extends: extend, ...more } });

for (const [extend, id, setting, file = "a.js"] of [
    [["airbnb", "airbnb/hooks"], "react-hooks/rules-of-hooks", ["error"]],
    [["airbnb", "airbnb-typescript"], "@typescript-eslint/semi", ["error", "always"]],
    [["airbnb", "prettier"], "react/jsx-indent", ["off", 2]],
    ["next", "@next/next/no-img-element", ["warn"]],
    ["react-app", "@typescript-eslint/no-redeclare", ["warn"], "a.ts"],
    ["standard", "n/no-deprecated-api", ["error"]],
    ["plugin:@typescript-eslint/recommended", "prefer-const", ["error"], "a.ts"],
    ["plugin:vue/vue3-recommended", "vue/no-v-html", ["warn"]],
]) {
    test(`${extend} resolves`, () => {
        const { errors, rules } = resolve(using(extend), ["--file", file]);
        assert.deepEqual([errors, rules[id]], [[], setting]);
    });
}

test("with airbnb and next, react/prop-types is ambiguous", () => {
    const { errors, first } = resolve(
        using(["airbnb", "next"], { rules: { "react/prop-types": "off" } }),
    );
    assert.deepEqual(errors, ["ambiguous-reference"]);
    assert.deepEqual(first("ambiguous-reference").suggestions, [
        "airbnb::react/prop-types",
        "next::react/prop-types",
    ]);
});

test("react-app and typescript-eslint 7, which ESLint 8 refuses, keep both versions", () => {
    const cwd = using(["react-app", "plugin:@typescript-eslint/recommended"]);
    assert.deepEqual(resolve(cwd, ["--file", "a.ts", "--mode", "eslint"]).errors, [
        "plugin-conflict",
    ]);
    const { errors, plugins, rules } = resolve(cwd, ["--file", "a.ts"]);
    assert.deepEqual(errors, []);
    assert.deepEqual(
        [plugins["react-app::@typescript-eslint"].version, plugins["@typescript-eslint"].version],
        ["5.62.0", "7.18.0"],
    );
    assert.equal(rules["react-app::@typescript-eslint/no-unused-vars"][0], "warn");
    assert.equal(rules["@typescript-eslint/no-unused-vars"][0], "error");
});

test("eslint-plugin-rulesdir is read after the config has set it up, cached or not", () => {
    const config = (directory, rule) =>
        `require("eslint-plugin-rulesdir").RULES_DIR = "${directory}";\n${js({ plugins: ["rulesdir"], rules: { [`rulesdir/${rule}`]: 2 } })}`;
    const cwd = published({
        "a/one.js": js({}),
        "b/two.js": js({}),
        ".eslintrc.js": config("a", "one"),
    });
    assert.deepEqual(resolve(cwd).rules, { "rulesdir/one": ["error"] });
    assert.deepEqual(resolve(write(cwd, { ".eslintrc.js": config("b", "two") })).rules, {
        "rulesdir/two": ["error"],
    });
    assert.deepEqual(resolve(write(cwd, { "b/two.js": null })).errors, ["unknown-rule"]);
    assert.match(
        run(write(cwd, { "b/two.js": js({}) }), ["export"]).stdout,
        /Not exported: \.eslintrc\.js requires the plugin/u,
    );
});

test("eslint-config-prettier's variable is noticed, and no other", () => {
    const cwd = using("prettier");
    assert.deepEqual(resolve(cwd).rules["indent-legacy"], ["off"]);
    const log = resolve(cwd, ["--verbose"], { env: { OTHER: "1" } }).stderr;
    assert.match(log, /^cached /mu);
    assert.doesNotMatch(log, /evaluating/u);
    assert.equal(
        resolve(cwd, [], { env: { ESLINT_CONFIG_PRETTIER_NO_DEPRECATED: "1" } }).rules[
            "indent-legacy"
        ],
        undefined,
    );
});

test("tree, why, diff and check explain airbnb with next, in 80 columns", () => {
    const cwd = write(using(["airbnb", "next", "prettier"]), {
        ...sources,
        "old.json": { extends: "airbnb" },
    });
    const expectations = [
        [["tree"], /airbnb-base {2}eslint-config-airbnb-base 15\.0\.0[^]*same copy, reached/u],
        [
            ["why", "react/jsx-indent"],
            /could mean 2 rules[^]*rules\/react\.js:\d+[^]*supplies the final options[^]*> prettier[^]*supplies the final severity/u,
        ],
        [["why", "semi"], /Require or disallow semicolons[^]*https:\/\/eslint\.org[^]*Deprecated/u],
        [
            ["diff", "old.json", ".eslintrc.json"],
            /\+ @next\/next\/no-img-element {2}warn[^]*- react\/prop-types[^]*~ semi[^]*Plugins[^]*Parser/u,
        ],
        [["check"], /distinct configs in use[^]*0 errors/u],
    ];
    for (const [args, pattern] of expectations) {
        const { stdout } = run(cwd, args);
        assert.match(stdout, pattern);
        assert.deepEqual(
            stdout
                .split("\n")
                // A path is never broken, and its length depends on where this checkout is.
                .map((line) => line.replace(/\S*node_modules\/\S*/u, "PATH"))
                .filter((line) => [...line].length > 80 && !line.includes("https://")),
            [],
        );
    }
});
