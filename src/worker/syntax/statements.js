// The half of the parser that reads statements. It reports no errors, since the code has already run.
"use strict";

const { ExpressionParser, MOST_DEPTH } = require("./expressions.js");
const tree = require("./tree.js");
const typescript = require("./typescript.js");

/**
 * @typedef {import("./tree.js").Expression} Expression
 *
 * Declares the variables of a pattern, given the value that is taken apart.
 * @typedef {(value: Expression) => void} Pattern
 */

const DECLARES = new Set(["const", "let", "var"]);
// What follows these is read as a statement of its own.
const PASSED_OVER = new Set([";", ":", "try", "finally", "do", "case", "default", "throw", "else"]);

class Parser extends ExpressionParser {
    /** Whether the variables that are being declared are exported too. */
    isExporting = false;

    /**
     * @param {() => void} read
     * @param {import("./tree.js").FunctionLiteral} [owner]
     */
    inNewScope(read, owner = this.scope.owner) {
        const outer = this.scope;
        this.scope = { outer, owner, variables: new Map() };
        read();
        this.scope = outer;
    }

    /** @type {(token: import("./tokens.js").Token, value: Expression) => void} */
    declare(token, value) {
        this.scope.variables.set(token.text, value);
        if (this.isExporting && !this.scope.outer)
            this.program.exports.set(token.text, this.nameAt(token));
    }

    /** @returns {Pattern} with its type and its default, if it has them */
    readPatternWithDefault() {
        return this.withDefault(this.readPattern());
    }

    /** @type {(pattern: Pattern) => Pattern} */
    withDefault(pattern) {
        if (this.hasTypes) typescript.skipAnnotation(this);
        if (!this.take("=")) return pattern;
        const fallback = this.readExpression();
        return (value) => pattern(tree.operation("default", value, fallback));
    }

    /** @type {(index: number | undefined) => Pattern} for an array's item, or else an object's key */
    readPartOfPattern(index) {
        const token = this.peek();
        if (this.sees(",")) return () => {};
        if (this.take("...")) {
            const rest = this.readPattern();
            return (value) => rest(tree.unknown(token, [value]));
        }
        const key = index === undefined ? this.readKey() : tree.constant(token, index);
        const inner =
            index !== undefined || this.take(":")
                ? this.readPatternWithDefault()
                : this.withDefault((value) => this.declare(token, value));
        return (value) => inner(tree.member(token, value, key));
    }

    /** @returns {Pattern} */
    readPattern() {
        const token = this.peek();
        if (!token.closer || this.depth > MOST_DEPTH) {
            this.skip();
            return (value) => this.declare(token, value);
        }
        let index = 0;
        this.depth++;
        const parts = this.list(() =>
            this.readPartOfPattern(token.text === "[" ? index++ : undefined),
        );
        this.depth--;
        return (value) => parts.forEach((part) => part(value));
    }

    /** @param {import("./tree.js").FunctionLiteral} owner */
    readParameters(owner) {
        let index = 0;
        /** @param {import("./tree.js").Span} span */
        const readOne = ({ start, end }) => {
            const isRest = this.take("...");
            const pattern = this.readPatternWithDefault();
            pattern({ kind: "parameter", start, end, owner, index: index++, isRest });
        };
        typescript.skipTypeArguments(this);
        if (this.sees("(")) this.list(readOne);
        else readOne(this.peek());
        if (this.hasTypes && this.take(":")) typescript.skipType(this);
    }

    /** @type {(start: number) => Expression} */
    readFunction(start) {
        /** @type {import("./tree.js").FunctionLiteral} */
        const literal = { kind: "function", start, end: start, returns: [] };
        const { guard } = this;
        this.guard = undefined;
        this.inNewScope(() => {
            this.readParameters(literal);
            const isArrow = this.take("=>");
            if (this.sees("{")) this.inside(() => this.readStatement());
            else if (isArrow) literal.returns.push({ value: this.readExpression() });
        }, literal);
        this.guard = guard;
        literal.end = this.lastEnd();
        this.program.functions.set(literal.end, literal);
        return literal;
    }

    readDeclarations() {
        this.skip();
        do {
            const token = this.peek();
            const pattern = this.readPattern();
            if (this.hasTypes) typescript.skipAnnotation(this);
            const { start, end } = token;
            if (this.take("=")) pattern(this.readExpression());
            else if (this.take("of"))
                pattern({ kind: "element", start, end, list: this.readExpression() });
            else if (this.sees("in")) pattern(tree.unknown(token));
            else pattern(tree.constant(token, undefined));
        } while (this.take(","));
    }

