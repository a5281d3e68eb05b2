// Turns what was thrown into a cause that src/script/failure.c can explain.
"use strict";

const { inspect } = require("util");
const { LimitError } = require("./wire.js");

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
    if (/ in ES module scope/u.test(error?.message)) return "es-module";
    if (error instanceof SyntaxError && ES_SYNTAX.test(error.message)) return "es-module";
    return error?.code === "MODULE_NOT_FOUND" ? "missing" : "throw";
}

/**
 * @param {string} stack
 * @param {string} subject
 * @returns {{ file: string, line: number, column: number } | undefined} in `subject` if possible
 */
function placeIn(stack, subject) {
    const frames = stack.matchAll(/(?:\(|at |file:\/\/)(\/.*):(\d+):(\d+)\)?$/gmu);
    const places = [...frames].map(([, file, line, column]) => ({
        file,
        line: +line,
        column: +column,
    }));
    // A syntax error starts with its place, its line and a caret.
    const syntax = /^(\/.*):(\d+)\n.*\n([ \t]*)/u.exec(stack);
    if (syntax) return { file: syntax[1], line: +syntax[2], column: syntax[3].length + 1 };
    return places.find(({ file }) => file === subject) ?? places[0];
}

/**
 * @param {any} error
 * @param {string} subject the file that was being evaluated
 * @returns {object}
 */
function describeFailure(error, subject) {
    try {
        const kind = kindOf(error);
        const plain = kind !== "throw" || error?.name === "Error";
        const text =
            error instanceof Error ? (plain ? error.message : String(error)) : inspect(error);
        const message = text.split("\nRequire stack:")[0].slice(0, 2000);
        return { kind, message, ...placeIn(String(error?.stack), subject) };
    } catch {
        return { kind: "throw", message: "a value that cannot be shown" };
    }
}

module.exports = { UnusableExport, describeFailure };
