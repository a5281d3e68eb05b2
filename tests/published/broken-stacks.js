// Published packages in configs that crash ESLint, or keep it from parsing a file. Each has the
// versions of ESLint to try, the line that is to blame, patterns for the error's text, and `mend`,
// which applies its remedy. Without `mend`, the block that the help spells out is added.
"use strict";

const { edit } = require("../support/doctor.js");

const TSESLINT = 'import tseslint from "typescript-eslint";';
const COMPONENT = "export default function App(props) { return <p>{props.a}</p>; }\n";
const VUE = "<template><p>{{ a }}</p></template>\n<script setup>\nconst a = 1;\n</script>\n";
const TYPED_VUE = VUE.replace("setup", 'setup lang="ts"').replace("const a", "const a: number");
const TYPED = "export const a: number = 1;\n";

const flat = (...lines) => ({
    "package.json": { name: "app", private: true, type: "module" },
    "tsconfig.json": {
        compilerOptions: { strict: true, types: [], lib: ["es5"] },
        include: ["src"],
    },
    "eslint.config.js": `${lines.join("\n")}\n`,
});

const eslintrc = (config) => ({
    ...flat(),
    "eslint.config.js": null,
    ".eslintrc.json": { root: true, ...config },
});

const many = (count, name, text) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [name(i), text]));

const wrapInFixup = (cwd) =>
    edit(cwd, "eslint.config.js", (text) =>
        text.replace(
            /export default (.*);/su,
            'import { fixupConfigRules } from "@eslint/compat";\nexport default fixupConfigRules($1);',
        ),
    );

const keepAway =
    (preset) =>
    (cwd, { help }) => {
        const [written] = /\{ ignores: .*\}/u.exec(help);
        edit(cwd, "eslint.config.js", (text) =>
            text.replace(preset, written.replace("THE_CONFIG", preset)),
        );
    };

const onLanguage = (name, language, extension, text) => ({
    files: {
        ...flat(
            `import js from "@eslint/js"; import ${name} from "@eslint/${name}";`,
            'import { defineConfig } from "eslint/config";',
            "export default defineConfig([js.configs.recommended,",
            `  { files: ["docs/*.${extension}"], plugins: { ${name} }, language: "${language}" }]);`,
        ),
        [`docs/a.${extension}`]: text,
    },
    line: 3,
    says: [/for JavaScript/u, new RegExp(`docs/a\\.${extension}`, "u")],
    mend: keepAway("js.configs.recommended"),
});

// The packages of tests/installs/eslint8, with a later ESLint.
const TYPESCRIPT_ESLINT_7 = { install: "eslint8", copied: ["@typescript-eslint"] };

