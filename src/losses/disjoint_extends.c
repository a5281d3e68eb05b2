// A preset in `extends` applies only to the files that both its own `files` and the block's match.
#include "base/path.h"
#include "losses/config_text.h"
#include "losses/file_search.h"
#include "losses/finders.h"
#include "losses/reach.h"
#include "model/assembly.h"

enum { MOST_NAMED = 4 };

// The entries that one block of the user's takes from one preset.
typedef struct {
    const Selector *own;       // the block's files
    LIST(const Entry *) empty; // the entries that no file can match
    bool has_others;           // the preset has other entries, which do apply
} ExtendedPreset;

// The outermost selector that has patterns with places: that of the user's block.
static const Selector *block_selector(const Selector *selector) {
    const Selector *found = NULL;
    for (; selector; selector = selector->outer)
        if (selector->files.count && selector->files.items[0].site.span != selector->site.span)
            found = selector;
    return found;
}

static const char *preset_key(const Entry *entry) {
    const Origin *named = origin_named_by_user(entry->origin);
    return named ? named->step : "";
}

// Whether the files hold TypeScript under another extension, as a component can.
static bool are_components(Arena *arena, const Selector *selector) {
    const Reach *components = reach_of_glob(arena, selector->base, "**/*.{gts,vue,svelte,astro}");
    return reach_covers(components, reach_of(arena, &(Map){0}, selector));
}

static bool is_for_typescript(Arena *arena, const Entry *entry) {
    Selector alone = *entry->selector;
    alone.outer = NULL;
    alone.excluded = (Patterns){0};
    return reach_covers(reach_of(arena, &(Map){0}, &alone),
                        reach_of_glob(arena, alone.base, "**/*.ts"));
}

// Whether some component with TypeScript's parser has a rule on that the entry turns off.
static bool leaves_rule_on(const Losses *losses, const SurveyedArray *surveyed,
                           const ExtendedPreset *preset, const Entry *entry) {
    Arena *arena = losses->arena;
    const Reach *block = reach_of(arena, &(Map){0}, preset->own);
    for (size_t i = 0; i < surveyed->sets.count; i++) {
        const FileConfig *config = surveyed->sets.items[i]->config;
        const Reach *file =
            reach_of_glob(arena, path_parent(arena, config->file), path_name(config->file));
        if (!reach_covers(block, file))
            continue;
        for (size_t j = 0; j < entry->rules.count; j++) {
            MergedRule merged = rule_merge(entry->rules.items[j]->rule, config->matched);
            if (entry->rules.items[j]->severity == SEVERITY_OFF && merged_rule_is_on(&merged) &&
                !merged.severity_from->origin->own)
                return true;
        }
    }
    return false;
}

// A preset often has blocks for kinds of file that a project does not give it, and that is no
// loss. The exception is the block for TypeScript, which components need as much as .ts files do.
static const Entry *lost_entry(const Losses *losses, const SurveyedArray *surveyed,
                               const ExtendedPreset *preset) {
    if (!preset->has_others)
        return preset->empty.items[0];
    for (size_t i = 0; i < preset->empty.count; i++) {
        const Entry *entry = preset->empty.items[i];
        if (are_components(losses->arena, preset->own) && is_for_typescript(losses->arena, entry) &&
            leaves_rule_on(losses, surveyed, preset, entry))
            return entry;
    }
    return NULL;
}

static FileCount files_of_block(Losses *losses, const SurveyedArray *surveyed,
                                const Selector *own) {
    FileCount count = {0};
    FileQuery query = {.base = own->base, .array = surveyed->array};
    for (size_t i = 0; i < own->files.count; i++) {
        query.pattern = pattern_as_flat(losses->arena, &own->files.items[i]);
        FileCount found = file_search(losses, query).linted;
        count.files += found.files;
        count.example = count.example ? count.example : found.example;
        PUSH(losses->arena, query.except, query.pattern);
    }
    return count;
}

