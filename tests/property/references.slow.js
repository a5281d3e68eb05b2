// On random trees: IDs and suggestions mean what they stand for, and hoisting changes nothing.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { js, project, resolve, write } = require("../support/project.js");
const { random } = require("../support/random.js");

const PLUGINS = { p: "eslint-plugin-p", q: "eslint-plugin-q", "@s/t": "@s/eslint-plugin-t" };
const CONFIGS = {
    a: "eslint-config-a",
    b: "eslint-config-b",
    "@s": "@s/eslint-config",
    "@s/c": "@s/eslint-config-c",
};

// Each copy of a plugin is set by its owner alone, with the owner's place in the tree as its option.
function randomTree(r, place = []) {
    const children =
        place.length < 3 ? r.some(Object.keys(CONFIGS), place.length ? 0.35 : 0.7) : [];
    return {
        place,
        plugins: r.some(Object.keys(PLUGINS), place.length ? 0.45 : 0.15),
        children: children.map((name) => randomTree(r, [...place, name])),
    };
}

const bodyOf = ({ place, plugins, children }) => ({
    extends: children.map((child) => child.place.at(-1)),
    plugins,
    rules: Object.fromEntries(
        plugins.map((name) => [`${name}/deep/r`, ["warn", `${place.join(" ")} ${name}`]]),
    ),
});

// A plugin goes beside its config or into any node_modules above it.
function install(node, directories, hoist, files = {}) {
    for (const name of node.plugins)
        files[`${hoist(directories)}node_modules/${PLUGINS[name]}/index.js`] = js({
            rules: { "deep/r": {} },
        });
    for (const child of node.children) {
        const directory = `${directories.at(-1)}node_modules/${CONFIGS[child.place.at(-1)]}/`;
        files[`${directory}package.json`] = { main: "config.json" };
        files[`${directory}config.json`] = bodyOf(child);
        install(child, [...directories, directory], hoist, files);
    }
    return files;
}

const copiesIn = (node) => [
    ...node.plugins.map((name) => `${node.place.join(" ")} ${name}`),
    ...node.children.flatMap(copiesIn),
];

test("IDs and suggestions resolve back to their plugins, however packages are hoisted", () => {
    const r = random(11);
    let suggestions = 0;
    for (let round = 0; round < 20; round++) {
        const tree = randomTree(r);
        const body = bodyOf(tree);
        const cwd = project({
            ...install(tree, [""], (all) => all.at(-1)),
            ".eslintrc.json": body,
        });
        const ask = (rules) =>
            resolve(
                write(cwd, { ".eslintrc.json": { ...body, rules: { ...body.rules, ...rules } } }),
                ["--mode", "strict"],
            );
        const { rules } = ask({});
        assert.deepEqual(
            Object.values(rules)
                .map(([, copy]) => copy)
                .sort(),
            copiesIn(tree).sort(),
        );

        const hoisted = project({ ...install(tree, [""], r.pick), ".eslintrc.json": body });
        assert.deepEqual(resolve(hoisted).rules, rules);

        const some = r.some(Object.keys(rules));
        const expected = Object.entries(rules).map(([id, [severity, copy]]) => [
            id,
            [some.includes(id) ? "error" : severity, copy],
        ]);
        const kept = Object.fromEntries(
            some.map((id) => [id, id in body.rules ? ["error", rules[id][1]] : "error"]),
        );
        assert.deepEqual(ask(kept).rules, Object.fromEntries(expected));

        // One scope fewer is never enough.
        const shorter = Object.keys(rules)
            .filter((id) => id.includes("::"))
            .map((id) => id.replace(/[^:]+::([^:]+)$/u, "$1"))
            .filter((id) => !(id in rules));
        const { diagnostics } = ask(Object.fromEntries(shorter.map((id) => [id, "off"])));
        const errors = diagnostics.filter(({ code }) => code === "ambiguous-reference");
        assert.equal(errors.length, new Set(shorter).size);
        for (const error of errors) {
            const [, scopes, name] = /^"((?:.*::)?)(.*)\/deep\/r"/u.exec(error.message);
            const candidates = copiesIn(tree).filter(
                (copy) =>
                    copy.startsWith(scopes.replaceAll("::", " ")) && copy.endsWith(` ${name}`),
            );
            assert.deepEqual(error.suggestions.map((id) => rules[id][1]).sort(), candidates.sort());
            suggestions += candidates.length;
        }
    }
    assert.ok(suggestions > 50, `only ${suggestions} suggestions`);
});
