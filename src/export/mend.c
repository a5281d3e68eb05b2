#include "export/mend.h"

#include "base/path.h"
#include "export/comments.h"
#include "export/configs.h"
#include "export/conflicts.h"
#include "export/output.h"
#include "generate/js.h"
#include "syntax/json_write.h"

enum { KEY_INDENT = 2, PLUGIN_INDENT = 4, MOST_NAMED = 6 };

static void review_file(Walk *walk, Subtree *subtree, const char *path, const Buffer *text) {
    Conflicts *found = walk->data;
    if (subtree->array != found->array)
        return;
    Renaming renaming = {.config =
                             configs_share(walk->session->arena, &found->configs, subtree, path),
                         .prefix_of = conflicts_new_key,
                         .data = found};
    comments_review(&renaming, path, text);
}

// The rules that some file has on under two of the conflict's names.
static Strings rules_on_twice(Exporter *e, const Conflicts *found, const Conflict *conflict) {
    Strings twice = {0};
    for (size_t i = 0; i < found->configs.count; i++) {
        const FileConfig *config = found->configs.items[i].value;
        Map keys = {0}; // the first that has each rule on
        for (size_t j = 0; j < config->rules.count; j++) {
            const Rule *rule = config->rules.items[j].rule;
            if (!rule->plugin || !str_eq(rule->plugin->name, conflict->key) ||
                !merged_rule_is_on(&config->rules.items[j]))
                continue;
            const char *key = conflicts_new_key(found, rule->plugin),
                       *first = map_get(&keys, rule->name);
            if (first && !str_eq(first, key))
                strings_add_once(e->arena, &twice, rule->name);
            if (!first)
                map_put(e->arena, &keys, rule->name, key);
        }
    }
    strings_sort(twice);
    return twice;
}

static void warn_of_doubles(Exporter *e, const Conflicts *found, const Conflict *conflict) {
    Strings twice = rules_on_twice(e, found, conflict);
    if (!twice.count)
        return;
    Diagnostic *warning =
        DIAG_WARNING(e->diagnostics, CODE_SHADOWED_RULE, conflict->site,
                     "%s will report twice, once from each plugin that was \"%s\"",
                     str_count(e->arena, twice.count, "rule"), conflict->key);
    diag_note(warning, "That is so for %s.", strings_list(e->arena, twice, "and", MOST_NAMED));
    diag_help(warning, "turn one of each off; or, if the newer plugin takes all the settings, give "
                       "both one name in the exported file");
}

// Characters that mean something in a URL are escaped, since an import's path is one.
static const char *specifier_of(Exporter *e, const char *file, bool is_url) {
    const char *path = path_request(e->arena, e->home, file);
    if (path_is_absolute(path)) // on another drive
        return json_quote(e->arena, is_url ? path_to_url(e->arena, path) : path);
    Buffer out = {.arena = e->arena};
    for (; *path; path++)
        if (is_url && (str_has_char("%#?\\", *path) || (unsigned char)*path < ' '))
            buffer_format(&out, "%%%02X", (unsigned)*path);
        else
            buffer_char(&out, *path);
    return json_quote(e->arena, out.data);
}

// The statement that gives the name `config` to what the file exports.
static const char *import_of(Exporter *e, const char *file) {
    if (!str_among(path_extension(file), WORDS(".ts", ".mts", ".cts")))
        return str_concat(e->arena, "import config from ", specifier_of(e, file, true), ";");
    buffer_format(
        &e->declarations,
        "const config = await createJiti(import.meta.url).import(%s, { default: true });\n",
        specifier_of(e, file, false));
    return "import { createJiti } from \"jiti\";";
}

static void write_unifying(Exporter *e, Buffer *out, const Conflict *conflict) {
    Strings origins = {0};
    for (size_t i = 0; i < conflict->contenders.count; i++)
        strings_add_once(e->arena, &origins, conflict->contenders.items[i].origin);
    js_comment(out, 0,
               str_concat(e->arena, "One plugin in several objects: ",
                          strings_join(e->arena, origins, "; "), "."));
    const char *arguments =
        str_concat(e->arena, "blocks, ", json_quote(e->arena, conflict->key), "");
    buffer_format(out, "blocks = %s;\n", exporter_call(e, "unify", arguments));
}

