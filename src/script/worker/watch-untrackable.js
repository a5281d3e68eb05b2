// Notices the use of what no file or variable records, so that the evaluation is not cached.
"use strict";

const ledger = require("./ledger.js");

/** @type {(reason: string) => () => void} */
const always = (reason) => () => ledger.mark(`untracked:${reason}`);

/**
 * Packages read the clock to time themselves and draw random numbers for private keys. Only in the
 * user's own files are such values likely to reach a config.
 * @type {(reason: string) => () => void}
 */
const inOwnCode = (reason) => () => {
    if (!ledger.isWatching()) return;
    const { file, marks } = ledger.current();
    const own = (/** @type {string} */ name) => name[0] === "/" && !ledger.packageOf(name);
    // Outside any module's loading, a getter is running, and only the stack says whose.
    if (file ? own(file) : ledger.callers().some(own)) marks.add(`untracked:${reason}`);
};

const clock = inOwnCode("it reads the clock");
const random = inOwnCode("it draws random numbers");
const machine = inOwnCode("it asks about the machine");
const child = always("it starts a child process");
const network = always("it uses the network");
const thread = always("it waits for another thread");

/** @type {(...names: string[]) => () => void} */
const variables =
    (...names) =>
    () =>
        names.forEach((name) => ledger.record(ledger.fact("variable", name)));

/** @type {Record<string, [string, () => void][]>} functions to watch, by built-in module */
const BUILTINS = {
    child_process: [["spawn spawnSync exec execSync execFile execFileSync fork", child]],
    crypto: [["randomBytes randomFillSync randomInt randomUUID", random]],
    dgram: [["createSocket", network]],
    dns: [["lookup resolve", network]],
    http: [["request get", network]],
    http2: [["connect", network]],
    https: [["request get", network]],
    net: [["connect createConnection Socket", network]],
    os: [
        ["hostname userInfo uptime loadavg freemem totalmem cpus networkInterfaces", machine],
        ["release version availableParallelism", machine],
        ["homedir", variables("HOME")],
        ["tmpdir", variables("TMPDIR", "TMP", "TEMP")],
    ],
    tls: [["connect", network]],
    worker_threads: [["receiveMessageOnPort", thread]],
};

/**
 * Built-in modules are watched when they are first required, since loading them all takes time.
 * @param {string} request
 * @param {unknown} exports
 * @returns {unknown} the same exports
 */
function watchBuiltin(request, exports) {
    const name = request.replace(/^node:/u, "");
    for (const [functions, notice] of Object.hasOwn(BUILTINS, name) ? BUILTINS[name] : [])
        for (const each of functions.split(" ")) ledger.spyOn(exports, each, notice);
    delete BUILTINS[name];
    return exports;
}

/** Puts the hooks in place. */
function watchUntrackable() {
    ledger.spyOn(Math, "random", random);
    ledger.spyOn(Date, "now", clock);
    ledger.spyOn(globalThis, "Date", clock);
    Date.prototype.constructor = Date;
    ledger.spyOn(Intl, "DateTimeFormat", clock);
    ledger.spyOn(performance, "now", clock);
    ledger.spyOn(process.hrtime, "bigint", clock);
    ledger.spyOn(process, "hrtime", clock);
    ledger.spyOn(process, "uptime", clock);
    ledger.spyOn(globalThis, "fetch", network);
    ledger.spyOn(Atomics, "wait", thread);
    ledger.spyOn(process, "getBuiltinModule", (name) => {
        if (require("module").isBuiltin(name)) watchBuiltin(name, require(name));
    });
    for (const [owner, name, notice] of /** @type {const} */ ([
        [process, "pid", machine],
        [process, "ppid", machine],
        [globalThis, "crypto", random],
    ])) {
        const { get, value } = Reflect.getOwnPropertyDescriptor(owner, name) ?? {};
        if (get || value)
            Reflect.defineProperty(owner, name, {
                get: () => (notice(), value ?? get?.call(owner)),
            });
    }
}

module.exports = { watchBuiltin, watchUntrackable };
