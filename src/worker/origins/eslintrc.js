// Finds where the keys of an eslintrc are written in the script that exports it. Each file that an
// eslintrc extends is a config of its own, so imports are not followed.
"use strict";

const { Follower } = require("../follow/follower.js");
const { unloadedModule } = require("../follow/outcome.js");
const { Script } = require("../syntax/script.js");
const { packageOf } = require("../watch/tracker.js");
const { SpanWriter, encodePlace } = require("./spans.js");

/** @typedef {import("../modules.js").GraphNode} GraphNode */

class EslintrcPlaces {
    constructor() {
        /** @type {Map<string, GraphNode>} */
        this.modules = new Map();
        this.follower = new Follower({
            scriptOf: ({ file }) => new Script(file, !packageOf(file)),
            imported: () => undefined,
            mayDefine: () => [],
        });
    }

    /**
     * @param {unknown} config
     * @param {string} file
     * @param {string[] | undefined} path the keys that lead to the config from the file's exports
     * @returns {string} as src/syntax/js_places.h describes
     */
    find(config, file, path) {
        const module = this.modules.get(file) ?? unloadedModule(file);
        this.modules.set(file, module);
        const outcomes = path ? this.follower.followExport(module, path) : [];
        const writer = new SpanWriter(this.follower, module, { searches: true });
        return encodePlace({ members: writer.placesWithin(config, outcomes, true) });
    }
}

module.exports = { EslintrcPlaces };
