// The only script that Node is started with. It reads the other scripts from the channel and starts
// them, so that nothing has to be installed beside the binary.
"use strict";

(() => {
    if (process.versions.bun) throw new Error("this `node` is Bun, and configs need Node.js");
    const { openSync, readSync } = require("fs");
    const { dirname, join } = require("path").posix;
    const { compileFunction } = require("vm");
    const load = require;
    const channel = process.env.ESLR_CHANNEL ? openSync(process.env.ESLR_CHANNEL, "r+") : 3;

    /** @type {(size: number) => Buffer} */
    function read(size) {
        const bytes = Buffer.allocUnsafe(size);
        for (let at = 0; at < size;) {
            const count = readSync(channel, bytes, at, size - at, null);
            if (count === 0) process.kill(process.pid, "SIGKILL");
            at += count;
        }
        return bytes;
    }

    // A message is its length, then terminated strings.
    const receive = () => read(read(4).readUInt32LE()).toString().split("\0").slice(0, -1);

    const sources = receive();
    /** @type {Map<string, unknown>} */
    const scripts = new Map();

    /** @type {(folder: string, request: string) => any} */
    function requireScript(folder, request) {
        if (!request.startsWith(".")) return load(request);
        const name = join(folder, request);
        if (!scripts.has(name)) {
            const module = { exports: {} };
            const options = { filename: `eslint-resolve:${name}` };
            const source = sources[sources.indexOf(name) + 1];
            const requireHere = requireScript.bind(null, dirname(name));
            compileFunction(source, ["module", "require"], options)(module, requireHere);
            scripts.set(name, module.exports);
        }
        return scripts.get(name);
    }

    // `node -e` sets a global once more when its script has ended, and main.js takes those away.
    process.nextTick(requireScript(".", "./main.js").serve, channel, receive);
})();
