// The questions that the C side can ask. Each answer is an encoded value.
"use strict";

const fs = require("fs");
/** @type {any} */
const Module = require("module");
const path = require("path");
const { types } = require("util");
const { Origins, describeConfig, isFlat } = require("./describe-config.js");
const { describeCore, describePlugin } = require("./describe-plugin.js");
const { UnusableExport } = require("./failure.js");
const ledger = require("./ledger.js");
const { plainResolve } = require("./watch-modules.js");
const wire = require("./wire.js");

/**
 * @param {string} directory
 * @returns {any} a module to require from; some configs read `module.parent`
 */
function moduleIn(directory) {
    const module = new Module(path.join(directory, "__placeholder__.js"));
    return Object.assign(module, {
        filename: module.id,
        paths: Module._nodeModulePaths(directory),
    });
}

/**
 * @param {string} file
 * @returns {any}
 */
function load(file) {
    const parent = moduleIn(path.dirname(file));
    parent.filename = null; // so that the evaluation alone is charged with this
    return parent.require(file);
}

/**
 * @param {string} request
 * @param {any} parent
 * @param {(request: string, parent: unknown) => string} resolve
 * @returns {string}
 */
function describeLookup(request, parent, resolve) {
    try {
        return wire.encode({ path: resolve.call(Module, request, parent) });
    } catch (error) {
        const { code, message } = Object(error);
        return wire.encode({ code, message: String(message).split("\n")[0] });
    }
}

/** @type {Record<string, (subject: string, detail: string) => string>} */
const jobs = {
    config(file) {
        // ESLint runs a config file anew each time, whoever has required it before.
        delete Module._cache[file];
        let config = load(file);
        if (types.isModuleNamespaceObject(config)) {
            config = config.default;
            if (!isFlat(config)) throw new UnusableExport("es-module");
        }
        if (types.isPromise(config)) throw new UnusableExport("promise");
        return describeConfig(config, new Origins(ledger.current()));
    },

    plugin(file) {
        const plugin = load(file);
        if (plugin === null || plugin === undefined) throw new UnusableExport("empty");
        const parts = ["rules", "configs", "processors", "environments"];
        if (types.isModuleNamespaceObject(plugin) && !parts.some((part) => part in plugin))
            throw new UnusableExport("es-module");
        return describePlugin(plugin, file, ledger.current());
    },

    "rules directory"(directory) {
        const names = fs.readdirSync(directory).filter((name) => path.extname(name) === ".js");
        const rules = names.map((name) => [name.slice(0, -3), load(path.join(directory, name))]);
        return describePlugin({ rules: Object.fromEntries(rules) }, directory, ledger.current());
    },

    // Only the rules are loaded, not the linter.
    "core rules"(directory) {
        const { dependencies } = load(path.join(directory, "package.json"));
        return describeCore(load(path.join(directory, "lib/rules/index.js")), (name) => {
            const file = path.join(directory, `conf/eslint-${name}.js`);
            if (fs.existsSync(file)) return load(file);
            return (
                dependencies?.["@eslint/js"] &&
                moduleIn(directory).require("@eslint/js").configs[name]
            );
        });
    },

    lookup(directory, request) {
        const answer = ledger.quietly(() =>
            describeLookup(request, moduleIn(directory), plainResolve),
        );
        ledger.record(ledger.fact("search", directory, request));
        return answer;
    },

    "hooked lookup": (directory, request) =>
        describeLookup(request, moduleIn(directory), Module._resolveFilename),

    text: (file) => wire.encode(fs.existsSync(file) ? fs.readFileSync(file, "utf8") : null),
};

module.exports = { jobs, load };
