// Random cascades with overrides, for comparing with ESLint 8.
"use strict";

const { js } = require("./project.js");

const DIRECTORIES = ["", "src/", "src/deep/", "lib/", "lib/a b/", ".hidden/", ".hidden/in/"];
const FILES = ["a.js", "b.test.js", "c.ts", "d.cjs", "e.mjs", ".f.js"];
const GLOBS = [
    "*.js",
    "*.ts",
    "*.{cjs,ts}",
    "**/*.test.js",
    "src/**",
    "src/**/*.js",
    "./a.js",
    "deep/*",
    "*.test.*",
    "lib/*/*.ts",
    "!*.ts",
    "!(a).js",
    "*.[cm]js",
    "**/*",
    "{src,lib}/*.?(m)js",
];
const IGNORES = [
    "lib",
    "/a.js",
    "*.ts",
    "deep/",
    "!.hidden",
    "!.f.js",
    "src/*.cjs",
    "**/b.*",
    "!b.test.js",
    "!.*",
    "!deep",
    "!*.ts",
    "src/*",
    "deep/**",
    "../lib",
    "!/lib/",
    "*/*.js",
];
const ENVIRONMENTS = ["node", "browser", "es6", "es2020", "mocha", "p/e"];

const RULES = {
    semi: [["always"], ["never"]],
    quotes: [["single"], ["double", { avoidEscape: true }]],
    "no-undef": [[{}]],
    "no-global-assign": [],
    "no-unused-vars": [[{ vars: "local" }]],
    "func-style": [["declaration", {}]],
    "p/r": [[{}], [{ name: "b" }]],
};

// Its rule shows in a report all that reaches a rule: options, settings and parser options. Like a
// real rule, it has its schema's default in its code too: eslintrc fills in no defaults for options
// that were written beside "off", and flat config does.
const PLUGIN = `module.exports = {
    environments: { e: { globals: { fromPlugin: false }, parserOptions: { ecmaFeatures: { jsx: true } } } },
    configs: { c: { plugins: ["p"], rules: { "p/r": [1, { name: "c" }] }, overrides: [{ files: "*.ts", env: { es6: true } }] } },
    rules: { r: {
        meta: { schema: [{ type: "object", properties: { name: { type: "string", default: "a" } } }] },
        create: (context) => ({ Program(node) {
            const sorted = (o) => o && Object.entries(o).sort();
            const { list, nested } = context.settings, { ecmaFeatures = {}, mine } = context.parserOptions;
            const options = context.options.map((option) => ({ name: "a", ...option }));
            context.report({ node, message: JSON.stringify([options, list, sorted(nested), mine, !!ecmaFeatures.jsx]) });
        } }),
    } },
};`;

const SOURCE =
    'var a = "x"\nwindow; process; describe; Promise; BigInt; fromPlugin; mine = 1; other = 2;\n';
const MODERN = "const b = a?.b;\n";

function body(r, { depth = 0, extendable = [] }) {
    const maybe = (probability, make) => (r.chance(probability) ? make() : undefined);
    const some = (names, probability, make) =>
        Object.fromEntries(r.some(names, probability).map((name) => [name, make(name)]));
    const setting = (name) => {
        const severity = r.pick([0, 1, 2, "off", "warn", "error", "ERROR"]);
        return RULES[name].length > 0 && r.chance(0.5)
            ? [severity, ...r.pick(RULES[name])]
            : r.pick([severity, [severity]]);
    };
    const override = () => ({
        files: r.chance(0.5) ? r.pick(GLOBS) : r.many(1, 2, () => r.pick(GLOBS)),
        excludedFiles: maybe(0.3, () => r.pick(GLOBS)),
        ...body(r, { depth: depth + 1, extendable }),
    });
    return {
        extends: maybe(0.4, () => r.some(extendable)),
        plugins: depth === 0 ? ["p"] : undefined,
        env: maybe(0.5, () => some(ENVIRONMENTS, 0.3, () => r.chance(0.7))),
        globals: maybe(0.3, () =>
            some(["mine", "other", "window"], 0.5, () =>
                r.pick([true, false, "off", "readonly", "writable", null]),
            ),
        ),
        parserOptions: maybe(0.3, () =>
            r.pick([
                { ecmaVersion: 2020 },
                { ecmaVersion: 6, sourceType: "module" },
                { ecmaVersion: "latest" },
                { mine: [r.below(9)] },
            ]),
        ),
        settings: maybe(0.3, () => ({
            list: r.many(0, 3, () => r.below(9)),
            nested: some(["a", "b"], 0.6, () => r.below(9)),
        })),
        reportUnusedDisableDirectives: maybe(0.1, () => r.chance(0.5)),
        rules: some(Object.keys(RULES), 0.35, setting),
        overrides: maybe(depth < 2 ? 0.5 - depth * 0.3 : 0, () => r.many(1, 2, override)),
    };
}

function configFile(r, directory, value) {
    return r.pick([
        { [`${directory}.eslintrc.json`]: value },
        { [`${directory}.eslintrc.js`]: js(value) },
        { [`${directory}.eslintrc.yml`]: JSON.stringify(value) },
        { [`${directory}.eslintrc`]: `// comment\n${JSON.stringify(value)}` },
        { [`${directory}package.json`]: { eslintConfig: value } },
    ]);
}

function randomProject(r) {
    const sources = DIRECTORIES.flatMap((directory) => FILES.map((name) => directory + name));
    const files = {
        ...Object.fromEntries(
            sources.map((name) => [name, SOURCE + (r.chance(0.2) ? MODERN : "")]),
        ),
        "node_modules/eslint-plugin-p/index.js": PLUGIN,
        "node_modules/eslint-config-base/index.js": js({
            ...body(r, {}),
            root: r.pick([undefined, undefined, true]),
        }),
        "node_modules/eslint-config-more/index.js": js(
            body(r, { extendable: ["base", "plugin:p/c"] }),
        ),
    };
    if (r.chance(0.3)) files[".eslintignore"] = r.some(IGNORES, 0.12).join("\n");
    for (const directory of DIRECTORIES.filter((name) => !name || r.chance(0.35))) {
        const own = {
            root: !directory || r.pick([undefined, undefined, true, false]),
            ignorePatterns: r.chance(0.3) ? r.some(IGNORES, 0.15) : undefined,
        };
        Object.assign(
            files,
            configFile(r, directory, {
                ...own,
                ...body(r, { extendable: ["base", "more", "plugin:p/c"] }),
            }),
        );
    }
    return { files, sources };
}

module.exports = { randomProject };
