// `doctor --no-lint` beside `check`, on a small project and on 100,000 files.
"use strict";

const path = require("node:path");
const { flatProject } = require("../../support/flat.js");
const { releaseBinary, write } = require("../../support/project.js");
const { measure, milliseconds, range, row, table, times } = require("../harness.js");

// Every finder has work here: lists, overrides, misspelt patterns and ignores that miss.
const blocks = [
    { ignores: ["dist", "coverage/", "**/fixture/**", "**/*.generated.js"] },
    { rules: { semi: 2, "no-restricted-imports": [2, "lodash"] } },
    { files: ["**/*.{ts,tsx}"], ignores: ["vendor/**"], rules: { semi: 0 } },
    { files: ["**/*.tests.ts", "**/*.(ts|tsx)", "**/*.spec.ts"], rules: { curly: 2 } },
    ...range(20, (p) => ({
        files: [`packages/p${p}/**`],
        rules: { semi: 1, "no-restricted-imports": [2, `p${p}`] },
    })),
];

function projectOf(packages, filesInEach) {
    const cwd = flatProject(10, {
        "eslint.config.js": `module.exports = ${JSON.stringify(blocks, null, 2)};\n`,
        ".eslintignore": "out/\n*.min.js\n/packages/p0/src/d0\n",
    });
    for (let p = 0; p < packages; p++) {
        const sources = range(filesInEach, (i) => [
            `src/d${i % 20}/f${p}-${i}${[".js", ".ts", ".test.ts", ".tsx"][i % 4]}`,
            "export const value = 1;\n".repeat(50),
        ]);
        write(path.join(cwd, `packages/p${p}`), Object.fromEntries(sources));
    }
    return cwd;
}

module.exports = function losses() {
    table(
        "doctor without its trial, warm",
        "Files",
        "`check`",
        "`doctor --no-lint`",
        "Times check's",
    );
    for (const [packages, filesInEach] of [
        [5, 100],
        [200, 500],
    ]) {
        const cwd = projectOf(packages, filesInEach);
        const check = measure(cwd, [releaseBinary, "check"]);
        const doctor = measure(cwd, [releaseBinary, "doctor", "--no-lint"]);
        row(
            (packages * filesInEach).toLocaleString("en"),
            milliseconds(check.time),
            milliseconds(doctor.time),
            times(doctor.time / check.time),
        );
    }
};
