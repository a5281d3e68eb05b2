#include "packages/exports.h"

#include <ctype.h>
#include <stdlib.h>

enum { LONGEST_TARGET = 65536 };

typedef struct {
    Arena *arena;
    const char *star; // what the key's * matched; NULL for an exact key
    bool imports;
    ExportConditions *conditions;
} SubpathMatch;

// What one target gave. After `no_condition` the search goes on, whereas an explicit null stops it.
typedef struct {
    Export export;
    bool no_condition;
} TargetResult;

static const char *percent_decode(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    for (; *text; text++) {
        if (*text != '%') {
            buffer_char(&out, *text == '\\' ? '/' : *text);
            continue;
        }
        if (!isxdigit((unsigned char)text[1]) || !isxdigit((unsigned char)text[2]))
            return NULL;
        char byte = (char)strtol((char[]){text[1], text[2], '\0'}, NULL, 16);
        if (!byte || byte == '/' || byte == '\\')
            return NULL;
        buffer_char(&out, byte);
        text += 2;
    }
    return buffer_text(&out);
}

static bool has_forbidden_segment(Arena *arena, const char *path) {
    while (*path) {
        size_t length = strcspn(path, "/\\");
        const char *segment = percent_decode(arena, str_slice(arena, path, length));
        if (segment && (str_eq(segment, ".") || str_eq(segment, "..") ||
                        str_eq_any_case(segment, "node_modules")))
            return true;
        path += length;
        if (*path)
            path++;
    }
    return false;
}

static Export resolve_string(const SubpathMatch *match, const Value *target) {
    const char *text = target->text;
    bool relative = str_starts(text, "./");
    bool package =
        match->imports && !str_starts(text, "../") && text[0] != '/' && !strchr(text, ':');
    if (!relative && !package)
        return (Export){EXPORT_BAD_TARGET, NULL, target};
    if (relative && has_forbidden_segment(match->arena, text + 2))
        return (Export){EXPORT_BAD_TARGET, NULL, target};
    if (relative && match->star && has_forbidden_segment(match->arena, match->star))
        return (Export){EXPORT_BAD_REQUEST, NULL, target};
    Buffer path = {.arena = match->arena};
    for (; *text && path.length < LONGEST_TARGET; text++)
        if (*text == '*' && match->star)
            buffer_add(&path, match->star);
        else
            buffer_char(&path, *text);
    if (!relative)
        return (Export){EXPORT_FOUND, buffer_text(&path), target};
    buffer_truncate(&path, strcspn(buffer_text(&path), "?#")); // a target is a URL
    const char *decoded = percent_decode(match->arena, buffer_text(&path));
    if (!decoded)
        return (Export){EXPORT_BAD_REQUEST, NULL, target};
    return (Export){EXPORT_FOUND, decoded, target};
}

static TargetResult resolve_target(const SubpathMatch *match, const Value *target);

static TargetResult resolve_fallbacks(const SubpathMatch *match, const Value *list) {
    TargetResult last = {{EXPORT_NOT_LISTED, NULL, list}, list->count > 0};
    for (size_t i = 0; i < list->count; i++) {
        TargetResult result = resolve_target(match, list->items[i].value);
        if (result.no_condition)
            continue;
        if (result.export.status != EXPORT_BAD_TARGET && result.export.status != EXPORT_NOT_LISTED)
            return result;
        last = result;
    }
    return last;
}

static bool applies(ExportConditions *conditions, const char *key) {
    if (str_among(key, WORDS("default", "node", "node-addons")) ||
        strings_have(conditions->added, key))
        return true;
    if (!str_eq(key, "module-sync"))
        return str_eq(key, conditions->importing ? "import" : "require");
    conditions->met_module_sync = true;
    return conditions->module_sync;
}

static TargetResult resolve_conditions(const SubpathMatch *match, const Value *conditions) {
    for (size_t i = 0; i < conditions->count; i++) {
        const char *key = conditions->items[i].key;
        if (*key && !key[strspn(key, "0123456789")] && (key[0] != '0' || !key[1]))
            return (TargetResult){{EXPORT_BAD_MAP, NULL, conditions}, false};
    }
    for (size_t i = 0; i < conditions->count; i++) {
        const char *key = conditions->items[i].key;
        if (applies(match->conditions, key)) {
            TargetResult result = resolve_target(match, conditions->items[i].value);
            if (!result.no_condition)
                return result;
        }
    }
    return (TargetResult){{EXPORT_NOT_LISTED, NULL, conditions}, true};
}

static TargetResult resolve_target(const SubpathMatch *match, const Value *target) {
    switch (target->kind) {
    case VALUE_STRING: return (TargetResult){resolve_string(match, target), false};
    case VALUE_ARRAY: return resolve_fallbacks(match, target);
    case VALUE_OBJECT: return resolve_conditions(match, target);
    case VALUE_NULL: return (TargetResult){{EXPORT_NOT_LISTED, NULL, target}, false};
    default: return (TargetResult){{EXPORT_BAD_TARGET, NULL, target}, false};
    }
}

// Of the patterns that fit, the one with the longest text before its *, then the longest.
static const Member *best_pattern(const Value *map, const char *subpath) {
    const Member *best = NULL;
    size_t best_prefix = 0;
    for (size_t i = 0; i < map->count; i++) {
        const char *key = map->items[i].key, *star = strchr(key, '*');
        if (!star || strchr(star + 1, '*'))
            continue;
        size_t prefix = (size_t)(star - key);
        if (strlen(subpath) < strlen(key) || strncmp(key, subpath, prefix) != 0 ||
            !str_ends(subpath, star + 1))
            continue;
        if (!best || prefix > best_prefix ||
            (prefix == best_prefix && strlen(key) > strlen(best->key))) {
            best = &map->items[i];
            best_prefix = prefix;
        }
    }
    return best;
}

Export exports_resolve(Arena *arena, const Value *map, const char *subpath,
                       ExportConditions *conditions) {
    SubpathMatch match = {.arena = arena, .imports = subpath[0] == '#', .conditions = conditions};
    Export not_listed = {EXPORT_NOT_LISTED, NULL, map};
    size_t subpaths = 0;
    for (size_t i = 0; map->kind == VALUE_OBJECT && i < map->count; i++)
        if (match.imports || map->items[i].key[0] == '.')
            subpaths++;
    if (subpaths && subpaths != map->count)
        return (Export){EXPORT_BAD_MAP, NULL, map};
    if (!subpaths) { // the short form, which describes "." alone
        bool usable = value_is_container(map) || map->kind == VALUE_STRING;
        if (!usable || !str_eq(subpath, "."))
            return not_listed;
        return resolve_target(&match, map).export;
    }
    const Member *member = value_member(map, subpath);
    if (!member || strchr(subpath, '*') || str_ends(subpath, "/")) {
        member = best_pattern(map, subpath);
        if (!member)
            return not_listed;
        match.star = str_slice(arena, subpath + strcspn(member->key, "*"),
                               strlen(subpath) - strlen(member->key) + 1);
    }
    return resolve_target(&match, member->value).export;
}
