// Turns what was thrown into a cause that src/host/failure.c can explain.
"use strict";

const { readFileSync } = require("fs");
const { inspect } = require("util");
const { revealPlace } = require("./internals.js");
const tracker = require("./watch/tracker.js");
const { fileNamed, portable } = require("./paths.js");
const { failedImports } = require("./watch/imports.js");
const { LimitError } = require("./wire.js");

/** @typedef {{ file: string, line: number, column: number }} Place */
/** @typedef {import("./watch/tracker.js").Trace} Trace */

/** An export that ESLint cannot use. */
class UnusableExport extends Error {
    /** @param {string} kind one that the C side can explain, such as "promise" or "empty" */
    constructor(kind) {
        super(kind);
        this.kind = kind;
    }
}

const ES_SYNTAX = /outside a module|Unexpected token 'export'/u;

/**
 * @param {any} error
 * @returns {string}
 */
function kindOf(error) {
    if (error instanceof UnusableExport) return error.kind;
    if (error instanceof LimitError) return "limit";
    if (/^ERR_REQUIRE_(?:ESM|ASYNC_MODULE)$/u.test(error?.code)) return "es-module";
    if (/ in ES module scope/u.test(error?.message)) return "commonjs";
    if (error instanceof SyntaxError && ES_SYNTAX.test(error.message)) return "es-module";
    if (/^(?:ERR_)?MODULE_NOT_FOUND$/u.test(error?.code)) return "missing";
    return "throw";
}

/**
 * @param {string} stack
 * @returns {Place[]} those that are in files, innermost first
 */
function placesIn(stack) {
    const frames = stack.matchAll(/^ +at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/gmu);
    const places = [...frames].map(([, name, line, column]) => ({ name, line, column: +column }));
    // A syntax error starts with its place, its line and a caret.
    const syntax = /^(.*):(\d+)\r?\n.*\r?\n([ \t]*)/u.exec(stack);
    if (syntax) places.unshift({ name: syntax[1], line: syntax[2], column: syntax[3].length + 1 });
    return places
        .map(({ name, line, column }) => ({ file: fileNamed(name), line: +line, column }))
        .filter(({ file }) => file);
}

/**
 * @param {string} stack
 * @returns {Place[]} the innermost calls, back to the top level of the module that was loading
 */
function callsIn(stack) {
    const stretches = stack.split(/^ +at .*\bnode:internal\/modules\/.*$/mu);
    return stretches.map(placesIn).find((places) => places.length > 0) ?? [];
}

/**
 * @param {string} file
 * @param {string} request
 * @returns {Place} where the file has the request between quotes, or else its start
 */
function placeOfRequest(file, request) {
    const text = tracker.quietly(() => readFileSync(file, "utf8"));
    const found = ['"', "'", "`"].map((quote) => text.indexOf(quote + request + quote));
    const lines = text.slice(0, found.find((at) => at >= 0) ?? 0).split("\n");
    return { file, line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/**
 * An import leaves no frame on the stack, so the graph has to say which one led to a module.
 * @param {string} file
 * @param {Trace} job
 * @returns {Place | undefined} in a file of the user's
 */
function ownImportOf(file, job) {
    /** @type {(module: Trace) => boolean} */
    const leadsThere = (module) =>
        module.file === file ||
        (tracker.packageOf(module.file) !== "" &&
            tracker.reachableFrom(module).some((m) => m.file === file));
    for (const trace of tracker.reachableFrom(job))
        for (const [module, request] of (trace.file && trace.requests) || [])
            if (leadsThere(module)) return placeOfRequest(trace.file, request);
    return undefined;
}

/**
 * @param {any} error
 * @param {string} subject
 * @param {Trace} [job]
 * @returns {object} the place to show. If it happened in a package, `thrownAt` is where, `calls` are
 *     the calls that led there, and `loaders` the files of the whole stack.
 */
function locate(error, subject, job) {
    if (error instanceof SyntaxError) revealPlace(error);
    const failed = failedImports.get(error);
    const places = placesIn(String(error?.stack));
    if (failed?.importer.file) places.unshift(placeOfRequest(failed.importer.file, failed.request));
    // Where Node refuses to load a module, only the message says which.
    const refused = fileNamed(/file:\/\/[^\s"']+/u.exec(error?.message)?.[0] ?? "");
    const importer = places.length === 0 && job && refused && ownImportOf(refused, job);
    if (importer) places.push(importer);
    if (places.length === 0) return {};
    const [innermost] = places;
    const own = places.filter(({ file }) => !tracker.packageOf(file));
    let inSubject;
    if (!(error instanceof SyntaxError)) inSubject = own.find(({ file }) => file === subject);
    let shown = inSubject ?? own.at(0);
    if (job) shown ??= ownImportOf(places[places.length - 1].file, job);
    if (job) shown ??= ownImportOf(innermost.file, job);
    shown ??= innermost;
    /** @type {(place: Place) => Place} */
    const withSlashes = (place) => ({ ...place, file: portable(place.file) });
    let slip = {};
    if (job && error instanceof Error)
        slip = tracker.within(job, () => require("./slips/slips.js").describeSlip(error, places));
    if (!tracker.packageOf(innermost.file)) return { ...withSlashes(shown), ...slip };
    const calls = failed || importer ? [innermost] : callsIn(String(error?.stack));
    return {
        ...withSlashes(shown),
        ...slip,
        thrownAt: withSlashes(innermost),
        calls: calls.map(withSlashes),
        loaders: [...new Set(places.map(({ file }) => portable(file)))],
    };
}

/**
 * @param {unknown} error
 * @param {string} kind
 * @returns {string} its message, after its class if that says something that the kind does not
 */
function textOf(error, kind) {
    if (!(error instanceof Error)) return inspect(error);
    if (kind !== "throw" || error.name === "Error") return error.message;
    return String(error);
}

/**
 * @param {any} error
 * @param {string} subject the file that was being evaluated
 * @param {Trace} [job] the trace of that evaluation
 * @returns {object}
 */
function describeFailure(error, subject, job) {
    try {
        const kind = kindOf(error);
        const message = textOf(error, kind)
            .split(/\nRequire stack:|\nReferenced from: $/u)[0]
            .slice(0, 2000);
        const request =
            failedImports.get(error)?.request ?? /^Cannot find module '(.*)'/u.exec(message)?.[1];
        return { kind, message, request, ...locate(error, subject, job) };
    } catch {
        return { kind: "throw", message: "a value that cannot be shown" };
    }
}

module.exports = { UnusableExport, describeFailure };
