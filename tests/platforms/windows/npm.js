// The npm package on Windows.
// tests/platforms/run runs this in node.exe.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { VERSION, withPackages } = require("../../support/npm-package.js");
const { environment, fixture, must, project, root, run } = require("../../support/project.js");

test("the npm package's launcher and API find the binary, and pass on what it gives", async () => {
    const { main, launcher } = withPackages();
    const cwd = fixture("rfc-example", { "a b&é.json": { extends: "foo" } });
    for (const args of [
        ["a b&é.json", "--rule", 'quotes: [1, "single"]'],
        ["ambiguous.json"],
        ["--nope"],
    ]) {
        const [launched, direct] = [
            run(cwd, [launcher, ...args], { binary: process.execPath }),
            run(cwd, args),
        ];
        assert.deepEqual(
            [launched.status, launched.stdout, launched.stderr],
            [direct.status, direct.stdout, direct.stderr],
        );
    }
    const { rules } = await require(main).resolve({
        cwd,
        processEnv: environment,
        file: "src\\button.js",
    });
    assert.deepEqual(rules["foo::react/no-typos"], ["error", { strict: true }]);
});

test("npm installs the packed tarballs, and their launcher does the main job", () => {
    const cwd = fixture("rfc-example");
    const app = project({ "package.json": { private: true } });
    const dist = path.join(root, "build/dist");
    const tarballs = [`-win32-x64-${VERSION}`, `-${VERSION}`].map((end) =>
        path.join(dist, `eslint-resolve${end}.tgz`),
    );
    const npm = path.resolve(root, process.env.NPM_CLI);
    must(process.execPath, [npm, "install", "--offline", "--no-audit", ...tarballs], { cwd: app });
    // Wine's cmd.exe runs none of npm's shims, so this starts the script that the shim names.
    const shims = path.join(app, "node_modules/.bin");
    const shim = fs.readFileSync(path.join(shims, "eslint-resolve.cmd"), "utf8");
    const script = path.join(shims, /"%dp0%([^"]+\.js)"/u.exec(shim)[1]);
    const ask = (name) =>
        run(cwd, [script, name, "--format", "json"], { binary: process.execPath });
    const [good, bad] = [ask(".eslintrc.json"), ask("ambiguous.json")];
    assert.deepEqual([good.status, bad.status], [0, 1], good.stderr);
    assert.deepEqual(JSON.parse(good.stdout).rules["foo::react/no-typos"], [
        "error",
        { strict: true },
    ]);
});
