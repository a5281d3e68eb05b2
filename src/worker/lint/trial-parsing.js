// Tells a file's own syntax error from a parse error that the config causes. The config is at fault
// if the parser is for another kind of file, gives no place, or reads the file with other options.
"use strict";

const fs = require("fs");
const path = require("path");
const { DATA_FILE, otherLanguage } = require("./trial-crashes.js");
const { findFromAny } = require("./trial-eslint.js");
const { requireFile } = require("../modules.js");

/** @typedef {import("./trial-crashes.js").Failure} Failure */

/**
 * @typedef {object} Unparsed
 * @property {import("./trial-eslint.js").Runner} runner
 * @property {string} file
 * @property {string} parser its package or its name; "" if the config sets none
 * @property {any} config the file's
 * @property {{ message: string, line?: number }} fatal
 */

const TSCONFIG_ERROR =
    /project service|default project|TSConfig|tsconfig|parserOptions\.(?:project|programs)/u;
const JAVASCRIPT_PARSER = /^$|espree|typescript|babel|hermes/u;
const TYPESCRIPT_SCRIPT = /<script\b[^>]*\blang=["']?(?:tsx?|typescript)\b/u;

/** @type {Record<string, RegExp>} what the name of each kind of component's parser has in it */
const COMPONENTS = {
    ".vue": /vue/u,
    ".svelte": /svelte/u,
    ".astro": /astro/u,
    ".gjs": /ember/u,
    ".gts": /ember/u,
};

/** @type {(config: any) => any} */
const parserOptionsOf = (config) => (config.languageOptions ?? config).parserOptions ?? {};

/**
 * @param {Unparsed} unparsed
 * @param {object} change to the config
 * @returns {Promise<"parses" | "same" | "other">} or where it then fails: on the same line or not
 */
async function reparse({ runner, file, fatal }, change) {
    const outcome = await runner.lint(file, { change, only: [] });
    if (!outcome.hasBegun) return "same";
    if (!outcome.fatal) return "parses";
    return outcome.fatal.line === fatal.line ? "same" : "other";
}

/** @type {(unparsed: Unparsed, options: object) => object} options as a change to the config */
const asChange = ({ runner }, options) =>
    runner.setup.isFlat ? { languageOptions: options } : options;

/** @type {(unparsed: Unparsed, entry: string) => unknown} a parser as the format names it */
const asParser = ({ runner }, entry) => (runner.setup.isFlat ? requireFile(entry) : entry);

/** @type {(unparsed: Unparsed) => string | undefined} its entry file */
function findTypeScriptParser({ file }) {
    const directories = [path.dirname(file), process.cwd()];
    const bundle = findFromAny(directories, "typescript-eslint");
    if (bundle) directories.push(path.dirname(bundle));
    return findFromAny(directories, "@typescript-eslint/parser");
}

/** @type {(file: string) => boolean} whether Node would take it for an ES module */
function isModule(file) {
    if (/\.[cm][jt]s$/u.test(file)) return /\.m[jt]s$/u.test(file);
    for (let at = path.dirname(file); at !== path.dirname(at); at = path.dirname(at)) {
        const manifest = path.join(at, "package.json");
        if (fs.existsSync(manifest))
            return /"type"\s*:\s*"module"/u.test(fs.readFileSync(manifest, "utf8"));
    }
    return false;
}

/**
 * @param {Unparsed} unparsed
 * @param {string[]} wishes any of "latest", "jsx", and "module" or "commonjs"
 * @returns {object} the change to the config that grants them
 */
function optionsFor(unparsed, wishes) {
    const { isFlat } = unparsed.runner.setup;
    /** @type {any} */
    const options = {};
    /** @type {(key: string, value: unknown) => void} */
    function setParserOption(key, value) {
        options.parserOptions = { ...options.parserOptions, [key]: value };
    }
    /** @type {(key: string, value: string) => void} */
    function set(key, value) {
        if (isFlat) options[key] = value;
        // One that a flat config has among the parser's options can outweigh its own.
        const isOutweighed = key === "ecmaVersion" || !/^$|espree/u.test(unparsed.parser);
        if (!isFlat || (isOutweighed && key in parserOptionsOf(unparsed.config)))
            setParserOption(key, value);
    }
    if (wishes.includes("latest")) set("ecmaVersion", "latest");
    if (wishes.includes("module")) set("sourceType", "module");
    if (wishes.includes("commonjs")) set("sourceType", isFlat ? "commonjs" : "script");
    const features = {
        ...(wishes.includes("jsx") && { jsx: true }),
        ...(wishes.includes("commonjs") && !isFlat && { globalReturn: true }),
    };
    if (Object.keys(features).length > 0) setParserOption("ecmaFeatures", features);
    return asChange(unparsed, options);
}

/** @type {(unparsed: Unparsed) => Promise<object | undefined>} the least change that parses it */
async function findOptions(unparsed) {
    /** @type {(wishes: string[]) => Promise<boolean>} */
    const parses = async (wishes) =>
        (await reparse(unparsed, optionsFor(unparsed, wishes))) === "parses";
    const kinds = [];
    if (!/\.c[jt]s$/u.test(unparsed.file)) kinds.push("module");
    if (!isModule(unparsed.file)) kinds.push("commonjs");
    for (const kind of kinds) {
        let wishes = ["latest", "jsx", kind];
        if (!(await parses(wishes))) continue;
        for (const wish of ["jsx", kind, "latest"]) {
            const fewer = wishes.filter((each) => each !== wish);
            if (fewer.length > 0 && (await parses(fewer))) wishes = fewer;
        }
        return optionsFor(unparsed, wishes);
    }
    return undefined;
}

/** @type {(unparsed: Unparsed) => boolean} whether the parser is for another kind of file */
function hasWrongParser({ file, parser, config }) {
    // These two plugins take the scripts out of a file before it is parsed.
    const plugins = Array.isArray(config.plugins)
        ? config.plugins
        : Object.keys(config.plugins ?? {});
    const isMarkup = /\.(?:html?|vue|svelte)$/iu.test(file);
    if (isMarkup && (plugins.includes("html") || plugins.includes("svelte3"))) return false;
    const component = COMPONENTS[path.extname(file)];
    if (component) return !component.test(parser);
    return DATA_FILE.test(file) && JAVASCRIPT_PARSER.test(parser) && !config.processor;
}

/** @type {(unparsed: Unparsed) => Promise<boolean>} */
async function lacksInnerParser(unparsed) {
    const { file, config } = unparsed;
    if (!COMPONENTS[path.extname(file)]) return false;
    if (!file.endsWith(".astro") && !TYPESCRIPT_SCRIPT.test(fs.readFileSync(file, "utf8")))
        return false;
    const isSet = Boolean(parserOptionsOf(config).parser);
    const entry = findTypeScriptParser(unparsed);
    if (!entry) return !isSet;
    const parserOptions = { parser: asParser(unparsed, entry) };
    const result = await reparse(unparsed, asChange(unparsed, { parserOptions }));
    return result === "parses" || (result === "other" && !isSet);
}

/** @type {(unparsed: Unparsed) => Promise<boolean>} whether another parser reads the script */
async function needsOtherParser(unparsed) {
    const { runner, file, parser } = unparsed;
    if (/\.[cm]?tsx?$/u.test(file)) {
        if (parser.includes("typescript")) return false;
        const entry = findTypeScriptParser(unparsed);
        if (!entry) return true;
        const change = asChange(unparsed, { parser: asParser(unparsed, entry) });
        return (await reparse(unparsed, change)) !== "same";
    }
    if (!/\.[cm]?jsx?$/u.test(file)) return false;
    if (/^$|espree/u.test(parser)) return /@flow\b/u.test(fs.readFileSync(file, "utf8"));
    try {
        const espree = requireFile(String(findFromAny([runner.directory], "espree")));
        const options = {
            ecmaVersion: "latest",
            sourceType: "module",
            ecmaFeatures: { jsx: true },
        };
        return Boolean(espree.parse(fs.readFileSync(file, "utf8"), options));
    } catch {
        return false;
    }
}

/**
 * @param {Unparsed} unparsed
 * @param {string} language a plugin's
 * @returns {Promise<object | undefined>} the change that lets JSON have comments, if it parses then
 */
async function findDialect(unparsed, language) {
    if (!/\/json[c5]?$/u.test(language)) return undefined;
    const dialect = unparsed.file.endsWith(".json5") ? "json5" : "jsonc";
    const change = { language: language.replace(/[^/]*$/u, dialect) };
    return (await reparse(unparsed, change)) === "parses" ? change : undefined;
}

/**
 * Some parsers give no place for a syntax error. Such a parser can still read an empty file.
 * @type {(unparsed: Unparsed) => Promise<boolean>}
 */
async function isUnplacedSyntaxError({ runner, file, fatal }) {
    if (!/\b(?:unexpected|expected|unterminated|syntax)\b/iu.test(fatal.message)) return false;
    return !(await runner.lint(file, { only: [], text: "" })).fatal;
}

/**
 * @param {Unparsed} unparsed
 * @returns {Promise<Failure | undefined>} undefined if the file has a syntax error of its own
 */
async function explainParseError(unparsed) {
    const { fatal, file, config } = unparsed;
    const message = fatal.message.replace(/^Parsing error: /u, "").slice(0, 1000);
    const failure = { message, line: fatal.line };
    const language = otherLanguage(config);
    if (language) {
        const change = await findDialect(unparsed, language);
        return change && { ...failure, cause: "options", change };
    }
    if (hasWrongParser(unparsed)) return { ...failure, cause: "wrong-parser" };
    if (/No tsconfigRootDir was set/u.test(message)) return { ...failure, cause: "tsconfig-root" };
    if (TSCONFIG_ERROR.test(message) && !/Cannot read file|Too many files/u.test(message)) {
        const extension = path.extname(file);
        const isKnown =
            /^\.[cm]?[jt]sx?$/u.test(extension) ||
            parserOptionsOf(config).extraFileExtensions?.includes(extension);
        return { ...failure, cause: isKnown ? "tsconfig" : "extension" };
    }
    if (await lacksInnerParser(unparsed)) return { ...failure, cause: "inner-parser" };
    if (!fatal.line && !(await isUnplacedSyntaxError(unparsed)))
        return { ...failure, cause: "parser-fails" };
    // The code that a processor takes out of a document is often a fragment.
    if (config.processor && !COMPONENTS[path.extname(file)]) return undefined;
    const change = await findOptions(unparsed);
    const isScript = /"commonjs"|"script"/u.test(JSON.stringify(change ?? null));
    if (change) return { ...failure, cause: "options", change, isScript };
    if (await needsOtherParser(unparsed)) return { ...failure, cause: "wrong-parser" };
    return undefined;
}

module.exports = { explainParseError, parserOptionsOf };
