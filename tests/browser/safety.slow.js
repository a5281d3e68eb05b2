// A page is passed around, so users' text must stay text, and nothing of their machine may be in it.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const http = require("node:http");
const path = require("node:path");
const { test } = require("node:test");
const { config, environment, link, plugin, project, run } = require("../support/project.js");
const { goTo } = require("./browser.js");
const { SHOP, rule } = require("./projects.js");
const { pageOf, texts, useBrowser } = require("./using.js");

const visit = useBrowser();

const htmlOf = (cwd, args = [], env = {}) =>
    run(cwd, [...args, "--format", "html"], { env }).stdout;
const dataOf = (html) => /type="application\/json">(.*?)<\/script>/u.exec(html)[1];

const MARKUP = `</script><!--<script>"'><img src=x onerror=alert(1)><svg onload=alert(2)>@data@`;
const NAME = "<img src=x onerror=alert(3)>";

test("hostile text stays text in every view", async () => {
    const addresses = [
        "javascript:alert(4)",
        " JavaScript:alert(5)//https://a",
        "data:text/html,a",
        "//a.example",
    ];
    const rules = Object.fromEntries(
        addresses.map((url, i) => [`r${i}`, rule("", { docs: { url } })]),
    );
    rules[NAME] = rule(`\`${MARKUP}\` \u202e\0`, { deprecated: true, replacedBy: [MARKUP] });
    const cwd = project({
        "package.json": { name: MARKUP },
        ...plugin("p", { rules }, { version: MARKUP }),
        ...config("c", { plugins: ["p"], settings: { [MARKUP]: MARKUP } }, { version: MARKUP }),
        ".eslintrc.json": {
            extends: "c",
            rules: { [`p/${NAME}`]: [2, MARKUP], [NAME]: 2 },
            ignorePatterns: [`${NAME}.md.js`],
            overrides: [{ files: [MARKUP, "*.js"], rules: { [`p/${NAME}`]: 1 } }],
        },
        "other.json": { settings: { [MARKUP]: 1 } },
        [`${NAME}/${NAME}.js`]: "",
        [`${NAME}.md.js`]: "",
    });
    const assertInert = async (page) => {
        const made = await page.locator("body :is(img, iframe, [onerror], [onload])").count();
        assert.deepEqual([made, await page.locator("script").count()], [0, 2]);
        assert.deepEqual(await texts(page, 'a:not([href^="#"])'), []);
    };
    await visit(pageOf(cwd), async (page) => {
        assert.deepEqual(await texts(page, "h1"), [MARKUP]);
        const quoted = encodeURIComponent(MARKUP);
        for (const [view, shown] of [
            [`#rules?rule=p/${encodeURIComponent(NAME)}`, `${MARKUP} \\u202e\\u0000`],
            [`#rules?node=root>${quoted.replaceAll("%3E", "")}&q=${quoted}`, "Set by </script"],
            ["#tree", MARKUP],
            ["#files", `${NAME}/${NAME}.js`],
            ["#problems", NAME],
            ...addresses.map((_, i) => [`#rules?rule=p/r${i}`, `p/r${i}`]),
        ]) {
            await goTo(page, view);
            assert.ok((await page.locator("main").textContent()).includes(shown), view);
            await assertInert(page);
        }
    });
    await visit(pageOf(cwd, ["diff", "other.json", "."]), async (page) => {
        assert.ok((await texts(page, "tbody code")).includes(MARKUP));
        await assertInert(page);
    });
});

