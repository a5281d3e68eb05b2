#include "losses/bans.h"

#include "base/regex.h"
#include "glob/ignore.h"

#include <ctype.h>

// The keys under which an option lists bans. Lists such as "allow" are not among them.
#define SECTIONS                                                                                   \
    WORDS("paths", "patterns", "globals", "zones", "types", "forbid", "restrictedNamedExports")
// The keys that say what one item bans.
#define NAME_KEYS                                                                                  \
    WORDS("name", "selector", "object", "element", "propName", "key", "argument", "event",         \
          "module", "context")
// The section of a rule whose option maps each banned name to its message.
#define MAP_SECTION "{}"
// The section of a rule whose first option is the list.
#define LIST_SECTION "[]"

bool bans_are_options_of(const char *rule) {
    return strstr(rule, "restricted") || str_starts(rule, "forbid-") ||
           str_among(rule, WORDS("id-denylist", "id-blacklist", "ban-types"));
}

// Adds the ban once for each import that it is limited to.
static void add_ban(Arena *arena, Bans *bans, Ban ban) {
    Strings members = value_texts(arena, value_get(ban.item->value, "importNames"));
    if (!members.count)
        PUSH(arena, members, value_get_text(ban.item->value, "property"));
    for (size_t i = 0; i < members.count; i++) {
        ban.member = members.items[i];
        PUSH(arena, *bans, ban);
    }
}

static Strings names_of(Arena *arena, const Value *item) {
    if (!value_is(item, VALUE_OBJECT))
        return value_texts(arena, item);
    Strings names = {0};
    for (const char *const *key = NAME_KEYS; *key && !names.count; key++)
        names = value_texts(arena, value_get(item, *key));
    if (!names.count && value_get(item, "property"))
        PUSH(arena, names, "");
    if (!names.count && value_get(item, "from") && value_get(item, "target"))
        PUSH(arena, names,
             str_format(arena, "%s in %s",
                        strings_join(arena, value_texts(arena, value_get(item, "from")), ", "),
                        strings_join(arena, value_texts(arena, value_get(item, "target")), ", ")));
    return names;
}

// `list` is the array that holds the item.
static void read_item(Arena *arena, Bans *bans, const char *section, const Value *list,
                      const Member *item) {
    Ban ban = {.section = section, .item = item};
    Strings names = names_of(arena, item->value);
    if (str_eq(section, "patterns")) {
        ban.patterns = value_text(item->value) ? list : value_get(item->value, "group");
        ban.is_regex = value_get(item->value, "regex") != NULL;
        if (!value_text(item->value))
            names = value_texts(arena, value_get(item->value, ban.is_regex ? "regex" : "group"));
    }
    for (size_t i = 0; i < names.count; i++) {
        ban.name = names.items[i];
        if (!ban.patterns || ban.name[0] != '!')
            add_ban(arena, bans, ban);
    }
}

static void read_section(Arena *arena, Bans *bans, const char *section, const Value *list) {
    for (size_t i = 0; i < value_count(list); i++) {
        const Member *item = &list->items[i];
        bool is_allowed = item->value->kind == VALUE_BOOLEAN && !item->value->boolean;
        if (!item->key)
            read_item(arena, bans, section, list, item);
        else if (!is_allowed)
            PUSH(arena, *bans, (Ban){.section = section, .item = item, .name = item->key});
    }
}

static bool has_section(const Value *option) {
    for (const char *const *section = SECTIONS; *section; section++)
        if (value_is_container(value_get(option, *section)))
            return true;
    return false;
}

static bool is_map_of_messages(const Value *option) {
    for (size_t i = 0; i < value_count(option); i++)
        if (!value_text(option->items[i].value) && option->items[i].value->kind != VALUE_NULL)
            return false;
    return value_is(option, VALUE_OBJECT) && !value_get(option, "message");
}

Bans bans_read(Arena *arena, const Value *value) {
    Bans bans = {0};
    for (size_t i = 1; i < value_count(value); i++) {
        const Value *option = value->items[i].value;
        if (option->kind == VALUE_ARRAY) {
            read_section(arena, &bans, LIST_SECTION, option);
        } else if (has_section(option)) {
            for (const char *const *section = SECTIONS; *section; section++)
                read_section(arena, &bans, *section, value_get(option, *section));
        } else if (names_of(arena, option).count) {
            read_item(arena, &bans, "", value, &value->items[i]);
        } else if (is_map_of_messages(option)) {
            read_section(arena, &bans, MAP_SECTION, option);
        }
    }
    return bans;
}

// A selector without its spaces and quotes, which can be written in many ways.
static const char *bare_selector(Arena *arena, const char *selector) {
    Buffer out = {.arena = arena};
    for (; *selector; selector++)
        if (!isspace((unsigned char)*selector) && !str_has_char("\"'", *selector))
            buffer_char(&out, *selector);
    return buffer_text(&out);
}

static bool has_whole_part(const char *text, const char *part) {
    size_t length = strlen(part);
    for (const char *at = text; length && (at = strstr(at, part)); at++)
        if ((at == text || !isalnum((unsigned char)at[-1]) || !isalnum((unsigned char)*at)) &&
            !isalnum((unsigned char)at[length]))
            return true;
    return false;
}

