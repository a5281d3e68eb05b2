// Encodes what resolving needs of a plugin, and of ESLint's own rules.
"use strict";

const { Origins, describeConfig } = require("./describe-config.js");
const { describeFailure } = require("./failure.js");
const { isObject } = require("./objects.js");
const wire = require("./wire.js");

const EDIT = /\.(?:replaceText|insertText(?:After|Before)|remove)(?:Range)?\(/u;

/** @type {(value: unknown) => any[]} */
const itemsOf = (value) => (Array.isArray(value) ? value : []);

/**
 * @param {any} deprecated the object that ESLint 9 allows as `meta.deprecated`
 * @returns {object}
 */
function describeDeprecation({ message, url, deprecatedSince, availableUntil, replacedBy }) {
    const replacements = itemsOf(replacedBy).map((replacement) => ({
        plugin: replacement?.plugin?.name,
        rule: replacement?.rule?.name,
        url: replacement?.rule?.url ?? replacement?.url ?? replacement?.plugin?.url,
        message: replacement?.message,
    }));
    return { message, url, deprecatedSince, availableUntil, replacedBy: replacements };
}

/**
 * A guess from the rule's text, since only linting could tell for sure.
 * @param {any} rule
 * @returns {boolean}
 */
function seemsToFix(rule) {
    const create = typeof rule === "function" ? rule : rule?.create;
    if (typeof create !== "function") return false;
    const source = Function.prototype.toString.call(create);
    return /\bfix\s*[:(]/u.test(source) && EDIT.test(source) && !/\bsuggest/u.test(source);
}

/**
 * @param {any} rule
 * @returns {string}
 */
function describeRule(rule) {
    const meta = rule?.meta;
    const replacements = meta?.replacedBy ?? meta?.deprecated?.replacedBy;
    const about = {
        description: meta?.docs?.description,
        url: meta?.docs?.url,
        deprecated: Boolean(meta?.deprecated),
        replacedBy: itemsOf(replacements).map((item) => item?.rule?.name ?? item),
        deprecation: isObject(meta?.deprecated) && describeDeprecation(meta.deprecated),
        fixable: meta?.fixable,
        hasSuggestions: Boolean(meta?.hasSuggestions),
        type: meta?.type,
        // Since ESLint 8, such a rule crashes the linter.
        undeclaredFix: !meta?.fixable && seemsToFix(rule),
        // ESLint 9 refuses both a rule that is a function and options without `meta.schema`.
        isFunction: typeof rule === "function",
        lacksSchema: meta?.schema === undefined,
    };
    const known = Object.entries(about).filter(([, value]) => value && value.length !== 0);
    /** @type {Record<string, string>} */
    const parts = {
        schema: wire.packed(wire.encode(rule?.schema || meta?.schema)),
        about: wire.packed(wire.encode(Object.fromEntries(known))),
    };
    for (const key of ["defaultOptions", "languages"])
        if (meta?.[key] !== undefined) parts[key] = wire.packed(wire.encode(meta[key]));
    return wire.object(parts);
}

/**
 * @template T
 * @param {Iterable<[string, T]>} entries
 * @param {(value: T) => string} describe
 * @returns {string} an object of packed values
 */
const packEach = (entries, describe) =>
    wire.object(
        Object.fromEntries([...entries].map(([key, value]) => [key, wire.packed(describe(value))])),
    );

/** @type {(rules: unknown) => string} */
const describeRules = (rules) => packEach(Object.entries(rules || {}), describeRule);

/**
 * ESLint reads only the config that is asked for, so one that throws must not spoil the rest.
 * @param {any} configs
 * @param {string} file
 * @param {import("./watch/tracker.js").Trace} evaluation
 * @returns {string}
 */
function describeConfigs(configs, file, evaluation) {
    /** @type {(name: string) => { config?: unknown, error?: unknown }} */
    const read = (name) => {
        try {
            return { config: configs[name] };
        } catch (error) {
            return { error };
        }
    };
    const names = isObject(configs) ? Object.getOwnPropertyNames(configs) : [];
    const outcomes = new Map(names.map((name) => [name, read(name)]));
    const origins = new Origins(evaluation); // after the getters, which may load modules
    return packEach(outcomes, (outcome) => {
        let { error } = outcome;
        try {
            if ("config" in outcome) return describeConfig(outcome.config, origins);
        } catch (thrown) {
            error = thrown;
        }
        return wire.encode({ failure: describeFailure(error, file) });
    });
}

/**
 * @param {any} plugin
 * @param {string} file
 * @param {import("./watch/tracker.js").Trace} evaluation
 * @returns {string}
 */
function describePlugin(plugin, file, evaluation) {
    const { configs, environments, processors, rules } = plugin;
    return wire.object({
        rules: describeRules(rules),
        environments: packEach(Object.entries(environments || {}), (env) => wire.encode(env)),
        processors: wire.encode(Object.keys(processors || {})),
        configs: describeConfigs(configs, file, evaluation),
    });
}

/**
 * @param {Map<string, any>} rules
 * @param {(name: "recommended" | "all") => unknown} shipped the config as ESLint ships it, if it does
 * @param {Record<"environments" | "languageGlobals", Iterable<[string, unknown]>>} tables
 * @returns {string}
 */
function describeCore(rules, shipped, { environments, languageGlobals }) {
    /** @type {(keep: (meta: any) => boolean) => object} */
    const enable = (keep) => ({
        rules: Object.fromEntries(
            [...rules].filter(([, rule]) => keep(rule.meta)).map(([name]) => [name, "error"]),
        ),
    });
    const configs = {
        recommended: shipped("recommended") ?? enable((meta) => meta.docs?.recommended),
        all: shipped("all") ?? enable((meta) => !meta.deprecated),
    };
    return wire.object({
        rules: packEach(rules, describeRule),
        environments: packEach(environments, (env) => wire.encode(env)),
        languageGlobals: packEach(languageGlobals, (globals) => wire.encode(globals)),
        configs: packEach(Object.entries(configs), (/** @type {any} */ config) =>
            wire.encode({ value: { rules: config.rules } }),
        ),
    });
}

module.exports = { describeCore, describePlugin, describeRule, describeRules, packEach };