module.exports = {
    "eslint-plugin-react detects React's version": {
        majors: [10],
        files: {
            ...flat(
                'import react from "eslint-plugin-react";',
                "export default [",
                "  react.configs.flat.recommended,",
                '  { files: ["**/*.jsx"], settings: { react: { version: "detect" } } }];',
            ),
            "src/App.jsx": COMPONENT,
        },
        line: 3,
        says: [
            /eslint-plugin-react 7\.37\.5/u,
            /\^9\.7/u,
            /fixupPluginRules .* cures it/u,
            /"detect"/u,
        ],
    },
    "eslint-plugin-react calls getFilename": {
        majors: [10],
        files: {
            ...flat(
                'import react from "eslint-plugin-react";',
                'export default [{ ...react.configs.flat.all, files: ["**/*.jsx"], settings: { react: { version: "19" } } }];',
            ),
            "src/App.jsx": COMPONENT,
        },
        line: 2,
        says: [/react\/jsx-filename-extension/u, /fixupPluginRules .* cures it/u],
        mend: wrapInFixup,
    },
    "a rule of typescript-eslint 7": {
        majors: [9],
        packages: TYPESCRIPT_ESLINT_7,
        files: {
            ...flat(
                'import plugin from "@typescript-eslint/eslint-plugin";',
                'export default [{ plugins: { "@typescript-eslint": plugin },',
                '  rules: { "@typescript-eslint/no-unused-expressions": "error" } }];',
            ),
            "src/a.js": "a;\n",
        },
        line: 3,
        says: [/@typescript-eslint\/eslint-plugin 7\.18\.0/u, /\^8\.56\.0/u, /does not cure it/u],
    },
    "the parser of typescript-eslint 7": {
        majors: [10],
        packages: TYPESCRIPT_ESLINT_7,
        files: {
            ...flat(
                'import parser from "@typescript-eslint/parser";',
                'export default [{ files: ["**/*.ts"], languageOptions: { parser } }];',
            ),
            "src/a.ts": TYPED,
        },
        line: 2,
        says: [/@typescript-eslint\/parser 7\.18\.0/u, /\^8\.56\.0/u, /upgrade/u],
        upgrades: true,
    },
    "typed rules reach JavaScript": {
        majors: [9, 10],
        files: {
            ...flat(
                TSESLINT,
                "export default [...tseslint.configs.recommendedTypeChecked,",
                '  { files: ["src/**/*.ts"], languageOptions: { parserOptions: { projectService: true } } }];',
            ),
            "src/a.ts": TYPED,
            "tool.js": "",
        },
        line: 2,
        says: [/need type information/u, /It affects 2 files/u],
    },
    "typed rules reach JavaScript in an eslintrc": {
        majors: [8],
        files: {
            ...eslintrc({
                extends: ["plugin:@typescript-eslint/recommended-type-checked"],
                overrides: [{ files: ["src/*.ts"], parserOptions: { project: true } }],
            }),
            "src/a.ts": TYPED,
            "tool.js": "",
        },
        line: 4,
        says: [/need type information/u, /tool\.js/u],
    },
    "one file among many is in no tsconfig": {
        majors: [9, 10],
        files: {
            ...flat(
                TSESLINT,
                'export default [tseslint.configs.base, { files: ["**/*.ts"],',
                "  languageOptions: { parserOptions: { projectService: true } } }];",
            ),
            "tsconfig.json": {
                compilerOptions: { types: [], lib: ["es5"] },
                exclude: ["src/deep/m7.ts"],
            },
            ...many(60, (i) => `src/deep/m${i}.ts`, TYPED),
        },
        line: 3,
        says: [/no tsconfig includes src\/deep\/m7\.ts,/u, /It affects 1 file/u],
    },
    "tests are in no tsconfig of an eslintrc": {
        majors: [8],
        files: {
            ...eslintrc({
                extends: ["plugin:@typescript-eslint/recommended-type-checked"],
                parserOptions: { project: ["./tsconfig*.json"] },
            }),
            "tsconfig.json": {
                compilerOptions: { types: [], lib: ["es5"] },
                exclude: ["**/*.test.ts"],
            },
            ...many(50, (i) => `src/m${i}.ts`, TYPED),
            ...many(3, (i) => `src/z${i}.test.ts`, ""),
        },
        line: 7,
        says: [/It affects 3 files/u],
    },
    "JavaScript's rules reach JSON": {
        majors: [9],
        ...onLanguage("json", "json/json", "json", "{}"),
    },
    "JavaScript's rules reach Markdown": {
        majors: [9],
        ...onLanguage("markdown", "markdown/gfm", "md", "# A\n"),
    },
    "JSON has comments": {
        majors: [10],
        files: {
            ...flat(
                'import json from "@eslint/json";',
                'export default [{ files: ["docs/*.json"], plugins: { json }, language: "json/json" }];',
            ),
            "docs/a.json": "// why\n{}\n",
        },
        line: 2,
        says: [/json\/jsonc/u],
    },
    "typescript-eslint takes the parser from Vue": {
        majors: [9, 10],
        files: {
            ...flat(
                `${TSESLINT} import vue from "eslint-plugin-vue";`,
                'export default [...vue.configs["flat/essential"],',
                "  ...tseslint.configs.recommended];",
            ),
            "src/TheOne.vue": VUE,
            "src/TheOther.vue": TYPED_VUE,
        },
        line: 3,
        says: [/replaces the parser/u, /vue-eslint-parser/u, /It affects 2 files/u],
    },
    "typescript-eslint takes the parser from Svelte": {
        majors: [10],
        files: {
            ...flat(
                `${TSESLINT} import svelte from "eslint-plugin-svelte";`,
                "export default [...svelte.configs.recommended,",
                "  ...tseslint.configs.recommended];",
            ),
            "src/A.svelte": "<script>\nlet a = 1;\n</script>\n<p>{a}</p>\n",
        },
        line: 3,
        says: [/replaces the parser/u, /svelte-eslint-parser/u],
    },
    "an eslintrc takes the parser from Vue": {
        majors: [8],
        files: {
            ...eslintrc({
                parser: "@typescript-eslint/parser",
                extends: ["plugin:vue/vue3-essential"],
                overrides: [{ files: ["*.vue"] }],
            }),
            "src/TheOne.vue": TYPED_VUE,
        },
        line: 3,
        says: [/replaces the parser/u],
    },
    "one component among many has TypeScript": {
        majors: [9, 10],
        files: {
            ...flat(
                `${TSESLINT} import vue from "eslint-plugin-vue";`,
                'export default [...vue.configs["flat/essential"]];',
            ),
            ...many(40, (i) => `src/Plain${i}.vue`, VUE),
            "src/Typed.vue": TYPED_VUE,
        },
        line: 2,
        says: [/the TypeScript in src\/Typed\.vue cannot/u],
    },
    "a component gets types without its extension": {
        majors: [10],
        files: {
            ...flat(
                `${TSESLINT} import vue from "eslint-plugin-vue";`,
                'export default [...vue.configs["flat/essential"], { files: ["**/*.vue"],',
                "  languageOptions: { parserOptions: { parser: tseslint.parser, projectService: true } } }];",
            ),
            "src/Typed.vue": TYPED_VUE,
        },
        line: 3,
        says: [/extraFileExtensions/u],
    },
    "the parser is undefined": {
        majors: [9, 10],
        files: {
            ...flat(
                'import plugin from "@typescript-eslint/eslint-plugin";',
                'export default [{ files: ["**/*.ts"],',
                "  languageOptions: { parser: plugin.parser } }];",
            ),
            "src/a.ts": TYPED,
        },
        line: 3,
        says: [/`undefined`/u],
    },
    "one script among many has JSX": {
        majors: [9],
        files: {
            ...flat("export default [{}];"),
            ...many(60, (i) => `src/m${i}.js`, "export const a = async () => (await a?.b) ?? 1;\n"),
            "src/view.js": "a = <p />;\n",
        },
        says: [/src\/view\.js/u, /jsx: true/u],
    },
    "an eslintrc has ES5, and the code has modules": {
        majors: [8],
        files: {
            ...eslintrc({ extends: "eslint:recommended" }),
            "src/a.js": "export const a = 1;\n",
        },
        says: [/"ecmaVersion": "latest", "sourceType": "module"/u],
    },
    "two configs leave typescript-eslint to guess its folder": {
        majors: [10],
        files: {
            ...flat(TSESLINT, "export default [...tseslint.configs.recommended];"),
            "web/eslint.config.js": `${TSESLINT}\nexport default [...tseslint.configs.recommended];\n`,
            "web/a.ts": TYPED,
        },
        line: 2,
        says: [/tsconfigRootDir/u],
    },
};
