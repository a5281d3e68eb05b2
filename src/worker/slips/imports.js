// A module that `require` can load and `import` cannot.
"use strict";

const path = require("path");
const { requireFrom, resolveFrom } = require("../modules.js");
const { portable } = require("../paths.js");
const { failedImports } = require("../watch/imports.js");
const tracker = require("../watch/tracker.js");
const { packageAt, textOf } = require("./scene.js");

const PATCH = /[\\/]@rushstack[\\/]eslint-patch[\\/]/u;

/** @typedef {import("./scene.js").Scene} Scene */
/** @typedef {import("./scene.js").Slip} Slip */

/**
 * @param {string} importer
 * @param {string} request one that `import` did not find
 * @returns {Slip}
 * @throws if `require` does not find it either
 */
function unresolved(importer, request) {
    const directory = path.dirname(importer);
    const file = portable(resolveFrom(directory, request));
    const stem = request.replace(/\/$/u, "");
    const whole = [".js", ".cjs", "/index.js"].find((end) =>
        file.endsWith(path.basename(stem) + end),
    );
    const isPath = /^(?:\.|(?:@[^/]+\/)?[^@/]+\/.)/u.test(request);
    if (whole && isPath && portable(resolveFrom(directory, stem + whole)) === file)
        return { kind: "needs-file-name", request: stem + whole };
    return { kind: "needs-require", request };
}

/**
 * Such a module asks which one required it, and under `import` none did.
 * @param {Scene} scene
 * @returns {Slip | undefined}
 * @throws if it fails under `require` too
 */
function needsParent({ places, graph }) {
    if (!places.some(({ file }) => textOf(file).includes("module.parent"))) return undefined;
    const outermost = places[places.length - 1].file;
    for (const { file, requests } of graph.filter((node) => !tracker.packageOf(node.file)))
        for (const [request, node] of requests) {
            if (node.file !== outermost) continue;
            requireFrom(path.dirname(file), request);
            return { kind: "needs-require", request };
        }
    return undefined;
}

/**
 * The patch looks for ESLint among the modules that required it, and a flat config is imported.
 * @param {Scene} scene
 * @returns {Slip | undefined}
 */
function patchSlip({ places, graph }) {
    if (!PATCH.test(places[0].file)) return undefined;
    const loader = graph.find(
        ({ file, imports }) => !PATCH.test(file) && imports.some((node) => PATCH.test(node.file)),
    );
    if (!loader) return undefined;
    if (!tracker.packageOf(loader.file)) return { kind: "patch-in-own-config" };
    const { name, label } = packageAt(loader.file);
    return { kind: "patch-in-package", package: label, packageName: name };
}

/**
 * @param {Scene} scene
 * @returns {Slip | undefined}
 */
function importSlip(scene) {
    const { error, message, own } = scene;
    const failed = failedImports.get(error);
    if (failed && !tracker.packageOf(failed.importer.file))
        return unresolved(failed.importer.file, failed.request);
    const named = /^Named export '(.+?)' not found\. The requested module '(.+?)'/u.exec(message);
    if (named && own && named[1] in Object(requireFrom(path.dirname(own.file), named[2])))
        return { kind: "needs-default-import", name: named[1], request: named[2] };
    return own ? undefined : needsParent(scene);
}

module.exports = { importSlip, patchSlip };
