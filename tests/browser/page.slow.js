// The page of a project, used in Chromium as people use it.
"use strict";

const assert = require("node:assert/strict");
const { describe, test } = require("node:test");
const { fixture, project, resolve } = require("../support/project.js");
const { PHONE, goTo, seriousFindings } = require("./browser.js");
const { SHOP, largeProject } = require("./projects.js");
const { choose, pageOf, shownRules, texts, useBrowser } = require("./using.js");

const visit = useBrowser();
const shop = project(SHOP);
const shopPage = pageOf(shop);
const SET = ["eqeqeq", "base::p/old", "base::p/quotes", "other::p/r", "no-alert", "no-debugger"];

test("the rules are those of the rule map, with those that are on first", () =>
    visit(shopPage, async (page) => {
        assert.deepEqual(await shownRules(page), SET);
        for (const file of ["src/cart.js", "src/cart.test.js"]) {
            await goTo(page, `#rules?file=${file}&severity=error&severity=warn&severity=off`);
            const ids = await shownRules(page);
            const severities = await texts(page, ".rule .pill");
            const { rules } = resolve(shop, ["--file", file]);
            assert.deepEqual(
                Object.fromEntries(ids.map((id, i) => [id, severities[i]])),
                Object.fromEntries(Object.entries(rules).map(([id, [level]]) => [id, level])),
            );
        }
    }));

test("search looks at names and descriptions, also of unused rules", () =>
    visit(shopPage, async (page) => {
        for (const [query, found] of [
            ["P/QUO", ["base::p/quotes"]],
            ["backticks disallow", ["base::p/old"]],
            ["teapot", ["base::p/idle"]],
            ["((", []],
        ]) {
            await page.getByRole("searchbox").fill(query);
            assert.deepEqual(await shownRules(page), found);
        }
        assert.ok(await page.getByText("No rule matches.").isVisible());
    }));

test("each filter narrows the rules, and says to how many", () =>
    visit(shopPage, async (page) => {
        for (const [choices, found] of [
            [["Error"], ["eqeqeq", "base::p/old"]],
            [
                ["Warn", "Off"],
                ["base::p/quotes", "other::p/r", "no-debugger"],
            ],
            [["Other files"], ["no-alert"]],
            [["Unused", "base::p"], ["base::p/idle"]],
            [["Fixable"], ["base::p/quotes"]],
            [["Deprecated"], ["base::p/old"]],
            [["Overridden"], ["base::p/quotes"]],
            [["Fixable", "Deprecated"], []],
            [["other::p"], ["other::p/r"]],
            [["base"], ["base::p/old", "no-debugger"]],
        ]) {
            for (const label of choices) await choose(page, label);
            assert.deepEqual(await shownRules(page), found, String(choices));
            if (choices.length === 1)
                assert.deepEqual(await texts(page, '[aria-pressed="true"] .count'), [
                    `${found.length}`,
                ]);
            await page.getByRole("button", { name: "Clear" }).click();
        }
        assert.deepEqual(await shownRules(page), SET);
    }));

test("a row opens to what `why` says", () =>
    visit(shopPage, async (page) => {
        await page.getByRole("option", { name: /base::p\/quotes/u }).click();
        const [{ settings }] = resolve(shop, ["why", "base::p/quotes"]).candidates;
        assert.deepEqual(
            await page.locator(".step .place").evaluateAll((all) => all.map((e) => e.title)),
            settings.map(({ file, line, column }) => `${file}:${line}:${column}`),
        );
        assert.deepEqual(await texts(page, ".step .pill"), ["error", "warn"]);
        assert.deepEqual(await texts(page, ".outcome"), ["Options win", "Severity wins"]);
        assert.deepEqual(await texts(page, ".step .code"), ['"single"']);
        assert.deepEqual(await texts(page, ".description"), ["Enforce one kind of quotes"]);
        const link = page.getByRole("link", { name: "Documentation" });
        assert.equal(await link.getAttribute("href"), "https://example.com/rules/quotes");

        await page.getByRole("option", { name: /base::p\/old/u }).click();
        assert.deepEqual(await texts(page, ".callout a"), ["base::p/quotes"]);
        await page.getByRole("option", { name: /eqeqeq/u }).click();
        assert.deepEqual(await texts(page, ".apart .aside"), ["For *.test.js"]);
    }));

