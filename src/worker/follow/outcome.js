// What following an expression back through the code arrives at.
"use strict";

/**
 * @typedef {import("../syntax/tree.js").Expression} Expression
 * @typedef {import("../modules.js").GraphNode} GraphNode
 *
 * One call of a function, or the top level of a module.
 * @typedef {object} Frame
 * @property {GraphNode} module
 * @property {import("../syntax/script.js").Script} script
 * @property {import("../syntax/tree.js").FunctionLiteral} [owner]
 * @property {Frame} [outer] the frame in which that function was made
 * @property {Frame} [caller]
 * @property {(index: number, isRest: boolean) => Outcome[]} [argument]
 * @property {Map<Expression, Outcome[]>} outcomes those that have been worked out
 * @property {Map<Expression, Part[]>} parts likewise, of its object literals
 *
 * @typedef {object} Doubts
 * @property {boolean} [isConditional] a condition in the user's files chose it
 * @property {boolean} [isUncertain] it is not known whether the code took this way
 *
 * A Change, with the keys that lead from an outcome to what it changes.
 * @typedef {Doubts & { how: string, path: Expression[], value: Expression, frame: Frame }} Change
 *
 * @typedef {object} OutcomeFields
 * @property {"written" | "value" | "list" | "module" | "unknown"} kind
 *     "written" is the literal of an object, an array or a function. A "value" is the thing itself:
 *     a constant, or what a package exports. A "list" is an array that no literal spells.
 * @property {Expression} [expression] where it stands in the code
 * @property {Frame} [frame]
 * @property {any} [value]
 * @property {Outcome[]} [items] of a list
 * @property {GraphNode} [module] that it is, or that it was taken or called from
 * @property {GraphNode} [importer] the module that imported that one
 * @property {string[]} [path] the keys that lead to a value from that module's exports
 * @property {"import" | "require"} [exportsFor] it is all that a CommonJS module exports
 * @property {() => Outcome[]} [inputs] what an unknown was made from
 * @property {() => Outcome[]} [enter] what the package's function that was called returns
 * @property {boolean} [isComputed] an unknown whose keys code makes, one by one
 * @property {() => Outcome[]} [keys] those of them that can be worked out
 * @property {{ expression: Expression, frame: Frame }} [element] the first item or argument in the
 *     user's files that it came through
 * @property {Change[]} [changes] that the code makes to it afterwards
 * @typedef {OutcomeFields & Doubts} Outcome
 *
 * @typedef {{ expression: Expression, frame: Frame, inner?: SpreadStep }} SpreadStep
 *
 * One key that went into an object. A gap has no name, and stands for any number of unknown keys.
 * @typedef {object} PartFields
 * @property {string} [name]
 * @property {Outcome} holder the object that has it first, or the unknown of a gap
 * @property {Expression} [key] these three, if it is written
 * @property {Expression} [value]
 * @property {Frame} [frame]
 * @property {SpreadStep} [spread] the outermost that brought it
 * @property {Change[]} [changes] to its value
 * @typedef {PartFields & Doubts} Part
 */

/** @type {(expression: Expression, frame: Frame) => Outcome} */
const writtenAt = (expression, frame) => ({ kind: "written", expression, frame });

/** @type {(expression?: Expression, frame?: Frame, inputs?: () => Outcome[]) => Outcome} */
const unknownAt = (expression, frame, inputs) => ({ kind: "unknown", expression, frame, inputs });

/** @type {(value: unknown) => Outcome} */
const known = (value) => ({ kind: "value", value });

/** @type {(items: Outcome[]) => Outcome} */
const listOf = (items) => ({ kind: "list", items });

/** @type {<T extends Doubts>(things: T[], doubts: Doubts) => T[]} the same, with those doubts too */
function withDoubts(things, { isConditional, isUncertain }) {
    if (!isConditional && !isUncertain) return things;
    return things.map((thing) => ({
        ...thing,
        isConditional: thing.isConditional || isConditional,
        isUncertain: thing.isUncertain || isUncertain,
    }));
}

/** @type {<T extends Doubts>(things: T[]) => T[]} */
const uncertain = (things) => withDoubts(things, { isUncertain: true });

/** @type {(outcomes: Outcome[], changes: Change[] | undefined) => Outcome[]} */
function withChanges(outcomes, changes) {
    if (!changes?.length) return outcomes;
    return outcomes.map((o) => ({ ...o, changes: [...(o.changes ?? []), ...changes] }));
}

/** @type {<T extends Doubts>(outcomes: Outcome[], step: (outcome: Outcome) => T[]) => T[]} */
const fromEach = (outcomes, step) => outcomes.flatMap((o) => withDoubts(step(o), o));

/** @type {(outcome: Outcome) => boolean} */
const isList = ({ kind, expression, value }) =>
    kind === "list" || Array.isArray(value) || (kind === "written" && expression?.kind === "array");

/** @type {(outcome: Outcome) => boolean} whether it is an object, and no array */
function isRecord({ kind, expression, value }) {
    if (kind === "written") return expression?.kind === "object";
    return kind === "module" || (typeof value === "object" && !!value && !Array.isArray(value));
}

/** @type {(outcomes: Outcome[]) => Outcome | undefined} the value, if it can be no other */
const onlyValue = (outcomes) =>
    outcomes.length === 1 && outcomes[0].kind === "value" ? outcomes[0] : undefined;

/** @type {(file: string) => GraphNode} one of which only the text is known */
const unloadedModule = (file) => ({
    file,
    exports: undefined,
    imports: [],
    importers: [],
    requests: new Map(),
});

module.exports = {
    unloadedModule,
    fromEach,
    isList,
    isRecord,
    known,
    listOf,
    onlyValue,
    uncertain,
    unknownAt,
    withChanges,
    withDoubts,
    writtenAt,
};
