#include "doctor/diagnosis.h"

#include "base/path.h"
#include "flat/array.h"
#include "flat/flat.h"
#include "glob/escape.h"
#include "syntax/json_write.h"

enum { MOST_FILES_NAMED = 5 };

Diagnosis diagnosis_of(const Samples *samples, const TrialFinding *finding) {
    Arena *arena = samples->session->arena;
    Host *host = samples->session->host;
    const FileConfig *config = finding->first->batch->config;
    AffectedFiles affected = findings_affected(arena, finding);
    const char *files = host_show(host, finding->first->path);
    size_t others = affected.failed.count + affected.alike.count - 1;
    if (others)
        files = str_concat(arena, files, " and ", str_count(arena, others, "more file"));
    const char *message = value_get_text(finding->failure, "message");
    return (Diagnosis){
        .arena = arena,
        .host = host,
        .samples = samples,
        .finding = finding,
        .config = config,
        .is_flat = config->array->format == &flat_format,
        .affected = affected,
        .files = files,
        .eslint = str_concat(arena, "ESLint ", core_version(config->array->core), ""),
        .message = message ? str_trim(arena, message, strcspn(message, "\n")) : "",
    };
}

Diagnostic *diagnosis_begin(Diagnosis *diagnosis, Cause cause, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = str_vformat(diagnosis->arena, format, arguments);
    va_end(arguments);
    if (!cause.site.source)
        cause.site = site_of_file(diagnosis->arena, diagnosis->finding->first->path);
    diagnosis->cause = cause;
    Code code =
        failure_is_parse_error(diagnosis->finding->kind) ? CODE_UNPARSABLE_FILE : CODE_LINT_CRASH;
    return DIAG_ERROR(diagnosis->samples->session->diagnostics, code, cause.site, "%s", message);
}

void diagnosis_note_origin(const Diagnosis *diagnosis, Diagnostic *error, const char *verb) {
    const Origin *origin = diagnosis->cause.origin, *named = origin_named_by_user(origin);
    if (!named || !origin->package)
        return;
    const char *package = package_label(diagnosis->arena, origin->package);
    if (named->package && named->package != origin->package)
        diag_note(error, "This line brings in %s, which uses %s, which %s.",
                  package_label(diagnosis->arena, named->package), package, verb);
    else
        diag_note(error, "This line brings in a config of %s, which %s.", package, verb);
}

void diagnosis_note_files(const Diagnosis *diagnosis, Diagnostic *error) {
    Arena *arena = diagnosis->arena;
    const AffectedFiles *affected = &diagnosis->affected;
    Strings names = {0};
    for (size_t i = 0; i < affected->failed.count; i++)
        PUSH(arena, names, host_show(diagnosis->host, affected->failed.items[i]->path));
    const char *list = strings_list(arena, names, "and", MOST_FILES_NAMED);
    const char *count = str_count(arena, names.count + affected->alike.count, "file");
    const char *least = affected->unknown ? "at least " : "";
    if (affected->alike.count)
        diag_note(error,
                  "It affects %s%s. It happened on %s, and the other files have the same config.",
                  least, count, list);
    else
        diag_note(error, "It affects %s%s: %s.", least, count, list);
    if (affected->unknown)
        diag_note(error, "The trial left out %s with the same config.",
                  str_count(arena, affected->unknown, "more file"));
}

// The user's config to which a block is to be added; NULL if there is none.
static const char *file_to_edit(const Diagnosis *diagnosis) {
    if (diagnosis->is_flat)
        return flat_array(diagnosis->config->array)->file;
    const Origin *origin = diagnosis->cause.origin;
    if (!origin || !origin_top(origin)->file)
        origin = settings_of_selection(diagnosis->config).origin;
    return origin ? origin_top(origin)->file : NULL;
}

static const char *base_of(const Diagnosis *diagnosis) {
    if (diagnosis->is_flat)
        return flat_array(diagnosis->config->array)->base;
    const char *file = file_to_edit(diagnosis);
    return file ? path_parent(diagnosis->arena, file) : diagnosis->host->cwd;
}

// A pattern for the files with this extension below each folder of the path, the widest first.
static Strings wider_patterns(Arena *arena, const char *path) {
    Strings patterns = {0};
    const char *extension = escape_path(arena, path_extension(path));
    if (!*extension)
        return patterns;
    PUSH(arena, patterns, str_concat(arena, "**/*", extension, ""));
    for (const char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        const char *folder = escape_path(arena, str_slice(arena, path, (size_t)(slash - path)));
        PUSH(arena, patterns, str_concat(arena, folder, "/**/*", extension));
    }
    return patterns;
}

