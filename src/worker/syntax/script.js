// One file of code, parsed when it is first needed. Of a package's large bundle, only the top-level
// statements that are asked about are parsed.
"use strict";

const { readFileSync } = require("fs");
const tracker = require("../watch/tracker.js");
const { parse } = require("./statements.js");
const { newProgram, textOf } = require("./tree.js");

const MOST_WHOLE = 40000;
// A file of the user's beyond this was generated, and its tree would take a gigabyte.
const MOST_OWN = 4 * 1024 * 1024;
// A package's statement with more commas and brackets than this is a whole bundle, minified or
// wrapped in a function. Of that, only single literals of up to MOST_WHOLE bytes are parsed.
const MOST_SIGNS = 12000;
const SIGN = /[,({]/gu;
const MOST_HITS = 16;

// Bundlers indent all but top-level statements. The group is the variable that one declares or changes.
const STATEMENT =
    /\n(?:(?:export )?(?:const|let|var|class|(?:async )?function\*?) ([\w$]+)|(?:import|export|const|let|var)\b|(?:Object\.assign|_+export)\(([\w$]+)|([\w$]+)(?:[.[]| = ))/gu;

/**
 * @typedef {import("./tree.js").ObjectLiteral} ObjectLiteral
 * @typedef {{ start: number, end: number, isParsed: boolean, isTooLong?: boolean }} Section
 */

/** @type {(file: string) => string} its UTF-8 as src/syntax/encoding.c has it, a character a byte */
function readBytes(file) {
    let bytes;
    try {
        bytes = tracker.quietly(() => readFileSync(file));
    } catch {
        return "";
    }
    const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
    if ((isBigEndian || bytes[0] === 0xff || bytes[1] === 0) && bytes.length % 2 === 0)
        bytes = Buffer.from((isBigEndian ? bytes.swap16() : bytes).toString("utf16le"));
    const text = bytes.toString("latin1");
    return text.startsWith("\xEF\xBB\xBF") ? text.slice(3) : text;
}

/** @type {(text: string) => boolean} */
function hasTooManySigns(text) {
    SIGN.lastIndex = 0;
    for (let count = 0; text.length > MOST_WHOLE && SIGN.test(text); count++)
        if (count === MOST_SIGNS) return true;
    return false;
}

/**
 * Brackets in strings are counted too, so the literal may be a wrong one. It then fits nothing.
 * @type {(text: string, offset: number) => import("./tree.js").Span | undefined}
 */
function bracesAround(text, offset) {
    /** @type {(step: number, opener: string, closer: string) => number} */
    const find = (step, opener, closer) => {
        let depth = 0;
        for (let at = offset; Math.abs(at - offset) < MOST_WHOLE; at += step) {
            if (text[at] === opener) depth++;
            if (text[at] === closer && depth-- === 0) return at;
        }
        return -1;
    };
    const [start, last] = [find(-1, "}", "{"), find(1, "{", "}")];
    return start < 0 || last < 0 ? undefined : { start, end: last + 1 };
}

class Script {
    /**
     * @param {string} file
     * @param {boolean} isOwn whether it is the user's, and not an installed package's
     */
    constructor(file, isOwn) {
        this.file = file;
        this.isOwn = isOwn;
        this.text = file.endsWith(".node") ? "" : readBytes(file);
        this.program = newProgram();
        /** @type {Section[] | undefined} */
        this.sections = undefined;
        /** @type {Map<string, Section[]>} by their variable; imports and exports are under "" */
        this.sectionsByName = new Map();
        /** @type {Map<string, ObjectLiteral[]>} the objects that have each key */
        this.objectsByKey = new Map();
        this.indexedObjects = 0;
        /** @type {Set<number>} the starts of the literals that were parsed by themselves */
        this.loneLiterals = new Set();
    }

    /** @returns {Section[]} */
    divide() {
        const { text } = this;
        if (this.sections) return this.sections;
        /** @type {Section[]} */
        const sections = [{ start: 0, end: text.length, isParsed: false }];
        this.sections = sections;
        this.sectionsByName.set("", [sections[0]]);
        if (this.isOwn || text.length <= MOST_WHOLE) return sections;
        for (const { 1: declared, 2: merged, 3: changed, index = 0 } of text.matchAll(STATEMENT)) {
            const section = { start: index, end: text.length, isParsed: false };
            sections[sections.length - 1].end = index;
            sections.push(section);
            const name = declared ?? merged ?? changed ?? "";
            const named = this.sectionsByName.get(name);
            if (named) named.push(section);
            else this.sectionsByName.set(name, [section]);
        }
        // The text before the first of those statements can be a long run of a bundler's helpers.
        if (
            sections.length > 1 &&
            sections[0].end > MOST_WHOLE / 4 &&
            !/^(?:import|export) /u.test(text)
        )
            this.sectionsByName.get("")?.shift();
        return sections;
    }

    /** @param {Section} section */
    parseSection(section) {
        const { start, end, isParsed } = section;
        if (isParsed) return;
        const text = this.text.slice(start, end);
        section.isParsed = true;
        section.isTooLong = this.isOwn ? text.length > MOST_OWN : hasTooManySigns(text);
        if (!section.isTooLong) parse(this.program, text, start, this.file);
    }

    /**
     * @param {string} [name] a top-level variable
     * @returns {import("./tree.js").Program} with the imports, the exports, and all about that name
     */
    read(name = "") {
        this.divide();
        for (const key of ["", name]) {
            for (const section of this.sectionsByName.get(key) ?? []) this.parseSection(section);
            this.sectionsByName.delete(key);
        }
        return this.program;
    }

    /**
     * @param {number} offset
     * @param {import("./tree.js").Span} [literal] that it is in, if that is known
     */
    readAround(offset, literal) {
        const section = this.divide().find(({ end }) => offset < end);
        if (section) this.parseSection(section);
        const span = section?.isTooLong && (literal ?? bracesAround(this.text, offset));
        if (!span || this.loneLiterals.has(span.start) || span.end - span.start > MOST_OWN) return;
        this.loneLiterals.add(span.start);
        parse(
            this.program,
            `(${this.text.slice(span.start, span.end)})`,
            span.start - 1,
            this.file,
        );
    }

    /**
     * @param {string} key
     * @param {string} [text] a string that the key's value holds, if that is rarer than the key
     * @returns {ObjectLiteral[]} the objects that have this key
     */
    objectsWith(key, text = key) {
        const bytes = Buffer.from(text).toString("latin1");
        const ending = text === key ? /^["']?\s*:/u : /^["'`]/u;
        let hits = 0;
        for (let at = this.text.indexOf(bytes); at >= 0; at = this.text.indexOf(bytes, at + 1)) {
            const end = at + bytes.length;
            if (!ending.test(this.text.slice(end, end + 4))) continue;
            this.readAround(at);
            if (++hits === MOST_HITS || !bytes) break;
        }
        const { objects } = this.program;
        for (; this.indexedObjects < objects.length; this.indexedObjects++) {
            const object = objects[this.indexedObjects];
            for (const property of object.properties) {
                const name = textOf(property.key) ?? "";
                const holders = this.objectsByKey.get(name);
                if (holders) holders.push(object);
                else this.objectsByKey.set(name, [object]);
            }
        }
        return this.objectsByKey.get(key) ?? [];
    }

    /** @type {(code: Function) => import("./tree.js").FunctionLiteral | undefined} */
    functionOf(code) {
        const bytes = Buffer.from(Function.prototype.toString.call(code)).toString("latin1");
        const start = this.text.indexOf(bytes);
        if (start < 0 || this.text.includes(bytes, start + 1)) return undefined;
        this.readAround(start, { start, end: start + bytes.length });
        return this.program.functions.get(start + bytes.length);
    }

    /** @type {(span: import("./tree.js").Span) => string} */
    textAt({ start, end }) {
        return Buffer.from(this.text.slice(start, end), "latin1").toString();
    }
}

module.exports = { Script };
