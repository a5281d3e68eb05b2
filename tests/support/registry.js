// An npm registry on the loopback address, which knows only what is published to it.
"use strict";

const { fork } = require("node:child_process");
const { once } = require("node:events");
const path = require("node:path");
const { installed } = require("./installs.js");
const { environment, must, project } = require("./project.js");

// The registry is a process of its own, since tests block while a package manager runs.
async function serve([modules, storage]) {
    const server = await require(path.join(modules, "verdaccio")).runServer({
        self_path: path.join(storage, "config.yaml"),
        configPath: path.join(storage, "config.yaml"),
        storage,
        uplinks: {},
        packages: { "**": { access: "$all", publish: "$all" } },
        max_body_size: "200mb",
        web: { enable: false },
        log: { type: "stdout", level: "fatal" },
    });
    server.listen(0, "127.0.0.1", () => process.send(server.address().port));
    process.on("disconnect", () => process.exit());
}

// Gives its `url`, `publish(tarballOrFolder)` and `stop()`.
async function startRegistry() {
    const child = fork(__filename, [installed("registry"), project()], {
        env: environment,
        execArgv: [],
    });
    const failed = once(child, "exit").then(() => Promise.reject(new Error("the registry ended")));
    const [port] = await Promise.race([once(child, "message"), failed]);
    const url = `http://127.0.0.1:${port}/`;
    // npm wants a token before it publishes, although this registry asks for none.
    const HOME = project({
        ".npmrc": `registry=${url}\n//127.0.0.1:${port}/:_authToken=none\nupdate-notifier=false\n`,
    });
    return {
        url,
        publish: (source) => must("npm", ["publish", source], { cwd: HOME, env: { HOME } }),
        stop: () => child.disconnect(),
    };
}

if (require.main === module) serve(process.argv.slice(2));

module.exports = { startRegistry };
