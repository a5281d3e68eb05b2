#include "migrate/outline.h"

#include "base/path.h"
#include "generate/files.h"
#include "generate/globs.h"

#include <assert.h>

// Goes through an array's entries. For each body those are: what it extends, the processors that
// its plugins imply, its own entry, and then the same for each of its overrides.
typedef struct {
    Migration *migration;
    OutlineRegion *region;
    const Tree *tree;
    size_t at;
} LayerCursor;

static const Layer *next_layer(const LayerCursor *cursor) {
    if (cursor->at < cursor->tree->array.entries.count)
        return tree_layer(cursor->tree, cursor->at);
    return NULL;
}

// The config that `parent` extends on the way to a layer; NULL if the layer is not below it.
static const Origin *child_towards(const Origin *parent, const Layer *layer) {
    const Origin *origin = layer ? layer->entry.origin : NULL;
    while (origin && origin->parent != parent)
        origin = origin->parent;
    return origin;
}

static Layers layers_below(const LayerCursor *cursor, const Origin *origin) {
    Layers layers = {0};
    for (LayerCursor ahead = *cursor; child_towards(origin->parent, next_layer(&ahead)) == origin;
         ahead.at++)
        PUSH(cursor->migration->arena, layers, next_layer(&ahead));
    return layers;
}

static bool depends_on_base(Patterns patterns) {
    for (size_t i = 0; i < patterns.count; i++)
        for (size_t j = 0; j < patterns.items[i].glob->paths.count; j++) {
            const GlobPath *path = &patterns.items[i].glob->paths.items[j];
            if (path->count && !glob_is_star_star(&path->items[0]))
                return true;
        }
    return false;
}

// Whether it matters which directory the layers' patterns are relative to.
static bool any_depends_on_base(Layers layers) {
    for (size_t i = 0; i < layers.count; i++) {
        const Selector *selector = layers.items[i]->entry.selector;
        if (layers.items[i]->entry.selects &&
            (depends_on_base(selector->files) || depends_on_base(selector->excluded)))
            return true;
    }
    return false;
}

static const char *identity_of(const Migration *migration, const Extended *extended) {
    Buffer key = {.arena = migration->arena};
    const Origin *origin = extended->origin;
    buffer_format(&key, "%s\n%s\n%s", origin->step,
                  origin->file ? host_real_path(migration->host, origin->file) : "",
                  extended->compat.base);
    for (size_t i = 0; i < extended->layers.count; i++) {
        const Entry *entry = &extended->layers.items[i]->entry;
        for (size_t j = 0; j < entry->plugins.count; j++) {
            const Plugin *plugin = entry->plugins.items[j].plugin->in_use;
            if (plugin && plugin->entry)
                buffer_format(&key, "\n%s %s", plugin->id, plugin->entry);
        }
    }
    return key.data;
}

static Extended *read_extended(LayerCursor *cursor, const Origin *origin, const char *name) {
    Migration *migration = cursor->migration;
    Extended *extended = NEW(migration->arena, Extended);
    *extended = (Extended){.name = origin->node->providing_plugin ? name : origin->step,
                           .origin = origin,
                           .section = cursor->region->section,
                           .layers = layers_below(cursor, origin)};
    cursor->at += extended->layers.count;
    for (size_t i = 0; i < extended->layers.count; i++)
        if (extended->layers.items[i]->body == visit_of(origin)->file->body)
            extended->outer = extended->layers.items[i]->entry.selector;
    // The base matters only to patterns that are relative to it. Without those, the project's
    // directory does as well for a config inside the project, and one FlatCompat serves for all.
    const char *base = visit_of(origin)->match_base;
    if (any_depends_on_base(extended->layers) || !path_below(migration->home, base))
        extended->compat.base = base;
    else
        extended->compat.base = migration->home;
    void **slot =
        map_slot(migration->arena, &migration->extended, identity_of(migration, extended));
    if (!*slot)
        *slot = extended;
    return *slot;
}

