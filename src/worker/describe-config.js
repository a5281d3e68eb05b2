// Encodes an eslintrc, with what the C side cannot see for itself: which module holds its text, where
// in that its keys are, and which of its objects are shared with other configs.
"use strict";

const tracker = require("./watch/tracker.js");
const { isObject, peek, peekAll } = require("./objects.js");
const { EslintrcPlaces } = require("./origins/eslintrc.js");
const { portable } = require("./paths.js");
const wire = require("./wire.js");

/**
 * @param {unknown} config
 * @returns {unknown[]} the settings of its rules, those in overrides included
 */
const settingsOf = (config) =>
    [config, ...peekAll(peek(config, "overrides"))]
        .flatMap((body) => peekAll(peek(body, "rules")))
        .filter(Array.isArray);

/** Knows the modules that one evaluation reached. */
class Origins {
    /** @param {import("./watch/tracker.js").Trace} evaluation */
    constructor(evaluation) {
        /** The config or plugin that was asked for. */
        this.subject = [...evaluation.required].find(({ file }) => file);
        this.places = new EslintrcPlaces();
        /** @type {Map<unknown, { file: string, path: string[] }>} who first exports each value */
        this.homes = new Map();
        /** @type {Map<unknown, string>} */
        this.identities = new Map();
        for (const { file: nativeFile, module } of tracker.reachableFrom(evaluation)) {
            const file = portable(nativeFile);
            const exports = module?.exports;
            if (!isObject(exports) && typeof exports !== "function") continue;
            for (const path of [[], ["default"]]) {
                const value = path.reduce(peek, exports);
                if (!this.homes.has(value)) this.homes.set(value, { file: nativeFile, path });
            }
            this.nameOptions(file, exports);
            // A parser given as an option is exported again as a `require` of its module.
            if (["parse", "parseForESLint"].some((key) => key in exports))
                this.identities.set(exports, `${file}#exports`);
        }
    }

    /** @type {(config: unknown) => string | undefined} in its home, or else in the subject's file */
    placesOf(config) {
        const home = this.homes.get(config);
        if (home) return this.places.find(config, home.file, home.path);
        const configs = peek(this.subject?.module?.exports, "configs");
        const name = Object.keys(configs ?? {}).find((key) => peek(configs, key) === config);
        const path = name === undefined ? undefined : ["configs", name];
        return this.subject && this.places.find(config, this.subject.file, path);
    }

    /**
     * ESLint writes schema defaults into option objects, so a config that borrows another's options
     * (as airbnb-typescript does) changes both. Equal names let that be repeated.
     * @param {string} file
     * @param {unknown} exports
     */
    nameOptions(file, exports) {
        const configs = [exports, ...peekAll(peek(exports, "configs"))];
        const found = new Set(configs.flatMap(settingsOf).flatMap(peekAll).filter(isObject));
        let number = 0;
        for (const value of found) {
            if (!this.identities.has(value)) this.identities.set(value, `${file}#${number}`);
            number++;
            for (const inner of peekAll(value)) if (isObject(inner)) found.add(inner);
        }
    }
}

/**
 * @param {any} config
 * @returns {boolean}
 */
const isFlat = (config) =>
    Array.isArray(config) ||
    (isObject(config?.plugins) && !Array.isArray(config.plugins)) ||
    ["languageOptions", "linterOptions", "ignores", "name"].some(
        (key) => key in Object(config) && isObject(config),
    );

/**
 * @param {unknown} config
 * @param {Origins} origins
 * @returns {string}
 */
function describeConfig(config, origins) {
    // A flat config holds whole plugins, and is refused anyway.
    if (isFlat(config)) return wire.encode({ flat: true });
    const home = isObject(config) ? origins.homes.get(config) : undefined;
    return wire.object({
        value: wire.encode(config, origins.identities),
        home: wire.encode(home && portable(home.file)),
        places: wire.encode(isObject(config) ? origins.placesOf(config) : undefined),
    });
}

module.exports = { Origins, describeConfig, isFlat };
