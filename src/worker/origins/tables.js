// Holds the keys that went into an object against a block's `rules`, to see which gave each setting.
"use strict";

const { AGREES, DIFFERS, agreement } = require("../follow/agreement.js");
const { itemsOf, partsOf, valueOf } = require("../follow/members.js");
const { isList, isRecord } = require("../follow/outcome.js");

const SEVERITIES = new Set([0, 1, 2, "off", "warn", "error"]);
const MOST_VISITS = 400;
const MOST_SAMPLED = 3;

/**
 * @typedef {import("../follow/follower.js").Follower} Follower
 * @typedef {import("../follow/outcome.js").Outcome} Outcome
 * @typedef {import("../follow/outcome.js").Part} Part
 *
 * The keys of one literal or one exported object, which went in together or not at all.
 * @typedef {object} KeyGroup
 * @property {number} size
 * @property {number} present how many of them the rules have
 * @property {Part} [gap] the call that it was given to, which may have made anything of it
 * @property {boolean} [isNeeded] it alone explains one of the settings
 *
 * A part that has a setting's name, or had it before its plugin was renamed.
 * @typedef {{ part: Part, group: KeyGroup, isRenamed: boolean, gapsBefore: number, answer?: number }} Offer
 */

/** @type {(id: string) => [string, string]} its plugin and its name, as ESLint parts them */
function splitRule(id) {
    const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
    return [id.slice(0, Math.max(slash, 0)), id.slice(slash + 1)];
}

/** @type {(follower: Follower, outcome: Outcome) => boolean} */
function isSetting(follower, outcome) {
    const severity = isList(outcome) ? itemsOf(follower, outcome)[0] : outcome;
    return SEVERITIES.has(severity?.value);
}

/**
 * @param {Follower} follower
 * @param {Outcome[]} outcomes
 * @returns {Part[][]} the objects of settings that are in them, or that they were made from
 */
function tablesIn(follower, outcomes) {
    /** @type {Part[][]} */
    const tables = [];
    const seen = new Set();
    /** @param {Outcome} outcome */
    const visit = (outcome) => {
        const identity = outcome.inputs ?? outcome.items ?? outcome.value ?? outcome.expression;
        if (seen.has(identity) || seen.size >= MOST_VISITS) return;
        if (outcome.kind === "value" && typeof outcome.value !== "object") return;
        seen.add(identity);
        if (outcome.kind === "unknown") outcome.inputs?.().forEach(visit);
        if (isList(outcome)) itemsOf(follower, outcome).forEach(visit);
        if (!isRecord(outcome)) return;
        const parts = partsOf(follower, outcome);
        const named = parts.filter(({ name }) => name !== undefined);
        const rules = named.filter(({ name }) => name === "rules");
        // Reading a plugin's rules could load them all, and its values are no settings.
        const sample = rules.length > 0 ? [] : named.slice(0, outcome.module ? 1 : MOST_SAMPLED);
        if (sample.some((part) => valueOf(follower, part).some((o) => isSetting(follower, o))))
            tables.push(named);
        else if (outcome.kind === "value")
            rules.flatMap((p) => valueOf(follower, p)).forEach(visit);
        else parts.flatMap((part) => valueOf(follower, part)).forEach(visit);
    };
    outcomes.forEach(visit);
    return tables;
}

/** @type {WeakMap<object, Part[][]>} by the `inputs` of an unknown */
const tablesOfInputs = new WeakMap();

/** @type {(follower: Follower, gap: Part) => Part[][]} */
function tablesBehind(follower, { holder }) {
    if (!holder.inputs) return [];
    const tables = tablesOfInputs.get(holder.inputs) ?? tablesIn(follower, [holder]);
    tablesOfInputs.set(holder.inputs, tables);
    return tables;
}

/**
 * @param {Record<string, unknown>} rules
 * @param {string[]} names
 * @returns {Map<string, string>} the key that the rules have for each plugin of those that they lack
 */
