// Each way of installing, used outside the checkout.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { before, test } = require("node:test");
const { execute, fixture, must, project, resolve, root } = require("../support/project.js");

const env = { PATH: process.env.PATH };
const work = project();
const [clone, build, prefix] = ["clone", "build", "a prefix"].map((name) => path.join(work, name));
const built = (pattern) =>
    path.join(
        build,
        fs.readdirSync(build).find((name) => pattern.test(name)),
    );

function assertResolves(binary, variables) {
    const { rules, first } = resolve(fixture("rfc-example"), ["ambiguous.json", "--no-cache"], {
        binary,
        env: variables,
    });
    assert.deepEqual(rules["foo::react/no-typos"], ["error", { strict: true }]);
    assert.deepEqual(first("ambiguous-reference").suggestions, [
        "foo::react/no-typos",
        "bar::react/no-typos",
    ]);
}

// The clone is of the work tree as git would commit it, so a file that is ignored by mistake is missed.
before(() => {
    const git = (...args) =>
        must(
            "git",
            [
                "-c",
                "user.name=test",
                "-c",
                "user.email=test@example.com",
                `--git-dir=${work}/origin`,
                ...args,
            ],
            { cwd: root, env },
        );
    git("init", "--bare", "--quiet");
    git(`--work-tree=${root}`, "add", "--all");
    git(`--work-tree=${root}`, "commit", "--quiet", "--message=snapshot");
    must("git", ["clone", "--quiet", `file://${work}/origin`, clone], { env });
    must("cmake", ["-S", clone, "-B", build], { env });
    must("cmake", ["--build", build, "--parallel", "2"], { env, timeout: 600000 });
    must("cmake", ["--install", build, "--prefix", prefix], { env });
});

test("a clone builds, installs and resolves its own example", () => {
    assertResolves(`${prefix}/bin/eslint-resolve`);
    assert.deepEqual(
        resolve(`${clone}/fixtures/rfc-example`, [], { binary: `${prefix}/bin/eslint-resolve` })
            .errors,
        [],
    );
});

const libraries = () =>
    path.join(
        prefix,
        fs.readdirSync(prefix).find((name) => name.startsWith("lib")),
    );

