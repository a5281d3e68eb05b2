// Records the files that are read, listed or probed.
"use strict";

const { isAscii } = require("buffer");
const fs = require("fs");
const path = require("path");
const { fileURLToPath } = require("url");
const tracker = require("./tracker.js");
const { portable } = require("../paths.js");
const { noticeNxCacheRead } = require("./nx.js");
const { spyOn, wrap } = require("./spy.js");

const { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync, readdirSync } = fs;
const { W_OK, X_OK } = fs.constants;
const DEVICE = /^\/(?:dev|proc|sys)\/|^\/\/\.\//u;

/** @type {Record<string, string>} what each function reveals about the path that it is given */
const REVEALS = {
    access: "read",
    copyFile: "read",
    exists: "probe",
    lstat: "read",
    open: "read",
    opendir: "list",
    readdir: "list",
    readFile: "read",
    readlink: "probe",
    realpath: "probe",
    stat: "read",
};

/** @type {Set<string>} the URLs of modules that were imported, which Node is about to read */
const expected = new Set();
const readBuffer = Buffer.allocUnsafeSlow(256 * 1024);

/**
 * The same as readFileSync with "utf8", which is several times slower on large and on ASCII files.
 * @param {string} file
 * @returns {string}
 */
function readText(file) {
    const descriptor = openSync(file, "r");
    try {
        let bytes = readBuffer;
        let length = 0;
        for (;;) {
            const count = readSync(descriptor, bytes, length, bytes.length - length, null);
            if (count === 0) break;
            length += count;
            if (length < bytes.length) continue;
            const larger = Buffer.allocUnsafeSlow(
                Math.max(fstatSync(descriptor).size + 1, length * 2),
            );
            bytes.copy(larger);
            bytes = larger;
        }
        if (isAscii?.(bytes.subarray(0, length))) return bytes.toString("latin1", 0, length);
        return bytes.toString("utf8", 0, length);
    } finally {
        closeSync(descriptor);
    }
}

/**
 * @param {unknown} target
 * @returns {string | null} null for a descriptor
 */
function absolute(target) {
    if (target instanceof URL) return path.resolve(fileURLToPath(target));
    if (typeof target !== "string" && !(target instanceof Uint8Array)) return null;
    let text = target;
    if (typeof text !== "string") text = Buffer.from(text).toString();
    text = portable(text);
    // ".." after a link leads elsewhere than the text says.
    if (text.includes("/../")) {
        const directory = text.slice(0, text.lastIndexOf("/../"));
        if (directory && !/^[./]+$/u.test(directory))
            tracker.record(tracker.fact("real", portable(path.resolve(directory))));
    }
    return path.resolve(text);
}

/**
 * @param {string} kind
 * @param {string} file
 * @param {boolean} existed
 */
function note(kind, file, existed) {
    // Windows takes a path with this prefix for the same file.
    const name = portable(file).replace(/^\/\/\?\/(?=\w:)/u, "");
    noticeNxCacheRead(name);
    if (DEVICE.test(name)) tracker.forbidCaching(`it reads ${name}`);
    else tracker.record(tracker.fact(kind, name, existed ? "found" : "missing"));
}

/** @param {string} directory one that is listed recursively */
function noteListingsBelow(directory) {
    for (const entry of tracker.quietly(() => readdirSync(directory, { withFileTypes: true }))) {
        const child = path.join(directory, entry.name);
        if (entry.isSymbolicLink())
            tracker.forbidCaching("it lists a directory recursively, through a link");
        if (!entry.isDirectory()) continue;
        note("list", child, true);
        noteListingsBelow(child);
    }
}

/**
 * A file that is installed again with the same contents has other times and another inode, and may
 * have another mode or owner. Code that looks at those depends on the file's stamp. A directory's
 * size changes with its entries too.
 * @param {string} file
 * @param {any} result what a function gave
 * @returns {any} the same
 */
function watchTimes(file, result) {
    if (typeof result?.isDirectory !== "function") return result;
    const revealing = result.isDirectory()
        ? /time|size|nlink/u
        : /time|nlink|ino|dev|mode|[ug]id|blocks/u;
    return new Proxy(result, {
        get(target, key) {
            const value = Reflect.get(target, key);
            // These read the mode, but reveal only the kind of file.
            if (String(key).startsWith("is")) return value?.bind(target);
            if (revealing.test(String(key))) note("times", file, true);
            return value;
        },
    });
}