    readIf() {
        const keyword = this.skip();
        const [test = tree.unknown(keyword)] = this.inside(() => this.readSequence());
        this.guarded(test, () => this.readStatement());
        this.take(";");
        if (this.take("else")) this.guarded(tree.not(test), () => this.readStatement());
    }

    /** Reads a loop, a `switch` or a `catch`, of which it is not known how often they run. */
    readRepeated() {
        this.skip();
        this.take("await");
        this.inNewScope(() => {
            if (this.sees("(")) this.inside(() => this.readStatement());
            this.guarded(undefined, () => this.readStatement());
        });
    }

    readReturn() {
        const keyword = this.skip();
        const isBare = this.peek().startsLine || this.sees(";") || !this.hasMore();
        const value = isBare ? tree.constant(keyword, undefined) : this.readSequence();
        this.scope.owner?.returns.push({ value, guard: this.guard });
    }

    /** @returns {[import("./tokens.js").Token, import("./tokens.js").Token][]} each `a as b` */
    readSpecifiers() {
        return this.list(() => {
            if (this.sees("type") && this.peek(1).type === "word") this.skip();
            const first = this.skip();
            return [first, this.take("as") ? this.skip() : first];
        });
    }

    /** @returns {import("./tree.js").ModuleReference} */
    readRequest() {
        const token = this.skip();
        if (this.take("with")) this.skip();
        return this.moduleAt(token, this.stringAt(token, token.text.slice(1, -1)).value);
    }

    readImport() {
        this.skip();
        /** @type {[string, import("./tokens.js").Token][]} each export, and its variable */
        const names = [];
        while (this.hasMore() && this.peek().type !== "string" && !this.take("from")) {
            if (this.take("=")) return this.declare(names[0]?.[1] ?? this.peek(), this.readUnary());
            if (this.sees("{"))
                for (const [name, local] of this.readSpecifiers()) names.push([name.text, local]);
            else if (this.take("*") && this.take("as")) names.push(["*", this.skip()]);
            else if (!this.take(",")) names.push(["default", this.skip()]);
        }
        const module = this.readRequest();
        for (const [name, local] of names) {
            const exported = tree.member(local, module, tree.constant(local, name));
            this.declare(local, name === "*" ? module : exported);
        }
        return undefined;
    }

    readExport() {
        const { exports, reexports } = this.program;
        this.skip();
        if (this.take("default") || this.take("=")) {
            exports.set("default", this.readExpression());
        } else if (this.take("*")) {
            const name = this.take("as") && this.skip().text;
            this.take("from");
            if (name) exports.set(name, this.readRequest());
            else reexports.push(this.readRequest());
        } else if (this.sees("{")) {
            const specifiers = this.readSpecifiers();
            const module = this.take("from") && this.readRequest();
            for (const [local, name] of specifiers) {
                const key = tree.constant(local, local.text);
                exports.set(
                    name.text,
                    module ? tree.member(local, module, key) : this.nameAt(local),
                );
            }
        } else {
            this.isExporting = true;
            this.readStatement();
            this.isExporting = false;
        }
    }

    readFunctionDeclaration() {
        const { start } = this.peek();
        this.take("async");
        this.skip();
        this.take("*");
        this.declare(this.skip(), this.readFunction(start));
    }

    readStatement() {
        const { text } = this.peek();
        const next = this.peek(1);
        this.depth++;
        if (PASSED_OVER.has(text) || this.depth > MOST_DEPTH) this.skip();
        else if (text === "{") this.inNewScope(() => this.inside(() => this.readStatement()));
        else if (DECLARES.has(text)) this.readDeclarations();
        else if (text === "if") this.readIf();
        else if (text === "return") this.readReturn();
        else if (text === "export") this.readExport();
        else if (text === "import" && next.text !== "(" && next.text !== ".") this.readImport();
        else if (/^(?:for|while|switch|catch)$/u.test(text)) this.readRepeated();
        else if (text === "function" || (text === "async" && next.text === "function"))
            this.readFunctionDeclaration();
        else if (text === "class") this.declare(next, this.readPrimary());
        else if (!this.hasTypes || !typescript.skipTypeDeclaration(this)) this.readSequence();
        this.depth--;
    }
}

/**
 * @param {import("./tree.js").Program} program gets what is read
 * @param {string} text some whole statements, with one character for each byte
 * @param {number} offset that of the text in its file
 * @param {string} file whose extension says what language it is
 */
function parse(program, text, offset, file) {
    const parser = new Parser(program, text, offset, /\.[cm]?tsx?$/u.test(file));
    if (file.endsWith(".json")) program.exports.set("default", parser.readExpression());
    while (parser.hasMore()) {
        const { position } = parser;
        parser.readStatement();
        if (parser.position === position) parser.skip();
    }
}

module.exports = { parse };
