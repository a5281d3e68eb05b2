// Where the command puts a page.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { setTimeout } = require("node:timers/promises");
const { environment, execute, link, project, run } = require("../support/project.js");

const FILES = { ".eslintrc.json": { rules: { semi: 2 } } };
const HTML = ["--format", "html"];
const isPage = (...names) =>
    fs.readFileSync(path.join(...names), "utf8").startsWith("<!doctype html>");

test("-o replaces an earlier page or an empty file, and anything else only with --force", () => {
    const cwd = project({
        ...FILES,
        "index.html": "<p>mine</p>",
        "empty.html": "",
        "link.html": link("a.html"),
    });
    for (const name of ["a.html", "a.html", "empty.html", "link.html"]) {
        const { status, stdout, stderr } = run(cwd, [...HTML, "-o", name]);
        assert.deepEqual([status, stdout, stderr], [0, "", `Wrote ${name}\n`]);
        assert.ok(isPage(cwd, name));
    }
    assert.ok(fs.lstatSync(path.join(cwd, "link.html")).isSymbolicLink());
    for (const [name, complaint] of [
        ["index.html", /index\.html was not written: .*--force/u],
        ["no/a.html", /its directory does not exist/u],
        [".", /not a regular file/u],
    ]) {
        const { status, stderr } = run(cwd, [...HTML, "-o", name]);
        assert.equal(status, 2);
        assert.match(stderr, complaint);
    }
    assert.ok(!isPage(cwd, "index.html"));
    assert.equal(run(cwd, [...HTML, "-o", "index.html", "--force"]).status, 0);
    assert.ok(isPage(cwd, "index.html"));
});

test("errors give status 1 and a page, and are printed too", () => {
    const { status, stdout, stderr } = run(
        project({ ".eslintrc.json": { rules: { smei: 2 } } }),
        HTML,
    );
    assert.equal(status, 1);
    assert.match(stdout, /^<!doctype html>.*unknown-rule/su);
    assert.match(stderr, /unknown-rule/u);
});

test("--open writes the page and hands it to the system", async () => {
    const tools = project({ "xdg-open": '#!/bin/sh\necho "$1" > opening && mv opening opened\n' });
    fs.chmodSync(path.join(tools, "xdg-open"), 0o755);
    const cwd = project(FILES);
    assert.equal(run(cwd, ["--open"], { env: { PATH: `${tools}:${environment.PATH}` } }).status, 0);
    const opened = path.join(cwd, "opened");
    for (let i = 0; i < 600 && !fs.existsSync(opened); i++) await setTimeout(50);
    assert.equal(fs.readFileSync(opened, "utf8"), "eslint-resolve.html\n");
    assert.ok(isPage(cwd, "eslint-resolve.html"));
    assert.match(
        run(cwd, ["--open"], { env: { PATH: project() } }).stderr,
        /in a browser yourself/u,
    );
});

test("on a terminal the page goes to a file", () => {
    const cwd = project(FILES);
    const { stdout } = execute("script", ["-qec", "eslint-resolve --format html", "/dev/null"], {
        cwd,
    });
    assert.match(stdout, /Wrote eslint-resolve\.html/u);
    assert.ok(isPage(cwd, "eslint-resolve.html"));
});

test("flags that make no sense with a page, or without one, are refused", () => {
    for (const [args, complaint] of [
        [["tree", ...HTML], /is only for the rule map, diff and migrate/u],
        [["-o", "a.html"], /--output needs --format html/u],
        [["--open", "--format", "json"], /--open needs --format html/u],
        [["--enabled", ...HTML], /has its own filters/u],
    ]) {
        const { status, stderr } = run(project(FILES), args);
        assert.equal(status, 2);
        assert.match(stderr, complaint);
    }
});
