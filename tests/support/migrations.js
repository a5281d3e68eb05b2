// Migrating a project, and moving it to ESLint 9 afterwards.
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const { installed } = require("./installs.js");
const { link, resolve, write } = require("./project.js");

// A busy machine must not make a test fail.
const migrate = (cwd, args = [], options = {}) =>
    resolve(cwd, ["migrate", "--timeout", "900", ...args], { timeout: 1000000, ...options });

const lineCount = (text) => text.trimEnd().split("\n").length;

// Links to each package of an install, so that single ones can be replaced or left out.
function packagesOf(install) {
    const modules = installed(install);
    const names = fs
        .readdirSync(modules)
        .filter((name) => !name.startsWith("."))
        .flatMap((name) =>
            name.startsWith("@")
                ? fs.readdirSync(path.join(modules, name)).map((inner) => `${name}/${inner}`)
                : [name],
        );
    return Object.fromEntries(
        names.map((name) => [`node_modules/${name}`, link(path.join(modules, name))]),
    );
}

// Upgrades ESLint and its @eslint/eslintrc, and nothing else, in a project of `published`.
function moveToEslint9(cwd) {
    write(cwd, { node_modules: null });
    const upgraded = ["eslint", "@eslint/eslintrc"].map((name) => [
        `node_modules/${name}`,
        link(path.join(installed("eslint9"), name)),
    ]);
    return write(cwd, { ...packagesOf("eslint8"), ...Object.fromEntries(upgraded) });
}

// Lines as `lint` of eslint.js gives them, less those of the rules that ESLint itself changed.
const withoutOwnChanges = (lines, { ownChanges }) =>
    lines.filter((line) => !ownChanges.some(({ rule }) => rule === line.split(" ")[1]));

module.exports = { lineCount, migrate, moveToEslint9, packagesOf, withoutOwnChanges };
