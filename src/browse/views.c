#include "browse/views.h"

static const Winners unset = {.severity = NO_ROW, .options = NO_ROW};

static Winners winners_at(const WinnersByRule *all, size_t rule) {
    return rule < all->count ? all->items[rule] : unset;
}

static bool differ_at(const WinnersByRule *a, const WinnersByRule *b, size_t rule) {
    Winners left = winners_at(a, rule), right = winners_at(b, rule);
    return left.severity != right.severity || left.options != right.options;
}

static size_t count_differences(const WinnersByRule *a, const WinnersByRule *b, size_t rules) {
    size_t count = 0;
    for (size_t rule = 0; rule < rules; rule++)
        if (differ_at(a, b, rule))
            count++;
    return count;
}

// Where a name means another plugin for some files, the merged rule holds a copy of the setting.
// The original is then found by the member that both were made from.
static long find_setting(const ArrayRows *array_rows, const Setting *setting) {
    long position = row_of(&array_rows->settings, setting);
    for (size_t i = 0; setting && position == NO_ROW && i < setting->entry->rules.count; i++)
        if (setting->entry->rules.items[i]->member == setting->member)
            position = row_of(&array_rows->settings, setting->entry->rules.items[i]);
    return position;
}

static void find_winners(Catalogue *catalogue, ArrayRows *array_rows, const FileConfig *config,
                         WinnersByRule *all) {
    all->count = 0;
    for (size_t i = 0; i < config->rules.count; i++) {
        const MergedRule *merged = &config->rules.items[i];
        if (!catalogue_shows(config->array, merged->rule))
            continue;
        Winners winners = {.severity = find_setting(array_rows, merged->severity_from),
                           .options = find_setting(array_rows, merged->options_from)};
        size_t rule = (size_t)catalogue_rule(catalogue, array_rows, merged->rule);
        while (all->count <= rule)
            PUSH(catalogue->session->arena, *all, unset);
        all->items[rule] = winners;
    }
}

// Views of one project differ in few rules, so each lists only how it differs from a recent one.
static void add_winners(Views *views, size_t position, Value *row) {
    Arena *arena = views->catalogue->session->arena;
    size_t rules = views->catalogue->rules.rules.rows->count;
    const WinnersByRule none = {0}, *own = &views->recent[position % RECENT_VIEWS], *like = &none;
    size_t fewest = count_differences(own, like, rules);
    for (size_t back = 1; back < RECENT_VIEWS && back <= position; back++) {
        const WinnersByRule *other = &views->recent[(position - back) % RECENT_VIEWS];
        size_t count = count_differences(own, other, rules);
        if (count < fewest) {
            fewest = count;
            like = other;
            value_set_number(arena, row, "like", (double)(position - back));
        }
    }
    Value *triples = value_add(arena, row, "verdicts", VALUE_ARRAY);
    for (size_t rule = 0; rule < rules; rule++) {
        if (!differ_at(own, like, rule))
            continue;
        row_push_number(arena, triples, (long)rule);
        row_push_number(arena, triples, winners_at(own, rule).severity);
        row_push_number(arena, triples, winners_at(own, rule).options);
    }
}

long views_add(Views *views, ArrayRows *array_rows, const FileConfig *config) {
    Catalogue *catalogue = views->catalogue;
    Arena *arena = catalogue->session->arena;
    const ConfigArray *array = config->array;
    size_t position = views->rows->count;
    Value *row = value_add(arena, views->rows, NULL, VALUE_OBJECT);
    value_set_number(arena, row, "array", (double)array_rows->position);
    Value *selected = value_add(arena, row, "selected", VALUE_ARRAY);
    for (size_t i = 0; i < array->entries.count; i++) {
        const Entry *entry = array->entries.items[i];
        if (array_rows->blocks[i] != NO_ROW && entry->selector &&
            entry_applies(entry, config->matched))
            row_push_number(arena, selected, array_rows->blocks[i]);
    }
    value_set(arena, row, "language", catalogue_language(catalogue, array_rows->arena, config));
    find_winners(catalogue, array_rows, config, &views->recent[position % RECENT_VIEWS]);
    add_winners(views, position, row);
    return (long)position;
}
