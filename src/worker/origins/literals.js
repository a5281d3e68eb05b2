// The object and array literals of a script, with their places. It is no parser: it knows strings,
// comments and brackets, and takes all else for an expression whose value cannot be seen.
"use strict";

const { readFileSync } = require("fs");
const tracker = require("../watch/tracker.js");

// A package's file beyond this is a bundle of rules, and is read only where a key is found in it.
const MOST_WHOLE = 300000;
const WINDOW = 40000;
// A file of the user's beyond this was generated, and its literals would take a gigabyte.
const MOST_OWN = 4 * 1024 * 1024;

const TOKEN =
    /(\s+|\/\/.*|\/\*[^]*?\*\/)|("[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|`[^`\\]*(?:\\[^][^`\\]*)*`)|([\w$]+)|\.\.\.|[^]/uy;
const REGEX = /\/(?:[^\\/[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,500}\//uy;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]+)["']/gu;

/**
 * Offsets count bytes.
 * @typedef {object} Literal
 * @property {string} kind "{", "[", "(", "string", "word", or "" for an expression
 * @property {number} start
 * @property {number} end
 * @property {string} text of a string or a word
 * @property {Map<string, Member>} [members] of an object
 * @property {Literal[]} [items] of an array
 * @property {boolean} [spreads] it holds more than is written in it
 * @property {boolean} [isSpread] it is an item that starts with "..."
 * @property {boolean} [claimed] a block has been found to come from it
 *
 * @typedef {{ key: Literal, value: Literal }} Member
 *
 * A bracket that is open, and what has been read in it since the last comma.
 * @typedef {{ group: Literal, key?: Literal, value?: Literal, pieces: number }} Frame
 */

/** @type {(file: string) => string} with one character for each byte */
function readBytes(file) {
    try {
        const text = tracker.quietly(() => readFileSync(file, "latin1"));
        return text.startsWith("\xEF\xBB\xBF") ? text.slice(3) : text;
    } catch {
        return "";
    }
}

/** @type {(token: string, start: number) => Literal} */
function stringAt(token, start) {
    const raw = token.slice(1, -1);
    const text = /[\x80-\xFF]/u.test(raw) ? Buffer.from(raw, "latin1").toString() : raw;
    const isPlain = !raw.includes("\\") && (token[0] !== "`" || !raw.includes("${"));
    return { kind: isPlain ? "string" : "", start, end: start + token.length, text };
}

/** @type {(kind: string, start: number) => Frame} */
function open(kind, start) {
    /** @type {Literal} */
    const group = { kind, start, end: start + 1, text: "" };
    if (kind === "{") group.members = new Map();
    if (kind === "[") group.items = [];
    return { group, pieces: 0 };
}

/** @type {(frame: Frame, piece: Literal) => void} */
function extend(frame, piece) {
    const first = frame.value;
    // A cast leaves the value as it is.
    if (frame.pieces++ === 0) frame.value = piece;
    else if (first && !(first.kind && (piece.text === "as" || piece.text === "const")))
        frame.value = {
            kind: "",
            start: first.start,
            end: piece.end,
            text: "",
            isSpread: first.isSpread,
        };
}

class Script {
    /**
     * @param {string} file
     * @param {boolean} isOwn
     */
    constructor(file, isOwn) {
        const text = readBytes(file);
        this.text = isOwn && text.length > MOST_OWN ? "" : text;
        this.isWhole = isOwn || this.text.length <= MOST_WHOLE;
        this.isRead = false;
        /** @type {Literal[]} in the order in which they close */
        this.objects = [];
        /** @type {Literal[]} likewise, those that are in no object */
        this.arrays = [];
        /** @type {Map<string, Literal[]>} the objects that have each key */
        this.byKey = new Map();
        /** @type {Map<string, Literal>} the first string with each text */
        this.strings = new Map();
    }

    /** @returns {this} */
    read() {
        if (this.isWhole && !this.isRead) this.scan("(", 0, this.text.length);
        this.isRead = true;
        return this;
    }

    /** @type {(frame: Frame) => void} ends an item or a member */
    settle(frame) {
        const { group, value, pieces } = frame;
        const key = frame.key ?? (pieces === 1 && value?.kind === "word" ? value : undefined);
        if (value && group.items) group.items.push(value);
        if (value && key && group.members) {
            group.members.set(key.text, { key, value });
            const holders = this.byKey.get(key.text);
            if (holders) holders.push(group);
            else this.byKey.set(key.text, [group]);
        }
        Object.assign(frame, { key: undefined, value: undefined, pieces: 0 });
    }

    /**
     * @param {string} kind of the bracket that is taken to be open at `at`
     * @param {number} at
     * @param {number} end
     * @returns {Literal}
     */
    scan(kind, at, end) {
        const stack = [open(kind, at)];
        for (let previous = "("; at < end;) {
            const frame = stack[stack.length - 1];
            const start = at;
            TOKEN.lastIndex = REGEX.lastIndex = at;
            const [token, blank, quoted, word] = TOKEN.exec(this.text) ?? [" ", " "];
            at += token.length;
            if (blank) continue;
            if (token === "/" && "(,=:[!&|?{;>".includes(previous) && REGEX.test(this.text))
                at = REGEX.lastIndex;
            previous = token;
            if (token === "{" || token === "[" || token === "(") {
                stack.push(open(token, start));
            } else if (token === "}" || token === "]" || token === ")") {
                this.settle(frame);
                frame.group.end = at;
                if (frame.group.members?.size) this.objects.push(frame.group);
                if (
                    frame.group.items &&
                    stack.length < 4 &&
                    !stack.some(({ group }) => group.members)
                )
                    this.arrays.push(frame.group);
                if (stack.length === 1 && kind === "{") break;
                if (stack.length > 1) extend(stack[--stack.length - 1], frame.group);
            } else if (token === "," || token === ";") {
                this.settle(frame);
            } else if (token === ":" && !frame.key && frame.pieces === 1 && frame.value?.text) {
                Object.assign(frame, { key: frame.value, value: undefined, pieces: 0 });
            } else {
                /** @type {Literal} */
                const piece = quoted
                    ? stringAt(token, start)
                    : { kind: word ? "word" : "", start, end: at, text: word ?? "" };
                if (token === "...") frame.group.spreads = piece.isSpread = true;
                if (piece.kind === "string" && !this.strings.has(piece.text))
                    this.strings.set(piece.text, piece);
                extend(frame, piece);
            }
        }
        return stack[0].group;
    }

    /** @type {(offset: number) => Literal} the members from one that starts there to the last */
    objectFrom(offset) {
        const object = this.scan("{", offset, Math.min(offset + WINDOW, this.text.length));
        return Object.assign(object, { spreads: true });
    }

    /** @type {(key: string) => Literal[]} the objects that have this key */
    holders(key) {
        if (!this.read().isWhole && !this.byKey.has(key)) {
            this.byKey.set(key, []);
            for (const quote of "\"'") {
                const at = this.text.indexOf(`${quote}${key}${quote}:`);
                if (at >= 0) this.objectFrom(at);
            }
        }
        return this.byKey.get(key) ?? [];
    }
}

/**
 * @param {any} value
 * @param {Literal} literal
 * @returns {number} 1 if the literal spells the value, -1 if it cannot, and 0 if that is not seen
 */
function agreement(value, literal, depth = 0) {
    if (literal.kind === "string") return value === literal.text ? 1 : -1;
    if (literal.kind === "word" && /^(?:\d+|true|false)$/u.test(literal.text))
        return String(value) === literal.text ? 1 : -1;
    if ((!literal.items && !literal.members) || depth > 8) return 0;
    if (typeof value !== "object" || !value || Array.isArray(value) !== Boolean(literal.items))
        return -1;
    if (literal.spreads) return 0;
    if (literal.items && literal.items.length !== value.length) return -1;
    const parts = literal.items
        ? literal.items.map((item, i) => agreement(value[i], item, depth + 1))
        : [...(literal.members ?? [])].map(([k, m]) => agreement(value[k], m.value, depth + 1));
    return parts.includes(-1) ? -1 : 1;
}

/**
 * @param {string} root
 * @param {(from: string, request: string) => string} resolve
 * @returns {string[]} the files that relative imports lead to from the root, which is left out
 */
function ownImports(root, resolve) {
    const files = new Set([root]);
    for (const file of files) {
        for (const [, request] of readBytes(file).matchAll(RELATIVE_IMPORT)) {
            try {
                files.add(resolve(file, request));
            } catch {
                // It stands in a comment, or names only types.
            }
        }
    }
    return [...files].slice(1);
}

module.exports = { Script, agreement, ownImports };
