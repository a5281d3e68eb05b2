#include "flat/origins.h"

#include "base/path.h"
#include "model/advice.h"
#include "packages/naming.h"
#include "syntax/js_places.h"

enum { CODE_FLAG_INFERRED = 1, CODE_FLAG_COMPUTED = 2, CODES_PER_ORIGIN = 4 };

// The text is read only when a place in it is wanted.
static Source *source_of(FlatArray *flat, Map *sources, const char *path) {
    Arena *arena = flat->array.arena;
    void **slot = map_slot(arena, sources, path);
    if (!*slot) {
        Source *source = *slot = source_new(arena, path, NULL, 0);
        source->evaluated = value_new(arena, VALUE_ARRAY);
    }
    return *slot;
}

static Provenance *provenance_new(FlatArray *flat, Origin origin) {
    Provenance *provenance = NEW(flat->array.arena, Provenance);
    provenance->origin = origin;
    provenance->origin.evaluation = flat->evaluation;
    return provenance;
}

const Origin *origin_labelled(FlatArray *flat, Source *source, bool own) {
    Origin origin = {.step = source->label, .node = flat->array.root, .source = source, .own = own};
    return &provenance_new(flat, origin)->origin;
}

void origins_start(FlatArray *flat) {
    ConfigArray *array = &flat->array;
    Arena *arena = array->arena;
    TreeNode *root = array->root = NEW(arena, TreeNode);
    root->base = flat->base;
    Source *source = flat->file ? source_of(flat, &(Map){0}, flat->file)
                                : source_labelled(arena, "<command line>", NULL, 0);
    Provenance *top =
        provenance_new(flat, (Origin){.step = host_show_source(array->run->host, source),
                                      .node = root,
                                      .file = flat->file,
                                      .directory = flat->base,
                                      .source = source,
                                      .own = true});
    PUSH(arena, flat->origins, top);
    root->first = &top->origin;
    if (flat->file) {
        PUSH(arena, array->top_files, &top->origin);
        node_add_file(arena, root, (NodeFile){.path = flat->file});
    }
}

// A package of the workspace counts as one, unless the config itself is in it.
static const Package *package_of(const FlatArray *flat, const char *file) {
    const Package *package = host_package(flat->array.run->host, file);
    return package->name && !path_below(package->directory, flat->subject) ? package : NULL;
}

// The node is named by the package's short name. If another package has that already, as with
// eslint-config-prettier and eslint-plugin-prettier, its full name is used, and then its directory.
static TreeNode *node_of(Arena *arena, TreeNode *parent, const Package *package) {
    const char *config = naming_short(arena, package->name, CONFIG_PREFIX);
    const char *names[] = {
        str_eq(config, package->name) ? naming_short(arena, package->name, PLUGIN_PREFIX) : config,
        package->name, package->directory};
    TreeNode *node = NULL;
    for (size_t i = 0; i < COUNT_OF(names) && (!node || node->package != package); i++) {
        node = node_child(arena, parent, names[i], package->name);
        if (!node->package)
            node->package = package;
    }
    node->base = package->directory;
    return node;
}

// 0 if the list has no such item, or it is no offset.
static uint32_t number_at(const Value *list, size_t index) {
    const Value *item = index < value_count(list) ? list->items[index].value : NULL;
    if (value_is(item, VALUE_NUMBER) && item->number > 0 && item->number < UINT32_MAX)
        return (uint32_t)item->number;
    return 0;
}

static Span span_at(const Value *list, size_t first) {
    Span span = {number_at(list, first), number_at(list, first + 1)};
    return span.start < span.end ? span : (Span){0};
}

static Site site_in(Source *source, Span span) {
    return span.end ? site_at(source, span.start, span.end) : (Site){.source = source};
}

// Sets the node of the tree that the origin is folded into, and its step in the chain.
static void place_in_tree(FlatArray *flat, Origin *origin) {
    const Package *package = origin->package;
    if (!package) {
        origin->node = flat->array.root;
        origin->step = host_show(flat->array.run->host, origin->file);
    } else if (package != origin->parent->package) {
        origin->node = node_of(flat->array.arena, origin->parent->node, package);
        origin->step = package->name;
    } else {
        origin->node = origin->parent->node;
        origin->step = path_below(package->directory, origin->file);
    }
    if (!origin->step)
        origin->step = path_name(origin->file);
    if (!origin->node->first)
        origin->node->first = origin;
    node_add_file(flat->array.arena, origin->node, (NodeFile){.path = origin->file});
}

