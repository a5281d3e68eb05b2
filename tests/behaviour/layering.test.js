// How the source's files depend on each other, by their includes and by their calls.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { must, root, sanitized } = require("../support/project.js");

const read = (name) => fs.readFileSync(path.join(root, name), "utf8");
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const folders = (name) =>
    fs
        .readdirSync(path.join(root, name), { withFileTypes: true })
        .filter((entry) => entry.isDirectory())
        .map((entry) => `${name}/${entry.name}`);

test("the folders are those that the docs list, and includes go one way", () => {
    const listed = all(
        (read("docs/architecture.md") + read("docs/CONTRIBUTING.md")).replaceAll(
            /^(\|[^|]*\|).*$/gmu,
            "$1",
        ),
        /(?<=^\|.*)`((?:src|tests)\/\w+)`/gmu,
    );
    assert.deepEqual(listed.toSorted(), [...folders("src"), ...folders("tests")].sort());
    for (const folder of folders("src")) {
        const allowed =
            folder === "src/cli"
                ? [folder, "src/platform"]
                : listed.slice(0, listed.indexOf(folder) + 1);
        for (const name of fs
            .readdirSync(path.join(root, folder), { recursive: true })
            .filter((each) => /\.[ch]$/u.test(each)))
            for (const used of all(read(`${folder}/${name}`), /#include "(\w+)\//gu))
                assert.ok(allowed.includes(`src/${used}`), `${folder}/${name} includes ${used}`);
    }
});

test("queries and reports know neither format, not even through another header", () => {
    const reach = (file, seen) => {
        for (const header of all(read(file), /#include "(\w+\/[\w/]+\.h)"/gu))
            if (!seen.has(header)) reach(`src/${header}`, seen.add(header));
        return seen;
    };
    for (const folder of ["src/query", "src/compare", "src/losses", "src/browse", "src/report"]) {
        const files = fs
            .readdirSync(path.join(root, folder))
            .filter((name) => /\.[ch]$/u.test(name));
        const headers = files.reduce((seen, name) => reach(`${folder}/${name}`, seen), new Set());
        assert.ok(headers.has("syntax/value.h"));
        assert.deepEqual(
            [...headers].filter((name) => /^(?:eslintrc|flat)\//u.test(name)),
            [],
            folder,
        );
    }
});

test("no name of a type is defined twice", () => {
    const homes = new Map();
    for (const name of fs.readdirSync(path.join(root, "src"), { recursive: true })) {
        if (!/\.[ch]$/u.test(name)) continue;
        for (const type of all(read(`src/${name}`), /^(?:\}|typedef .*) ([A-Z]\w*);/gmu))
            homes.set(type, new Set(homes.get(type)).add(name));
    }
    assert.deepEqual([...homes.get("Fs")], ["base/fs.h"]);
    assert.deepEqual(
        [...homes].filter(([, files]) => files.size > 1),
        [],
    );
});

// The files whose functions or tables each compiled file uses.
function callGraph() {
    const commands = JSON.parse(
        fs.readFileSync(path.join(sanitized, "compile_commands.json"), "utf8"),
    );
    const sources = new Map(
        commands
            .filter(({ file }) => file.startsWith(path.join(root, "src")))
            .map(({ file, command }) => [/ -o (\S+)/u.exec(command)[1], path.relative(root, file)]),
    );
    const listing = must("nm", ["-AgP", ...sources.keys()], { cwd: sanitized });
    const symbols = (kinds) =>
        [...listing.matchAll(new RegExp(`^(\\S+): (\\w+) [${kinds}]`, "gmu"))].map(
            ([, object, name]) => [name, sources.get(object)],
        );
    const homes = new Map(symbols("TDR"));
    const graph = new Map([...sources.values()].map((file) => [file, []]));
    for (const [name, file] of symbols("U"))
        if (homes.has(name)) graph.get(file).push(homes.get(name));
    return graph;
}

test("no calls between files go in a circle", () => {
    const graph = callGraph();
    const [done, circles] = [new Set(), []];
    const visit = (file, way) => {
        if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file].join(" > "));
        if (way.includes(file) || done.has(file)) return;
        for (const used of new Set(graph.get(file))) visit(used, [...way, file]);
        done.add(file);
    };
    for (const file of graph.keys()) visit(file, []);
    assert.ok(graph.get("src/query/map.c").includes("src/project/session.c"));
    // A schema holds schemas, so its validator is recursive.
    assert.deepEqual(
        circles.filter((circle) => !circle.startsWith("src/schema/")),
        [],
    );
});
