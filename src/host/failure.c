#include "host/failure.h"

#include "base/path.h"
#include "host/culprit.h"
#include "host/peers.h"
#include "host/slips.h"
#include "packages/manager.h"
#include "packages/naming.h"

enum { MOST_QUOTED_LINES = 8 };

typedef struct {
    const char *kind;
    Code code;
    bool quotes;                // the failure's own message follows the cause
    const char *before, *after; // the message is these around the name of the file
    const char *cause;          // the first note; NULL for none
    const char *help;
    const char *package_help; // in place of `help` when a package is at fault, to follow its name
} Explanation;

#define STOP_USING "stop using it"
#define REPLACE_OR_REMOVE "or remove it from \"extends\", \"plugins\" or your imports"

static const Explanation explanations[] = {
    {"throw", CODE_EVALUATION_FAILED, .after = " threw an error while loading",
     .cause = "It threw: ", .quotes = true,
     .help = "fix the error; `node FILE` shows the whole stack",
     .package_help = "is not yours to edit: do as its error says, install another version of "
                     "it, " REPLACE_OR_REMOVE},
    {"missing", CODE_EVALUATION_FAILED, .after = " requires something that is not installed",
     .cause = "Node says: ", .quotes = true,
     .help = "correct the name; if it is a package's file, install a version that has it",
     .package_help =
         "lacks a file: reinstall it, or install a version that fits your other packages"},
    {"exit", CODE_EVALUATION_FAILED, .after = " called process.exit() while loading",
     .cause = "Its exit status was ", .quotes = true,
     .help = "make it export a value instead of ending the process",
     .package_help = "gave up: run ESLint to see what it prints first, " REPLACE_OR_REMOVE},
    {"crash", CODE_EVALUATION_FAILED, .before = "Node stopped while loading ", .cause = "",
     .quotes = true,
     .help = "try again; if it repeats, check that `node FILE` works, with Node 18 or later"},
    {"es-module", CODE_EVALUATION_FAILED, .after = " is, or requires, an ES module",
     .cause = "It is loaded with require(), which reads module.exports.",
     .help =
         "name your file .cjs and use module.exports; for a package, install a CommonJS version",
     .package_help =
         "needs a newer Node or a flat config: use one, or install a CommonJS version of it"},
    {"needs-import", CODE_EVALUATION_FAILED, .after = " loads an ES module's code as CommonJS",
     .cause = "Node says: ", .quotes = true,
     .help = "name that file .mjs, and use import and export in it",
     .package_help = "needs a newer Node: use one, or install an older version of it"},
    {"commonjs", CODE_EVALUATION_FAILED, .after = " uses CommonJS in an ES module",
     .cause = "Node says: ", .quotes = true,
     .help = "name that file .cjs, unless it also has import or export statements: then use those "
             "alone",
     .package_help = "is broken: install another version of it, " REPLACE_OR_REMOVE},
    {"default-export", CODE_EVALUATION_FAILED, .after = " is an ES module with a default export",
     .cause = "eslintrc reads an ES module's named exports, and never its default one.",
     .help = "name your file .cjs and use module.exports",
     .package_help =
         "is made for flat config: install an older version of it, or move to a flat config"},
    {"promise", CODE_EVALUATION_FAILED, .after = " exports a promise",
     .cause = "eslintrc does not wait for one.", .help = "export the config object itself",
     .package_help =
         "is made for flat config: install an older version of it, or move to a flat config"},
    {"unsettled", CODE_EVALUATION_FAILED, .after = " waits for a promise that never settles",
     .cause = "Nothing is left running that could resolve or reject it.",
     .help = "make each promise that it exports or awaits resolve"},
    {"empty", CODE_EVALUATION_FAILED, .after = " exports nothing",
     .cause = "A plugin must export an object.", .help = "set module.exports = { rules, configs }",
     .package_help = "is broken: install another version of it, " REPLACE_OR_REMOVE},
    {"limit", CODE_LIMIT_EXCEEDED, .after = " exports too much",
     .cause = "The cause: ", .quotes = true, .help = "make the config smaller",
     .package_help = "is too large: install another version of it, " REPLACE_OR_REMOVE},
    {"timeout", CODE_LIMIT_EXCEEDED, .after = " did not finish loading in time",
     .cause = "The limit for all JavaScript, in seconds, is ", .quotes = true,
     .help = "look for an endless loop or a wait in it, or raise --timeout",
     .package_help = "is slow or stuck: raise --timeout, " REPLACE_OR_REMOVE},
    {"no-exec", CODE_EVALUATION_FAILED, .after = " is JavaScript, and --no-exec forbids running it",
     .help = "drop --no-exec if you trust this project"},
    {"no-node", CODE_EVALUATION_FAILED, .after = " is JavaScript, and there is no node on PATH",
     .help = "install Node.js 18 or later, or add its directory to PATH"},
    {"bun", CODE_EVALUATION_FAILED, .after = " is JavaScript, and the only node on PATH is Bun",
     .cause = "Configs run in Node.js, where it can be seen what they depend on.",
     .help = "install Node.js 18 or later, or add its directory to PATH"},
};

