// What the packages of common frameworks do as they load must not keep a project out of the cache.
"use strict";

const { notices, refuses } = require("../support/cached.js");
const { config, js, pkg } = require("../support/project.js");

const own = (code, value) => ({
    "eslint.config.js": `${code}; module.exports = [{ settings: { v: [require("helper"), ${value}] } }];`,
    ...pkg("helper", js(1)),
});
const EDIT = { "node_modules/helper/index.js": js(2) };

notices(
    "an edit after standard error was first used with the module net loaded",
    own('require("net"); require("assert"); process.stderr.isTTY', "0"),
    EDIT,
    [
        [1, 0],
        [2, 0],
    ],
);

const lacksNavigator = typeof navigator === "undefined";
notices(
    "an edit after navigator.platform was read, as picomatch does,",
    own("", "typeof navigator.platform"),
    EDIT,
    [
        [1, "string"],
        [2, "string"],
    ],
    { skip: lacksNavigator },
);
refuses(
    "the number of cores",
    own("", "navigator.hardwareConcurrency"),
    /asks about the machine/u,
    {
        skip: lacksNavigator,
    },
);

const findsItsCache = `exports.cacheDir = void 0;
    require("child_process").spawnSync(process.execPath, ["--version"]);
    exports.cacheDir = require("path").join(__dirname, "cache");`;
const nx = {
    ...pkg("nx", 'module.exports = require("./src/utils/cache-directory.js");'),
    "node_modules/nx/src/utils/cache-directory.js": findsItsCache,
};
notices(
    "an edit after Nx has looked for its own cache",
    { ...nx, ...own('require("nx")', "0") },
    EDIT,
    [
        [1, 0],
        [2, 0],
    ],
);
refuses(
    "a config that uses where Nx has its cache",
    { ...nx, ...own("", 'require("nx").cacheDir') },
    /what Nx found out/u,
);
refuses(
    "a package that reads Nx's cache",
    { ...nx, ...config("a", 'require("fs").existsSync(require("nx").cacheDir + "/graph.json");') },
    /what Nx found out/u,
);
refuses(
    "the same code in another package",
    config("a", `${findsItsCache} module.exports = {};`),
    /starts a child process/u,
);
