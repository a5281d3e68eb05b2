// Reads what src/worker/origins/assembly.js says of how each block was put together.
#include "model/assembly.h"

#include "flat/origins.h"

static const Value *item_at(const Value *list, size_t index) {
    return index < value_count(list) ? list->items[index].value : NULL;
}

static Site site_of(FlatArray *flat, const Value *described) {
    Site site = {0};
    if (described)
        origins_site(flat, described, &site);
    return site;
}

// `described` is [name, site, value]. The name is NULL if it is malformed.
static DroppedValue dropped_value(FlatArray *flat, const Value *described) {
    DroppedValue dropped = {.name = value_text(item_at(described, 0))};
    dropped.origin = origins_site(flat, item_at(described, 1), &dropped.site);
    const Value *value = item_at(described, 2);
    if (!value_is(value, VALUE_UNDEFINED))
        dropped.value = value;
    return dropped;
}

static ReplacedKey replaced_key(FlatArray *flat, const Value *described) {
    const Value *total = value_get(described, "total");
    const Value *missing = value_get(described, "missing");
    Site preset_site;
    ReplacedKey replaced = {
        .key = value_get_text(described, "key"),
        .spread = site_of(flat, value_get(described, "spread")),
        .preset = value_get_text(described, "preset"),
        .origin = origins_site(flat, value_get(described, "origin"), &preset_site),
        .replacer = site_of(flat, value_get(described, "replacer")),
        .later = value_get_text(described, "later"),
        .replacer_value = site_of(flat, value_get(described, "value")),
        .is_conditional = value_truthy(value_get(described, "isConditional")),
    };
    if (value_is(total, VALUE_NUMBER) && total->number > 0 && total->number < UINT32_MAX)
        replaced.total = (size_t)total->number;
    for (size_t i = 0; i < value_count(missing); i++) {
        DroppedValue dropped = dropped_value(flat, item_at(missing, i));
        if (dropped.name)
            PUSH(flat->array.arena, replaced.missing, dropped);
    }
    return replaced;
}

const Assembly *origins_assembly(FlatArray *flat, size_t position) {
    Arena *arena = flat->array.arena;
    const Value *described = item_at(value_get(flat->answer, "assemblies"), position);
    if (!value_is(described, VALUE_OBJECT))
        return NULL;
    Assembly *assembly = NEW(arena, Assembly);
    assembly->literal = site_of(flat, value_get(described, "literal"));
    assembly->element = site_of(flat, value_get(described, "element"));
    assembly->earlier_values_are_known = value_truthy(value_get(described, "areEarlierKnown"));
    assembly->is_conditional = value_truthy(value_get(described, "isConditional"));

    Strings rules = value_texts(arena, value_get(described, "conditionalRules"));
    for (size_t i = 0; i < rules.count; i++)
        map_put(arena, &assembly->conditional_rules, rules.items[i], assembly);

    const Value *earlier = value_get(described, "earlier");
    for (size_t i = 0; i < value_count(earlier); i++) {
        DroppedValue dropped = dropped_value(flat, item_at(earlier, i));
        if (!dropped.name)
            continue;
        DroppedValues *values =
            MAP_ENSURE(arena, &assembly->earlier_values, dropped.name, DroppedValues);
        PUSH(arena, *values, dropped);
    }

    const Value *keys = value_get(described, "replacedKeys");
    for (size_t i = 0; i < value_count(keys); i++) {
        ReplacedKey replaced = replaced_key(flat, item_at(keys, i));
        if (replaced.key)
            PUSH(arena, assembly->replaced_keys, replaced);
    }
    return assembly;
}