function renamedPlugins(rules, names) {
    const lacking = names.filter((name) => name.includes("/") && !Object.hasOwn(rules, name));
    /** @type {Map<string, string>} */
    const renamed = new Map();
    if (lacking.length === 0) return renamed;
    const plugins = new Set(Object.keys(rules).map((id) => splitRule(id)[0]));
    plugins.delete("");
    /** @type {Map<string, string[]>} */
    const byPlugin = new Map();
    for (const [plugin, rule] of lacking.map(splitRule))
        if (!plugins.has(plugin))
            byPlugin
                .set(plugin, byPlugin.get(plugin) ?? [])
                .get(plugin)
                ?.push(rule);
    for (const [plugin, wanted] of byPlugin) {
        let most = wanted.length / 2;
        for (const other of plugins) {
            const count = wanted.filter((rule) => Object.hasOwn(rules, `${other}/${rule}`)).length;
            if (count > most) renamed.set(plugin, other);
            most = Math.max(most, count);
        }
    }
    return renamed;
}

/** @type {(rules: Record<string, unknown>, parts: Part[]) => (string | undefined)[]} the rule that each part names */
function rulesNamedBy(rules, parts) {
    const renamed = renamedPlugins(
        rules,
        parts.flatMap(({ name }) => name ?? []),
    );
    return parts.map(({ name }) => {
        if (name === undefined || Object.hasOwn(rules, name)) return name;
        const [plugin, rule] = splitRule(name);
        const id = `${renamed.get(plugin)}/${rule}`;
        return Object.hasOwn(rules, id) ? id : undefined;
    });
}

class TableMatch {
    /**
     * @param {Follower} follower
     * @param {Record<string, unknown>} rules
     * @param {Part[]} parts
     */
    constructor(follower, rules, parts) {
        this.follower = follower;
        this.rules = rules;
        /** @type {Map<string, Offer[]>} by rule, earliest first */
        this.offers = new Map();
        /** @type {Part[]} */
        this.gaps = [];
        /** How many keys the rules should have, and lack. */
        this.missing = 0;
        /** @type {Map<string, Offer> | undefined} */
        this.chosen = undefined;
        /** @type {Map<unknown, { gap: Part, position: number, isUncertain?: boolean }>} by rule, the last gap that computes it */
        this.computers = new Map();
        /** @type {Map<unknown, KeyGroup>} */
        const groups = new Map();
        rulesNamedBy(rules, parts).forEach((id, index) => {
            const part = parts[index];
            if (part.name === undefined) return this.addGap(part);
            const identity = part.holder.expression ?? part.holder.value;
            const group = groups.get(identity) ?? { size: 0, present: 0 };
            groups.set(identity, group);
            if (id === undefined && !part.isUncertain) this.missing++;
            return this.addOffer(id, part, group);
        });
    }

    /** @type {(id: string | undefined, part: Part, group: KeyGroup) => void} */
    addOffer(id, part, group) {
        group.size++;
        if (id === undefined) return;
        group.present++;
        const offer = { part, group, isRenamed: id !== part.name, gapsBefore: this.gaps.length };
        const offers = this.offers.get(id);
        if (offers) offers.push(offer);
        else this.offers.set(id, [offer]);
    }

    /** @param {Part} gap */
    addGap(gap) {
        const position = this.gaps.push(gap) - 1;
        for (const { value, isUncertain } of gap.holder.keys?.() ?? [])
            this.computers.set(value, {
                gap,
                position,
                isUncertain: isUncertain || gap.isUncertain,
            });
        for (const table of tablesBehind(this.follower, gap)) {
            const ids = rulesNamedBy(this.rules, table);
            const group = { size: 0, present: 0, gap };
            const doubts = { isUncertain: true, isConditional: gap.isConditional };
            const agreeing = table.filter(
                (part, index) => this.answerOf(ids[index], part) === AGREES,
            );
            // A function that gives each key another value, such as "off", has computed them all.
            if (2 * agreeing.length > ids.filter((id) => id !== undefined).length)
                table.forEach((part, index) =>
                    this.addOffer(ids[index], { ...part, ...doubts }, group),
                );
        }
    }

    /** @type {(id: string | undefined, part: Part) => number} */
    answerOf(id, part) {
        if (id === undefined) return DIFFERS;
        return agreement(this.follower, this.rules[id], valueOf(this.follower, part));
    }

    /** @type {(id: string, offer: Offer) => boolean} whether it can have the setting's value */
    fits(id, offer) {
        return (offer.answer ??= this.answerOf(id, offer.part)) !== DIFFERS;
    }

    /** @type {(id: string) => Offer[]} without those of an object that cannot have been spread in */
    plausibleOffers(id) {
        const offers = this.offers.get(id) ?? [];
        const whole = offers.filter(
            ({ part, group }) => !part.isUncertain || group.present === group.size,
        );
        return whole.length > 0 ? whole : offers.filter(({ group }) => group.gap);
    }

