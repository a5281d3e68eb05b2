// The half of the parser that reads expressions. The other is in statements.js.
"use strict";

const { simplifyCall } = require("./idioms.js");
const { TokenCursor, decode } = require("./tokens.js");
const tree = require("./tree.js");
const { skipAnnotation, skipType, skipTypeArguments } = require("./typescript.js");

/**
 * @typedef {import("./tree.js").Expression} Expression
 * @typedef {import("./tokens.js").Token} Token
 */

const MOST_DEPTH = 250;

// The operators whose results are never worked out share one level.
const PRECEDENCE = new Map(
    ["?? ||", "&&", "=== !== == !=", "< > & | ^ in instanceof", "+ -", "* / %"].flatMap(
        (operators, level) => operators.split(" ").map((operator) => [operator, level + 1]),
    ),
);
const ASSIGNMENTS = new Set("= ??= ||= &&= += -= *= /= %= &= |= ^=".split(" "));
const PREFIXES = new Set("! - + ~ ++ -- typeof void delete await yield new".split(" "));
const MODIFIERS = new Set("get set async static public private protected readonly".split(" "));
/** @type {Map<string, unknown>} */
const KEYWORD_VALUES = new Map(
    Object.entries({ true: true, false: false, null: null, undefined, Infinity }),
);

class ExpressionParser extends TokenCursor {
    /**
     * @param {import("./tree.js").Program} program gets what is read
     * @param {string} text
     * @param {number} offset that of the text in its file
     * @param {boolean} hasTypes
     */
    constructor(program, text, offset, hasTypes) {
        super(text, offset);
        this.program = program;
        this.hasTypes = hasTypes;
        this.scope = program.scope;
        /** @type {import("./tree.js").Guard | undefined} */
        this.guard = undefined;
        this.depth = 0;
    }

    /** @type {(start: number) => import("./tree.js").Span} up to the last token that was passed */
    spanFrom(start) {
        return { start, end: this.lastEnd() };
    }

    /** @type {(start: number) => Expression} from its parameters on; see statements.js */
    readFunction(start) {
        return tree.unknown(this.spanFrom(start));
    }

    /**
     * @template T
     * @param {Expression | undefined} test
     * @param {() => T} read reads code that runs only if the test holds
     * @returns {T}
     */
    guarded(test, read) {
        const outer = this.guard;
        this.guard = { test, outer };
        const result = read();
        this.guard = outer;
        return result;
    }

    /** @type {(how: import("./tree.js").Change["how"], target: Expression, value: Expression) => void} */
    noteChange(how, target, value) {
        const path = [];
        let variable = target;
        for (; variable.kind === "member"; variable = variable.object) path.push(variable.key);
        if (variable.kind !== "name") return;
        const changes = this.program.changes.get(variable.name) ?? [];
        changes.push({ how, variable, path: path.reverse(), value, guard: this.guard });
        this.program.changes.set(variable.name, changes);
    }

    /** @type {(token: Token) => import("./tree.js").Name} */
    nameAt({ start, end, text }) {
        return { kind: "name", start, end, name: text, scope: this.scope };
    }

    /** @type {(span: import("./tree.js").Span, raw: string) => import("./tree.js").Constant} */
    stringAt(span, raw) {
        const string = tree.constant(span, decode(raw));
        if (!this.program.strings.has(string.value)) this.program.strings.set(string.value, string);
        return string;
    }

    /** @type {(span: import("./tree.js").Span, request: string, isRequired?: boolean) => import("./tree.js").ModuleReference} */
    moduleAt({ start, end }, request, isRequired = false) {
        /** @type {import("./tree.js").ModuleReference} */
        const module = { kind: "module", start, end, request, isRequired };
        this.program.imports.push(module);
        return module;
    }

    /** @returns {Expression} the last of those that commas part */
    readSequence() {
        let last = this.readExpression();
        while (this.take(",") && this.hasMore()) last = this.readExpression();
        return last;
    }

