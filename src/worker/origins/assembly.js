// Encodes how a block was put together, for src/model/assembly.h.
"use strict";

const { plainValue } = require("../follow/agreement.js");
const { itemsOf, partsOf, valueOf } = require("../follow/members.js");
const { isList, isRecord } = require("../follow/outcome.js");
const { isObject } = require("../objects.js");
const { spreadValue } = require("./blocks.js");
const { memberOfCandidate } = require("./candidates.js");
const { rulesNamedBy } = require("./tables.js");

const MERGED_KEYS = ["rules", "plugins", "languageOptions"];
const MOST_DEPTH = 6;

/**
 * @typedef {import("../follow/follower.js").Follower} Follower
 * @typedef {import("../follow/outcome.js").Outcome} Outcome
 * @typedef {import("../follow/outcome.js").Part} Part
 * @typedef {import("./origins.js").FlatOrigins} FlatOrigins
 * @typedef {import("./origins.js").TracedBlock} TracedBlock
 * @typedef {import("./settings.js").Finding} Finding
 *
 * The code of an origin, and a span in its file.
 * @typedef {[number, number?, number?]} Site
 */

/** @type {(follower: Follower, outcomes: Outcome[], depth?: number) => boolean} in any part of them */
function hasCondition(follower, outcomes, depth = 0) {
    return outcomes.some((outcome) => {
        if (outcome.isConditional) return true;
        if (outcome.kind === "value" || depth === MOST_DEPTH) return false;
        if (isList(outcome)) return hasCondition(follower, itemsOf(follower, outcome), depth + 1);
        return (
            isRecord(outcome) &&
            partsOf(follower, outcome).some(
                (part) =>
                    part.isConditional ||
                    hasCondition(follower, valueOf(follower, part), depth + 1),
            )
        );
    });
}

/** @type {(follower: Follower, objects: Outcome[], depth?: number) => boolean} whether no condition decides what is spread into it */
function isFixed(follower, objects, depth = 0) {
    const [{ kind, expression, frame, changes, isConditional, isUncertain }] = objects;
    if (objects.length > 1 || changes || isConditional || isUncertain || depth === MOST_DEPTH)
        return false;
    if (kind === "value") return true;
    if (expression?.kind !== "object" || !frame) return false;
    return expression.properties.every(
        ({ value }) =>
            value.kind !== "spread" ||
            isFixed(follower, follower.follow(value.value, frame), depth + 1),
    );
}

/**
 * @param {Part} earlier
 * @param {Part} later
 * @returns {(import("../follow/outcome.js").SpreadStep | undefined)[]} the spread that brought each
 *     into the object in which they met; undefined for one that is a key of that object
 */
function spreadsWhereTheyMeet(earlier, later) {
    let [first, second] = [earlier.spread, later.spread];
    while (first && second && first.expression === second.expression)
        [first, second] = [first.inner, second.inner];
    return [first, second];
}

class AssemblyWriter {
    /**
     * @param {FlatOrigins} origins
     * @param {TracedBlock} traced
     */
    constructor(origins, traced) {
        this.origins = origins;
        this.follower = origins.follower;
        this.traced = traced;
    }

    /** @type {(finding: Finding) => Site} */
    siteOf(finding) {
        return [
            this.origins.codeOf(this.traced.home, finding),
            finding.span?.start,
            finding.span?.end,
        ];
    }

    /** @type {(key: string, members: Part[]) => Part[]} those that the block lacks */
    missingParts(key, members) {
        const kept = this.traced.block[key];
        if (!isObject(kept)) return members;
        if (key === "rules") {
            const ids = rulesNamedBy(kept, members);
            return members.filter((_, index) => ids[index] === undefined);
        }
        // A plugin that is registered under another key is not lost.
        const plugins = key === "plugins" ? Object.values(kept) : [];
        return members.filter(
            (part) =>
                !Object.hasOwn(kept, String(part.name)) &&
                !valueOf(this.follower, part).some(({ value }) => value && plugins.includes(value)),
        );
    }

    /** @type {(part: Part) => Finding} of one that is no setting */
    whenceOf({ holder, frame, key }) {
        if (frame) return { module: frame.module, span: key };
        const { graph } = this.origins;
        const module = graph.exports.moduleOf(holder.value) ?? holder.module ?? graph.root;
        return { module, imports: [holder] };
    }

