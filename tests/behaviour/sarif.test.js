// check --format sarif, held to SARIF's schema and to what GitHub's code scanning requires.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { pathToFileURL } = require("node:url");
const { installed } = require("../support/installs.js");
const { fixture, project, resolve, run } = require("../support/project.js");

const tools = installed("tools");
const Ajv = require(path.join(tools, "ajv"));
const ajv = new Ajv({ schemaId: "auto", validateSchema: false, format: "full", logger: false });
const validate = ajv.compile(
    require(path.join(tools, "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json")),
);

// The run, with each result as { code, text, at }.
function sarif(cwd, ...args) {
    const log = JSON.parse(run(cwd, ["check", ...args, "--format", "sarif"]).stdout);
    assert.ok(validate(log), ajv.errorsText(validate.errors));
    const [{ tool, results, originalUriBaseIds }] = log.runs;
    assert.deepEqual(
        results.map(({ ruleId, level }) => [ruleId, level]),
        resolve(cwd, ["check", ...args]).diagnostics.map(({ code, level }) => [code, level]),
    );
    const read = ({ ruleId, message, locations: [{ physicalLocation }] }) => {
        const { artifactLocation, region } = physicalLocation;
        assert.deepEqual(Object.keys(region), ["startLine", "startColumn", "endLine", "endColumn"]);
        assert.ok(tool.driver.rules.some(({ id }) => id === ruleId));
        assert.doesNotMatch(message.text.replaceAll(/\{\{|\}\}/gu, ""), /[{}]/u);
        const at = `${artifactLocation.uri}:${region.startLine}:${region.startColumn}`;
        return { code: ruleId, text: message.text, at };
    };
    return {
        rules: tool.driver.rules,
        root: originalUriBaseIds.SRCROOT.uri,
        results: results.map(read),
    };
}

const places = ({ results }) => results.map(({ code, at }) => `${at} ${code}`).sort();
const ODD_NAME = process.platform === "win32" ? "a;b.js" : "a:b.js";
const NOPE = "// eslint-disable-line nope";

test("each rule has both descriptions and help, within GitHub's lengths", () => {
    const { rules, results } = sarif(project({ ".eslintrc.json": {}, "a.js": "" }));
    assert.deepEqual([results, rules.length > 30], [[], true]);
    for (const { id, shortDescription, fullDescription, help } of rules)
        for (const { text } of [shortDescription, fullDescription, help])
            assert.match(text, /^[^{}]{10,1024}$/u, id);
});

for (const [name, git] of [
    ["a repository", { ".git/HEAD": "" }],
    ["a worktree", { ".git": "gitdir: ../elsewhere" }],
]) {
    test(`paths start at the root of ${name}, wherever it runs`, () => {
        const top = project({
            ...git,
            ".eslintrc.json": { root: true, env: { nod: true } },
            [`packages/é #1/${ODD_NAME}`]: NOPE,
        });
        for (const cwd of [top, path.join(top, "packages/é #1")]) {
            const log = sarif(cwd);
            assert.equal(log.root, `${pathToFileURL(top)}/`);
            assert.deepEqual(places(log), [
                ".eslintrc.json:4:5 unknown-environment",
                `packages/%C3%A9%20%231/${encodeURIComponent(ODD_NAME)}:1:24 unknown-rule`,
            ]);
        }
    });
}

test("a result with no file, or on the command line, is placed on the project's config", () => {
    const top = project({ ".git/HEAD": "", "app/.eslintrc.yml": "root: true", "app/a.js": "" });
    const log = sarif(path.join(top, "app"), ".", "missing", "--rule", "nope: 2");
    assert.deepEqual(places(log), [
        "app/.eslintrc.yml:1:1 file-not-found",
        "app/.eslintrc.yml:1:1 unknown-rule",
    ]);
    assert.match(
        log.results.find(({ code }) => code === "unknown-rule").text,
        /^At <command line>/mu,
    );
});

test("with no config at all there is still a location", () => {
    const { results } = sarif(project({ ".git/HEAD": "", "package.json": {} }));
    assert.deepEqual([...new Set(results.map(({ at }) => at))], ["package.json:1:1"]);
});

test("a file above the repository is named in the text, and the location stays inside", () => {
    const top = project({
        ".eslintrc.json": { root: true, env: { nod: true } },
        "in/.git/HEAD": "",
        "in/a.js": "",
    });
    const { results } = sarif(path.join(top, "in"));
    assert.deepEqual(places({ results }), ["a.js:1:1 unknown-environment"]);
    assert.match(results[0].text, /^At \.\.\/\.eslintrc\.json:4:5$/mu);
});

test("outside a repository, paths start at the working directory, or are whole", () => {
    const top = project({ ".eslintrc.json": { root: true, env: { nod: true } }, "in/a.js": NOPE });
    assert.deepEqual(places(sarif(path.join(top, "in"))), [
        "a.js:1:24 unknown-rule",
        `${pathToFileURL(top)}/.eslintrc.json:4:5 unknown-environment`,
    ]);
});

test("a result about a whole file has a region too", () => {
    assert.deepEqual(places(sarif(project({ ".eslintrc.json": "", "a.js": "" }))), [
        ".eslintrc.json:1:1 eslint-refuses",
    ]);
});

test("braces and links in names stay text", () => {
    const cwd = project({
        ".eslintrc.json": { rules: { "{0}[a](b)": 0 } },
        "a.js": "",
    });
    assert.match(sarif(cwd).results[0].text, /"\{\{0\}\}\\\[a\\\]\(b\)"/u);
});

test("suggestions keep their heading and their details", () => {
    const textOf = (rules, code) =>
        sarif(
            fixture("rfc-example", {
                ".eslintrc.json": { root: true, extends: ["foo", "bar"], rules },
            }),
        ).results.find((result) => result.code === code).text;
    const stillOn = textOf({ "bar::react/no-typos": 0 }, "shadowed-rule");
    assert.match(stillOn, /^Still on:\n {2}foo::react\/no-typos/mu);
    assert.doesNotMatch(stillOn, /Did you mean/u);
    assert.match(
        textOf({ "react/no-typos": 0 }, "ambiguous-reference"),
        /^Did you mean.*:\n {2}foo::react\/no-typos \(.*7\.1\.0.*\)\n {2}bar::react\/no-typos \(.*6\.10\.3/mu,
    );
});
