// The cache with ES modules, asynchronous code, addons and threads.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { notices, refuses, setUp } = require("../support/cached.js");
const { cases } = require("../support/cases.js");
const { installs, js, link, pkg, write } = require("../support/project.js");

const flat = (code, before = "") => ({
    "eslint.config.mjs": `${before}\nexport default [{ settings: { v: ${code} } }];`,
});
const esm = (name, text, manifest) => ({
    [`node_modules/${name}/package.json`]: { name, version: "1.0.0", type: "module", ...manifest },
    [`node_modules/${name}/index.js`]: text,
});
const tried = (request) => `await import("${request}").then((m) => m.default, () => 0)`;
const chain = { ...flat("a", 'import a from "a";'), ...esm("a", 'export { default } from "b";') };

notices(
    "a module that an imported one imports",
    { ...chain, ...esm("b", "export default 1;") },
    { "node_modules/b/index.js": "export default 2;" },
    [1, 2],
);
notices(
    "what imported CommonJS requires",
    { ...chain, ...pkg("b", 'module.exports = require("c");'), ...pkg("c", js(1)) },
    pkg("c", js(2)),
    [1, 2],
);
notices(
    "a nearer install of what is imported",
    { ...chain, ...pkg("b", js(1)) },
    pkg("b", js(2), { under: "a" }),
    [1, 2],
);
notices(
    "new exports",
    { ...chain, ...esm("b", "export default 1;"), "node_modules/b/two.js": "export default 2;" },
    { "node_modules/b/package.json": { type: "module", exports: { import: "./two.js" } } },
    [1, 2],
);
notices("a package that failed to be imported", flat(tried("b")), pkg("b", js(1)), [0, 1]);
notices(
    "a file that failed to be imported",
    flat(tried("./x/b.mjs")),
    { "x/b.mjs": "export default 1;" },
    [0, 1],
);
notices(
    "a module that threw when it was imported",
    { ...flat(tried("./b.mjs")), "b.mjs": "throw 1;" },
    { "b.mjs": "export default 1;" },
    [0, 1],
);
notices(
    "a new type of package",
    { ...flat("kind", 'import "./x/b.js";'), "x/b.js": "globalThis.kind = typeof module;" },
    { "x/package.json": { type: "module" } },
    ["object", "undefined"],
);
notices(
    "a link that an import passed through",
    { ...flat(tried("./b.cjs")), "1.cjs": js(1), "2.cjs": js(2), "b.cjs": link("1.cjs") },
    { "b.cjs": link("2.cjs") },
    [1, 2],
);
notices(
    "a package that was only resolved for import",
    flat('(() => { try { return !!import.meta.resolve("b"); } catch { return false; } })()'),
    pkg("b", ""),
    [false, true],
);
notices(
    "what is imported below a require",
    {
        ...pkg("eslint-config-a", 'exports.settings = { v: require("m").default };'),
        ...esm("m", 'export { default } from "b";'),
        ...esm("b", "export default 1;"),
    },
    { "node_modules/b/index.js": "export default 2;" },
    [1, 2],
    { skip: !process.features.require_module },
);
for (const [how, code] of Object.entries({
    "a promise": 'await promises.readFile("data", "utf8")',
    "a callback": 'await promisify(readFile)("data", "utf8")',
    "a handle": 'await (await open("data")).readFile("utf8")',
    "a stream": '(await createReadStream("data", "utf8").toArray()).join("")',
})) {
    const imports = `import { createReadStream, promises, readFile } from "node:fs";
        import { open } from "node:fs/promises"; import { promisify } from "node:util";`;
    notices(
        `a file that was read through ${how}`,
        { ...flat(code, imports), data: "1" },
        { data: "2" },
        ["1", "2"],
    );
}
notices(
    "a variable that was imported",
    flat("env.V ?? 0", 'import { env } from "node:process";'),
    () => ({ env: { V: "1" } }),
    [0, "1"],
);

const addon = { node_modules: link(path.join(installs, "eslint8/node_modules")) };
const RESOLVER =
    'import native from "unrs-resolver"; const resolver = new native.ResolverFactory({});';
const worker = (
    code,
) => `import { MessageChannel, Worker, receiveMessageOnPort } from "node:worker_threads";
    import { once } from "node:events";
    const { port1, port2: port } = new MessageChannel();
    const worker = new Worker(\`const { parentPort, workerData: { port } } = require("worker_threads"); ${code}\`,
        { eval: true, workerData: { port, env: process.env }, transferList: [port] });`;

notices(
    "an edit beside an addon that is only loaded",
    { ...addon, ...flat("1", RESOLVER) },
    flat("2", RESOLVER),
    [1, 2],
);
notices(
    "an edit beside a thread that is only started",
    flat("1", worker("")),
    flat("2", worker("")),
    [1, 2],
);
const COMPAT = `import { FlatCompat } from "@eslint/eslintrc";
    new FlatCompat({ baseDirectory: process.cwd() }).plugins("promise");`;
