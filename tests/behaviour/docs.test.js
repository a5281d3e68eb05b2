// The docs: their examples run, and they match the program and the tree.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { fixture, project, published, root, run } = require("../support/project.js");
const { assertUnchanged, replay } = require("../support/transcript.js");

const read = (name) => fs.readFileSync(path.join(root, name), "utf8");
const all = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
const pages = [
    "README.md",
    ...fs
        .readdirSync(path.join(root, "docs"), { recursive: true })
        .filter((name) => name.endsWith(".md"))
        .map((name) => `docs/${name.replaceAll(path.sep, "/")}`),
];

// An example runs in fixtures/rfc-example, or in the fixture that its fence names. The name
// "published" stands for an empty project with ESLint 8 and published configs installed.
const projectFor = (name) =>
    name === "published" ? published({ "package.json": { private: true } }) : fixture(name);
for (const page of pages.filter((name) => read(name).includes("```console"))) {
    test(`the examples of ${page} print what they show`, () => {
        const played = read(page).replaceAll(
            /(?<=^```console(?: (\S+))?\n)[^]*?(?=^```$)/gmu,
            (example, name = "rfc-example") => replay(projectFor(name), example),
        );
        assertUnchanged(path.join(root, page), played);
    });
}

test("each diagnostic code has an example that gives it", () => {
    const sections = read("docs/reference/diagnostics.md").split(/^### /mu).slice(1);
    const names = sections.map((section) => section.split("\n")[0]);
    assert.deepEqual(
        names.toSorted(),
        all(read("src/diag/codes.h"), /X\(\w+,\s*"([\w-]+)"/gu).sort(),
    );
    sections.forEach((section, i) =>
        assert.match(section, new RegExp(`^(?:error|warning|note)\\[${names[i]}\\]`, "mu")),
    );
});

const commands = all(read("src/cli/commands.c"), /\.name = "([\w-]+)"/gu);

test("each command is in the manual, the man page and the completions", () => {
    const words = commands.filter((name) => !["map", "print-config"].includes(name));
    assert.ok(words.length > 6);
    for (const [file, spell] of [
        ["docs/reference/command.md", (name) => `\`eslint-resolve ${name} `],
        ["docs/eslint-resolve.1", (name) => `\n.B ${name}\n`],
        ["src/packaging/completion.zsh", (name) => `'${name}:`],
        ["src/packaging/completion.fish", (name) => `__fish_use_subcommand -a ${name} `],
    ])
        assert.deepEqual(
            words.filter((name) => !read(file).includes(spell(name))),
            [],
            file,
        );
    const [bash] = all(
        read("src/packaging/completion.bash"),
        /COMP_CWORD == 1.*\s+choices="(.*)"/gu,
    );
    assert.deepEqual(bash.split(" ").sort(), words.toSorted());
});

test("each option is in the help, the manual, the man page and the completions", () => {
    const options = all(read("src/cli/options.c"), /\{"--([\w-]+)"/gu);
    const texts = {
        help: commands.map((name) => run(project(), ["help", name]).stdout).join(""),
        manual: pages
            .filter((name) => name.startsWith("docs/reference/"))
            .map(read)
            .join(""),
        man: read("docs/eslint-resolve.1").replaceAll("\\-", "-"),
        bash: read("src/packaging/completion.bash"),
        zsh: read("src/packaging/completion.zsh"),
        fish: read("src/packaging/completion.fish").replaceAll("-l ", "--"),
    };
    assert.ok(options.length > 25);
    for (const [name, text] of Object.entries(texts))
        assert.deepEqual(
            options.filter((option) => !new RegExp(`--${option}(?![\\w-])`, "u").test(text)),
            [],
            name,
        );
});

test("the README links to every page", () => {
    assert.deepEqual(
        pages.slice(1).filter((page) => !read("README.md").includes(`](${page})`)),
        [],
    );
});

test("links lead somewhere, and the library's example is the one that is built", () => {
    for (const page of pages) {
        for (const target of all(read(page), /\]\((?!https:)([^)]+)\)/gu)) {
            const [file, anchor] = target.split("#");
            const headings = all(
                read(file ? path.join(path.dirname(page), file) : page),
                /^#+ (.*)/gmu,
            ).map((heading) =>
                heading
                    .toLowerCase()
                    .replaceAll(" ", "-")
                    .replaceAll(/[^\w-]/gu, ""),
            );
            assert.ok(!anchor || headings.includes(anchor), `${page}: ${target}`);
        }
    }
    assert.ok(
        read("docs/reference/library.md").includes(read("tests/packaging/example/example.c")),
    );
});
