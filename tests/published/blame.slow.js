// The slips that people make with published packages, and their remedies.
"use strict";

const path = require("node:path");
const { stackEnvironment, stackProject } = require("../support/flat.js");
const { installed } = require("../support/installs.js");
const { slips } = require("../support/slips.js");

const table = {
    "FlatCompat is given eslint-config-next 16": {
        config: `import { FlatCompat } from "@eslint/eslintrc";
            const compat = new FlatCompat({ baseDirectory: import.meta.dirname });
            export default [...compat.extends("next/core-web-vitals", "next/typescript")];`,
        says: /import nextCoreWebVitals from "eslint-config-next\/core-web-vitals" and import nextTypescript from "eslint-config-next\/typescript", and put \.\.\.nextCoreWebVitals and \.\.\.nextTypescript in/u,
        fix: {
            "eslint.config.mjs": `import nextCoreWebVitals from "eslint-config-next/core-web-vitals";
                import nextTypescript from "eslint-config-next/typescript";
                export default [...nextCoreWebVitals, ...nextTypescript];`,
        },
    },
    ...Object.fromEntries(
        [
            ["react", ".configs.recommended", ".configs.flat.recommended"],
            [
                "react-hooks",
                '.configs["recommended-latest"]',
                '.configs.flat["recommended-latest"]',
            ],
            ["import", ".configs.recommended", ".flatConfigs.recommended"],
            ["jest", ".configs.recommended", '.configs["flat/recommended"]'],
        ].map(([name, old, twin]) => [
            `the flat twin in eslint-plugin-${name}`,
            {
                config: `import p from "eslint-plugin-${name}"; export default [p${old}];`,
                code: "invalid-config",
                says: new RegExp(`write ${twin.replaceAll(/[.[\]]/gu, "\\$&")} in place`, "u"),
                fix: [old, twin],
            },
        ]),
    ),
    "eslint-config-next 14 is imported, and loads rushstack's patch": {
        config: `import next from "${path.join(installed("eslint8"), "eslint-config-next/index.js")}"; export default [next];`,
        says: /eslint-config-next 14[\d.]+ is made for eslintrc[^]*upgrade eslint-config-next/u,
        fix: { "eslint.config.mjs": 'export { default } from "eslint-config-next";' },
    },
    "typescript-eslint's array is spread into a block": {
        config: `import ts from "typescript-eslint"; import { defineConfig } from "eslint/config";
            export default defineConfig({ files: ["*.js"], ...ts.configs.recommended });`,
        code: "invalid-config",
        says: /an array of configs is spread into this block/u,
        fix: ["...ts.configs.recommended", "extends: [ts.configs.recommended]"],
    },
    "typescript-eslint's helper is given a config that does not exist": {
        config: `import ts from "typescript-eslint";
            export default ts.config({ extends: [ts.configs.strictTyped] });`,
        says: /ts\.configs has no "strictTyped"/u,
        fix: ["strictTyped", "strict"],
    },
};

slips({
    table,
    eslint: path.join(installed("flat9"), "eslint"),
    env: stackEnvironment(),
    makeProject: (files) => stackProject(9, files),
});
