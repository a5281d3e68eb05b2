// The cache: Node starts only when something has changed, and no change goes unnoticed.
"use strict";

const assert = require("node:assert/strict");
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const { test } = require("node:test");
const { notices, setUp } = require("../support/cached.js");
const {
    binary,
    config,
    environment,
    execute,
    js,
    link,
    pkg,
    plugin,
    project,
    write,
} = require("../support/project.js");

const setting = (code) =>
    config(
        "a",
        `const fs = require("fs"), top = __dirname + "/../.."; module.exports = { settings: { v: ${code} } };`,
    );

const helper = pkg("helper", js(1));
const nested = "node_modules/eslint-config-a/node_modules/helper/index.js";

notices(
    "an edited module",
    { ...setting('require("helper")'), ...helper },
    { "node_modules/helper/index.js": js(22) },
    [1, 22],
);
test("it notices a patched file with the same size and mtime", () => {
    const { cwd, ask } = setUp({ ...setting('require("helper")'), ...helper });
    const file = path.join(cwd, "node_modules/helper/index.js");
    for (const value of [1, 2]) {
        fs.writeFileSync(file, js(value));
        fs.utimesSync(file, 1e9, 1e9);
        assert.equal(ask().settings.v, value);
        assert.equal(ask().started, false);
    }
});
notices(
    "a module that another package loaded first",
    {
        ...setting('require("helper")'),
        ...helper,
        ...pkg("eslint-plugin-p", 'require("helper");'),
        ...config("first", { plugins: ["p"] }),
        ".eslintrc.json": { extends: ["first", "a"] },
    },
    { "node_modules/helper/index.js": js(2) },
    [1, 2],
);
notices(
    "a file that a shared helper read for someone else, and remembered",
    {
        ...setting('require("helper")()'),
        ...pkg(
            "helper",
            'let text; module.exports = () => (text ??= require("fs").readFileSync(__dirname + "/data", "utf8"));',
        ),
        "node_modules/helper/data": "1",
        ...pkg("eslint-plugin-p", 'require("helper")();'),
        ...config("first", { plugins: ["p"] }),
        ".eslintrc.json": { extends: ["first", "a"] },
    },
    { "node_modules/helper/data": "2" },
    ["1", "2"],
);
notices(
    "a nearer install",
    { ...setting('require("helper")'), ...helper },
    { [nested]: js(2) },
    [1, 2],
);
notices(
    "a removed install",
    { ...setting('require("helper")'), ...helper, [nested]: js(2) },
    { [nested]: null },
    [2, 1],
);
notices(
    "a file that outranks a directory",
    { ...setting('require("./x")'), "node_modules/eslint-config-a/x/index.js": js(1) },
    { "node_modules/eslint-config-a/x.json": "2" },
    [1, 2],
);
notices(
    "a new main",
    { ...setting('require("helper")'), ...helper, "node_modules/helper/b.js": js(2) },
    { "node_modules/helper/package.json": { main: "b" } },
    [1, 2],
);
notices(
    "a retargeted link",
    {
        ...setting('require("helper")'),
        "v1/index.js": js(1),
        "v2/index.js": js(2),
        "node_modules/helper": link("../v1"),
    },
    { "node_modules/helper": link("../v2") },
    [1, 2],
);
notices(
    "an optional package that appears",
    setting('(() => { try { return require("helper"); } catch { return 0; } })()'),
    helper,
    [0, 1],
);
notices(
    "a package that was only resolved",
    setting('(() => { try { return !!require.resolve("helper"); } catch { return false; } })()'),
    helper,
    [false, true],
);
notices(
    "a file that was read",
    { ...setting('fs.readFileSync(top + "/data", "utf8")'), data: "1" },
    { data: "2" },
    ["1", "2"],
);
notices(
    "a file that was read by descriptor",
    { ...setting('fs.readFileSync(fs.openSync("data"), "utf8")'), data: "1" },
    { data: "2" },
    ["1", "2"],
);
notices("a path that was missing", setting('fs.existsSync(top + "/x/y")'), { "x/y": "" }, [
    false,
    true,
]);
notices(
    "a path that is gone",
    { ...setting('!!fs.statSync(top + "/x", { throwIfNoEntry: false })'), x: "" },
    { x: null },
    [true, false],
);
notices(
    "a directory that was listed",
    { ...setting('fs.readdirSync(top + "/d")'), "d/a": "" },
    { "d/b": "" },
    [["a"], ["a", "b"]],
);
notices("a variable that was unset", setting("process.env.V ?? 0"), () => ({ env: { V: "1" } }), [
    0,
    "1",
]);
notices(
    "a variable that was tested for",
    setting('"V" in process.env'),
    () => ({ env: { V: "" } }),
    [false, true],
);
notices(
    "a new name in a listed environment",
    setting('Object.keys(process.env).filter((n) => n.startsWith("MY_"))'),
    () => ({ env: { MY_A: "1" } }),
    [[], ["MY_A"]],
);
notices(
    "the working directory",
    { ...setting('process.cwd().endsWith("sub")'), "sub/.keep": "" },
    () => ({ directory: "sub" }),
    [false, true],
);
notices(
    "another Node",
    setting("process.env.WHICH ?? 0"),
    ({ node }) =>
        fs.writeFileSync(
            node,
            fs
                .readFileSync(node, "utf8")
                .replace(/^(?:exec|@")/mu, (run) =>
                    run === "exec" ? "WHICH=1 exec" : `@set WHICH=1\r\n${run}`,
                ),
        ),
    [0, "1"],
);
notices(
    "a package in a folder that was added to module.paths",
    { ...setting('(module.paths.unshift(top + "/vendor"), require("helper"))'), ...helper },
    { "vendor/helper.js": js(2) },
    [1, 2],
);
test("it notices a file with an extension that was added", () => {
    const { cwd, ask } = setUp({
        ...setting('(require.extensions[".x"] = require.extensions[".json"], require("./d"))'),
        "node_modules/eslint-config-a/d/index.json": "1",
    });
    assert.deepEqual([ask().settings.v, ask().started], [1, false]);
    write(cwd, { "node_modules/eslint-config-a/d.x": "2" });
    assert.equal(ask().settings.v, 2);
});
notices(
    "a file deep in a directory that was listed recursively",
    { ...setting('fs.readdirSync(top + "/d", { recursive: true }).length'), "d/e/a": "" },
    { "d/e/b": "" },
    [2, 3],
);
notices(
    "a variable in an environment that was cloned",
    setting("structuredClone({ env: process.env }).env.V"),
    () => ({ env: { V: "2" } }),
    ["1", "2"],
    { env: { V: "1" } },
);
notices(
    "a variable in an environment that was inspected",
    setting('require("util").inspect(process.env).includes("on!")'),
    () => ({ env: { V: "on!" } }),
    [false, true],
    { env: { V: "off" } },
);
notices(
    "what process.loadEnvFile read",
    { ...setting('(process.loadEnvFile(top + "/.env"), process.env.V)'), ".env": "V=1" },
    { ".env": "V=2" },
    ["1", "2"],
    { skip: !process.loadEnvFile },
);
notices(
    "what a preloaded module read",
    {
        ...setting("globalThis.level + process.env.NODE_OPTIONS.length"),
        "pre load.js": 'globalThis.level = require("fs").readFileSync("data", "utf8");',
        data: "a",
    },
    { data: "b" },
    ["a32", "b32"],
    { env: { NODE_OPTIONS: '-r "./pre load.js" --no-warnings' } },
);
notices("the locale", setting("(1.5).toLocaleString()"), () => ({ env: { LC_ALL: "de_DE" } }), [
    "1.5",
    "1,5",
]);
notices(
    "the time zone",
    setting("new Date(0).getHours()"),
    () => ({ env: { TZ: "Asia/Tokyo" } }),
    [0, 9],
    { env: { TZ: "UTC" } },
);
for (const [file, text] of Object.entries({
    ".mise.toml": '[tools]\nnode = "22"',
    "sub/.nvmrc": "22",
    "package.json": '{"volta": {"node": "22"}}',
})) {
    test(`a shim is asked again after ${file} appears`, () => {
        const { cwd, ask } = setUp({ ...setting("1"), "sub/.keep": "" });
        ask();
        assert.equal(ask({ directory: "sub" }).started, false);
        write(cwd, { [file]: text });
        assert.equal(ask({ directory: "sub" }).started, true);
    });
}
notices(
    "a config that now changes a module they share",
    {
        ...setting('require("helper").v'),
        ...pkg("helper", js({ v: 1 })),
        ...config("first", 'require("helper").v = 2;'),
    },
    { ".eslintrc.json": { extends: ["first", "a"] } },
    [1, 2],
);
notices(
    "a config that no longer sets a variable",
    {
        ...setting("process.env.V ?? 0"),
        ...config("first", 'process.env.V = "1";'),
        ".eslintrc.json": { extends: ["first", "a"] },
    },
    { ".eslintrc.json": { extends: ["a", "first"] } },
    ["1", 0],
);

test("editing JSON, unrelated files, variables or directories starts no Node", () => {
    const { cwd, ask } = setUp({
        "node_modules/debug/src/node.js": "Object.keys(process.env);",
        "node_modules/bundle.js": "Object.keys(process.env).filter(e=>/^debug_/i.test(e));",
        ...config(
            "a",
            'require("debug/src/node"); require("bundle"); module.exports = { plugins: ["p"] };',
        ),
        ...plugin("p"),
        "sub/.keep": "",
    });
    assert.equal(ask().started, true);
    write(cwd, {
        ".eslintrc.json": { extends: "a", rules: { "p/s": 1 } },
        "new.js": "",
        "package.json": {},
        ...pkg("other", ""),
    });
    const { started, rules } = ask({ env: { UNRELATED: "1" }, directory: "sub" });
    assert.deepEqual([started, rules], [false, { "p/s": ["warn"] }]);
});

test("--verbose says what was evaluated and why, and only that is", () => {
    const { cwd, ask } = setUp({ ...config("a", { plugins: ["p"] }), ...plugin("p") });
    assert.match(
        ask({ args: ["--verbose"] }).stderr,
        /^evaluating config node_modules\/eslint-config-a\/index\.js: it is not in the cache$/mu,
    );
    write(cwd, plugin("p", { rules: {} }));
    const log = ask({ args: ["--verbose"] })
        .stderr.trim()
        .split("\n");
    assert.deepEqual(
        log.map((line) => line.replace(/: .*\/eslint-plugin-p\/.* changed$/u, ": changed")),
        [
            "cached config node_modules/eslint-config-a/index.js",
            "evaluating plugin node_modules/eslint-plugin-p/index.js: changed",
        ],
    );
});

for (const [what, code] of Object.entries({
    "a child process": 'require("child_process").execSync("exit 0", { shell: "/bin/sh" })',
    "the network": 'new (require("net").Socket)()',
    "the clock": "Date.now()",
    "a new Date": "new Date().getDay()",
    "random numbers": "Math.random()",
    "random bytes": 'require("node:crypto").randomUUID()',
    "a failure": 'throw new Error("no")',
})) {
    test(`${what} in the user's config is not cached`, () => {
        const { ask } = setUp({
            ".eslintrc.js": `${code};\nmodule.exports = {};`,
            ".eslintrc.json": null,
        });
        assert.match(
            ask({ args: ["--verbose"] }).stderr,
            /^not caching config \.eslintrc\.js: it /mu,
        );
        assert.equal(ask().started, true);
    });
}

test("a package may time itself, but not start a process", () => {
    for (const [code, started] of [
        ["Date.now() > 0", false],
        ['!require("child_process").spawnSync("/bin/true")', true],
    ]) {
        const { ask } = setUp(setting(code));
        ask();
        assert.equal(ask().started, started);
    }
});

test("it is private, outside the project, and holds no value of a variable", () => {
    const { cwd, cache, ask, entries } = setUp({
        ...setting("process.env.TOKEN.length"),
        ...config("b", "module.exports = { settings: { token: process.env.TOKEN } };"),
        ".eslintrc.json": { extends: ["a", "b"] },
    });
    const before = fs.readdirSync(cwd, { recursive: true });
    assert.deepEqual(ask({ env: { TOKEN: "very-secret" } }).settings, {
        token: "very-secret",
        v: 11,
    });
    assert.deepEqual(fs.readdirSync(cwd, { recursive: true }), before);
    assert.deepEqual(
        [cache, ...entries()].map((file) => fs.statSync(file).mode & 0o777),
        [0o700, 0o600],
    );
    assert.ok(!fs.readFileSync(entries()[0]).includes("very-secret"));
});

test("without XDG_CACHE_HOME it is under the home directory, and --no-cache makes none", () => {
    const [{ ask }, HOME] = [setUp(setting("1")), project()];
    ask({ args: ["--no-cache"], env: { HOME, XDG_CACHE_HOME: "" } });
    assert.deepEqual(fs.readdirSync(HOME), []);
    ask({ env: { HOME, XDG_CACHE_HOME: "relative" } });
    assert.match(
        fs
            .readdirSync(`${HOME}/.cache/eslint-resolve`)
            .filter((name) => name !== "compiled")
            .join(),
        /^[\da-f]{16}$/u,
    );
    assert.equal(ask({ args: ["--no-cache"], env: { HOME, XDG_CACHE_HOME: "" } }).started, true);
});

test("a torn, altered or foreign entry is replaced", () => {
    const { ask, entries } = setUp(setting('"good"'));
    ask();
    const whole = fs.readFileSync(entries()[0]);
    const altered = Buffer.from(whole.toString("latin1").replace("good", "evil"), "latin1");
    for (const bytes of [
        whole.subarray(0, whole.length / 2),
        Buffer.alloc(0),
        altered,
        Buffer.from('{"version": 99}'),
    ]) {
        fs.writeFileSync(entries()[0], bytes);
        const { started, settings } = ask();
        assert.deepEqual([started, settings.v, ask().started], [true, "good", false]);
    }
});

test("a cache that cannot be made only costs time", () => {
    const { cwd, ask } = setUp({ ...setting("1"), file: "" });
    const { settings, errors } = ask({ env: { XDG_CACHE_HOME: `${cwd}/file` } });
    assert.deepEqual([settings.v, errors], [1, []]);
});

test("a cache that is shared or full only costs time", () => {
    const { cwd, cache, variables, ask, entries } = setUp(
        setting(`"${"x".repeat(4000)}".length + "${"x".repeat(4000)}"`),
    );
    const expected = { v: `4000${"x".repeat(4000)}` };
    const full = execute("/bin/sh", ["-c", 'ulimit -f 1; exec "$0" --format json', binary], {
        cwd,
        env: variables,
    });
    assert.deepEqual([full.status, JSON.parse(full.stdout).settings, entries()], [0, expected, []]);
    ask();
    fs.chmodSync(cache, 0o777);
    assert.deepEqual([ask().started, ask().settings], [true, expected]);
});

test("its size is bounded, and the oldest entries go", () => {
    const { cache, ask, entries } = setUp(setting("1"));
    fs.mkdirSync(cache, { recursive: true, mode: 0o700 });
    for (let i = 0; i < 20; i++) {
        fs.writeFileSync(`${cache}/old${i}`, "");
        fs.truncateSync(`${cache}/old${i}`, 10 << 20);
        fs.utimesSync(`${cache}/old${i}`, i + 1, i + 1);
    }
    ask();
    assert.deepEqual(
        entries()
            .map((file) => path.basename(file))
            .filter((name) => name.startsWith("old")),
        ["old16", "old17", "old18", "old19"],
    );
    assert.equal(ask().started, false);
});

test("parallel runs agree, and leave a cache that works", async () => {
    const { cwd, variables, ask, entries } = setUp({
        ...config("a", { plugins: ["p"], rules: { "p/r": 2 } }),
        ...plugin("p"),
    });
    const outputs = await Promise.all(
        Array.from({ length: 8 }, async () => {
            const child = spawn(binary, [], { cwd, env: { ...environment, ...variables } });
            const [chunks, [status]] = await Promise.all([
                child.stdout.toArray(),
                once(child, "close"),
            ]);
            assert.equal(status, 0);
            return chunks.join("");
        }),
    );
    assert.equal(new Set(outputs).size, 1);
    assert.match(outputs[0], /^p\/r +error/u);
    assert.deepEqual([entries().length, ask().started], [2, false]);
});

test("--no-exec starts nothing", () => {
    const { cwd, ask } = setUp(
        config("a", 'require("fs").writeFileSync("ran", ""); module.exports = {};'),
    );
    for (const command of [
        [],
        ["tree"],
        ["why", "semi"],
        ["check"],
        ["export"],
        ["diff", ".", "."],
    ]) {
        const { started, errors, first } = ask({ args: [...command, "--no-exec"] });
        assert.deepEqual(
            [started, errors, fs.existsSync(`${cwd}/ran`)],
            [false, ["evaluation-failed"], false],
        );
        assert.match(first("evaluation-failed").message, /eslint-config-a.*--no-exec/u);
    }
    assert.deepEqual([ask().started, fs.existsSync(`${cwd}/ran`)], [true, true]);
});