static const Explanation *explanation_of(const Value *failure) {
    for (size_t i = 0; i < COUNT_OF(explanations); i++)
        if (str_eq(value_get_text(failure, "kind"), explanations[i].kind))
            return &explanations[i];
    return &explanations[0];
}

static size_t whole_number(const Value *value) {
    if (value_is(value, VALUE_NUMBER) && value->number > 0 && value->number < 1e9)
        return (size_t)value->number;
    return 0;
}

// `place` has a file, a line and a column. Without them, the site is `otherwise` as a whole.
static Site site_of(Host *host, const Value *place, const char *otherwise) {
    const char *file = value_get_text(place, "file");
    int error;
    Source *source = NULL;
    if (file && path_is_absolute(file))
        source = host_read(host, path_from_native(host->arena, file), NULL, &error);
    if (!source)
        return site_of_file(host->arena, otherwise);
    return site_at_line(source, whole_number(value_get(place, "line")),
                        whole_number(value_get(place, "column")));
}

static bool is_installed(Host *host, Site site) {
    return site.source && site.source->path && host_package(host, site.source->path)->installed;
}

static void note_cause(Diagnostic *error, const Explanation *explanation, const Value *failure,
                       size_t most_lines) {
    const char *message = value_get_text(failure, "message");
    Strings lines = {0};
    if (message && explanation->quotes)
        lines = str_split(error->arena, message, '\n');
    if (explanation->cause)
        diag_note(error, "%s%s", explanation->cause, lines.count ? lines.items[0] : "");
    for (size_t i = 1; i < lines.count && i < most_lines; i++)
        diag_note(error, "  %s", lines.items[i]);
}

// The name of the package that `file` could not load, if no part of that is there; or NULL.
static const char *missing_package(Host *host, const Value *failure, const char *file) {
    const char *request = value_get_text(failure, "request");
    if (!request || naming_is_path(request) || strpbrk(request, "#:"))
        return NULL;
    const char *name = naming_package(host->arena, request);
    if (host->plug_and_play)
        return name;
    const char *manifest = str_concat(host->arena, name, "/package.json", "");
    Lookup lookup = finder_search(&host->finder, path_parent(host->arena, file), manifest);
    if (lookup.status == LOOKUP_MISSING)
        return name;
    return NULL;
}

static void advise_install(Host *host, Diagnostic *error, const char *name, const char *subject) {
    const char *directory = manager_directory(&host->finder, path_parent(host->arena, subject));
    const char *command =
        peers_command_in(host, directory, manager_add_command(&host->finder, directory, name));
    if (command)
        diag_help(error, "install %s: %s", name, command);
    else
        diag_help(error, "install %s", name);
}

// Who is at fault for a failure.
typedef struct {
    Site site;              // of their code
    const Package *package; // that has it
    const Package *refuser; // another package, which they called and which threw; may be NULL
    bool is_called_by_user; // the error came from a function that the user's own code called
} Blame;

static Strings files_of(Host *host, const Value *places) {
    Strings files = {0};
    for (size_t i = 0; i < value_count(places); i++) {
        const Value *place = places->items[i].value;
        const char *file =
            value_is(place, VALUE_STRING) ? place->text : value_get_text(place, "file");
        if (!file || !path_is_absolute(file))
            break;
        PUSH(host->arena, files, path_from_native(host->arena, file));
    }
    return files;
}

static Blame find_blame(Host *host, const Value *failure, const char *subject) {
    const Value *thrown_at = value_get(failure, "thrownAt"), *calls = value_get(failure, "calls");
    Blame blame = {.site = site_of(host, thrown_at ? thrown_at : failure, subject)};
    const Package *thrower = blame.package = host_package(host, blame.site.source->path);
    Strings files = files_of(host, calls);
    size_t at = culprit_among(host, files);
    if (at >= files.count)
        return blame;
    blame.site = site_of(host, calls->items[at].value, subject);
    blame.package = host_package(host, files.items[at]);
    if (blame.package != thrower)
        blame.refuser = thrower;
    blame.is_called_by_user = !host_package(host, LAST(files))->installed;
    return blame;
}