notices(
    "an edit beside FlatCompat, which times itself",
    { ...addon, ...flat("1", COMPAT) },
    flat("2", COMPAT),
    [1, 2],
);
refuses(
    "a call of an addon",
    { ...addon, ...flat('native.sync("/", "x")', RESOLVER) },
    /native addon/u,
);
refuses(
    "a call of an addon's method",
    { ...addon, ...flat('resolver.sync("/", "x")', RESOLVER) },
    /native addon/u,
);
refuses(
    "a thread's message",
    flat('await once(worker, "message")', worker("parentPort.postMessage(1)")),
    /another thread/u,
);
refuses(
    "a message on a port",
    flat("await new Promise((r) => port1.onmessage = () => r(1))", worker("port.postMessage(1)")),
    /another thread/u,
);
refuses(
    "a look at a port",
    flat("receiveMessageOnPort(port1)", worker("")),
    /receiveMessageOnPort/u,
);
refuses(
    "a child process that was imported",
    flat('!!spawnSync("x")', 'import { spawnSync } from "node:child_process";'),
    /child process/u,
);
refuses(
    "a process ID that was imported",
    flat("pid > 0", 'import { pid } from "node:process";'),
    /the machine/u,
);
refuses("the clock after an await", flat("(await 1, Date.now() > 0)"), /the clock/u);
refuses(
    "a loader's work",
    flat("1", 'import { register } from "node:module"; register("data:text/javascript,");'),
    /module\.register/u,
);

test("nested configs keep their entries whether they are read together or alone", () => {
    const { cwd, ask } = setUp({
        ...flat("shared.n", 'import shared from "shared";'),
        ...pkg("shared", js({ n: 1 })),
        "sub/eslint.config.mjs":
            'import shared from "shared"; export default [{ settings: { v: shared.n + 1 } }];',
        "a.js": "",
        "sub/a.js": "",
    });
    const both = () => [ask({ args: ["check"] }), ask({ args: ["--file", "sub/a.js"] })];
    both();
    assert.deepEqual(
        both().map(({ started }) => started),
        [false, false],
    );
    write(cwd, pkg("shared", js({ n: 5 })));
    assert.equal(both()[1].settings.v, 6);
});

test("another working directory starts no Node", () => {
    const { ask } = setUp({ ...chain, ...pkg("b", js(1)), "sub/.keep": "" });
    assert.deepEqual([ask().started, ask({ directory: "sub" }).started], [true, false]);
});

test("a package that reads the date is cached for the day", () => {
    const { ask, entries } = setUp({
        ...chain,
        ...esm("b", "export default new Date().getFullYear() > 0;"),
    });
    ask({ env: { TZ: "UTC" } });
    const [, start, end] = /p(\d{13}) (\d{13})\0/u.exec(fs.readFileSync(entries()[0], "latin1"));
    assert.deepEqual([start % 864e5, end - start], [0, 864e5]);
});

const fails = (code, says, more) => ({
    errors: ["evaluation-failed"],
    says,
    ...more,
    files: { "eslint.config.mjs": code, ...more?.files },
});

cases({
    "an ES module sees none of CommonJS's names": {
        files: flat("[typeof module, typeof require, typeof exports, typeof fs].join()"),
        settings: { v: "undefined,undefined,undefined,undefined" },
    },
    "a timer may be waited for, and another left running": {
        files: flat(
            "await new Promise((resolve) => setTimeout(resolve, 1, 1))",
            "setInterval(() => {}, 1);",
        ),
        settings: { v: 1 },
    },
    "an await that never ends": fails("await new Promise(() => {});", /never settles/u),
    "an export that never settles": fails(
        "export default new Promise(() => {});",
        /never settles/u,
    ),
    "a promise that a timer keeps in doubt": fails(
        "await new Promise(() => setInterval(() => {}, 9));",
        /--timeout/u,
        {
            args: ["--timeout", "0.5"],
            errors: ["limit-exceeded"],
        },
    ),
    "a rejection that nothing handles": fails(
        'Promise.reject(new Error("stray")); export default [];',
        /stray/u,
    ),
    "a syntax error in an ES module": fails("export default [\n  ,);", /SyntaxError/u, {
        at: ["eslint.config.mjs", 2, 4],
    }),
    "CommonJS in an ES module": fails("module.exports = [];", /module is not defined[^]*\.cjs/u),
    "an ES module's syntax in CommonJS": fails(null, /name that file \.mjs/u, {
        files: { "eslint.config.cjs": "export default [];" },
    }),
    "JSON that is imported without its type": fails('\nimport "./a.json";', /type.*json/u, {
        files: { "a.json": {} },
        at: ["eslint.config.mjs", 2, 8],
    }),
    "an import that is not installed": fails('\nimport "@s/gone/x";', /npm install .*@s\/gone$/u, {
        at: ["eslint.config.mjs", 2, 8],
    }),
    "an imported package that throws is shown at the import": fails(
        '\nimport "a";',
        /retired[^]*b\/index\.js:1[^]*b 1\.0\.0 is not yours/u,
        {
            files: { ...esm("a", 'import "b";'), ...esm("b", 'throw new Error("retired");') },
            at: ["eslint.config.mjs", 2, 8],
        },
    ),
});
