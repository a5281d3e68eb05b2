// For --eslint DIR: gives that install to all code that asks for `eslint`, as an upgrade would.
"use strict";

/** @type {any} */
const Module = require("module");
const path = require("path");
const { pathToFileURL } = require("url");
const { esLoader } = require("./internals.js");
const { moduleIn } = require("./modules.js");
const { fileNamed } = require("./paths.js");

/**
 * Changes the file from which each `import` is looked up.
 * @param {(request: string, parent: string) => string | undefined} directoryFor
 */
function redirectImports(directoryFor) {
    /** @type {(request: string, parentUrl: string | undefined) => string | undefined} */
    function parentFor(request, parentUrl) {
        const directory = directoryFor(request, fileNamed(parentUrl ?? ""));
        if (!directory) return parentUrl;
        return pathToFileURL(path.join(directory, "package.json")).href;
    }
    if (Module.registerHooks) {
        /** @type {(request: string, context: any, next: Function) => unknown} */
        const resolve = (request, context, next) =>
            next(request, { ...context, parentURL: parentFor(request, context.parentURL) });
        Module.registerHooks({ resolve });
        return;
    }
    const loader = esLoader();
    for (const name of ["resolve", "resolveSync", "defaultResolve"]) {
        const original = loader?.[name];
        if (!original) continue;
        /** @type {(request: string, parentUrl: string, ...rest: unknown[]) => unknown} */
        loader[name] = (request, parentUrl, ...rest) =>
            original.call(loader, request, parentFor(String(request), parentUrl), ...rest);
    }
}

/**
 * A package can ask for itself by its own name, so the folder need not be called "eslint".
 * @param {string} eslint the real directory of the package. Call this before anything loads ESLint.
 */
function useOtherEslint(eslint) {
    const project = process.cwd();
    /** @type {(request: string, parent: string) => string | undefined} */
    function directoryFor(request, parent) {
        if (request === "eslint" || request.startsWith("eslint/")) return eslint;
        // ESLint leaves it to the project to install jiti, which loads a TypeScript config.
        const isJiti = request === "jiti" || request.startsWith("jiti/");
        if (isJiti && parent.startsWith(eslint + path.sep) && hasJiti(project)) return project;
        return undefined;
    }
    const resolve = Module._resolveFilename;
    /** @type {(directory: string) => boolean} */
    function hasJiti(directory) {
        try {
            return Boolean(resolve.call(Module, "jiti", moduleIn(directory)));
        } catch {
            return false;
        }
    }
    /** @type {(request: string, parent: any, ...rest: unknown[]) => string} */
    Module._resolveFilename = (request, parent, ...rest) => {
        const directory = directoryFor(request, parent?.filename ?? "");
        if (directory) return resolve.call(Module, request, moduleIn(directory), false);
        return resolve.call(Module, request, parent, ...rest);
    };
    redirectImports(directoryFor);
}

module.exports = { useOtherEslint };
