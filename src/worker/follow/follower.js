// Follows an expression back to the literals that it can stand for, through variables, conditions
// and imports. It runs none of the code. What it finds is only trusted where it agrees with the
// values that the code really made.
"use strict";

const tree = require("../syntax/tree.js");
const tracker = require("../watch/tracker.js");
const { followCall } = require("./calls.js");
const { itemsOf, memberOf } = require("./members.js");
const outcome = require("./outcome.js");

const { fromEach, known, onlyValue, uncertain, unknownAt, withDoubts, writtenAt } = outcome;

const MOST_DEPTH = 150;
const MOST_OUTCOMES = 200;
// How many variables, members and calls are followed for one config. Literals are free.
const MOST_STEPS = 300000;

/**
 * @typedef {import("./outcome.js").Outcome} Outcome
 * @typedef {import("./outcome.js").Frame} Frame
 * @typedef {import("../syntax/tree.js").Expression} Expression
 * @typedef {import("../modules.js").GraphNode} GraphNode
 *
 * What a follower needs to know of the modules that ran.
 * @typedef {object} Modules
 * @property {(module: GraphNode) => import("../syntax/script.js").Script} scriptOf
 * @property {(module: GraphNode, request: string) => GraphNode | undefined} imported
 * @property {(code: Function, module: GraphNode) => GraphNode[]} mayDefine where to look for it
 */

/** @type {Record<string, (left: any, right: any) => unknown>} */
const OPERATORS = {
    "===": (left, right) => left === right,
    "!==": (left, right) => left !== right,
    "==": (left, right) => left == right, // eslint-disable-line eqeqeq
    "!=": (left, right) => left != right, // eslint-disable-line eqeqeq
    "+": (left, right) => left + right,
};

/** @type {Record<string, (value: unknown) => boolean>} whether each gives its left side */
const KEEPS_LEFT = {
    "&&": (value) => !value,
    "||": (value) => Boolean(value),
    "??": (value) => value !== undefined && value !== null,
    default: (value) => value !== undefined,
};

/** @type {(outcomes: Outcome[], test: (value: unknown) => boolean) => boolean | undefined} */
function decide(outcomes, test) {
    if (outcomes.some(({ kind }) => kind === "unknown")) return undefined;
    const answers = new Set(outcomes.map(({ kind, value }) => test(kind === "value" ? value : {})));
    return answers.size === 1 ? answers.has(true) : undefined;
}

/** @type {(outcomes: Outcome[]) => Outcome | undefined} */
function onlyPrimitive(outcomes) {
    const only = onlyValue(outcomes);
    return only && Object(only.value) !== only.value ? only : undefined;
}

/** @type {(name: import("../syntax/tree.js").Name) => import("../syntax/tree.js").Scope} */
function declaringScope({ name, scope }) {
    while (scope.outer && !scope.variables.has(name)) scope = scope.outer;
    return scope;
}

/** @type {(owner: unknown, frame: Frame) => Frame} the call of that function, or else the top level */
function frameOf(owner, frame) {
    while (frame.outer && frame.owner !== owner) frame = frame.outer;
    return frame;
}

class Follower {
    /** @param {Modules} modules */
    constructor(modules) {
        this.modules = modules;
        /** @type {Map<GraphNode, Frame>} */
        this.frames = new Map();
        this.depth = 0;
        this.steps = 0;
    }

    /** @type {(module: GraphNode) => Frame} */
    topOf(module) {
        const frame = this.frames.get(module) ?? {
            module,
            script: this.modules.scriptOf(module),
            outcomes: new Map(),
            parts: new Map(),
        };
        this.frames.set(module, frame);
        return frame;
    }

    /**
     * @template T
     * @param {T} fallback for code that is too deep or too long to follow
     * @param {() => T} step
     * @returns {T}
     */
    deeper(fallback, step) {
        if (this.depth >= MOST_DEPTH) return fallback;
        this.depth++;
        const result = step();
        this.depth--;
        return result;
    }