    /** @returns {Expression} */
    readExpression() {
        if (this.depth > MOST_DEPTH) return tree.unknown(this.skip());
        this.depth++;
        let value = this.readOperations(0);
        if (this.take("?")) {
            const test = value;
            const yes = this.guarded(test, () => this.readExpression());
            this.take(":");
            const no = this.guarded(tree.not(test), () => this.readExpression());
            value = { kind: "choice", start: test.start, end: this.lastEnd(), test, yes, no };
        } else if (ASSIGNMENTS.has(this.peek().text)) {
            const target = value;
            const operator = this.skip().text;
            value = this.readExpression();
            if (operator.length === 2) value = tree.unknown(value);
            if (operator === "=") this.noteChange("set", target, value);
            else this.guarded(undefined, () => this.noteChange("set", target, value));
        }
        this.depth--;
        return value;
    }

    /** @type {(level: number) => Expression} with the operators that bind tighter than that */
    readOperations(level) {
        let left = this.readUnary();
        for (;;) {
            const { text, startsLine } = this.peek();
            if ((text === "as" || text === "satisfies") && !startsLine) {
                this.skip();
                skipType(this);
                continue;
            }
            const precedence = PRECEDENCE.get(text) ?? 0;
            if (precedence <= level || !this.hasMore()) return left;
            let operator = this.skip().text;
            // The tokens of ">>=" are apart, since each ">" may end a type's arguments.
            while (/^[<>*=]$/u.test(this.peek().text) && this.peek().start === this.lastEnd())
                operator += this.skip().text;
            const read = () => this.readOperations(precedence);
            let right;
            if (operator === "&&") right = this.guarded(left, read);
            else if (precedence === 1) right = this.guarded(tree.not(left), read);
            else right = read();
            left = tree.operation(operator, left, right);
        }
    }

    /** @returns {Expression} */
    readUnary() {
        const prefixes = [];
        while (this.hasMore() && PREFIXES.has(this.peek().text)) prefixes.push(this.skip());
        if (this.hasTypes) skipTypeArguments(this);
        let value = this.readSuffixes(this.peek().start, this.readPrimary());
        for (const { text, start } of prefixes.reverse()) {
            const span = this.spanFrom(start);
            if (text === "!") value = { ...tree.not(value), start };
            else if (text === "-" && value.kind === "constant")
                value = tree.constant(span, -value.value);
            else if (text === "void") value = tree.constant(span, undefined);
            else if (text !== "await" && text !== "new") value = tree.unknown(span);
        }
        return value;
    }

    /** @type {(start: number, primary: Expression) => Expression} */
    readSuffixes(start, primary) {
        let value = primary;
        while (this.hasMore()) {
            const { text, startsLine } = this.peek();
            if (text === "." || text === "?.") {
                this.skip();
                if (this.peek().type !== "word") continue;
                const key = this.readKey();
                value = tree.member(this.spanFrom(start), value, key);
            } else if (text === "[") {
                const key = this.readKey();
                value = tree.member(this.spanFrom(start), value, key);
            } else if (text === "(") {
                const args = this.list(() => this.readItem());
                value = simplifyCall(this, tree.call(this.spanFrom(start), value, args));
            } else if (text === "`") {
                const inputs = [this.readTemplate()];
                value = tree.unknown(this.spanFrom(start), inputs);
            } else if ((text === "++" || text === "--") && !startsLine) {
                this.noteChange("set", value, tree.unknown(this.skip()));
            } else if (text === "!" && !startsLine) {
                this.skip();
            } else if (!this.skipArgumentsOfGeneric()) {
                break;
            }
        }
        return value;
    }

    /** @returns {boolean} whether the `<T>` of `f<T>()` was next */
    skipArgumentsOfGeneric() {
        const { position } = this;
        if (this.hasTypes && skipTypeArguments(this) && this.sees("(")) return true;
        this.position = position;
        return false;
    }

    /** @returns {Expression} an argument, or an item of an array */
    readItem() {
        const { start } = this.peek();
        if (this.sees(",")) return tree.constant(this.peek(), undefined);
        if (!this.take("...")) return this.readExpression();
        const value = this.readExpression();
        return { kind: "spread", start, end: this.lastEnd(), value };
    }

