// The pages of flat configs, of broken projects and of `diff`.
"use strict";

const assert = require("node:assert/strict");
const { test } = require("node:test");
const { flatProject } = require("../support/flat.js");
const { pkg, project } = require("../support/project.js");
const { goTo, seriousFindings } = require("./browser.js");
const { SHOP } = require("./projects.js");
const { pageOf, shownRules, texts, useBrowser } = require("./using.js");

const visit = useBrowser();

const cells = (page) =>
    page
        .locator("tbody tr")
        .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

test("in a flat config, a name means the plugin that each file has", () => {
    const cwd = flatProject(10, {
        ...pkg("eslint-plugin-one", { rules: { r: { meta: { docs: { description: "First" } } } } }),
        ...pkg("eslint-plugin-two", {
            rules: { r: { meta: { docs: { description: "Second" } } } },
        }),
        "eslint.config.js": `module.exports = [
            { ignores: ["build/"] },
            { files: ["a/*.js"], plugins: { p: require("eslint-plugin-one") } },
            { files: ["b/*.js"], plugins: { p: require("eslint-plugin-two") } },
            { name: "shared", files: ["{a,b}/*.js"], rules: { "p/r": "warn" } },
        ];`,
        "a/x.js": "",
        "b/x.js": "",
        "build/x.js": "",
    });
    return visit(pageOf(cwd), async (page) => {
        for (const [file, description] of [
            ["a/x.js", "First"],
            ["b/x.js", "Second"],
        ]) {
            await goTo(page, `#rules?file=${file}&rule=p/r`);
            assert.deepEqual(await shownRules(page), ["p/r"]);
            assert.deepEqual(await texts(page, ".description"), [description]);
            assert.match(
                await page.locator(".won").textContent(),
                /eslint\.config\.js:5:.*In shared/u,
            );
        }
        await goTo(page, "#files?about=build/");
        assert.match(await page.locator(".detail .place").textContent(), /^eslint\.config\.js:2:/u);
    });
});

test("--file opens the page on that file, which need not exist or be linted", () =>
    visit(pageOf(project(SHOP), ["--file", "dist/new.test.js"]), async (page) => {
        assert.deepEqual(await texts(page, ".is-off .rule-id"), ["eqeqeq", "no-debugger"]);
        assert.match(await page.locator(".notice").textContent(), /does not lint this file/u);
        await page.getByRole("combobox").selectOption("common");
        assert.deepEqual(await texts(page, ".is-off .rule-id"), ["no-debugger"]);
    }));

for (const [name, files, code] of [
    ["no config", {}, "file-not-found"],
    ["a config that cannot be read", { ".eslintrc.json": "{" }, "syntax-error"],
    ["a config that throws", { "eslint.config.js": "throw 1;", "a.js": "" }, "evaluation-failed"],
])
    test(`with ${name}, the page opens on the problem`, () =>
        visit(pageOf(project(files)), async (page) => {
            assert.deepEqual(await texts(page, ".is-error header > code"), [code]);
            for (const view of ["#rules", "#tree", "#files"]) await goTo(page, view);
        }));

test("a root with no config shows the projects below it", () =>
    visit(
        pageOf(project({ "web/.eslintrc.json": { rules: { semi: 2 } }, "web/a.js": "" })),
        async (page) => assert.deepEqual(await shownRules(page), ["semi"]),
    ));

const CHANGED = {
    "old.json": { rules: { eqeqeq: 2, quotes: [2, "single"], semi: 1 } },
    "new.json": {
        ignorePatterns: ["legacy.js"],
        rules: { curly: 1, quotes: [2, "double"], semi: 1 },
        overrides: [{ files: "*.test.js", rules: { semi: 2 } }],
    },
    "a.js": "",
    "b.js": "",
    "a.test.js": "",
    "legacy.js": "",
};
const RULE_CHANGES = [
    ["+curly", "none", "warn"],
    ["−eqeqeq", "error", "none"],
    ["~quotes", 'error"single"', 'error"double"'],
];

test("diff shows old beside new", () =>
    visit(pageOf(project(CHANGED), ["diff", "old.json", "new.json"]), async (page) => {
        assert.deepEqual(await cells(page), [
            ...RULE_CHANGES,
            ["~ignorePatterns", "[]", '["legacy.js"]'],
            ["+*.test.js: semi", "none", "error"],
        ]);
        await page.getByRole("button", { name: /^Removed/u }).click();
        assert.deepEqual(await cells(page), [RULE_CHANGES[1]]);
        assert.deepEqual(await seriousFindings(page), []);
    }));

test("diff --all-files shows it by group of files", () =>
    visit(
        pageOf(project(CHANGED), ["diff", "old.json", "new.json", "--all-files"]),
        { colorScheme: "dark" },
        async (page) => {
            assert.deepEqual(await texts(page, ".verdict"), ["Differences in 4 of 4 files"]);
            assert.deepEqual(await cells(page), RULE_CHANGES);
            assert.deepEqual(await seriousFindings(page), []);
            await page.getByRole("option", { name: /a\.test\.js/u }).click();
            await page.getByRole("searchbox").fill("sem");
            assert.deepEqual(await cells(page), [["~semi", "warn", "error"]]);
            await goTo(page, "#comparison?group=removed");
            assert.deepEqual(await cells(page), [["−legacy.js", "linted", "none"]]);
        },
    ));

test("a diff with no differences says so", () =>
    visit(pageOf(project(CHANGED), ["diff", "old.json", "old.json"]), async (page) =>
        assert.deepEqual(await texts(page, ".empty-title"), ["No differences"]),
    ));
