// Prints the figures of docs/performance.md. Every ratio is to a peer measured in the same run.
// Each file in parts/ exports a function, which may be async, that prints its own tables.
"use strict";

const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const folder = path.join(__dirname, "parts");
const parts = fs
    .readdirSync(folder)
    .map((file) => path.basename(file, ".js"))
    .sort();

async function main(named) {
    const unknown = named.find((name) => !parts.includes(name));
    if (unknown !== undefined) {
        console.error(`bench: there is no part "${unknown}". The parts are: ${parts.join(", ")}`);
        process.exit(2);
    }
    console.log(
        `${os.cpus().length} cores of ${os.cpus()[0].model}, Node ${process.versions.node}`,
    );
    for (const name of named.length ? named : parts) await require(path.join(folder, name))();
}

main(process.argv.slice(2));
