#include "flat/conflict.h"

#include "base/path.h"
#include "flat/bind.h"
#include "flat/origins.h"
#include "flat/presets.h"

enum { MOST_SHOWN = 6 };

PluginKeys conflicts_of(Arena *arena, const ConfigArray *array) {
    PluginKeys keys = {0};
    for (size_t i = 0; i < flat_array(array)->keys.count; i++) {
        const PluginKey *key = flat_array(array)->keys.items[i].value;
        if (key->clash)
            PUSH(arena, keys, key);
    }
    return keys;
}

// An alias in package.json gives a package another name than its own.
static const char *published_name(const Package *package) {
    const char *name = value_get_text(package->manifest, "name");
    if (name)
        return name;
    return package->name;
}

CopyRelation conflict_relation(const PluginCopy *a, const PluginCopy *b) {
    const Package *first = a->install->package, *second = b->install->package;
    if (!first->name || !second->name) {
        if (a->install->entry && str_eq(a->install->entry, b->install->entry))
            return COPIES_ONE_INSTALL;
        return COPIES_UNRELATED;
    }
    if (!str_eq(published_name(first), published_name(second)))
        return COPIES_UNRELATED;
    if (path_equal(first->directory, second->directory))
        return COPIES_ONE_INSTALL;
    if (first->version && str_eq(first->version, second->version))
        return COPIES_ONE_VERSION;
    return COPIES_TWO_VERSIONS;
}

// The first block that registers the copy for this file. The caller knows that there is one.
static const Block *registering_block(const PluginCopy *copy, const bool *matched) {
    size_t at = 0;
    while (!block_applies(copy->blocks.items[at], matched))
        at++;
    return copy->blocks.items[at];
}

static Site site_of(const Block *block, const PluginCopy *copy) {
    size_t at = 0;
    while (block->plugins.items[at] != copy)
        at++;
    return block->entry.plugins.items[at].site;
}

static void note_copy(Diagnostic *error, const FlatArray *flat, const PluginCopy *copy,
                      const Block *block) {
    Arena *arena = error->arena;
    Host *host = flat->array.run->host;
    const Package *package = copy->install->package;
    const Origin *origin = block->entry.origin;
    const char *what = "an object of the config's own";
    if (package->name)
        what = package_label(arena, package);
    else if (copy->install->entry)
        what = host_show(host, copy->install->entry);
    const char *from = node_chain_label(arena, origin->node);
    if (origin->package && origin->package->version)
        from = str_concat(arena, from, " ", origin->package->version);
    diag_note(error, "  %s: %s, from %s", copy->scoped->id, what, from);
    diag_note(error, "    at %s", host_show_site(host, site_of(block, copy)));
}

static void note_relation(Diagnostic *error, const FlatArray *flat, const PluginCopy *a,
                          const PluginCopy *b) {
    const Host *host = flat->array.run->host;
    switch (conflict_relation(a, b)) {
    case COPIES_ONE_INSTALL:
        diag_note(error, "They are one install: one of the objects is a copy or a wrapper.");
        break;
    case COPIES_ONE_VERSION:
    case COPIES_TWO_VERSIONS:
        diag_note(error, "They are two installs of %s: %s and %s.",
                  conflict_relation(a, b) == COPIES_ONE_VERSION ? "one version"
                                                                : "different versions",
                  host_show(host, a->install->package->directory),
                  host_show(host, b->install->package->directory));
        break;
    case COPIES_UNRELATED:
        diag_note(error, "They are different plugins that share the key.");
        break;
    }
}

static bool has_string(const Source *source, Arena *arena, const char *text) {
    for (const char *quote = "\"'`"; *quote && source && source->text; quote++)
        if (str_search(source->text, source->length,
                       str_format(arena, "%c%s%c", *quote, text, *quote)))
            return true;
    return false;
}

