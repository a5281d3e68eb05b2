// The built-in list of core rules against the versions of ESLint that it stands in for.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { from } = require("../support/eslint.js");
const { installs, link, project, resolve } = require("../support/project.js");

const namesOf = (major) => [
    ...from(`eslint${major}`)("eslint/use-at-your-own-risk").builtinRules.keys(),
];
const everyRule = { rules: Object.fromEntries(namesOf(8).map((name) => [name, "warn"])) };
const withEslint = (major, files) =>
    project({
        "node_modules/eslint": link(path.join(installs, `eslint${major}/node_modules/eslint`)),
        ...files,
    });

for (const name of ["recommended", "all"]) {
    test(`eslint:${name} is that of ESLint 8.57.1`, () => {
        const { rules } = resolve(project({ ".eslintrc.json": { extends: `eslint:${name}` } }));
        assert.deepEqual(
            Object.keys(rules),
            Object.keys(from("eslint8")("@eslint/js").configs[name].rules).sort(),
        );
    });
}

test("the list has every rule and environment", () => {
    const env = Object.fromEntries(
        [...from("eslint8")("@eslint/eslintrc").Legacy.environments.keys()].map((name) => [
            name,
            true,
        ]),
    );
    assert.deepEqual(resolve(project({ ".eslintrc.json": { ...everyRule, env } })).diagnostics, []);
});

for (const major of [9, 10]) {
    test(`a project on ESLint ${major} gets that version's rules`, () => {
        const { rules, diagnostics } = resolve(
            withEslint(major, { ".eslintrc.json": { extends: "eslint:recommended" } }),
        );
        assert.deepEqual(
            [
                rules["no-empty-static-block"],
                rules["no-extra-semi"],
                diagnostics.map(({ code }) => code),
            ],
            [["error"], undefined, ["other-format"]],
        );
    });

    test(`export knows which rules ESLint ${major} removed`, () => {
        const { diagnostics } = resolve(project({ ".eslintrc.json": everyRule }), [
            "export",
            "--target",
            String(major),
        ]);
        const removed = namesOf(8).filter((name) => !namesOf(major).includes(name));
        assert.deepEqual(
            diagnostics.map(({ message }) => /"(.*)"/u.exec(message)[1]),
            removed,
        );
    });
}
