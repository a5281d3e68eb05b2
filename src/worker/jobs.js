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
const tracker = require("./watch/tracker.js");
const { moduleIn, requireFile, requireFrom } = require("./modules.js");
const { portable } = require("./paths.js");
const { plainResolve } = require("./watch/modules.js");
const wire = require("./wire.js");

/**
 * @param {string} request
 * @param {any} parent
 * @param {(request: string, parent: unknown) => string} resolve
 * @returns {string}
 */
function describeLookup(request, parent, resolve) {
    try {
        return wire.encode({ path: portable(resolve.call(Module, request, parent)) });
    } catch (error) {
        const { code, message } = Object(error);
        return wire.encode({ code, message: String(message).split("\n")[0] });
    }
}

/**
 * @param {string} directory ESLint's
 * @param {Record<string, string> | undefined} dependencies ESLint's
 * @returns {Iterable<[string, unknown]>} none in ESLint 10
 */
function coreEnvironments(directory, dependencies) {
    // The table moved into @eslint/eslintrc during ESLint 7, and behind its "exports" for ESLint 8.
    const own = path.join(directory, "conf/environments.js");
    const range = dependencies?.["@eslint/eslintrc"];
    let table = {};
    if (fs.existsSync(own)) table = requireFile(own);
    else if (/^\D*0\./u.test(range ?? ""))
        table = requireFrom(directory, "@eslint/eslintrc/conf/environments");
    else if (range)
        table = requireFrom(directory, "@eslint/eslintrc/universal").Legacy.environments;
    if (table instanceof Map) return table;
    return Object.entries(table);
}

/** @type {Record<string, (subject: string, detail: string) => string>} */
const jobs = {
    config(file) {
        // ESLint runs a config file anew each time, whoever has required it before.
        delete Module._cache[file];
        let config = requireFile(file);
        if (types.isModuleNamespaceObject(config)) {
            // ESLint takes the named exports for the config, and refuses a key called "default".
            const hasDefault = "default" in config;
            if (hasDefault) config = config.default;
            else config = { ...config };
            if (hasDefault && !isFlat(config)) throw new UnusableExport("default-export");
        }
        if (types.isPromise(config)) throw new UnusableExport("promise");
        return describeConfig(config, new Origins(tracker.current()));
    },

    plugin(file) {
        const plugin = requireFile(file);
        if (plugin === null || plugin === undefined) throw new UnusableExport("empty");
        const parts = ["rules", "configs", "processors", "environments"];
        const hasOnlyDefault = "default" in Object(plugin) && !parts.some((part) => part in plugin);
        if (types.isModuleNamespaceObject(plugin) && hasOnlyDefault)
            throw new UnusableExport("default-export");
        return describePlugin(plugin, file, tracker.current());
    },

    "rules directory"(directory) {
        const names = fs.readdirSync(directory).filter((name) => path.extname(name) === ".js");
        const rules = names.map((name) => [
            name.slice(0, -3),
            requireFile(path.join(directory, name)),
        ]);
        return describePlugin({ rules: Object.fromEntries(rules) }, directory, tracker.current());
    },

    parser(file) {
        const parser = requireFile(file);
        const parses = ["parse", "parseForESLint"].some(
            (key) => typeof parser?.[key] === "function",
        );
        return wire.encode({ parses });
    },

    // Only the rules are loaded, not the linter.
    "core rules"(directory) {
        const { dependencies } = requireFile(path.join(directory, "package.json"));
        /** @type {(name: string) => unknown} */
        const shipped = (name) => {
            const file = path.join(directory, `conf/eslint-${name}.js`);
            if (fs.existsSync(file)) return requireFile(file);
            return (
                dependencies?.["@eslint/js"] && requireFrom(directory, "@eslint/js").configs[name]
            );
        };
        const rules = requireFile(path.join(directory, "lib/rules/index.js"));
        const environments = coreEnvironments(directory, dependencies);
        const globalsFile = path.join(directory, "conf/globals.js");
        let globals = {};
        if (fs.existsSync(globalsFile)) globals = requireFile(globalsFile);
        return describeCore(rules, shipped, {
            environments,
            languageGlobals: Object.entries(globals),
        });
    },

    lookup(directory, request) {
        const answer = tracker.quietly(() =>
            describeLookup(request, moduleIn(directory), plainResolve),
        );
        tracker.record(tracker.fact("search", portable(directory), request));
        return answer;
    },

    "hooked lookup": (directory, request) =>
        describeLookup(request, moduleIn(directory), Module._resolveFilename),

    text(file) {
        if (!fs.existsSync(file)) return wire.encode(null);
        return wire.encode(fs.readFileSync(file, "utf8"));
    },
};

module.exports = { jobs };
