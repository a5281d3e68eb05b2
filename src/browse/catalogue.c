#include "browse/catalogue.h"

#include "base/hash.h"
#include "query/describe.h"
#include "query/query.h"

#include <assert.h>

Catalogue catalogue_new(Session *session, Value *document) {
    Arena *arena = session->arena;
    Catalogue catalogue = {.session = session, .rules = {.session = session}};
    catalogue.rules.plugins = table_new(arena, document, "plugins");
    catalogue.rules.rules = table_new(arena, document, "rules");
    catalogue.origins = table_new(arena, document, "origins");
    catalogue.values = table_new(arena, document, "values");
    catalogue.settings = value_add(arena, document, "settings", VALUE_ARRAY);
    catalogue.blocks = table_new(arena, document, "blocks");
    catalogue.trees = table_new(arena, document, "trees");
    catalogue.arrays = value_add(arena, document, "arrays", VALUE_ARRAY);
    return catalogue;
}

bool catalogue_shows(const ConfigArray *array, const Rule *rule) {
    return array->lists_every_rule || rule->status == RULE_KNOWN || rule->status == RULE_UNKNOWN;
}

long catalogue_rule(Catalogue *catalogue, ArrayRows *array_rows, const Rule *rule) {
    long position = row_of(&array_rows->rules, rule);
    if (position != NO_ROW)
        return position;
    position = browse_rule(&catalogue->rules, array_rows->array, rule);
    return row_remember(array_rows->arena, &array_rows->rules, rule, position);
}

// The position of the row that equals this value. A copy is added if there is none.
static long intern(Arena *arena, Table *table, const Value *value) {
    uint64_t key = value_hash(value);
    long position = table_find(table, key);
    if (position != NO_ROW)
        return position;
    return table_add(arena, table, key, value_copy(arena, value));
}

static Value *describe_language(Catalogue *catalogue, Arena *scratch, const Entry *entry) {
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
                 {"reportUnusedInlineConfigs", entry->report_unused_inline},
                 {"ignores", entry->ignore_patterns}};
    Arena *arena = catalogue->session->arena;
    Value *language = value_new(scratch, VALUE_OBJECT);
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (parts[i].value && (!value_is_container(parts[i].value) || parts[i].value->count))
            value_set_number(scratch, language, parts[i].key,
                             (double)intern(arena, &catalogue->values, parts[i].value));
    return language;
}

Value *catalogue_language(Catalogue *catalogue, Arena *scratch, const FileConfig *config) {
    Entry merged = {.parser = merged_parser(config),
                    .processor = merged_processor(config),
                    .env = config->env,
                    .globals = config->globals,
                    .parser_options = config->parser_options,
                    .language = config->language,
                    .settings = config->settings,
                    .no_inline_config = config->no_inline_config,
                    .report_unused = config->report_unused,
                    .report_unused_inline = config->report_unused_inline};
    return value_copy(catalogue->session->arena, describe_language(catalogue, scratch, &merged));
}

static void push_node_names(Arena *arena, Value *names, const TreeNode *node) {
    if (!node || !node->parent)
        return;
    push_node_names(arena, names, node->parent);
    value_push(arena, names, value_string(arena, node->name));
}

static long add_origin(Catalogue *catalogue, ArrayRows *array_rows, const Origin *origin) {
    long position = row_of(&array_rows->origins, origin);
    if (position != NO_ROW)
        return position;
    Session *session = catalogue->session;
    uint64_t key = hash_text(source_name(origin->source), origin->inferred);
    for (const Origin *at = origin; at; at = at->parent)
        key = hash_text(at->step, key);
    for (const TreeNode *node = origin->node; node; node = node->parent)
        key = hash_text(node->name, key);
    position = table_find(&catalogue->origins, key);
    if (position == NO_ROW) {
        Value *row = value_new(session->arena, VALUE_OBJECT);
        describe_origin(session, row, origin);
        push_node_names(session->arena, value_add(session->arena, row, "node", VALUE_ARRAY),
                        origin->node);
        row_set_flag(session->arena, row, "own", origin->own);
        position =
            table_add(session->arena, &catalogue->origins, key, value_copy(session->arena, row));
    }
    return row_remember(array_rows->arena, &array_rows->origins, origin, position);
}

static void add_setting(Catalogue *catalogue, ArrayRows *array_rows, const Setting *setting) {
    Arena *arena = catalogue->session->arena;
    Place place = host_place(catalogue->session->host, setting_site(setting));
    Value *row = value_add(arena, catalogue->settings, NULL, VALUE_ARRAY);
    row_push_number(arena, row, catalogue_rule(catalogue, array_rows, setting->rule));
    row_push_number(arena, row, add_origin(catalogue, array_rows, setting->origin));
    value_push(arena, row, value_string(arena, severity_name(setting->severity)));
    row_push_number(arena, row, (long)place.line);
    row_push_number(arena, row, (long)place.column);
    if (setting_has_options(setting))
        row_push_number(arena, row,
                        intern(arena, &catalogue->values,
                               options_of(array_rows->arena, setting->member->value)));
}