/** @returns {boolean} whether it is readFileSync that opens a file, as it does in Node 18 */
function isOpenedToBeRead() {
    const [caller] = tracker.callSites(10);
    return caller?.getFileName() === "node:fs" && caller.getFunctionName() === "readFileSync";
}

/**
 * @param {string} name a key of REVEALS
 * @param {any[]} args
 * @returns {string | null} the file whose state the call reveals
 */
function revealed(name, [target, options]) {
    if (!tracker.isWatching() || (name === "open" && /^[wa]x?$/u.test(String(options))))
        return null;
    const file = absolute(target);
    // The status of an open file can be had unseen, and the right to write or run one is in its mode.
    const revealsStatus =
        (name === "open" && !isOpenedToBeRead()) || (name === "access" && options & (W_OK | X_OK));
    if (file && revealsStatus) tracker.record(tracker.fact("times", portable(file)));
    if (file && options?.recursive && REVEALS[name] === "list") {
        try {
            noteListingsBelow(file);
        } catch {
            tracker.forbidCaching("it lists a directory recursively, and fails to");
        }
    }
    return file;
}

/**
 * @param {any} owner
 * @param {string} key
 * @param {string} name a key of REVEALS
 */
function watchSynchronous(owner, key, name) {
    wrap(owner, key, (call, args) => {
        const file = revealed(name, args);
        if (!file) return call();
        let existed = true;
        try {
            const result = tracker.quietly(call);
            existed = result !== false && (result !== undefined || !name.includes("stat"));
            return watchTimes(file, result);
        } catch (error) {
            existed = !/^(?:ENOENT|ENOTDIR|ELOOP)$/u.test(Object(error).code);
            throw error;
        } finally {
            note(REVEALS[name], file, existed);
        }
    });
}

/**
 * The fact is recorded at the call, while the stack still says who wants it.
 * @param {any} owner
 * @param {string} key
 * @param {string} name a key of REVEALS
 */
function watchAsynchronous(owner, key, name) {
    wrap(owner, key, (call, args) => {
        const file = revealed(name, args);
        if (!file) return call();
        note(
            REVEALS[name],
            file,
            tracker.quietly(() => existsSync(file)),
        );
        if (!name.includes("stat")) return tracker.quietly(call);
        const callback = args.at(-1);
        if (typeof callback !== "function")
            return call().then((/** @type {unknown} */ status) => watchTimes(file, status));
        args[args.length - 1] = (/** @type {unknown[]} */ ...[error, status]) =>
            callback(error, watchTimes(file, status));
        return call();
    });
}

/** @type {(url: string) => unknown} */
const expectRead = (url) => expected.add(url);

/** @type {(target: unknown) => target is URL} true for an imported module, whose import is recorded already */
const wasExpected = (target) =>
    target instanceof URL && tracker.isWatching() && expected.delete(target.href);

/** @param {any} promises the module fs/promises */
function watchPromises(promises) {
    for (const name of Object.keys(REVEALS)) watchAsynchronous(promises, name, name);
    // A trip through the thread pool for each step of each read is much of the time of an import.
    wrap(promises, "readFile", (call, [target, ...options]) => {
        if (options.length > 0 || !wasExpected(target)) return call();
        return new Promise((resolve) => resolve(tracker.quietly(() => readFileSync(target))));
    });
}

/** Puts the hooks in place, except those of fs/promises, which wait until that is loaded. */
function watchFiles() {
    watchSynchronous(fs.realpathSync, "native", "realpath");
    watchAsynchronous(fs.realpath, "native", "realpath");
    for (const name of Object.keys(REVEALS)) {
        watchSynchronous(fs, `${name}Sync`, name);
        watchAsynchronous(fs, name, name);
    }
    watchAsynchronous(fs, "createReadStream", "readFile");
    wrap(fs, "readFileSync", (call, [target, options]) => {
        const isLoading = tracker.isWatching() && target && target === tracker.current().file;
        if (isLoading && options === "utf8") return tracker.quietly(() => readText(target));
        if (isLoading || wasExpected(target)) return tracker.quietly(call);
        return call();
    });
    spyOn(process, "loadEnvFile", (target = ".env") => {
        const file = absolute(target);
        if (file)
            note(
                "read",
                file,
                tracker.quietly(() => existsSync(file)),
            );
        tracker.mark("changes-process");
    });
}

module.exports = { expectRead, watchFiles, watchPromises };