static void write_scopes(Exporter *e, Buffer *out, const Conflict *conflict) {
    buffer_repeat(out, ' ', KEY_INDENT);
    buffer_format(out, "%s[\n", js_key(e, conflict->key, NULL));
    for (size_t i = 0; i < conflict->contenders.count; i++) {
        const Contender *contender = &conflict->contenders.items[i];
        Value *plan = value_new(e->arena, VALUE_OBJECT);
        value_set_text(e->arena, plan, "name", contender->name);
        if (contender->also->count)
            value_set(e->arena, plan, "also", contender->also);
        js_comment(out, PLUGIN_INDENT, contender->origin);
        js_write_member(e, out, NULL, plan, PLUGIN_INDENT, NULL);
    }
    buffer_repeat(out, ' ', KEY_INDENT);
    buffer_add(out, "],\n");
}

static const char *write_body(Exporter *e, const Conflicts *found) {
    if (!found->conflicts.count)
        return "export default config;\n";
    Buffer out = {.arena = e->arena}, scopes = {.arena = e->arena};
    buffer_add(&out, "let blocks = await Promise.all([await config].flat());\n\n");
    for (size_t i = 0; i < found->conflicts.count; i++) {
        const Conflict *conflict = &found->conflicts.items[i];
        if (conflict->needs_scopes)
            write_scopes(e, &scopes, conflict);
        else
            write_unifying(e, &out, conflict);
    }
    if (scopes.length)
        buffer_format(
            &out, "blocks = %s;\n",
            exporter_call(e, "separate", str_concat(e->arena, "blocks, {\n", scopes.data, "}")));
    buffer_add(&out, "\nexport default blocks;\n");
    return out.data;
}

static void review(Exporter *e, Conflicts *found) {
    bool has_scopes = false;
    for (size_t i = 0; i < found->conflicts.count; i++) {
        has_scopes |= found->conflicts.items[i].needs_scopes;
        warn_of_doubles(e, found, &found->conflicts.items[i]);
    }
    if (has_scopes)
        walk_start_at(&(Walk){.session = e->session, .visit = review_file, .data = found},
                      found->base);
    const char *shown = host_show(e->host, found->file);
    if (!found->conflicts.count)
        diag_help(DIAG(e->diagnostics, LEVEL_NOTE, CODE_NOT_EXPORTED, (Site){0},
                       "%s is a flat config with no plugin conflict, so the export only imports it",
                       shown),
                  "go on using it as it is");
    if (!path_equal(e->home, found->base))
        diag_help(DIAG(e->diagnostics, LEVEL_NOTE, CODE_NOT_EXPORTED, (Site){0},
                       "the patterns are relative to the directory of %s, not to the exported file",
                       shown),
                  "run ESLint there, with -c and the path of the file");
}

Buffer mend_config(Exporter *e, Strings *inputs) {
    Conflicts *found = conflicts_find(e->session);
    if (!found->file && !e->diagnostics->counts[LEVEL_ERROR])
        diag_help(DIAG_ERROR(e->diagnostics, CODE_FILE_NOT_FOUND, (Site){0},
                             "there is no config file to export"),
                  "name one, or leave out --no-config-lookup");
    if (e->diagnostics->counts[LEVEL_ERROR])
        return (Buffer){.arena = e->arena};
    *inputs = found->sources;
    PUSH(e->arena, *inputs, found->file);
    review(e, found);
    Strings imports = {0};
    PUSH(e->arena, imports, import_of(e, found->file));
    const char *heading = str_format(
        e->arena,
        "%s with its plugin conflicts mended, by eslint-resolve. Go on editing that file, "
        "and give this one to ESLint with -c.",
        path_name(found->file));
    return output_module(e, heading, imports, write_body(e, found));
}