test("the policy forbids the network, and scripts that are not the page's", async (t) => {
    const requests = [];
    const server = http.createServer((request, response) => {
        requests.push(request.url);
        response.end();
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    t.after(() => server.close());
    await visit(pageOf(project(SHOP)), { offline: false }, async (page) => {
        const violated = await page.evaluate(async (address) => {
            const violation = (act) =>
                new Promise((resolve) => {
                    const report = (event) => resolve(event.effectiveDirective);
                    document.addEventListener("securitypolicyviolation", report, { once: true });
                    Promise.resolve().then(act).catch(String);
                });
            return [
                await violation(() => fetch(address)),
                await violation(() => (new Image().src = address)),
                await violation(() => document.body.insertAdjacentHTML("beforeend", "<b>")),
            ];
        }, `http://127.0.0.1:${server.address().port}/`);
        assert.deepEqual(violated, ["connect-src", "img-src", "require-trusted-types-for"]);
        page.troubles.length = 0;
    });
    assert.deepEqual(requests, []);
});

test("no absolute path is in the page, and what only looks like one is kept", () => {
    const elsewhere = project(plugin("p"));
    const cwd = path.join(
        project({
            "my app/node_modules": link(path.join(elsewhere, "node_modules")),
            "my app/a.js": "",
            "my app/.eslintrc.js": `module.exports = { plugins: ["p"], rules: { "p/r": [2, {
                root: __dirname,
                glued: "at" + __filename,
                url: String(require("url").pathToFileURL(require.resolve("eslint-plugin-p"))),
                regex: new RegExp("^" + __dirname + "/src"),
                json: JSON.stringify([__dirname.replaceAll("/", "\\\\")]),
                [__dirname + "/key"]: require("os").homedir() + "/notes",
                others: ["/Users/ada/work/tsconfig.json", "C:\\\\Users\\\\ada\\\\tsconfig.json"],
                kept: ["/dist/**", "/api/users", "**/home/ada/*", "https://example.com/home/ada"],
            }] } };`,
            "my app/broken.js": `require(__dirname + "/nowhere"); // /home/ada/nowhere`,
        }),
        "my app",
    );
    const html = htmlOf(cwd);
    assert.deepEqual(JSON.parse(dataOf(html)).document.values[0], [
        {
            root: ".",
            glued: "at./.eslintrc.js",
            url: `../../${path.basename(elsewhere)}/node_modules/eslint-plugin-p/index.js`,
            regex: { "<js>": "/^.\\/src/" },
            json: '["."]',
            "./key": "~/notes",
            others: ["…/tsconfig.json", "…/tsconfig.json"],
            kept: ["/dist/**", "/api/users", "**/home/ada/*", "https://example.com/home/ada"],
        },
    ]);
    const scratch = path.basename(path.dirname(environment.HOME));
    const pages = [html, htmlOf(cwd, ["broken.js"]), htmlOf(cwd, ["diff", cwd, "broken.js"])];
    for (const page of pages) assert.ok(!page.includes(scratch), dataOf(page));
    assert.doesNotMatch(pages[1], /ada/u);
});

const SECRETS = {
    DEPLOY_ID: "k3-Zq9-first-value",
    STAGE: "staging",
    PIN: "90817263",
    QUOTED: 'Zq9 "second"\nZq9 third line',
    LONG: `Zq9-${"x".repeat(80)}`,
    FOR_PACKAGE: "Zq9-of-a-package",
};

test("no value of a variable is in the page, from Node or from the cache", () => {
    const cwd = project({
        ...config("c", "module.exports = { settings: { c: process.env.FOR_PACKAGE } };"),
        ".eslintrc.js": `const { DEPLOY_ID, STAGE, PIN, QUOTED, LONG } = process.env;
            module.exports = {
                extends: "c",
                settings: { url: "https://" + DEPLOY_ID + "/", stage: STAGE, pin: +PIN, QUOTED },
                globals: { [DEPLOY_ID]: "readonly" },
                rules: { [DEPLOY_ID]: 2, "no-alert": [0, QUOTED] },
                overrides: [{ files: DEPLOY_ID, rules: { semi: 2 } }],
            };`,
        "cut.js":
            "module.exports = { rules: { semi: process.env.LONG, curly: process.env.QUOTED } };",
        "throws.js": "throw new Error(process.env.DEPLOY_ID + process.env.QUOTED);",
        "child.js": `const id = require("child_process").execSync("echo $DEPLOY_ID");
            module.exports = { settings: { id: String(id) } };`,
        "eslint.config.js":
            "module.exports = [{ name: process.env.LONG, settings: { ...process.env } }];",
        "empty.json": {},
        "a.js": "",
    });
    const configs = [".eslintrc.js", "cut.js", "throws.js", "child.js", "eslint.config.js"];
    for (const args of [
        ...configs.map((name) => [name]),
        [".eslintrc.js"],
        ["diff", "empty.json", "."],
    ]) {
        const data = dataOf(htmlOf(cwd, args, SECRETS));
        assert.doesNotMatch(data, /Zq9|staging|90817263/u, String(args));
        assert.match(data, /\$(?:DEPLOY_ID|LONG)/u, String(args));
    }
});

test("nor is one from a .env file, and a common word is hidden only where it is the value", () => {
    const cwd = project({
        ".env.local": '# API\nexport API_URL = "https://Zq9.example/#a" # ours\r\n',
        ".eslintrc.js": `process.env.API_URL = require("fs").readFileSync(".env.local", "utf8").split('"')[1];
            module.exports = { settings: { a: [process.env.API_URL, process.env.NODE_ENV, "*.test.js"] } };`,
    });
    const { values } = JSON.parse(dataOf(htmlOf(cwd, [], { NODE_ENV: "test" }))).document;
    assert.deepEqual(values, [{ a: ["$API_URL", "$NODE_ENV", "*.test.js"] }]);
});

test("variables that nothing read change nothing", () => {
    const cwd = project(SHOP);
    const env = {
        GITHUB_SERVER_URL: "https://example.com",
        npm_package_name: "shop",
        USER: "base",
    };
    assert.equal(htmlOf(cwd, [], env), htmlOf(cwd));
});

test("a page is whole: it names no other file", () => {
    const html = fs.readFileSync(pageOf(project(SHOP)), "utf8");
    assert.doesNotMatch(html, /\ssrc=|^import |@import|url\(/mu);
    assert.match(/<link[^>]*>/u.exec(html)[0], /href="data:/u);
});
