// Windows's paths as pure functions, against Node's path.win32. This runs on any system.
"use strict";

const assert = require("node:assert/strict");
const { join, dirname, win32 } = require("node:path");
const { test } = require("node:test");
const { binary, must, project, sanitized } = require("../support/project.js");
const { random } = require("../support/random.js");

const onWindows = process.platform === "win32";
const program = join(onWindows ? dirname(binary) : sanitized, "tests/windows-paths");
const ask = (pairs) => JSON.parse(must(program, [join(project({ pairs }), "pairs")]));
const slashed = (path) => path.replaceAll("\\", "/");

// Only Windows itself knows the cases of letters beyond ASCII.
const NAMES = ["a", "A", "ab", "b.js", ".rc", "x y", "é", onWindows ? "É" : "日本", "😀", "100%#"];
const ROOTS = ["C:\\", "c:/", "D:\\", "\\\\host\\share\\", "//HOST/Share/", "\\\\host\\other\\"];
const STARTS = [
    ...ROOTS,
    "",
    "",
    "",
    "\\",
    "/",
    "\\\\\\",
    "C:",
    "//host//share/",
    "\\\\host\\share",
];

function expected(written, path) {
    const directory = win32.resolve(written);
    const native = win32.resolve(directory, path);
    const { root, base, ext } = win32.parse(native);
    // Node finds a way between two shares of one host, which Windows cannot follow.
    const sameRoot = win32.parse(directory).root.toLowerCase() === root.toLowerCase();
    const relative = slashed(sameRoot ? win32.relative(directory, native) : native);
    return {
        isAbsolute: win32.isAbsolute(path),
        resolved: slashed(native),
        native,
        root: slashed(root),
        isRoot: root === native,
        parent: slashed(win32.dirname(native)),
        name: base,
        extension: ext,
        joined: slashed(win32.join(native, "x")),
        relative,
        below: sameRoot && relative.split("/")[0] !== ".." ? relative : null,
        isEqual: relative === "",
    };
}

test("drives, shares, both slashes and case, as path.win32 has them", () => {
    const { pick, below } = random(1);
    const steps = (names) =>
        Array.from({ length: below(5) }, () => pick(names) + pick(["/", "\\", "\\/"]))
            .join("")
            .replace(/[\\/]+$/u, (end) => pick(["", end]));
    const pairs = Array.from({ length: 20000 }, () => [
        pick(ROOTS) + steps(NAMES),
        pick(STARTS) + steps([...NAMES, ".", "..", ".."]),
    ])
        // For "C:a" from another drive, Node asks the process where it last was on C:.
        .filter(([directory, path]) => !/^C:(?![\\/])/u.test(path) || /^c:/iu.test(directory));
    for (const [i, { url, shown, request, ...answer }] of ask(pairs).entries()) {
        const about = JSON.stringify(pairs[i]);
        assert.deepEqual(answer, expected(...pairs[i]), about);
        const { host, pathname } = new URL(url);
        const back = decodeURIComponent(host ? `//${host}${pathname}` : pathname.slice(1));
        assert.equal(back.toLowerCase(), answer.resolved.toLowerCase(), about);
        for (const named of [shown, request].map((way) => win32.resolve(pairs[i][0], way)))
            assert.equal(named.toLowerCase(), answer.native.toLowerCase(), about);
        assert.ok(win32.isAbsolute(request) || /^\.\.?(?:\/|$)/u.test(request), about);
    }
});

test("a path is shown from the working directory, unless only the root is shared", () => {
    const rows = [
        ["C:\\Users\\me", "c:\\users\\you\\a.js", "../you/a.js"],
        ["C:\\Users\\me", "C:\\opt\\a.js", "C:/opt/a.js"],
        ["C:\\Users\\me", "D:\\Users\\me\\a.js", "D:/Users/me/a.js"],
        ["C:\\Users\\me", "D:a.js", "D:/a.js"],
        ["C:\\", "C:\\a.js", "a.js"],
        ["\\\\host\\share\\a", "\\\\host\\share\\A", "."],
    ];
    assert.deepEqual(
        ask(rows).map(({ shown }) => shown),
        rows.map((row) => row[2]),
    );
});