    /** @type {(expression: Expression, frame: Frame) => Outcome[]} all that it can be */
    follow(expression, frame) {
        const { kind } = expression;
        if (kind === "constant")
            return [{ kind: "value", value: expression.value, expression, frame }];
        if (kind === "object" || kind === "array" || kind === "function")
            return [writtenAt(expression, frame)];
        let outcomes = frame.outcomes.get(expression);
        if (outcomes) return outcomes;
        // This is also the answer for an expression that leads back to itself.
        const unknown = [unknownAt(expression, frame)];
        if (++this.steps > MOST_STEPS) return unknown;
        frame.outcomes.set(expression, unknown);
        outcomes = this.deeper(unknown, () => this.followOnce(expression, frame));
        if (outcomes.length === 0 || outcomes.length > MOST_OUTCOMES) outcomes = unknown;
        frame.outcomes.set(expression, outcomes);
        return outcomes;
    }

    /** @type {(expression: Expression, frame: Frame) => Outcome[]} */
    followOnce(expression, frame) {
        switch (expression.kind) {
            case "name":
                return this.followName(expression, frame);
            case "member": {
                const key = this.keyOf(expression.key, frame);
                const objects = this.follow(expression.object, frame);
                return fromEach(objects, (object) => memberOf(this, object, key));
            }
            case "call":
                return followCall(this, expression, frame);
            case "choice":
                return this.choose(
                    this.truthOf(expression.test, frame),
                    frame,
                    () => this.follow(expression.yes, frame),
                    () => this.follow(expression.no, frame),
                );
            case "not": {
                const truth = this.truthOf(expression.value, frame);
                return truth === undefined ? [] : [known(!truth)];
            }
            case "operation":
                return this.followOperation(expression, frame);
            case "template": {
                const parts = expression.parts.map((p) => onlyPrimitive(this.follow(p, frame)));
                if (parts.includes(undefined)) return [];
                return [known(parts.map((part) => String(part?.value)).join(""))];
            }
            case "parameter":
                return frame.argument?.(expression.index, expression.isRest) ?? [];
            case "element":
                return uncertain(
                    fromEach(this.follow(expression.list, frame), (list) => itemsOf(this, list)),
                );
            case "module":
                return this.followImport(expression, frame);
            case "unknown": {
                const inputs = () => expression.inputs.flatMap((e) => this.follow(e, frame));
                return [unknownAt(expression, frame, inputs)];
            }
            default:
                return [];
        }
    }

    /** @type {(key: Expression, frame: Frame) => string | undefined} */
    keyOf(key, frame) {
        const only = onlyPrimitive(this.follow(key, frame));
        return only && String(only.value);
    }

    /** @type {(test: Expression, frame: Frame) => boolean | undefined} */
    truthOf(test, frame) {
        return decide(this.follow(test, frame), Boolean);
    }

    /** @type {(truth: boolean | undefined, frame: Frame, yes: () => Outcome[], no: () => Outcome[]) => Outcome[]} */
    choose(truth, frame, yes, no) {
        const doubts = { isConditional: frame.script.isOwn, isUncertain: truth === undefined };
        if (truth === undefined) return withDoubts([...yes(), ...no()], doubts);
        return withDoubts(truth ? yes() : no(), doubts);
    }

    /**
     * @param {import("../syntax/tree.js").Guard | undefined} guard
     * @param {Frame} frame
     * @returns {import("./outcome.js").Doubts | undefined} undefined if what it guards did not run
     */
    doubtsUnder(guard, frame) {
        const doubts = { isConditional: Boolean(guard) && frame.script.isOwn, isUncertain: false };
        for (; guard; guard = guard.outer) {
            const truth = guard.test && this.truthOf(guard.test, frame);
            if (truth === false) return undefined;
            doubts.isUncertain ||= truth === undefined;
        }
        return doubts;
    }

    /** @type {(operation: import("../syntax/tree.js").Operation, frame: Frame) => Outcome[]} */
    followOperation({ operator, left, right }, frame) {
        const lefts = this.follow(left, frame);
        const keepsLeft = KEEPS_LEFT[operator];
        if (keepsLeft) {
            // What `&&` gives of its left side is falsy, and so no part of a config.
            const truth = decide(lefts, keepsLeft);
            const kept = () => (operator === "&&" && truth === undefined ? [known(false)] : lefts);
            return this.choose(truth, frame, kept, () => this.follow(right, frame));
        }
        const a = onlyPrimitive(lefts);
        const b = a && OPERATORS[operator] && onlyPrimitive(this.follow(right, frame));
        if (!a || !b || typeof a.value === "symbol" || typeof b.value === "symbol") return [];
        return withDoubts([known(OPERATORS[operator](a.value, b.value))], a);
    }

