// After each of many random edits, the cached answer equals the uncached one.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { hardLinkAll, reinstall } = require("../support/cached.js");
const { js, link, project, resolve, write } = require("../support/project.js");
const { random } = require("../support/random.js");

const LOOKS = [
    'require("helper").n',
    'require("linked")',
    'require("./local")',
    'attempt(() => require("optional"))',
    'attempt(() => fs.readFileSync(top + "/data", "utf8"))',
    'fs.existsSync(top + "/flag")',
    'fs.readdirSync(top + "/list")',
    "process.env.V",
    "globalThis.shared",
];
const EFFECTS = [
    "",
    "",
    "",
    'require("helper").n += 10;',
    'process.env.V = "set";',
    "globalThis.shared = 1;",
    'require("eslint-plugin-p").extra = 1;',
];
const PRELUDE =
    'const fs = require("fs"), top = __dirname + "/../.."; const attempt = (f) => { try { return f(); } catch { return null; } };';

function compareAfterEdits(r, cwd, edits) {
    const answers = new Set();
    const cache = project();
    // These change no contents. A cache that is restored may be from several edits ago.
    const saved = path.join(project(), "cache");
    fs.cpSync(cache, saved, { recursive: true });
    const disturbances = [
        () => reinstall(path.join(cwd, "node_modules")),
        () => reinstall(cwd),
        () => hardLinkAll(cwd),
        () => fs.cpSync(cache, saved, { recursive: true }),
        () => fs.cpSync(saved, cache, { recursive: true }),
    ];
    let cached = 0;
    for (let step = 0; step < Number(process.env.ROUNDS ?? 60); step++) {
        const edit = r.pick(edits)();
        write(cwd, edit);
        if (r.chance(0.5)) r.pick(disturbances)();
        const env = { XDG_CACHE_HOME: cache, ...(r.chance(0.2) && { V: String(r.below(2)) }) };
        const verbose = step % 2 ? ["--verbose"] : []; // without it, entries are used on trust
        const [warm, cold] = [
            resolve(cwd, verbose, { env }),
            resolve(cwd, ["--no-cache"], { env }),
        ];
        assert.deepEqual(
            [warm.errors, warm.settings],
            [[], cold.settings],
            `step ${step}: ${JSON.stringify(edit)}\n${warm.stderr}`,
        );
        answers.add(JSON.stringify(warm.settings));
        cached += /^cached/mu.test(warm.stderr);
    }
    assert.ok(answers.size > 10 && cached > 5, `${answers.size} answers, ${cached} from the cache`);
}

test("cached and uncached answers are equal", () => {
    const r = random(14);
    const looks = () => `[${r.some(LOOKS, 0.4)}]`;
    const number = () => r.below(9);
    const orGone = (value) => (r.chance(0.4) ? null : value);
    const configFile = (name) => ({
        [`node_modules/eslint-config-${name}/index.js`]: `${PRELUDE} ${r.pick(EFFECTS)} module.exports = { settings: { ${name}: ${looks()} } };`,
    });
    const edits = [
        () => configFile("a"),
        () => configFile("b"),
        () => ({
            "node_modules/eslint-plugin-p/index.js": `${PRELUDE} Object.defineProperty(exports, "configs", { get: () => ({ c: { settings: { p: [exports.extra, ${looks()}] } } }) });`,
        }),
        () => ({
            ".eslintrc.json": {
                extends: r.pick([
                    ["a", "b", "plugin:p/c"],
                    ["b", "a", "plugin:p/c"],
                    ["a", "plugin:p/c", "b"],
                    ["b"],
                    ["plugin:p/c"],
                ]),
            },
        }),
        () => ({ "node_modules/helper/index.js": js({ n: number() }) }),
        () => ({
            "node_modules/eslint-config-a/node_modules/helper/index.js": orGone(
                js({ n: number() }),
            ),
        }),
        () => ({ "node_modules/linked": link(r.pick(["../v1", "../v2"])) }),
        () => ({
            [`node_modules/eslint-config-${r.pick(["a", "b"])}/local.js`]: orGone(js(number())),
        }),
        () => ({ "node_modules/optional.js": orGone(js(number())) }),
        () => ({ data: orGone(String(number())) }),
        () => ({ flag: orGone("") }),
        () => ({ [`list/${r.below(3)}`]: orGone("") }),
    ];
    const locals = ["config-a", "config-b", "plugin-p"].map((name) => [
        `node_modules/eslint-${name}/local.json`,
        "0",
    ]);
    const cwd = project(
        Object.assign(
            { "v1/index.js": js(1), "v2/index.js": js(2), ...Object.fromEntries(locals) },
            ...edits.map((edit) => edit()),
        ),
    );
    compareAfterEdits(r, cwd, edits);
});

