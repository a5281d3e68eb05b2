// Finds where each setting of a block was written, which is often not where the block was.
"use strict";

const { plainValue } = require("../follow/agreement.js");
const { memberOf, partsOf, valueOf } = require("../follow/members.js");
const { writtenAt } = require("../follow/outcome.js");
const { packageOf } = require("../watch/tracker.js");
const { matchRules } = require("./likeness.js");
const { TableMatch } = require("./tables.js");

const MOST_HANDOVERS = 8;
const MOST_LITERALS = 32;
// How many settings of one object, and of all, may be searched for in vain.
const MOST_MISSES = 3;
const MOST_SEARCHES = 300;

/**
 * @typedef {import("../follow/outcome.js").Outcome} Outcome
 * @typedef {import("../follow/outcome.js").Part} Part
 * @typedef {import("../modules.js").GraphNode} GraphNode
 * @typedef {import("./chains.js").Whence} Whence
 *
 * @typedef {object} FindingFields
 * @property {Part} [part] the key that spells the setting
 * @property {import("../syntax/tree.js").Span} [span] that key, or else the code that computed it
 * @property {boolean} [isRenamed]
 * @property {boolean} [isConditional]
 * @property {{ finding: Finding, value: unknown }[]} [earlier] the values that it replaced
 * @typedef {Whence & FindingFields} Finding
 *
 * @typedef {Map<string, Finding>} Findings by rule
 */

/** @type {(gap: Part) => number} how likely it is to have made the settings that nothing spells */
function weightOfGap({ holder }) {
    if (holder.isComputed) return 2;
    return holder.expression?.kind === "call" || holder.module ? 1 : 0;
}

class SettingFinder {
    /**
     * @param {import("./graph.js").ModuleGraph} graph
     * @param {import("../follow/follower.js").Follower} follower
     */
    constructor(graph, follower) {
        this.graph = graph;
        this.follower = follower;
        /** @type {Map<unknown, Findings>} those of the objects that packages export */
        this.exported = new Map();
        /** @type {Set<unknown>} the keys in the text that are known to have given a setting */
        this.usedKeys = new Set();
        this.searches = 0;
    }

    /** @type {(part: Part) => Finding} */
    findingOfPart(part) {
        const { name, holder, key, frame, isConditional } = part;
        if (frame) return { module: frame.module, part, span: key ?? part.value, isConditional };
        const inner = this.findingsOfExport(holder).get(String(name));
        const module =
            this.graph.exports.moduleOf(holder.value) ?? holder.module ?? this.graph.root;
        const finding = inner ?? { module, isInferred: true };
        /** @type {(each: Finding) => Finding} */
        const imported = (each) => ({ ...each, imports: [holder, ...(each.imports ?? [])] });
        const earlier = finding.earlier?.map((each) => ({
            ...each,
            finding: imported(each.finding),
        }));
        return { ...imported(finding), isConditional, earlier };
    }

    /** @type {(offers: import("./tables.js").Offer[]) => NonNullable<Finding["earlier"]>} */
    earlierValues(offers) {
        return offers.flatMap(({ part }) => {
            const finding = this.findingOfPart(part);
            const value = plainValue(this.follower, valueOf(this.follower, part))?.value;
            return [...(finding.earlier ?? []), { finding, value }];
        });
    }

    /** @type {(match: TableMatch, isInferred?: boolean) => Findings} of the settings that its parts spell */
    spelled(match, isInferred = false) {
        /** @type {Findings} */
        const findings = new Map();
        for (const [id, offer] of match.choices()) {
            const finding = this.findingOfPart(offer.part);
            const replaced = this.earlierValues(match.replacedOffers(id, offer));
            this.usedKeys.add(offer.part.key);
            findings.set(id, {
                ...finding,
                isInferred: isInferred || finding.isInferred || match.isGuess(id, offer),
                isRenamed: offer.isRenamed || finding.isRenamed,
                earlier: [...replaced, ...(finding.earlier ?? [])],
            });
        }
        return findings;
    }

