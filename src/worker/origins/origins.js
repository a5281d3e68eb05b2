// Works out where each block and each setting of a flat config was written.
"use strict";

const { Follower } = require("../follow/follower.js");
const { isObject } = require("../objects.js");
const { BlockFinder } = require("./blocks.js");
const { memberOfCandidate } = require("./candidates.js");
const { Chains } = require("./chains.js");
const { matchRules } = require("./likeness.js");
const { callsInPlaceOf, isBlock, matchAll } = require("./matches.js");
const { findOverrides } = require("./overrides.js");
const { SettingFinder } = require("./settings.js");

/**
 * @typedef {import("./blocks.js").Home} Home
 * @typedef {import("./chains.js").Whence} Whence
 * @typedef {import("../follow/outcome.js").Outcome} Outcome
 *
 * @typedef {object} TracedBlock
 * @property {any} block
 * @property {Home} home
 * @property {import("./candidates.js").Candidate} [candidate] what the config hands on for it
 * @property {Outcome["element"]} [element] the user's expression that does so
 * @property {import("./tables.js").TableMatch} [table] its rules, held against the code of its home
 * @property {import("./settings.js").Findings} findings
 */

class FlatOrigins {
    /**
     * @param {any[]} blocks
     * @param {import("./graph.js").ModuleGraph} graph
     */
    constructor(blocks, graph) {
        this.graph = graph;
        this.follower = new Follower(graph);
        this.chains = new Chains(graph);
        this.blockFinder = new BlockFinder(graph, this.follower);
        this.settings = new SettingFinder(graph, this.follower);
        const matches = matchAll(this.blockFinder, blocks);
        const calls = callsInPlaceOf(this.blockFinder.candidates, matches);
        this.blocks = blocks.map((block, index) => this.trace(block, matches[index], calls[index]));
        findOverrides(this.settings, this.blockFinder.candidates.list, this.blocks);
        for (const traced of this.blocks) this.complete(traced);
    }

    /** @type {(block: any, match: import("./matches.js").Match | undefined, call?: Outcome) => TracedBlock} */
    trace(block, match, call) {
        const { follower, settings } = this;
        const home = this.blockFinder.homeOf(block, match, call);
        const { expression, frame } = call ?? {};
        const element =
            match?.candidate.element ??
            call?.element ??
            (expression && frame && { expression, frame });
        const traced = { block, home, candidate: match?.candidate, element, findings: new Map() };
        if (!isBlock(block) || !isObject(block.rules)) return traced;
        const outcomes = home.source ? memberOfCandidate(follower, home.source, "rules") : [];
        let table = matchRules(follower, block.rules, outcomes);
        let { isInferred } = home;
        const exported = this.blockFinder.packaged(block.rules);
        if (exported && !table.isWhole()) {
            table = matchRules(follower, block.rules, [exported]);
            isInferred = false;
        }
        return { ...traced, table, findings: settings.spelled(table, isInferred) };
    }

    /** @param {TracedBlock} traced gets a finding for each setting, and a home from those if need be */
    complete(traced) {
        const { block, findings, home } = traced;
        let { table } = traced;
        const added =
            table?.gaps.length === 0 &&
            findings.size > 0 &&
            Object.keys(block.rules).find((id) => !findings.has(id));
        const rebuilt = added && this.settings.rebuiltTable(block.rules, added);
        if (rebuilt) {
            table = rebuilt;
            findings.clear();
            for (const [id, finding] of this.settings.spelled(rebuilt)) findings.set(id, finding);
        }
        if (table) this.settings.complete(table, findings, home);
        const [first, ...others] = findings.values();
        if (!home.isUnknown || !first?.part || others.some(({ module }) => module !== first.module))
            return;
        const { module, imports, isInferred, part } = first;
        const span = part.holder.frame?.module === module ? part.holder.expression : undefined;
        traced.home = { module, imports, isInferred, span };
    }

    /** @type {(home: Home, whence: Whence) => number} that of something in a block with this home */
    codeOf(home, whence) {
        const [first] = whence.imports ?? [];
        const isFromUser = first?.importer && this.graph.isOwn(first.importer);
        if (isFromUser && home.source?.outcome.frame?.script.isOwn)
            return this.chains.codeOf(whence);
        const before = [...(home.imports ?? []), { module: home.module }];
        return this.chains.codeOf({ ...whence, imports: [...before, ...(whence.imports ?? [])] });
    }
}

module.exports = { FlatOrigins };
