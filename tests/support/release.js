// Puts the questions of fixtures/released/VERSION to today's build.
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const { installed } = require("./installs.js");
const { withPackages } = require("./npm-package.js");
const { binary, fixture, link, must, project, root, run, write } = require("./project.js");

const released = path.join(root, "fixtures/released");
const versions = fs
    .readdirSync(released)
    .filter((name) => /^\d/u.test(name))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));

const typeOf = (value) => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);
const linesOf = (text) => text.trimEnd().split("\n");

// Adds the type of each part of the value to `types`, by path. The items of a list share one path.
function collectTypes(value, at, types) {
    types[at] = [...new Set([...(types[at] ?? []), typeOf(value)])].sort();
    if (typeof value !== "object" || value === null) return;
    for (const [key, item] of Object.entries(value))
        collectTypes(item, Array.isArray(value) ? `${at}[]` : `${at}.${key}`, types);
}

// A question is { args, cwd, files }, or only its list of arguments.
const questionOf = (entry) => (Array.isArray(entry) ? { args: entry } : entry);
const nameOf = ({ args, cwd }) => (cwd ? [`${cwd}:`, ...args] : args).join(" ");

// "eslint9/eslint" is the package eslint of tests/installs/eslint9.
function linkToInstalled(name) {
    const [install, ...rest] = name.split("/");
    return link(path.join(installed(install), ...rest));
}

const each = (entries, answer) =>
    Object.fromEntries(entries.map(([name, question]) => [name, answer(question, name)]));
const byName = (entries) => entries.map(questionOf).map((question) => [nameOf(question), question]);

function release(version) {
    const folder = path.join(released, version);
    const read = (name) => fs.readFileSync(path.join(folder, name), "utf8");
    const questions = JSON.parse(read("questions.json"));
    const links = each(Object.entries(questions.installed ?? {}), linkToInstalled);
    const fresh = (files) => fixture(`released/${version}/project`, { ...links, ...files });
    // Questions that change no file share a project, and so its cache.
    let shared;
    const placeFor = ({ args, cwd = ".", files }) => {
        const writes = args.some((word) => ["-o", "--output", "--write"].includes(word));
        return path.join(files || writes ? fresh(files) : (shared ??= fresh()), cwd);
    };
    const ask = (question) => {
        const format = question.args.includes("--format") ? [] : ["--format", "json"];
        const { status, stdout } = run(placeFor(question), [...question.args, ...format]);
        return { status, document: JSON.parse(stdout) };
    };

    // The sanitized library needs a sanitized program, which any other library accepts too.
    const client = () => {
        const [program, libraries] = [path.join(project(), "client"), path.dirname(binary)];
        const linking = [`-L${libraries}`, `-Wl,-rpath,${libraries}`, "-leslint-resolve"];
        const options = ["-Wall", "-Werror", "-fsanitize=address,undefined", "-o", program];
        must("cc", [...options, path.join(folder, "client.c"), ...linking]);
        const [, needs] = /NEEDED +(libeslint-resolve\S+)/u.exec(must("objdump", ["-p", program]));
        return [needs, ...linesOf(must(program, [], { cwd: fresh() }))];
    };

    const npmClient = () => {
        const consumer = write(withPackages().cwd, { "client.mjs": read("npm/client.mjs") });
        const script = path.join(consumer, "client.mjs");
        return linesOf(must(process.execPath, [script], { cwd: fresh(), timeout: 600000 }));
    };

    const answer = {
        client,
        flags: () =>
            each(byName(questions.flags), (question) =>
                question.key
                    .split(".")
                    .reduce((value, part) => value[part], ask(question).document),
            ),
        statuses: () =>
            each(
                byName(questions.statuses),
                (question) => run(placeFor(question), question.args).status,
            ),
        codes: () =>
            each(Object.entries(questions.codes), (question, name) => {
                const { status, document } = ask(question);
                return document.diagnostics.some(({ code }) => code === name) && status;
            }),
        documents: () => {
            const types = {};
            for (const [kind, entries] of Object.entries(questions.documents))
                for (const entry of entries)
                    collectTypes(ask(questionOf(entry)).document, kind, types);
            return each(Object.entries(types), (list) => list.join(" "));
        },
    };
    if (fs.existsSync(path.join(folder, "npm"))) answer.npmClient = npmClient;
    return { version, folder, read, answer };
}

module.exports = { releases: versions.map(release) };
