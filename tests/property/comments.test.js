// The comment scanner against real parsers, on the sources of published packages.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { from } = require("../support/eslint.js");
const { installs, probe, project } = require("../support/project.js");
const { random } = require("../support/random.js");

const published = from("eslint8");
const babel = published("@babel/parser");

function parsedComments(file) {
    const text = fs.readFileSync(file, "utf8");
    const plugins = {
        ".ts": [["typescript", { dts: file.endsWith(".d.ts") }]],
        ".tsx": ["typescript", "jsx"],
    }[path.extname(file)] ?? ["jsx"];
    const { comments } = babel.parse(text, {
        sourceType: "unambiguous",
        allowReturnOutsideFunction: true,
        errorRecovery: true,
        attachComment: false,
        plugins,
    });
    let [characters, bytes] = [0, 0];
    return comments.map(({ start }) => {
        bytes += Buffer.byteLength(text.slice(characters, start));
        characters = start;
        return bytes;
    });
}

function agree(files) {
    let count = 0;
    probe(files.map((file) => ["comments", file])).forEach((starts, i) => {
        assert.deepEqual(starts, parsedComments(files[i]), files[i]);
        count += starts.length;
    });
    return count;
}

test("JavaScript and TypeScript of published packages", () => {
    const modules = path.join(installs, "eslint8/node_modules");
    const packages = [
        "eslint/lib",
        "eslint-plugin-react/lib",
        "eslint-plugin-vue/lib/utils",
        "eslint-plugin-unicorn/rules",
        "ajv/dist",
        "acorn/dist",
        "esquery/dist",
        "@eslint-community/regexpp",
        "js-tokens",
        "uri-js/dist",
        "yaml-eslint-parser",
        "@typescript-eslint/types",
        "synckit",
        "@jridgewell",
        "lru-cache",
    ];
    const files = packages
        .map((name) => path.join(modules, name))
        .filter(fs.existsSync)
        .flatMap((directory) =>
            fs
                .readdirSync(directory, { recursive: true })
                .filter((name) => /\.(?:[cm]?js|ts)$/u.test(name))
                .map((name) => path.join(directory, name)),
        )
        .filter((file) => fs.statSync(file).isFile());
    assert.ok(files.length > 700 && files.some((file) => /(?<!\.d)\.ts$/u.test(file)));
    assert.ok(agree(files) > 10000);
});

test("JSX, which packages compile away before they publish", () => {
    const r = random(10);
    const decoy = () => r.pick(["// no", "/* no */", "it's", '"', "`", "http://a"]);
    const element = (depth) => {
        const attributes = r
            .some(
                [
                    ' a="/* no */\\"',
                    ` b={${expression(depth + 1)}}`,
                    " /* yes */ c",
                    " {...d}",
                    " e='//'",
                ],
                0.3,
            )
            .join("");
        const children = r
            .many(0, 3, () =>
                depth > 2
                    ? decoy()
                    : r.pick([
                          decoy,
                          () => "{/* yes */}",
                          () => element(depth + 1),
                          () => `{${expression(depth + 1)}}`,
                      ])(),
            )
            .join(" ");
        return r.pick([
            `<A.b${attributes} />`,
            `<p${attributes}>${children}</p>`,
            `<>${children}</>`,
        ]);
    };
    const expression = (depth) =>
        depth > 2
            ? r
                  .pick([
                      "a / b /* yes */ / c",
                      "/[/*]/.test(a)",
                      "(a < b) / 2",
                      "'/* no */'",
                      "a++ / 2",
                      "{ a }.a / 2",
                  ])
                  .replace(/^\{.*/u, "($&)")
            : r.pick([
                  () => element(depth),
                  () => `\`// no \${${expression(depth + 1)}} /* no\``,
                  () => `a ? ${element(depth + 1)} : /\\/*/`,
                  () => `f(/* yes */ ${expression(depth + 1)})`,
                  () => expression(3),
              ])();
    const typed = [
        "const g = <T,>(a: T) => a; // yes",
        "const h = <T extends X>(a: T): T => { /* yes */ return a; };",
        "let k: Map<A, B<C>> = x! / 2; // yes",
        "x = <A<B> c='//' />; // yes",
        "interface I { <T>(a: T): void /* yes */ }",
    ];
    const statement = () =>
        r.pick([
            `x = ${expression(0)}; // yes`,
            `if (a) /[/*]/.test(b); /* yes */`,
            `function f${r.below(1e9)}() { return ${element(1)}; }\n/'/.test(a); // yes`,
        ]);
    const files = Object.fromEntries(
        r.many(300, 300, (i) =>
            i % 2
                ? [`${i}.jsx`, r.many(1, 5, statement).join("\n")]
                : [`${i}.tsx`, [...r.some(typed), ...r.many(1, 3, statement)].join("\n")],
        ),
    );
    const directory = project(files);
    assert.ok(agree(Object.keys(files).map((name) => path.join(directory, name))) > 1000);
});
