// Published flat configs against the ESLint that is installed beside them.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { assertPrintsAlike, stackEnvironment, stackProject } = require("../support/flat.js");
const { execute, resolve, run } = require("../support/project.js");
const { stacks } = require("./flat-stacks.js");

const env = stackEnvironment();

for (const [name, { majors, files, paths }] of Object.entries(stacks)) {
    for (const major of majors) {
        test(`${name}, on ESLint ${major}`, () => {
            const cwd = stackProject(major, files);
            const commands = paths.map((file) => ({ cwd, args: ["--print-config", file] }));
            const answers = assertPrintsAlike(path.join(cwd, "node_modules/eslint"), commands, env);
            assert.ok(
                answers.some(({ stdout }) => stdout?.startsWith("{")),
                JSON.stringify(answers),
            );
            for (const args of [[], ["check"]]) {
                const { errors, warnings, diagnostics } = resolve(cwd, args, { env });
                assert.deepEqual(
                    [errors, warnings],
                    [[], []],
                    JSON.stringify(diagnostics, null, 1),
                );
            }
            const { stderr } = run(cwd, [...commands[0].args, "--verbose"], { env });
            assert.doesNotMatch(stderr, /evaluat/u, "it answers from the cache");
        });
    }
}

// The causes of "Cannot redefine plugin" that are met in practice.
const conflicts = {
    "one install, copied": {
        config: `import next from "eslint-config-next"; import a11y from "eslint-plugin-jsx-a11y";
            export default [...next, a11y.flatConfigs.recommended];`,
        says: /"jsx-a11y"[^]*from eslint-config-next[^]*from eslint-plugin-jsx-a11y[^]*one install/u,
    },
    "fixupConfigRules around one of them": {
        config: `import { fixupConfigRules } from "@eslint/compat"; import react from "eslint-plugin-react";
            export default [...fixupConfigRules(react.configs.flat.recommended), react.configs.flat["jsx-runtime"]];`,
        says: /"react"[^]*eslint-plugin-react 7\.[^]*eslint-plugin-react 7\.[^]*one install/u,
    },
    "@stylistic 5 and 6": {
        config: `import older from "stylistic-5"; import newer from "@stylistic/eslint-plugin";
            export default [older.configs.recommended, newer.configs.recommended];`,
        says: /"@stylistic"[^]* 5\.\d+\.\d+[^]* 6\.\d+\.\d+[^]*different versions/u,
    },
    "neostandard's @stylistic 2, and 6": {
        config: `import neostandard from "neostandard"; import stylistic from "@stylistic/eslint-plugin";
            export default [...neostandard(), stylistic.configs.recommended];`,
        says: /"@stylistic"[^]*plugin 2\.[^]*from neostandard[^]*plugin 6\.[^]*different versions/u,
    },
    "two packages as import": {
        config: `import antfu from "@antfu/eslint-config"; import imports from "eslint-plugin-import";
            export default antfu({ typescript: false, vue: false }, imports.flatConfigs.recommended);`,
        says: /"import"[^]*eslint-plugin-import-lite[^]*eslint-plugin-import 2\.[^]*different plugins/u,
    },
};

for (const [name, { config, says }] of Object.entries(conflicts)) {
    test(`a conflict is explained, and lints after export: ${name}`, () => {
        const cwd = stackProject(9, { "eslint.config.mjs": config, "a.js": "debugger;\n" });
        const lint = (...args) =>
            execute("node", ["node_modules/eslint/bin/eslint.js", ...args, "a.js"], { cwd, env });
        assert.match(lint().stderr, /Cannot redefine plugin/u);
        const { errors, first } = resolve(cwd, ["check"], { env });
        assert.deepEqual(errors, ["plugin-conflict"]);
        const { message, notes, help } = first("plugin-conflict");
        assert.match([message, ...notes].join("\n"), says);

        const [, command, mended] = /`eslint-resolve (.* -o (\S+))`/u.exec(help);
        assert.equal(run(cwd, command.split(" "), { env }).status, 0);
        const { status, stderr } = lint("-c", mended);
        assert.ok(status < 2, stderr);
    });
}
