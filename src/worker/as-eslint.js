// Makes the process look as it does when ESLint's own command has started it.
"use strict";

const { existsSync } = require("fs");
/** @type {any} */
const Module = require("module");
const path = require("path");
const { pathToFileURL } = require("url");

/** @type {string[]} */
const PUBLIC_BUILTINS = Module.builtinModules.filter(
    (/** @type {string} */ name) => !name.startsWith("internal/"),
);

/**
 * Takes away what is there only because of the way that we start Node.
 * @param {string[]} variables each "NAME=value" to put back
 */
function hideOurStart(variables) {
    // `node -e` offers these as globals.
    for (const name of [...PUBLIC_BUILTINS, "exports", "require", "__filename", "__dirname"])
        if (!["process", "console", "crypto"].includes(name))
            Reflect.deleteProperty(globalThis, name);
    Module.builtinModules = Object.freeze(PUBLIC_BUILTINS);
    // A config that forks must not pass our script on.
    process.execArgv = [];
    delete process.env.ESLR_BOOT;
    delete process.env.ESLR_CHANNEL;
    for (const entry of variables) {
        const [name, ...value] = entry.split("=");
        process.env[name] = value.join("=");
    }
}

/**
 * @param {string} eslint the directory of the project's ESLint; "" if none was found
 * @param {string} plugAndPlay the project's .pnp.cjs, or ""
 * @returns {string} the file that ESLint's command runs. It need not exist.
 */
function commandFile(eslint, plugAndPlay) {
    let directory = eslint || path.resolve("/node_modules/eslint");
    try {
        if (plugAndPlay)
            directory = path.dirname(
                Module.createRequire(plugAndPlay).resolve("eslint/package.json"),
            );
    } catch {
        // Only one of the workspaces depends on ESLint.
    }
    return path.join(directory, "bin/eslint.js");
}

/**
 * @param {string} eslint
 * @param {string} plugAndPlay
 */
function poseAsEslint(eslint, plugAndPlay) {
    if (plugAndPlay && !process.versions.pnp) require(plugAndPlay).setup();
    const filename = commandFile(eslint, plugAndPlay);
    const directory = path.dirname(filename);
    process.argv = [process.execPath, filename];
    process.mainModule = Object.assign(new Module(filename, null), {
        id: ".",
        filename,
        paths: Module._nodeModulePaths(directory),
        loaded: true,
    });
}

/**
 * Yarn runs ESLint with this loader. It costs a thread, so only code that can import gets it.
 * @param {string} plugAndPlay
 */
function registerYarnLoader(plugAndPlay) {
    const loader = path.join(path.dirname(plugAndPlay), ".pnp.loader.mjs");
    if (existsSync(loader)) Module.register?.(pathToFileURL(loader).href);
}

module.exports = { hideOurStart, poseAsEslint, registerYarnLoader };
