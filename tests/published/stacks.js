// Configs as people write them, over the published packages of tests/installs/eslint8. Those with
// `lint` are also linted, before and after an export.
"use strict";

const TYPED = { parserOptions: { project: "./tsconfig.json" } };
const MODERN = { env: { es2021: true }, parserOptions: { sourceType: "module" } };
const stack = (extend, more = {}, lint = true) => ({
    config: { root: true, extends: extend, ...more },
    lint,
});

module.exports = {
    "eslint:recommended": stack("eslint:recommended", { env: { node: true, es2021: true } }),
    "eslint:all": stack("eslint:all", MODERN),
    "airbnb with hooks": stack(["airbnb", "airbnb/hooks"], { overrides: [{ files: "*.jsx" }] }),
    "airbnb-base": stack("airbnb-base"),
    "airbnb-base/legacy": stack("airbnb-base/legacy", {}, false),
    "airbnb with TypeScript, Jest and Prettier": stack(
        [
            "airbnb",
            "airbnb/hooks",
            "airbnb-typescript",
            "plugin:@typescript-eslint/recommended",
            "plugin:jest/recommended",
            "prettier",
        ],
        { ...TYPED, settings: { jest: { version: 29 } } },
    ),
    "airbnb-typescript before airbnb": stack(["airbnb-typescript", "airbnb"], TYPED, false),
    "airbnb and next": stack(["airbnb", "next"], {}, false),
    "next/core-web-vitals": stack("next/core-web-vitals"),
    "react-app with its Jest config": stack(["react-app", "react-app/jest"], {
        settings: { jest: { version: 29 } },
    }),
    "react-app with TypeScript 7": stack(
        ["react-app", "plugin:@typescript-eslint/recommended"],
        {},
        false,
    ),
    standard: stack("standard"),
    google: stack("google", MODERN),
    xo: stack("xo"),
    "xo-typescript": stack(["xo", "xo-typescript"], TYPED, false),
    "TypeScript strict": stack([
        "eslint:recommended",
        "plugin:@typescript-eslint/strict",
        "plugin:@typescript-eslint/stylistic",
    ]),
    "TypeScript all": stack("plugin:@typescript-eslint/all", TYPED, false),
    "React recommended": stack(
        ["plugin:react/recommended", "plugin:react/jsx-runtime", "plugin:jsx-a11y/strict"],
        { ...MODERN, overrides: [{ files: "*.jsx" }] },
    ),
    "Vue 3": stack("plugin:vue/vue3-recommended", { overrides: [{ files: "*.vue" }] }),
    "Vue with TypeScript": stack([
        "plugin:vue/essential",
        "eslint:recommended",
        "@vue/typescript/recommended",
    ]),
    Angular: stack([], {
        overrides: [
            {
                files: "*.ts",
                extends: [
                    "plugin:@angular-eslint/recommended",
                    "plugin:@angular-eslint/template/process-inline-templates",
                ],
            },
            {
                files: "*.html",
                extends: [
                    "plugin:@angular-eslint/template/recommended",
                    "plugin:@angular-eslint/template/accessibility",
                ],
            },
        ],
    }),
    "Node with n": stack(["plugin:n/recommended", "plugin:promise/recommended"]),
    "Node with the older plugin": stack(["plugin:node/recommended", "plugin:security/recommended"]),
    Markdown: stack(["eslint:recommended", "plugin:markdown/recommended"], {
        ...MODERN,
        rules: { quotes: [2, "double"] },
    }),
    MDX: stack("plugin:mdx/recommended", {}, false),
    "unicorn and JSDoc": stack(["plugin:unicorn/recommended", "plugin:jsdoc/recommended"]),
    "import with TypeScript": stack(
        ["plugin:import/recommended", "plugin:import/typescript"],
        {},
        false,
    ),
    "Prettier as a rule": stack("plugin:prettier/recommended", MODERN, false),
    "JSON files": stack("plugin:jsonc/recommended-with-jsonc"),
    "Jest and Cypress in overrides": stack("eslint:recommended", {
        ...MODERN,
        settings: { jest: { version: 29 } },
        overrides: [
            { files: "*.test.*", extends: "plugin:jest/recommended" },
            { files: "cypress/**", extends: "plugin:cypress/recommended" },
        ],
    }),
};
