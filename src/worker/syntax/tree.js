// What the parser makes of a script: the expressions that can carry a config's values, and what each
// variable is given. All else is an Unknown.
"use strict";

/**
 * @typedef {{ start: number, end: number }} Span offsets count bytes
 *
 * @typedef {Span & { kind: "constant", value: any }} Constant
 * @typedef {Span & { kind: "template", parts: Expression[] }} Template
 * @typedef {Span & { kind: "name", name: string, scope: Scope }} Name
 * @typedef {Span & { kind: "object", properties: Property[] }} ObjectLiteral
 * @typedef {Span & { kind: "array", items: Expression[] }} ArrayLiteral
 * @typedef {Span & { kind: "spread", value: Expression }} Spread
 * @typedef {Span & { kind: "member", object: Expression, key: Expression }} Member
 * @typedef {Span & { kind: "call", callee: Expression, args: Expression[] }} Call
 * @typedef {Span & { kind: "choice", test: Expression, yes: Expression, no: Expression }} Choice
 * @typedef {Span & { kind: "not", value: Expression }} Not
 * @typedef {Span & { kind: "operation", operator: string, left: Expression, right: Expression }} Operation
 *     The operator "default" is the "=" in a parameter list or a destructuring pattern.
 * @typedef {Span & { kind: "function", returns: { value: Expression, guard?: Guard }[] }} FunctionLiteral
 * @typedef {Span & { kind: "parameter", owner: FunctionLiteral, index: number, isRest: boolean }} Parameter
 * @typedef {Span & { kind: "element", list: Expression }} Element the variable of `for...of`
 * @typedef {Span & { kind: "module", request: string, isRequired: boolean }} ModuleReference
 * @typedef {Span & { kind: "unknown", inputs: Expression[] }} Unknown
 * @typedef {Constant | Template | Name | ObjectLiteral | ArrayLiteral | Spread | Member | Call | Choice
 *     | Not | Operation | FunctionLiteral | Parameter | Element | ModuleReference | Unknown} Expression
 *
 * A Spread has no key. The value of a getter is a Call of it.
 * @typedef {{ key?: Expression, value: Expression }} Property
 *
 * What must hold for a statement to run. A loop's and a `switch`'s have no test.
 * @typedef {{ test?: Expression, outer?: Guard }} Guard
 *
 * @typedef {object} Scope
 * @property {Scope} [outer]
 * @property {FunctionLiteral} [owner] the function that it is in
 * @property {Map<string, Expression>} variables each with its first value
 *
 * An assignment to a variable or to something in it, or a call that adds to that.
 * @typedef {object} Change
 * @property {"set" | "merge" | "push" | "unshift"} how
 * @property {Name} variable
 * @property {Expression[]} path the keys that lead from the variable to what is changed
 * @property {Expression} value
 * @property {Guard} [guard]
 *
 * What has been read of one script.
 * @typedef {object} Program
 * @property {Scope} scope
 * @property {Map<string, Change[]>} changes by the name of their variable
 * @property {Map<string, Expression>} exports those of an ES module
 * @property {ModuleReference[]} reexports of `export * from`
 * @property {ModuleReference[]} imports all that it imports or requires
 * @property {ObjectLiteral[]} objects
 * @property {Map<number, FunctionLiteral>} functions by the offset of their end
 * @property {Map<string, Constant>} strings the first with each text
 */

/** @returns {Program} */
const newProgram = () => ({
    scope: { variables: new Map() },
    changes: new Map(),
    exports: new Map(),
    reexports: [],
    imports: [],
    objects: [],
    functions: new Map(),
    strings: new Map(),
});

/** @type {(span: Span, value: unknown) => Constant} */
const constant = ({ start, end }, value) => ({ kind: "constant", start, end, value });

/** @type {(span: Span, inputs?: Expression[]) => Unknown} */
const unknown = ({ start, end }, inputs = []) => ({ kind: "unknown", start, end, inputs });

/** @type {(value: Expression) => Spread} */
const spread = (value) => ({ kind: "spread", start: value.start, end: value.end, value });

/** @type {(value: Expression) => Not} */
const not = (value) => ({ kind: "not", start: value.start, end: value.end, value });

/** @type {(span: Span, object: Expression, key: Expression) => Member} */
const member = ({ start, end }, object, key) => ({ kind: "member", start, end, object, key });

/** @type {(span: Span, callee: Expression, args: Expression[]) => Call} */
const call = ({ start, end }, callee, args) => ({ kind: "call", start, end, callee, args });

/** @type {(operator: string, left: Expression, right: Expression) => Operation} */
function operation(operator, left, right) {
    return { kind: "operation", start: left.start, end: right.end, operator, left, right };
}

/** @type {(expression: Expression | undefined) => string | undefined} */
const textOf = (expression) =>
    expression?.kind === "constant" ? String(expression.value) : undefined;

/** @type {(callee: Expression) => string} "f" or "a.f"; "" for anything longer */
function nameOfCallee(callee) {
    if (callee.kind === "name") return callee.name;
    if (callee.kind !== "member" || callee.object.kind !== "name") return "";
    return `${callee.object.name}.${textOf(callee.key)}`;
}

module.exports = {
    call,
    constant,
    member,
    nameOfCallee,
    newProgram,
    not,
    operation,
    spread,
    textOf,
    unknown,
};
