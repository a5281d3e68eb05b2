// Random flat configs, as source text. Most are valid, and a few parts of each kind are not.
"use strict";

const FILES = [
    ...[
        "a.js",
        "a.cjs",
        "b.mjs",
        "a.ts",
        "a.test.js",
        "a.txt",
        ".hidden.js",
        "src/a.js",
        "src/b.ts",
    ],
    ...["src/deep/a.js", "src/deep/c.vue", "dist/a.js", "dist/keep.js", "lib/dist/a.ts", "v1/a.js"],
    ...["node_modules/x/a.js", ".git/a.js", "../outside.js"],
];

const GLOBS = [
    ...[
        "**/*.js",
        "**/*.ts",
        "**/*.{js,ts}",
        "*.js",
        "*",
        "**",
        "**/*",
        "src/**",
        "src/*",
        "**/*.vue",
    ],
    ...["src/**/*.ts", "./src/*.js", "/src/*.js", "dist", "dist/", "dist/**", "dist/*", "**/dist/"],
    ...["**/*.test.*", "deep/*.js", "v{1..3}/*", "**/[[:alpha:]].js", "x/../a.js", "**/*.txt"],
    ...["!dist/keep.js", "!dist/", "!**/*.js", "!./src/a.js", "!**/node_modules/", "!src/deep"],
];
const PATTERNS = GLOBS.map((pattern) => JSON.stringify(pattern));

const FUNCTIONS = [
    '(name) => name.endsWith(".ts")',
    '(name) => name.includes("/deep/")',
    '(name) => name.endsWith("dist/")',
];

const PRELUDE = `
const rule = (meta) => ({ meta, create: () => ({}) });
const shape = { type: "object", properties: { a: { default: 1 }, b: { type: "object" }, c: { type: "array" } }, additionalProperties: false };
const processor = { meta: { name: "proc", version: "2" }, preprocess: (text) => [text], postprocess: (lists) => lists.flat() };
const text = {
    defaultLanguageOptions: { mode: "plain", deep: { a: 1 } },
    validateLanguageOptions(options) { if (options.ecmaVersion === 5) throw new Error("too old"); },
    normalizeLanguageOptions: (options) => ({ ...options, normal: true }),
};
const p = {
    meta: { name: "eslint-plugin-p", version: "1.0.0", namespace: "pp" },
    rules: {
        r: rule({ schema: [shape] }),
        d: rule({ schema: [shape, { enum: ["x", "y"] }], defaultOptions: [{ b: { k: 1 }, c: [1] }, "x"] }),
        any: rule({ schema: false }),
        none: rule({}),
        "deep/r": rule({ schema: [] }),
        js: rule({ schema: [], languages: ["js/js"] }),
        text: rule({ schema: [], languages: ["pp/*"] }),
    },
    processors: { proc: processor },
    languages: { text },
};
const q = { rules: p.rules };
const parser = { meta: { name: "parser", version: "3" }, parse() {} };
const other = { name: "other", parseForESLint() {} };
`;

