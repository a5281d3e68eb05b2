// Records the files that are read, listed or probed. Only synchronous calls matter, because an
// evaluation ends before any callback can run.
"use strict";

const { isAscii } = require("buffer");
const fs = require("fs");
const path = require("path");
const { fileURLToPath } = require("url");
const ledger = require("./ledger.js");

const { closeSync, fstatSync, openSync, readSync } = fs;
const spare = Buffer.allocUnsafeSlow(256 * 1024);

/**
 * The same as readFileSync with "utf8", which is several times slower on large and on ASCII files.
 * @param {string} file
 * @returns {string}
 */
function readText(file) {
    const descriptor = openSync(file, "r");
    try {
        let bytes = spare;
        let length = 0;
        for (
            let count;
            (count = readSync(descriptor, bytes, length, bytes.length - length, null));
        ) {
            length += count;
            if (length < bytes.length) continue;
            const larger = Buffer.allocUnsafeSlow(
                Math.max(fstatSync(descriptor).size + 1, length * 2),
            );
            bytes.copy(larger);
            bytes = larger;
        }
        return bytes.toString(isAscii?.(bytes.subarray(0, length)) ? "latin1" : "utf8", 0, length);
    } finally {
        closeSync(descriptor);
    }
}

/**
 * @param {unknown} target
 * @returns {string | null} null for a descriptor
 */
function absolute(target) {
    if (target instanceof URL) return fileURLToPath(target);
    if (typeof target !== "string" && !Buffer.isBuffer(target)) return null;
    const text = String(target);
    // ".." after a link leads elsewhere than the text says.
    if (text.includes("/../")) {
        const directory = text.slice(0, text.lastIndexOf("/../"));
        if (directory && !/^[./]+$/u.test(directory))
            ledger.record(ledger.fact("real", path.resolve(directory)));
    }
    return path.resolve(text);
}

/**
 * @param {string} kind
 * @param {string} file
 * @param {boolean} existed
 */
function note(kind, file, existed) {
    if (/^\/(?:dev|proc|sys)\//u.test(file)) ledger.mark(`untracked:it reads ${file}`);
    else ledger.record(ledger.fact(kind, file, existed ? "found" : "missing"));
}

/**
 * A directory's times change with its entries, so asking for them counts as listing it.
 * @param {string} file
 * @param {fs.Stats} status
 * @returns {fs.Stats}
 */
function watchTimes(file, status) {
    return new Proxy(status, {
        get(target, key) {
            if (/time|size|nlink/u.test(String(key))) note("times", file, true);
            return Reflect.get(target, key);
        },
    });
}

/**
 * @param {any} owner
 * @param {string} name
 * @param {(options: any) => string | null} kindOf what a call reveals, given its second argument
 */
function watch(owner, name, kindOf) {
    const original = owner[name];
    if (!original) return;
    /** @type {(target: unknown, ...rest: unknown[]) => unknown} */
    const watched = (target, ...rest) => {
        const call = () => original(target, ...rest);
        if (!ledger.isWatching()) return call();
        // Node itself reading the module that it is loading.
        if (target === ledger.current().file)
            return ledger.quietly(
                name === "readFileSync" && rest[0] === "utf8" ? () => readText(target) : call,
            );
        const kind = kindOf(rest[0]);
        const file = kind && absolute(target);
        if (!kind || !file) return ledger.quietly(call);
        let existed = true;
        try {
            const result = ledger.quietly(call);
            existed = result !== false && (result !== undefined || !name.includes("stat"));
            return result?.isDirectory?.() ? watchTimes(file, result) : result;
        } catch (error) {
            existed = !/^(?:ENOENT|ENOTDIR|ELOOP)$/u.test(Object(error).code);
            throw error;
        } finally {
            note(kind, file, existed);
        }
    };
    owner[name] = Object.assign(watched, original);
}

/**
 * @param {{ recursive?: boolean }} [options]
 * @returns {string}
 */
function listing(options) {
    if (options?.recursive) ledger.mark("untracked:it lists a directory recursively");
    return "list";
}

/** Puts the hooks in place. */
function watchFiles() {
    const read = () => "read";
    for (const name of ["readFileSync", "statSync", "lstatSync", "accessSync", "copyFileSync"])
        watch(fs, name, read);
    const probe = () => "probe";
    watch(fs.realpathSync, "native", probe);
    for (const name of ["existsSync", "realpathSync", "readlinkSync"]) watch(fs, name, probe);
    watch(fs, "readdirSync", listing);
    watch(fs, "opendirSync", listing);
    watch(fs, "openSync", (flags) => (/^[wa]x?$/u.test(String(flags)) ? null : "read"));
    for (const name of ["globSync", "statfsSync", "cpSync"])
        ledger.spyOn(fs, name, () => ledger.mark(`untracked:it calls fs.${name}`));
}

module.exports = { watchFiles };
