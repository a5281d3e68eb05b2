// Small projects as their templates lay them out, each on the packages of its time. A layout has
// its `files`, the command that linted it `before` and the `folder` for that, and its `reports`.
"use strict";

const { js } = require("../support/project.js");

const typescriptEslint = (version) => ({
    "@typescript-eslint/eslint-plugin": version,
    "@typescript-eslint/parser": version,
});
const TSCONFIG = { compilerOptions: { strict: true, types: [] }, include: ["src"] };
const LOOSE = "export const loose = (value: any): number => value;\n";

const airbnb = () => ({
    files: {
        "package.json": {
            private: true,
            scripts: { lint: "eslint --ext .js,.mjs --ignore-path .gitignore ." },
            devDependencies: {
                eslint: "7.30.0",
                "eslint-config-airbnb-base": "14.2.1",
                "eslint-plugin-import": "2.22.1",
            },
        },
        ".eslintrc.json": { root: true, extends: "airbnb-base" },
        ".gitignore": "dist\nnode_modules\n",
        "dist/app.js": "var built\n",
        "src/app.js": "import twice from './twice';\n\nexport default twice(1) == 2;\n",
        "src/twice.js": "export default (number) => number * 2;\n",
        "src/tool.mjs": "export default 1\n",
        "src/app.test.js": "/* eslint-env mocha */\ndescribe('app');\n",
    },
    before: "eslint --ext .js,.mjs --ignore-path .gitignore .",
    reports: ["src/app.js eqeqeq", "src/tool.mjs semi"],
});

const Nest = () => ({
    files: {
        "package.json": {
            private: true,
            scripts: { lint: 'eslint "{src,apps,libs,test}/**/*.ts" --fix' },
            devDependencies: {
                ...typescriptEslint("4.33.0"),
                eslint: "7.32.0",
                "eslint-config-prettier": "8.10.0",
                "eslint-plugin-prettier": "3.4.1",
                prettier: "2.8.8",
                typescript: "4.3.5",
            },
        },
        ".eslintrc.js": `module.exports = {
            parser: "@typescript-eslint/parser",
            parserOptions: { project: "tsconfig.json", tsconfigRootDir: __dirname, sourceType: "module" },
            plugins: ["@typescript-eslint/eslint-plugin"],
            extends: ["plugin:@typescript-eslint/recommended", "plugin:prettier/recommended"],
            root: true,
            env: { node: true, jest: true },
            ignorePatterns: [".eslintrc.js"],
            rules: { "@typescript-eslint/explicit-module-boundary-types": "off" },
        };`,
        "tsconfig.json": TSCONFIG,
        "src/loose.ts": LOOSE,
        "src/main.ts": "export const port = 3000\n",
    },
    before: 'eslint "{src,apps,libs,test}/**/*.ts"',
    reports: ["src/loose.ts @typescript-eslint/no-explicit-any", "src/main.ts prettier/prettier"],
});

const Next = () => ({
    files: {
        "package.json": {
            private: true,
            scripts: { lint: "next lint" },
            dependencies: { next: "13.5.6", react: "18.2.0", "react-dom": "18.2.0" },
            devDependencies: {
                eslint: "7.32.0",
                "eslint-config-next": "13.5.6",
                typescript: "5.2.2",
            },
        },
        ".eslintrc.json": { root: true, extends: "next/core-web-vitals" },
        "pages/index.jsx":
            'export default function Home() {\n  return <img src="a" alt="" />;\n}\n',
        "components/List.tsx":
            "export const List = (all: string[]) => all.map((a) => <p>{a}</p>);\n",
    },
    before: "eslint --ext .jsx,.tsx pages components",
    reports: ["components/List.tsx react/jsx-key", "pages/index.jsx @next/next/no-img-element"],
});

// Only the application has ESLint, and only the shared config has the plugins.
const Turborepo = (manager) => ({
    files: {
        "package.json": { private: true, workspaces: ["apps/*", "packages/*"] },
        ...(manager === "pnpm" && { "pnpm-workspace.yaml": "packages: [apps/*, packages/*]\n" }),
        "turbo.json": { pipeline: { lint: {} } },
        "packages/eslint-config/package.json": {
            name: "@repo/eslint-config",
            version: "0.0.0",
            devDependencies: {
                ...typescriptEslint("7.18.0"),
                "eslint-config-prettier": "9.1.0",
                typescript: "5.4.5",
            },
        },
        "packages/eslint-config/library.js": js({
            extends: ["plugin:@typescript-eslint/recommended", "prettier"],
            env: { node: true },
            ignorePatterns: [".*.js", "dist/"],
        }),
        "apps/web/package.json": {
            name: "web",
            version: "0.0.0",
            scripts: { lint: "eslint . --ext .ts,.tsx --max-warnings 0" },
            devDependencies: {
                "@repo/eslint-config": manager === "pnpm" ? "workspace:*" : "*",
                eslint: "8.57.1",
            },
        },
        "apps/web/.eslintrc.js": js({ root: true, extends: ["@repo/eslint-config/library.js"] }),
        "apps/web/src/loose.ts": LOOSE,
        "apps/web/dist/loose.ts": LOOSE,
    },
    folder: "apps/web",
    before: "eslint . --ext .ts,.tsx",
    reports: ["apps/web/src/loose.ts @typescript-eslint/no-explicit-any"],
});

const Nx = () => ({
    files: {
        "package.json": {
            private: true,
            devDependencies: {
                "@nx/eslint": "17.3.2",
                "@nx/eslint-plugin": "17.3.2",
                ...typescriptEslint("6.21.0"),
                eslint: "8.48.0",
                "eslint-config-prettier": "9.1.0",
                nx: "17.3.2",
                typescript: "5.3.3",
            },
        },
        "nx.json": {},
        "tsconfig.base.json": {},
        ".eslintrc.json": {
            root: true,
            ignorePatterns: ["**/*"],
            plugins: ["@nx"],
            overrides: [{ files: ["*.ts", "*.tsx"], extends: ["plugin:@nx/typescript"] }],
        },
        "libs/util/project.json": {
            name: "util",
            targets: {
                lint: {
                    executor: "@nx/eslint:lint",
                    options: { lintFilePatterns: ["libs/util/**/*.ts"] },
                },
            },
        },
        "libs/util/.eslintrc.json": {
            extends: ["../../.eslintrc.json"],
            ignorePatterns: ["!**/*"],
        },
        "libs/util/src/loose.ts": LOOSE,
        "tools/loose.ts": LOOSE,
    },
    before: 'eslint "libs/util/**/*.ts"',
    reports: ["libs/util/src/loose.ts @typescript-eslint/no-explicit-any"],
});

module.exports = { LAYOUTS: { airbnb, Nest, Next, Turborepo, Nx } };
