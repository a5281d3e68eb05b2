// Stands between ESLint and its rules, so that one pass over a file finds every rule that crashes,
// and a rule that hangs or exits has a name. ESLint has one place where it wraps each function of a
// rule: its support for the variable TIMING, which is the same from ESLint 7 to 10.
"use strict";

const fs = require("fs");
const path = require("path");
const vm = require("vm");
const { requireFile } = require("../modules.js");

/**
 * @typedef {object} RuleCrash
 * @property {any} error
 * @property {boolean} isAtStart it happened in `create`, before the rule saw any of the file's syntax
 * @property {boolean} lacksTypes the rule needs type information, and the parser gave none
 */

/**
 * One linting of one file.
 * @typedef {object} Pass
 * @property {number} deadline by `performance.now()`
 * @property {Map<string, RuleCrash>} crashes by rule
 * @property {Set<string>} [only] the rules to run, if not all
 * @property {(rule: any) => any} [adapt] gives the rule to run in place of each
 * @property {string} [running] the rule whose code is running, or was when time ran out
 * @property {boolean} [hasBegun] ESLint accepted the config, and went on to parse the file
 */

/** Thrown in place of ending the process. */
class ExitCall extends Error {}

/** @type {Pass} */
let pass = { deadline: 0, crashes: new Map() };
/** @type {Map<string, { rule: any, context: any }>} what each rule was last created with */
const created = new Map();

/** @type {(id: string, error: any) => boolean} */
function lacksTypes(id, error) {
    const { rule, context } = created.get(id) ?? {};
    const services = context?.sourceCode?.parserServices ?? context?.parserServices;
    if (services?.program && services.hasFullTypeInformation !== false) return false;
    const saysSo = /requires (?:type information|parserServices)/u.test(error?.message);
    return saysSo || Boolean(rule?.meta?.docs?.requiresTypeChecking);
}

/** @type {(id: string, error: unknown, isAtStart: boolean) => void} */
function noteCrash(id, error, isAtStart) {
    if (!pass.crashes.has(id))
        pass.crashes.set(id, { error, isAtStart, lacksTypes: lacksTypes(id, error) });
}

/**
 * @param {string} id a rule
 * @param {Function} action one of its listeners, or ESLint's function that creates them
 * @returns {Function}
 */
function guard(id, action) {
    const isCreation = action?.name === "createRuleListeners";
    const nothing = isCreation ? {} : undefined;
    return (/** @type {any[]} */ ...args) => {
        // A rule may run a linter of its own, and handle what that throws.
        if (pass.running) return action(...args);
        if (pass.crashes.has(id) || (pass.only && !pass.only.has(id))) return nothing;
        pass.running = id;
        let result = nothing;
        try {
            if (isCreation) created.set(id, { rule: args[0], context: args[1] });
            if (isCreation && pass.adapt) args[0] = pass.adapt(args[0]);
            result = action(...args);
        } catch (error) {
            noteCrash(id, error, isCreation);
        }
        pass.running = undefined;
        return result;
    };
}

function catchExits() {
    /** @type {any} */
    const functions = process;
    const { kill } = process;
    /** @type {(call: string) => never} */
    function refuse(call) {
        const error = new ExitCall(call);
        // The rule may catch this error, but the real call would not have returned.
        if (pass.running) noteCrash(pass.running, error, false);
        throw error;
    }
    for (const name of ["exit", "reallyExit", "abort"])
        functions[name] = (code = "") => refuse(`process.${name}(${code})`);
    functions.kill = (/** @type {number} */ id, /** @type {any} */ signal) => {
        if (id === process.pid && signal !== 0) refuse("process.kill(process.pid)");
        return kill.call(process, id, signal);
    };
}

/** @param {any} prototype the linter's. Only `vm` can interrupt code that never returns. */
function limitTime(prototype) {
    const { verifyAndFix } = prototype;
    const script = new vm.Script("run()");
    const context = vm.createContext({});
    prototype.verifyAndFix = function (/** @type {unknown[]} */ ...args) {
        pass.hasBegun = true;
        context.run = () => verifyAndFix.apply(this, args);
        const timeout = Math.min(Math.ceil(pass.deadline - performance.now()), 2 ** 31 - 1);
        return script.runInContext(context, {
            timeout: Math.max(timeout, 1),
            displayErrors: false,
        });
    };
}

/**
 * @param {string} directory ESLint's
 * @param {any} api what it exports
 */
function installHooks(directory, api) {
    const timing = path.join(directory, "lib/linter/timing.js");
    if (fs.existsSync(timing)) Object.assign(requireFile(timing), { enabled: true, time: guard });
    limitTime(api.Linter.prototype);
    catchExits();
}

/** @param {Pass} next gets what the hooks see from now on */
function beginPass(next) {
    pass = next;
    created.clear();
}

module.exports = { ExitCall, beginPass, installHooks };