    /** @type {(key: string, part: Part) => unknown[]} its name, its site and its value */
    droppedValue(key, part) {
        if (key !== "rules") return [part.name, this.siteOf(this.whenceOf(part))];
        const value = plainValue(this.follower, valueOf(this.follower, part))?.value;
        return [part.name, this.siteOf(this.origins.settings.findingOfPart(part)), value];
    }

    /** @type {(key: string, earlier: Part, later: Part) => object[]} one, if something was lost */
    replacedKey(key, earlier, later) {
        const { follower } = this;
        const [first, second] = spreadsWhereTheyMeet(earlier, later);
        const [firstFrame, secondFrame] = [
            first?.frame ?? earlier.frame,
            second?.frame ?? later.frame,
        ];
        if (!firstFrame?.script.isOwn || !secondFrame?.script.isOwn) return [];
        const [value, ...others] = valueOf(follower, earlier);
        if (others.length > 0 || !isRecord(value)) return [];
        const certain = partsOf(follower, value).filter((part) => part.name && !part.isUncertain);
        const members = [...new Map(certain.map((part) => [part.name, part])).values()];
        const missing = this.missingParts(key, members);
        if (missing.length === 0) return [];
        return [
            {
                key,
                spread: this.siteOf({
                    module: firstFrame.module,
                    span: first?.expression ?? earlier.key,
                }),
                preset: first && firstFrame.script.textAt(spreadValue(first)),
                origin: this.siteOf(this.whenceOf(earlier)),
                replacer: this.siteOf({
                    module: secondFrame.module,
                    span: second?.expression ?? later.key,
                }),
                later: second && secondFrame.script.textAt(spreadValue(second)),
                value: second
                    ? undefined
                    : this.siteOf({ module: secondFrame.module, span: later.value }),
                total: members.length,
                missing: missing.map((part) => this.droppedValue(key, part)),
                isConditional: Boolean(earlier.isConditional || later.isConditional),
            },
        ];
    }

    /** @returns {object[]} */
    replacedKeys() {
        const { candidate, home } = this.traced;
        if (!candidate?.outcome.frame?.script.isOwn || home.isInferred) return [];
        return MERGED_KEYS.flatMap((key) => {
            const parts = candidate.parts.filter(
                ({ name, isUncertain }) => name === key && !isUncertain,
            );
            const last = parts.pop();
            return last ? parts.flatMap((part) => this.replacedKey(key, part, last)) : [];
        });
    }

    /** @returns {boolean} whether all that went into its rules is known, under any condition */
    areAllSpreadsKnown() {
        const { candidate, home, table } = this.traced;
        if (!candidate || home.isInferred || !table?.isWhole() || table.gaps.length > 0)
            return false;
        return isFixed(this.follower, memberOfCandidate(this.follower, candidate, "rules"));
    }

    /** @returns {object} */
    write() {
        const { follower } = this;
        const { candidate, findings, home } = this.traced;
        const conditionalRules = [];
        const earlier = [];
        for (const [id, finding] of findings) {
            const { part, isConditional } = finding;
            if (
                isConditional ||
                (part?.frame?.script.isOwn && hasCondition(follower, valueOf(follower, part)))
            )
                conditionalRules.push(id);
            for (const each of finding.earlier ?? [])
                earlier.push([id, this.siteOf(each.finding), each.value]);
        }
        const { frame, expression, isConditional } = candidate?.outcome ?? {};
        const isOwn = frame?.script.isOwn && home.source === candidate;
        const { element } = this.traced;
        return {
            isConditional,
            conditionalRules,
            earlier,
            areEarlierKnown: isOwn && this.areAllSpreadsKnown(),
            replacedKeys: this.replacedKeys(),
            literal:
                isOwn && expression !== home.span
                    ? this.siteOf({ module: frame.module, span: expression })
                    : undefined,
            element:
                element && this.siteOf({ module: element.frame.module, span: element.expression }),
        };
    }
}

/** @type {(origins: FlatOrigins, traced: TracedBlock) => object} */
const assemblyOf = (origins, traced) => new AssemblyWriter(origins, traced).write();

module.exports = { assemblyOf };
