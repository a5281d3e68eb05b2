#include "flat/select.h"

#include "base/path.h"
#include "flat/narrow.h"
#include "flat/origins.h"

static Pattern read_pattern(FlatArray *flat, const Block *block, const Member *item) {
    const Origin *origin = origin_of_member(flat, item, block->entry.origin);
    bool is_default = !origin->file && !origin->own;
    Site site = {0};
    if (!is_default) {
        site = (Site){.source = origin->source, .span = &item->value->span};
        if (origin == block->entry.origin)
            site.otherwise = &block->value->span;
    }
    return matcher_add(flat, item->value, block->selector.base, site);
}

// An array of patterns means the files that all of them match.
static Pattern read_alternative(FlatArray *flat, const Block *block, const Member *item) {
    Arena *arena = flat->array.arena;
    if (item->value->kind != VALUE_ARRAY)
        return read_pattern(flat, block, item);
    Pattern *chain = NULL;
    for (size_t i = item->value->count; i-- > 0;) {
        Pattern *pattern = NEW(arena, Pattern);
        *pattern = read_pattern(flat, block, &item->value->items[i]);
        pattern->also = chain;
        chain = pattern;
    }
    if (chain)
        return *chain;
    // An empty array matches every file.
    const char *anything = flat->policy.joins_alternatives ? "**" : "**/*";
    return matcher_add(flat, value_string(arena, anything), block->selector.base, (Site){0});
}

// Whether the pattern names a kind of file, and so makes the files that it matches lintable.
static bool selects_kind(const FlatArray *flat, const Pattern *pattern) {
    for (; pattern; pattern = pattern->also)
        if (!matcher_is_universal(flat, pattern) &&
            (!flat->policy.joins_alternatives || !pattern->also))
            return true;
    return false;
}

void select_read(FlatArray *flat, Block *block) {
    Arena *arena = flat->array.arena;
    Selector *selector = &block->selector;
    const Value *files = value_get(block->value, "files"),
                *ignores = value_get(block->value, "ignores");
    const char *base = value_get_text(block->value, "basePath");
    bool has_base = base && (flat->policy.has_base_path || block->position == NO_POSITION);
    selector->base = flat->base;
    if (has_base)
        selector->base = path_resolve(arena, flat->base, base);
    selector->site = block_site(block, files ? "files" : "ignores");
    for (size_t i = 0; i < value_count(files); i++) {
        PUSH(arena, selector->files, read_alternative(flat, block, &files->items[i]));
        selector->adds_files |= selects_kind(flat, &LAST(selector->files));
    }
    for (size_t i = 0; i < value_count(ignores); i++)
        PUSH(arena, selector->excluded, read_pattern(flat, block, &ignores->items[i]));
    // The ignores are global if the block has no other key, apart from "name" and "basePath".
    size_t other_keys = block->value->count;
    if (has_base)
        other_keys--;
    if (value_member(block->value, "name") && flat->policy.name_is_no_key)
        other_keys--;
    block->ignores_globally = ignores && other_keys == 1;
    bool is_moved = !path_equal(selector->base, flat->base);
    if (block->ignores_globally || !(files || ignores || is_moved))
        return;
    selector->index = flat->array.selectors.count;
    PUSH(arena, flat->array.selectors, selector);
    block->entry.selector = shown_selector(flat, selector);
    block->entry.selects = true;
}

const Pattern *select_ignoring(const CandidatePath *candidate, Patterns ignores,
                               const Pattern *before) {
    for (size_t i = 0; i < ignores.count; i++) {
        const Pattern *pattern = &ignores.items[i];
        bool takes_back = matcher_takes_back(candidate->flat, pattern);
        if (before && takes_back && matcher_hits(candidate, pattern))
            before = NULL;
        else if (!before && !takes_back && matcher_hits(candidate, pattern))
            before = pattern;
    }
    return before;
}

bool select_alternative(const CandidatePath *candidate, const Pattern *pattern) {
    while (pattern && matcher_matches(candidate, pattern))
        pattern = pattern->also;
    return !pattern;
}

static bool selector_matches(const CandidatePath *candidate, const Selector *selector) {
    bool found = !selector->files.count;
    for (size_t i = 0; !found && i < selector->files.count; i++)
        found = select_alternative(candidate, &selector->files.items[i]);
    return found && !select_ignoring(candidate, selector->excluded, NULL);
}

