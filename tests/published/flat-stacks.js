// Flat configs as the templates and guides of published packages have them. Each has the versions of
// ESLint to try it on, its files, and the paths to ask about.
"use strict";

const SCRIPTS = ["src/a.js", "src/a.ts", "src/a.tsx", "a.cjs", "dist/a.js"];

const stack = (majors, config, paths = SCRIPTS, more = {}) => ({
    majors,
    paths,
    files: {
        "package.json": { name: "app", private: true, type: "module" },
        "tsconfig.json": { compilerOptions: { strict: true }, include: ["src"] },
        ...(config && { "eslint.config.js": config.replaceAll(/^ {8}/gmu, "").trimStart() }),
        ...more,
    },
});

const stacks = {
    "@eslint/js": stack(
        [9, 10],
        `
        import js from "@eslint/js";
        import { defineConfig } from "eslint/config";
        import globals from "globals";

        export default defineConfig([
          { files: ["**/*.{js,mjs,cjs}"], plugins: { js }, extends: ["js/all"] },
          { languageOptions: { globals: globals.node }, rules: { "no-console": "off" } },
        ]);
        `,
    ),
    "Vite with React": stack(
        [9, 10],
        `
        import js from "@eslint/js";
        import globals from "globals";
        import reactHooks from "eslint-plugin-react-hooks";
        import reactRefresh from "eslint-plugin-react-refresh";
        import { defineConfig, globalIgnores } from "eslint/config";

        export default defineConfig([
          globalIgnores(["dist"]),
          {
            files: ["**/*.{js,jsx}"],
            extends: [js.configs.recommended, reactHooks.configs.flat.recommended, reactRefresh.configs.vite],
            languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
            rules: { "no-unused-vars": ["error", { varsIgnorePattern: "^[A-Z_]" }] },
          },
        ]);
        `,
        ["src/a.jsx", ...SCRIPTS],
    ),
    "Vite with TypeScript": stack(
        [9, 10],
        `
        import js from "@eslint/js";
        import globals from "globals";
        import reactHooks from "eslint-plugin-react-hooks";
        import reactRefresh from "eslint-plugin-react-refresh";
        import tseslint from "typescript-eslint";
        import { defineConfig, globalIgnores } from "eslint/config";

        export default defineConfig([
          globalIgnores(["dist"]),
          {
            files: ["**/*.{ts,tsx}"],
            extends: [
              js.configs.recommended,
              tseslint.configs.recommended,
              reactHooks.configs.flat.recommended,
              reactRefresh.configs.vite,
            ],
            languageOptions: { ecmaVersion: 2020, globals: globals.browser },
          },
        ]);
        `,
    ),
    Next: stack(
        [9, 10],
        `
        import { defineConfig, globalIgnores } from "eslint/config";
        import nextVitals from "eslint-config-next/core-web-vitals";
        import nextTs from "eslint-config-next/typescript";

        export default defineConfig([
          ...nextVitals,
          ...nextTs,
          globalIgnores([".next/**", "out/**", "build/**", "next-env.d.ts"]),
        ]);
        `,
        [...SCRIPTS, "next-env.d.ts"],
    ),
    antfu: stack(
        [9, 10],
        `
        import antfu from "@antfu/eslint-config";

        export default antfu(
          { typescript: true, vue: true, ignores: ["fixtures"] },
          { rules: { "no-alert": "off" } },
        ).override("antfu/javascript/rules", { rules: { "no-debugger": "warn" } });
        `,
        [
            ...SCRIPTS,
            "src/a.vue",
            "package.json",
            "README.md",
            "README.md/0.ts",
            "a.yaml",
            "a.toml",
            "built/a.js",
        ],
        { ".gitignore": "built\n" },
    ),
    Nuxt: stack(
        [10],
        `
        import { createConfigForNuxt } from "@nuxt/eslint-config";

        export default createConfigForNuxt({ features: { stylistic: true, tooling: true } }).append({
          rules: { "vue/multi-word-component-names": "off" },
        });
        `,
        [...SCRIPTS, "pages/index.vue", "components/a/b.vue"],
    ),
    Vue: stack(
        [9, 10],
        `
        import vue from "eslint-plugin-vue";
        import tseslint from "typescript-eslint";

        export default [
          ...vue.configs["flat/recommended"],
          { files: ["**/*.vue"], languageOptions: { parserOptions: { parser: tseslint.parser, extraFileExtensions: [".vue"] } } },
        ];
        `,
        ["src/a.vue", "src/a.js"],
    ),
    "Vue with TypeScript": stack(
        [10],
        `
        import { globalIgnores } from "eslint/config";
        import { defineConfigWithVueTs, vueTsConfigs } from "@vue/eslint-config-typescript";
        import vue from "eslint-plugin-vue";

        export default defineConfigWithVueTs(
          { name: "app/files-to-lint", files: ["**/*.{ts,mts,tsx,vue}"] },
          globalIgnores(["**/dist/**", "**/coverage/**"]),
          vue.configs["flat/essential"],
          vueTsConfigs.recommendedTypeChecked,
        );
        `,
        [...SCRIPTS, "src/Typed.vue", "src/Plain.vue"],
        {
            "src/Typed.vue": '<script lang="ts"></script>\n',
            "src/Plain.vue": "<script></script>\n",
        },
    ),
    Angular: stack(
        [10],
        `
        import js from "@eslint/js";
        import angular from "angular-eslint";
        import { defineConfig } from "eslint/config";
        import tseslint from "typescript-eslint";

        export default defineConfig([
          {
            files: ["**/*.ts"],
            extends: [js.configs.recommended, tseslint.configs.stylistic, angular.configs.tsRecommended],
            processor: angular.processInlineTemplates,
            rules: { "@angular-eslint/component-selector": ["error", { type: "element", prefix: "app", style: "kebab-case" }] },
          },
          { files: ["**/*.html"], extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility] },
        ]);
        `,
        ["src/a.ts", "src/a.html", "a.js"],
    ),
    Svelte: stack(
        [10],
        `
        import { fileURLToPath } from "node:url";
        import { includeIgnoreFile } from "@eslint/compat";
        import js from "@eslint/js";
        import prettier from "eslint-config-prettier";
        import svelte from "eslint-plugin-svelte";
        import { defineConfig } from "eslint/config";
        import globals from "globals";
        import ts from "typescript-eslint";

        export default defineConfig(
          includeIgnoreFile(fileURLToPath(new URL("./.gitignore", import.meta.url))),
          js.configs.recommended,
          ...ts.configs.recommended,
          ...svelte.configs.recommended,
          prettier,
          ...svelte.configs.prettier,
          { languageOptions: { globals: { ...globals.browser, ...globals.node } }, rules: { "no-undef": "off" } },
          {
            files: ["**/*.svelte", "**/*.svelte.ts"],
            languageOptions: { parserOptions: { projectService: true, extraFileExtensions: [".svelte"], parser: ts.parser } },
          },
        );
        `,
        [...SCRIPTS, "src/a.svelte", "src/a.svelte.ts", ".svelte-kit/a.js"],
        { ".gitignore": "/.svelte-kit\ndist\n" },
    ),
    "typescript-eslint with types": stack(
        [9, 10],
        `
        import tseslint from "typescript-eslint";

        export default tseslint.config(
          ...tseslint.configs.strictTypeChecked,
          { languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } } },
          { files: ["**/*.js"], extends: [tseslint.configs.disableTypeChecked] },
        );
        `,
    ),
    "a config in TypeScript": stack([9, 10], "", SCRIPTS, {
        "eslint.config.ts": [
            'import js from "@eslint/js";',
            'import tseslint from "typescript-eslint";',
            'import { own } from "./lint/own";',
            "const blocks: object[] = [js.configs.recommended, ...tseslint.configs.all, own];",
            "export default blocks;\n",
        ].join("\n"),
        "lint/own.ts": 'export const own = { rules: { eqeqeq: ["error", "smart"] } } as const;\n',
    }),
    neostandard: stack(
        [9, 10],
        `
        import neostandard from "neostandard";

        export default neostandard({ ts: true, ignores: ["dist/**"] });
        `,
    ),
    JSON: stack(
        [9, 10],
        `
        import json from "@eslint/json";
        import { defineConfig } from "eslint/config";

        export default defineConfig([
          { files: ["**/*.json"], ignores: ["package-lock.json"], plugins: { json }, language: "json/json", extends: ["json/recommended"] },
          { files: ["tsconfig.json"], language: "json/jsonc", languageOptions: { allowTrailingCommas: true } },
          { files: ["bad.json"], languageOptions: { allowTrailingCommas: true } },
        ]);
        `,
        ["a.json", "tsconfig.json", "package-lock.json", "bad.json", "a.js"],
    ),
    Markdown: stack(
        [9, 10],
        `
        import markdown from "@eslint/markdown";

        export default [
          ...markdown.configs.recommended,
          { files: ["docs/*.md"], language: "markdown/gfm", languageOptions: { frontmatter: "yaml" } },
          ...markdown.configs.processor.map((block) => ({ basePath: "examples", ...block })),
        ];
        `,
        ["README.md", "docs/a.md", "examples/a.md", "examples/a.md/0.js"],
    ),
    CSS: stack(
        [10],
        `
        import css from "@eslint/css";
        import { defineConfig } from "eslint/config";

        export default defineConfig([
          { files: ["**/*.css"], plugins: { css }, language: "css/css", extends: ["css/recommended"] },
          { files: ["loose.css"], languageOptions: { tolerant: true, customSyntax: { atrules: { x: { prelude: "<ident>" } } } } },
        ]);
        `,
        ["a.css", "loose.css", "a.js"],
    ),
    unicorn: stack(
        [10],
        `
        import unicorn from "eslint-plugin-unicorn";

        export default [unicorn.configs.recommended, { rules: { "unicorn/no-null": "off" } }];
        `,
    ),
    "Node and JSDoc": stack(
        [10],
        `
        import jsdoc from "eslint-plugin-jsdoc";
        import node from "eslint-plugin-n";

        export default [...node.configs["flat/mixed-esm-and-cjs"], jsdoc.configs["flat/recommended"]];
        `,
    ),
    "import-x": stack(
        [10],
        `
        import { importX } from "eslint-plugin-import-x";

        export default [importX.flatConfigs.recommended, importX.flatConfigs.typescript];
        `,
    ),
    Stylistic: stack(
        [9, 10],
        `
        import stylistic from "@stylistic/eslint-plugin";

        export default [stylistic.configs.customize({ indent: 4, semi: true })];
        `,
    ),
    "React, imports and Jest": stack(
        [8, 9],
        `
        import imports from "eslint-plugin-import";
        import jest from "eslint-plugin-jest";
        import a11y from "eslint-plugin-jsx-a11y";
        import react from "eslint-plugin-react";
        import hooks from "eslint-plugin-react-hooks";

        export default [
          imports.flatConfigs.recommended,
          { files: ["**/*.{js,jsx}"], ...react.configs.flat.recommended, settings: { react: { version: "19" } } },
          a11y.flatConfigs.strict,
          { plugins: { "react-hooks": hooks }, rules: { ...hooks.configs.recommended.rules, semi: "warn" } },
          { files: ["**/*.test.js"], ...jest.configs["flat/recommended"] },
        ];
        `,
        ["src/a.jsx", "src/a.test.js", "a.cjs"],
    ),
    "airbnb through FlatCompat": stack(
        [8, 9],
        `
        import { fixupConfigRules } from "@eslint/compat";
        import { FlatCompat } from "@eslint/eslintrc";

        const compat = new FlatCompat({ baseDirectory: import.meta.dirname });

        export default fixupConfigRules(
          compat.config({
            extends: ["airbnb-base", "prettier"],
            ignorePatterns: ["dist/", "!.kept.js"],
            overrides: [{ files: ["*.test.js"], excludedFiles: "slow/**", extends: "plugin:jest/recommended" }],
          }),
        );
        `,
        [...SCRIPTS, "src/a.test.js", "slow/a.test.js", ".kept.js", ".other.js"],
    ),
    "typescript-eslint through FlatCompat": stack(
        [8, 9, 10],
        `
        import { FlatCompat } from "@eslint/eslintrc";

        export default new FlatCompat({ baseDirectory: import.meta.dirname }).extends(
          "plugin:@typescript-eslint/recommended",
        );
        `,
    ),
};

module.exports = { stacks };