test("the tree marks copies of a plugin, and a node filters the rules", () =>
    visit(shopPage, async (page) => {
        await goTo(page, "#tree");
        assert.deepEqual(await texts(page, ".node.copied .version"), ["2.0.0", "1.0.0"]);
        const edges = await page.locator(".edges path").getAttribute("d");
        assert.equal(edges.match(/M/gu).length, (await page.locator(".node").count()) - 1);
        for (const [name, found] of [
            [/^eslint-config-base/u, ["base::p/old", "base::p/quotes", "no-debugger"]],
            [/^other::p/u, ["other::p/r"]],
            [/^\.eslintrc\.json/u, ["eqeqeq", "base::p/quotes", "no-alert"]],
        ]) {
            await page.getByRole("link", { name }).click();
            await page.locator(".rule").first().waitFor();
            assert.deepEqual(await shownRules(page), found);
            await page.goBack();
        }
    }));

test("the files are grouped as `check` groups them, and each shows its rules or why it has none", () =>
    visit(shopPage, async (page) => {
        await goTo(page, "#files");
        const { configs } = resolve(shop, ["check"]);
        assert.deepEqual(
            await texts(page, '.group[class*="hue"] .count'),
            configs.map(({ files }) => `${files}`),
        );
        await page.getByRole("option", { name: /^\.js in src/u }).click();
        assert.deepEqual(await texts(page, ".path"), [
            "src/cart.js",
            "src/price.js",
            "src/stock.js",
        ]);

        await page.getByRole("option", { name: /^All files/u }).click();
        const file = (name) => page.locator(".file", { hasText: name });
        assert.equal(await file("node_modules").count(), 1);
        for (const [name, path] of [
            ["dist/", "dist/main.js"],
            ["README.md", "README.md"],
        ]) {
            await file(name).click();
            const { reason, decidedBy } = resolve(shop, ["why", "--file", path]);
            const detail = await page.locator(".detail").textContent();
            assert.ok(detail.includes(reason), detail);
            assert.ok(!decidedBy || detail.includes(`${decidedBy.file}:${decidedBy.line}`), detail);
        }
        await page.getByRole("searchbox").fill("TEST");
        await page.locator(".file").click();
        await page.locator(".rule.is-warn", { hasText: "no-alert" }).waitFor();
    }));

test("a problem shows its excerpt, and a scoped name is copied with one click", () =>
    visit(pageOf(fixture("rfc-example"), ["ambiguous.json"]), async (page) => {
        await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
        await page.getByRole("link", { name: "1 error" }).click();
        assert.equal(await page.locator(".is-error mark").textContent(), '"react/no-typos"');
        await page.getByRole("button", { name: "Copy bar::react/no-typos" }).click();
        await page.locator("#announcer", { hasText: "Copied" }).waitFor();
        assert.equal(
            await page.evaluate(() => navigator.clipboard.readText()),
            "bar::react/no-typos",
        );
        await page.getByRole("button", { name: /^Errors/u }).click();
        assert.equal(await page.locator(".problem").count(), 1);
        assert.deepEqual(await seriousFindings(page), []);
    }));