    /** @type {(rules: any, id: string, modules: GraphNode[]) => TableMatch[]} the literals that could spell it, best first */
    literalsWith(rules, id, modules) {
        const { follower } = this;
        const matches = modules.flatMap((module) => {
            const frame = follower.topOf(module);
            return frame.script
                .objectsWith(id)
                .slice(0, MOST_LITERALS)
                .map((literal) => partsOf(follower, writtenAt(literal, frame)))
                .filter(
                    (parts) =>
                        !frame.script.isOwn ||
                        !parts.some(({ key }) => key && this.usedKeys.has(key)),
                )
                .map((parts) => new TableMatch(follower, rules, parts));
        });
        // A plugin's table of rules has a core rule's name too, with a value that is not seen.
        const spells = (/** @type {TableMatch} */ match) =>
            match.choices().has(id) &&
            [...match.choices().values()].some(({ answer }) => Number(answer) > 0);
        return matches
            .filter((match) => match.missing === 0 && spells(match) && match.likeness() > -Infinity)
            .filter((match) => 2 * match.choices().size >= match.offers.size)
            .sort((a, b) => b.choices().size - a.choices().size);
    }

    /**
     * Following the code did not reach these settings, so their names are looked for in its text.
     * @type {(rules: any, findings: Findings, home: GraphNode | undefined) => void}
     */
    search(rules, findings, home) {
        const { graph } = this;
        const isPackaged = home && !graph.isOwn(home);
        const scopes = isPackaged
            ? [
                  () => graph.packageAround(home),
                  () => graph.likely.filter((m) => graph.route(home, m)),
              ]
            : [() => [...graph.own, ...graph.likely]];
        let misses = 0;
        for (const id of Object.keys(rules)) {
            if (findings.has(id)) continue;
            if (misses >= MOST_MISSES || ++this.searches > MOST_SEARCHES) return;
            /** @type {TableMatch[]} */
            let matches = [];
            for (const scope of scopes)
                if (matches.length === 0) matches = this.literalsWith(rules, id, scope());
            const [best, second] = matches;
            if (!best) {
                misses++;
                continue;
            }
            const isCertain = best.isWhole() && !second?.isWhole();
            for (const [each, finding] of this.spelled(best, !isCertain))
                if (!findings.has(each)) findings.set(each, finding);
        }
    }

    /**
     * Some package has added to a block that it was given. The one that names an added rule may have a
     * literal that explains all of them.
     * @type {(rules: any, id: string) => TableMatch | undefined}
     */
    rebuiltTable(rules, id) {
        const { graph, follower } = this;
        if (++this.searches > MOST_SEARCHES) return undefined;
        const called = graph.likely.filter(({ importers }) =>
            importers.some((m) => graph.isOwn(m)),
        );
        const matches = called.flatMap((module) => {
            const frame = follower.topOf(module);
            if (!frame.script.text.includes(id)) return [];
            return frame.script
                .objectsWith("rules")
                .slice(0, MOST_LITERALS)
                .map((literal) =>
                    matchRules(
                        follower,
                        rules,
                        memberOf(follower, writtenAt(literal, frame), "rules"),
                    ),
                )
                .filter(
                    (match) =>
                        match.missing === 0 &&
                        Object.keys(rules).every((each) => match.explains(each)),
                );
        });
        return matches.length === 1 ? matches[0] : undefined;
    }

    /** @type {(gap: Part, home: Whence) => Finding} */
    findingOfGap({ holder, spread, isConditional }, home) {
        const { module, frame, expression } = holder;
        const base = { isComputed: true, isConditional };
        if (
            module &&
            !holder.isComputed &&
            this.graph.isAboutLinting(module) &&
            packageOf(module.file) !== packageOf(frame?.module.file ?? "")
        )
            return { ...base, module, imports: [holder] };
        if (frame) return { ...base, module: frame.module, span: expression };
        if (spread) return { ...base, module: spread.frame.module, span: spread.expression };
        return { ...base, module: home.module };
    }

