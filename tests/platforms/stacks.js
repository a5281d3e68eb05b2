// --print-config beside ESLint on the same system, for one published stack of each format.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const stacks = require("../published/stacks.js");
const { binary, installs, must, project, write } = require("../support/project.js");

const FLAT = `import js from "@eslint/js";
import prettier from "eslint-config-prettier/flat";
import reactHooks from "eslint-plugin-react-hooks";
import reactRefresh from "eslint-plugin-react-refresh";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(globalIgnores(["dist"]), {
    files: ["src/**/*.{ts,tsx}"],
    extends: [js.configs.recommended, tseslint.configs.recommended, reactHooks.configs.flat.recommended, reactRefresh.configs.vite, prettier],
    languageOptions: { globals: globals.browser },
});`;

// The project lies inside the install, because wine cannot link to one.
function compare(install, files) {
    const cwd = write(fs.mkdtempSync(path.join(installs, install, ".project-")), files);
    const eslint = path.join(installs, install, "node_modules/eslint/bin/eslint.js");
    const args = ["--print-config", path.join("src", "é", "a.ts")];
    const options = { cwd, env: { XDG_CACHE_HOME: project() }, timeout: 1800000 };
    const ours = (...more) => JSON.parse(must(binary, [...args, ...more], options));
    try {
        const expected = JSON.parse(must(process.execPath, [eslint, ...args], options));
        assert.ok(Object.keys(expected.rules).length > 100);
        assert.deepEqual(ours("--timeout", "900"), expected);
        // No JavaScript can run in this little time, so the answer comes from the cache.
        assert.deepEqual(ours("--timeout", "0.001"), expected);
    } finally {
        fs.rmSync(cwd, { recursive: true });
    }
}

test("eslintrc: airbnb with TypeScript, Jest and Prettier, beside ESLint 8", () =>
    compare("eslint8", {
        ".eslintrc.json": stacks["airbnb with TypeScript, Jest and Prettier"].config,
    }));

test("flat: TypeScript and React, beside ESLint 9", () =>
    compare("flat9", { "eslint.config.mjs": FLAT }));
