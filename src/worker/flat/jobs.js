// Loads a flat config as ESLint does, and answers the questions that only its functions can.
"use strict";

/** @type {any} */
const Module = require("module");
const { isObject } = require("../objects.js");
const { describeFailure } = require("../failure.js");
const { Describer, revive } = require("./describe.js");
const { importWithJiti } = require("./jiti.js");
const { describeOtherRules } = require("./rules.js");
const { traitsOf } = require("./traits.js");
const { loadPostponed } = require("../watch/lazy-eslint.js");
const { whileLoadingFlatConfig } = require("../watch/rushstack.js");
const tracker = require("../watch/tracker.js");
const { importModule, moduleGraph, requireFrom, resolveFrom } = require("../modules.js");
const { native } = require("../paths.js");
const wire = require("../wire.js");

// LIMIT_APPLICATIONS of src/base/bounds.h.
const MOST_BLOCKS = 100000;

/**
 * What src/flat/load.c says about a config.
 * @typedef {object} Request
 * @property {string} [eslint] the directory of the project's ESLint
 * @property {number} [major] that ESLint's major version
 * @property {boolean} [hasFile] false when the subject is a directory, and only flags configure it
 * @property {boolean} [usesJiti]
 * @property {boolean} [wantsTraits]
 * @property {string[]} [plugins] of --plugin, each as its key and then its package
 * @property {string} [parser] of --parser
 * @property {string} [draft] tells those drafts from others with the same names
 * @property {any} [drafts] files that are not on disk, as ../lint/drafts.js takes them
 */

/** @type {Map<string, Describer>} by the config's file and draft */
const loaded = new Map();

/**
 * @param {string} file
 * @param {Request} request
 * @returns {Promise<{ exported: unknown, resolve?: import("../origins/graph.js").Loading["resolve"] }>}
 */
async function loadConfig(file, { eslint, usesJiti, drafts }) {
    if (drafts) {
        tracker.current().required.add(tracker.traceOf(file));
        const draft = await require("../lint/drafts.js").importDraft(file, drafts);
        return { exported: await draft.default };
    }
    if (!usesJiti) return { exported: await (await importModule(file)).default };
    return importWithJiti(file, eslint && native(eslint));
}

/**
 * Some plugins throw unless ESLint's linter is loaded, which is slow. An import that has failed cannot
 * be tried again, so the first package's module that throws is run once more, in its place.
 * @template T
 * @param {string | undefined} eslint
 * @param {() => Promise<T>} load
 * @returns {Promise<T>}
 */
async function withEslintAtHand(eslint, load) {
    const { _compile: compile } = Module.prototype;
    let mayRetry = Boolean(eslint);
    /** @type {(this: any, text: string, file: string, ...rest: unknown[]) => unknown} */
    function compileOrRetry(...args) {
        try {
            return compile.apply(this, args);
        } catch (error) {
            const isHopeless = error instanceof SyntaxError || Object(error).code;
            if (!mayRetry || isHopeless || !tracker.packageOf(args[1])) throw error;
            mayRetry = false;
            requireFrom(native(String(eslint)), "./lib/api.js");
            loadPostponed();
            return compile.apply(this, args);
        }
    }
    Module.prototype._compile = compileOrRetry;
    try {
        return await load();
    } finally {
        if (Module.prototype._compile === compileOrRetry) Module.prototype._compile = compile;
    }
}

/**
 * @param {Request} request
 * @returns {Promise<object>} the part of the command line's block that needs modules
 */
async function loadFlags({ plugins = [], parser }) {
    /** @type {(name: string) => Promise<any>} */
    const load = (name) => importModule(resolveFrom(process.cwd(), name));
    /** @type {Record<string, any>} */
    const block = {};
    for (let i = 0; i < plugins.length; i += 2)
        block.plugins = { ...block.plugins, [plugins[i]]: (await load(plugins[i + 1])).default };
    if (parser) block.languageOptions = { parser: await load(parser) };
    return block;
}

/**
 * @param {string} eslint
 * @param {boolean} [wantsTraits]
 * @returns {import("./describe.js").Release}
 */
function defaultsOf(eslint, wantsTraits) {
    /** @type {(request: string) => any} */
    const attempt = (request) => {
        try {
            return requireFrom(eslint, request);
        } catch {
            return undefined;
        }
    };
    return {
        traits: wantsTraits ? traitsOf(eslint) : undefined,
        espree: attempt("espree"),
        latest: attempt("./conf/ecma-version.js")?.LATEST_ECMA_VERSION,
    };
}

/**
 * @param {Describer} config
 * @param {string} file
 * @param {{ matchers: number[], paths: string[] }} question
 * @returns {string} for each path a digit for each matcher, or "!" and a failure where one threw
 */
function answerMatch({ functions }, file, { matchers, paths }) {
    /** @type {Record<string, object>} */
    const failures = {};
    /** @type {(number: number, name: string) => string} */
    const test = (number, name) => {
        try {
            return functions[number](native(name)) ? "1" : "0";
        } catch (error) {
            failures[number] ??= describeFailure(error, file);
            return "!";
        }
    };
    const answers = paths.map((name) => matchers.map((number) => test(number, name)).join(""));
    return wire.encode({ answers, failures });
}

/**
 * @param {Describer} config
 * @param {{ plugin: number, language: string, options: unknown, normalises: boolean }} question
 * @returns {string} the options as the language normalises them, or why it refuses them
 */
function answerLanguage(config, { plugin, language, options, normalises }) {
    const definition = config.plugins[plugin].languages[language];
    const given = revive(options, config.functions);
    try {
        definition.validateLanguageOptions(given);
    } catch (error) {
        return wire.encode({ refusal: String(Object(error).message) });
    }
    const normalised = (normalises && definition.normalizeLanguageOptions?.(given)) || given;
    return wire.encode({ options: config.describeOptions(normalised) });
}

const jobs = {
    /** @type {(file: string, detail: string) => Promise<string>} */
    async "flat config"(file, detail) {
        /** @type {Request} */
        const request = JSON.parse(detail);
        const load = () => withEslintAtHand(request.eslint, () => loadConfig(file, request));
        const { exported, resolve } = request.hasFile
            ? await whileLoadingFlatConfig(request.major, load)
            : { exported: [] };
        const items = Array.isArray(exported) ? exported : [exported];
        if (items.length > MOST_BLOCKS)
            throw new wire.LimitError(`it has more than ${MOST_BLOCKS} blocks`);
        const blocks = [];
        for (const item of items) blocks.push(isObject(item) && "then" in item ? await item : item);
        blocks.push(await loadFlags(request));

        const loading = { file, resolve, graph: moduleGraph(), isArray: Array.isArray(exported) };
        const defaults = request.eslint
            ? defaultsOf(native(request.eslint), request.wantsTraits)
            : {};
        const config = new Describer(blocks, loading, defaults);
        loaded.set(file + (request.draft ?? ""), config);
        return config.describe();
    },

    /** @type {(file: string, detail: string) => Promise<string>} */
    async "flat question"(file, detail) {
        const question = JSON.parse(detail);
        const config = /** @type {Describer} */ (loaded.get(file + (question.draft ?? "")));
        if (question.preset)
            return wire.encode(
                require("../slips/presets.js").answerPreset(config, question.preset),
            );
        if (question.otherRules)
            return wire.array(
                config.plugins.map((p) => describeOtherRules(p, config.named.get(p) ?? new Set())),
            );
        return question.paths
            ? answerMatch(config, file, question)
            : answerLanguage(config, question);
    },
};

module.exports = { jobs };