static const char *file_key(const Origin *origin) {
    const char *path = visit_of(origin)->file->real_path;
    return path ? path : "";
}

static Part *new_part(LayerCursor *cursor, PartKind kind, const Layer *layer) {
    Part *part = NEW(cursor->migration->arena, Part);
    *part = (Part){.kind = kind, .layer = layer};
    return part;
}

static Part *read_body(LayerCursor *cursor, PartKind kind, const Origin *origin, const Body *body);

static Part *read_file(LayerCursor *cursor, const Origin *origin) {
    ++*MAP_ENSURE(cursor->migration->arena, &cursor->migration->applications, file_key(origin),
                  size_t);
    return read_body(cursor, PART_FILE, origin, visit_of(origin)->file->body);
}

// Nx's projects extend the config above them, which the cascade has just applied.
static bool only_repeats(const LayerCursor *cursor, const Origin *origin, Layers layers) {
    const OutlineRegion *parent = cursor->region->parent;
    if (origin->parent->parent || !cursor->at || !parent || cursor->region->is_root)
        return false;
    const Origin *before = origin_top(tree_layer(cursor->tree, cursor->at - 1)->entry.origin);
    return before != origin->parent && str_eq(file_key(before), file_key(origin)) &&
           !layers.items[0]->entry.selector && !any_depends_on_base(layers);
}

// NULL when the entry adds nothing.
static Part *read_extends(LayerCursor *cursor, const Origin *parent, const Value *written) {
    const Origin *origin = child_towards(parent, next_layer(cursor));
    assert(origin); // every config that loads has an entry
    Part *part = NULL;
    if (!origin->own || origin->node != parent->node) {
        part = new_part(cursor, PART_EXTENDS, NULL);
        part->extended = read_extended(cursor, origin, written->text);
    } else if (only_repeats(cursor, origin, layers_below(cursor, origin))) {
        cursor->at += layers_below(cursor, origin).count;
        return NULL;
    } else {
        part = read_file(cursor, origin);
    }
    part->written = written;
    return part;
}

static Part *read_body(LayerCursor *cursor, PartKind kind, const Origin *origin, const Body *body) {
    Arena *arena = cursor->migration->arena;
    Part *whole = new_part(cursor, kind, NULL);
    for (size_t i = 0; i < body->extends.count; i++) {
        Part *part = read_extends(cursor, origin, body->extends.items[i]);
        if (part)
            PUSH(arena, whole->parts, part);
    }
    do {
        whole->layer = next_layer(cursor);
        PUSH(arena, whole->parts, new_part(cursor, PART_BLOCK, whole->layer));
        cursor->at++;
    } while (whole->layer->implicit);
    assert(whole->layer->body == body);
    for (size_t i = 0; i < whole->parts.count; i++)
        if (whole->parts.items[i]->kind == PART_EXTENDS)
            whole->parts.items[i]->layer = whole->layer;
    for (size_t i = 0; i < body->overrides.count; i++) {
        Part *override = read_body(cursor, PART_OVERRIDE, origin, body->overrides.items[i]);
        PUSH(arena, whole->parts, override);
    }
    return whole;
}

static bool has_top(const OutlineRegion *region, const Origin *top) {
    const ConfigArray *array = region->section->array;
    assert(array);
    for (size_t i = 0; i < array->top_files.count; i++)
        if (visit_of(array->top_files.items[i])->file == visit_of(top)->file)
            return true;
    return false;
}

static void add_extensions(const Migration *migration, const Selector *selector,
                           Strings *extensions) {
    if (!files_are_added(migration->generator, selector) || selector->outer ||
        selector->excluded.count)
        return;
    for (size_t i = 0; i < selector->files.count; i++) {
        const Glob *glob = selector->files.items[i].glob;
        for (size_t j = 0; j < glob->paths.count && !glob->negated; j++) {
            const GlobPath *path = &glob->paths.items[j];
            const char *name = path->count == 2 ? path->items[1].text : "";
            if (str_starts(name, "*.") && !strpbrk(name + 2, "*?[(\\.") &&
                glob_is_star_star(&path->items[0]))
                strings_add_once(migration->arena, extensions, name + 1);
        }
    }
}

