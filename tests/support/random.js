// Seeded choices for property tests. SEED=n tries other cases than the usual ones.
"use strict";

function random(seed) {
    let state = (seed + 1000003 * Number(process.env.SEED ?? 0)) | 0;
    const next = () => {
        state = (state + 0x9e3779b9) | 0;
        let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
        mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
        return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
    };
    const below = (limit) => Math.floor(next() * limit);
    const chance = (probability) => next() < probability;
    return {
        below,
        chance,
        pick: (items) => items[below(items.length)],
        some: (items, probability = 0.5) => items.filter(() => chance(probability)),
        // From `least` to `most` results of `make`.
        many: (least, most, make) =>
            Array.from({ length: least + below(most - least + 1) }, (_, i) => make(i)),
    };
}

module.exports = { random };
