// What `./dev dist` left in build/dist. tests/packaging/registry.slow.js installs it.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { must, project, root } = require("../support/project.js");

const cwd = path.join(root, "build/dist");
const tarballs = fs.readdirSync(cwd).filter((name) => name.endsWith(".tgz"));
const BINARIES = {
    "linux-x64": /^ELF 64-bit .* x86-64, .*static/u,
    "linux-arm64": /^ELF 64-bit .* aarch64, .*static/u,
    "win32-x64": /^PE32\+ executable \(console\) x86-64/u,
};

test("every tarball has its checksum", () => {
    const lines = must("sha256sum", ["--check", "SHA256SUMS"], { cwd }).trim().split("\n");
    assert.deepEqual(lines.sort(), tarballs.map((name) => `${name}: OK`).sort());
    assert.ok(tarballs.length > 1);
});

for (const [system, kind] of Object.entries(BINARIES)) {
    const tarball = tarballs.find((name) => name.includes(system));
    test(`${system} stands alone, with the licences of what it has`, { skip: !tarball }, () => {
        const top = project();
        must("tar", ["-xzf", tarball, "-C", top, "--strip-components=1"], { cwd });
        const { name, os, cpu, scripts } = require(`${top}/package.json`);
        assert.deepEqual(
            [name, `${os}-${cpu}`, scripts],
            [`eslint-resolve-${system}`, system, undefined],
        );

        const isWindows = system.startsWith("win32");
        const binary = `${top}/bin/eslint-resolve${isWindows ? ".exe" : ""}`;
        assert.match(must("file", ["--brief", binary]), kind);
        assert.equal(fs.statSync(binary).mode & 0o111, 0o111);
        if (isWindows) {
            const imports = must("x86_64-w64-mingw32-objdump", ["-p", binary]).match(
                /(?<=DLL Name: ).*/gu,
            );
            assert.deepEqual(imports.sort(), ["ADVAPI32.dll", "KERNEL32.dll", "msvcrt.dll"]);
        }

        const read = (file) => fs.readFileSync(`${top}/licenses/${file}.txt`, "utf8");
        const bundled = read("VERSIONS").match(/^\S+(?= \d+\.\d)/gmu);
        assert.deepEqual(bundled, [
            "cJSON",
            "libyaml",
            "PCRE2",
            "xxHash",
            isWindows ? "MinGW-w64" : "musl",
        ]);
        for (const library of bundled) assert.match(read(library), /copyright/iu);
    });
}
