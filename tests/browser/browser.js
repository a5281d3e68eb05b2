// Debian's Chromium, driven by playwright-core.
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { installed } = require("../support/installs.js");

const modules = installed("browser");
const { chromium } = require(path.join(modules, "playwright-core"));

const DESKTOP = { width: 1440, height: 860 };
const PHONE = { width: 375, height: 740 };

// CHROMIUM names another browser of that family.
function launch() {
    const onPath = process.env.PATH.split(path.delimiter).map((d) => path.join(d, "chromium"));
    const executablePath = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file));
    if (!executablePath) throw new Error("install chromium, or name a browser in CHROMIUM");
    return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

// `page.troubles` collects what must never happen: console messages, errors, dialogs and requests.
async function openPage(browser, file, { fragment = "", ...options } = {}) {
    const page = await browser.newPage({ viewport: DESKTOP, offline: true, ...options });
    const address = pathToFileURL(file).href;
    page.troubles = [];
    page.on("console", (message) => page.troubles.push(`console: ${message.text()}`));
    page.on("pageerror", (error) => page.troubles.push(`error: ${error.stack}`));
    page.on("dialog", (dialog) => {
        page.troubles.push(`dialog: ${dialog.message()}`);
        dialog.dismiss();
    });
    page.on("request", (request) => {
        if (!request.url().startsWith(address)) page.troubles.push(`request: ${request.url()}`);
    });
    await page.goto(address + fragment);
    return page;
}

// Waits until the page has followed the fragment, and drawn it.
const goTo = (page, fragment) =>
    page.evaluate(async (hash) => {
        location.hash = hash;
        await new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve)));
    }, fragment);

// What axe-core finds serious or critical. Its reading of style sheets would break the policy.
async function seriousFindings(page) {
    if (!(await page.evaluate(() => "axe" in window)))
        await page.evaluate(fs.readFileSync(path.join(modules, "axe-core/axe.min.js"), "utf8"));
    const { violations } = await page.evaluate(() =>
        window.axe.run({ preload: false, resultTypes: ["violations"] }),
    );
    return violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .map(({ id, nodes }) => `${id}: ${nodes[0].html}\n${nodes[0].failureSummary}`);
}

module.exports = { DESKTOP, PHONE, goTo, launch, openPage, seriousFindings };
