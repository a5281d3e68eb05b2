#include "project/other_format.h"

#include "base/environment.h"
#include "base/path.h"
#include "flat/flat.h"

enum { MOST_LISTED = 20 };

// Whether a string in the flat config ends with the eslintrc's path. Such a config most likely
// reads the file itself, for FlatCompat, so the file must not be called unused.
static bool is_named_by(Run *run, const char *flat, const char *eslintrc) {
    int error;
    const Source *source = host_read(run->host, flat, NULL, &error);
    if (!source)
        return false;
    const char *name = path_relative(run->arena, path_parent(run->arena, flat), eslintrc);
    if (str_eq(path_name(eslintrc), "package.json"))
        return strstr(source->text, name) && strstr(source->text, "eslintConfig");
    const char *bare = str_slice(run->arena, name, strlen(name) - strlen(path_extension(name)));
    for (const char *const *quote = WORDS("\"", "'"); *quote; quote++)
        if (strstr(source->text, str_concat(run->arena, name, *quote, "")) ||
            strstr(source->text, str_concat(run->arena, "/", bare, *quote)))
            return true;
    return false;
}

void other_format_add_left_over(OtherFormats *others, const Core *core, const char *flat,
                                const char *eslintrc) {
    Run *run = core->run;
    if (map_get(&others->left_over, eslintrc) || is_named_by(run, flat, eslintrc))
        return;
    map_add(run->arena, &others->left_over, eslintrc);
    if (others->flat)
        return;
    others->flat = flat;
    others->flat_core = core;
}

static const char *show_eslintrc(Run *run, const char *path) {
    const char *shown = host_show(run->host, path);
    if (str_eq(path_name(path), "package.json"))
        return str_concat(run->arena, "the key \"eslintConfig\" of ", shown, "");
    return shown;
}

void other_format_note_left_over(OtherFormats *others, Diagnostics *diagnostics) {
    if (!others->flat)
        return;
    Run *run = others->flat_core->run;
    Strings files = map_keys(run->arena, &others->left_over);
    strings_sort(files);
    const char *what = show_eslintrc(run, files.items[0]), *pronoun = "it";
    if (files.count > 1) {
        what = str_format(run->arena, "%zu eslintrc files", files.count);
        pronoun = "them";
    }
    Diagnostic *note =
        DIAG(diagnostics, LEVEL_NOTE, CODE_OTHER_FORMAT, site_of_file(run->arena, files.items[0]),
             "%s reads %s, and passes over %s", core_label(others->flat_core),
             host_show(run->host, others->flat), what);
    for (size_t i = 0; files.count > 1 && i < files.count && i < MOST_LISTED; i++)
        diag_note(note, "  %s", show_eslintrc(run, files.items[i]));
    if (files.count > MOST_LISTED)
        diag_note(note, "  and %zu more", files.count - MOST_LISTED);
    diag_help(note,
              "move any setting that you still want into the flat config, and delete %s; to have "
              "this tool read %s, add --mode scoped",
              pronoun, pronoun);
    others->left_over = (Map){0};
    others->flat = NULL;
}

void other_format_note_chosen(const Core *core, const char *flat, const char *eslintrc) {
    Run *run = core->run;
    diag_help(DIAG(run->diagnostics, LEVEL_NOTE, CODE_OTHER_FORMAT,
                   site_of_file(run->arena, eslintrc),
                   "this config is read here, as you asked, but %s would read %s", core_label(core),
                   host_show(run->host, flat)),
              "to read the flat config, leave out the option or variable that is only for an "
              "eslintrc");
}

void other_format_note_unseen(const Core *core, const char *flat) {
    Run *run = core->run;
    diag_help(DIAG(run->diagnostics, LEVEL_NOTE, CODE_OTHER_FORMAT, site_of_file(run->arena, flat),
                   "%s does not find this config from here, and reads eslintrc files",
                   core_label(core)),
              "name this file to read it");
}

void other_format_advise_migration(OtherFormats *others, const Core *core, const char *eslintrc) {
    Run *run = core->run;
    if (!map_add(run->arena, &others->advised, core->entry))
        return;
    Site site = site_of_file(run->arena, eslintrc);
    Diagnostic *advice;
    if (flat_is_only_format(core))
        advice = DIAG_WARNING(run->diagnostics, CODE_OTHER_FORMAT, site,
                              "%s cannot read an eslintrc, and there is no flat config for it",
                              core_label(core));
    else
        advice =
            DIAG(run->diagnostics, LEVEL_NOTE, CODE_OTHER_FORMAT, site,
                 "%s reads an eslintrc only with ESLINT_USE_FLAT_CONFIG=false", core_label(core));
    const char *folder = path_parent(run->arena, eslintrc), *argument = "";
    const char *home = environment_home(run->arena);
    bool is_personal = home && path_equal(folder, home);
    if (!path_equal(folder, run->host->cwd) && !is_personal)
        argument = str_concat(run->arena, " ", host_show(run->host, folder), "");
    diag_help(advice, "run `eslint-resolve migrate%s` to get a flat config that does the same",
              argument);
}
