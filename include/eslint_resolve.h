/*
 * eslint-resolve: resolves ESLint configs, with plugins scoped to the configs that load them.
 *
 * Make options, ask a question, read the result, free both:
 *
 *     eslr_options *options = eslr_options_new();
 *     eslr_options_set(options, ESLR_OPTION_CONFIG, ".eslintrc.json");
 *     eslr_result *result = eslr_resolve(options);
 *     const eslr_value *rules = eslr_value_get(eslr_result_value(result), "rules");
 *     eslr_result_free(result);
 *     eslr_options_free(options);
 *
 * Ownership: the caller frees options and results. Every string and value that a result gives
 * belongs to it, and lasts until it is freed. Strings passed in are copied, and a result does not
 * need its options once it has been returned.
 *
 * The library prints nothing, never exits and installs no signal handlers. Relative paths start at
 * ESLR_OPTION_CWD, or else at the working directory. Asking a question runs the project's
 * JavaScript in child processes, unless ESLR_OPTION_NO_EXEC is set; they have all ended by the time
 * it returns.
 *
 * Threads: any number can ask questions at once, with the same options if none changes them. A
 * result is for one thread at a time. The only global is a lock that is held while cJSON parses,
 * because cJSON keeps its last error in a global of its own.
 */
#ifndef ESLINT_RESOLVE_H
#define ESLINT_RESOLVE_H

#include <stddef.h>

#if defined(_WIN32) && defined(ESLR_BUILDING_LIBRARY)
#define ESLR_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define ESLR_API __attribute__((visibility("default")))
#else
#define ESLR_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct eslr_options eslr_options;
typedef struct eslr_result eslr_result;
typedef struct eslr_value eslr_value;

/* Such as "1.2.3". */
ESLR_API const char *eslr_version(void);

/* Each is the command-line option of the same name. "Repeats" means that values add up. */
typedef enum {
    ESLR_OPTION_CONFIG = 0, /* CONFIG: a file or a directory */
    ESLR_OPTION_FILE = 1,
    ESLR_OPTION_MODE = 2,   /* "scoped", "unified", "strict" or "eslint" */
    ESLR_OPTION_RULE = 3,   /* repeats */
    ESLR_OPTION_ENV = 4,    /* repeats */
    ESLR_OPTION_PLUGIN = 5, /* repeats */
    ESLR_OPTION_GLOBAL = 6, /* repeats */
    ESLR_OPTION_PARSER = 7,
    ESLR_OPTION_PARSER_OPTIONS = 8, /* repeats */
    ESLR_OPTION_EXTRA_CONFIG = 9,   /* -c */
    ESLR_OPTION_NO_ESLINTRC = 10,   /* a switch */
    ESLR_OPTION_RESOLVE_PLUGINS_RELATIVE_TO = 11,
    ESLR_OPTION_RULESDIR = 12, /* repeats */
    ESLR_OPTION_NO_CACHE = 13, /* a switch */
    ESLR_OPTION_NO_EXEC = 14,  /* a switch */
    ESLR_OPTION_TIMEOUT = 15,  /* seconds */
    ESLR_OPTION_ENABLED = 16,  /* a switch */
    ESLR_OPTION_FILTER = 17,
    ESLR_OPTION_EXT = 18, /* repeats */
    ESLR_OPTION_MAX_WARNINGS = 19,
    ESLR_OPTION_TARGET = 20,           /* "8", "9" or "10" */
    ESLR_OPTION_OUTPUT = 21,           /* the file that eslr_export writes */
    ESLR_OPTION_FORCE = 22,            /* a switch */
    ESLR_OPTION_NO_CONFIG_LOOKUP = 23, /* a switch */
    ESLR_OPTION_FLAG = 24,             /* repeats */
    ESLR_OPTION_IGNORE_PATTERN = 25,   /* repeats */
    ESLR_OPTION_NO_IGNORE = 26,        /* a switch */
    ESLR_OPTION_UNUSED = 27,           /* a switch */
    ESLR_OPTION_DEPRECATED = 28,       /* a switch */
    ESLR_OPTION_ALL_FILES = 29,        /* a switch */
    ESLR_OPTION_WRITE = 30,            /* a switch */
    ESLR_OPTION_NO_LINT = 31,          /* a switch */
    /*
     * The directory that the question is asked in: relative paths start there, answers show paths
     * from there, and JavaScript runs there. The process's own directory does not change, so each
     * thread can have another. The command has no such option.
     */
    ESLR_OPTION_CWD = 32,
    ESLR_OPTION_REDUNDANT = 33, /* a switch */
    ESLR_OPTION_ESLINT = 34     /* the directory of another install of ESLint */
} eslr_option;

