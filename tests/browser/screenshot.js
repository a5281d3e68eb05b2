// Makes docs/page.png, the README's picture: the page of a small project with published configs.
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const { installed } = require("../support/installs.js");
const { link, must, project, releaseBinary, root } = require("../support/project.js");
const { launch, openPage } = require("./browser.js");

const CONFIG = {
    root: true,
    extends: ["airbnb", "airbnb/hooks", "plugin:@typescript-eslint/recommended", "prettier"],
    ignorePatterns: ["dist/"],
    rules: { "no-console": ["warn", { allow: ["error"] }], "no-param-reassign": "warn" },
    overrides: [
        { files: ["*.test.*"], extends: "plugin:jest/recommended" },
        { files: ["scripts/**"], rules: { "no-param-reassign": "off" } },
    ],
};
const SOURCES = [
    ...["Cart", "Checkout", "Header", "Price", "Search"].flatMap((name) => [
        `src/components/${name}.tsx`,
        `src/components/${name}.test.tsx`,
    ]),
    ...["api", "money", "routes", "session"].map((name) => `src/lib/${name}.ts`),
    "scripts/build.js",
    "dist/main.js",
];

async function main() {
    const cwd = project({
        node_modules: link(installed("eslint8")),
        "package.json": { name: "storefront" },
        ".eslintrc.json": CONFIG,
        ...Object.fromEntries(SOURCES.map((file) => [file, ""])),
    });
    const file = path.join(project(), "page.html");
    must(releaseBinary, ["--format", "html", "-o", file], { cwd });
    const browser = await launch();
    const page = await openPage(browser, file, {
        fragment: "#rules?rule=no-param-reassign",
        viewport: { width: 1280, height: 752 },
        deviceScaleFactor: 1.5,
    });
    fs.writeFileSync(path.join(root, "docs/page.png"), await page.screenshot());
    await browser.close();
    console.log("Wrote docs/page.png");
}

main();
