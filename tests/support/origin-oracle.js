// Says where each setting of a flat config was written, by a method that the tool does not use: every
// module is rewritten as it loads, so that each setting in a literal carries its own place.
// It needs Node 22.15 or later. Input: { paths, names }. Output: for each path, { rule: place | null }.
"use strict";

const fs = require("node:fs");
const Module = require("node:module");
const path = require("node:path");
const { fileURLToPath, pathToFileURL } = require("node:url");

const { paths, names } = JSON.parse(fs.readFileSync(0, "utf8"));
const fromProject = Module.createRequire(path.resolve("index.js"));
const fromEslint = Module.createRequire(fromProject.resolve("eslint"));
const acorn = fromEslint("acorn");
const { ConfigArray } = fromEslint("@eslint/config-array");

const lastPart = (name) => name.slice(name.lastIndexOf("/") + 1);
const wanted = new Set(names.map(lastPart));
const SEVERITIES = [0, 1, 2, "off", "warn", "error"];
const MAY_HAVE_SETTINGS = /["'](?:off|warn|error)["']|-[a-z]+["']: *\[?[012]\b/u;
const UNTOUCHED = /node_modules\/(?:typescript|eslint|jiti|next|@babel\/[^/]+)\//u;

const places = new WeakMap();
globalThis.markSetting = (value, place) => {
    if (!SEVERITIES.includes(Array.isArray(value) ? value[0] : value)) return value;
    const setting = Array.isArray(value) ? [...value] : [value];
    places.set(setting, place);
    return setting;
};

// A core rule's value that code copies to a plugin's rule does not spell that rule's setting.
function placeOf(id, setting) {
    const [place, name] = places.get(setting) ?? [];
    return place && name.includes("/") === id.includes("/") ? place : null;
}

function nameOf({ key, computed }) {
    if (key?.type === "TemplateLiteral") return key.quasis.at(-1).value.cooked;
    return String(key?.value ?? (computed ? "" : key?.name));
}

function* settingsIn(node) {
    // An object with no name like a rule's may be options, such as { indent: 2 }.
    const isTable =
        node.type === "ObjectExpression" && node.properties.some((p) => /[-/]/u.test(nameOf(p)));
    for (const property of node.type === "ObjectExpression" ? node.properties : []) {
        const isPlain = property.kind === "init" && !property.method && !property.shorthand;
        const first = property.value?.elements?.[0] ?? property.value;
        if (
            isPlain &&
            wanted.has(lastPart(nameOf(property))) &&
            (isTable || typeof first.value === "string")
        )
            yield property;
    }
    for (const child of Object.values(node).flat()) if (child?.type) yield* settingsIn(child);
}

function marked(text, file) {
    const options = { ecmaVersion: "latest", locations: true, allowReturnOutsideFunction: true };
    let tree;
    try {
        tree = acorn.parse(text, { ...options, sourceType: "module" });
    } catch {
        tree = acorn.parse(text, options);
    }
    const insertions = [...settingsIn(tree)].flatMap(({ key, value, computed }) => [
        [value.start, "markSetting("],
        [
            value.end,
            `, ${JSON.stringify([`${file}:${key.loc.start.line}`, nameOf({ key, computed })])})`,
        ],
    ]);
    insertions.sort((a, b) => a[0] - b[0]);
    const pieces = insertions.map(
        ([at, added], i) => text.slice(insertions[i - 1]?.[0], at) + added,
    );
    return pieces.join("") + text.slice(insertions.at(-1)?.[0]);
}

Module.registerHooks({
    load(url, context, next) {
        const loaded = next(url, context);
        const text = String(loaded.source ?? "");
        if (
            !/^file:.*\.[cm]?js$/u.test(url) ||
            UNTOUCHED.test(url) ||
            !MAY_HAVE_SETTINGS.test(text)
        )
            return loaded;
        return { ...loaded, source: marked(text, fileURLToPath(url)) };
    },
});

async function loadBlocks() {
    const file = path.resolve(
        fs.readdirSync(".").find((name) => name.startsWith("eslint.config.")),
    );
    if (!file.endsWith("ts")) return (await import(pathToFileURL(file))).default;
    return fromProject("jiti").createJiti(file, { fsCache: false }).import(file, { default: true });
}

loadBlocks().then(async (exported) => {
    const kept = ["files", "ignores", "basePath", "rules"];
    const blocks = [await exported].flat().map((block) => {
        // With `rules`, no block ignores globally. The tool gives an ignored file's rules too.
        const entries = Object.entries(block).filter(([key]) => kept.includes(key));
        return { rules: {}, ...Object.fromEntries(entries) };
    });
    const schema = { rules: { merge: (a, b) => ({ ...a, ...b }), validate() {} } };
    const array = new ConfigArray([{ files: ["**/*.{js,mjs,cjs}"] }, ...blocks], {
        basePath: process.cwd(),
        schema,
    });
    array.normalizeSync();
    const answers = paths.map((name) => {
        const rules = Object.entries(array.getConfig(path.resolve(name))?.rules ?? {});
        return Object.fromEntries(rules.map(([id, setting]) => [id, placeOf(id, setting)]));
    });
    process.stdout.write(`\0${JSON.stringify(answers)}`, () => process.exit(0));
});
