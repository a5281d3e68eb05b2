// The project's ESLint, set up as its command would be, with a way to try a change to the config.
"use strict";

const fs = require("fs");
const path = require("path");
const { pathToFileURL } = require("url");
const { beginPass, installHooks } = require("./trial-hooks.js");
const { importUrl, requireFile, requireFrom, resolveFrom } = require("../modules.js");
const { native } = require("../paths.js");
const { settle } = require("../settle.js");

/**
 * What src/doctor/setup.c says.
 * @typedef {object} Setup
 * @property {string} eslint its directory
 * @property {boolean} isFlat
 * @property {any} options for ESLint's class
 * @property {any} flags the config that flags such as --rule make, in the form of an eslintrc
 * @property {Record<string, string>} plugins the package of each plugin that --plugin names
 * @property {string[]} firstFiles one for each config file
 */

/**
 * @typedef {import("./trial-hooks.js").Pass & {
 *     stop?: { error: any }, fatal?: { message: string, line?: number } }} Outcome
 * `stop` is what ESLint threw, and `fatal` its report that the file cannot be parsed.
 */

/** @type {(request: string) => Promise<any>} */
async function importFromHere(request) {
    const namespace = await importUrl(pathToFileURL(resolveFrom(process.cwd(), request)).href);
    return namespace.default ?? namespace;
}

/** @type {(setup: Setup) => Promise<object>} the flags as a block of a flat config */
async function flatFlags({ flags, plugins }) {
    /** @type {any} */
    const block = { plugins: {}, rules: flags.rules ?? {} };
    for (const [name, request] of Object.entries(plugins))
        block.plugins[name] = await importFromHere(request);
    for (const key of ["globals", "parserOptions"])
        if (flags[key]) block.languageOptions = { ...block.languageOptions, [key]: flags[key] };
    if (flags.parser)
        block.languageOptions = {
            ...block.languageOptions,
            parser: await importFromHere(flags.parser),
        };
    return block;
}

class Runner {
    /** @param {Setup} setup */
    constructor(setup) {
        this.setup = setup;
        this.directory = native(setup.eslint);
        this.deadline = 0;
        /** @type {Map<string, any>} by the name of their change to the config */
        this.instances = new Map();
        // jiti would keep what it compiles in the project's node_modules.
        process.env.JITI_FS_CACHE ??= "false";
        const api = requireFrom(this.directory, "./");
        const file = path.join(this.directory, "lib/unsupported-api.js");
        const others = fs.existsSync(file) ? requireFile(file) : {};
        this.Class = (setup.isFlat ? others.FlatESLint : others.LegacyESLint) ?? api.ESLint;
        installHooks(this.directory, api);
    }

    /** @type {(change: any) => Promise<object>} the options with the flags, and then the change */
    async optionsWith(change) {
        const { isFlat, options, flags } = this.setup;
        if (!isFlat) {
            const overrides = change ? [{ files: ["*", ".*"], ...change }] : [];
            return { ...options, overrideConfig: { ...flags, overrides } };
        }
        const overrideConfig = [await flatFlags(this.setup), change ?? {}];
        if (!options.extensions) return { ...options, overrideConfig };
        const { extensions, ...rest } = options;
        const files = extensions.map((/** @type {string} */ extension) => `**/*${extension}`);
        return { ...rest, overrideConfig: [...overrideConfig, { files }] };
    }

    /**
     * @param {object} [change] a block, or the body of an override, to put after the config
     * @returns {Promise<any>} an instance of ESLint's class
     */
    async instance(change) {
        const name = JSON.stringify(change ?? null, (key, value) => {
            if (key !== "parser") return value;
            return String(value.meta?.name ?? value);
        });
        if (!this.instances.has(name)) {
            const options = await this.optionsWith(change);
            this.instances.set(name, new this.Class({ cwd: process.cwd(), ...options }));
        }
        return this.instances.get(name);
    }

    /** @type {(file: string) => Promise<any>} */
    async configOf(file) {
        return (await this.instance()).calculateConfigForFile(file);
    }

    /** ESLint's command loads every config before it lints, and one can disturb another. */
    async loadConfigs() {
        for (const file of this.setup.firstFiles)
            await settle(() => this.configOf(native(file))).catch(() => {
                // Linting that file meets the same error.
            });
    }

    /**
     * `lintFiles` would delete the project's .eslintcache.
     * @param {string} filePath
     * @param {{ change?: object, only?: string[], adapt?: (rule: any) => any, text?: string }} [how]
     * @returns {Promise<Outcome>}
     */
    async lint(filePath, { change, only, adapt, text } = {}) {
        /** @type {Outcome} */
        const outcome = { deadline: this.deadline, crashes: new Map(), adapt };
        if (only) outcome.only = new Set(only);
        beginPass(outcome);
        try {
            const code = text ?? fs.readFileSync(filePath, "utf8");
            /** @type {any[]} */
            const [result] = await settle(async () =>
                (await this.instance(change)).lintText(code, { filePath }),
            );
            // A comment that cannot be read is fatal too, and `check` reports that.
            outcome.fatal = result?.messages.find(
                (/** @type {any} */ { fatal, message }) =>
                    fatal && /^(?:Parsing|Preprocessing) error/u.test(message),
            );
        } catch (error) {
            outcome.stop = { error };
        }
        return outcome;
    }
}

/**
 * @param {string[]} directories
 * @param {string} request
 * @returns {string | undefined} the file that the first of them finds
 */
function findFromAny(directories, request) {
    for (const directory of directories) {
        try {
            return resolveFrom(directory, request);
        } catch {
            // The next directory may have it.
        }
    }
    return undefined;
}

module.exports = { Runner, findFromAny };