    /** @type {(id: string) => Offer[]} those that can have given the setting its value */
    possibleOffers(id) {
        const offers = this.plausibleOffers(id);
        const last = offers.findLastIndex(({ part }) => !part.isUncertain);
        return offers.slice(Math.max(last, 0)).filter((offer) => this.fits(id, offer));
    }

    /** @returns {Map<string, Offer>} for each setting that has one, the offer that gave its value */
    choices() {
        if (this.chosen) return this.chosen;
        const possible = [...this.offers.keys()].map((id) => ({
            id,
            offers: this.possibleOffers(id),
        }));
        for (const { offers } of possible) if (offers.length === 1) offers[0].group.isNeeded = true;
        // A function that merged one of the objects that it was given has merged the others too.
        const groups = new Set(possible.flatMap(({ offers }) => offers.map(({ group }) => group)));
        const merging = new Set([...groups].map((group) => group.isNeeded && group.gap));
        for (const group of groups)
            if (group.gap && merging.has(group.gap) && group.present === group.size)
                group.isNeeded = true;
        this.chosen = new Map();
        for (const { id, offers } of possible) {
            const offer =
                offers.findLast(({ part, group }) => group.isNeeded || !part.isUncertain) ??
                offers.at(-1);
            const computer = offer && this.computerAfter(id, offer);
            if (offer && (!computer || computer.isUncertain)) this.chosen.set(id, offer);
        }
        return this.chosen;
    }

    /** @type {(id: string, offer: Offer) => { isUncertain?: boolean } | undefined} */
    computerAfter(id, { gapsBefore }) {
        const computer = this.computers.get(id);
        return computer && computer.position >= gapsBefore ? computer : undefined;
    }

    /** @type {(id: string, offer: Offer) => boolean} whether another could as well have given the value */
    isGuess(id, offer) {
        const { part, group } = offer;
        if (this.computerAfter(id, offer)) return true;
        if (
            group.gap &&
            (group.size === 1 || offer.answer !== AGREES) &&
            group.present < group.size
        )
            return true;
        if (group.gap && 2 * group.present < group.size) return true;
        const offers = this.possibleOffers(id);
        const rivals = offers.filter((other) => !isSameKey(other.part, part));
        if (!part.isUncertain || group.isNeeded)
            return rivals.some((other) => offers.indexOf(other) > offers.indexOf(offer));
        return rivals.length > 0;
    }

    /** @type {(id: string, chosen: Offer | undefined) => Offer[]} those that surely went in before it */
    replacedOffers(id, chosen) {
        const offers = this.plausibleOffers(id);
        const earlier = chosen ? offers.slice(0, offers.indexOf(chosen)) : offers;
        return earlier.filter(
            ({ part, group }, index) =>
                (!part.isUncertain || group.isNeeded) &&
                !(chosen && isSameKey(part, chosen.part)) &&
                earlier.findIndex((other) => isSameKey(other.part, part)) === index,
        );
    }

    /** @returns {number} how well the parts explain the rules; -Infinity if they cannot be their source */
    likeness() {
        const size = Object.keys(this.rules).length;
        const hasGap = this.gaps.length > 0;
        if (this.missing > this.offers.size) return -Infinity;
        if (size === 0) return 1;
        if (this.choices().size === 0 && !hasGap) return -Infinity;
        let score = -3 * this.missing;
        for (const { answer, isRenamed } of this.choices().values())
            score += answer === AGREES && !isRenamed ? 2 : 1;
        for (const [id, { isUncertain }] of this.computers)
            if (
                !isUncertain &&
                Object.hasOwn(this.rules, String(id)) &&
                !this.choices().has(String(id))
            )
                score += 2;
        return hasGap ? score : score - (size - this.choices().size);
    }

    /** @type {(id: string) => boolean} whether a part spells the setting, or is known to compute it */
    explains(id) {
        return this.choices().has(id) || this.computers.has(id);
    }

    /** @returns {boolean} whether the parts are all that the rules were made of */
    isWhole() {
        return this.missing === 0 && this.choices().size === Object.keys(this.rules).length;
    }
}

/** @type {(a: Part, b: Part) => boolean} */
const isSameKey = (a, b) => (a.key ? a.key === b.key : a.holder.value === b.holder.value);

module.exports = { TableMatch, rulesNamedBy, tablesIn };
