// --format html beside `check --format json`, and how fast a very large page responds.
/* global addEventListener, document, location, requestAnimationFrame */
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const { launch, openPage } = require("../../browser/browser.js");
const { largeProject } = require("../../browser/projects.js");
const { stacks: flatStacks } = require("../../published/flat-stacks.js");
const stacks = require("../../published/stacks.js");
const { stackEnvironment, stackProject } = require("../../support/flat.js");
const { must, project, published, releaseBinary, write } = require("../../support/project.js");
const { env, measure, milliseconds, range, row, table, times } = require("../harness.js");

const YARDSTICK = "airbnb with TypeScript, Jest and Prettier";
const SOURCES = Object.fromEntries(
    range(40, (i) => [`src/f${i}${[".js", ".ts", ".test.ts", ".tsx"][i % 4]}`, "export {};\n"]),
);

function compare(name, cwd, runs) {
    const file = path.join(project(), "page.html");
    must(releaseBinary, ["--format", "html", "-o", file], { cwd, env });
    const peer = measure(cwd, [releaseBinary, "check", "--format", "json"], { runs });
    const ours = measure(cwd, [releaseBinary, "--format", "html"], { runs });
    const size = `${Math.round(fs.statSync(file).size / 1000).toLocaleString("en")} kB`;
    row(name, size, milliseconds(peer.time), milliseconds(ours.time), times(ours.time / peer.time));
    return file;
}

// From the event to the next frame, in the page's own clock.
const timeOf = (page, step) =>
    page.evaluate(async ({ hash, query }) => {
        const start = performance.now();
        const field = document.querySelector("input");
        if (hash) {
            location.hash = hash;
            await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
        } else {
            field.value = query;
            field.dispatchEvent(new Event("input"));
        }
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        return performance.now() - start;
    }, step);

async function respond(file) {
    const browser = await launch();
    const page = await openPage(browser, file);
    table("That page in Chromium", "Step", "Time");
    const loaded = () => performance.getEntriesByType("navigation")[0].loadEventStart;
    row("Load", milliseconds(await page.evaluate(loaded)));
    for (const [name, step] of Object.entries({
        "Search the rules": { query: "rule-4" },
        "Filter them": { hash: "#rules?severity=warn&trait=fixable" },
        "Open Files": { hash: "#files" },
        "Search the files": { query: "f49" },
        "Show a file's rules": { hash: "#rules?file=packages/p199/src/d19/f499.test.js" },
    }))
        row(name, milliseconds(await timeOf(page, step)));
    await browser.close();
}

module.exports = async function page() {
    table("--format html, warm", "Project", "Size", "check --format json", "The page", "Ratio");
    const config = { root: true, extends: stacks[YARDSTICK].config.extends };
    compare(YARDSTICK, published({ ".eslintrc.json": config, ...SOURCES }), 100);
    const { PATH } = env;
    env.PATH = `${stackEnvironment().PATH}:${PATH}`;
    for (const name of ["Vite with TypeScript", "Next", "antfu"])
        compare(name, write(stackProject(10, flatStacks[name].files), SOURCES), 100);
    env.PATH = PATH;
    await respond(compare("100,000 files, 5,000 rules", largeProject(200, 500), 5));
};