/* NULL when there is no memory. Every function accepts that NULL. */
ESLR_API eslr_options *eslr_options_new(void);
ESLR_API void eslr_options_free(eslr_options *options);

/*
 * Returns NULL, or a constant message that says what the option needs. A switch is turned on by any
 * value, NULL included. If memory runs out, questions asked with these options answer
 * ESLR_STATUS_NO_MEMORY.
 */
ESLR_API const char *eslr_options_set(eslr_options *options, eslr_option option, const char *value);

/*
 * Lays `length` bytes of text over a file, as an editor has it before it is saved. Questions then
 * read that text in place of the file's. The file need not exist. A later call for the same `path`
 * replaces the text, and NULL text takes it away. Returns what eslr_options_set does.
 *
 * This holds for all that the library reads itself: JSON and YAML configs, package.json, ignore
 * files, and the comments in source files. Node runs only what is on the disk. When a script that
 * ran has other text over it, the answer is about the saved script, and has a warning that says so.
 */
ESLR_API const char *eslr_options_overlay(eslr_options *options, const char *path, const char *text,
                                          size_t length);

/*
 * `callback` is called often during slow work, with a short status or NULL when there is nothing
 * new. The text holds no control characters. Returning non-zero cancels the question.
 */
ESLR_API void eslr_options_on_status(eslr_options *options,
                                     int (*callback)(void *data, const char *status), void *data);

/* `callback` gets a line for each piece of JavaScript: evaluated, and why, or taken from the cache.
 */
ESLR_API void eslr_options_on_log(eslr_options *options,
                                  void (*callback)(void *data, const char *line), void *data);

/* The questions. Each returns NULL only when there is no memory; every function accepts that NULL.
 */

/* The rule map. */
ESLR_API eslr_result *eslr_resolve(const eslr_options *options);
/* What `eslint --print-config file` prints. The mode is "eslint" unless one was set. */
ESLR_API eslr_result *eslr_print_config(const eslr_options *options, const char *file);
/* The config tree. */
ESLR_API eslr_result *eslr_tree(const eslr_options *options);
/* Every setting of one rule. */
ESLR_API eslr_result *eslr_why(const eslr_options *options, const char *rule);
/* Whether `file` is linted, what decides that, and which configs apply to it. */
ESLR_API eslr_result *eslr_why_file(const eslr_options *options, const char *file);
/* What changes between two configs, or two modes. */
ESLR_API eslr_result *eslr_diff(const eslr_options *before, const eslr_options *after);
/* Every config and inline comment under these paths; with none, under the working directory. */
ESLR_API eslr_result *eslr_check(const eslr_options *options, const char *const *paths,
                                 size_t count);
/*
 * All that eslr_check finds, the settings that are silently lost, and what makes ESLint crash when
 * it lints sample files. No file is linted with ESLR_OPTION_NO_LINT. Nothing is written.
 */
ESLR_API eslr_result *eslr_doctor(const eslr_options *options, const char *const *paths,
                                  size_t count);
/* A flat config, which is also written to ESLR_OPTION_OUTPUT if that is set. */
ESLR_API eslr_result *eslr_export(const eslr_options *options);
/*
 * A short flat config for the project, and the proof that it does the same. Nothing is written
 * without ESLR_OPTION_WRITE. The mode is "unified" unless one was set.
 */
