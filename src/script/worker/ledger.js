// What each module saw while it ran, and which modules it required. An evaluation depends on all
// that can be reached from it here, whichever evaluation ran that code first.
"use strict";

const wire = require("./wire.js");

/**
 * @typedef {object} Account
 * @property {string} file "" for an evaluation itself
 * @property {Set<Account>} required
 * @property {Set<string>} facts encoded, for src/script/facts.c
 * @property {Set<string>} marks such as "patch:NAME", "untracked:REASON" and "variable:NAME"
 * @property {import("module")} [module] once it has been loaded
 */

/** @type {Map<string, Account>} */
const accounts = new Map();
/** @type {Account[]} the evaluation, then the modules that are loading */
const active = [];
let quiet = false;

/**
 * @param {string} file
 * @returns {Account}
 */
const newAccount = (file) => ({ file, required: new Set(), facts: new Set(), marks: new Set() });

/**
 * @param {string} file
 * @returns {Account}
 */
function accountOf(file) {
    let account = accounts.get(file);
    if (!account) accounts.set(file, (account = newAccount(file)));
    return account;
}

/** @returns {Account} */
const current = () => active[active.length - 1];

/** @returns {boolean} whether what happens now is the doing of the evaluated code */
const isWatching = () => !quiet && active.length > 0;

/**
 * @template T
 * @param {Account} account
 * @param {() => T} action
 * @returns {T}
 */
function within(account, action) {
    active.push(account);
    try {
        return action();
    } finally {
        active.pop();
    }
}

/**
 * @template T
 * @param {Account} account
 * @param {() => Promise<T>} action
 * @returns {Promise<T>} all that happens until it settles is charged to the account
 */
async function throughout(account, action) {
    active.push(account);
    try {
        return await action();
    } finally {
        active.pop();
    }
}

/**
 * @template T
 * @param {() => T} action what it does goes unrecorded
 * @returns {T}
 */
function quietly(action) {
    const before = quiet;
    quiet = true;
    try {
        return action();
    } finally {
        quiet = before;
    }
}

/** @returns {string[]} the files on the stack, innermost first, back to the nearest `require` */
function callers() {
    const { prepareStackTrace, stackTraceLimit } = Error;
    /** @type {{ stack?: NodeJS.CallSite[] }} */
    const holder = {};
    Error.prepareStackTrace = (_, frames) => frames;
    Error.stackTraceLimit = 64;
    Error.captureStackTrace(holder);
    const files = (holder.stack ?? []).map((frame) => frame.getFileName() ?? "");
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
    const loader = files.findIndex((file) => file.startsWith("node:internal/modules/cjs"));
    return files
        .slice(0, loader < 0 ? undefined : loader)
        .filter((file) => file && !file.startsWith("eslint-resolve:"));
}

/**
 * A module may remember what one caller made it read, and hand that to the next. So what is seen is
 * charged to every module on the stack.
 * @param {string[]} files
 * @returns {Account[]}
 */
const witnesses = (files) => [current(), ...files.filter((f) => f[0] === "/").map(accountOf)];

/**
 * @param {string[]} fields
 * @returns {string}
 */
const fact = (...fields) => wire.array(fields.map(wire.string));

/**
 * @param {string} seen
 * @param {string[]} [files]
 */
function record(seen, files) {
    if (isWatching()) for (const account of witnesses(files ?? callers())) account.facts.add(seen);
}

/** @param {string} text */
function mark(text) {
    if (isWatching()) for (const account of witnesses(callers())) account.marks.add(text);
}

/**
 * @param {Account} root
 * @returns {Account[]} all that it reaches, each after those it required
 */
function closure(root) {
    const seen = new Set([root]);
    const ordered = [];
    const trail = [{ account: root, rest: root.required.values() }];
    while (trail.length > 0) {
        const { account, rest } = trail[trail.length - 1];
        const next = rest.next();
        if (next.done) {
            ordered.push(account);
            trail.pop();
        } else if (!seen.has(next.value)) {
            seen.add(next.value);
            trail.push({ account: next.value, rest: next.value.required.values() });
        }
    }
    return ordered;
}

/**
 * @param {string} file
 * @returns {string} the directory of the installed package that holds it; "" for the user's files
 */
const packageOf = (file) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/su.exec(file)?.[0] ?? "";

/**
 * Replaces a function with one that calls `before` first.
 * @param {any} owner
 * @param {string} name
 * @param {(...args: any[]) => void} before
 */
function spyOn(owner, name, before) {
    const original = owner?.[name];
    if (typeof original !== "function") return;
    const spy = new Proxy(original, {
        apply: (target, self, args) => (before(...args), Reflect.apply(target, self, args)),
        construct: (target, args, as) => (before(...args), Reflect.construct(target, args, as)),
    });
    Reflect.set(owner, name, spy);
}

module.exports = {
    accountOf,
    callers,
    closure,
    current,
    fact,
    isWatching,
    mark,
    newAccount,
    packageOf,
    quietly,
    record,
    spyOn,
    throughout,
    within,
};
