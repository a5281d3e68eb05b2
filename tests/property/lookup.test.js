// The lookup in C against require.resolve, on generated layouts; and names against ESLint's rules.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { from } = require("../support/eslint.js");
const { link, must, probe, project } = require("../support/project.js");
const { random } = require("../support/random.js");

const NAMES = ["a", "b", "@s/c"];
const PLACES = ["", "x/", "x/y/", "node_modules/a/", "node_modules/b/lib/", "node_modules/@s/c/"];
const FILES = [
    "index.js",
    "index.json",
    "main.js",
    "main",
    "sub.js",
    "sub.json",
    "sub/index.js",
    "lib/index.js",
    "lib/sub.js",
    "lib/a b.js",
];
const SUBPATHS = [
    "",
    "",
    "",
    "/",
    "/sub",
    "/sub.js",
    "/sub/",
    "/lib",
    "/lib/sub",
    "/lib/sub.js",
    "/lib/../sub.js",
    "/package.json",
    "/none",
];
const TARGETS = [
    "./index.js",
    "./main.js",
    "./lib/sub.js",
    "./lib/*.js",
    "./*",
    "./lib",
    "./lib/a%20b.js",
    "./sub.js?q",
    "index.js",
    "../a/index.js",
    "./node_modules/x.js",
    "./lib/../sub.js",
    "./lib%2fsub.js",
    null,
    1,
];

function target(r, depth = 0) {
    if (depth > 1 || r.chance(0.6)) return r.pick(r.chance(0.6) ? TARGETS.slice(0, 5) : TARGETS);
    if (r.chance(0.3)) return r.many(0, 3, () => target(r, depth + 1));
    return Object.fromEntries(
        r.many(0, 3, () => [
            r.pick(["import", "require", "node", "default", "browser"]),
            target(r, depth + 1),
        ]),
    );
}

function manifest(r, name) {
    const keys = [
        ".",
        "./sub",
        "./lib/*",
        "./lib/*.js",
        "./*",
        "./lib/",
        ...(r.chance(0.05) ? ["default"] : []),
    ];
    return {
        name,
        main: r.pick([
            undefined,
            undefined,
            "main",
            "./main.js",
            "lib",
            "lib/sub",
            "none",
            "",
            ".",
        ]),
        exports: r.pick([
            undefined,
            undefined,
            target(r),
            Object.fromEntries(r.some(keys).map((key) => [key, target(r)])),
        ]),
        imports: r.chance(0.3) ? { "#a": target(r), "#p/*": "./lib/*.js" } : undefined,
    };
}

function layout(r) {
    const files = { "package.json": manifest(r, "b"), "x/y/.keep": "" };
    for (const folder of [...PLACES.map((place) => `${place}node_modules`), "global"]) {
        for (const name of r.some(NAMES, 0.4)) {
            const linked = folder === "x/node_modules" && r.chance(0.5);
            const directory = linked ? `store/node_modules/${name}` : `${folder}/${name}`;
            if (linked)
                files[`${folder}/${name}`] = link(
                    path.relative(path.dirname(`${folder}/${name}`), directory),
                );
            if (r.chance(0.1)) files[`${folder}/${name}.js`] = "";
            for (const file of r.some(FILES))
                files[`${directory}/${file}`] = file.endsWith("json") ? "{}" : "";
            if (r.chance(0.75)) files[`${directory}/package.json`] = manifest(r, name);
        }
    }
    return files;
}

const ORACLE = `
const { createRequire } = require("module");
console.log(JSON.stringify(require("./questions.json").map(([, directory, request]) => {
    try { return createRequire(directory + "/_.js").resolve(request); }
    catch (error) { return error.code === "MODULE_NOT_FOUND" ? "missing" : "refused"; }
})));`;

test("lookup agrees with require.resolve", () => {
    const r = random(1);
    const outcomes = new Set();
    for (let round = 0; round < 6; round++) {
        const directories = r.many(10, 10, () => project(layout(r)));
        const questions = directories.flatMap((directory) =>
            r.many(120, 120, () => {
                const request =
                    r.pick([
                        ...NAMES,
                        ...NAMES,
                        ".",
                        "..",
                        "./node_modules/a",
                        `${directory}/node_modules/b`,
                    ]) + r.pick(SUBPATHS);
                return [
                    "lookup",
                    path.resolve(directory, r.pick(PLACES)),
                    r.chance(0.05) ? r.pick(["#a", "#p/sub"]) : request,
                ];
            }),
        );
        const env = { NODE_PATH: path.join(directories[0], "global") };
        const expected = JSON.parse(
            must(process.execPath, ["-e", ORACLE], {
                cwd: project({ "questions.json": questions }),
                env,
            }),
        );
        probe(questions, { env }).forEach((answer, i) =>
            assert.equal(answer, expected[i], `${questions[i]}: ${answer}, not ${expected[i]}`),
        );
        expected.forEach((answer) => outcomes.add(answer[0] === "/" ? "found" : answer));
    }
    assert.equal(outcomes.size, 3);
});

test("names agree with ESLint's", () => {
    const { naming } = from("eslint8")("@eslint/eslintrc").Legacy;
    const r = random(2);
    const questions = r.many(2000, 2000, () => [
        "name",
        r
            .many(1, 5, () =>
                r.pick(["@s", "/", "\\", "a", "-", "eslint-config", "eslint-config-"]),
            )
            .join(""),
        "eslint-config",
    ]);
    probe(questions).forEach((answer, i) => {
        const long = naming.normalizePackageName(questions[i][1], "eslint-config");
        assert.equal(
            answer,
            `${long} ${naming.getShorthandName(long, "eslint-config") || long}`,
            questions[i][1],
        );
    });
});
