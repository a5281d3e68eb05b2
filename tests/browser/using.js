// What the tests of the page share.
"use strict";

const assert = require("node:assert/strict");
const path = require("node:path");
const { after } = require("node:test");
const { project, run } = require("../support/project.js");
const { launch, openPage } = require("./browser.js");

// Writes the page of a command, and gives its path.
function pageOf(cwd, args = [], options = {}) {
    const file = path.join(project(), "page.html");
    const { status, stderr } = run(cwd, [...args, "--format", "html", "-o", file], options);
    assert.notEqual(status, 2, stderr);
    return file;
}

// Gives visit(file, [options], use), which fails if the page logs, throws or asks for anything.
function useBrowser() {
    let browser;
    after(async () => (await browser)?.close());
    return async (file, ...rest) => {
        browser ??= launch();
        const use = rest.pop();
        const page = await openPage(await browser, file, ...rest);
        try {
            await use(page);
        } finally {
            await page.close();
            assert.deepEqual(page.troubles, []);
        }
    };
}

const texts = (page, selector) => page.locator(selector).allTextContents();
const shownRules = (page) => texts(page, ".rule-id");
const choose = (page, label) => page.locator(`.choice[title="${label}"]`).click();

module.exports = { choose, pageOf, shownRules, texts, useBrowser };
