// Passes over TypeScript's types, which have no bearing on values.
"use strict";

/** @typedef {import("./tokens.js").TokenCursor} TokenCursor */

const PREFIXES = new Set(["|", "&", "-", "typeof", "keyof", "readonly", "new", "asserts", "infer"]);
const JOINERS = new Set(["|", "&", "is", "."]);
const NEVER_IN_TYPES = new Set([";", "&&", "||", "===", "!==", "+", "*"]);
const MOST_TOKENS = 200;

/**
 * @param {TokenCursor} cursor
 * @returns {boolean} whether it stood at type arguments, such as `<A, B>`, and has passed them
 */
function skipTypeArguments(cursor) {
    if (!cursor.sees("<")) return false;
    const { position } = cursor;
    let depth = 0;
    for (let count = 0; count < MOST_TOKENS && cursor.hasMore(); count++) {
        const { text } = cursor.skip();
        if (NEVER_IN_TYPES.has(text)) break;
        if (text === "<") depth++;
        if (text === ">" && --depth === 0) return true;
    }
    cursor.position = position;
    return false;
}

/** @param {TokenCursor} cursor */
function skipType(cursor) {
    // The "?" and ":" of `A extends B ? C : D` that are still to come.
    let awaitedSigns = 0;
    while (cursor.hasMore()) {
        while (cursor.hasMore() && PREFIXES.has(cursor.peek().text)) cursor.skip();
        skipTypeArguments(cursor);
        const first = cursor.skip();
        if (first.text === "import") cursor.take("(");
        skipTypeArguments(cursor);
        while (cursor.sees("[") && !cursor.peek().startsLine) cursor.skip();
        const { text } = cursor.peek();
        if (text === "extends") awaitedSigns += 2;
        else if (awaitedSigns > 0 && (text === "?" || text === ":")) awaitedSigns--;
        else if (!JOINERS.has(text) && !(text === "=>" && first.text === "(")) return;
        cursor.skip();
    }
}

/** @param {TokenCursor} cursor after a name that is being declared, or a function's parameters */
function skipAnnotation(cursor) {
    if (!cursor.take("?")) cursor.take("!");
    if (cursor.take(":")) skipType(cursor);
}

/**
 * @param {TokenCursor} cursor at a statement
 * @returns {boolean} whether that only declares a type, and has been passed
 */
function skipTypeDeclaration(cursor) {
    const name = cursor.peek(1);
    if (name.type !== "word" || name.startsLine) return false;
    if (cursor.take("type")) {
        cursor.skip();
        skipTypeArguments(cursor);
        if (cursor.take("=")) skipType(cursor);
        return true;
    }
    if (!cursor.take("interface") && !cursor.take("enum")) return false;
    while (cursor.hasMore() && !cursor.take("{")) if (!skipTypeArguments(cursor)) cursor.skip();
    return true;
}

module.exports = { skipAnnotation, skipType, skipTypeArguments, skipTypeDeclaration };
