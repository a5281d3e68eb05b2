// `check` on many named files, as lint-staged passes them, beside `check` on their directory.
"use strict";

const { published, releaseBinary } = require("../../support/project.js");
const { measure, milliseconds, range, row, table, times } = require("../harness.js");

module.exports = function namedFiles() {
    const names = range(1000, (i) => `src/d${i % 50}/f${i}.js`);
    const cwd = published({
        ".eslintrc.json": { root: true, extends: ["airbnb", "prettier"] },
        ...Object.fromEntries(names.map((name) => [name, "export default 1;\n"])),
    });
    const whole = measure(cwd, [releaseBinary, "check", "src"], { runs: 30 });
    const named = measure(cwd, [releaseBinary, "check", ...names], { runs: 30 });
    table("check of 1,000 files in 50 directories, warm", "Given", "Time", "Times the directory's");
    row("Their directory", milliseconds(whole.time), "");
    row("Each by name", milliseconds(named.time), times(named.time / whole.time));
};