// A string in the block's `extends` that names a config of this plugin, or NULL. defineConfig()
// puts the blocks of that config just before this one, and ends their names with " > STRING".
static const char *extended_by_name(const FlatArray *flat, const Block *block, const char *key) {
    Arena *arena = flat->array.arena;
    const char *start = str_concat(arena, " > ", key, "/"), *path = block->entry.origin->file;
    const Source *source = path ? host_read_script(flat->array.run->host, path) : NULL;
    const char *found = NULL;
    for (size_t i = 0; i < flat->blocks.count && flat->blocks.items[i] != block; i++) {
        const char *name = flat->blocks.items[i]->entry.name;
        const char *at = name ? strstr(name, start) : NULL;
        if (!name || !strstr(name, " > "))
            found = NULL;
        if (!at)
            continue;
        at += strlen(" > ");
        const char *text = str_slice(arena, at, strcspn(at, "["));
        if (has_string(source, arena, text))
            found = text;
    }
    return found;
}

// Whether the other block applies to every file that this one does, as far as their patterns show.
static bool is_covered_by(Arena *arena, const Block *block, const Block *other) {
    const Selector *own = block->entry.selector, *wider = other->entry.selector;
    return !wider || (own && str_eq(selector_label(arena, own), selector_label(arena, wider)));
}

// What the user can do to their own registration of a plugin that `other` registers too.
static const char *remedy_by_hand(FlatArray *flat, const PluginCopy *copy, const Block *block,
                                  const Block *other) {
    Arena *arena = flat->array.arena;
    const char *key = copy->key->name, *extended = extended_by_name(flat, block, key);
    const char *access = extended ? preset_access(flat, copy, extended + strlen(key) + 1) : NULL;
    const char *change = "remove this registration";
    if (!is_covered_by(arena, block, other))
        change = str_format(
            arena, "register the other object here, which is plugins[\"%s\"] of that config", key);
    if (access)
        return str_format(arena,
                          "the string \"%s\" in \"extends\" needs this registration, so first put "
                          "the plugin's %s in its place, and then %s",
                          extended, access + 1, change);
    if (is_covered_by(arena, block, other))
        return str_concat(arena, change, ", since the other serves", "");
    return change;
}

static void refuse(const FileConfig *config, PluginCopies copies) {
    FlatArray *flat = flat_array(config->array);
    Host *host = flat->array.run->host;
    const PluginCopy *first = copies.items[0], *second = copies.items[1];
    // It is shown where the user can act: at their own registration, if there is one.
    bool blames_first = registering_block(first, config->matched)->entry.origin->own &&
                        !registering_block(second, config->matched)->entry.origin->own;
    const PluginCopy *blamed = blames_first ? first : second;
    const Block *block = registering_block(blamed, config->matched);
    const char *key = first->key->name,
               *shown = host_show(host, flat->file ? flat->file : flat->base);
    Diagnostic *error =
        DIAG_ERROR(flat->array.run->diagnostics, CODE_PLUGIN_CONFLICT,
                   origin_own_site(block->entry.origin, site_of(block, blamed)),
                   "%zu different objects are registered as the plugin \"%s\"", copies.count, key);
    diag_note(error,
              "ESLint stops with \"Cannot redefine plugin\" on a file that gets them, such as %s:",
              host_show(host, config->file));
    for (size_t i = 0; i < copies.count && i < MOST_SHOWN; i++)
        note_copy(error, flat, copies.items[i],
                  registering_block(copies.items[i], config->matched));
    note_relation(error, flat, first, second);
    bool is_one = conflict_relation(first, second) <= COPIES_ONE_VERSION;
    const Block *other = registering_block(blames_first ? second : first, config->matched);
    const char *by_hand = "";
    if (block->entry.origin->own && is_one)
        by_hand = str_concat(error->arena, remedy_by_hand(flat, blamed, block, other), "; or ", "");
    else if (block->entry.origin->own)
        by_hand = "register this one under another key, and rename its rules; or ";
    diag_help(error, "%srun `eslint-resolve export %s -o eslint.mended.mjs`, and lint with that",
              by_hand, shown);
}

bool conflicts_refuse(Arena *arena, const FileConfig *config) {
    const FlatArray *flat = flat_array(config->array);
    bool any = false;
    for (size_t i = 0; i < flat->keys.count; i++) {
        const PluginKey *key = flat->keys.items[i].value;
        if (key->copies.count < 2)
            continue;
        PluginCopies copies = bind_copies_for(arena, key, config->matched);
        if (copies.count > 1) {
            refuse(config, copies);
            any = true;
        }
    }
    return any;
}
