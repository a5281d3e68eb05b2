// Shortcuts through Node's resolver, which takes a seventh of the time of loading a plugin. One
// listing of a directory answers what would be several system calls for each file in it. Anything
// out of the ordinary is left to Node.
"use strict";

const { readdirSync } = require("fs");
/** @type {any} */
const Module = require("module");
const path = require("path");
const { differ } = require("./process.js");

/** @typedef {Map<string, import("fs").Dirent>} Listing */

/** @type {Map<string, Listing | null>} */
const listings = new Map();
/** @type {Map<string, string>} by the directory that decides the search, and the request */
const packages = new Map();

/** @type {unknown[] | null} the steps of the resolver that the shortcuts stand for; null when off */
let plainSteps = null;
const resolverSteps = () => [
    Module._findPath,
    Module._resolveLookupPaths,
    ...Object.keys(Module._extensions),
];
const EXTENSIONS = [".js", ".json", ".node"];

/**
 * @param {string} directory one whose path has no links in it
 * @returns {Listing | null}
 */
function list(directory) {
    let listing = listings.get(directory);
    if (listing === undefined) {
        try {
            const entries = readdirSync(directory, { withFileTypes: true });
            listing = new Map(entries.map((entry) => [entry.name, entry]));
        } catch {
            listing = null;
        }
        listings.set(directory, listing);
    }
    return listing;
}

/**
 * @param {string} start
 * @param {string} request starts with "./" or "../"
 * @returns {string | null}
 */
function findRelative(start, request) {
    const segments = request.split("/");
    const name = /** @type {string} */ (segments.pop());
    let directory = start;
    let descended = false;
    for (const segment of segments) {
        if (segment === ".." && !descended) directory = path.dirname(directory);
        else if (segment === ".") continue;
        else if (!list(directory)?.get(segment)?.isDirectory()) return null;
        else {
            directory = `${directory}/${segment}`;
            descended = true;
        }
    }
    if (directory === "/" || /^\.{0,2}$/u.test(name)) return null;
    const listing = list(directory);
    if (!listing) return null;
    for (const extension of ["", ...EXTENSIONS]) {
        const entry = listing.get(name + extension);
        if (entry?.isFile()) return `${directory}/${entry.name}`;
        if (entry && !entry.isDirectory()) break;
    }
    return null;
}

/**
 * @param {string} directory
 * @returns {string} the nearest one that a search for a package would notice
 */
function decidingDirectory(directory) {
    const listing = list(directory);
    const decides = !listing || listing.has("package.json") || listing.has("node_modules");
    if (decides || /^\/$|\/node_modules$/u.test(directory)) return directory;
    return decidingDirectory(path.dirname(directory));
}

/**
 * @param {string} request to be looked for in the usual folders
 * @param {any} parent
 * @param {() => string} resolve Node's own way
 * @returns {string}
 */
function quickResolve(request, parent, resolve) {
    // The shortcuts serve only modules that Node found itself in installed packages, whose files do
    // not change during a run.
    const ordinary =
        plainSteps &&
        parent?.path?.includes("/node_modules/") &&
        Module._cache[parent.filename] === parent &&
        path.dirname(parent.filename) === parent.path &&
        !differ(plainSteps, resolverSteps());
    if (!ordinary || request[0] === "/") return resolve();
    if (/^\.\.?\//u.test(request)) return findRelative(parent.path, request) ?? resolve();
    if (request[0] === ".") return resolve();
    const key = `${decidingDirectory(parent.path)}\0${request}`;
    if (!packages.has(key)) packages.set(key, resolve());
    return /** @type {string} */ (packages.get(key));
}

/** Takes the resolver as it is now for Node's own. The shortcuts apply only while it stays so. */
function startShortcuts() {
    // Elsewhere, a listing does not say which spellings of a name would find a file.
    if (process.platform === "linux" && !process.versions.pnp) plainSteps = resolverSteps();
}

/** Turns the shortcuts off, for when the code may have changed a directory that has been listed. */
function endShortcuts() {
    plainSteps = null;
}

module.exports = { endShortcuts, quickResolve, startShortcuts };