// The item of the block's `extends` that brings the entry, if it is code that can be wrapped.
static Site extends_item(Losses *losses, Site pattern, const Entry *entry) {
    Site item = entry->assembly ? entry->assembly->element : (Site){0};
    const char *text = config_text_at(losses, item);
    if (!text || !item.span || !sites_share_file(item, pattern) || str_has_char("\"'`", text[0]))
        return (Site){0};
    bool is_whole_block =
        item.span->start <= pattern.span->start && pattern.span->end <= item.span->end;
    return is_whole_block ? (Site){0} : item;
}

static void report(Losses *losses, const SurveyedArray *surveyed, const ExtendedPreset *preset,
                   const Entry *entry) {
    Arena *arena = losses->arena;
    Site pattern = preset->own->files.items[0].site;
    Site item = extends_item(losses, pattern, entry);
    Site site = item.source ? item : pattern;
    Loss *loss = loss_add(
        losses, CODE_INEFFECTIVE_PATTERN, site,
        "%s never applies, because its files (%s) and this block's (%s) have none in common",
        preset->has_others ? "part of the extended preset" : "the extended preset",
        strings_list(arena, patterns_texts(arena, entry->selector->files), "and", MOST_NAMED),
        strings_list(arena, patterns_texts(arena, preset->own->files), "and", MOST_NAMED));
    loss->block = pattern;
    loss_relate(losses, loss, entry->selector->files.items[0].site, "the preset's files");
    diag_note(loss->diagnostic,
              "The preset is from %s. A file gets it only by matching both lists.",
              loss_source_label(losses, entry->origin, entry->selector->files.items[0].site, site));
    FileCount count = files_of_block(losses, surveyed, preset->own);
    if (count.files && entry->rules.count)
        diag_note(loss->diagnostic, "Lost for %s: the settings of %s.",
                  loss_files_label(losses, count), str_count(arena, entry->rules.count, "rule"));
    if (item.source)
        loss_replace(losses, loss,
                     str_format(arena, "...[%s].flat().map(({ files, ...block }) => block)",
                                config_text_at(losses, item)));
    if (surveyed->is_flat)
        diag_help(loss->diagnostic,
                  "take \"files\" out of the preset's blocks, or stop extending it here");
    else
        diag_help(loss->diagnostic,
                  "copy the preset's settings into this override, or stop extending it here");
}

static bool has_settings(const Entry *entry) {
    return entry->rules.count || entry->parser.name || entry->processor.name ||
           value_count(entry->globals) || value_count(entry->env);
}

void find_disjoint_extends(Losses *losses, const SurveyedArray *surveyed) {
    Arena *arena = losses->arena;
    Map presets = {0}, reaches = {0};
    for (size_t i = 0; i < surveyed->array->entries.count; i++) {
        const Entry *entry = surveyed->array->entries.items[i];
        const Selector *own = block_selector(entry->selector);
        if (!own || !has_settings(entry) ||
            !config_text_spells(losses, own->files.items[0].site, own->files.items[0].text))
            continue;
        bool is_empty =
            own != entry->selector && reach_is_empty(reach_of(arena, &reaches, entry->selector));
        if (entry->origin->own && !is_empty && own == entry->selector)
            continue; // the block itself
        const char *key =
            str_concat(arena, site_key(losses, own->files.items[0].site), "\n", preset_key(entry));
        ExtendedPreset *preset = MAP_ENSURE(arena, &presets, key, ExtendedPreset);
        preset->own = own;
        if (is_empty)
            PUSH(arena, preset->empty, entry);
        else
            preset->has_others = true;
    }
    for (size_t i = 0; i < presets.count; i++) {
        const ExtendedPreset *preset = presets.items[i].value;
        const Entry *entry = preset->empty.count ? lost_entry(losses, surveyed, preset) : NULL;
        if (entry)
            report(losses, surveyed, preset, entry);
    }
}
