// Only src/platform may know the operating system.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { must, root, sanitized } = require("../support/project.js");

const filesBelow = (directory, pattern) =>
    fs
        .readdirSync(directory, { recursive: true })
        .filter((name) => pattern.test(name) && !/(?:^|\/)platform\//u.test(name));

test("the rest includes only ISO C's portable headers and the libraries'", () => {
    const allowed =
        /^(?:assert|ctype|errno|float|inttypes|limits|math|setjmp|std\w+|string|cjson\/cJSON|yaml|pcre2|xxhash|sanitizer\/\w+)\.h$/u;
    const sources = filesBelow(path.join(root, "src"), /\.[ch]$/u);
    assert.ok(sources.length > 100);
    const others = sources.flatMap((name) =>
        [...fs.readFileSync(path.join(root, "src", name), "utf8").matchAll(/^#include <(.*)>/gmu)]
            .filter(([, header]) => !allowed.test(header))
            .map(([, header]) => `${name} includes ${header}`),
    );
    assert.deepEqual(others, []);
});

// Those headers still declare calls into the system, and some that only POSIX has.
test("the rest calls none of the system through those headers", () => {
    const forbidden =
        /^(?:getenv|setenv|system|popen|f(?:re|d)?open(?:64)?|tmpfile(?:64)?|remove|rename|realpath|mkstemp(?:64)?|s?rand|strtok|stpcpy|memmem|memrchr|strn?casecmp|strcasestr|strndup|strchrnul|qsort_r|v?asprintf)$/u;
    // The build directory may still hold the objects of files and targets that are gone.
    const sources = filesBelow(path.join(root, "src"), /\.c$/u).map((name) =>
        path.join(root, "src", name),
    );
    const objects = require(path.join(sanitized, "compile_commands.json"))
        .filter(({ file }) => sources.includes(file))
        .map(({ command }) => / -o (\S+)/u.exec(command)[1]);
    assert.ok(objects.length > 50);
    const calls = must("nm", ["-A", "--undefined-only", ...objects], { cwd: sanitized });
    assert.deepEqual(
        calls.split("\n").filter((line) => forbidden.test(line.split(" ").at(-1))),
        [],
    );
});
