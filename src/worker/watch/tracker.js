// Keeps a trace for each module: what it read while it ran, and which modules it required. A job
// depends on every trace that can be reached from its own, even if an earlier job ran that module.
"use strict";

const { fileNamed } = require("../paths.js");
const wire = require("../wire.js");

/**
 * @typedef {object} Trace
 * @property {string} file "" for an evaluation itself
 * @property {Set<Trace>} required
 * @property {Set<string>} facts encoded, for src/cache/gather.c
 * @property {Set<string>} marks such as "patch:NAME", "untracked:REASON" and "variable:NAME"
 * @property {import("module")} [module] once `require` has loaded it
 * @property {string} [url] once it has been imported
 * @property {Map<Trace, string>} [requests] in the user's files, the text that asked for each
 * @property {Map<string, Trace>} [resolved] in any file, the module that each of its requests found
 */

// These packages load code, as Node does. What they do on the way is not charged to their caller.
const LOADER = /[\\/](?:jiti|@eslint[\\/]eslintrc)$/u;

/** @type {Map<string, Trace>} */
const traces = new Map();
/** @type {Trace[]} the evaluation, then the modules that are loading */
const active = [];
let quiet = false;

/**
 * @param {string} file
 * @returns {Trace}
 */
const newTrace = (file) => ({ file, required: new Set(), facts: new Set(), marks: new Set() });

/**
 * @param {string} file
 * @returns {Trace}
 */
function traceOf(file) {
    let trace = traces.get(file);
    if (!trace) {
        trace = newTrace(file);
        traces.set(file, trace);
    }
    return trace;
}

/** @returns {Trace} */
const current = () => active[active.length - 1];

/** @returns {boolean} whether what happens now is the doing of the evaluated code */
const isWatching = () => !quiet && active.length > 0;

/**
 * @template T
 * @param {Trace} trace
 * @param {() => T} action
 * @returns {T}
 */
function within(trace, action) {
    active.push(trace);
    try {
        return action();
    } finally {
        active.pop();
    }
}

/**
 * @template T
 * @param {Trace} trace
 * @param {() => Promise<T>} action
 * @returns {Promise<T>} all that happens until it settles is charged to the trace
 */
async function throughout(trace, action) {
    active.push(trace);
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

/**
 * @param {number} depth
 * @returns {NodeJS.CallSite[]} the stack, innermost first, without the worker's own scripts
 */
function callSites(depth) {
    const { prepareStackTrace, stackTraceLimit } = Error;
    /** @type {{ stack?: NodeJS.CallSite[] }} */
    const holder = {};
    Error.prepareStackTrace = (_, sites) => sites;
    Error.stackTraceLimit = depth;
    Error.captureStackTrace(holder);
    const sites = holder.stack ?? [];
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
    return sites.filter((site) => site.getFileName()?.startsWith("eslint-resolve:") === false);
}

/** @type {(depth: number) => string[]} */
const frames = (depth) => callSites(depth).map((site) => String(site.getFileName()));

/** @returns {string[]} the files on the stack, innermost first, back to the module that is loading */
function callers() {
    const names = frames(64);
    const loader = names.findIndex((name) => name.startsWith("node:internal/modules/"));
    if (loader >= 0) names.length = loader;
    return names.map(fileNamed).filter(Boolean);
}

/** @returns {boolean} whether it is Node itself that uses what is being watched */
const isNodeReading = () => !isWatching() || frames(10)[0]?.startsWith("node:internal/");

/** @returns {boolean} whether a file of the user's asked for what happens now */
function isOwnCodeRunning() {
    const { file, module } = current();
    // A CommonJS package that is loading does so for itself, which spares a look at the stack.
    if (module && packageOf(file)) return false;
    // Yarn's runtime lies among the user's files, and reads the clock to close its archives.
    const files = callers().filter((caller) => !/[\\/]\.pnp\.(?:cjs|loader\.mjs)$/u.test(caller));
    const loader = files.findIndex((caller) => LOADER.test(packageOf(caller)));
    if (loader >= 0) files.length = loader;
    return files.some((caller) => !packageOf(caller));
}

/**
 * @param {Trace} trace
 * @param {string} file a module that it requires or imports
 * @param {string} [request] the text that asked for it
 */
function depend(trace, file, request) {
    const other = traceOf(file);
    trace.required.add(other);
    if (!request || packageOf(trace.file)) return;
    trace.requests ??= new Map();
    trace.requests.set(other, request);
}

/**
 * @param {Trace} trace of the very module that made the request
 * @param {string} request
 * @param {string} file what it found
 */
function noteResolved(trace, request, file) {
    trace.resolved ??= new Map();
    trace.resolved.set(request, traceOf(file));
}

/**
 * A module may remember what one caller made it read, and hand that to the next. So what is seen is
 * charged to every module on the stack.
 * @param {string[]} files
 * @returns {Trace[]}
 */
const tracesInvolved = (files) => [current(), ...files.map(traceOf)];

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
    if (isWatching()) for (const trace of tracesInvolved(files ?? callers())) trace.facts.add(seen);
}

/** @param {string} text */
function mark(text) {
    if (isWatching()) for (const trace of tracesInvolved(callers())) trace.marks.add(text);
}

/** @param {string} reason why what is running cannot be cached */
const forbidCaching = (reason) => mark(`untracked:${reason}`);

/**
 * @param {Trace} root
 * @returns {Trace[]} all that it reaches, each after those it required
 */
function reachableFrom(root) {
    const seen = new Set([root]);
    const ordered = [];
    const trail = [{ trace: root, rest: root.required.values() }];
    while (trail.length > 0) {
        const { trace, rest } = trail[trail.length - 1];
        const next = rest.next();
        if (next.done) {
            ordered.push(trace);
            trail.pop();
        } else if (!seen.has(next.value)) {
            seen.add(next.value);
            trail.push({ trace: next.value, rest: next.value.required.values() });
        }
    }
    return ordered;
}

/**
 * @param {string} file
 * @returns {string} the directory of the installed package that holds it; "" for the user's files
 */
const packageOf = (file) =>
    /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/su.exec(file)?.[0] ?? "";

module.exports = {
    traceOf,
    callSites,
    callers,
    reachableFrom,
    current,
    depend,
    fact,
    isNodeReading,
    isOwnCodeRunning,
    isWatching,
    mark,
    newTrace,
    noteResolved,
    packageOf,
    quietly,
    record,
    forbidCaching,
    throughout,
    within,
};
