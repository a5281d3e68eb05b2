// Loading @nx/eslint-plugin loads two modules of Nx that call its native addon and start Git. One
// works out where Nx keeps its own cache, and the other names its statistics (Nx 22 and 24). That
// cannot be recorded, but it matters only to code that goes on to use what they found. So it is that
// use which keeps a job out of the cache.
"use strict";

const tracker = require("./tracker.js");
const { portable } = require("../paths.js");
const { spyOnMember } = require("./spy.js");

const SETS_ITSELF_UP =
    /\/node_modules\/nx\/(?:dist\/)?src\/(?:utils\/cache-directory|analytics\/analytics)\.js$/u;
const REASON = "it uses what Nx found out through Git or its native addon";

/** @type {Set<Record<string, unknown>>} the exports of those modules */
const watchedExports = new Set();

function noteExportRead() {
    if (tracker.isWatching() && tracker.isOwnCodeRunning()) tracker.forbidCaching(REASON);
}

/** @returns {boolean} whether one of those modules is loading; its exports are then watched */
function isNxSettingUp() {
    const { file, module } = tracker.current() ?? {};
    if (!file || !module || !SETS_ITSELF_UP.test(portable(file))) return false;
    const { exports } = module;
    if (watchedExports.has(exports)) return true;
    watchedExports.add(exports);
    // The values are declared at the top of the module, and set later.
    for (const name of Object.keys(exports))
        if (typeof exports[name] !== "function")
            spyOnMember(exports, name, noteExportRead, noteExportRead);
    return true;
}

/** @param {string} file one that is being read or listed, with forward slashes */
function noticeNxCacheRead(file) {
    for (const exports of watchedExports) {
        const values = tracker.quietly(() => Object.values(exports));
        const directories = values.filter((value) => typeof value === "string");
        if (directories.some((directory) => file.startsWith(`${portable(String(directory))}/`)))
            tracker.forbidCaching(REASON);
    }
}

module.exports = { isNxSettingUp, noticeNxCacheRead };