// An unmet peer range is the likeliest cause of a package's crash, and says which version to
// install. The range may be that of a package that loaded the one at fault.
static bool advise_on_peers(Host *host, Diagnostic *error, const Value *failure, Blame blame,
                            const char *subject, const char *missing) {
    Strings files = files_of(host, value_get(failure, "loaders"));
    LIST(const Package *) suspects = {0};
    PUSH(host->arena, suspects, blame.package);
    for (size_t i = 0; blame.package->installed && i < files.count; i++)
        if (culprit_among(host, (Strings){.items = &files.items[i], .count = 1}) == 0)
            PUSH(host->arena, suspects, host_package(host, files.items[i]));
    PUSH(host->arena, suspects, host_package(host, subject));
    for (size_t i = 0; i < suspects.count; i++) {
        const Package *package = suspects.items[i];
        bool is_relevant =
            !missing || value_get(value_get(package->manifest, "peerDependencies"), missing);
        if (package->installed && is_relevant &&
            culprit_advise_on_peers(host, error, package, NULL, STOP_USING))
            return true;
    }
    return false;
}

static void advise_on_package(Host *host, Diagnostic *error, const Explanation *explanation,
                              Blame blame) {
    const char *label = package_label(host->arena, blame.package);
    bool is_thrown = str_eq(explanation->kind, "throw");
    if (is_thrown && blame.refuser && str_eq(blame.refuser->name, "eslint")) {
        culprit_advise(host, error, blame.package, blame.refuser, STOP_USING);
        return;
    }
    const Package *listed = culprit_note_route(host, error, blame.package);
    if (is_thrown && blame.is_called_by_user)
        diag_help(error,
                  "do as the error says, and check what this line passes to it; if that is right, "
                  "install another version of %s",
                  listed->name);
    else
        diag_help(error, "%s %s", label, explanation->package_help);
}

static void advise(Host *host, Diagnostic *error, const Explanation *explanation,
                   const Value *failure, Blame blame, const char *subject) {
    const char *missing = missing_package(host, failure, blame.site.source->path);
    if (str_among(explanation->kind, WORDS("throw", "missing")) &&
        advise_on_peers(host, error, failure, blame, subject, missing))
        return;
    if (missing)
        advise_install(host, error, missing, subject);
    else if (blame.package->installed && explanation->package_help)
        advise_on_package(host, error, explanation, blame);
    else if (blame.refuser && str_eq(explanation->kind, "throw"))
        diag_help(error, "correct this call as the error says");
    else
        diag_help(error, "%s", explanation->help);
}

static void note_place(Host *host, Diagnostic *error, Blame blame) {
    Arena *arena = host->arena;
    if (blame.refuser && blame.package->installed)
        diag_note(error, "That is from %s, which %s calls at %s.",
                  package_label(arena, blame.refuser), package_label(arena, blame.package),
                  host_show_site(host, blame.site));
    else if (blame.package->installed && !is_installed(host, error->site))
        diag_note(error, "That happened at %s.", host_show_site(host, blame.site));
}

Diagnostic *failure_explain(Host *host, const Value *failure, const char *subject, Site asked_at) {
    const Explanation *explanation = explanation_of(failure);
    const Value *slip = value_get(failure, "slip");
    Site shown = site_of(host, failure, subject);
    Blame blame = find_blame(host, failure, subject);
    if (blame.refuser && !blame.package->installed)
        shown = blame.site;
    // The place to show is one that the user can change.
    bool shows_asker = explanation->package_help && is_installed(host, shown) && asked_at.source &&
                       !is_installed(host, asked_at);
    if (shows_asker)
        shown = asked_at;
    const char *before = explanation->before ? explanation->before : "";
    const char *after = explanation->after ? explanation->after : "";
    Diagnostic *error = diag_new(host->arena, LEVEL_ERROR, explanation->code, shown, "%s%s%s",
                                 before, host_show(host, subject), after);
    // The words for a slip say more than the rest of its message would.
    note_cause(error, explanation, failure, slip ? 1 : MOST_QUOTED_LINES);
    if (value_get(failure, "thrownAt"))
        note_place(host, error, blame);
    if (!shows_asker && asked_at.source && !str_eq(asked_at.source->path, subject))
        diag_note(error, "It is loaded for %s.", host_show_site(host, asked_at));
    if (!slip_explain(error, slip))
        advise(host, error, explanation, failure, blame, subject);
    return error;
}
