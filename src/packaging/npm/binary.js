// Finds the native binary for this system.
"use strict";

const fs = require("node:fs");
const path = require("node:path");

const SYSTEM = `${process.platform}-${process.arch}`;
const FILE = process.platform === "win32" ? "bin/eslint-resolve.exe" : "bin/eslint-resolve";

/** @param {string} message */
const noBinary = (message) => Object.assign(new Error(message), { code: "ESLR_NO_BINARY" });

function explainAbsence() {
    const manifest = JSON.parse(fs.readFileSync(path.join(__dirname, "package.json"), "utf8"));
    const name = `eslint-resolve-${SYSTEM}`;
    const cause = manifest.optionalDependencies?.[name]
        ? [
              `the binary for ${SYSTEM} is not installed.`,
              `It comes in the optional dependency ${name}@${manifest.version}. Install again on this`,
              "system, without --omit=optional or --no-optional; if the lock file lacks it, make that anew.",
              "Or build one.",
          ]
        : [`this package has no binary for ${SYSTEM}, but you can build one.`];
    return [
        ...cause,
        "With a C compiler, CMake, cJSON, libyaml, PCRE2 and xxHash, run in eslint-resolve's source:",
        "    cmake -S . -B build && cmake --build build",
        "Then set ESLINT_RESOLVE_BINARY to the full path of build/eslint-resolve.",
    ].join("\n");
}

/** @returns {string | undefined} */
function inOptionalPackage() {
    try {
        return path.join(require.resolve(`eslint-resolve-${SYSTEM}/package.json`), "..", FILE);
    } catch {
        // Each package manager has its own error for a package that it left out.
        return undefined;
    }
}

/** @type {typeof import("./index").binaryPath} */
function binaryPath() {
    const chosen = process.env.ESLINT_RESOLVE_BINARY;
    if (chosen) {
        const file = path.resolve(chosen);
        if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile())
            throw noBinary(
                `ESLINT_RESOLVE_BINARY names ${file}, which is no file. Correct it, or unset it.`,
            );
        // The launcher would start itself without end.
        if (fs.realpathSync(file) === path.join(__dirname, "bin/eslint-resolve.js"))
            throw noBinary(
                "ESLINT_RESOLVE_BINARY names the launcher. Name the native binary, or unset it.",
            );
        return file;
    }
    const bundled = path.join(__dirname, "native", SYSTEM, FILE);
    const file = fs.existsSync(bundled) ? bundled : inOptionalPackage();
    if (!file || !fs.existsSync(file)) throw noBinary(explainAbsence());
    return file;
}

module.exports = { binaryPath };
