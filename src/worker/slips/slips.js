// Recognises the common slips in a config by what they throw. src/host/slips.c has the words.
"use strict";

const { defineConfigSlip } = require("./define-config.js");
const { flatCompatSlip, missedByFlatCompat } = require("./flat-compat.js");
const { importSlip, patchSlip } = require("./imports.js");
const { sceneOf } = require("./scene.js");
const { valueSlip } = require("./values.js");

/**
 * @param {import("./scene.js").Scene} scene
 * @returns {import("./scene.js").Slip | undefined}
 */
function slipAt(scene) {
    const refused = defineConfigSlip(scene);
    // A config that is undefined is best explained by the name that is missing.
    if (refused) return valueSlip(scene, true) ?? refused;
    return (
        patchSlip(scene) ?? flatCompatSlip(scene) ?? valueSlip(scene, false) ?? importSlip(scene)
    );
}

/**
 * @param {Error} error
 * @param {import("../failure.js").Place[]} places those of its stack, innermost first
 * @returns {object} what to add to its description
 */
function describeSlip(error, places) {
    try {
        const slip = slipAt(sceneOf(error, places));
        if (slip) return { slip };
    } catch {
        // A remedy that was tried has failed, so the error is left to speak for itself.
    }
    const request = missedByFlatCompat(error);
    return request ? { kind: "missing", request } : {};
}

module.exports = { describeSlip };
