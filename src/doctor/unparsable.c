#include "doctor/unparsable.h"

#include "base/path.h"
#include "syntax/json_write.h"

enum { MOST_MESSAGE_LINES = 4 };

// A kind of file that needs a parser of its own.
typedef struct {
    const char *extension;
    const char *package;
    const char *word; // which the name of any parser for such files has in it
} FileKind;

static const FileKind *kind_of_file(const char *path) {
    static const FileKind kinds[] = {
        {".vue", "vue-eslint-parser", "vue"},
        {".svelte", "svelte-eslint-parser", "svelte"},
        {".astro", "astro-eslint-parser", "astro"},
        {".gjs", "ember-eslint-parser", "ember"},
        {".gts", "ember-eslint-parser", "ember"},
        {".ts", "@typescript-eslint/parser", "typescript"},
        {".tsx", "@typescript-eslint/parser", "typescript"},
        {".mts", "@typescript-eslint/parser", "typescript"},
        {".cts", "@typescript-eslint/parser", "typescript"},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (str_eq(path_extension(path), kinds[i].extension))
            return &kinds[i];
    return NULL;
}

static const char *parser_label(const Diagnosis *diagnosis) {
    const char *name = settings_parser_name(diagnosis->host, diagnosis->config->parser_from);
    return *name ? name : "ESLint's own parser";
}

static void note_message(const Diagnosis *diagnosis, Diagnostic *error) {
    const Value *line = value_get(diagnosis->finding->failure, "line");
    const char *place = host_show(diagnosis->host, diagnosis->finding->first->path);
    if (value_is(line, VALUE_NUMBER))
        place = str_concat(diagnosis->arena, place, ":", json_describe(diagnosis->arena, line));
    diag_note(error, "At %s, the parser says: %s", place, diagnosis->message);
}

// The last entry for this file whose parser is one for its kind; NULL if there is none.
static const Entry *fitting_parser(const Diagnosis *diagnosis, const FileKind *kind) {
    const FileConfig *config = diagnosis->config;
    for (size_t i = config->array->entries.count; i-- > 0;) {
        const Entry *entry = config->array->entries.items[i];
        if (entry_applies(entry, config->matched) &&
            strstr(settings_parser_name(diagnosis->host, entry), kind->word))
            return entry;
    }
    return NULL;
}

// The advice to add a block that gives these files the parser of their kind.
static const char *parser_block(const Diagnosis *diagnosis, const FileKind *kind) {
    Arena *arena = diagnosis->arena;
    const char *patterns = diagnosis_patterns(diagnosis, true);
    // The parser that a component has now can go on to parse its scripts.
    bool keeps_inner =
        !str_eq(kind->word, "typescript") && strstr(parser_label(diagnosis), "typescript");
    if (!diagnosis->is_flat) {
        const char *inner =
            keeps_inner ? ", \"parserOptions\": { \"parser\": \"@typescript-eslint/parser\" }" : "";
        return diagnosis_block(diagnosis, patterns,
                               str_format(arena, "\"parser\": \"%s\"%s", kind->package, inner));
    }
    const char *inner = keeps_inner ? ", parserOptions: { parser: tseslint.parser }" : "";
    const char *members =
        str_format(arena, "languageOptions: { parser: %sParser%s }", kind->word, inner);
    return str_format(arena, "write `import * as %sParser from \"%s\"`, and %s", kind->word,
                      kind->package, diagnosis_block(diagnosis, patterns, members));
}

static Diagnostic *report_parser_of_kind(Diagnosis *diagnosis, const FileKind *kind) {
    const FileConfig *config = diagnosis->config;
    const Entry *fitting = fitting_parser(diagnosis, kind);
    Cause undefined = settings_of_undefined_parser(config);
    Diagnostic *error;
    if (fitting && fitting != config->parser_from) {
        error = diagnosis_begin(
            diagnosis, settings_of_parser(config->parser_from),
            "this config replaces the parser of %s, which then cannot be parsed", diagnosis->files);
        diag_note(error, "They get %s from %s, but this config comes later, and gives them %s.",
                  settings_parser_name(diagnosis->host, fitting),
                  host_show_site(diagnosis->host, settings_of_parser(fitting).site),
                  parser_label(diagnosis));
        diagnosis_note_origin(diagnosis, error, "sets that parser");
    } else if (undefined.origin) {
        error = diagnosis_begin(diagnosis, undefined,
                                "the parser of this config is `undefined`, so %s cannot be parsed",
                                diagnosis->files);
        diag_note(error,
                  "ESLint passes over it without a word, and uses %s. That happens when the config "
                  "takes its parser from a wrong import, or from a package that is not installed.",
                  parser_label(diagnosis));
        diagnosis_note_origin(diagnosis, error, "has that parser");
    } else {
        error =
            diagnosis_begin(diagnosis, settings_of_selection(config),
                            "%s cannot be parsed, because no config gives %s files their parser",
                            diagnosis->files, kind->extension);
        diag_note(error, "They get %s.", parser_label(diagnosis));
    }
    const char *block = parser_block(diagnosis, kind);
    if (host_find(diagnosis->host, path_parent(diagnosis->arena, config->file), kind->package,
                  false)
            ->status == LOOKUP_MISSING)
        diag_help(error, "install %s; then %s", kind->package, block);
    else
        diag_help(error, "%s", block);
    return error;
}

static const char *ignore_remedy(const Diagnosis *diagnosis) {
    const char *patterns = diagnosis_patterns(diagnosis, true);
    if (diagnosis->is_flat)
        return diagnosis_block(diagnosis, NULL, diagnosis_member(diagnosis, "ignores", patterns));
    return str_concat(diagnosis->arena, "add to \"ignorePatterns\": ", patterns, "");
}

static Diagnostic *report_wrong_parser(Diagnosis *diagnosis) {
    const char *path = diagnosis->finding->first->path;
    const FileKind *kind = kind_of_file(path);
    if (kind)
        return report_parser_of_kind(diagnosis, kind);
    const FileConfig *config = diagnosis->config;
    bool is_script = str_among(path_extension(path), WORDS(".js", ".jsx", ".mjs", ".cjs"));
    bool has_parser = *settings_parser_name(diagnosis->host, config->parser_from) != 0;
    Cause cause = settings_of_undefined_parser(config);
    if (!cause.origin)
        cause = is_script && has_parser ? settings_of_parser(config->parser_from)
                                        : settings_of_selection(config);
    Diagnostic *error = diagnosis_begin(diagnosis, cause, "%s cannot be parsed by %s",
                                        diagnosis->files, parser_label(diagnosis));
    if (is_script && has_parser) {
        diag_note(error, "The syntax is valid JavaScript or JSX: ESLint's own parser reads it.");
        diag_help(error, "give this parser the options that such syntax needs, or limit it to the "
                         "files that it is for");
    } else if (is_script) {
        diag_note(error, "They are marked with @flow, and have its type annotations.");
        diag_help(error, "give them a parser that reads Flow, such as hermes-eslint; or %s",
                  ignore_remedy(diagnosis));
    } else {
        diag_note(error,
                  "A pattern makes ESLint lint %s files, but nothing gives them a language or a "
                  "processor, so it takes them for JavaScript.",
                  path_extension(path));
        diag_help(error, "set up a plugin for such files, or take them out of this pattern; or %s",
                  ignore_remedy(diagnosis));
    }
    return error;
}

static Diagnostic *report_inner_parser(Diagnosis *diagnosis) {
    Diagnostic *error =
        diagnosis_begin(diagnosis, settings_of_parser(diagnosis->config->parser_from),
                        "the TypeScript in %s cannot be parsed", diagnosis->files);
    diag_note(error,
              "%s leaves the scripts to the parser in parserOptions.parser, and no config sets "
              "that to one for TypeScript.",
              parser_label(diagnosis));
    const char *parser = diagnosis->is_flat ? "tseslint.parser" : "\"@typescript-eslint/parser\"";
    const char *patterns = str_concat(diagnosis->arena, "[\"**/*",
                                      path_extension(diagnosis->finding->first->path), "\"]");
    diag_help(error, "%s",
              diagnosis_block(diagnosis, patterns,
                              diagnosis_parser_options(
                                  diagnosis, diagnosis_member(diagnosis, "parser", parser))));
    return error;
}

static Cause cause_of_types(const Diagnosis *diagnosis) {
    return settings_of_parser_option(
        diagnosis->config,
        WORDS("projectService", "project", "programs", "EXPERIMENTAL_useProjectService"));
}

static Diagnostic *report_tsconfig(Diagnosis *diagnosis) {
    Diagnostic *error =
        diagnosis_begin(diagnosis, cause_of_types(diagnosis),
                        "no tsconfig includes %s, but this config asks for type information there",
                        diagnosis->files);
    diag_note(error, "ESLint reports a parsing error for each such file, and runs no rule on it.");
    diagnosis_note_origin(diagnosis, error, "asks for that");
    diag_help(error,
              "add them to \"include\" in a tsconfig that the parser reads, with \"allowJs\" for "
              "JavaScript; or, to lint them without types, %s",
              diagnosis_block(diagnosis, diagnosis_patterns(diagnosis, false),
                              diagnosis_without_types(diagnosis)));
    return error;
}

static Diagnostic *report_tsconfig_root(Diagnosis *diagnosis) {
    Diagnostic *error =
        diagnosis_begin(diagnosis, settings_of_parser(diagnosis->config->parser_from),
                        "%s cannot be parsed, because typescript-eslint does not know which "
                        "folder their config is in",
                        diagnosis->files);
    diag_note(error, "It guesses parserOptions.tsconfigRootDir, and cannot when one run of ESLint "
                     "loads several configs that use it.");
    const char *members = diagnosis_member(diagnosis, "tsconfigRootDir", "import.meta.dirname");
    diag_help(error, "%s",
              diagnosis_block(diagnosis, NULL, diagnosis_parser_options(diagnosis, members)));
    return error;
}

static Diagnostic *report_extension(Diagnosis *diagnosis) {
    const char *extension = path_extension(diagnosis->finding->first->path);
    Diagnostic *error = diagnosis_begin(
        diagnosis, cause_of_types(diagnosis),
        "this config asks for type information for %s, but TypeScript is not told of %s files",
        diagnosis->files, extension);
    const char *list =
        str_concat(diagnosis->arena, "[", json_quote(diagnosis->arena, extension), "]");
    const char *members = diagnosis_parser_options(
        diagnosis, diagnosis_member(diagnosis, "extraFileExtensions", list));
    diag_help(error, "make sure that a tsconfig includes them, and %s",
              diagnosis_block(diagnosis, diagnosis->is_flat ? NULL : "[\"*\"]", members));
    return error;
}

// The members of an object as the config's format is written, without the braces around them.
static const char *members_text(const Diagnosis *diagnosis, const Value *object) {
    Arena *arena = diagnosis->arena;
    Strings members = {0};
    for (size_t i = 0; i < value_count(object); i++) {
        const Value *value = object->items[i].value;
        const char *text = json_describe(arena, value);
        if (value_is(value, VALUE_OBJECT))
            text = str_concat(arena, "{ ", members_text(diagnosis, value), " }");
        PUSH(arena, members, diagnosis_member(diagnosis, object->items[i].key, text));
    }
    return strings_join(arena, members, ", ");
}

// The last entry that sets the version of JavaScript or the kind of script, if the change does.
static Cause cause_of_options(const Diagnosis *diagnosis, const Value *change) {
    const Value *options =
        value_get(change, diagnosis->is_flat ? "languageOptions" : "parserOptions");
    Strings keys = value_keys(diagnosis->arena, options);
    PUSH(diagnosis->arena, keys, NULL);
    Cause cause = settings_of_parser_option(diagnosis->config, keys.items);
    return cause.origin ? cause : settings_of_selection(diagnosis->config);
}

static Diagnostic *report_options(Diagnosis *diagnosis) {
    const Value *change = value_get(diagnosis->finding->failure, "change");
    Diagnostic *error =
        diagnosis_begin(diagnosis, cause_of_options(diagnosis, change),
                        "the config's options do not allow the syntax of %s", diagnosis->files);
    diag_note(error, "The options below were tried, and parse it.");
    // The files beside a script may well be modules.
    bool is_for_scripts = value_truthy(value_get(diagnosis->finding->failure, "isScript"));
    diag_help(error, "%s",
              diagnosis_block(diagnosis, diagnosis_patterns(diagnosis, !is_for_scripts),
                              members_text(diagnosis, change)));
    return error;
}

static Diagnostic *report_parser_failure(Diagnosis *diagnosis) {
    const Entry *entry = diagnosis->config->parser_from;
    Cause cause = cause_of_types(diagnosis);
    if (!cause.origin)
        cause = *settings_parser_name(diagnosis->host, entry)
                    ? settings_of_parser(entry)
                    : settings_of_selection(diagnosis->config);
    Diagnostic *error =
        diagnosis_begin(diagnosis, cause, "%s fails on %s, without naming a place in the code",
                        parser_label(diagnosis), diagnosis->files);
    Strings lines =
        str_split(diagnosis->arena, value_get_text(diagnosis->finding->failure, "message"), '\n');
    diag_note(error, "It says:");
    for (size_t i = 0; i < lines.count && i < MOST_MESSAGE_LINES; i++)
        diag_note(error, "  %s", lines.items[i]);
    diag_help(error,
              "correct the parser's options as that message says, or update the parser; or %s",
              ignore_remedy(diagnosis));
    return error;
}

void unparsable_report(Diagnosis *diagnosis) {
    FailureKind kind = diagnosis->finding->kind;
    Diagnostic *error;
    switch (kind) {
    case FAILURE_TSCONFIG: error = report_tsconfig(diagnosis); break;
    case FAILURE_TSCONFIG_ROOT: error = report_tsconfig_root(diagnosis); break;
    case FAILURE_EXTENSION: error = report_extension(diagnosis); break;
    case FAILURE_WRONG_PARSER: error = report_wrong_parser(diagnosis); break;
    case FAILURE_INNER_PARSER: error = report_inner_parser(diagnosis); break;
    case FAILURE_OPTIONS: error = report_options(diagnosis); break;
    default: error = report_parser_failure(diagnosis); break;
    }
    if (kind == FAILURE_WRONG_PARSER || kind == FAILURE_INNER_PARSER || kind == FAILURE_OPTIONS)
        note_message(diagnosis, error);
    diagnosis_note_files(diagnosis, error);
}
