import { asOne } from "./asOne.mjs";
import { withScopes } from "./withScopes.mjs";
import { within } from "./within.mjs";

/**
 * Gives the plugins that share a key names of their own. A setting goes to the plugin in its own
 * block, or else to those whose `also` has the block's name or position, or else to each that has
 * the rule. Plugins that are given one name become one.
 * @param {any[]} blocks
 * @param {Record<string, { name: string, also?: (string | number)[] }[]>} plan for each key, its
 *     plugins in the order in which they are first registered
 * @returns {any[]}
 */
export function separate(blocks, plan) {
  const copies = Object.entries(plan).flatMap(([key, names]) => {
    const found = [...new Set(blocks.flatMap((block) => block.plugins?.[key] ?? []))];
    if (found.length !== names.length)
      throw new Error(`The plugins under "${key}" have changed: export again.`);
    return found.map((plugin, i) => {
      const holders = blocks.filter((block) => block.plugins?.[key] === plugin);
      return { key, plugin, holders, also: [], ...names[i] };
    });
  });
  /** @type {(id: string, part: string, position: number) => ((typeof copies)[0] & { id: string })[]} */
  const meanings = (id, part, position) => {
    const block = blocks[position];
    const key = id.slice(
      0,
      Math.max(id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/"), 0),
    );
    const all = copies.filter((copy) => copy.key === key);
    const having = all.filter(({ plugin }) => plugin[part]?.[id.slice(key.length + 1)]);
    const choices = [
      all.filter(({ holders }) => holders.includes(block)),
      having.filter(({ also }) => also.some((mark) => mark === position || mark === block.name)),
      having,
    ];
    const meant = choices.find((choice) => choice.length > 0) ?? all.slice(0, 1);
    return meant.map((copy) => ({ ...copy, id: copy.name + id.slice(key.length) }));
  };
  const mended = blocks.flatMap((block, position) => {
    const own = { ...block };
    const narrower = [];
    if (block.plugins)
      own.plugins = Object.fromEntries(
        Object.entries(block.plugins).filter(([key]) => !Object.hasOwn(plan, key)),
      );
    for (const key of ["processor", "language"].filter((key) => typeof block[key] === "string"))
      own[key] = meanings(block[key], `${key}s`, position)[0]?.id ?? block[key];
    if (block.rules) own.rules = {};
    for (const [id, setting] of Object.entries(block.rules ?? {})) {
      const meant = meanings(id, "rules", position);
      if (meant.length < 2) own.rules[meant[0]?.id ?? id] = setting;
      // A setting for several plugins reaches each only in the files that have that plugin.
      for (const copy of meant.length < 2 ? [] : meant)
        narrower.push(
          ...copy.holders.map((holder) => ({
            ...within(block, holder),
            rules: { [copy.id]: setting },
          })),
        );
    }
    return [own, ...narrower];
  });
  /** @type {(name: string) => any} */
  const named = (name) =>
    asOne(copies.filter((copy) => copy.name === name).map(({ plugin }) => plugin));
  const plugins = Object.fromEntries(copies.map(({ name }) => [name, named(name)]));
  for (const [key, filed] of Object.entries(withScopes(plugins)))
    plugins[key] = { ...plugins[key], ...filed };
  return [{ name: "plugins that shared a key", plugins }, ...mended];
}
