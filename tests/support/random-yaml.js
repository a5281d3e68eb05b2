// YAML texts for differential tests: as people write them, with slips, and as nobody would.
"use strict";

const words = (text) => text.split(" ");

const PLAIN = [
    ...words(
        "error off 2 0o17 1.5 ~ true no-undef @a a@b a/b::c ? ?: ?. ?? :function :: a:b a: - -a",
    ),
    ...words(
        "--- ...a **/*.js src/** ^_ a#b a,b a[0] a{b} \\d it's é 日本 😀 << = 2001-12-14 <T> $a %",
    ),
    "a b",
    "a\tb",
    "a\u00a0b",
    "a\u2028b",
    "a\u0085b",
    "CallExpression[callee.name='a'] > :not(b)",
];
const ESCAPED = words('\\\\ \\" \\/ \\n \\0 \\_ \\x41 \\u00e9 \\ud83d\\ude00 \\U0001F600');
const ANCHORS = words("a base.rules @s/p é a:b");
const TAGS = words("!!str !!str !!int !!float !!null !!map !!seq ! !<tag:yaml.org,2002:str>");

// A config in any of YAML's styles. Its words are not checked, so some texts are invalid.
function written(r) {
    const anchors = [];
    const blank = () => r.pick([" ", " ", " ", " ", "  ", "\t", " \t"]);
    const end = () => r.pick(["", "", "", "", " ", "\t", " # c: 'd", "\n", "\n\t", "\n  # c"]);
    const line = (column) => `${end()}\n${" ".repeat(column)}`;
    const word = () => (r.chance(0.5) ? `k${r.below(99)}` : r.pick(PLAIN));
    const phrase = (column, piece) =>
        r
            .many(1, r.pick([1, 1, 3]), piece)
            .join(
                r.pick([" ", "\n", "\n\n", " \n\t\n"]).replace(/\n$/u, `\n${" ".repeat(column)}`),
            );
    const scalar = (column) =>
        r.pick([
            () => phrase(column, word),
            () => word(),
            () => `'${phrase(column, word).replaceAll("'", "''")}'`,
            () => `"${phrase(column, () => r.pick([word(), r.pick(ESCAPED), "a\\\n"]))}"`,
        ])();
    const key = () => r.pick([word, word, word, () => `"${word()}"`])();
    const properties = () => {
        if (r.chance(0.03)) return blank() + r.pick(TAGS);
        if (!r.chance(0.1)) return "";
        anchors.push(r.pick(ANCHORS));
        return `${blank()}&${anchors.at(-1)}`;
    };
    const block = (column) =>
        r.pick(["|", ">"]) +
        r.pick(["", "", "-", "+", "1", "2-"]) +
        r
            .many(0, 4, () => `\n${" ".repeat(column + r.pick([0, 0, 0, 2]))}`)
            .map((start) => start + r.pick([word(), word(), "", "# c", "\ta"]))
            .join("");
    const flow = (column, depth) => {
        if (anchors.length > 0 && r.chance(0.1)) return `*${r.pick(anchors)}`;
        if (depth > 3 || r.chance(0.5)) return scalar(column);
        const gap = () => r.pick(["", " ", " ", "\t", line(column), line(0), "\n\t"]);
        const pair = () =>
            r.pick([
                `${key()}:${blank()}`,
                `${key()} : `,
                `"${word()}":`,
                `? ${key()} : `,
                "<<: ",
            ]) + (r.chance(0.9) ? flow(column, depth + 1) : "");
        const item = () => (r.chance(0.9) ? `${properties()} ${flow(column, depth + 1)}` : pair());
        const [open, make, close] = r.pick([
            ["[", item, "]"],
            ["{", pair, "}"],
        ]);
        const entries = r.many(0, 3, () => gap() + make());
        return `${open}${entries}${r.chance(0.1) ? "," : ""}${gap()}${close}`;
    };
    // What follows a colon or a dash that is in `column`.
    const value = (column, depth, inList) => {
        const [inner, before] = [column + r.pick([1, 2, 2, 4]), properties()];
        if (inList && !before && r.chance(0.3)) return ` ${mapping(column + 2, depth + 1)}`;
        const leaves = [
            () => blank() + flow(inner, depth),
            () => blank() + flow(inner, depth),
            () => r.pick(["", line(inner) + flow(inner, depth), blank() + block(inner)]),
        ];
        const branches = [
            () => line(inner) + mapping(inner, depth + 1),
            (at = inList ? inner : r.pick([column, inner])) => line(at) + list(at, depth + 1),
        ];
        return before + r.pick(depth > 2 ? leaves : [...leaves, ...branches])();
    };
    const list = (column, depth) =>
        r.many(1, 3, () => `-${value(column, depth, true)}`).join(line(column));
    const mapping = (column, depth) =>
        r
            .many(1, 3, () => (r.chance(0.05) ? `? ${key()}${line(column)}` : key()))
            .map((name) => `${name}:${value(column, depth, false)}`)
            .join(line(column));
    const opening = r.pick(["", "", "", "# c\n", "---\n", "%YAML 1.2\n---\n", "\ufeff"]);
    const text = opening + mapping(0, 0) + r.pick(["\n", "\n", "", "\n...\n"]);
    return r.chance(0.2) ? text.replaceAll("\n", "\r\n") : text;
}

const PIECES = [
    ..."ab1:::--??,[]{}#|>'\"\\&*!%\t\t     \n\n\n\r",
    ...["a: ", "b: ", "- ", "? ", ": ", "\n  ", "\n ", "\n- ", "&x ", "*x ", "<<: ", '"a"', "''"],
    ...["!!str ", "!!int ", "!!map ", "! ", "---", "...", "|\n", ">+\n", "|1\n", "\u007f"],
];

// The text after a few slips of the hand.
function slipped(r, text) {
    const characters = [...text];
    r.many(1, 3, () =>
        characters.splice(
            r.below(characters.length + 1),
            r.below(3),
            ...r.some([r.pick(PIECES)], 0.8),
        ),
    );
    return characters.join("");
}

const jumbled = (r) =>
    r.pick(["", "k: ", "- ", "["]) + r.many(1, 12, () => r.pick(PIECES)).join("");

module.exports = { jumbled, slipped, written };
