// Random projects against ESLint 8: the config of each file, and the reports after an export.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { ask, reportLines } = require("../support/eslint.js");
const { installs, link, project, resolve, run } = require("../support/project.js");
const { randomProject } = require("../support/random-project.js");
const { random } = require("../support/random.js");

const ROUNDS = Number(process.env.ROUNDS ?? 25);
const packages = Object.fromEntries(
    ["eslint", "globals"].map((name) => [
        `node_modules/${name}`,
        link(path.join(installs, "eslint8/node_modules", name)),
    ]),
);

function projects(r) {
    return r.many(ROUNDS, ROUNDS, () => {
        const { files, sources } = randomProject(r);
        return { cwd: project({ ...files, ...packages }), files, sources };
    });
}

const shown = (files) =>
    JSON.stringify(
        Object.entries(files).filter(([name]) =>
            /eslintrc|eslintignore|package\.json|eslint-config/u.test(name),
        ),
        null,
        1,
    ).replaceAll(/\\n */gu, "");

test("--print-config equals ESLint's", () => {
    const r = random(12);
    const requests = projects(r).flatMap(({ cwd, files, sources }) =>
        r.many(4, 4, () => ({ cwd, files, print: r.pick(sources) })),
    );
    const answers = ask(requests);
    assert.ok(answers.filter((answer) => answer.config).length > requests.length / 2);
    answers.forEach(({ config, error }, i) => {
        const { cwd, files, print } = requests[i];
        const { status, stdout, stderr } = run(cwd, ["--print-config", print]);
        assert.equal(status, error ? 2 : 0, error ?? stderr);
        if (!error) assert.deepEqual(JSON.parse(stdout), config, `${print} in ${shown(files)}`);
    });
});

test("check walks the files that ESLint lints, and an export gives the same reports", () => {
    const all = projects(random(13));
    const before = ask(all.map(({ cwd }) => ({ cwd, lint: ["."] })));
    all.forEach(({ cwd, files }, i) => {
        assert.ifError(before[i].error);
        assert.equal(
            resolve(cwd, ["check", "--mode", "eslint"]).files,
            before[i].results.length,
            shown(files),
        );
        const { status, stderr } = run(cwd, [
            "export",
            "--mode",
            "eslint",
            "--target",
            "8",
            "-o",
            "eslint.config.mjs",
        ]);
        assert.equal(status, 0, stderr);
    });
    const withMessages = (cwd, results) =>
        reportLines(
            cwd,
            results.map((result) => ({
                ...result,
                messages: result.messages.map((m) => ({
                    ...m,
                    ruleId: `${m.ruleId} ${m.message}`,
                })),
            })),
        ).filter((line) => !line.startsWith("eslint.config.mjs"));
    ask(all.map(({ cwd }) => ({ cwd, lint: ["."], flat: true }))).forEach(
        ({ results, error }, i) => {
            const { cwd, files } = all[i];
            assert.ifError(error);
            const [flat, legacy] = [
                withMessages(cwd, results),
                withMessages(cwd, before[i].results),
            ];
            const differences = [
                ...flat.filter((line) => !legacy.includes(line)).map((line) => `+ ${line}`),
                ...legacy.filter((line) => !flat.includes(line)).map((line) => `- ${line}`),
            ];
            assert.ok(
                differences.length === 0,
                `project ${i}: ${differences.slice(0, 6).join("\n")}\n${shown(files)}`,
            );
            assert.deepEqual(flat, legacy); // so that no report is made twice
        },
    );
});
