// Temporary projects, and the command run in them.
"use strict";

const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { assertFitsSchema } = require("./schema.js");

const root = path.resolve(__dirname, "../..");
const sanitized = path.join(root, "build/sanitized");
const binary = process.env.ESLINT_RESOLVE ?? path.join(sanitized, "eslint-resolve");
// For tests that cap memory or preload a library, which sanitizers do not allow. Only
// `./dev slow` builds it.
const releaseBinary = path.join(root, "build/release/eslint-resolve");
const installs = path.join(root, "tests/installs");

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "eslint-resolve-")));
fs.chmodSync(scratch, 0o755);
if (!process.env.KEEP) process.on("exit", () => spawnSync("rm", ["-rf", scratch]));
const home = path.join(scratch, "home");
fs.mkdirSync(home);

// Homebrew's programs, such as dot, are in the first on Apple's processors and the second on Intel's.
const homebrew = process.platform === "darwin" ? ["/opt/homebrew/bin", "/usr/local/bin"] : [];
const programs = [
    path.dirname(binary),
    path.dirname(process.execPath),
    "/usr/bin",
    "/bin",
    ...homebrew,
];

// Nothing of the user's own reaches a test. Sanitizers exit with a status that the command never does.
const environment = {
    PATH: programs.join(":"),
    HOME: home,
    // Undefined behaviour traps, and AddressSanitizer then prints where.
    ASAN_OPTIONS: "exitcode=99:handle_sigill=1:handle_sigtrap=1",
    UBSAN_OPTIONS: "exitcode=99:print_stacktrace=1",
};

class Link {
    constructor(target) {
        this.target = target;
    }
}

const link = (target) => new Link(target);
const js = (value) => `module.exports = ${JSON.stringify(value, null, 2)};\n`;

// Each value is text, bytes, a link, null to delete, or anything else to be saved as JSON.
function write(directory, files) {
    for (const [name, body] of Object.entries(files)) {
        const file = path.join(directory, name);
        fs.mkdirSync(path.dirname(file), { recursive: true });
        if (body === null || body instanceof Link)
            fs.rmSync(file, { recursive: true, force: true });
        if (body instanceof Link) fs.symlinkSync(body.target, file);
        else if (typeof body === "string" || Buffer.isBuffer(body)) fs.writeFileSync(file, body);
        else if (body !== null) fs.writeFileSync(file, JSON.stringify(body, null, 2));
    }
    return directory;
}

let projects = 0;
function project(files = {}) {
    const directory = path.join(scratch, `p${++projects}`);
    fs.mkdirSync(directory);
    return write(directory, files);
}

function fixture(name, files = {}) {
    const directory = project();
    fs.cpSync(path.join(root, "fixtures", name), directory, {
        recursive: true,
        verbatimSymlinks: true,
    });
    return write(directory, files);
}

// A project that has the published packages of tests/installs/eslint8.
const published = (files) =>
    project({ node_modules: link(path.join(installs, "eslint8/node_modules")), ...files });

function execute(command, args, options) {
    const env = { ...environment, ...options.env };
    const result = spawnSync(command, args, {
        encoding: "utf8",
        maxBuffer: 1 << 30,
        timeout: 120000,
        ...options,
        env,
    });
    assert.ifError(result.error);
    return result;
}

function run(cwd, args = [], options = {}) {
    const result = execute(options.binary ?? binary, args, { cwd, ...options });
    assert.ok(
        [0, 1, 2].includes(result.status),
        `ended with ${result.status ?? result.signal}\n${result.stderr}`,
    );
    return result;
}

// The JSON document, with `status` and helpers for the diagnostics added.
function resolve(cwd, args = [], options = {}) {
    const { status, stdout, stderr } = run(cwd, [...args, "--format", "json"], options);
    const document = JSON.parse(stdout);
    assertFitsSchema(document);
    const codes = (level) =>
        [
            ...new Set(document.diagnostics.filter((d) => d.level === level).map((d) => d.code)),
        ].sort();
    const first = (code) => document.diagnostics.find((d) => d.code === code);
    return {
        ...document,
        status,
        stderr,
        errors: codes("error"),
        warnings: codes("warning"),
        notes: codes("note"),
        first,
    };
}

// Runs a command that must succeed, and gives its output.
function must(command, args, options = {}) {
    const { status, stdout, stderr } = execute(command, args, options);
    assert.equal(status, 0, `${command} ${args.join(" ")}\n${stdout}${stderr}`);
    return stdout;
}

// Puts questions to tests/support/probe.c.
function probe(questions, options) {
    const file = path.join(
        project({ "questions.json": JSON.stringify(questions) }),
        "questions.json",
    );
    return JSON.parse(must(path.join(sanitized, "tests/probe"), [file], options));
}

// A package's files. `exported` is JavaScript source, or a value to export.
function pkg(name, exported, { version = "1.0.0", under = "" } = {}) {
    const directory = `${under && `node_modules/${under}/`}node_modules/${name}`;
    return {
        [`${directory}/package.json`]: { name, version },
        [`${directory}/index.js`]: typeof exported === "string" ? exported : js(exported),
    };
}

// A plugin whose rules are r, s and deep/r unless `parts` says otherwise.
const plugin = (name, parts = {}, options = {}) =>
    pkg(`eslint-plugin-${name}`, { rules: { r: {}, s: {}, "deep/r": {} }, ...parts }, options);
const config = (name, body, options) => pkg(`eslint-config-${name}`, body, options);

module.exports = {
    binary,
    config,
    environment,
    execute,
    fixture,
    installs,
    js,
    link,
    must,
    pkg,
    plugin,
    probe,
    project,
    published,
    releaseBinary,
    resolve,
    root,
    run,
    sanitized,
    write,
};