// The paths of the files that the patterns are to match, as a set.
static Map files_to_cover(const Diagnosis *diagnosis, bool whole_batches) {
    Map covered = {0}, batches = {0};
    TrialFiles lists[] = {diagnosis->affected.failed, diagnosis->affected.alike};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        for (size_t j = 0; j < lists[i].count; j++) {
            const TrialFile *file = lists[i].items[j];
            map_add(diagnosis->arena, &covered, file->path);
            if (!whole_batches ||
                !map_add(diagnosis->arena, &batches, file->batch->files.items[0]->path))
                continue;
            for (size_t k = 0; k < file->batch->files.count; k++)
                map_add(diagnosis->arena, &covered, file->batch->files.items[k]->path);
        }
    }
    return covered;
}

// Adds the patterns that would match the file to a set.
static void rule_out(Arena *arena, Map *too_wide, const char *base, const char *path) {
    const char *below = path_below(base, path);
    if (!below)
        return;
    Strings patterns = wider_patterns(arena, below);
    for (size_t i = 0; i < patterns.count; i++)
        map_add(arena, too_wide, patterns.items[i]);
}

const char *diagnosis_patterns(const Diagnosis *diagnosis, bool whole_batches) {
    Arena *arena = diagnosis->arena;
    const Samples *samples = diagnosis->samples;
    const char *base = base_of(diagnosis);
    Map covered = files_to_cover(diagnosis, whole_batches), too_wide = {0}, chosen = {0};
    for (size_t i = 0; i < samples->files.count; i++)
        if (!map_get(&covered, samples->files.items[i]->path))
            rule_out(arena, &too_wide, base, samples->files.items[i]->path);
    for (size_t i = 0; i < samples->unmatched.count; i++)
        rule_out(arena, &too_wide, base, samples->unmatched.items[i]);
    for (size_t i = 0; i < covered.count; i++) {
        const char *path = path_relative(arena, base, covered.items[i].key);
        Strings patterns = wider_patterns(arena, path);
        size_t at = 0;
        while (at < patterns.count && map_get(&too_wide, patterns.items[at]))
            at++;
        const char *pattern = at < patterns.count ? patterns.items[at] : escape_path(arena, path);
        // In an eslintrc, a pattern with no slash matches that name in every folder.
        if (!diagnosis->is_flat && !strchr(pattern, '/'))
            pattern = str_concat(arena, "./", pattern, "");
        map_add(arena, &chosen, json_quote(arena, pattern));
    }
    Strings quoted = map_keys(arena, &chosen);
    strings_sort(quoted);
    return str_concat(arena, "[", strings_join(arena, quoted, ", "), "]");
}

const char *diagnosis_member(const Diagnosis *diagnosis, const char *key, const char *value) {
    if (!diagnosis->is_flat)
        key = json_quote(diagnosis->arena, key);
    return str_concat(diagnosis->arena, key, ": ", value);
}

const char *diagnosis_parser_options(const Diagnosis *diagnosis, const char *members) {
    if (diagnosis->is_flat)
        return str_concat(diagnosis->arena, "languageOptions: { parserOptions: { ", members,
                          " } }");
    return str_concat(diagnosis->arena, "\"parserOptions\": { ", members, " }");
}

const char *diagnosis_block(const Diagnosis *diagnosis, const char *patterns, const char *members) {
    Arena *arena = diagnosis->arena;
    const char *file = file_to_edit(diagnosis);
    const char *shown = file ? host_show(diagnosis->host, file) : "the config";
    if (patterns)
        members = str_concat(arena, diagnosis_member(diagnosis, "files", patterns), ", ", members);
    const char *import = strstr(members, "tseslint.")
                             ? ", where tseslint is imported from \"typescript-eslint\""
                             : "";
    if (diagnosis->is_flat)
        return str_format(arena, "add this block at the end of %s: { %s }%s", shown, members,
                          import);
    return str_format(arena, "add this at the end of \"overrides\" in %s: { %s }", shown, members);
}

const char *diagnosis_without_types(const Diagnosis *diagnosis) {
    if (diagnosis->is_flat)
        return "...tseslint.configs.disableTypeChecked";
    return "\"extends\": [\"plugin:@typescript-eslint/disable-type-checked\"]";
}