const IMPORTS = [
    '(await import("helper")).n',
    'await attempt(() => import("helper/sub"))',
    'await attempt(() => import("dual"))',
    'await attempt(() => import("linked"))',
    'await attempt(() => import("optional"))',
    'await attempt(() => import("./local.js"))',
    'await attempt(() => import("#own"))',
    'await attempt(() => ({ default: require("dual") }))',
    'await attempt(async () => ({ default: await readFile(top + "/data", "utf8") }))',
    'await readdir(top + "/list").catch(() => null)',
    "env.V",
];
const ES_PRELUDE = `import { readFile, readdir } from "node:fs/promises"; import { env } from "node:process";
    import { createRequire } from "node:module"; import { fileURLToPath } from "node:url";
    const require = createRequire(import.meta.url), top = fileURLToPath(new URL("../..", import.meta.url));
    const attempt = async (f) => { try { return (await f()).default; } catch (error) { return error.code; } };`;

test("they are equal for ES modules too", () => {
    const r = random(15);
    const orGone = (value) => (r.chance(0.3) ? null : value);
    const numbered = () => `export const n = ${r.below(9)}; export default n;`;
    const target = () => r.pick(["./a.mjs", "./b.cjs", "./none.mjs"]);
    const shared = (name) => ({
        [`node_modules/${name}/index.js`]: `${ES_PRELUDE} export default [${r.some(IMPORTS, 0.6)}];`,
    });
    const own = (name) => ({
        [`node_modules/${name}/package.json`]: {
            type: "module",
            imports: { "#own": r.pick(["./local.js", "helper", "dual"]) },
        },
    });
    const edits = [
        () => shared("a"),
        () => shared("b"),
        () => own("a"),
        () => own("b"),
        () => ({ "node_modules/helper/index.js": numbered() }),
        () => ({
            "node_modules/helper/package.json": {
                type: "module",
                exports: orGone({ ".": "./index.js", "./sub": r.pick(["./index.js", null]) }),
            },
        }),
        () => ({
            "node_modules/a/node_modules/helper": null,
            ...(r.chance(0.5) && {
                "node_modules/a/node_modules/helper/index.js": "exports.n = 10;",
            }),
        }),
        () => ({
            "node_modules/dual/package.json": r.pick([
                { main: target() },
                { exports: { import: target(), require: "./b.cjs" } },
            ]),
        }),
        () => ({ "node_modules/dual/a.mjs": orGone(numbered()) }),
        () => ({ "node_modules/dual/b.cjs": js(r.below(9)) }),
        () => ({ "node_modules/linked": link(r.pick(["../v1", "../v2"])) }),
        () => ({ [`node_modules/${r.pick(["a", "b"])}/local.js`]: orGone(numbered()) }),
        () => ({ "node_modules/optional/index.js": orGone(js(r.below(9))) }),
        () => ({ data: orGone(String(r.below(9))) }),
        () => ({ [`list/${r.below(3)}`]: orGone("") }),
    ];
    const start = {
        "eslint.config.mjs":
            'import a from "a"; import b from "b"; export default [{ settings: { a, b } }];',
        "v1/index.js": js(1),
        "v2/index.js": js(2),
    };
    compareAfterEdits(r, project(Object.assign(start, ...edits.map((edit) => edit()))), edits);
});
