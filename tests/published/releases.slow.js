// Earlier releases of ESLint, each installed by itself with the dependencies that it asks for.
// ROUNDS=n tries more random configs.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { describe, test } = require("node:test");
const { askEslint, assertPrintsAlike } = require("../support/flat.js");
const { installed } = require("../support/installs.js");
const { execute, js, link, project, resolve } = require("../support/project.js");
const { FILES, FLAGS, randomConfig } = require("../support/random-flat.js");
const { random } = require("../support/random.js");

// The last three are the releases that the other tests use.
const INSTALLS = [
    ...["8.57.0", "9.6.0", "9.9.0", "9.12.0", "9.17.0", "9.22.0", "10.0.0"].map(
        (version) => `eslint-${version}`,
    ),
    ...["eslint8", "flat9", "flat10"],
];

const LANGUAGE = `{ plugins: { p: { languages: { text: {
    defaultLanguageOptions: { mode: "plain" },
    validateLanguageOptions() {},
    normalizeLanguageOptions: (options) => ({ ...options, normal: true }),
} } } }, language: "p/text" }`;

const parserOptions = (value) => `{ languageOptions: { parserOptions: { a: ${value} } } }`;

// Each is the content of a config's array.
const BLOCKS = [
    '{ processor: { meta: { name: "x" }, preprocess() {}, postprocess() {} }, settings: { a: 1 }, rules: { semi: 2 } }',
    '{ name: "n", ignores: ["a.js"] }',
    LANGUAGE,
    `${LANGUAGE}, { languageOptions: { mode: "rich" } }`,
    `${LANGUAGE}, ${parserOptions("new Date(0)")}`,
    parserOptions("() => {}"),
    parserOptions('{ name: "named", run() {} }'),
    parserOptions('{ b: 1, toJSON: () => "own" }'),
    parserOptions('{ name: "named", toJSON: () => "own" }'),
    parserOptions('new (class { b = 1; toJSON() { return "inherited"; } })()'),
    parserOptions("[new Date(0), /r/]"),
    '{ languageOptions: { parser: { parse() {}, toJSON: () => "own" } } }',
    '{ settings: { a() {}, b: { toJSON: () => "own" }, c: new Date(0) } }',
    '{ languageOptions: { ecmaVersion: 6, sourceType: "script", globals: { a: true } } }',
    "{ rules: { camelcase: 2, eqeqeq: [1, 'smart'], 'no-unused-vars': [2, { args: 'none' }] } }",
];

const FEATURES = [
    "unstable_ts_config",
    "unstable_config_lookup_from_file",
    "v10_config_lookup_from_file",
    "test_only_old",
    "test_only_abandoned",
    "nope",
];

const printing = (cwd, file, ...flags) => ({ cwd, args: ["--print-config", file, ...flags] });

