// Answers one job after another. An eslintrc's jobs never return to the event loop, so no timer that
// a config leaves behind can run. Those of a flat config do, and get a process of their own.
"use strict";

const { writeSync } = require("fs");
const { flushCompileCache } = Object(require("module"));
const path = require("path");
const { registerYarnLoader } = require("./as-eslint.js");
const { UnusableExport, describeFailure } = require("./failure.js");
const { loadPostponed } = require("./watch/lazy-eslint.js");
const tracker = require("./watch/tracker.js");
const { requireFile, requireFrom } = require("./modules.js");
const { native } = require("./paths.js");
const { Report } = require("./report.js");
const { settle } = require("./settle.js");
const { watchBuiltins } = require("./watch/builtins.js");
const { watchFiles } = require("./watch/files.js");
const { watchImports } = require("./watch/imports.js");
const { watchModules } = require("./watch/modules.js");
const { watchProcess } = require("./watch/process.js");
const { watchAddons } = require("./watch/threads.js");
const wire = require("./wire.js");
const { jobs } = require("./jobs.js");

/**
 * @typedef {object} Job
 * @property {string} kind
 * @property {string} subject a file or directory
 * @property {string} detail
 * @property {string} eslint the entry file of the project's ESLint; "" when it has none
 */

// The default of ten frames ends inside `require`, before the line that called it.
Error.stackTraceLimit = 32;

/**
 * Most runs need none of these scripts, so they are compiled only on demand.
 * @type {(script: string) => Record<string, (subject: string, detail: string) => Promise<string>>}
 */
const loadJobs = (script) => require(script).jobs;

// What NODE_OPTIONS has Node load first, which any job may depend on.
const preloaded = tracker.newTrace("");

/**
 * @param {number} channel
 * @param {string} text
 */
function send(channel, text) {
    const bytes = Buffer.from(`\0\0\0\0${text}`);
    bytes.writeUInt32LE(bytes.length - 4);
    tracker.quietly(() => {
        for (let at = 0; at < bytes.length;) at += writeSync(channel, bytes, at);
    });
}

/** @type {(request: string) => unknown} */
function preload(request) {
    if (path.isAbsolute(request)) return requireFile(request);
    return requireFrom(process.cwd(), request);
}

/** @returns {import("./watch/tracker.js").Trace} */
function jobTrace() {
    const trace = tracker.newTrace("");
    trace.required.add(preloaded);
    return trace;
}

/**
 * Some plugins throw unless ESLint is loaded already. It is slow to load, so it is loaded only
 * after a job has thrown, and the job is then tried again.
 * @param {() => string} job
 * @param {string} eslint the project's ESLint; "" when it has none
 * @returns {string}
 */
function withEslintIfNeeded(job, eslint) {
    try {
        return job();
    } catch (error) {
        const failsAnyway = [UnusableExport, wire.LimitError, SyntaxError].some(
            (type) => error instanceof type,
        );
        if (!eslint || failsAnyway) throw error;
        try {
            requireFile(eslint);
            loadPostponed();
        } catch {
            throw error;
        }
        return job();
    }
}

/**
 * @param {Job} job
 * @returns {string} the reply
 */
function answerSynchronously({ kind, subject, detail, eslint }) {
    const report = new Report(kind, subject, jobTrace());
    try {
        const job = () => jobs[kind](subject, detail);
        return report.success(tracker.within(report.trace, () => withEslintIfNeeded(job, eslint)));
    } catch (error) {
        return report.failure(error);
    }
}

/**
 * A matcher may remember what it read for one question, so those about one file share a trace.
 * @type {Map<string, import("./watch/tracker.js").Trace>}
 */
const questionTraces = new Map();

/**
 * @param {Job} job
 * @returns {Promise<string>} the reply
 */
async function answerAsynchronously({ kind, subject, detail }) {
    const isQuestion = kind === "flat question";
    const trace = (isQuestion && questionTraces.get(subject)) || jobTrace();
    if (isQuestion) questionTraces.set(subject, trace);
    const report = new Report(kind, subject, trace);
    try {
        const job = loadJobs("./flat/jobs.js")[kind];
        return report.success(
            await tracker.throughout(trace, () => settle(() => job(subject, detail))),
        );
    } catch (error) {
        return report.failure(error);
    }
}

/**
 * Nothing is watched, so that ESLint runs just as it does from its own command.
 * @param {Job} job
 * @returns {Promise<string>} the reply
 */
async function lint({ kind, subject, detail }) {
    const report = new Report(kind, subject, jobTrace());
    try {
        process.chdir(subject);
        return report.success(
            await settle(() => loadJobs(`./lint/${kind}.js`)[kind](subject, detail)),
        );
    } catch (error) {
        return report.failure(error);
    }
}

/** @param {import("./main.js").Setup} setup */
function watchEverything({ hasUnseenPreloads }) {
    if (!watchImports())
        preloaded.marks.add("untracked:this Node does not show what ES modules import");
    if (hasUnseenPreloads) preloaded.marks.add("untracked:`node` runs other code first");
    watchModules();
    watchFiles();
    watchProcess();
    watchAddons();
    watchBuiltins();
}

/**
 * @param {number} channel
 * @param {() => string[]} receive waits for the next job
 * @param {import("./main.js").Setup} setup
 */
async function answerJobs(channel, receive, setup) {
    /** @returns {Job} */
    function nextJob() {
        const [kind, subject, detail, eslint] = receive();
        return { kind, subject: native(subject), detail, eslint: eslint && native(eslint) };
    }

    let job = nextJob();
    const exit = process.exit.bind(process);
    process.exit = (code) => {
        const place = describeFailure(new Error(), job.subject);
        send(
            channel,
            wire.encode({ failure: { ...place, kind: "exit", message: String(code ?? 0) } }),
        );
        return exit(code);
    };
    // The first job decides whether this process serves eslintrc, flat configs or linting.
    const isSynchronous = Object.hasOwn(jobs, job.kind);
    if (!isSynchronous && setup.plugAndPlay) registerYarnLoader(setup.plugAndPlay);
    const isLinting = job.kind === "lint" || job.kind === "trial";
    if (!isLinting) watchEverything(setup);
    if (setup.otherEslint) require("./other-eslint.js").useOtherEslint(setup.otherEslint);
    tracker.within(preloaded, () => setup.preloads.forEach(preload));
    for (; ; job = nextJob()) {
        let reply;
        if (isSynchronous) reply = answerSynchronously(job);
        else if (isLinting) reply = await lint(job);
        else reply = await answerAsynchronously(job);
        // The process may be ended as soon as the reply has been read.
        flushCompileCache?.();
        send(channel, reply);
    }
}

module.exports = { answerJobs };
