// Seeded files full of inline config comments, and their comparison with the real ESLint. No rule
// finds anything in these files, so each error of ESLint's is about a comment.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { must, resolve } = require("./project.js");

const JAVASCRIPT = {
    rules: ["eqeqeq", "yoda", "no-console", "nope", "gone/rule"],
    extras: [
        "global a",
        "global a: writable, b",
        "globals a:readOnly",
        "global a:, b",
        "global a : off",
    ],
};

// The config that the comments of JavaScript are written against.
const RULES = { yoda: ["off", "sometimes"], eqeqeq: ["warn", "smart"] };

// What is between the delimiters of one comment.
function directive(r, { rules, extras = [], isAlwaysReadable = false }) {
    const list = () => r.pick([[], r.some(rules, 0.3), [r.pick(rules)]]).join(", ");
    const readable = ["2", "0", "warn", '"error"', '"ERROR"', "Warn", "3", '[2, "x"]', '[0, "x"]'];
    const setting = () => r.pick(isAlwaysReadable ? readable : [...readable, "[1"]);
    const text = r.pick([
        () => `eslint-disable ${list()}`,
        () => `eslint-enable ${list()}`,
        () => `eslint-enable ${list()}`,
        () => `eslint-disable-line ${list()}`,
        () => `eslint-disable-next-line ${list()}`,
        () => `eslint ${r.pick(rules)}: ${setting()}`,
        () => `eslint ${r.pick(rules)}: ${setting()}`,
        () => `eslint "${rules[0]}": ${setting()}, "${r.pick(rules.slice(1))}": 2`,
        () => r.pick([...extras, "not a directive"]),
    ])();
    return r.chance(0.1) ? `${text} -- why: so` : text;
}

function commentLines(r, language, { takesLineComments = true, decoys = [""] } = {}) {
    const block = () => `/* ${directive(r, language)} */`;
    const forms = [block, block, () => `${block()} ${block()}`, () => r.pick(decoys)];
    if (takesLineComments) forms.push(() => `// ${directive(r, language)}`);
    return r.many(1, 6, () => r.pick(forms)());
}

const script = (r, options) => `${commentLines(r, { ...JAVASCRIPT, ...options }).join("\n")}\n`;

const htmlComment = (r, language) => `<!-- ${directive(r, language)} -->`;

// One piece of Markdown: a fenced block, perhaps in a list or a quote, with what stands above it.
function fencedBlock(r) {
    const fence = r.pick(["```", "```", "~~~", "````"]);
    const language = r.pick(["js", "js", "javascript", "mjs", "txt", "", 'js filename="b.cjs"']);
    const above = r.many(0, 2, () =>
        r.pick([
            "<!-- eslint-skip -->",
            htmlComment(r, JAVASCRIPT),
            "<!-- note -->",
            "Text.\n",
            "",
        ]),
    );
    const lines = [...above, fence + language, ...commentLines(r, JAVASCRIPT), fence];
    const [opening, indent] = r.pick([
        ["# Title", ""],
        ["# Title", ""],
        ["1. Item", "   "],
        ["> Quote", "> "],
        ["# Indented code", "    "],
    ]);
    return [opening, ...["", ...lines.join("\n").split("\n")].map((line) => indent + line), ""];
}

const withBlocks = (r) => r.many(1, 3, () => fencedBlock(r).join("\n")).join("\n");

function prose(r, language) {
    const comment = () => htmlComment(r, language);
    const forms = [
        comment,
        comment,
        () => `Text ${comment()} text.`,
        () => `Text \`${comment()}\`.`,
        () => `\`\`\`html\n${comment()}\n\`\`\``,
        () => `    ${comment()}`,
        () => "```js\n/* eslint nope: 2 */\n```",
    ];
    return `${r.many(1, 5, () => r.pick(forms)()).join("\n\n")}\n`;
}

// `count` files, whose names end in `extension`.
const filesOf = (count, extension, make) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i}.${extension}`, make()]));

function assertSameErrors(cwd, { flat = true, env = {} } = {}) {
    const input = JSON.stringify({ cwd, flat });
    const oracle = path.join(__dirname, "comment-oracle.js");
    const theirs = new Set(JSON.parse(must("node", [oracle], { cwd, input, env })));
    const { diagnostics } = resolve(cwd, ["check"], { env });
    const errors = diagnostics.filter(({ level }) => level === "error");
    const ours = new Set(errors.map(({ file, line }) => `${file}:${line}`));
    const differences = [
        ...[...theirs].filter((place) => !ours.has(place)).map((place) => ["missed", place]),
        ...[...ours].filter((place) => !theirs.has(place)).map((place) => ["invented", place]),
    ].map(([what, place]) => {
        const text = fs.readFileSync(path.join(cwd, place.split(":")[0]), "utf8");
        return `${what} ${place}\n${text}`;
    });
    assert.ok(differences.length === 0, differences.slice(0, 3).join("\n"));
    assert.ok(theirs.size > 20, "the files have mistakes");
}

module.exports = { RULES, assertSameErrors, commentLines, filesOf, prose, script, withBlocks };
