// Records every `require`: what was looked up, from where, and what was found.
"use strict";

const { readFileSync } = require("fs");
/** @type {any} Node has no public hooks for `require` before version 22. */
const Module = require("module");
const path = require("path");
const { types } = require("util");
const ledger = require("./ledger.js");
const { postpone } = require("./lazy-eslint.js");
const { quickResolve } = require("./quick-resolve.js");
const { watchBuiltin } = require("./watch-untrackable.js");

const plainResolve = Module._resolveFilename;

const RUSHSTACK_PATCH = /\/@rushstack\/eslint-patch\/(?:.*\/)?([\w-]+)\.js$/u;
const STATIC_IMPORT = /\b(?:from|import)\s*["']([^"'\n]+)["']/gu;
const HARMLESS_BUILTIN = /^(?:node:)?(?:assert|fs|module|path|process|url|util)$/u;

/** @type {{ request: string, parent: unknown, file: string } | null} */
let justResolved = null;
/** @type {Map<string, { file: string, lookups: Set<string> }>} by directory and request */
const resolved = new Map();
/** @type {Set<string> | null} */
let lookups = null;

/**
 * @param {any} parent
 * @returns {string}
 */
const directoryOf = (parent) =>
    parent?.path ?? (parent?.filename ? path.dirname(parent.filename) : path.resolve("."));

/**
 * @param {any} parent
 * @returns {import("./ledger.js").Account[]} the running module, and the one whose `require` it is
 */
const requirers = (parent) =>
    parent?.filename ? [ledger.current(), ledger.accountOf(parent.filename)] : [ledger.current()];

/**
 * @param {string} request
 * @param {any} parent
 * @param {boolean} [isMain]
 * @param {{ paths?: string[] }} [options]
 * @returns {string}
 */
function resolve(request, parent, isMain, options) {
    if (justResolved?.request === request && justResolved.parent === parent) {
        const { file } = justResolved;
        justResolved = null;
        return file;
    }
    const find = () => plainResolve.call(Module, request, parent, isMain, options);
    if (!ledger.isWatching() || Module.isBuiltin(request)) return find();
    const starts = Array.isArray(options?.paths) ? options.paths.map((p) => path.resolve(p)) : [];
    let file = "";
    try {
        return (file = ledger.quietly(options ? find : () => quickResolve(request, parent, find)));
    } finally {
        const seen = ledger.fact("lookup", directoryOf(parent), request, file, ...starts);
        if (lookups) lookups.add(seen);
        else for (const account of requirers(parent)) account.facts.add(seen);
    }
}

/**
 * Node skips resolution for a request it has met before, so the answer is kept here too.
 * @param {string} request
 * @param {any} parent
 */
function link(request, parent) {
    const key = `${directoryOf(parent)}\0${request}`;
    let known = resolved.get(key);
    if (!known) {
        known = { file: "", lookups: (lookups = new Set()) };
        try {
            known.file = Module._resolveFilename(request, parent, false);
            resolved.set(key, known);
        } catch {
            // The caller's own attempt throws this again.
        } finally {
            lookups = null;
        }
    }
    for (const account of requirers(parent)) {
        for (const seen of known.lookups) account.facts.add(seen);
        if (known.file[0] === "/") account.required.add(ledger.accountOf(known.file));
    }
    if (known.file) justResolved = { request, parent, file: known.file };
}

/**
 * Node loads the imports of an ES module without `require`, so they are read from its text.
 * @param {string} file
 * @param {import("./ledger.js").Account} account
 */
function followImports(file, account) {
    const seen = ledger.fact("read", file);
    if (account.facts.has(seen) && file !== account.file) return;
    account.facts.add(seen);
    const text = ledger.quietly(() => readFileSync(file, "utf8"));
    for (const [, request] of text.matchAll(STATIC_IMPORT)) {
        if (/^\.\.?\/[^%?#]*\.[cm]?js$/u.test(request)) {
            const target = path.resolve(path.dirname(file), request);
            account.required.add(ledger.accountOf(target));
            if (target !== account.file) followImports(target, account);
        } else if (!HARMLESS_BUILTIN.test(request)) {
            account.marks.add(`untracked:an ES module imports ${request}`);
        }
    }
}

/**
 * @param {any} module
 * @param {import("./ledger.js").Account} account
 */
function noteFormat(module, account) {
    if (account.file.endsWith(".node")) account.marks.add("untracked:it loads a native addon");
    if (!account.marks.has("esm") && !types.isModuleNamespaceObject(module.exports)) return;
    try {
        followImports(account.file, account);
    } catch {
        account.marks.add("untracked:it loads an ES module");
    }
}

/** Puts the hooks in place. Those that configs add later go around them. */
function watchModules() {
    const { _load: load } = Module;
    const { load: loadFile, _compile: compile } = Module.prototype;
    Module._resolveFilename = resolve;

    /** @type {(this: unknown, request: string, parent: any, ...rest: unknown[]) => unknown} */
    Module._load = function (request, parent, ...rest) {
        if (Module.isBuiltin(request))
            return watchBuiltin(request, load.call(this, request, parent, ...rest));
        const loadNow = () => {
            if (ledger.isWatching()) link(request, parent);
            try {
                return load.call(this, request, parent, ...rest);
            } finally {
                justResolved = null;
            }
        };
        return postpone(request, parent, loadNow) ?? loadNow();
    };

    /** @type {(this: any, file: string) => void} */
    Module.prototype.load = function (file) {
        const account = ledger.accountOf(file);
        account.module = this;
        justResolved = null;
        // This package patches the running ESLint, and throws when there is none.
        const patch = RUSHSTACK_PATCH.exec(file);
        if (patch) {
            account.marks.add(`patch:${patch[1]}`);
            Object.assign(this, { filename: file, loaded: true });
            return;
        }
        ledger.within(account, () => loadFile.call(this, file));
        noteFormat(this, account);
    };

    /** @type {(this: any, text: string, file: string, format?: string) => unknown} */
    Module.prototype._compile = function (text, file, format) {
        const { marks } = ledger.accountOf(file);
        if (format === "module" || file.endsWith(".mjs")) marks.add("esm");
        if (!text.startsWith("\uFFFD\uFFFD") && text[0] !== "\0" && text[1] !== "\0")
            return compile.call(this, text, file, format);
        const bytes = readFileSync(file);
        if (bytes[0] === 0xfe || bytes[0] === 0) bytes.swap16();
        marks.add("utf16");
        return compile.call(this, bytes.toString("utf16le"), file, format);
    };
}

module.exports = { plainResolve, watchModules };
