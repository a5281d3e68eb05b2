#include "browse/catalogue.h"

#include "base/hash.h"
#include "query/describe.h"
#include "query/query.h"

#include <assert.h>

Catalogue catalogue_new(Session *s, Value *document) {
    Arena *arena = s->arena;
    Catalogue c = {.session = s, .rules = {.session = s}};
    c.rules.plugins = table_new(arena, document, "plugins");
    c.rules.rules = table_new(arena, document, "rules");
    c.origins = table_new(arena, document, "origins");
    c.values = table_new(arena, document, "values");
    c.settings = value_add(arena, document, "settings", VALUE_ARRAY);
    c.blocks = table_new(arena, document, "blocks");
    c.trees = table_new(arena, document, "trees");
    c.arrays = value_add(arena, document, "arrays", VALUE_ARRAY);
    return c;
}

bool catalogue_shows(const ConfigArray *array, const Rule *rule) {
    return array->lists_every_rule || rule->status == RULE_KNOWN || rule->status == RULE_UNKNOWN;
}

long catalogue_rule(Catalogue *c, Shelf *shelf, const Rule *rule) {
    long position = row_of(&shelf->rules, rule);
    if (position != NO_ROW)
        return position;
    position = browse_rule(&c->rules, shelf->array, rule);
    return row_remember(shelf->arena, &shelf->rules, rule, position);
}

// The position of the row that equals this value. A copy is added if there is none.
static long intern(Arena *arena, Table *table, const Value *value) {
    uint64_t key = value_hash(value);
    long position = table_find(table, key);
    if (position != NO_ROW)
        return position;
    return table_add(arena, table, key, value_copy(arena, value));
}

static Value *describe_language(Catalogue *c, Arena *scratch, const Entry *entry) {
    const char *processor = processor_id(scratch, entry->processor), *parser = entry->parser.name;
    const struct {
        const char *key;
        const Value *value;
    } parts[] = {{"parser", parser ? value_string(scratch, parser) : NULL},
                 {"processor", processor ? value_string(scratch, processor) : NULL},
                 {"languageOptions", entry->language},
                 {"parserOptions", entry->parser_options},
                 {"env", entry->env},
                 {"globals", entry->globals},
                 {"settings", entry->settings},
                 {"noInlineConfig", entry->no_inline_config},
                 {"reportUnusedDisableDirectives", entry->report_unused},
                 {"ignores", entry->ignore_patterns}};
    Arena *arena = c->session->arena;
    Value *language = value_new(scratch, VALUE_OBJECT);
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (parts[i].value && (!value_is_container(parts[i].value) || parts[i].value->count))
            value_set_number(scratch, language, parts[i].key,
                             (double)intern(arena, &c->values, parts[i].value));
    return language;
}

Value *catalogue_language(Catalogue *c, Arena *scratch, const FileConfig *config) {
    Entry merged = {.parser = merged_parser(config),
                    .processor = merged_processor(config),
                    .env = config->env,
                    .globals = config->globals,
                    .parser_options = config->parser_options,
                    .language = config->language,
                    .settings = config->settings,
                    .no_inline_config = config->no_inline_config,
                    .report_unused = config->report_unused};
    return value_copy(c->session->arena, describe_language(c, scratch, &merged));
}

static void push_node_names(Arena *arena, Value *names, const TreeNode *node) {
    if (!node || !node->parent)
        return;
    push_node_names(arena, names, node->parent);
    value_push(arena, names, value_string(arena, node->name));
}

static long add_origin(Catalogue *c, Shelf *shelf, const Origin *origin) {
    long position = row_of(&shelf->origins, origin);
    if (position != NO_ROW)
        return position;
    Session *s = c->session;
    uint64_t key = hash_text(source_name(origin->source), origin->inferred);
    for (const Origin *at = origin; at; at = at->parent)
        key = hash_text(at->step, key);
    for (const TreeNode *node = origin->node; node; node = node->parent)
        key = hash_text(node->name, key);
    position = table_find(&c->origins, key);
    if (position == NO_ROW) {
        Value *row = value_new(s->arena, VALUE_OBJECT);
        describe_origin(s, row, origin);
        push_node_names(s->arena, value_add(s->arena, row, "node", VALUE_ARRAY), origin->node);
        row_set_flag(s->arena, row, "own", origin->own);
        position = table_add(s->arena, &c->origins, key, value_copy(s->arena, row));
    }
    return row_remember(shelf->arena, &shelf->origins, origin, position);
}

static void add_setting(Catalogue *c, Shelf *shelf, const Setting *setting) {
    Arena *arena = c->session->arena;
    Place place = host_place(c->session->host, setting_site(setting));
    Value *row = value_add(arena, c->settings, NULL, VALUE_ARRAY);
    row_push_number(arena, row, catalogue_rule(c, shelf, setting->rule));
    row_push_number(arena, row, add_origin(c, shelf, setting->origin));
    value_push(arena, row, value_string(arena, severity_name(setting->severity)));
    row_push_number(arena, row, (long)place.line);
    row_push_number(arena, row, (long)place.column);
    if (setting_has_options(setting))
        row_push_number(
            arena, row,
            intern(arena, &c->values, options_of(shelf->arena, setting->member->value)));
}

