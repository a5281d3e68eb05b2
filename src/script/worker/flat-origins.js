// Says in which file, and where in it, each block and each of its settings was written.
// docs/flat.md lists the evidence in the order it is weighed.
"use strict";

const path = require("path");
const { isObject } = require("./describe-config.js");
const blockLiterals = require("./flat-blocks.js");
const { Exports } = require("./flat-exports.js");
const { Script, agreement } = require("./flat-literals.js");
const { packageOf } = require("./ledger.js");
const { portable } = require("./paths.js");

const { BlockLiterals, looksLikeBlock, namesOf, patternsOf, stringsOf, valueOf } = blockLiterals;

const NAME = /["']?\bname["']?: ?["'`]([^"'`\n]{1,200})["'`]/gu;
const LINT_PACKAGE = /lint|standard|style|config/u;
const RULES_FOLDER = /[\\/](?:rules|utils?|vendor)[\\/]/u;
const MOST_HOLDERS = 32;
const MOST_STRAYS = 1000;

/**
 * @typedef {import("./modules.js").GraphNode} GraphNode
 * @typedef {import("./flat-literals.js").Literal} Literal
 * @typedef {import("./flat-literals.js").Member} Member
 *
 * @typedef {object} Finding
 * @property {GraphNode} node
 * @property {boolean} [inferred]
 * @property {Literal} [literal]
 *
 * @typedef {Finding & { chain: GraphNode[] }} Home
 */

/** @type {<K, V>(map: Map<K, V>, key: K, make: () => V) => V} */
const remember = (map, key, make) =>
    /** @type {any} */ (map.has(key) ? map : map.set(key, make())).get(key);

/**
 * The form that src/flat/places.h describes.
 * @param {number} origin
 * @param {Partial<Member> | undefined} member
 * @param {string[]} [inner]
 * @returns {string}
 */
function place(origin, { key, value } = {}, inner = []) {
    const spans = [key ?? value, value].map((at) => (at ? `${at.start} ${at.end}` : "0 0"));
    return [origin, ...spans, inner.length, ...inner].join(" ");
}

/** @type {(value: any, literal: Literal | undefined, depth?: number) => string[]} */
function placesWithin(value, literal, depth = 0) {
    if (!isObject(value) || depth > 8 || (!literal?.members?.size && !literal?.items)) return [];
    if (Boolean(literal.items) !== Array.isArray(value) || (literal.items && literal.spreads))
        return [];
    return Object.keys(value).map((key, i) => {
        const member = literal.items ? { value: literal.items[i] } : literal.members?.get(key);
        return place(0, member, member ? placesWithin(value[key], member.value, depth + 1) : []);
    });
}

class Attribution {
    /**
     * @param {any[]} blocks
     * @param {import("./flat-exports.js").Loading} loading
     */
    constructor(blocks, loading) {
        this.blocks = blocks;
        this.exports = new Exports(loading);
        /** @type {Map<GraphNode, Script>} */
        this.scripts = new Map();
        /** @type {Map<GraphNode, InstanceType<BlockLiterals>>} */
        this.literals = new Map();
        /** @type {Map<string, { node: GraphNode, offset: number }[]> | undefined} */
        this.names = undefined;
        // The config comes first, and then the nearest of the files that it imports.
        this.own = this.exports.own.filter(({ file }) => !file.endsWith(".node")).reverse();
        const lintPackages = new Set(this.exports.direct.map(({ file }) => packageOf(file)));
        this.likely = this.exports.nodes.filter(({ file }) => {
            const home = packageOf(file);
            const isLikely =
                lintPackages.has(home) ||
                LINT_PACKAGE.test(file.slice(home.lastIndexOf("node_modules"), home.length));
            const isLibrary = ["eslint", "jiti", "typescript"].includes(path.basename(home));
            return home && isLikely && !isLibrary && !RULES_FOLDER.test(file.slice(home.length));
        });
        this.homes = blocks.map((block) => this.homeOf(block));
    }

    /** @type {(node: GraphNode) => Script} */
    script(node) {
        return remember(this.scripts, node, () => new Script(node.file, this.exports.isOwn(node)));
    }

    /** @type {(block: any, nodes: GraphNode[]) => Finding | undefined} */
    byLiteral(block, nodes) {
        for (const node of nodes) {
            const literals = remember(
                this.literals,
                node,
                () => new BlockLiterals(this.script(node)),
            );
            const literal = literals.find(block);
            if (literal) return { node, literal };
        }
        return undefined;
    }

    /** @type {(block: any, exporter?: GraphNode) => Finding | undefined} */
    byName(block, exporter) {
        const name = namesOf(block).at(-1);
        if (!name) return undefined;
        if (!this.names) {
            this.names = new Map();
            for (const node of this.likely)
                for (const { 1: text, index = 0 } of this.script(node).text.matchAll(NAME))
                    remember(this.names, text, () => []).push({ node, offset: index });
        }
        const found = (this.names.get(name) ?? [])
            .slice(0, MOST_HOLDERS)
            .flatMap(({ node, offset }) => {
                const script = this.script(node);
                const literal = script.isWhole
                    ? script
                          .holders("name")
                          .find((o) => o.members?.get("name")?.key.start === offset)
                    : script.objectFrom(offset);
                const isReached = !exporter || this.exports.route(exporter, node);
                return literal && looksLikeBlock(literal) && isReached ? [{ node, literal }] : [];
            });
        const inferred = new Set(found.map(({ node }) => packageOf(node.file))).size > 1;
        const exported = found.find(({ node }) => node === exporter);
        return exported ?? (found[0] && { ...found[0], inferred });
    }

    /** @type {(block: any) => Finding | undefined} a package's function made it */
    byText(block) {
        const [word] = [...Object.keys(block.rules ?? {}), ...patternsOf(block.files)];
        const holding = this.likely.filter((n) => word && this.script(n).text.includes(word));
        const found = this.byLiteral(block, holding.reverse().slice(0, MOST_HOLDERS));
        return found && { ...found, inferred: true };
    }

    /** @type {(block: any) => Finding} */
    find(block) {
        const { exports } = this;
        /** @type {(object: unknown) => GraphNode | undefined} */
        const packaged = (object) => {
            const node = exports.homes.get(object);
            return node && !exports.isOwn(node) ? node : undefined;
        };
        /** @type {(node: GraphNode | undefined) => Finding | undefined} */
        const within = (node) => node && (this.byLiteral(block, [node]) ?? { node });
        const exporter = packaged(block);
        const isExtension = namesOf(block).length > 1;
        const written = exporter || isExtension ? undefined : this.byLiteral(block, this.own);
        const [pattern] = patternsOf(block.ignores);
        const listing = () =>
            this.own.find((node) => this.script(node).read().strings.has(pattern));
        return (
            (written?.literal?.spreads ? undefined : written) ??
            this.byName(block, exporter) ??
            within(exporter && !isExtension ? exporter : undefined) ??
            within(packaged(block.rules) ?? packaged(block.plugins)) ??
            written ??
            within(packaged(block.languageOptions) ?? exporter) ??
            within(exports.homes.get(block.rules) ?? exports.homes.get(block)) ??
            within(block.files || block.rules ? undefined : listing()) ??
            this.byText(block) ?? { node: exports.root, inferred: true }
        );
    }

    /** @type {(block: any) => Home} */
    homeOf(block) {
        const { root, homes } = this.exports;
        const isBlock = isObject(block) && !Array.isArray(block);
        /** @type {Finding} */
        const found = isBlock
            ? this.find(block)
            : { node: (isObject(block) && homes.get(block)) || root };
        for (const literal of [found.literal, valueOf(found.literal, "rules")])
            if (literal) literal.claimed = true;
        return { ...found, chain: this.exports.chainTo(found.node, [block, block?.rules]) };
    }

    /** @type {(home: Home, found: Finding) => number} as a place has it */
    originOf(home, { node, inferred }) {
        const { exports } = this;
        const onward = exports.isOwn(node) ? undefined : exports.route(home.node, node);
        const chain =
            node === home.node
                ? home.chain
                : onward
                  ? [...home.chain, ...onward]
                  : exports.chainTo(node, []);
        const number = exports.originOf(chain, (from, file) => this.spanOfImport(from, file));
        return 1 + 2 * number + Number(Boolean(inferred));
    }

    /** @type {(importer: GraphNode, file: string) => number[]} where it names the file's package */
    spanOfImport(importer, file) {
        const name = portable(packageOf(file)).split("/node_modules/").at(-1);
        const { strings } = this.script(importer).read();
        const isInside = (/** @type {Literal} */ { text }) => name && text.startsWith(`${name}/`);
        const request = strings.get(name || "/") ?? [...strings.values()].find(isInside);
        return request ? [request.start, request.end] : [];
    }

    /**
     * Spreading keeps every key, so a preset that was spread in has none that these rules lack.
     * @param {Record<string, unknown>} rules
     * @returns {import("./flat-exports.js").Preset[]} the largest first
     */
    presetsIn(rules) {
        /** @type {(preset: any) => number} */
        const shared = (preset) => {
            const ids = Object.keys(preset);
            const same = ids.filter((id) => preset[id] === rules[id]).length;
            return ids.every((id) => id in rules) && 2 * same >= ids.length ? same : 0;
        };
        return Object.keys(rules)
            .flatMap((id) => this.exports.presets.get(id) ?? [])
            .map((preset) => ({ preset, size: shared(preset.rules) }))
            .filter(({ size }) => size > 0)
            .sort((a, b) => b.size - a.size)
            .map(({ preset }) => preset);
    }

    /** @type {(home: Home, rules: any) => (id: string) => Finding} `literal` holds the setting */
    settingFinder(home, rules) {
        const { exports } = this;
        /** @type {Map<Literal, boolean>} */
        const fitting = new Map();
        /** @type {(literal: Literal) => boolean} */
        const fits = (literal) =>
            remember(fitting, literal, () =>
                [...(literal.members ?? [])].every(([id]) => id in rules),
            );
        /** @type {(id: string, literal?: Literal) => number} */
        const spells = (id, literal) => {
            const value = valueOf(literal, id);
            return value ? agreement(rules[id], value) : -1;
        };
        /** @type {(id: string, nodes: GraphNode[], inferred?: boolean) => Finding | undefined} */
        const holder = (id, nodes, inferred) => {
            for (const node of nodes) {
                const literal = this.script(node)
                    .holders(id)
                    .slice(0, MOST_HOLDERS)
                    .find((o) => spells(id, o) >= 0 && fits(o) && !(inferred && o.claimed));
                if (literal) return { node, literal, inferred };
            }
            return undefined;
        };
        const written = valueOf(home.literal, "rules");
        const exporter = exports.homes.get(rules);
        const isOwn = exports.isOwn(home.node);
        const siblings = isOwn
            ? this.own
            : home.node.imports
                  .filter(
                      ({ file }) =>
                          packageOf(file) === packageOf(home.node.file) && !RULES_FOLDER.test(file),
                  )
                  .slice(0, MOST_HOLDERS);
        /** @type {import("./flat-exports.js").Preset[] | undefined} */
        let presets;
        /** @type {(id: string) => Finding | undefined} */
        const inPreset = (id) => {
            const same = (presets ??= this.presetsIn(rules)).filter(
                (p) => p.rules[id] === rules[id],
            );
            const found =
                holder(
                    id,
                    same.map(({ node }) => node),
                ) ?? same[0];
            const isCertain = found?.node === exporter || isObject(rules[id]);
            return found && { ...found, inferred: !isCertain };
        };
        return (id) =>
            (spells(id, written) >= 0 ? { ...home, literal: written } : undefined) ??
            (exporter && holder(id, [exporter])) ??
            holder(id, [home.node]) ??
            (isOwn || exporter ? undefined : holder(id, this.own, true)) ??
            (exporter ? undefined : holder(id, siblings)) ??
            inPreset(id) ?? { node: home.node, inferred: home.inferred || isOwn };
    }

    /** @type {(home: Home, rules: any) => string[]} */
    placesOfSettings(home, rules) {
        const find = this.settingFinder(home, rules);
        return Object.keys(rules).map((id) => {
            const found = find(id);
            const member = found.literal?.members?.get(id);
            const inner = this.exports.isOwn(found.node)
                ? placesWithin(rules[id], member?.value)
                : [];
            return place(this.originOf(home, found), member, inner);
        });
    }

    /**
     * `extends` mixes the patterns of a block with those of the block that extends it.
     * @param {Home} home
     * @param {unknown[]} patterns
     * @param {Map<string, Literal>} written
     * @returns {string[]}
     */
    placesOfPatterns(home, patterns, written) {
        return Array.from(patterns, (pattern) => {
            if (Array.isArray(pattern))
                return place(0, {}, this.placesOfPatterns(home, pattern.map(String), written));
            if (typeof pattern !== "string") return place(0, {});
            if (written.has(pattern)) return place(0, { value: written.get(pattern) });
            for (const node of [home.node, ...this.own]) {
                const value = this.script(node).read().strings.get(pattern);
                if (value) return place(this.originOf(home, { node }), { value });
            }
            return place(0, {});
        });
    }

    /**
     * What is no block has no literal, so it is found by its position in the exported array.
     * @param {number} index
     * @returns {Literal | undefined}
     */
    elementAt(index) {
        const count = this.blocks.length - 1;
        const { arrays } = this.script(this.exports.root).read();
        const { items = [] } = arrays.at(-1) ?? {};
        const first = items.findIndex((item) => item.isSpread);
        const last = items.findLastIndex((item) => item.isSpread);
        if (first < 0) return items.length === count ? items[index] : undefined;
        const fromEnd = items.length - (count - index);
        return index < first ? items[index] : fromEnd > last ? items[fromEnd] : undefined;
    }

    /** @type {(index: number) => string} */
    placesOf(index) {
        const block = this.blocks[index];
        const home = this.homes[index];
        const keys = isObject(block) && !Array.isArray(block) ? Object.keys(block) : [];
        const inner = keys.map((key) => {
            const value = block[key];
            const member = home.literal?.members?.get(key);
            if (key === "rules" && isObject(value))
                return place(0, member, this.placesOfSettings(home, value));
            if ((key !== "files" && key !== "ignores") || !Array.isArray(value))
                return place(0, member, placesWithin(value, member?.value));
            const written = new Map(stringsOf(member?.value).map((item) => [item.text, item]));
            return place(0, member, this.placesOfPatterns(home, value, written));
        });
        const isStray = !keys.length && home.node === this.exports.root && index < MOST_STRAYS;
        const value = home.literal ?? (isStray ? this.elementAt(index) : undefined);
        return place(this.originOf(home, home), { value }, inner);
    }
}

module.exports = { Attribution };