Strings outline_extensions(const Migration *migration, const OutlineRegion *region,
                           size_t selectors) {
    Strings listed = migration->session->request->choices.extensions, extensions = {0};
    for (size_t i = 0; i < listed.count; i++)
        PUSH(migration->arena, extensions, listed.items[i]);
    if (!listed.count)
        PUSH(migration->arena, extensions, ".js");
    for (size_t i = 0; i < selectors; i++)
        add_extensions(migration, region->section->array->selectors.items[i], &extensions);
    return extensions;
}

static void read_region(Migration *migration, OutlineRegion *region) {
    const ConfigArray *array = region->section->array;
    const OutlineRegion *parent = region->parent;
    const ConfigArray *above = parent ? parent->section->array : NULL;
    region->is_root =
        above && above->top_files.count && !has_top(region, above->top_files.items[0]);
    LayerCursor cursor = {.migration = migration, .region = region, .tree = tree_of(array)};
    while (next_layer(&cursor)) {
        const Origin *top = origin_top(next_layer(&cursor)->entry.origin);
        if (parent && !region->is_root && has_top(parent, top)) {
            cursor.at += layers_below(&cursor, top).count;
        } else {
            Part *file = read_file(&cursor, top);
            PUSH(migration->arena, region->files, file);
        }
    }
    region->extensions = outline_extensions(migration, region, array->selectors.count);
}

static void find_blocks(Migration *migration, OutlineRegion *region, const Part *whole) {
    for (size_t i = 0; i < whole->parts.count; i++) {
        Part *part = whole->parts.items[i];
        if (part->kind == PART_OVERRIDE)
            find_blocks(migration, region, part);
        else if (part->kind == PART_BLOCK && !part->layer->implicit)
            PUSH(migration->arena, region->blocks, part);
    }
}

static void add_region(Migration *migration, OutlineRegion *parent, const ConfigSection *section) {
    OutlineRegion *region = NEW(migration->arena, OutlineRegion);
    *region = (OutlineRegion){.section = section, .parent = parent};
    PUSH(migration->arena, migration->regions, region);
    if (parent)
        PUSH(migration->arena, parent->children, region);
    read_region(migration, region);
    for (size_t i = 0; i < section->children.count; i++)
        add_region(migration, region, section->children.items[i]);
}

void outline_build(Migration *migration) {
    add_region(migration, NULL, migration->sections.items[0]);
    for (size_t i = 0; i < migration->regions.count; i++) {
        OutlineRegion *region = migration->regions.items[i];
        for (size_t j = 0; j < region->files.count; j++)
            if (outline_applications(migration, region->files.items[j]) == 1)
                find_blocks(migration, region, region->files.items[j]);
    }
}

size_t outline_applications(const Migration *migration, const Part *part) {
    return *(const size_t *)map_get(&migration->applications, file_key(part->layer->entry.origin));
}

OutlineRegion *outline_region_of(const Migration *migration, const char *path) {
    OutlineRegion *region = migration->regions.items[0];
    size_t i = 0;
    while (i < region->children.count) {
        if (path_below(region->children.items[i]->section->directory, path)) {
            region = region->children.items[i];
            i = 0;
        } else {
            i++;
        }
    }
    return region;
}

bool outline_may_lint(const Migration *migration, const char *extension) {
    for (size_t i = 0; i < migration->regions.count; i++) {
        const OutlineRegion *region = migration->regions.items[i];
        const ConfigArray *array = region->section->array;
        for (size_t j = 0; j < array->selectors.count; j++)
            if (files_are_added(migration->generator, array->selectors.items[j]) &&
                globs_may_match_extension(migration->arena, array->selectors.items[j],
                                          extension + 1))
                return true;
        if (strings_have(region->extensions, extension))
            return true;
    }
    return strings_have(migration->more_extensions, extension);
}
