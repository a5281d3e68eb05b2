"use strict";

const { createRequire } = require("node:module");

const tool = createRequire(require.resolve("../installs/tools/package.json"));

module.exports = [
    { ignores: ["tests/installs/", "build/"] },
    tool("@eslint/js").configs.recommended,
    {
        languageOptions: { globals: tool("globals").node },
        rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" },
    },
    { files: ["**/*.js"], languageOptions: { sourceType: "commonjs" } },
    {
        files: ["src/report/html/*.mjs", "tests/browser/*.js"],
        languageOptions: { globals: tool("globals").browser },
    },
    // The sources that fixtures lint are written to break rules.
    {
        ignores: [
            "fixtures/*/src/",
            "fixtures/*/packages/*/src/",
            "fixtures/released/*/project/**/src/",
        ],
    },
    { ignores: ["!fixtures/**/node_modules/"] },
];
