// The npm packages as folders, laid out as `./dev dist` packs them.
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const { binary, project, root, write } = require("./project.js");

const SYSTEM = `${process.platform}-${process.arch}`;
const [, VERSION] = /project\(\S+ VERSION (\S+)/u.exec(
    fs.readFileSync(path.join(root, "CMakeLists.txt"), "utf8"),
);

function writeMainPackage(directory) {
    fs.cpSync(path.join(root, "src/packaging/npm"), directory, { recursive: true });
    const template = fs.readFileSync(path.join(directory, "package.json.in"), "utf8");
    return write(directory, {
        "package.json": template.replaceAll("@VERSION@", VERSION),
        "package.json.in": null,
    });
}

// `program` is the file that the package has for its binary.
function writePlatformPackage(directory, system, program) {
    const [os, cpu] = system.split("-");
    const name = `bin/eslint-resolve${os === "win32" ? ".exe" : ""}`;
    write(directory, {
        "package.json": {
            name: `eslint-resolve-${system}`,
            version: VERSION,
            os: [os],
            cpu: [cpu],
            preferUnplugged: true,
        },
        [name]: fs.readFileSync(program),
    });
    fs.chmodSync(path.join(directory, name), 0o755);
    return directory;
}

// A project that has the main package, and this system's too unless `program` is null.
function withPackages(program = binary) {
    const cwd = project();
    const main = writeMainPackage(path.join(cwd, "node_modules/eslint-resolve"));
    if (program) writePlatformPackage(`${main}-${SYSTEM}`, SYSTEM, program);
    return { cwd, main, launcher: path.join(main, "bin/eslint-resolve.js") };
}

module.exports = { SYSTEM, VERSION, withPackages, writeMainPackage, writePlatformPackage };
