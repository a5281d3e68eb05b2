// The pages of published configs, and of a migration.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const { test } = require("node:test");
const { stacks: flatStacks } = require("../published/flat-stacks.js");
const stacks = require("../published/stacks.js");
const { stackEnvironment, stackProject } = require("../support/flat.js");
const { published, resolve, root } = require("../support/project.js");
const { PHONE, goTo, seriousFindings } = require("./browser.js");
const { pageOf, texts, useBrowser } = require("./using.js");

const visit = useBrowser();

const YARDSTICK = "airbnb with TypeScript, Jest and Prettier";
const SOURCES = { "src/a.ts": "", "src/a.test.tsx": "", "a.js": "" };

for (const name of [YARDSTICK, "Vite with TypeScript", "Next", "antfu"])
    test(`${name}: the page is under 1 MB, and counts the rules as the map does`, () => {
        const env = stackEnvironment();
        const cwd =
            name === YARDSTICK
                ? published({ ".eslintrc.json": stacks[name].config, ...SOURCES })
                : stackProject(10, { ...flatStacks[name].files, ...SOURCES });
        const file = pageOf(cwd, [], { env });
        assert.ok(fs.statSync(file).size < 1e6);
        for (const directory of [cwd, `${root}/`])
            assert.ok(!fs.readFileSync(file, "utf8").includes(directory), directory);
        return visit(file, async (page) => {
            for (const source of Object.keys(SOURCES)) {
                const settings = Object.values(resolve(cwd, ["--file", source], { env }).rules);
                const count = (level) => String(settings.filter(([own]) => own === level).length);
                await goTo(page, `#rules?file=${source}`);
                const shown = await texts(page, ".facet-severity .count");
                assert.deepEqual(shown.slice(0, 3), ["error", "warn", "off"].map(count), source);
            }
            for (const view of ["#rules", "#tree", "#files", "#problems"]) {
                await goTo(page, view);
                assert.deepEqual(await seriousFindings(page), [], view);
            }
        });
    });

test("migrate shows the proof, the plan and the config", () => {
    const cwd = published({
        "package.json": { name: "app", scripts: { lint: "eslint . --ext .js" } },
        ".eslintrc.json": { root: true, extends: "eslint:recommended", rules: { semi: 2 } },
        "a.js": "/* eslint-env mocha */\nit();\n",
    });
    const args = ["migrate", ".", "--no-lint"];
    const document = resolve(cwd, args);
    return visit(pageOf(cwd, args), { viewport: PHONE }, async (page) => {
        const [title] = await texts(page, ".outcome-banner h2");
        assert.ok(title.startsWith("Proven the same") && document.verdict.startsWith(title));
        const plan = await page.locator("main").textContent();
        const [script] = document.scripts;
        for (const part of [
            document.extends[0].code,
            script.replacement,
            document.upgrade.command,
            document.comments[0].replacement,
        ])
            assert.ok(plan.includes(part), part);
        assert.deepEqual(await seriousFindings(page), []);
        await goTo(page, "#config");
        assert.equal(`${(await texts(page, ".source li")).join("\n")}\n`, document.config);
        assert.deepEqual(await seriousFindings(page), []);
        await goTo(page, "#comparison");
        assert.deepEqual(await texts(page, ".empty-title"), ["No differences in 1 file"]);
    });
});