// The keys that came late in ESLint 9 make an earlier release refuse the config.
function randomConfig(r, major, { withNewKeys = major > 8 } = {}) {
    const rarely = (bad, good) => r.pick(r.chance(0.02) ? bad : good);
    const list = (items) => `[${items.join(", ")}]`;
    const object = (members) => `{ ${members.join(", ")} }`;
    const some = (makers, chance) =>
        Object.entries(makers)
            .filter(() => r.chance(chance))
            .sort(() => r.pick([-1, 1]))
            .map(([key, make]) => `${JSON.stringify(key)}: ${make()}`);
    const pattern = () => r.pick(r.chance(0.08) ? FUNCTIONS : PATTERNS);
    const files = () =>
        list(r.many(1, 2, () => (r.chance(0.15) ? list(r.many(0, 2, pattern)) : pattern())));
    const ignores = () => list(r.many(1, 3, pattern));
    const severity = () =>
        rarely(['"WARN"', "3", "null"], ["0", "1", "2", '"off"', '"warn"', '"error"']);
    const setting =
        (good, bad = ['"bad"']) =>
        () =>
            r.chance(0.5)
                ? severity()
                : list([severity(), ...(r.chance(0.8) ? [rarely(bad, good)] : [])]);
    const shaped = [
        "{}",
        "{ a: 2 }",
        "{ b: { j: 2, 7: 1 } }",
        "{ c: [] }",
        "{ a: undefined }",
        "{ a: /x/ }",
    ];
    const rules = () =>
        object([
            ...some(
                {
                    semi: setting(['"never"', '"always", { omitLastInOneLineBlock: true }']),
                    "no-unused-vars": setting(['"all"', '{ args: "none" }']),
                    "no-console": setting(['{ allow: ["warn"] }']),
                    "p/r": setting(shaped, ["{ z: 1 }", "{ a() {} }"]),
                    "p/d": setting([...shaped, 'undefined, "y"']),
                    "@s/q/any": setting(["1, 2, [3]"]),
                    "p/deep/r": severity,
                },
                0.3,
            ),
            ...some(
                {
                    "p/none": setting(["1"]),
                    "p/js": severity,
                    "p/text": severity,
                    gone: severity,
                    "z/r": severity,
                },
                0.03,
            ),
        ]);
    const data = (depth) =>
        depth && r.chance(0.6)
            ? object(
                  some(
                      { a: () => data(depth - 1), b: () => data(depth - 1), 1: () => data(0) },
                      0.6,
                  ),
              )
            : rarely(
                  ["() => {}", "1n"],
                  ["1", '"s"', "null", "undefined", '["x", { y: [] }]', "[]", "/r/", "new Date(0)"],
              );
    const record = () => object(some({ a: () => data(2), b: () => data(2) }, 0.7));
    const access = () => rarely(['"yes"', "1"], ['"readonly"', "true", '"off"', "null"]);
    const languageOptions = () =>
        object([
            ...some(
                {
                    ecmaVersion: () => rarely(['"2020"'], ["3", "5", "6", "2022", '"latest"']),
                    sourceType: () => rarely(['"esm"'], ['"script"', '"module"', '"commonjs"']),
                    globals: () => object(some({ x: access, y: access }, 0.6)),
                    parser: () => rarely(["{ parse() {} }", '"espree"'], ["parser", "other"]),
                    parserOptions: () =>
                        r.pick([
                            record(),
                            "{ ecmaFeatures: { globalReturn: true } }",
                            "{ parser }",
                            "{ parser: other }",
                        ]),
                },
                0.3,
            ),
            ...some({ extra: () => "1", globals: () => "undefined" }, 0.01),
        ]);
    const linterOptions = () =>
        object(
            some(
                {
                    noInlineConfig: () => rarely(["1"], ["true", "false"]),
                    reportUnusedDisableDirectives: () => r.pick(["true", "false", severity()]),
                    ...(withNewKeys && { reportUnusedInlineConfigs: severity }),
                },
                0.4,
            ),
        );
    const plugins = () =>
        rarely(["{ p: q }", '["p"]', "{ p: undefined }"], ["{ p }", '{ "@s/q": q }', "{ q }"]);
    const basePath = () => r.pick(['"src"', '"src/deep"', '"."', '".."']);
    const block = () =>
        r.chance(0.15)
            ? object([
                  `ignores: ${ignores()}`,
                  ...some({ name: () => '"n"', ...(withNewKeys && { basePath }) }, 0.2),
              ])
            : object([
                  ...some({ files, rules }, 0.65),
                  ...some(
                      { ignores, plugins, languageOptions, linterOptions, settings: record },
                      0.25,
                  ),
                  ...some(
                      {
                          name: () => '"n"',
                          processor: () => rarely(['"p/no"', "{}"], ['"p/proc"', "processor"]),
                      },
                      0.1,
                  ),
                  ...some(
                      {
                          ...((withNewKeys || major < 9) && { basePath }),
                          language: () => rarely(['"p/no"'], ['"p/text"', '"@/js"']),
                      },
                      major > 8 ? 0.08 : 0.005,
                  ),
                  ...some({ env: () => "{}", rules: () => "undefined" }, 0.005),
              ]);
    const element = () =>
        r.chance(0.05) ? `Promise.resolve(${block()})` : rarely(["undefined", "[]"], [block()]);
    const first = r.chance(0.85) ? ['{ plugins: { p, "@s/q": q } }'] : [];
    return `${PRELUDE}module.exports = [\n${[...first, ...r.many(1, 6, element)].join(",\n")}\n];\n`;
}

const FLAGS = [
    ["--no-ignore"],
    ["--ignore-pattern", "**/a.js"],
    ["--ignore-pattern", "!dist/"],
    ["--rule", "semi: [1, never]"],
    ["--global", "g:true"],
    ["--parser-options", "k:1"],
];

module.exports = { FILES, FLAGS, GLOBS, randomConfig };
