#include "script/failure.h"

#include "base/path.h"

typedef struct {
    const char *kind;
    Code code;
    const char *before, *after; // the message is these around the name of the file
    const char *cause;          // the failure's own message follows this, if it ends in a space
    const char *help;
} Explanation;

static const Explanation explanations[] = {
    {"throw", CODE_EVALUATION_FAILED, "", " threw an error while loading",
     "It threw: ", "fix the error, or reinstall the package; `node FILE` shows the whole stack"},
    {"missing", CODE_EVALUATION_FAILED, "", " requires something that is not installed",
     "Node says: ", "install that package; a peer dependency is yours to install"},
    {"exit", CODE_EVALUATION_FAILED, "", " called process.exit() while loading",
     "Its exit status was ", "make it export a value instead of ending the process"},
    {"crash", CODE_EVALUATION_FAILED, "Node stopped while loading ", "", " ",
     "try again; if it repeats, check that `node FILE` works, with Node 18 or later"},
    {"es-module", CODE_EVALUATION_FAILED, "", " is, or requires, an ES module",
     "eslintrc loads configs and plugins with require(), and reads module.exports.",
     "name your file .cjs and use module.exports; for a package, install a CommonJS version"},
    {"promise", CODE_EVALUATION_FAILED, "", " exports a promise", "eslintrc does not wait for one.",
     "export the config object itself"},
    {"unsettled", CODE_EVALUATION_FAILED, "", " waits for a promise that never settles",
     "Nothing is left running that could resolve or reject it.",
     "make each promise that it exports or awaits resolve"},
    {"empty", CODE_EVALUATION_FAILED, "", " exports nothing", "A plugin must export an object.",
     "set module.exports = { rules, configs }"},
    {"limit", CODE_LIMIT_EXCEEDED, "", " exports too much",
     "The cause: ", "make the config smaller"},
    {"timeout", CODE_LIMIT_EXCEEDED, "", " did not finish loading in time",
     "The limit for all JavaScript, in seconds, is ",
     "look for an endless loop or a wait in it, or raise --timeout"},
    {"no-exec", CODE_EVALUATION_FAILED, "", " is JavaScript, and --no-exec forbids running it", "",
     "drop --no-exec if you trust this project"},
    {"no-node", CODE_EVALUATION_FAILED, "", " is JavaScript, and there is no node on PATH", "",
     "install Node.js 18 or later, or add its directory to PATH"},
};

static size_t whole_number(const Value *value) {
    bool usable = value_is(value, VALUE_NUMBER) && value->number > 0 && value->number < 1e9;
    return usable ? (size_t)value->number : 0;
}

static Site site_of(Host *host, const Value *failure, const char *subject) {
    const char *file = value_get_text(failure, "file");
    int error;
    Source *source = file && file[0] == '/' ? host_read(host, file, NULL, &error) : NULL;
    if (!source)
        return site_of_file(host->arena, subject);
    return site_at_line(source, whole_number(value_get(failure, "line")),
                        whole_number(value_get(failure, "column")));
}

Diagnostic *failure_explain(Host *host, const Value *failure, const char *subject, Site asked_at) {
    const Explanation *how = explanations;
    for (size_t i = 0; i < COUNT_OF(explanations); i++)
        if (str_eq(value_get_text(failure, "kind"), explanations[i].kind))
            how = &explanations[i];
    Diagnostic *error =
        diag_new(host->arena, LEVEL_ERROR, how->code, site_of(host, failure, subject), "%s%s%s",
                 how->before, host_show(host, subject), how->after);
    const char *message = value_get_text(failure, "message");
    Strings lines =
        str_split(host->arena, message && str_ends(how->cause, " ") ? message : "", '\n');
    if (*how->cause)
        diag_note(error, "%s%s", how->cause + (how->cause[0] == ' '),
                  lines.count ? lines.items[0] : "");
    for (size_t i = 1; i < lines.count && i < 8; i++)
        diag_note(error, "  %s", lines.items[i]);
    if (asked_at.source && !str_eq(asked_at.source->path, subject))
        diag_note(error, "It is loaded for %s.", host_show_site(host, asked_at));
    diag_help(error, "%s", how->help);
    return error;
}