    /** @type {(match: TableMatch, home: Whence & { span?: import("../syntax/tree.js").Span }) => Finding} for the settings that no literal spells */
    computed({ gaps }, home) {
        const weight = gaps.reduce((most, gap) => Math.max(most, weightOfGap(gap)), 0);
        const likeliest = gaps
            .filter((gap) => weightOfGap(gap) === weight)
            .map((gap) => this.findingOfGap(gap, home));
        const last = likeliest.at(-1);
        if (!last)
            return { module: home.module, span: home.span, isComputed: true, isInferred: true };
        const isOnePlace = likeliest.every(
            ({ module, span }) => module === last.module && span === last.span,
        );
        const isOneModule = likeliest.every(({ module }) => module === home.module);
        const isInferred = weight < 2 && (weight === 0 || !last.imports);
        if (isOnePlace) return { ...last, isInferred };
        if (isOneModule) return { ...last, span: home.span, isInferred };
        return { ...last, isInferred: true };
    }

    /**
     * @param {TableMatch} match
     * @param {Findings} findings gets those that it lacks
     * @param {Whence & { span?: import("../syntax/tree.js").Span, isUnknown?: boolean }} home
     */
    complete(match, findings, home) {
        const { rules } = match;
        const ids = Object.keys(rules);
        if (findings.size === ids.length) return;
        const isComputing = match.gaps.some(({ holder }) => holder.isComputed);
        if (!isComputing) this.search(rules, findings, home.isUnknown ? undefined : home.module);
        const rest = this.computed(match, home);
        if (home.isUnknown) rest.isComputed = false;
        for (const id of ids) {
            if (findings.has(id)) continue;
            const earlier = this.earlierValues(match.replacedOffers(id, undefined));
            const computer = match.computers.get(id);
            const finding = computer ? this.findingOfGap(computer.gap, home) : rest;
            findings.set(id, {
                ...finding,
                isInferred: finding.isInferred || home.isInferred,
                earlier,
            });
        }
    }

    /** @type {(exported: Outcome) => { match: TableMatch, form: Outcome }[]} how the text makes it, best first */
    formsOf(exported) {
        const { follower } = this;
        const rules = exported.value;
        const routes = [this.graph.exports.outcomeOf(rules) ?? exported, exported];
        const forms = [];
        for (const { module, path } of routes) {
            for (const form of module && path ? follower.followExport(module, path) : []) {
                if (form.value === rules) {
                    if (routes.length < MOST_HANDOVERS) routes.push(form);
                    continue;
                }
                const match = new TableMatch(follower, rules, partsOf(follower, form));
                if (match.likeness() > -Infinity) forms.push({ match, form });
            }
            if (forms.some(({ match }) => match.choices().size > 0)) break;
        }
        const rank = (/** @type {{ match: TableMatch }} */ { match }) =>
            match.likeness() + (match.gaps.some(({ holder }) => holder.isComputed) ? 0.5 : 0);
        return forms.sort((a, b) => rank(b) - rank(a));
    }

    /** @type {(exported: Outcome) => Findings} of an object of settings that a package exports */
    findingsOfExport(exported) {
        const rules = exported.value;
        let findings = this.exported.get(rules);
        if (findings) return findings;
        this.exported.set(rules, new Map());
        const [best, ...others] = this.formsOf(exported);
        const hasRival = others.some(
            ({ match, form }) =>
                form.expression !== best.form.expression &&
                match.likeness() === best.match.likeness(),
        );
        const match = best?.match ?? new TableMatch(this.follower, rules, []);
        findings = this.follower.deeper(new Map(), () => this.spelled(match, hasRival));
        const exporter = this.graph.exports.moduleOf(rules) ?? exported.module ?? this.graph.root;
        const span = best?.form.expression;
        this.complete(match, findings, { module: best?.form.frame?.module ?? exporter, span });
        // Whatever made them, settings that a package exports and that none other spells are its own.
        for (const [id, finding] of findings)
            if (
                finding.isComputed &&
                !finding.part &&
                packageOf(finding.module.file) === packageOf(exporter.file) &&
                finding.isInferred &&
                !finding.imports
            )
                findings.set(id, { ...finding, isInferred: Boolean(finding.span) && hasRival });
        this.exported.set(rules, findings);
        return findings;
    }
}

module.exports = { SettingFinder };