    /** @returns {boolean} whether the parameters of an arrow function are next */
    seesArrow() {
        if (!this.sees("(")) return this.peek().type === "word" && this.peek(1).text === "=>";
        const { position } = this;
        this.skip();
        if (this.hasTypes && this.take(":")) skipType(this);
        const isArrow = this.sees("=>");
        this.position = position;
        return isArrow;
    }

    /** @returns {Expression} */
    readPrimary() {
        const token = this.peek();
        const { type, text, start } = token;
        if (!this.hasMore() || text === "," || text === ";") return tree.unknown(token);
        if (this.seesArrow()) return this.readFunction(start);
        if (text === "{") return this.readObject();
        if (text === "`") return this.readTemplate();
        if (text === "(") return this.inside(() => this.readSequence())[0] ?? tree.unknown(token);
        if (text === "[") {
            const items = this.list(() => this.readItem());
            return { kind: "array", start, end: this.lastEnd(), items };
        }
        this.skip();
        if (type === "string") return this.stringAt(token, text.slice(1, -1));
        if (type === "number") return tree.constant(token, Number(text.replaceAll("_", "")));
        return type === "word" ? this.readAfterWord(token) : tree.unknown(token);
    }

    /** @type {(word: Token) => Expression} */
    readAfterWord(word) {
        const { text, start } = word;
        if (KEYWORD_VALUES.has(text)) return tree.constant(word, KEYWORD_VALUES.get(text));
        if (text === "async" && this.hasTypes) skipTypeArguments(this);
        if (text === "async" && this.seesArrow()) return this.readFunction(start);
        if (text === "function" || (text === "async" && this.take("function"))) {
            this.take("*");
            if (this.peek().type === "word") this.skip();
            return this.readFunction(start);
        }
        if (text !== "class") return this.nameAt(word);
        while (this.hasMore() && !this.sees("{")) this.skip();
        this.inside(() => this.take(";") || this.readProperty(true));
        return tree.unknown(this.spanFrom(start));
    }

    /** @returns {Expression} */
    readTemplate() {
        const { start } = this.peek();
        const parts = this.inside((token) => {
            if (token.type === "text") return tree.constant(this.skip(), decode(token.text));
            return this.inside(() => this.readSequence())[0] ?? tree.unknown(token);
        });
        const span = this.spanFrom(start);
        if (parts.length !== 1) return { kind: "template", start, end: span.end, parts };
        return this.stringAt(span, this.tokens[this.position - 2].text);
    }

    /** @returns {Expression} a word, a string, or an expression in square brackets */
    readKey() {
        const token = this.peek();
        if (token.text === "[")
            return this.inside(() => this.readSequence())[0] ?? tree.unknown(token);
        this.skip();
        const isQuoted = token.type === "string";
        return tree.constant(token, decode(isQuoted ? token.text.slice(1, -1) : token.text));
    }

    /** @type {(isInClass?: boolean) => import("./tree.js").Property} */
    readProperty(isInClass = false) {
        if (this.sees("...")) return { value: this.readItem() };
        const { start } = this.peek();
        let isGetter = false;
        while (MODIFIERS.has(this.peek().text) && /^[^-(:,=<;?}]/u.test(this.peek(1).text))
            isGetter = this.skip().text === "get";
        this.take("*");
        const token = this.peek();
        const key = this.readKey();
        if (isInClass) skipAnnotation(this);
        if (this.sees("(") || this.sees("<")) {
            const method = this.readFunction(start);
            return { key, value: isGetter ? tree.call(method, method, []) : method };
        }
        if (this.take(":") || this.take("=")) return { key, value: this.readExpression() };
        return { key, value: this.nameAt(token) };
    }

    /** @returns {Expression} */
    readObject() {
        const { start } = this.peek();
        const properties = this.list(() => this.readProperty());
        /** @type {import("./tree.js").ObjectLiteral} */
        const object = { kind: "object", start, end: this.lastEnd(), properties };
        this.program.objects.push(object);
        return object;
    }
}

module.exports = { ExpressionParser, MOST_DEPTH };
