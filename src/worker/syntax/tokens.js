// Cuts JavaScript or TypeScript into tokens, and pairs its brackets. It accepts any text.
"use strict";

/**
 * A template is a pair of brackets "`" around pieces of "text" and pairs of "${" and "}".
 * @typedef {object} Token
 * @property {"word" | "number" | "string" | "text" | "regex" | "sign" | "end"} type
 * @property {string} text
 * @property {number} start
 * @property {number} end
 * @property {boolean} startsLine
 * @property {number} closer for an opening bracket, the position of the token that closes it; else 0
 */

const BLANK = /(?:\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)|^#!.*)+/uy;
const WORD = /[\w$#\\\x80-\xFF]+/uy;
const NUMBER = /\d[\w.]*/uy;
const SIGN = /\.\.\.|=>|[=!]==?|(?:&&|\|\||\?\?)=?|\?\.(?!\d)|\+\+|--|[-+*/%&|^]=|[^]/uy;
const REGEX = /\/(?:[^\\/[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,2000}\]){1,20000}\/\w*/uy;
const BEFORE_OPERAND = new Set(
    "return typeof instanceof in of new delete void throw case yield await else do default".split(
        " ",
    ),
);
const BEFORE_CONDITION = new Set(["if", "while", "for", "with"]);
const OPENER_OF = new Map([
    [")", "("],
    ["]", "["],
    ["}", "{"],
]);

/** @type {(pattern: RegExp, text: string, at: number) => number} where its match ends, or `at` */
function endOf(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : at;
}

/** @type {(text: string, start: number) => number} */
function endOfString(text, start) {
    for (let at = start + 1; at < text.length; at++) {
        if (text[at] === text[start] || text[at] === "\n") return at + 1;
        if (text[at] === "\\") at += text.startsWith("\r\n", at + 1) ? 2 : 1;
    }
    return text.length;
}

/** @type {(text: string, start: number) => number} */
function endOfTemplateText(text, start) {
    for (let at = start; at < text.length; at++) {
        if (text[at] === "`" || (text[at] === "$" && text[at + 1] === "{")) return at;
        if (text[at] === "\\") at++;
    }
    return text.length;
}

class Tokenizer {
    /**
     * @param {string} text
     * @param {number} offset that of the text in its file
     */
    constructor(text, offset) {
        this.text = text;
        this.offset = offset;
        this.at = 0;
        /** @type {Token[]} */
        this.tokens = [];
        /** @type {number[]} the positions of the brackets that are open */
        this.open = [];
        this.startsLine = true;
        /** Whether a slash would start a regex here, and not divide. */
        this.expectsOperand = true;
    }

    /** @type {(type: Token["type"], end: number) => string} returns the token's text */
    add(type, end) {
        const text = this.text.slice(this.at, end);
        const { offset, startsLine } = this;
        const start = this.at + offset;
        this.tokens.push({ type, text, start, end: end + offset, startsLine, closer: 0 });
        this.at = end;
        this.startsLine = this.expectsOperand = false;
        return text;
    }

    /** @returns {string | undefined} */
    innermostBracket() {
        return this.tokens[this.open[this.open.length - 1]]?.text;
    }

    /** @returns {number} the position of the bracket that the last token closes */
    closeBracket() {
        const opener = Number(this.open.pop());
        this.tokens[opener].closer = this.tokens.length - 1;
        return opener;
    }

    readTemplatePiece() {
        this.add("text", endOfTemplateText(this.text, this.at));
        if (this.text[this.at] === "`") {
            this.add("sign", this.at + 1);
            this.closeBracket();
        } else if (this.at < this.text.length) {
            this.add("sign", this.at + 2);
            this.open.push(this.tokens.length - 1);
            this.expectsOperand = true;
        }
    }

    readSign() {
        const followsOperand = !this.expectsOperand && !this.startsLine;
        const sign = this.add("sign", endOf(SIGN, this.text, this.at));
        const opener = OPENER_OF.get(sign);
        if (sign === "(" || sign === "[" || sign === "{" || sign === "`") {
            this.open.push(this.tokens.length - 1);
            this.expectsOperand = true;
        } else if (!opener) {
            // TypeScript's `!` can follow an operand, as `++` can.
            const isPostfix = followsOperand && (sign === "++" || sign === "--" || sign === "!");
            this.expectsOperand = !isPostfix;
        } else if (this.innermostBracket()?.endsWith(opener)) {
            const before = this.tokens[this.closeBracket() - 1];
            this.expectsOperand = sign === ")" && BEFORE_CONDITION.has(before?.text);
        }
    }

    readToken() {
        const { text, at, tokens } = this;
        const first = text[at];
        const previous = tokens[tokens.length - 1]?.text;
        if (first === '"' || first === "'") return this.add("string", endOfString(text, at));
        if (first >= "0" && first <= "9") return this.add("number", endOf(NUMBER, text, at));
        const wordEnd = endOf(WORD, text, at);
        if (wordEnd > at) {
            const word = this.add("word", wordEnd);
            return (this.expectsOperand = previous !== "." && BEFORE_OPERAND.has(word));
        }
        if (first === "/" && (this.expectsOperand || (previous === "}" && this.startsLine))) {
            const regexEnd = endOf(REGEX, text, at);
            if (regexEnd > at) return this.add("regex", regexEnd);
        }
        return this.readSign();
    }

    /** @returns {Token[]} */
    readAll() {
        const { text } = this;
        while (this.at < text.length) {
            if (this.innermostBracket() === "`") {
                this.readTemplatePiece();
                continue;
            }
            const first = text[this.at];
            if (first <= " " || first === "/" || first === "#") {
                const end = endOf(BLANK, text, this.at);
                for (; this.at < end; this.at++) this.startsLine ||= text[this.at] === "\n";
            }
            if (this.at < text.length) this.readToken();
        }
        this.add("end", text.length);
        while (this.open.length > 0) this.closeBracket();
        return this.tokens;
    }
}

const ESCAPE = /\\(?:u\{([\da-f]{1,5})\}|u([\da-f]{4})|x([\da-f]{2})|\r?\n|([^]))/giu;
/** @type {Record<string, string>} */
const ESCAPED = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", 0: "\0" };

/**
 * @param {string} raw a name, or what stands between quotes, with one character for each byte
 * @returns {string} the text that it stands for
 */
function decode(raw) {
    if (!/[\\\x80-\xFF]/u.test(raw)) return raw;
    return Buffer.from(raw, "latin1")
        .toString()
        .replace(ESCAPE, (_, point, unit, byte, letter = "") => {
            const digits = point ?? unit ?? byte;
            return digits
                ? String.fromCodePoint(parseInt(digits, 16))
                : (ESCAPED[letter] ?? letter);
        });
}

/** A position in a list of tokens. */
class TokenCursor {
    /**
     * @param {string} text with one character for each byte, so that offsets count bytes
     * @param {number} offset that of the text in its file
     */
    constructor(text, offset) {
        this.tokens = new Tokenizer(text, offset).readAll();
        this.position = 0;
        /** The position of the bracket that closes what is being read. Nothing moves past it. */
        this.limit = this.tokens.length - 1;
    }

    /** @type {(ahead?: number) => Token} */
    peek(ahead = 0) {
        return this.tokens[Math.min(this.position + ahead, this.limit)];
    }

    /** @returns {boolean} */
    hasMore() {
        return this.position < this.limit;
    }

    /** @returns {number} the offset at which the last token that was passed ends */
    lastEnd() {
        return this.tokens[Math.max(this.position - 1, 0)].end;
    }

    /** @returns {Token} the next token, which is passed. A bracket is passed with all that it holds. */
    skip() {
        const token = this.peek();
        this.position = Math.min((token.closer || this.position) + 1, this.limit);
        return token;
    }

    /** @type {(text: string) => boolean} */
    sees(text) {
        return this.position < this.limit && this.tokens[this.position].text === text;
    }

    /** @type {(text: string) => boolean} passes the next token if it is this one */
    take(text) {
        if (!this.sees(text)) return false;
        this.skip();
        return true;
    }

    /**
     * Reads what the next bracket holds. However little of that is understood, reading goes on
     * after the bracket's end.
     * @template T
     * @param {(token: Token) => T} readItem is called until all is read
     * @returns {T[]}
     */
    inside(readItem) {
        const { limit } = this;
        const { closer } = this.peek();
        /** @type {T[]} */
        const items = [];
        if (!closer || !this.hasMore()) return items;
        this.position++;
        this.limit = closer;
        while (this.hasMore()) {
            const { position } = this;
            items.push(readItem(this.peek()));
            if (this.position === position) this.skip();
        }
        this.limit = limit;
        this.position = Math.min(closer + 1, limit);
        return items;
    }

    /**
     * @template T
     * @param {(token: Token) => T} readItem
     * @returns {T[]} the items between the commas in the next bracket
     */
    list(readItem) {
        return this.inside((token) => {
            const item = readItem(token);
            while (this.hasMore() && !this.take(",")) this.skip();
            return item;
        });
    }
}

module.exports = { TokenCursor, decode };
