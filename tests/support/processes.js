// Watching other processes, on any system.
"use strict";

const assert = require("node:assert/strict");
const { setTimeout: sleep } = require("node:timers/promises");

function isAlive(pid) {
    try {
        return process.kill(pid, 0);
    } catch (error) {
        return error.code === "EPERM";
    }
}

// Waits for up to two minutes.
async function until(condition) {
    for (let tries = 0; !condition(); tries++) {
        assert.ok(tries < 6000, `never came true: ${condition}`);
        await sleep(20);
    }
}

module.exports = { isAlive, until };
