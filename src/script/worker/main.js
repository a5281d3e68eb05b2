// Answers one job after another. It never returns to the event loop, so no timer that a config
// leaves behind can run or keep the process alive.
"use strict";

const { writeSync } = require("fs");
/** @type {any} */
const Module = require("module");
const { UnusableExport, describeFailure } = require("./failure.js");
const { loadPostponed } = require("./lazy-eslint.js");
const ledger = require("./ledger.js");
const { watchFiles } = require("./watch-files.js");
const { watchModules } = require("./watch-modules.js");
const { differ, resolverState, sharedState, watchProcess } = require("./watch-process.js");
const { watchUntrackable } = require("./watch-untrackable.js");
const wire = require("./wire.js");
const { jobs, load } = require("./jobs.js");

// The default of ten frames ends inside `require`, before the line that called it.
Error.stackTraceLimit = 32;

const runtime = {
    started: Date.now(),
    executable: process.execPath,
    requiresModules: Boolean(Object(process.features).require_module),
    preloaded: Object.keys(Module._cache),
};

/** @param {string} text */
function send(text) {
    const bytes = Buffer.from(`\0\0\0\0${text}`);
    bytes.writeUInt32LE(bytes.length - 4);
    for (let at = 0; at < bytes.length;) at += writeSync(3, bytes, at);
}

/**
 * Some plugins throw unless ESLint is loaded already. It is slow to load, so it waits until then.
 * @param {() => string} job
 * @param {string} eslint the project's ESLint; "" when it has none
 * @returns {string}
 */
function withEslintIfNeeded(job, eslint) {
    try {
        return job();
    } catch (error) {
        const hopeless = [UnusableExport, wire.LimitError, SyntaxError].some(
            (c) => error instanceof c,
        );
        if (!eslint || hopeless) throw error;
        try {
            load(eslint);
            loadPostponed();
        } catch {
            throw error;
        }
        return job();
    }
}

/**
 * @param {import("./ledger.js").Account[]} accounts
 * @param {string} prefix
 * @returns {string[]} what follows the prefix in each mark that has it
 */
function marked(accounts, prefix) {
    const marks = accounts.flatMap((account) => [...account.marks]);
    return [
        ...new Set(marks.filter((m) => m.startsWith(prefix)).map((m) => m.slice(prefix.length))),
    ];
}

/**
 * @param {string[]} files
 * @returns {string[]} each as the number of segments it shares with the one before, then the rest
 */
function abridge(files) {
    /** @type {string[]} */
    let previous = [];
    return files.map((file) => {
        const segments = file.split("/").slice(1);
        let shared = 0;
        while (shared < segments.length - 1 && segments[shared] === previous[shared]) shared++;
        previous = segments;
        return `${shared}/${segments.slice(shared).join("/")}`;
    });
}

/**
 * @param {string} kind
 * @param {string} subject
 * @param {string} detail
 * @param {string} eslint
 * @returns {string} the reply that src/script/evaluation.c reads
 */
function answer(kind, subject, detail, eslint) {
    const evaluation = ledger.newAccount("");
    const before = { shared: sharedState(), resolver: resolverState() };
    let value = "u";
    let failure;
    try {
        const job = () => jobs[kind](subject, detail);
        value = ledger.within(evaluation, () => withEslintIfNeeded(job, eslint));
    } catch (error) {
        failure = describeFailure(error, subject);
    }
    const accounts = ledger.closure(evaluation);
    const modules = accounts.map(({ file }) => file).filter(Boolean);
    const home = ledger.packageOf(subject);
    const own = accounts.filter(({ file }) => [home, ""].includes(ledger.packageOf(file)));
    const traits = {
        // Libraries that plugins load define globals as polyfills, which changes no answer.
        changesProcess:
            marked(accounts, "changes-process").length > 0 ||
            (kind === "config" && differ(before.shared, sharedState())),
        // All that it ran is in its own installed package.
        selfContained: home !== "" && modules.every((file) => ledger.packageOf(file) === home),
        hooksResolver: kind === "config" && differ(before.resolver, resolverState()),
        patches: marked(accounts, "patch:"),
        variables: marked(own, "variable:"),
        utf16: marked(own, "utf16").length > 0,
    };
    const result = wire.object({
        value,
        traits: wire.encode(traits),
        modules: wire.packed(wire.array(abridge(modules).map(wire.string))),
    });
    return wire.object({
        result: wire.packed(result),
        failure: wire.encode(failure),
        untracked: wire.encode(marked(accounts, "untracked:")[0]),
        facts: wire.array([...new Set(accounts.flatMap(({ facts }) => [...facts]))]),
        runtime: wire.encode(runtime),
    });
}

/** @param {() => string[]} receive waits for the next job */
function serve(receive) {
    watchModules();
    watchFiles();
    watchProcess();
    watchUntrackable();
    let subject = "";
    const exit = process.exit.bind(process);
    process.exit = (code) => {
        const place = describeFailure(new Error(), subject);
        send(wire.encode({ failure: { ...place, kind: "exit", message: String(code ?? 0) } }));
        return exit(code);
    };
    for (;;) {
        const [kind, file, detail, eslint] = receive();
        subject = file;
        send(answer(kind, subject, detail, eslint));
    }
}

module.exports = { serve };
