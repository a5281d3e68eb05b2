// The pinned packages of tests/installs/NAME, installed when a test first asks for them.
"use strict";

const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { isAlive } = require("./processes.js");

const installs = path.resolve(__dirname, "../installs");

const readIfThere = (file) => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : null);

// Test files run side by side, and only one of them may install.
function exclusively(lock, work) {
    for (;;) {
        try {
            fs.writeFileSync(lock, String(process.pid), { flag: "wx" });
            break;
        } catch (error) {
            if (error.code !== "EEXIST") throw error;
            const holder = readIfThere(lock);
            if (holder && !isAlive(Number(holder))) fs.rmSync(lock, { force: true });
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
        }
    }
    try {
        work();
    } finally {
        fs.rmSync(lock);
    }
}

// Gives the install's node_modules.
function installed(name) {
    const directory = path.join(installs, name);
    const modules = path.join(directory, "node_modules");
    const stamp = path.join(modules, ".installed");
    const wanted = fs.readFileSync(path.join(directory, "package-lock.json"), "utf8");
    const isInstalled = () => readIfThere(stamp) === wanted;
    if (isInstalled()) return fs.realpathSync(modules);
    exclusively(path.join(directory, ".installing"), () => {
        if (isInstalled()) return;
        const quiet = "--prefer-offline --no-audit --no-fund --loglevel=error";
        // On Windows npm is a batch file, which only a shell can start.
        const command = `npm ci --ignore-scripts --legacy-peer-deps ${quiet}`;
        const options = { cwd: directory, encoding: "utf8", shell: true };
        const { status, stderr, error } = spawnSync(command, options);
        if (status !== 0) throw new Error(`npm ci failed in ${directory}\n${error ?? stderr}`);
        fs.writeFileSync(stamp, wanted);
    });
    return fs.realpathSync(modules);
}

module.exports = { installed };
