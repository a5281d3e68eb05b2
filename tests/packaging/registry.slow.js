// The npm packages, installed from a loopback registry and used outside the checkout.
// DIST=build/dist publishes the tarballs of `./dev dist`. Without it, the packages are made here, and
// those of other systems hold a binary that is never run.
"use strict";

const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { after, before, test } = require("node:test");
const { installed } = require("../support/installs.js");
const { SYSTEM, writeMainPackage, writePlatformPackage } = require("../support/npm-package.js");
const { binary, execute, fixture, must, project, root, write } = require("../support/project.js");
const { startRegistry } = require("../support/registry.js");

const SYSTEMS = [...new Set([SYSTEM, "linux-x64", "linux-arm64", "win32-x64"])];
const tool = (install, file) => [process.execPath, path.join(installed(install), file)];

// `elsewhere` gives the flags, or writes the settings, that install for another system.
const MANAGERS = {
    npm: {
        command: ["npm"],
        add: ["install", "--save-dev"],
        frozen: ["ci"],
        exec: ["exec", "--no", "--"],
        elsewhere: (os, cpu) => [`--os=${os}`, `--cpu=${cpu}`],
    },
    pnpm: {
        command: tool("tools", "pnpm/bin/pnpm.cjs"),
        add: ["add", "--save-dev"],
        frozen: ["install", "--frozen-lockfile"],
        exec: ["exec"],
        elsewhere: (os, cpu) => [`--os=${os}`, `--cpu=${cpu}`],
    },
    "Yarn 1": {
        command: [...tool("registry", "yarn/bin/yarn.js"), "--silent"],
        add: ["add", "--dev"],
        frozen: ["install", "--frozen-lockfile"],
        exec: ["run"],
    },
    "Yarn 4": {
        command: tool("tools", "@yarnpkg/cli-dist/bin/yarn.js"),
        add: ["add", "--dev"],
        frozen: ["install", "--immutable"],
        exec: [],
        elsewhere(os, cpu, cwd) {
            fs.appendFileSync(
                `${cwd}/.yarnrc.yml`,
                `supportedArchitectures: {os: [${os}], cpu: [${cpu}]}\n`,
            );
            return [];
        },
    },
};

function packages() {
    const dist = process.env.DIST && path.resolve(process.env.DIST);
    if (dist)
        return fs
            .readdirSync(dist)
            .filter((name) => name.endsWith(".tgz"))
            .map((name) => path.join(dist, name));
    const program = (system) => (system === SYSTEM ? binary : "/bin/true");
    return [
        writeMainPackage(project()),
        ...SYSTEMS.map((system) => writePlatformPackage(project(), system, program(system))),
    ];
}

let registry;
before(async () => {
    registry = await startRegistry();
    packages().forEach(registry.publish);
});
after(() => registry.stop());

// An empty project whose package manager knows no other registry, and nothing of the user's.
function setUp({ command: [program, ...first] }) {
    const cwd = project({
        "package.json": { name: "app", private: true, type: "module" },
        "yarn.lock": "",
        ".npmrc": `registry=${registry.url}\naudit=false\nfund=false\nupdate-notifier=false\nfetch-retries=0\n`,
        ".yarnrc": `registry "${registry.url}"\ndisable-self-update-check true\n`,
        ".yarnrc.yml": `npmRegistryServer: ${registry.url}\nunsafeHttpWhitelist: [127.0.0.1]\nenableTelemetry: false\nnpmMinimalAgeGate: 0\n`,
    });
    const options = {
        cwd,
        env: { HOME: project(), PATH: `${path.dirname(process.execPath)}:/usr/bin:/bin` },
    };
    return {
        cwd,
        options,
        succeed: (...args) => must(program, [...first, ...args], options),
        attempt: (...args) => execute(program, [...first, ...args], options),
    };
}

// The systems whose binary is in the project.
const binariesIn = (cwd) => [
    ...new Set(
        fs
            .readdirSync(cwd, { recursive: true })
            .flatMap(
                (name) =>
                    /eslint-resolve-(\w+-\w+)\/bin\/eslint-resolve(?:\.exe)?$/u.exec(name)?.[1] ??
                    [],
            ),
    ),
];

const USE_API = `import { binaryPath, resolve } from "eslint-resolve";
import { execFileSync } from "node:child_process";
const { rules } = await resolve({ config: process.argv[2] });
console.log(JSON.stringify([rules, execFileSync(binaryPath(), ["--version"], { encoding: "utf8" })]));`;

test("the docs' recipe for files in the repository installs on any system", () => {
    const { cwd, options, succeed } = setUp(MANAGERS.npm);
    options.env.npm_config_offline = "true";
    fs.mkdirSync(`${cwd}/vendor`);
    for (const source of packages()) succeed("pack", source, "--pack-destination=vendor");
    const docs = fs.readFileSync(path.join(root, "docs/install.md"), "utf8");
    must("sh", ["-ec", /^npm install --save-optional [^`]*/mu.exec(docs)[0]], options);
    assert.equal(
        succeed(...MANAGERS.npm.exec, "eslint-resolve", "--version"),
        must(binary, ["--version"]),
    );
    for (const system of [...SYSTEMS, "freebsd-x64"]) {
        succeed("ci", ...MANAGERS.npm.elsewhere(...system.split("-")));
        assert.deepEqual(binariesIn(cwd), SYSTEMS.includes(system) ? [system] : []);
    }
});

for (const [name, manager] of Object.entries(MANAGERS)) {
    test(`${name} installs this system's binary alone, and it does the main job`, () => {
        const { cwd, succeed, attempt } = setUp(manager);
        succeed(...manager.add, "eslint-resolve");
        assert.deepEqual(binariesIn(cwd), [SYSTEM]);

        const example = fixture("rfc-example");
        const ask = (config) =>
            attempt(...manager.exec, "eslint-resolve", `${example}/${config}`, "--format", "json");
        const [good, bad] = [ask(".eslintrc.json"), ask("ambiguous.json")];
        assert.deepEqual([good.status, bad.status], [0, 1], good.stdout + good.stderr);
        const { rules } = JSON.parse(good.stdout);
        assert.deepEqual(rules["foo::react/no-typos"], ["error", { strict: true }]);

        write(cwd, { "use.mjs": USE_API });
        const node = name.startsWith("Yarn") ? ["node"] : [...manager.exec, "node"];
        const [fromApi, version] = JSON.parse(
            succeed(...node, "use.mjs", `${example}/.eslintrc.json`),
        );
        assert.deepEqual([fromApi, version], [rules, must(binary, ["--version"])]);
    });

    // Yarn 1 cannot be asked to install for another system.
    if (!manager.elsewhere) continue;

    test(`${name}: a lock file made here installs on any system, with its binary or with advice`, () => {
        const { cwd, succeed, attempt } = setUp(manager);
        succeed(...manager.add, "eslint-resolve");
        for (const system of [...SYSTEMS.filter((each) => each !== SYSTEM), "freebsd-x64"]) {
            const settings = fs.readFileSync(`${cwd}/.yarnrc.yml`, "utf8");
            write(cwd, { node_modules: null, ".yarn": null, ".pnp.cjs": null });
            succeed(...manager.frozen, ...manager.elsewhere(...system.split("-"), cwd));
            assert.deepEqual(binariesIn(cwd), SYSTEMS.includes(system) ? [system] : []);
            const { status, stdout, stderr } = attempt(...manager.exec, "eslint-resolve");
            assert.deepEqual([status, /cmake --build/u.test(stderr)], [2, true], stdout + stderr);
            write(cwd, { ".yarnrc.yml": settings });
        }
    });
}