// `pattern` may be a short-lived copy from a narrowed list, so the result points at the block's
// own.
static SelectResult ignored_by(const Block *block, const Pattern *pattern) {
    const Pattern *own = block->selector.excluded.items;
    while (own->site.span != pattern->site.span || own->test != pattern->test)
        own++;
    return (SelectResult){.status = FILE_IGNORED, .block = block, .pattern = own};
}

static SelectResult ignored_globally(const CandidatePath *candidate) {
    const Pattern *pattern = NULL;
    const Block *block = NULL;
    matcher_begin(candidate);
    const DirectoryBlocks *nearby = narrow_blocks(candidate);
    for (size_t i = 0; i < nearby->ignoring.count; i++) {
        const GlobalIgnores *ignoring = &nearby->ignoring.items[i];
        const char *base = ignoring->block->selector.base;
        if (base != candidate->flat->base && !matcher_is_inside(candidate, base))
            continue;
        const Pattern *now = select_ignoring(candidate, ignoring->patterns, pattern);
        if (now != pattern)
            block = ignoring->block;
        pattern = now;
    }
    if (pattern)
        return ignored_by(block, pattern);
    return (SelectResult){.status = FILE_LINTED};
}

// Directories are tested from the top, and nothing below an ignored one can be taken back.
static SelectResult ignored_above(const CandidatePath *candidate, const char *relative) {
    for (const char *slash = relative; (slash = strchr(slash, '/')); slash++) {
        CandidatePath above = *candidate;
        above.path =
            str_slice(candidate->scratch, candidate->path, (size_t)(slash - candidate->path));
        above.is_directory = true;
        SelectResult result = ignored_globally(&above);
        result.directory = above.path;
        if (result.status == FILE_IGNORED)
            return result;
    }
    return (SelectResult){.status = FILE_LINTED};
}

SelectResult select_directory(const CandidatePath *candidate, const char *top) {
    const char *relative = path_below(candidate->flat->base, candidate->path);
    if (!relative)
        return (SelectResult){.status = FILE_OUTSIDE};
    if (!*relative)
        return (SelectResult){.status = FILE_LINTED};
    if (!top) { // a walk has already tested the directories above
        SelectResult above = ignored_above(candidate, relative);
        if (above.status != FILE_LINTED)
            return above;
    }
    return ignored_globally(candidate);
}

void select_blocks(const CandidatePath *candidate, bool *matched) {
    const char *base = candidate->flat->base;
    memset(matched, 0, candidate->flat->array.selectors.count);
    if (!matcher_is_inside(candidate, base))
        return;
    matcher_begin(candidate);
    Blocks blocks = narrow_blocks(candidate)->selecting;
    for (size_t i = 0; i < blocks.count; i++) {
        const Selector *selector = &blocks.items[i]->selector;
        matched[selector->index] =
            (selector->base == base || matcher_is_inside(candidate, selector->base)) &&
            selector_matches(candidate, selector);
    }
}

SelectResult select_pattern(const CandidatePath *candidate, const bool *matched) {
    const FlatArray *flat = candidate->flat;
    matcher_begin(candidate);
    Blocks blocks = narrow_blocks(candidate)->selecting;
    // From the last, so that the pattern that is named is the user's rather than a default.
    for (size_t i = blocks.count; i-- > 0;) {
        const Block *block = blocks.items[i];
        if (!block->selector.adds_files || !matched[block->selector.index])
            continue;
        for (size_t j = 0; j < block->selector.files.count; j++) {
            const Pattern *pattern = &block->selector.files.items[j];
            if (selects_kind(flat, pattern) && select_alternative(candidate, pattern))
                return (SelectResult){.status = FILE_LINTED, .block = block, .pattern = pattern};
        }
    }
    return (SelectResult){.status = FILE_UNMATCHED};
}

SelectResult select_outcome(const CandidatePath *candidate, const bool *matched, const char *top) {
    SelectResult result = select_directory(candidate, top);
    if (result.status != FILE_LINTED)
        return result;
    return select_pattern(candidate, matched);
}

SelectResult select_file(const CandidatePath *candidate, bool **matched) {
    bool *own = NEW_ARRAY(candidate->scratch, bool, candidate->flat->array.selectors.count);
    select_blocks(candidate, own);
    if (matched)
        *matched = own;
    return select_outcome(candidate, own, NULL);
}

FileStatus select_status_of(Arena *scratch, const FileConfig *config) {
    CandidatePath file = {
        .flat = flat_array(config->array), .scratch = scratch, .path = config->file};
    return select_outcome(&file, config->matched, NULL).status;
}
