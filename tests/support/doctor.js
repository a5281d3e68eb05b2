// Holds `doctor` to the project's own ESLint, and applies the remedies that it prints.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { execute, write } = require("./project.js");

const errorsOf = (result) => result.diagnostics.filter(({ level }) => level === "error");

const textOf = (diagnostic) =>
    [diagnostic.message, ...diagnostic.notes, diagnostic.help].join("\n");

// What `eslint .` says: its crash, or the files that it cannot parse. `failure` is "" if neither.
function askCommand(cwd, { env, broken = [] } = {}) {
    const command = fs.realpathSync(path.join(cwd, "node_modules/eslint/bin/eslint.js"));
    const { status, stdout, stderr } = execute("node", [command, ".", "-f", "json"], { cwd, env });
    if (status > 1 || !stdout.includes('[{"filePath"')) return { failure: stderr || "no report" };
    const unparsable = JSON.parse(stdout.slice(stdout.indexOf('[{"filePath"')))
        .filter(({ messages }) =>
            messages.some(({ message }) => message.startsWith("Parsing error")),
        )
        .map(({ filePath }) => path.relative(cwd, filePath))
        .filter((file) => !broken.includes(file));
    return { failure: unparsable.join(", "), unparsable };
}

// The object that starts at the first brace from `start` on.
function objectAt(text, start) {
    const open = text.indexOf("{", start);
    let depth = 0;
    for (let at = open; at < text.length; at++) {
        if (text[at] === "{") depth++;
        if (text[at] === "}" && --depth === 0) return text.slice(open, at + 1);
    }
    return assert.fail(`no whole object in: ${text}`);
}

// Adds to the config the block or the override that the help spells out, with its import.
function addBlock(cwd, { help }) {
    const found = /add this (?:block )?at the end of (?:"overrides" in )?(\S+): /u.exec(help);
    assert.ok(found, `no block in: ${help}`);
    const [, file] = found;
    const block = objectAt(help, found.index);
    const text = fs.readFileSync(path.join(cwd, file), "utf8");
    if (file.endsWith(".json")) {
        const config = JSON.parse(text);
        const overrides = [...(config.overrides ?? []), JSON.parse(block)];
        return write(cwd, { [file]: { ...config, overrides } });
    }
    const imported = /write `(import .*?)`/u.exec(help)?.[1] ?? "";
    const name = `blocks${text.length}`;
    const before = text.replace("export default", `const ${name} =`);
    return write(cwd, {
        [file]: `${imported}\n${before}\nexport default [...${name}, ${block}];\n`,
    });
}

function edit(cwd, file, change) {
    const text = fs.readFileSync(path.join(cwd, file), "utf8");
    assert.notEqual(change(text), text);
    return write(cwd, { [file]: change(text) });
}

module.exports = { addBlock, askCommand, edit, errorsOf, textOf };
