// The usual mistakes in flat configs. Each remedy is applied, and ESLint then has the last word.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { askEslint, eslintOf, flatProject } = require("../support/flat.js");
const { installed } = require("../support/installs.js");
const { js, link, pkg, resolve, run, write } = require("../support/project.js");

const PLUGIN = "module.exports = { rules: { r: { meta: { schema: [] }, create: () => ({}) } } };";
const PRESET =
    'module.exports = [{ plugins: { p: require("eslint-plugin-p") }, rules: { "p/r": 2 } }];';
const packages = { ...pkg("eslint-plugin-p", PLUGIN), ...pkg("eslint-config-a", PRESET) };

const configOf = (blocks) => ({
    "eslint.config.js": `const p = require("eslint-plugin-p");\nmodule.exports = [\n${blocks}\n];\n`,
});
const text = ({ message, notes, help }) => [message, ...notes, help].join("\n");

// What ESLint must do with each mended config, asked all at once at the end.
const verdicts = [];

// `blocks` gives the diagnostic `code`, whose text matches `says`. `mend` applies its remedy, after
// which nothing is reported, and ESLint's config for `file` matches `then`.
function mistake(
    name,
    { blocks, files, code, line = 3, says, mend, file = "a.js", then = /^\{/u },
) {
    test(name, () => {
        const cwd = flatProject(9, { ...packages, ...configOf(blocks), "a.js": "", ...files });
        const { diagnostics } = resolve(cwd, ["check"]);
        assert.deepEqual(
            diagnostics.map((d) => [d.code, d.file, d.line]),
            [[code, "eslint.config.js", line]],
            JSON.stringify(diagnostics),
        );
        assert.match(text(diagnostics[0]), says);
        write(cwd, configOf(mend(blocks, diagnostics[0])));
        assert.deepEqual(resolve(cwd, ["check"]).diagnostics, []);
        verdicts.push({ name, cwd, args: ["--print-config", file], then });
    });
}

mistake("a copy of a plugin beside the original", {
    blocks: '...require("eslint-config-a"),\n{ plugins: { p: { ...p } } }',
    code: "plugin-conflict",
    line: 4,
    says: /a::p: eslint-plugin-p 1\.0\.0, from eslint-config-a 1\.0\.0[^]*one install[^]*remove this registration/u,
    mend: (blocks) => blocks.replace("p: { ...p }", ""),
});

mistake("another plugin under the same key", {
    blocks: '...require("eslint-config-a"),\n{ plugins: { p: require("eslint-plugin-q") } }',
    files: pkg("eslint-plugin-q", PLUGIN, { version: "3.0.0" }),
    code: "plugin-conflict",
    line: 4,
    says: /eslint-plugin-q 3\.0\.0, from your config[^]*different plugins[^]*under another key/u,
    mend: (blocks) => blocks.replace("{ p:", "{ q:"),
});

mistake("a rule's block that is wider than its plugin's", {
    blocks: '{ files: ["**/*.ts"], plugins: { p } },\n{ rules: { "p/r": 2 } }',
    code: "unknown-plugin",
    line: 4,
    says: /fails on a\.js[^]*\*\*\/\*\.ts, by the block at eslint\.config\.js:3/u,
    mend: (blocks, { help }) =>
        blocks.replace("{ rules", `{ ${/files: \[.*\]/u.exec(help)[0]}, rules`),
});

mistake("a rule whose plugin no block registers", {
    blocks: '{ rules: { "p/r": 2 } }',
    code: "unknown-plugin",
    says: /import eslint-plugin-p/u,
    mend: (blocks, { help }) => `${blocks}, ${/\{.*\}/u.exec(help)[0].replace(": plugin", ": p")}`,
});

mistake("a preset that turns on a rule that its plugin lacks", {
    blocks: '...require("eslint-config-b")',
    files: pkg("eslint-config-b", PRESET.replace("p/r", "p/gone")),
    code: "unknown-rule",
    says: /eslint-config-b 1\.0\.0 turns it on/u,
    mend: (blocks, { help }) => `${blocks}, ${/\{.*\}/u.exec(help)[0]}`,
});

mistake("an eslintrc preset", {
    blocks: 'require("eslint-config-old")',
    files: {
        ...pkg("eslint-config-old", { plugins: ["p"], env: { node: true }, rules: { "p/r": 1 } }),
        "node_modules/@eslint": link(`${installed("eslint9")}/@eslint`),
    },
    code: "invalid-config",
    says: /eslint-config-old is in the eslintrc format[^]*"env" and "plugins" as an array/u,
    mend: (_, { help }) =>
        /\.\.\.new .*?"\)/u
            .exec(help)[0]
            .replace("FlatCompat", '(require("@eslint/eslintrc").FlatCompat)'),
    then: /"p\/r"/u,
});

mistake("an eslintrc key", {
    blocks: "{ parserOptions: { a: 1 } }",
    code: "invalid-config",
    says: /eslintrc format[^]*move it to languageOptions\.parserOptions/u,
    mend: (blocks) => `{ languageOptions: ${blocks} }`,
});

mistake("an undefined element", {
    blocks: '...require("eslint-config-a"),\np.recommended,\n{}',
    code: "invalid-config",
    line: 4,
    says: /element 2 of the config is undefined[^]*remove the element/u,
    mend: (blocks) => blocks.replace("p.recommended,", ""),
});

mistake("an array that is not spread", {
    blocks: 'require("eslint-config-a")',
    code: "invalid-config",
    says: /element 1 of the config is an array[^]*eslint-config-a[^]*spread it/u,
    mend: (blocks) => `...${blocks}`,
});

for (const pattern of ["dist/", "dist", "dist/**"])
    mistake(`"${pattern}" in ignores that are local by accident`, {
        blocks: `{ ignores: ["${pattern}"], rules: { semi: 2 } }`,
        files: { "dist/a.js": "" },
        code: "ineffective-pattern",
        says: /only in a block that has no other key/u,
        mend: (_, { help }) => /\{.*\}/u.exec(help)[0],
        file: "dist/a.js",
        then: /^undefined/u,
    });

for (const pattern of ["/src/*.ts", "**/*.{ts}", "**/*.{tsx, ts}", "src/", "src", "*.ts", ".ts"])
    mistake(`"${pattern}" in files`, {
        blocks: `{ files: ["${pattern}"], rules: { semi: 2 } }, { files: ["**/*.ts"] }`,
        files: { "src/a.ts": "" },
        code: "ineffective-pattern",
        says: /write "/u,
        mend: (blocks, { suggestions }) => blocks.replace(`"${pattern}"`, suggestions[0]),
        file: "src/a.ts",
        then: /"semi"/u,
    });

mistake("an exception below an ignored directory", {
    blocks: '{ ignores: ["b/**", "!b/keep.js"] }',
    code: "ineffective-pattern",
    says: /"b\/\*\*" ignores b\/ as a whole/u,
    mend: (blocks, { help }) => blocks.replace('"!b/keep', `${help.match(/"[^"]*"/gu)}, "!b/keep`),
    file: "b/keep.js",
});

mistake("no pattern that selects .ts", {
    blocks: '{ files: ["src/**"], rules: { semi: 2 } }',
    files: { "src/a.ts": "", "types.d.ts": "" },
    code: "ineffective-pattern",
    says: /no pattern selects \.ts files[^]*src\/a\.ts/u,
    mend: (blocks, { help }) => `${blocks}, { ${/files: \[.*\]/u.exec(help)[0]} }`,
    file: "src/a.ts",
    then: /"semi"/u,
});

test("a package's patterns, and a failure that no file has, get no warning", () => {
    const cwd = flatProject(9, {
        ...packages,
        ...pkg("eslint-config-odd", [
            { files: ["/src/*.js"], ignores: ["dist/"], rules: { semi: 2 } },
        ]),
        ...configOf(
            '...require("eslint-config-odd"), { files: ["**/*.js"], plugins: { p } }, { rules: { "p/r": 2 } }',
        ),
    });
    for (const args of [[], ["check"]]) assert.deepEqual(resolve(cwd, args).diagnostics, []);
    write(cwd, { "tools/a.cjs": "" });
    assert.match(text(resolve(cwd).first("unknown-plugin")), /fails on tools\/a\.cjs/u);
});

test("two versions of a plugin get scoped IDs, and a later setting reaches both", () => {
    const cwd = flatProject(9, {
        ...packages,
        ...pkg("eslint-config-b", PRESET),
        ...pkg("eslint-plugin-p", PLUGIN, { version: "2.0.0", under: "eslint-config-b" }),
        ...configOf(
            '...require("eslint-config-a"), ...require("eslint-config-b"), { files: ["b.js"], rules: { "p/r": 1 } }',
        ),
    });
    const map = resolve(cwd);
    assert.deepEqual(map.errors, ["plugin-conflict"]);
    assert.match(
        text(map.diagnostics[0]),
        /1\.0\.0, from eslint-config-a[^]*2\.0\.0, from eslint-config-b[^]*different versions/u,
    );
    assert.deepEqual(map.rules, { "a::p/r": ["error"], "b::p/r": ["error"] });
    assert.deepEqual(resolve(cwd, ["--file", "b.js"]).rules, {
        "a::p/r": ["warn"],
        "b::p/r": ["warn"],
    });
    assert.equal(resolve(cwd, ["why", "b::p/r"]).candidates[0].plugin.version, "2.0.0");
});

test("why --file names what decided, and its change makes the file linted", () => {
    const blocks = [
        { ignores: ["b/**", "!b/keep.js", "*.min.js"] },
        { files: ["src/**"] },
        { files: ["**/*.vue"] },
    ];
    const expected = {
        "b/deep/keep.js": ["ignored", "b/**"],
        "a.min.js": ["ignored", "*.min.js"],
        "node_modules/x/[a].ts": ["ignored", "**/node_modules/"],
        "src/a.ts": ["unmatched", undefined],
        "a.vue": ["linted", "**/*.vue"],
    };
    const cwd = flatProject(9, { "eslint.config.js": js(blocks) });
    for (const [file, [status, pattern]] of Object.entries(expected)) {
        const answer = JSON.parse(run(cwd, ["why", "--file", file, "--format", "json"]).stdout);
        assert.deepEqual([answer.status, answer.decidedBy?.pattern], [status, pattern], file);
        if (status === "linted") continue;
        const added = answer.remedy.match(/\{ .*?\] \}/gu).join(", ");
        const mended = flatProject(9, {
            "eslint.config.js": `module.exports = [...${JSON.stringify(blocks)}, ${added}];`,
        });
        verdicts.push({ name: file, cwd: mended, args: ["--print-config", file], then: /^\{/u });
    }
});

test("ESLint agrees that each remedy worked", () => {
    askEslint(eslintOf(9), verdicts).forEach(({ stdout, error }, i) =>
        assert.match(stdout ?? error, verdicts[i].then, verdicts[i].name),
    );
});
