// FlatCompat is given a config that has become a flat one. What it throws then seldom names that
// config, so the names in the files that called it are tried.
"use strict";

const path = require("path");
const { requireFile, resolveFrom } = require("../modules.js");
const tracker = require("../watch/tracker.js");
const { accessOf, defaultOf, isFlat, read } = require("./presets.js");
const { packageAt, stringsIn, textOf } = require("./scene.js");

/** @typedef {import("./scene.js").Scene} Scene */
/** @typedef {{ name: string, request: string, file: string, member: string[] }} Extended */

const ESLINTRC = /[\\/]@eslint[\\/]eslintrc[\\/]/u;

/**
 * @param {string} name
 * @param {string} prefix "eslint-config" or "eslint-plugin"
 * @returns {string} the request that an eslintrc makes for it
 */
function longName(name, prefix) {
    const [, scope, rest] = /^(@[^/]+)\/?(.*)$/u.exec(name) ?? [name, "", name];
    let long = `${prefix}-${rest}`;
    if (rest === "") long = prefix;
    else if (rest.startsWith(prefix)) long = rest;
    return scope ? `${scope}/${long}` : long;
}

/**
 * @param {string} name as in an eslintrc's `extends`
 * @param {string} directory
 * @returns {Extended[]} what it names, if that is installed
 */
function lookUp(name, directory) {
    const [, plugin, preset] = /^plugin:(.+?)\/((?:flat\/)?[^/]+)$/u.exec(name) ?? [];
    let request = longName(name, "eslint-config");
    if (plugin) request = longName(plugin, "eslint-plugin");
    else if (name.startsWith(".")) request = name;
    try {
        const file = resolveFrom(directory, request);
        return [{ name, request, file, member: plugin ? ["configs", preset] : [] }];
    } catch {
        return [];
    }
}

/** @type {(extended: Extended) => any} */
const configOf = ({ file, member }) => member.reduce(read, defaultOf(requireFile(file)));

/**
 * @param {string} request
 * @returns {string} a name such as nextCoreWebVitals, or reactPlugin where one word might be taken
 */
function variableFor(request) {
    const name = request
        .replace(/eslint-(?:config|plugin)|\.[cm]?js$/gu, "")
        .replace(/^[^a-z]+|[^a-z\d]+$/giu, "")
        .replace(/[^a-z\d]+(.)/giu, (_, letter) => letter.toUpperCase());
    if (/[A-Z]/u.test(name)) return name;
    return name + (request.includes("eslint-plugin") ? "Plugin" : "Config");
}

/**
 * @param {Extended[]} all those of one package that are flat, the one that failed first
 * @param {boolean} usesImport whether the user's file is an ES module
 * @returns {import("./scene.js").Slip}
 */
function describeOwn(all, usesImport) {
    const imports = all.map(({ request, file }) => {
        const variable = variableFor(request);
        if (usesImport) return `import ${variable} from "${request}"`;
        const member = read(requireFile(file), "default") ? ".default" : "";
        return `const ${variable} = require("${request}")${member}`;
    });
    const uses = all.map((extended) => {
        const dots = Array.isArray(configOf(extended)) ? "..." : "";
        return dots + variableFor(extended.request) + accessOf(extended.member);
    });
    const quoted = all.map(({ name }) => `"${name}"`);
    return {
        kind: "flat-in-compat",
        name: all[0].name,
        package: packageAt(all[0].file).label,
        all: quoted,
        others: quoted.slice(1),
        imports: [...new Set(imports)],
        uses,
    };
}

/**
 * @param {Scene} scene
 * @returns {import("./scene.js").Slip | undefined}
 */
function findFlatConfig({ message, own, graph }) {
    /** @type {(file: string) => boolean} */
    const isLoader = (file) => ESLINTRC.test(file) || /[\\/]import-fresh[\\/]/u.test(file);
    // A config is loaded for the module that calls import-fresh, and a plugin for a made-up one.
    const loaded = graph.filter(({ importers }) => importers.some(({ file }) => isLoader(file)));
    /** @type {(extended: Extended) => boolean} FlatCompat takes "x/flat" for the plugin's name */
    const wasTried = ({ name, file, member }) =>
        (member.length > 0 && name.includes("/flat/")) ||
        (member.length ? graph : loaded).some((node) => node.file === file);
    const extenders = [...message.matchAll(/^Referenced from: (.+)$/gmu)].map((match) => match[1]);
    const ownFiles = graph.map(({ file }) => file).filter((file) => !tracker.packageOf(file));
    for (const file of new Set([...extenders, ...(own ? [own.file] : []), ...ownFiles])) {
        const named = [...new Set(stringsIn(file))].flatMap((n) => lookUp(n, path.dirname(file)));
        const failed = named.find((extended) => wasTried(extended) && isFlat(configOf(extended)));
        if (!failed) continue;
        const home = tracker.packageOf(failed.file);
        if (tracker.packageOf(file)) {
            const [extender, flat] = [packageAt(file), packageAt(failed.file)];
            return {
                kind: "flat-in-shared-config",
                name: failed.name,
                package: flat.label,
                packageName: flat.name,
                extender: extender.label,
                extenderName: extender.name,
            };
        }
        const alike = named.filter(
            (other) =>
                other.name !== other.request &&
                other !== failed &&
                tracker.packageOf(other.file) === home &&
                isFlat(configOf(other)),
        );
        return describeOwn([failed, ...alike], /^import\b/mu.test(textOf(own?.file ?? file)));
    }
    return undefined;
}

/**
 * @param {Scene} scene
 * @returns {import("./scene.js").Slip | undefined}
 */
function flatCompatSlip(scene) {
    if (!ESLINTRC.test(scene.places[0]?.file ?? "")) return undefined;
    const lacking = /^Missing parameter '((recommended|all)Config)'/u.exec(scene.message);
    if (lacking) return { kind: "compat-lacks-preset", option: lacking[1], name: lacking[2] };
    const { messageTemplate, messageData } = scene.error;
    if (!messageTemplate || /[-/]flat$/u.test(messageData?.pluginName))
        return findFlatConfig(scene);
    const name = String(messageData?.configName);
    const [preset] =
        name.startsWith("plugin:") && scene.own ? lookUp(name, path.dirname(scene.own.file)) : [];
    if (!preset) return undefined;
    const configs = Object(read(requireFile(preset.file), "configs"));
    const names = Object.keys(configs).filter(
        (key) => key !== "flat" && !isFlat(read(configs, key)),
    );
    return {
        kind: "no-such-member",
        owner: packageAt(preset.file).label,
        name: preset.member[1],
        names: names.map((key) => `"${key}"`),
    };
}

/**
 * @param {any} error
 * @returns {string | undefined} the package that FlatCompat did not find, if that is the error
 */
function missedByFlatCompat({ messageTemplate, messageData }) {
    if (messageTemplate === "plugin-missing") return messageData?.pluginName;
    const name = messageTemplate === "extend-config-missing" && String(messageData?.configName);
    if (!name || /^(?:\.|plugin:|eslint:)/u.test(name) || path.isAbsolute(name)) return undefined;
    return longName(name, "eslint-config");
}

module.exports = { flatCompatSlip, longName, missedByFlatCompat };
