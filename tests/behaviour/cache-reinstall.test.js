// An entry outlives changes that give its files other inodes and times but the same contents.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { setTimeout: sleep } = require("node:timers/promises");
const { hardLinkAll, reinstall, setUp } = require("../support/cached.js");
const { config, js, pkg, write } = require("../support/project.js");

const setting = (code) =>
    config(
        "a",
        `const fs = require("fs"), data = __dirname + "/data"; module.exports = { settings: { v: ${code} } };`,
    );
const DATA = "node_modules/eslint-config-a/data";
const formats = {
    "an eslintrc": {},
    "a flat config": { "eslint.config.js": 'module.exports = [require("eslint-config-a")];' },
};
const changes = {
    "a reinstall": ({ cwd }) => reinstall(path.join(cwd, "node_modules")),
    "another project's hard links": ({ cwd }) => hardLinkAll(cwd),
    "a new checkout with a restored cache": ({ cwd, cache, node }) =>
        [cwd, cache, path.dirname(node)].forEach(reinstall),
};

for (const [format, files] of Object.entries(formats))
    for (const [name, change] of Object.entries(changes))
        test(`the entry of ${format} outlives ${name}, and is saved again once`, async () => {
            const context = setUp({
                ...files,
                ...setting('[require("helper"), fs.statSync(data).isFile()]'),
                ...pkg("helper", js(1)),
                [DATA]: "",
            });
            const saved = () => context.entries().map((file) => fs.readFileSync(file, "hex"));
            await sleep(30); // a file that has only just changed has no stamp worth noting
            assert.equal(context.ask().started, true);
            const before = saved();
            change(context);
            await sleep(30);
            const after = context.ask({ env: { UNREAD: "1" } });
            assert.deepEqual([after.started, after.settings.v], [false, [1, true]]);
            const refreshed = saved();
            assert.notDeepEqual(refreshed, before);
            const inodes = () => context.entries().map((file) => fs.statSync(file).ino);
            const settled = inodes();
            assert.equal(context.ask().started, false);
            assert.deepEqual(inodes(), settled);
        });

test("a reinstall that changes one byte, far into a file, is noticed", () => {
    const text = (last) => `${"x".repeat(100000)}${last}`;
    const { cwd, ask } = setUp({
        ...setting('fs.readFileSync(data, "utf8").at(-1)'),
        [DATA]: text(1),
    });
    assert.equal(ask().settings.v, "1");
    write(cwd, { [DATA]: text(2) });
    reinstall(path.join(cwd, "node_modules"));
    assert.equal(ask().settings.v, "2");
});

const touch = (file) => fs.utimesSync(file, 1e9, 1e9);
const makeExecutable = (file) => fs.chmodSync(file, 0o755);
const isExecutable =
    "(() => { try { return !fs.accessSync(data, fs.constants.X_OK); } catch { return false; } })()";
for (const [name, code, change] of [
    ["time", "fs.statSync(data).mtimeMs === 1e12", touch],
    ["time through a descriptor", "fs.fstatSync(fs.openSync(data)).mtimeMs === 1e12", touch],
    ["mode", "(fs.statSync(data).mode & 1) === 1", makeExecutable],
    ["right to run", isExecutable, makeExecutable],
])
    test(
        `code that reads a file's ${name} depends on more than its contents`,
        { skip: process.platform === "win32" && change === makeExecutable },
        () => {
            const { cwd, ask } = setUp({ ...setting(code), [DATA]: "" });
            assert.equal(ask().settings.v, false);
            assert.equal(ask().started, false);
            change(path.join(cwd, DATA));
            assert.equal(ask().settings.v, true);
        },
    );
