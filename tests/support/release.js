// Puts the questions of fixtures/released/VERSION to today's build.
"use strict";

const fs = require("node:fs");
const path = require("node:path");
const { binary, fixture, must, project, root, run } = require("./project.js");

const released = path.join(root, "fixtures/released");
const versions = fs.readdirSync(released).filter((name) => /^\d/u.test(name));

const typeOf = (value) => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);

// Adds the type of each part of the value to `types`, by path. The items of a list share one path.
function collectTypes(value, at, types) {
    types[at] = [...new Set([...(types[at] ?? []), typeOf(value)])].sort();
    if (typeof value !== "object" || value === null) return;
    for (const [key, item] of Object.entries(value))
        collectTypes(item, Array.isArray(value) ? `${at}[]` : `${at}.${key}`, types);
}

function release(version) {
    const folder = path.join(released, version);
    const read = (name) => fs.readFileSync(path.join(folder, name), "utf8");
    const { flags, statuses, documents, codes } = JSON.parse(read("questions.json"));
    const fresh = (files) => fixture(`released/${version}/project`, files);
    // Questions that change no file share a project, and so its cache.
    const shared = fresh();
    const placeFor = (args, files) => (files || args.includes("export") ? fresh(files) : shared);
    const ask = (args, files) => {
        const format = args.includes("--format") ? [] : ["--format", "json"];
        const { status, stdout } = run(placeFor(args, files), [...args, ...format]);
        return { status, document: JSON.parse(stdout) };
    };
    const each = (entries, answer) =>
        Object.fromEntries(entries.map(([name, question]) => [name, answer(question, name)]));

    // The sanitized library needs a sanitized program, which any other library accepts too.
    const client = () => {
        const [program, libraries] = [path.join(project(), "client"), path.dirname(binary)];
        const linking = [`-L${libraries}`, `-Wl,-rpath,${libraries}`, "-leslint-resolve"];
        const options = ["-Wall", "-Werror", "-fsanitize=address,undefined", "-o", program];
        must("cc", [...options, path.join(folder, "client.c"), ...linking]);
        const [, needs] = /NEEDED +(libeslint-resolve\S+)/u.exec(must("objdump", ["-p", program]));
        return [needs, ...must(program, [], { cwd: fresh() }).trimEnd().split("\n")];
    };

    return {
        folder,
        read,
        answer: {
            client,
            flags: () =>
                each(
                    flags.map((question) => [question.args.join(" "), question]),
                    ({ args, key }) =>
                        key.split(".").reduce((value, part) => value[part], ask(args).document),
                ),
            statuses: () =>
                each(
                    statuses.map((args) => [args.join(" "), args]),
                    (args) => run(placeFor(args), args).status,
                ),
            codes: () =>
                each(Object.entries(codes), ({ args, files }, name) => {
                    const { status, document } = ask(args, files);
                    return document.diagnostics.some(({ code }) => code === name) && status;
                }),
            documents: () => {
                const types = {};
                for (const [kind, runs] of Object.entries(documents))
                    for (const args of runs) collectTypes(ask(args).document, kind, types);
                return each(Object.entries(types), (list) => list.join(" "));
            },
        },
    };
}

module.exports = { release, versions };
