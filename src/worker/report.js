// Writes the reply to a job, which src/node/worker.c reads: the answer, and all that it depended on.
"use strict";

const { describeFailure } = require("./failure.js");
const tracker = require("./watch/tracker.js");
const { portable } = require("./paths.js");
const { GLOBAL_FOLDERS } = require("./watch/modules.js");
const { differ, resolverState, sharedState } = require("./watch/process.js");
const wire = require("./wire.js");

const runtime = {
    started: Date.now(),
    executable: portable(process.execPath),
    requiresModules: Boolean(Object(process.features).require_module),
    globalFolders: GLOBAL_FOLDERS.map(portable),
};

/**
 * @param {import("./watch/tracker.js").Trace[]} traces
 * @param {string} prefix
 * @returns {string[]} what follows the prefix in each mark that has it
 */
function marked(traces, prefix) {
    const marks = traces.flatMap((trace) => [...trace.marks]);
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
        const segments = portable(file).split("/");
        let shared = 0;
        while (shared < segments.length - 1 && segments[shared] === previous[shared]) shared++;
        previous = segments;
        return `${shared}/${segments.slice(shared).join("/")}`;
    });
}

/**
 * @param {import("./watch/tracker.js").Trace[]} traces
 * @returns {object[]} each variable that was read, with who read it: a package, or null for the user
 */
function variableReaders(traces) {
    const readers = new Map();
    for (const trace of traces) {
        const home = portable(tracker.packageOf(trace.file)).replace(/^.*\/node_modules\//su, "");
        for (const name of marked([trace], "variable:"))
            readers.set(`${home}\0${name}`, {
                name,
                package: home || null,
                set: name in process.env,
            });
    }
    return [...readers.values()];
}

/** Made before a job runs, so that it can tell what the job changed. */
class Report {
    /**
     * @param {string} kind
     * @param {string} subject
     * @param {import("./watch/tracker.js").Trace} trace the job's own
     */
    constructor(kind, subject, trace) {
        this.kind = kind;
        this.subject = subject;
        this.trace = trace;
        this.shared = sharedState();
        this.resolver = resolverState();
    }

    /**
     * @param {import("./watch/tracker.js").Trace[]} traces
     * @returns {object}
     */
    traits(traces) {
        const home = tracker.packageOf(this.subject);
        const own = traces.filter(({ file }) => [home, ""].includes(tracker.packageOf(file)));
        const users = own.filter(({ file }) => file && !tracker.packageOf(file));
        const isConfig = this.kind === "config" || this.kind === "flat config";
        return {
            // Libraries that plugins load define globals as polyfills, which changes no answer.
            changesProcess:
                marked(traces, "changes-process").length > 0 ||
                (isConfig && differ(this.shared, sharedState())),
            // All that it ran is in its own installed package.
            selfContained:
                home !== "" &&
                traces.every(({ file }) => !file || tracker.packageOf(file) === home),
            hooksResolver: isConfig && differ(this.resolver, resolverState()),
            patches: marked(traces, "patch:"),
            variables: marked(own, "variable:"),
            variableReaders: variableReaders(traces),
            readsArguments: marked(users, "reads-arguments").length > 0,
            readsDirectory: marked(users, "reads-directory").length > 0,
            utf16: marked(own, "utf16").length > 0,
        };
    }

    /**
     * @param {string} value encoded
     * @param {object} [failure]
     * @returns {string}
     */
    encode(value, failure) {
        const traces = tracker.reachableFrom(this.trace);
        const modules = traces.map(({ file }) => file).filter(Boolean);
        const result = wire.object({
            value,
            traits: wire.encode(this.traits(traces)),
            modules: wire.packed(wire.array(abridge(modules).map(wire.string))),
        });
        return wire.object({
            result: wire.packed(result),
            failure: wire.encode(failure),
            untracked: wire.encode(marked(traces, "untracked:")[0]),
            facts: wire.array([...new Set(traces.flatMap(({ facts }) => [...facts]))]),
            runtime: wire.encode(runtime),
        });
    }

    /**
     * @param {string} value encoded
     * @returns {string}
     */
    success(value) {
        return this.encode(value);
    }

    /**
     * @param {unknown} error
     * @returns {string}
     */
    failure(error) {
        const failure = Object(describeFailure(error, this.subject, this.trace));
        // An eslintrc has to do without ES modules, but a flat config can become one.
        if (failure.kind === "es-module" && this.kind === "flat config")
            failure.kind = "needs-import";
        return this.encode("u", failure);
    }
}

module.exports = { Report };
