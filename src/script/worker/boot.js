// The only script on Node's command line. It reads the other scripts from descriptor 3 and starts
// them, so that nothing has to be installed beside the binary.
"use strict";

(() => {
    const fs = require("fs");
    const { compileFunction } = require("vm");
    const { builtinModules } = require("module");
    const { readSync } = fs;
    const load = require;

    /**
     * @param {number} size
     * @returns {Buffer}
     */
    function read(size) {
        const bytes = Buffer.allocUnsafe(size);
        for (let at = 0; at < size;) {
            const count = readSync(3, bytes, at, size - at, null);
            if (count === 0) process.kill(process.pid, "SIGKILL");
            at += count;
        }
        return bytes;
    }

    /** @returns {string[]} the fields of the next message: its length, then terminated strings */
    const receive = () => read(read(4).readUInt32LE()).toString().split("\0").slice(0, -1);

    // `node -e` offers these as globals, which code that runs under ESLint never sees.
    for (const name of [
        ...builtinModules,
        "module",
        "exports",
        "require",
        "__filename",
        "__dirname",
    ])
        if (!["process", "console", "crypto"].includes(name))
            Reflect.deleteProperty(globalThis, name);
    // A config that forks must not pass this script on.
    process.execArgv = [];
    if (process.env.ESLR_NODE_EXTRA_CA_CERTS !== undefined) {
        process.env.NODE_EXTRA_CA_CERTS = process.env.ESLR_NODE_EXTRA_CA_CERTS;
        delete process.env.ESLR_NODE_EXTRA_CA_CERTS;
    }

    const sources = receive();
    const [plugAndPlay] = receive();
    if (plugAndPlay && !process.versions.pnp) load(plugAndPlay).setup();

    /** @type {Map<string, unknown>} */
    const scripts = new Map();

    /**
     * @param {string} request
     * @returns {any}
     */
    function requireScript(request) {
        if (!request.startsWith("./")) return load(request);
        const name = request.slice(2);
        if (!scripts.has(name)) {
            const module = { exports: {} };
            const options = { filename: `eslint-resolve:${name}` };
            const source = sources[sources.indexOf(name) + 1];
            compileFunction(source, ["module", "require"], options)(module, requireScript);
            scripts.set(name, module.exports);
        }
        return scripts.get(name);
    }

    requireScript("./main.js").serve(receive);
})();