static uint64_t hash_settings(Catalogue *catalogue, ArrayRows *array_rows, Settings settings,
                              uint64_t hash) {
    for (size_t i = 0; i < settings.count; i++) {
        const Setting *setting = settings.items[i];
        long rows[] = {catalogue_rule(catalogue, array_rows, setting->rule),
                       add_origin(catalogue, array_rows, setting->origin)};
        hash = hash_bytes(rows, sizeof rows, hash + value_hash(setting->member->value));
    }
    return hash;
}

static Value *describe_block(Catalogue *catalogue, ArrayRows *array_rows, const Entry *entry) {
    Arena *arena = array_rows->arena;
    Value *row = value_new(arena, VALUE_OBJECT);
    value_set_number(arena, row, "origin",
                     (double)add_origin(catalogue, array_rows, entry->origin));
    row_set_text(arena, row, "name", entry->name);
    row_set_text(arena, row, "files", describe_label(arena, entry));
    value_set(arena, row, "language", describe_language(catalogue, arena, entry));
    return row;
}

// `used` holds the keys of the array's earlier blocks: one that is there twice needs two rows, for
// a view to say which of them won.
static long add_block(Catalogue *catalogue, ArrayRows *array_rows, const Entry *entry, Map *used) {
    Settings shown = {0};
    for (size_t i = 0; i < entry->rules.count; i++)
        if (catalogue_shows(array_rows->array, entry->rules.items[i]->rule))
            PUSH(array_rows->arena, shown, entry->rules.items[i]);
    Value *row = describe_block(catalogue, array_rows, entry);
    if (!shown.count && !entry->selects && !value_count(value_get(row, "language")))
        return NO_ROW;
    uint64_t key = hash_settings(catalogue, array_rows, shown, value_hash(row));
    void **earlier = map_slot_bytes(array_rows->arena, used, &key, sizeof key);
    if (!*earlier)
        *earlier = NEW(array_rows->arena, size_t);
    size_t *repeats = *earlier;
    key += *repeats;
    ++*repeats;

    long position = table_find(&catalogue->blocks, key);
    if (position == NO_ROW) {
        Arena *arena = catalogue->session->arena;
        value_set_number(array_rows->arena, row, "first", (double)catalogue->settings->count);
        value_set_number(array_rows->arena, row, "count", (double)shown.count);
        position = table_add(arena, &catalogue->blocks, key, value_copy(arena, row));
        for (size_t i = 0; i < shown.count; i++)
            add_setting(catalogue, array_rows, shown.items[i]);
    }
    long first = (long)value_get(catalogue->blocks.rows->items[position].value, "first")->number;
    assert((size_t)first + shown.count <= catalogue->settings->count);
    for (size_t i = 0; i < shown.count; i++)
        row_remember(array_rows->arena, &array_rows->settings, shown.items[i], first + (long)i);
    return position;
}

// The trees of nested configs mostly differ only in the files of their root. Those are kept in the
// array's row, so that the rest of the tree can be shared.
static void add_tree(Catalogue *catalogue, const ConfigArray *array, Value *row) {
    Arena *arena = catalogue->session->arena;
    Value *tree = describe_tree(catalogue->session, array);
    value_set(arena, row, "files", value_copy(arena, value_get(tree, "files")));
    value_add(arena, tree, "files", VALUE_ARRAY);
    value_set_number(arena, row, "tree", (double)intern(arena, &catalogue->trees, tree));
}

ArrayRows *catalogue_add_array(Catalogue *catalogue, Arena *arena, const ConfigArray *array) {
    Arena *lasting = catalogue->session->arena;
    ArrayRows *array_rows = NEW(arena, ArrayRows);
    *array_rows = (ArrayRows){.arena = arena,
                              .array = array,
                              .position = (long)catalogue->arrays->count,
                              .blocks = NEW_ARRAY(arena, long, array->entries.count)};
    Value *row = value_add(lasting, catalogue->arrays, NULL, VALUE_OBJECT),
          *top_files = value_add(lasting, row, "configFiles", VALUE_ARRAY),
          *plugins = value_add(lasting, row, "plugins", VALUE_ARRAY),
          *blocks = value_add(lasting, row, "blocks", VALUE_ARRAY);
    for (size_t i = 0; i < array->top_files.count; i++)
        value_push(lasting, top_files,
                   value_string(lasting, str_copy(lasting, array->top_files.items[i]->step)));
    add_tree(catalogue, array, row);
    if (!array->found || array->abandoned) {
        for (size_t i = 0; i < array->entries.count; i++)
            array_rows->blocks[i] = NO_ROW;
        return array_rows;
    }
    Plugins in_use = array_plugins_in_use(arena, array);
    row_push_number(lasting, plugins, browse_plugin(&catalogue->rules, array, NULL));
    for (size_t i = 0; i < in_use.count; i++)
        row_push_number(lasting, plugins, browse_plugin(&catalogue->rules, array, in_use.items[i]));
    Map used = {0};
    for (size_t i = 0; i < array->entries.count; i++) {
        array_rows->blocks[i] = add_block(catalogue, array_rows, array->entries.items[i], &used);
        if (array_rows->blocks[i] != NO_ROW)
            row_push_number(lasting, blocks, array_rows->blocks[i]);
    }
    return array_rows;
}
