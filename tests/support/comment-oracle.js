// Lints the project that standard input names with the ESLint in its node_modules, and prints each
// file and line on which that reports an error.
"use strict";

const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");

async function errorLines({ cwd, flat }) {
    const { loadESLint } = createRequire(path.join(cwd, "a.js"))("eslint");
    const ESLint = await loadESLint({ useFlatConfig: flat });
    const results = await new ESLint({ cwd }).lintFiles(["."]);
    return results.flatMap(({ filePath, messages }) =>
        messages
            .filter(({ severity }) => severity === 2)
            .map(({ line }) => `${path.relative(cwd, filePath)}:${line}`),
    );
}

errorLines(JSON.parse(fs.readFileSync(0, "utf8"))).then((lines) =>
    process.stdout.write(JSON.stringify(lines)),
);