static uint64_t hash_settings(Catalogue *c, Shelf *shelf, Settings settings, uint64_t hash) {
    for (size_t i = 0; i < settings.count; i++) {
        const Setting *setting = settings.items[i];
        long rows[] = {catalogue_rule(c, shelf, setting->rule),
                       add_origin(c, shelf, setting->origin)};
        hash = hash_bytes(rows, sizeof rows, hash + value_hash(setting->member->value));
    }
    return hash;
}

static Value *describe_block(Catalogue *c, Shelf *shelf, const Entry *entry) {
    Arena *arena = shelf->arena;
    Value *row = value_new(arena, VALUE_OBJECT);
    value_set_number(arena, row, "origin", (double)add_origin(c, shelf, entry->origin));
    row_set_text(arena, row, "name", entry->name);
    row_set_text(arena, row, "files", describe_label(arena, entry));
    value_set(arena, row, "language", describe_language(c, arena, entry));
    return row;
}

// `used` holds the keys of the array's earlier blocks: one that is there twice needs two rows, for
// a view to say which of them won.
static long add_block(Catalogue *c, Shelf *shelf, const Entry *entry, Map *used) {
    Settings shown = {0};
    for (size_t i = 0; i < entry->rules.count; i++)
        if (catalogue_shows(shelf->array, entry->rules.items[i]->rule))
            PUSH(shelf->arena, shown, entry->rules.items[i]);
    Value *row = describe_block(c, shelf, entry);
    if (!shown.count && !entry->selects && !value_count(value_get(row, "language")))
        return NO_ROW;
    uint64_t key = hash_settings(c, shelf, shown, value_hash(row));
    void **earlier = map_slot_bytes(shelf->arena, used, &key, sizeof key);
    if (!*earlier)
        *earlier = NEW(shelf->arena, size_t);
    size_t *repeats = *earlier;
    key += *repeats;
    ++*repeats;

    long position = table_find(&c->blocks, key);
    if (position == NO_ROW) {
        Arena *arena = c->session->arena;
        value_set_number(shelf->arena, row, "first", (double)c->settings->count);
        value_set_number(shelf->arena, row, "count", (double)shown.count);
        position = table_add(arena, &c->blocks, key, value_copy(arena, row));
        for (size_t i = 0; i < shown.count; i++)
            add_setting(c, shelf, shown.items[i]);
    }
    long first = (long)value_get(c->blocks.rows->items[position].value, "first")->number;
    assert((size_t)first + shown.count <= c->settings->count);
    for (size_t i = 0; i < shown.count; i++)
        row_remember(shelf->arena, &shelf->settings, shown.items[i], first + (long)i);
    return position;
}

// The trees of nested configs mostly differ only in the files of their root. Those are kept in the
// array's row, so that the rest of the tree can be shared.
static void add_tree(Catalogue *c, const ConfigArray *array, Value *row) {
    Arena *arena = c->session->arena;
    Value *tree = describe_tree(c->session, array);
    value_set(arena, row, "files", value_copy(arena, value_get(tree, "files")));
    value_add(arena, tree, "files", VALUE_ARRAY);
    value_set_number(arena, row, "tree", (double)intern(arena, &c->trees, tree));
}

Shelf *catalogue_add_array(Catalogue *c, Arena *arena, const ConfigArray *array) {
    Arena *lasting = c->session->arena;
    Shelf *shelf = NEW(arena, Shelf);
    *shelf = (Shelf){.arena = arena,
                     .array = array,
                     .position = (long)c->arrays->count,
                     .blocks = NEW_ARRAY(arena, long, array->entries.count)};
    Value *row = value_add(lasting, c->arrays, NULL, VALUE_OBJECT),
          *top_files = value_add(lasting, row, "configFiles", VALUE_ARRAY),
          *plugins = value_add(lasting, row, "plugins", VALUE_ARRAY),
          *blocks = value_add(lasting, row, "blocks", VALUE_ARRAY);
    for (size_t i = 0; i < array->top_files.count; i++)
        value_push(lasting, top_files,
                   value_string(lasting, str_copy(lasting, array->top_files.items[i]->step)));
    add_tree(c, array, row);
    if (!array->found || array->abandoned) {
        for (size_t i = 0; i < array->entries.count; i++)
            shelf->blocks[i] = NO_ROW;
        return shelf;
    }
    Plugins in_use = array_plugins_in_use(arena, array);
    row_push_number(lasting, plugins, browse_plugin(&c->rules, array, NULL));
    for (size_t i = 0; i < in_use.count; i++)
        row_push_number(lasting, plugins, browse_plugin(&c->rules, array, in_use.items[i]));
    Map used = {0};
    for (size_t i = 0; i < array->entries.count; i++) {
        shelf->blocks[i] = add_block(c, shelf, array->entries.items[i], &used);
        if (shelf->blocks[i] != NO_ROW)
            row_push_number(lasting, blocks, shelf->blocks[i]);
    }
    return shelf;
}
