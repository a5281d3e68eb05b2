// Runs the project's ESLint on its files, for the second proof of a migration.
"use strict";

const fs = require("fs");
const { syncBuiltinESMExports } = require("module");
const path = require("path");
const { importDraft } = require("./drafts.js");
const { findPreset } = require("./presets.js");
const { requireFrom } = require("../modules.js");
const { useOtherEslint } = require("../other-eslint.js");
const { native } = require("../paths.js");
const wire = require("../wire.js");

/**
 * What src/migrate/proof/lint_run.c asks. With `drafts` it is the flat config's turn.
 * @typedef {object} Request
 * @property {string} eslint the directory of the project's ESLint
 * @property {boolean} [isOther] it is the ESLint of --eslint instead
 * @property {string[]} files
 * @property {number} [seconds] after which no further file is started
 * @property {Record<string, Edit[]>} [renames] the comments to change first, by file and in order
 * @property {object} [options] for the class that reads eslintrc files
 * @property {string} [config] the flat config, which is one of the drafts
 * @property {import("./drafts.js").Drafts} [drafts]
 * @property {string[]} [hidden] the files that will have been deleted
 */

/** @typedef {{ text: string, replacement: string }} Edit */

const PACKAGE_IN_FRAME = /.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)[\\/]/gu;

/**
 * @param {unknown} stack
 * @returns {string | undefined} the innermost package in it that is not part of ESLint
 */
const packageIn = (stack) =>
    [...String(stack).matchAll(PACKAGE_IN_FRAME)]
        .map(([, name]) => name.replace("\\", "/"))
        .find((name) => name !== "eslint" && !name.startsWith("@eslint/"));

/**
 * @param {any} prototype the linter's
 * @returns {Set<string>} from now on, the packages that replace one of its methods
 */
function watchPatches(prototype) {
    const patchers = new Set();
    for (const name of Object.getOwnPropertyNames(prototype)) {
        let { value } = Object(Object.getOwnPropertyDescriptor(prototype, name));
        if (typeof value !== "function") continue;
        Object.defineProperty(prototype, name, {
            get: () => value,
            set(replacement) {
                if (this !== prototype) {
                    Object.defineProperty(this, name, { value: replacement, writable: true });
                    return;
                }
                patchers.add(packageIn(new Error().stack) ?? "a local plugin");
                value = replacement;
            },
        });
    }
    return patchers;
}

/**
 * Some rules look for an eslintrc themselves, and would work only until it is deleted.
 * @param {string[]} files
 */
function hide(files) {
    const hidden = new Set(files.map((file) => path.resolve(native(file))));
    /** @type {any} */
    const calls = fs;
    for (const name of ["existsSync", "statSync", "readFileSync"]) {
        const original = calls[name];
        calls[name] = (/** @type {unknown} */ file, /** @type {unknown[]} */ ...rest) => {
            const isHidden = typeof file === "string" && hidden.has(path.resolve(file));
            return original(isHidden ? path.join(file, "..", ".deleted", "file") : file, ...rest);
        };
    }
    syncBuiltinESMExports();
}

/**
 * @param {Request} request
 * @param {any} api what ESLint exports
 * @returns {Promise<any>} an instance of the class for the format
 */
async function openEslint({ eslint, options, config, drafts, hidden = [] }, api) {
    const file = path.join(native(eslint), "lib/unsupported-api.js");
    const others = fs.existsSync(file) ? requireFrom(native(eslint), file) : {};
    const cwd = process.cwd();
    if (!drafts) return new (others.LegacyESLint ?? api.ESLint)({ cwd, ...options });
    hide(hidden);
    const overrideConfig = (await importDraft(native(String(config)), drafts)).default;
    return new (others.FlatESLint ?? api.ESLint)({ cwd, overrideConfigFile: true, overrideConfig });
}

/**
 * @param {any} error
 * @returns {object}
 */
const describeCrash = (error) => ({
    message: String(error?.message ?? error)
        .split(/\nOccurred while linting|\nRequire stack/u)[0]
        .trim()
        .slice(0, 600),
    rule: error?.ruleId ?? /while loading rule '([^']+)'/u.exec(error?.message)?.[1],
    package: packageIn(error?.stack),
});

/**
 * @param {string} source
 * @param {Edit[]} edits
 * @returns {string}
 */
function withEdits(source, edits) {
    let done = "";
    let rest = source;
    for (const { text, replacement } of edits) {
        const at = rest.indexOf(text);
        if (at < 0) continue;
        done += rest.slice(0, at) + replacement;
        rest = rest.slice(at + text.length);
    }
    return done + rest;
}

/**
 * `lintFiles` would delete the project's .eslintcache.
 * @param {any} eslint
 * @param {string} filePath
 * @param {Edit[]} edits
 * @returns {Promise<object>}
 */
async function lintFile(eslint, filePath, edits) {
    try {
        const text = withEdits(fs.readFileSync(filePath, "utf8"), edits);
        const results = await eslint.lintText(text, { filePath, warnIgnored: true });
        /** @type {any[]} */
        const messages = results[0]?.messages ?? [];
        const reports = messages.map(({ ruleId, line, column, severity, message, fatal }) => ({
            rule: ruleId,
            line,
            column,
            severity,
            message,
            fatal,
        }));
        // A processor's file may have one block that does not parse, and others that do.
        const isUnparsed = messages.length > 0 && messages.every(({ fatal }) => fatal);
        return { reports, unparsed: isUnparsed ? messages[0].message.split("\n")[0] : undefined };
    } catch (error) {
        return { crash: describeCrash(error) };
    }
}

/**
 * @param {string} directory the project's
 * @param {Request} request
 * @returns {Promise<object>} a result for each file that there was time for, and who patched the
 *     linter
 */
async function lintFiles(directory, request) {
    process.chdir(native(directory));
    if (request.isOther) useOtherEslint(native(request.eslint));
    const api = requireFrom(native(request.eslint), "./");
    const patchers = watchPatches(api.Linter.prototype);
    let eslint;
    try {
        eslint = await openEslint(request, api);
    } catch (error) {
        return { results: request.files.map(() => ({ crash: describeCrash(error) })) };
    }
    const results = [];
    for (const file of request.files) {
        results.push(await lintFile(eslint, native(file), request.renames?.[file] ?? []));
        if (process.uptime() > (request.seconds ?? Infinity)) break;
    }
    return { results, patchers: [...patchers] };
}

const jobs = {
    /** @type {(directory: string, detail: string) => Promise<string>} */
    async lint(directory, detail) {
        const request = JSON.parse(detail);
        /** @type {import("./presets.js").Wanted[] | undefined} */
        const wanted = request.presets;
        if (wanted) return wire.encode(wanted.map((each) => findPreset(directory, each)));
        return wire.encode(await lintFiles(directory, request));
    },
};

module.exports = { jobs };