test("the library exports the header's functions and no more, and neither prints nor exits", () => {
    const symbols = (...args) =>
        must("nm", ["-D", ...args, `${libraries()}/libeslint-resolve.so`])
            .trim()
            .split("\n")
            .map((line) => line.split(" ").at(-1).split("@")[0]);
    const declared = [
        ...fs
            .readFileSync(`${prefix}/include/eslint_resolve.h`, "utf8")
            .matchAll(/^ESLR_API[^;(]*\b(eslr_\w+)\(/gmu),
    ].map(([, name]) => name);
    assert.deepEqual(symbols("--defined-only").sort(), declared.sort());
    assert.deepEqual(
        symbols("--undefined-only").filter((name) =>
            /^(?:_?[eE]xit|quick_exit|abort|__assert_fail|(?:__)?v?[fd]?printf(?:_chk)?|f?puts|putchar|perror|stdout|stderr|signal|sigaction)$/u.test(
                name,
            ),
        ),
        [],
    );
});

test("the library has no variable that can change", () => {
    const objects = fs
        .readdirSync(build, { recursive: true })
        .filter((name) => /eslr_objects.*\.o$/u.test(name) && !name.includes("global_lock"));
    const sections = must("size", ["-A", ...objects], { cwd: build }).split("\n");
    assert.ok(objects.length > 50);
    assert.deepEqual(
        sections.filter((line) => /^\.(?:t?bss|t?data(?!\.rel\.ro))\S* +[1-9]/u.test(line)),
        [],
    );
});

test("the docs' example builds against the install, with pkg-config and with CMake", () => {
    const source = `${clone}/tests/packaging/example`;
    const out = project();
    fs.symlinkSync(libraries(), `${out}/lib`);
    must(
        "sh",
        [
            "-c",
            `eval "cc -Wall -Werror ${source}/example.c -o first $(pkg-config --cflags --libs eslint-resolve)"`,
        ],
        { cwd: out, env: { ...env, PKG_CONFIG_PATH: `${libraries()}/pkgconfig` } },
    );
    must("cmake", ["-S", source, "-B", out, `-DCMAKE_PREFIX_PATH=${prefix}`], { env });
    must("cmake", ["--build", out], { env });
    for (const program of ["first", "example"]) {
        const output = must(`${out}/${program}`, [], {
            cwd: fixture("rfc-example"),
            env: { LD_LIBRARY_PATH: libraries() },
        });
        assert.match(output, /^bar::react\/no-typos: warn\nfoo::react\/no-typos: error\n/u);
    }
});

test("the man page and the completions work", () => {
    const share = `${prefix}/share`;
    const page = execute(
        "groff",
        ["-man", "-ww", "-Tascii", "-P-cbou", `${share}/man/man1/eslint-resolve.1`],
        {},
    );
    assert.deepEqual([page.stderr, /eslint-resolve \d+\.\d+\.\d+/u.test(page.stdout)], ["", true]);
    const bash =
        'source "$0"; COMP_WORDS=(eslint-resolve --mode s); COMP_CWORD=2; _eslint_resolve; echo "${COMPREPLY[@]}"';
    assert.equal(
        must("bash", ["-c", bash, `${share}/bash-completion/completions/eslint-resolve`]),
        "scoped strict\n",
    );
    const fish = 'source $argv[1]; complete -C "eslint-resolve --format s"';
    assert.match(
        must("fish", [
            "--no-config",
            "-c",
            fish,
            `${share}/fish/vendor_completions.d/eslint-resolve.fish`,
        ]),
        /^sarif/u,
    );
    // zsh completes only in a terminal.
    const zsh = `zmodload zsh/zpty; zpty z zsh -f -i; zpty -w z 'fpath=("$SHARE/zsh/site-functions" $fpath); autoload compinit; compinit -u -D; echo rea""dy'
        zpty -r z line '*ready*'; zpty -w z $'eslint-resolve --mode st\\t\\C-aecho \\C-e en""d'; zpty -r z line '*end*'; print -r $line`;
    assert.match(
        must("zsh", ["-f", "-c", zsh], { env: { SHARE: share, TERM: "xterm" }, timeout: 60000 }),
        /eslint-resolve --mode strict end/u,
    );
});

test("the npm-package target installs anywhere, and its binary needs only the C library", () => {
    must("cmake", ["--build", build, "--target", "npm-package"], { env });
    const cwd = project({ "package.json": {} });
    const tarball = built(/^eslint-resolve-\d+\.\d+\.\d+\.tgz$/u);
    must("npm", ["install", "--offline", "--no-audit", tarball], { cwd, env });
    const installed = `${cwd}/node_modules/eslint-resolve`;
    const native = `${installed}/native/${process.platform}-${process.arch}`;
    assertResolves(`${cwd}/node_modules/.bin/eslint-resolve`);
    assert.equal(require(`${installed}/package.json`).scripts, undefined);
    assert.deepEqual(fs.readdirSync(`${native}/licenses`).sort(), [
        "PCRE2.txt",
        "cJSON.txt",
        "libyaml.txt",
        "xxHash.txt",
    ]);
    const trace = must(`${native}/bin/eslint-resolve`, [], {
        env: { LD_TRACE_LOADED_OBJECTS: "1" },
    });
    const loaded = [...trace.matchAll(/(\S+) => (\S+)/gu)];
    assert.deepEqual(
        loaded.filter(([, , file]) => !file.startsWith(installed)).map(([, name]) => name),
        ["libc.so.6"],
    );
    assert.equal(loaded.length, 4);
    must("npm", ["ci", "--offline", "--no-audit", "--os=win32", "--cpu=arm64"], { cwd, env });
});

test("the .deb has the right dependencies, and its command works", () => {
    must("cpack", [], { cwd: build, env });
    const [deb, unpacked] = [built(/\.deb$/u), project()];
    const names = (field) =>
        must("dpkg-deb", ["--field", deb, field])
            .trim()
            .split(", ")
            .map((entry) => entry.split(" ")[0]);
    assert.deepEqual(
        [names("Depends"), names("Recommends")],
        [["libc6", "libcjson1", "libpcre2-8-0", "libyaml-0-2"], ["nodejs"]],
    );
    must("dpkg-deb", ["--extract", deb, unpacked]);
    assertResolves(`${unpacked}/usr/bin/eslint-resolve`);
    assert.ok(fs.existsSync(`${unpacked}/usr/share/zsh/vendor-completions/_eslint-resolve`));
});
