// Projects whose pages the tests and the benchmark open.
"use strict";

const path = require("node:path");
const { config, plugin, project, write } = require("../support/project.js");

const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));

const rule = (description, meta = {}) => ({
    meta: { schema: false, ...meta, docs: { description, ...meta.docs } },
});

// One of everything that the page shows. Two configs bring different versions of the plugin "p".
const SHOP = {
    "package.json": { name: "shop" },
    ".eslintrc.json": {
        root: true,
        extends: ["base", "other"],
        ignorePatterns: ["dist/"],
        settings: { currency: "EUR" },
        rules: { "base::p/quotes": "warn", eqeqeq: ["error", "smart"] },
        overrides: [{ files: ["*.test.js"], rules: { eqeqeq: "off", "no-alert": "warn" } }],
    },
    ...config("base", {
        plugins: ["p"],
        rules: { "p/quotes": ["error", "single"], "p/old": "error", "no-debugger": "off" },
    }),
    ...plugin(
        "p",
        {
            rules: {
                quotes: rule("Enforce one kind of `quotes`", {
                    fixable: "code",
                    docs: { url: "https://example.com/rules/quotes" },
                }),
                old: rule("Disallow backticks", { deprecated: true, replacedBy: ["quotes"] }),
                idle: rule("Require a teapot"),
            },
        },
        { under: "eslint-config-base", version: "2.0.0" },
    ),
    ...config("other", { plugins: ["p"], rules: { "p/r": "warn" } }),
    ...plugin("p", {}, { under: "eslint-config-other" }),
    "src/cart.js": "",
    "src/price.js": "",
    "src/stock.js": "",
    "src/cart.test.js": "",
    "dist/main.js": "",
    "README.md": "",
};

// A monorepo with 5,000 rules, in which each package has a config of its own.
function largeProject(packages, filesInEach) {
    const names = range(5000, (i) => `rule-${i}`);
    const describe = (name, i) => rule(`Disallow ${name}`, { fixable: i % 3 ? null : "code" });
    const cwd = project({
        ".eslintrc.json": { root: true, extends: "big" },
        ...plugin("big", {
            rules: Object.fromEntries(names.map((name, i) => [name, describe(name, i)])),
        }),
        ...config("big", {
            plugins: ["big"],
            rules: Object.fromEntries(names.map((name, i) => [`big/${name}`, 1 + (i % 2)])),
            overrides: [{ files: "*.test.js", rules: { "big/rule-1": "off" } }],
        }),
    });
    for (let p = 0; p < packages; p++) {
        const file = (i) => [`src/d${i % 20}/f${i}${i % 2 ? ".test" : ""}.js`, ""];
        write(path.join(cwd, `packages/p${p}`), {
            ".eslintrc.json": { rules: { [`big/rule-${p + 2}`]: "off" } },
            ...Object.fromEntries(range(filesInEach, file)),
        });
    }
    return cwd;
}

module.exports = { SHOP, largeProject, rule };