ESLR_API eslr_result *eslr_migrate(const eslr_options *options);
/* All that the HTML page shows of a project. The keys of its document may change. */
ESLR_API eslr_result *eslr_browse(const eslr_options *options);

ESLR_API void eslr_result_free(eslr_result *result);

typedef enum {
    ESLR_STATUS_OK = 0,        /* warnings allowed */
    ESLR_STATUS_ERRORS = 1,    /* the config has errors, or more warnings than the maximum */
    ESLR_STATUS_DIFFERENT = 2, /* no errors, but a difference, or a migration is not proven */
    ESLR_STATUS_FAILED = 3,    /* no working directory, or the output could not be written */
    ESLR_STATUS_NO_MEMORY = 4, /* there is no answer */
    ESLR_STATUS_CANCELLED = 5  /* there is no answer */
} eslr_status;

ESLR_API eslr_status eslr_result_status(const eslr_result *result);

typedef enum {
    ESLR_FORMAT_TEXT = 0,  /* for eslr_print_config ESLint's JSON; for eslr_export the config */
    ESLR_FORMAT_JSON = 1,  /* diagnostics included */
    ESLR_FORMAT_DOT = 2,   /* eslr_tree only */
    ESLR_FORMAT_SARIF = 3, /* eslr_check and eslr_doctor only */
    ESLR_FORMAT_DIAGNOSTICS = 4, /* the diagnostics alone, as text */
    /* ESLR_FORMAT_TEXT in two parts, to show before and after the diagnostics. */
    ESLR_FORMAT_TEXT_BEFORE = 5,
    ESLR_FORMAT_TEXT_AFTER = 6,
    ESLR_FORMAT_HTML = 7 /* eslr_browse, eslr_diff and eslr_migrate only */
} eslr_format;

/*
 * The result as UTF-8. Non-zero `colour` adds ANSI colours to text, and `width` is the terminal's,
 * or 0 for none. NULL when there is no answer, no such format for this question, or no memory.
 */
ESLR_API const char *eslr_result_render(eslr_result *result, eslr_format format, int colour,
                                        unsigned width);

/*
 * Writes ESLR_FORMAT_HTML to `path`, atomically. Unless `force` is non-zero, it replaces only an
 * earlier page. Returns NULL, or why the file was not written.
 */
ESLR_API const char *eslr_result_save_page(eslr_result *result, const char *path, int force);

/* The document that ESLR_FORMAT_JSON prints, or NULL when there is no answer. */
ESLR_API const eslr_value *eslr_result_value(const eslr_result *result);

typedef enum {
    ESLR_KIND_NULL = 0, /* also for a NULL pointer */
    ESLR_KIND_BOOLEAN = 1,
    ESLR_KIND_NUMBER = 2,
    ESLR_KIND_STRING = 3,
    ESLR_KIND_ARRAY = 4,
    ESLR_KIND_OBJECT = 5,
    ESLR_KIND_OTHER = 6 /* what JSON lacks: a regex, a date, a function */
} eslr_kind;

/* These accept NULL and values of any kind, and give NULL or 0 when there is nothing to give. */
ESLR_API eslr_kind eslr_value_kind(const eslr_value *value);
/* The number of items or members. */
ESLR_API size_t eslr_value_count(const eslr_value *value);
ESLR_API const eslr_value *eslr_value_at(const eslr_value *value, size_t index);
ESLR_API const char *eslr_value_key(const eslr_value *object, size_t index);
ESLR_API const eslr_value *eslr_value_get(const eslr_value *object, const char *key);
/* A string, in which U+0000 is the bytes C0 80; or the source of a regex, or a date in ISO 8601. */
ESLR_API const char *eslr_value_text(const eslr_value *value);
/* A number, or 1 or 0 for a boolean. */
ESLR_API double eslr_value_number(const eslr_value *value);

#ifdef __cplusplus
}
#endif

#endif
