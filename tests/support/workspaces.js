// Two real monorepos on ESLint 8, installed from npm. Each call makes a new one, with `files` added.
// Beside it, `projects` lists the directories that have a config and sources of their own.
"use strict";

const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { reportLines } = require("./eslint.js");
const { installed } = require("./installs.js");
const { execute, installs, js, link, must, project, write } = require("./project.js");

const SOURCES = {
    "src/index.ts":
        "export const total = (items: any) => {\n  var unused = 1;\n  return items!.length;\n};\n",
    "src/legacy.js":
        "// eslint-disable-next-line no-debugger\ndebugger;\nif (total == 1) debugger;\n",
};
const REACT_SOURCES = {
    ...SOURCES,
    "src/app.tsx": `import { useState } from "react";

export function App({ on }: { on: boolean }) {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  const props: any = {};
  if (on) useState(0);
  return <img {...props} src="a.png" src="b.png" />;
}
`,
};

const inside = (directory, files) =>
    Object.fromEntries(Object.entries(files).map(([name, body]) => [`${directory}/${name}`, body]));

function nxProject(directory, isReact) {
    const up = directory.replaceAll(/[^/]+/gu, "..");
    return inside(directory, {
        "project.json": { name: path.basename(directory), sourceRoot: `${directory}/src` },
        ".eslintrc.json": {
            extends: [...(isReact ? ["plugin:@nx/react"] : []), `${up}/.eslintrc.json`],
            ignorePatterns: ["!**/*", "generated"],
            overrides: [
                { files: ["*.ts", "*.tsx", "*.js", "*.jsx"], rules: {} },
                { files: ["*.ts", "*.tsx"], rules: isReact ? {} : { "no-var": "warn" } },
            ],
        },
        "generated/client.ts": "debugger;\n",
        ...(isReact ? REACT_SOURCES : SOURCES),
    });
}

// As Nx 19 lays it out: the root ignores everything, and each project takes its own files back.
function nxWorkspace(files = {}) {
    const projects = ["apps/shop", "libs/ui", "libs/shared/data/access/orders"];
    const boundaries = {
        allow: [],
        depConstraints: [{ sourceTag: "*", onlyDependOnLibsWithTags: ["*"] }],
    };
    const { dependencies } = require("../installs/nx/package.json");
    const cwd = project({
        node_modules: link(installed("nx")),
        "package.json": { name: "workspace", private: true, devDependencies: dependencies },
        "nx.json": {},
        "tsconfig.base.json": { compilerOptions: { baseUrl: ".", paths: {} } },
        ".eslintignore": "node_modules\n",
        ".eslintrc.json": {
            root: true,
            ignorePatterns: ["**/*"],
            plugins: ["@nx"],
            overrides: [
                {
                    files: ["*.ts", "*.tsx", "*.js", "*.jsx"],
                    rules: { "@nx/enforce-module-boundaries": ["error", boundaries] },
                },
                { files: ["*.ts", "*.tsx"], extends: ["plugin:@nx/typescript"], rules: {} },
                { files: ["*.js", "*.jsx"], extends: ["plugin:@nx/javascript"], rules: {} },
                { files: ["*.spec.ts", "*.spec.tsx"], env: { jest: true }, rules: {} },
            ],
        },
        "jest.preset.js": "debugger;\n",
        "libs/shared/notes.js": "debugger;\n",
        ...nxProject(projects[0], true),
        ...nxProject(projects[1], true),
        ...nxProject(projects[2], false),
        "libs/ui/src/app.spec.tsx": 'it("works", () => {});\n',
        ...files,
    });
    return { cwd, projects };
}

// The shared config is a package of the workspace, and only it depends on the plugins.
function pnpmMonorepo(files = {}) {
    const cwd = project();
    fs.cpSync(path.join(installs, "pnpm-monorepo"), cwd, { recursive: true });
    const pnpm = path.join(installed("tools"), "pnpm/bin/pnpm.cjs");
    const flags = ["--frozen-lockfile", "--prefer-offline", "--ignore-scripts"];
    // pnpm keeps the user's own registry settings and store.
    must(process.execPath, [pnpm, "install", ...flags], {
        cwd,
        env: { ...process.env, HOME: os.homedir() },
        timeout: 600000,
    });
    const member = (directory, config, sources) =>
        inside(directory, { ".eslintrc.cjs": js({ root: true, ...config }), ...sources });
    const react = { extends: ["@repo/eslint-config/react.js"] };
    write(cwd, {
        ".eslintrc.cjs": js({ root: true, extends: ["@repo"] }),
        "packages/eslint-config/index.js": js({
            extends: ["eslint:recommended", "plugin:@typescript-eslint/recommended", "prettier"],
            env: { node: true, es2022: true },
            ignorePatterns: ["dist/"],
            rules: { eqeqeq: "warn" },
        }),
        "packages/eslint-config/react.js": js({
            extends: ["./index.js", "plugin:react/recommended", "plugin:react-hooks/recommended"],
            env: { browser: true },
            settings: { react: { version: "18.3" } },
            rules: { "react/react-in-jsx-scope": "off" },
        }),
        ...member("apps/web", { ...react, rules: { "no-console": "error" } }, REACT_SOURCES),
        ...member("packages/ui", react, { ...REACT_SOURCES, "dist/index.js": "debugger;\n" }),
        ...member("packages/utils", { extends: ["@repo"], rules: { eqeqeq: "off" } }, SOURCES),
        ...files,
    });
    return { cwd, projects: ["apps/web", "packages/ui", "packages/utils"] };
}

// What the workspace's own `eslint` command reports for these paths, as `lint` of eslint.js gives it.
function lintWorkspace(cwd, paths, { flat }) {
    const { status, stdout, stderr } = execute(
        path.join(cwd, "node_modules/.bin/eslint"),
        [...paths, "--format", "json"],
        { cwd, env: { ESLINT_USE_FLAT_CONFIG: String(flat), NX_DAEMON: "false" } },
    );
    if (![0, 1].includes(status)) throw new Error(`ESLint failed:\n${stderr}`);
    return reportLines(cwd, JSON.parse(stdout.slice(stdout.indexOf("[{"))));
}

module.exports = { lintWorkspace, nxWorkspace, pnpmMonorepo };