// `described` is [file, the importer's number, and the span of the import if it is the user's].
static void add_origin(FlatArray *flat, Map *sources, const Value *described) {
    Arena *arena = flat->array.arena;
    const char *file = value_count(described) ? value_text(described->items[0].value) : NULL;
    file = file && path_is_absolute(file) ? path_from_native(arena, file) : flat->subject;
    size_t importer = number_at(described, 1);
    const Provenance *parent = flat->origins.items[importer < flat->origins.count ? importer : 0];
    const Package *package = package_of(flat, file);
    Provenance *added = provenance_new(flat, (Origin){.parent = &parent->origin,
                                                      .file = file,
                                                      .directory = flat->base,
                                                      .source = source_of(flat, sources, file),
                                                      .package = package,
                                                      .own = !package || !package->installed});
    added->import_site = parent->import_site;
    if (parent->origin.own) {
        added->import_site = site_in(parent->origin.source, span_at(described, 2));
        added->origin.named_at = added->import_site;
    }
    place_in_tree(flat, &added->origin);
    advice_note_origin(flat->array.run, &added->origin);
    PUSH(arena, flat->origins, added);
}

void origins_read(FlatArray *flat) {
    const Value *described = value_get(flat->answer, "origins");
    Map sources = {0};
    flat->origins.items[0]->origin.evaluation = flat->evaluation;
    for (size_t i = 1; i < value_count(described); i++)
        add_origin(flat, &sources, described->items[i].value);
}

// The origin that a code other than 0 stands for; NULL if there is none.
static const Origin *origin_coded(FlatArray *flat, uint32_t code) {
    if (!code || (code - 1) / CODES_PER_ORIGIN >= flat->origins.count)
        return NULL;
    Provenance *variant = flat->origins.items[(code - 1) / CODES_PER_ORIGIN];
    bool inferred = (code - 1) & CODE_FLAG_INFERRED;
    bool computed = (code - 1) & CODE_FLAG_COMPUTED;
    while (variant->origin.inferred != inferred || variant->origin.computed != computed) {
        if (!variant->next_variant) {
            Provenance *added = NEW(flat->array.arena, Provenance);
            *added = *variant;
            added->origin.inferred = inferred;
            added->origin.computed = computed;
            variant->next_variant = added;
        }
        variant = variant->next_variant;
    }
    return &variant->origin;
}

static void note_member_origin(void *context, const Member *member, uint32_t code) {
    FlatArray *flat = context;
    *map_slot_bytes(flat->array.arena, &flat->member_origins, (const void *)&member,
                    sizeof(Member *)) = (void *)origin_coded(flat, code);
}

const Origin *origins_place(FlatArray *flat, Value *block, const char *places) {
    OriginListener listener = {.note = note_member_origin, .context = flat};
    const Origin *origin = origin_coded(flat, js_places_apply(block, places, &listener));
    return origin ? origin : &flat->origins.items[0]->origin;
}

const Origin *origins_site(FlatArray *flat, const Value *described, Site *site) {
    const Origin *origin = origin_coded(flat, number_at(described, 0));
    if (!origin)
        origin = &flat->origins.items[0]->origin;
    *site = site_in(origin->source, span_at(described, 1));
    return origin;
}

const Origin *origin_of_member(const FlatArray *flat, const Member *member, const Origin *outer) {
    const Origin *own =
        map_get_bytes(&flat->member_origins, (const void *)&member, sizeof(Member *));
    return own ? own : outer;
}

Site block_site(const Block *block, const char *key) {
    const Member *member = key ? value_member(block->value, key) : NULL;
    return (Site){.source = block->entry.origin->source,
                  .span = member ? &member->key_span : NULL,
                  .otherwise = &block->value->span};
}

Site origin_own_site(const Origin *origin, Site site) {
    const Provenance *provenance = (const Provenance *)origin;
    return origin->own || !provenance->import_site.source ? site : provenance->import_site;
}

const char *block_label(const FlatArray *flat, const Block *block) {
    Arena *arena = flat->array.arena;
    const Origin *origin = block->entry.origin;
    bool has_line = origin->file && block->value->span.end;
    // The names that defineConfig makes up are nowhere in the code, so a line is better.
    bool has_name =
        block->entry.name && !(has_line && str_starts(block->entry.name, "UserConfig["));
    const char *name = origin->own || has_line ? "the block" : "a block";
    if (has_name)
        name = str_concat(arena, "the block \"", block->entry.name, "\"");
    if (!origin->own && origin->package && (has_name || !has_line))
        return str_concat(arena, name, " of ", package_label(arena, origin->package));
    return str_concat(arena, name, origin->file ? " at " : " of ",
                      host_show_site(flat->array.run->host, block_site(block, NULL)));
}
