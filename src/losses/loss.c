#include "losses/loss.h"

#include "base/path.h"
#include "model/assembly.h"
#include "syntax/json_write.h"

Loss *loss_add(Losses *losses, Code code, Site site, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = str_vformat(losses->arena, format, arguments);
    va_end(arguments);
    host_locate(losses->host, site.source);
    Diagnostics *diagnostics = losses->session->diagnostics;
    size_t count = diagnostics->list.count;
    Level level = code == CODE_REDUNDANT_SETTING ? LEVEL_NOTE : LEVEL_WARNING;
    Loss *loss = NEW(losses->arena, Loss);
    loss->diagnostic = DIAG(diagnostics, level, code, site, "%s", message);
    if (diagnostics->list.count > count)
        PUSH(losses->arena, losses->list, loss);
    return loss;
}

void loss_relate(Losses *losses, Loss *loss, Site site, const char *label) {
    host_locate(losses->host, site.source);
    if (site_span(site))
        PUSH(losses->arena, loss->related, (RelatedPlace){.site = site, .label = label});
}

void loss_replace(Losses *losses, Loss *loss, const char *text) {
    loss->diagnostic->heading = "Write instead";
    diag_suggest(loss->diagnostic, text, NULL);
    PUSH(losses->arena, loss->fix, (TextEdit){.site = loss->diagnostic->site, .text = text});
}

void loss_delete_member(Losses *losses, Loss *loss, Site member) {
    if (member.source)
        PUSH(losses->arena, loss->fix, (TextEdit){.site = member, .text = ""});
}

const char *loss_files_label(const Losses *losses, FileCount count) {
    const char *example = host_show(losses->host, count.example);
    if (count.files == 1)
        return example;
    return str_format(losses->arena, "%zu files, such as %s", count.files, example);
}

bool sites_share_file(Site a, Site b) {
    return a.source && b.source && str_eq(source_name(a.source), source_name(b.source));
}

const char *loss_place_label(const Losses *losses, Site site, Site from) {
    unsigned line = host_place(losses->host, site).line;
    if (line && sites_share_file(site, from))
        return str_format(losses->arena, "line %u", line);
    return host_show_site(losses->host, site);
}

const char *loss_source_label(const Losses *losses, const Origin *origin, Site site, Site from) {
    if (!origin->own && origin->package && origin->package->name)
        return package_label(losses->arena, origin->package);
    return loss_place_label(losses, site, from);
}

Site entry_user_site(const Entry *entry) {
    const Assembly *assembly = entry->assembly;
    if (assembly && site_span(assembly->literal))
        return assembly->literal;
    if (assembly && !entry->origin->own && site_span(assembly->element))
        return assembly->element;
    return origin_user_site(entry->origin, entry->site);
}

const char *loss_list_text(Arena *arena, Strings texts) {
    return json_describe(arena, value_strings(arena, texts));
}

static bool are_plain(Patterns patterns) {
    for (size_t i = 0; i < patterns.count; i++)
        if (patterns.items[i].is_function || patterns.items[i].also)
            return false;
    return true;
}

const char *loss_block_text(Arena *arena, const SurveyedArray *surveyed, const Entry *entry,
                            const char *rules) {
    const Selector *selector = entry->selector;
    if (selector &&
        (selector->outer || !are_plain(selector->files) || !are_plain(selector->excluded) ||
         !path_equal(selector->base, surveyed->directory)))
        return NULL;
    // An eslintrc may be JSON, so its keys are quoted.
    const char *quote = surveyed->is_flat ? "" : "\"";
    Buffer out = {.arena = arena};
    buffer_add(&out, "{ ");
    if (selector && selector->files.count)
        buffer_format(&out, "%sfiles%s: %s, ", quote, quote,
                      loss_list_text(arena, patterns_texts(arena, selector->files)));
    else if (!surveyed->is_flat)
        buffer_add(&out, "\"files\": [\"*\"], ");
    if (selector && selector->excluded.count)
        buffer_format(&out, "%s: %s, ", surveyed->is_flat ? "ignores" : "\"excludedFiles\"",
                      loss_list_text(arena, patterns_texts(arena, selector->excluded)));
    buffer_format(&out, "%srules%s: { %s } }", quote, quote, rules);
    return buffer_text(&out);
}

const char *site_key(const Losses *losses, Site site) {
    host_locate(losses->host, site.source);
    if (!site.source || !site.span || !site.span->end)
        return NULL;
    return str_format(losses->arena, "%u %s", (unsigned)site.span->start, source_name(site.source));
}

bool loss_is_reported_at(const Losses *losses, Site site) {
    const Diagnostics *diagnostics = losses->session->diagnostics;
    for (size_t i = 0; i < diagnostics->list.count; i++) {
        Site other = diagnostics->list.items[i]->site;
        if (sites_share_file(site, other) && site_span(other) &&
            site_span(other)->start == site.span->start)
            return true;
    }
    return false;
}
