// Says in which file each block was written, and which imports lead there.
// docs/reference/origins.md lists the evidence in the order it is weighed.
"use strict";

const path = require("path");
const { isObject } = require("../objects.js");
const { BlockLiterals, looksLikeBlock, namesOf, patternsOf, valueOf } = require("./blocks.js");
const { Exports } = require("./exports.js");
const { Script } = require("./literals.js");
const { packageOf } = require("../watch/tracker.js");
const { portable } = require("../paths.js");

const NAME = /["']?\bname["']?: ?["'`]([^"'`\n]{1,200})["'`]/gu;
const LINT_PACKAGE = /lint|standard|style|config/u;
const RULES_FOLDER = /[\\/](?:rules|utils?|vendor)[\\/]/u;
const MOST_HOLDERS = 32;
const MOST_SEARCHES = 200;

/**
 * @typedef {import("../modules.js").GraphNode} GraphNode
 * @typedef {import("./literals.js").Literal} Literal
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

class Attribution {
    /**
     * @param {any[]} blocks
     * @param {import("./exports.js").Loading} loading
     */
    constructor(blocks, loading) {
        this.blocks = blocks;
        this.exports = new Exports(loading);
        /** @type {Map<GraphNode, Script>} */
        this.scripts = new Map();
        /** @type {Map<GraphNode, BlockLiterals>} */
        this.literals = new Map();
        /** @type {Map<string, { node: GraphNode, offset: number }[]> | undefined} */
        this.names = undefined;
        /** @type {Map<string, GraphNode[]>} the likely modules whose text has each word */
        this.holding = new Map();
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
        if (!word || (this.holding.size >= MOST_SEARCHES && !this.holding.has(word)))
            return undefined;
        const holding = remember(this.holding, word, () =>
            this.likely.filter((node) => this.script(node).text.includes(word)).reverse(),
        );
        const found = this.byLiteral(block, holding.slice(0, MOST_HOLDERS));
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
}

module.exports = { Attribution, MOST_HOLDERS, RULES_FOLDER, remember };