test("the fragment keeps the view, and a bad one does no harm", () =>
    visit(shopPage, async (page) => {
        await page.getByRole("searchbox").fill("p/ &=?#%");
        await page.getByRole("searchbox").fill("p/");
        await choose(page, "Warn");
        await page.getByRole("option", { name: /other::p/u }).click();
        assert.equal(new URL(page.url()).hash, "#rules?q=p/&severity=warn&rule=other::p/r");
        await page.reload();
        assert.deepEqual(await shownRules(page), ["base::p/quotes", "other::p/r"]);
        assert.deepEqual(await texts(page, ".detail-title"), ["other::p/r"]);
        await page.goBack();
        await page.locator(".detail-title", { hasText: "Config 1" }).waitFor();
        for (const fragment of ["#%", "#constructor?config=99&file=%E0&rule=__proto__"]) {
            await goTo(page, fragment);
            assert.deepEqual(await shownRules(page), SET);
        }
        for (const view of ["rules", "tree", "files", "problems"])
            await goTo(page, `#${view}?block=length&node=>&group=-1&about=x&trait=x&level=x`);
    }));

test("it works by keyboard alone", () =>
    visit(shopPage, async (page) => {
        const { keyboard } = page;
        await keyboard.press("/");
        await keyboard.type("base::p/");
        for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await keyboard.press(key);
        assert.deepEqual(await texts(page, ".detail-title"), ["base::p/quotes"]);
        for (let i = 0; i < 3; i++) await keyboard.press("Tab");
        assert.deepEqual(await texts(page, ":focus"), ["Documentation"]);
        await keyboard.press("Escape");
        assert.equal(await page.locator(":focus").getAttribute("role"), "listbox");
        assert.equal(await page.locator('[aria-selected="true"]').count(), 0);
    }));

describe("every view fits, and axe-core finds nothing serious", () => {
    const VIEWS = ["#rules", "#rules?rule=base::p/old", "#tree", "#files?about=dist/", "#problems"];
    for (const [name, options] of Object.entries({
        light: { colorScheme: "light" },
        "dark, on a phone": { colorScheme: "dark", viewport: PHONE },
    }))
        test(name, () =>
            visit(shopPage, options, async (page) => {
                for (const view of VIEWS) {
                    await goTo(page, view);
                    assert.deepEqual(await seriousFindings(page), [], view);
                    const spill = () => document.documentElement.scrollWidth - innerWidth;
                    assert.equal(await page.evaluate(spill), 0, view);
                }
                const background = () => getComputedStyle(document.body).backgroundColor;
                const before = await page.evaluate(background);
                assert.equal(before === "rgb(255, 255, 255)", options.colorScheme === "light");
                await page.getByRole("button", { name: /theme/u }).click();
                assert.notEqual(await page.evaluate(background), before);
            }),
        );
});

test("on a phone, filters and details open over the list", () =>
    visit(shopPage, { viewport: PHONE }, async (page) => {
        await page.getByRole("button", { name: "Filters" }).click();
        await choose(page, "Deprecated");
        await page.locator(".rule").click();
        assert.ok(await page.getByText("Settings, in order").isVisible());
        await page.getByRole("button", { name: "Close" }).click();
        assert.equal(await page.locator(":focus").getAttribute("role"), "listbox");
    }));

test("long lists draw only what is in sight, and every package keeps its own rules", () =>
    visit(pageOf(largeProject(12, 100)), async (page) => {
        assert.deepEqual(await texts(page, ".total"), ["5,000 rules"]);
        await page.getByRole("listbox").press("End");
        assert.equal(await page.locator(".cursor").getAttribute("aria-posinset"), "5000");
        assert.ok((await page.locator(".rule").count()) < 100);
        for (const p of [0, 7, 11]) {
            await goTo(page, `#rules?file=packages/p${p}/src/d1/f1.test.js&severity=off`);
            assert.deepEqual(await shownRules(page), ["big/rule-1", `big/rule-${p + 2}`]);
        }
        await goTo(page, "#files?q=/src/");
        assert.deepEqual(await texts(page, ".total"), ["1,200 paths"]);
        assert.ok((await page.locator(".file").count()) < 100);
    }));
