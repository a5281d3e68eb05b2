#include "flat/origins.h"

#include "base/bounds.h"
#include "base/path.h"
#include "model/advice.h"
#include "packages/naming.h"

// The text is read when a place in it is wanted. Its spans are known, so nothing is left to locate.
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

// eslint-config-prettier and eslint-plugin-prettier have one short name, so the later keeps its
// own.
static TreeNode *node_of(Arena *arena, TreeNode *parent, const Package *package) {
    const char *config = naming_short(arena, package->name, CONFIG_PREFIX);
    const char *names[] = {
        str_eq(config, package->name) ? naming_short(arena, package->name, PLUGIN_PREFIX) : config,
        package->name, package->directory};
    TreeNode *node = NULL;
    for (size_t i = 0; i < COUNT_OF(names) && (!node || node->package != package); i++) {
        node = node_child(arena, parent, names[i], package->name);
        node->package = node->package ? node->package : package;
    }
    node->base = package->directory;
    return node;
}

static Span span_at(const Value *list, size_t first) {
    uint32_t ends[2] = {0};
    for (size_t i = 0; i < 2 && first + i < value_count(list); i++) {
        const Value *number = list->items[first + i].value;
        if (value_is(number, VALUE_NUMBER) && number->number > 0 && number->number < UINT32_MAX)
            ends[i] = (uint32_t)number->number;
    }
    return ends[0] < ends[1] ? (Span){ends[0], ends[1]} : (Span){0};
}

// `described` is [file, the importer's number, and the span of the import if it is the user's].
static void add_origin(FlatArray *flat, Map *sources, const Value *described) {
    Host *host = flat->array.run->host;
    Arena *arena = flat->array.arena;
    const Value *number = value_count(described) > 1 ? described->items[1].value : NULL;
    const char *file = number ? value_text(described->items[0].value) : NULL;
    bool is_known = value_is(number, VALUE_NUMBER) && number->number >= 0 &&
                    number->number < (double)flat->origins.count;
    Provenance *parent = flat->origins.items[is_known ? (size_t)number->number : 0];
    file = file && path_is_absolute(file) ? path_from_native(arena, file) : flat->subject;
    const Package *package = package_of(flat, file);
    bool enters = package && package != parent->origin.package;
    TreeNode *node = enters    ? node_of(arena, parent->origin.node, package)
                     : package ? parent->origin.node
                               : flat->array.root;
    const char *step = enters    ? package->name
                       : package ? path_below(package->directory, file)
                                 : host_show(host, file);
    Provenance *own = provenance_new(flat, (Origin){.parent = &parent->origin,
                                                    .step = step ? step : path_name(file),
                                                    .node = node,
                                                    .file = file,
                                                    .directory = flat->base,
                                                    .source = source_of(flat, sources, file),
                                                    .package = package,
                                                    .own = !package || !package->installed});
    Span span = span_at(described, 2);
    own->import_site = !parent->origin.own ? parent->import_site
                       : span.end          ? site_at(parent->origin.source, span.start, span.end)
                                           : (Site){.source = parent->origin.source};
    own->origin.named_at = parent->origin.own ? own->import_site : (Site){0};
    node->first = node->first ? node->first : &own->origin;
    node_add_file(arena, node, (NodeFile){.path = file});
    advice_note_origin(flat->array.run, &own->origin);
    PUSH(arena, flat->origins, own);
}

void origins_read(FlatArray *flat) {
    const Value *described = value_get(flat->answer, "origins");
    Map sources = {0};
    flat->origins.items[0]->origin.evaluation = flat->evaluation;
    for (size_t i = 1; i < value_count(described); i++)
        add_origin(flat, &sources, described->items[i].value);
}

static uint32_t next_number(const char **at) {
    uint32_t number = 0;
    for (; **at >= '0' && **at <= '9'; ++*at)
        number = number < UINT32_MAX / 10 ? number * 10 + (uint32_t)(**at - '0') : 0;
    *at += **at != '\0';
    return number;
}

static Span next_span(const char **at) {
    uint32_t start = next_number(at), end = next_number(at);
    return start < end ? (Span){start, end} : (Span){0};
}

static const Origin *numbered(FlatArray *flat, size_t code, const Origin *outer) {
    if (!code || (code - 1) / 2 >= flat->origins.count)
        return outer;
    Provenance *sure = flat->origins.items[(code - 1) / 2];
    if (code % 2)
        return &sure->origin;
    if (!sure->guess) {
        sure->guess = NEW(flat->array.arena, Provenance);
        *sure->guess = *sure;
        sure->guess->origin.inferred = true;
    }
    return &sure->guess->origin;
}

// `member` is NULL for places that belong to nothing, which are passed over.
static const Origin *place(FlatArray *flat, Member *member, const Origin *outer, const char **at,
                           int depth) {
    const Origin *origin = numbered(flat, next_number(at), outer);
    Span key = next_span(at), span = next_span(at);
    size_t count = next_number(at);
    if (member) {
        member->key_span = key;
        member->value->span = span;
    }
    if (member && depth && origin != outer)
        *map_slot_bytes(flat->array.arena, &flat->member_origins, (const void *)&member,
                        sizeof(Member *)) = (void *)origin;
    bool fits = member && count == value_count(member->value);
    for (size_t i = 0; i < count && **at && depth < LIMIT_VALUE_DEPTH; i++)
        place(flat, fits ? &member->value->items[i] : NULL, origin, at, depth + 1);
    return origin;
}

const Origin *origins_place(FlatArray *flat, Value *block, const char *places) {
    places = places ? places : "";
    return place(flat, &(Member){.value = block}, &flat->origins.items[0]->origin, &places, 0);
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
    const char *name = block->entry.name
                           ? str_concat(arena, "the block \"", block->entry.name, "\"")
                       : origin->own ? "the block"
                                     : "a block";
    if (origin->own || !origin->package)
        return str_concat(arena, name, origin->file ? " at " : " of ",
                          host_show_site(flat->array.run->host, block_site(block, NULL)));
    return str_concat(arena, name, " of ", package_label(arena, origin->package));
}