    /** @type {(name: import("../syntax/tree.js").Name, frame: Frame) => Outcome[]} */
    followName(name, frame) {
        const program = frame.script.read(name.name);
        const scope = declaringScope(name);
        const first = scope.variables.get(name.name);
        if (!first && name.name === "process") return [known(process)];
        if (!first && name.name === "exports") return this.commonExports(frame.module);
        if (!first) return [];
        const home = frameOf(scope.owner, frame);
        const isUncalled = home.owner !== scope.owner;
        let outcomes = this.follow(first, isUncalled ? this.topOf(frame.module) : home);
        for (const change of program.changes.get(name.name) ?? []) {
            if (declaringScope(change.variable) !== scope) continue;
            const isPart = change.value.start <= name.start && name.end <= change.value.end;
            const { scope: changedIn, start } = change.variable;
            const isLater = changedIn.owner === name.scope.owner && start >= name.start;
            const replaces = change.how === "set" && change.path.length === 0;
            if (replaces && (isPart || isLater)) continue;
            outcomes = this.afterChange(outcomes, change, change.path, frame);
        }
        return outcomes;
    }

    /** @type {(outcomes: Outcome[], change: import("../syntax/tree.js").Change, path: Expression[], user: Frame) => Outcome[]} */
    afterChange(outcomes, { how, variable, value, guard }, path, user) {
        const frame = frameOf(variable.scope.owner, user);
        const doubts = this.doubtsUnder(guard, frame);
        if (!doubts) return outcomes;
        // It is in a function that may be called at any time, or never.
        doubts.isUncertain ||= frame.owner !== variable.scope.owner;
        if (how !== "set" || path.length > 0)
            return outcome.withChanges(outcomes, [{ how, path, value, frame, ...doubts }]);
        const later = this.follow(value, frame);
        return withDoubts(doubts.isUncertain ? [...outcomes, ...later] : later, doubts);
    }

    /** @type {(reference: import("../syntax/tree.js").ModuleReference, frame: Frame) => Outcome[]} */
    followImport({ request, isRequired }, frame) {
        if (request === "process" || request === "node:process")
            return [{ ...known(process), exportsFor: "import" }];
        const module = this.modules.imported(frame.module, request);
        if (!module) return [];
        const exportsFor = isRequired ? "require" : "import";
        // The user's modules are followed into their text. A package's values are at hand.
        if (!module.exports || !tracker.packageOf(module.file))
            return this.exportsOf(module).map((o) => ({ ...o, exportsFor }));
        return [
            {
                kind: "value",
                value: module.exports,
                module,
                importer: frame.module,
                path: [],
                exportsFor,
            },
        ];
    }

    /** @type {(module: GraphNode) => Outcome[]} as its text has them */
    exportsOf(module) {
        const frame = this.topOf(module);
        const { exports, reexports } = frame.script.read();
        const json = module.file.endsWith(".json") && exports.get("default");
        if (json) return this.follow(json, frame);
        if (exports.size > 0 || reexports.length > 0) return [{ kind: "module", module }];
        return this.commonExports(module);
    }

    /** @type {(module: GraphNode) => Outcome[]} `module.exports`, as the module leaves it */
    commonExports(module) {
        const frame = this.topOf(module);
        const changesOf = (/** @type {string} */ name) =>
            frame.script.read(name).changes.get(name) ?? [];
        const changes = [
            ...changesOf("module").filter(({ path }) => tree.textOf(path[0]) === "exports"),
            ...changesOf("exports"),
        ].sort((a, b) => a.value.end - b.value.end);
        let outcomes = [writtenAt({ kind: "object", start: 0, end: 0, properties: [] }, frame)];
        for (const change of changes) {
            const path = change.path.slice(change.variable.name === "module" ? 1 : 0);
            outcomes = this.afterChange(outcomes, change, path, frame);
        }
        return outcomes;
    }

    /** @type {(module: GraphNode, path: string[]) => Outcome[]} how the text makes what it exports */
    followExport(module, path) {
        /** @type {Outcome[]} */
        let outcomes = this.exportsOf(module).map((o) => ({ ...o, exportsFor: "require" }));
        for (const key of path) outcomes = fromEach(outcomes, (o) => memberOf(this, o, key));
        return outcomes;
    }
}

module.exports = { Follower };