for (const name of INSTALLS) {
    describe(name, () => {
        const modules = installed(name);
        const eslint = path.join(modules, "eslint");
        const { version } = require(path.join(eslint, "package.json"));
        const major = Number.parseInt(version, 10);
        const within = (files) => project({ "node_modules/eslint": link(eslint), ...files });
        const command = (cwd, ...args) =>
            execute("node", [path.join(eslint, "bin/eslint.js"), ...args], { cwd });

        test("random configs print alike", { skip: !name.startsWith("eslint-") }, () => {
            const r = random(INSTALLS.indexOf(name));
            const rounds = Number(process.env.ROUNDS ?? 12);
            const commands = r.many(rounds, rounds, () => {
                const about = randomConfig(r, major, { withNewKeys: r.chance(0.25) });
                const cwd = within({ "eslint.config.js": about });
                const flags = r.chance(0.3) ? r.pick(FLAGS) : [];
                const files = new Set(["a.js", ...r.many(3, 3, () => r.pick(FILES))]);
                return [...files].map((file) => ({
                    ...printing(cwd, file, ...flags),
                    about,
                    anew: "eslint.config.js",
                }));
            });
            const answers = assertPrintsAlike(eslint, commands.flat());
            assert.ok(answers.some(({ stdout }) => stdout?.startsWith("{")));
        });

        test("keys, functions, toJSON and languages print alike", () => {
            const commands = BLOCKS.map((about) => ({
                ...printing(within({ "eslint.config.js": `module.exports = [${about}];` }), "a.js"),
                about,
            }));
            assertPrintsAlike(eslint, commands);
        });

        test("flags, ESLINT_FLAGS and --ext are taken or refused alike", () => {
            const cwd = within({
                "eslint.config.js": js([{ rules: { semi: 2 } }]),
                "sub/eslint.config.js": js([{ rules: { curly: 2 } }]),
            });
            assertPrintsAlike(eslint, [
                ...FEATURES.flatMap((flag) => [
                    printing(cwd, "sub/a.js", "--flag", flag),
                    { ...printing(cwd, "sub/a.js"), env: { ESLINT_FLAGS: flag }, about: flag },
                ]),
                printing(cwd, "a.ts", "--ext", ".ts"),
            ]);
        });

        test("the note on a nested config names this release, and a flag that works", () => {
            const cwd = within({
                "eslint.config.js": js([{}]),
                "sub/eslint.config.js": js([{ rules: { curly: 2 } }]),
            });
            const note = resolve(cwd, ["check"]).first("lost-text");
            assert.equal(note === undefined, major > 9);
            if (!note) return;
            assert.ok(note.message.startsWith(`ESLint ${version} `), note.message);
            const flag = /--flag (\w+)/u.exec(note.help)?.[1] ?? "unstable_config_lookup_from_file";
            const [answer] = askEslint(eslint, [printing(cwd, "sub/a.js", "--flag", flag)]);
            assert.equal(/curly/u.test(answer.stdout), note.help.includes("--flag"));
        });

        test("a config in TypeScript loads alike, also through a link", () => {
            const text =
                'import { on } from "./on";\nexport default [{ rules: { [on as string]: 2 } }];';
            const files = { "on.ts": 'export const on = "semi";' };
            const plain = within({ ...files, "eslint.config.ts": text });
            const linked = within({
                ...files,
                "eslint.config.ts": link("shared/config.ts"),
                "shared/config.ts": text,
                "shared/on.ts": 'export const on = "curly";',
            });
            assertPrintsAlike(
                eslint,
                [plain, linked].flatMap((cwd) => [
                    printing(cwd, "a.js"),
                    printing(cwd, "a.js", "--flag", "unstable_ts_config"),
                ]),
            );
        });

        test("check visits the files that ESLint lints", () => {
            const cwd = within({
                "app/eslint.config.js": js([
                    { name: "n", ignores: ["dist/"] },
                    { ignores: ["x/"] },
                ]),
                "app/.eslintrc.json": { ignorePatterns: ["a.js"] },
                "app/a.js": "",
                "app/dist/a.js": "",
                "app/x/a.js": "",
                "app/linked.js": link("../outside/a.js"),
                "app/vendor": link("../outside"),
                "app/loop": link("loop"),
                "outside/a.js": "",
            });
            const app = path.join(cwd, "app");
            for (const start of [".", "vendor"]) {
                const { stdout, stderr } = command(app, "-f", "json", start);
                const linted = /No files matching/u.test(stderr) ? [] : JSON.parse(stdout);
                const checked = resolve(app, ["check", start]);
                assert.equal(checked.files, linted.length, start);
                assert.ok(!checked.warnings.includes("unreadable-file"));
            }
        });

        test("rushstack's patch fails where it fails", { skip: name.startsWith("eslint-") }, () => {
            const compat = 'new FlatCompat({ baseDirectory: process.cwd() }).extends("old")';
            const configs = [
                ["mjs", 'import old from "eslint-config-old"; export default [old];'],
                ["cjs", 'module.exports = [require("eslint-config-old")];'],
                ["mjs", `import { FlatCompat } from "@eslint/eslintrc"; export default ${compat};`],
            ];
            const library = path.join(major > 9 ? installed("flat9") : modules, "@eslint/eslintrc");
            for (const [extension, text] of configs) {
                const cwd = within({
                    [`eslint.config.${extension}`]: text,
                    "node_modules/@eslint/eslintrc": link(library),
                    "node_modules/eslint-config-old/index.js": `require("@rushstack/eslint-patch/modern-module-resolution");\n${js({ rules: { semi: 2 } })}`,
                });
                const patch = "@rushstack/eslint-patch";
                fs.cpSync(
                    path.join(installed("eslint8"), patch),
                    path.join(cwd, "node_modules", patch),
                    { recursive: true },
                );
                const fails = command(cwd, "--print-config", "a.js").status !== 0;
                const { errors, diagnostics } = resolve(cwd, ["--file", "a.js"]);
                assert.deepEqual(errors, fails ? ["evaluation-failed"] : [], text);
                if (fails) assert.match(JSON.stringify(diagnostics), /eslint-patch/u);
            }
        });
    });
}