// A selector is taken to cover one that only adds to it, and a list of selectors each of its own.
static bool selector_covers(Arena *arena, const char *wide, const char *narrow) {
    wide = bare_selector(arena, wide);
    narrow = bare_selector(arena, narrow);
    Strings choices = str_split(arena, wide, ',');
    for (size_t i = 0; i < choices.count; i++)
        if (has_whole_part(narrow, choices.items[i]))
            return true;
    return choices.count > 1 && has_whole_part(wide, narrow);
}

// A pattern is tested as if it were a path, so "a/**" covers "a/*".
static bool name_covers(Arena *arena, const Ban *wide, const char *name) {
    if (!*wide->name)
        return true;
    if (wide->is_regex) {
        Regex *regex = regex_compile(arena, wide->name);
        return !regex || regex_test(regex, name, strlen(name)) != REGEX_NO;
    }
    if (!*name || (!wide->patterns && !strchr(wide->name, '*')))
        return false;
    IgnoreSource source = {.base = "/",
                           .patterns = value_texts(arena, value_string(arena, wide->name))};
    if (wide->patterns)
        source.patterns = value_texts(arena, wide->patterns);
    Ignores ignores = ignores_combine(arena, (IgnoreSources){.items = &source, .count = 1});
    return ignores_path(&ignores, name, false, true);
}

static bool member_covers(const Ban *wide, const Ban *narrow) {
    return !wide->member || str_eq(wide->member, narrow->member);
}

bool bans_cover(Arena *arena, Bans bans, const Ban *ban, bool are_selectors) {
    // Most bans are simply repeated, and then no pattern has to be read.
    for (size_t i = 0; i < bans.count; i++)
        if (member_covers(&bans.items[i], ban) && str_eq(bans.items[i].name, ban->name))
            return true;
    const Value *tested_group = NULL;
    for (size_t i = 0; i < bans.count; i++) {
        const Ban *wide = &bans.items[i];
        if (!member_covers(wide, ban) || (wide->patterns && wide->patterns == tested_group))
            continue;
        tested_group = wide->patterns;
        if (are_selectors && selector_covers(arena, wide->name, ban->name))
            return true;
        if (!are_selectors && name_covers(arena, wide, ban->name))
            return true;
    }
    return false;
}

const char *ban_label(Arena *arena, const Ban *ban) {
    if (!ban->member)
        return ban->name;
    if (value_get(ban->item->value, "property"))
        return str_concat(arena, ban->name, ".", ban->member);
    return str_concat(arena, ban->member, " from ", ban->name);
}

static void add_once(Arena *arena, Value *list, const Value *item) {
    for (size_t i = 0; i < list->count; i++)
        if (value_equal(list->items[i].value, item))
            return;
    value_push(arena, list, item);
}

// "patterns" must be all strings or all objects, so this puts the strings in a group of their own.
static void group_patterns(Arena *arena, Value *option) {
    const Value *patterns = value_get(option, "patterns");
    Strings texts = value_texts(arena, patterns);
    if (!texts.count || texts.count == value_count(patterns))
        return;
    Value *groups = value_add(arena, option, "patterns", VALUE_ARRAY);
    value_set(arena, value_add(arena, groups, NULL, VALUE_OBJECT), "group",
              value_strings(arena, texts));
    for (size_t i = 0; i < patterns->count; i++)
        if (!value_text(patterns->items[i].value))
            value_push(arena, groups, patterns->items[i].value);
}

// The section that takes the items of the plain list, when one of the two lists has sections.
static const char *section_for_plain_items(Bans own, Bans more) {
    Bans both[] = {own, more};
    for (size_t i = 0; i < COUNT_OF(both); i++) {
        for (size_t j = 0; j < both[i].count; j++) {
            if (str_eq(both[i].items[j].section, "globals"))
                return "globals";
            if (str_among(both[i].items[j].section, WORDS("paths", "patterns")))
                return "paths";
        }
    }
    return "";
}

// The container in `merged` that holds the items of a section. It is made if there is none.
static Value *section_in(Arena *arena, Value *merged, const char *section, const Member *item) {
    if (!*section)
        return merged;
    Value *option = merged->items[1].value;
    if (str_among(section, WORDS(MAP_SECTION, LIST_SECTION)) || option->kind != VALUE_OBJECT)
        return option;
    Value *list = value_get(option, section);
    if (list)
        return list;
    return value_add(arena, option, section, item->key ? VALUE_OBJECT : VALUE_ARRAY);
}

Value *bans_add(Arena *arena, const Value *value, Bans more) {
    Bans own = bans_read(arena, value);
    const char *plain = section_for_plain_items(own, more);
    Value *merged = value_copy(arena, value);
    if (*plain && own.count && !*own.items[0].section) {
        Value *items = value_new(arena, VALUE_ARRAY);
        for (size_t i = 1; i < merged->count; i++)
            value_push(arena, items, merged->items[i].value);
        merged->count = 1;
        value_set(arena, value_add(arena, merged, NULL, VALUE_OBJECT), plain, items);
    }
    for (size_t i = 0; i < more.count; i++) {
        const Ban *ban = &more.items[i];
        Value *list = section_in(arena, merged, *ban->section ? ban->section : plain, ban->item);
        if (ban->item->key && list->kind == VALUE_OBJECT)
            value_set(arena, list, ban->item->key, ban->item->value);
        else if (!ban->item->key && list->kind == VALUE_ARRAY)
            add_once(arena, list, ban->item->value);
    }
    group_patterns(arena, merged->items[1].value);
    return merged;
}
