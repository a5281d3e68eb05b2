// Loads a config in TypeScript through the project's jiti, as the installed ESLint does.
"use strict";

const { isBuiltin } = require("module");
const path = require("path");
const { pathToFileURL } = require("url");
const { UnusableExport } = require("../failure.js");
const { requireFrom, resolveFrom } = require("../modules.js");
const { fileNamed } = require("../paths.js");
const { jitiTraitsOf } = require("./traits.js");

/**
 * @param {string[]} directories
 * @returns {string | undefined} the first from which jiti can be found
 */
function findJiti(directories) {
    return directories.find((directory) => {
        try {
            return resolveFrom(directory, "jiti");
        } catch {
            return false;
        }
    });
}

/**
 * @param {string} kind one that src/flat/load.c explains
 * @param {number[]} oldest the version that is needed, which becomes the failure's message
 * @returns {Error}
 */
function refusal(kind, [major, minor]) {
    const message = minor ? `${major}.${minor}` : String(major);
    return Object.assign(new UnusableExport(kind), { message });
}

/**
 * @param {string} file as ESLint found it. If it is a link, its imports start beside the link.
 * @param {string | undefined} eslint its directory
 * @returns {Promise<{ exported: unknown, resolve: import("../origins/graph.js").Loading["resolve"] }>}
 */
async function importWithJiti(file, eslint) {
    const { oldest, unwrapsDefault } = eslint
        ? jitiTraitsOf(eslint)
        : { oldest: [2, 0], unwrapsDefault: () => true };
    const directory = findJiti([...(eslint ? [eslint] : []), path.dirname(file)]);
    if (!directory) throw refusal("no-jiti", oldest);
    const version = String(requireFrom(directory, "jiti/package.json").version);
    const [major, minor] = version.split(".").map(Number);
    if (major < oldest[0] || (major === oldest[0] && minor < oldest[1]))
        throw refusal("old-jiti", oldest);

    const jiti = requireFrom(directory, "jiti");
    const create = jiti.createJiti ?? jiti;
    // jiti 1 calls its cache on disk `cache`, and jiti 2 `fsCache`.
    const options = {
        moduleCache: false,
        [major < 2 ? "cache" : "fsCache"]: false,
        ...(!unwrapsDefault(version) && { interopDefault: false }),
    };
    const loader = create(file, options);
    // ESLint adds a query, which keeps jiti from following a link.
    const module = await loader.import(`${pathToFileURL(file)}?mtime=0`);
    const exported = await (module?.default ?? module);
    /** @type {(from: string, request: string) => string | undefined} */
    const resolve = (from, request) => {
        if (isBuiltin(request)) return undefined;
        try {
            if (major < 2) return create(from, options).resolve(request);
            return fileNamed(loader.esmResolve(request, { parentURL: pathToFileURL(from).href }));
        } catch {
            // A request that is not found names only types.
            return undefined;
        }
    };
    return { exported, resolve };
}

module.exports = { importWithJiti };
