#include "eslintrc/cascade.h"

#include "base/path.h"

#include <errno.h>

// The directory, or NULL if it is the home directory. ESLint ends the cascade below that, unless it
// is run there.
static const char *unless_home(const Cascade *cascade, const char *directory) {
    bool is_home = directory && cascade->home && path_equal(directory, cascade->home);
    if (is_home && !path_equal(directory, cascade->store->host->cwd))
        return NULL;
    return directory;
}

// Whether the config has "root": true, either itself or from a config that it extends.
static bool cascade_ends_at(Cascade *cascade, const ConfigFile *file) {
    if (!file->body || file->body->root || !file->body->extends.count)
        return file->body && value_truthy(file->body->root);
    Store *store = cascade->store;
    void **mark = map_slot_bytes(store->arena, &cascade->is_root_by_file, (const void *)&file,
                                 sizeof(void *));
    if (!*mark) {
        Arena *scratch = arena_child(store->arena);
        TreeInputs alone = {.plugins_directory = cascade->common.plugins_directory};
        PUSH(scratch, alone.files, (TopFile){file, NULL});
        const Tree *tree = tree_load(scratch, store, &alone, diagnostics_new(scratch));
        *mark = value_boolean(store->arena, tree_is_root(tree));
        arena_free(scratch);
    }
    return value_truthy(*mark);
}

static bool has_config_above(Cascade *cascade, const char *directory) {
    Arena *arena = cascade->store->arena;
    while ((directory = unless_home(cascade, path_up(arena, directory))))
        for (const char *const *name = store_config_names(); *name; name++)
            if (fs_kind(&cascade->store->host->fs, path_join(arena, directory, *name)) == FS_FILE)
                return true;
    return false;
}

// Adds the configs in and above the directory, outermost first.
static void add_from(Cascade *cascade, Arena *arena, const char *directory, TreeInputs *inputs,
                     Diagnostics *diagnostics) {
    const ConfigFile *file = NULL;
    for (; (directory = unless_home(cascade, directory)); directory = path_up(arena, directory))
        if ((file = store_config_in(cascade->store, directory)))
            break;
    if (!file)
        return;
    if (file->read_error == EACCES && cascade->store->policy->as_eslint) {
        diag_help(DIAG_WARNING(
                      diagnostics, CODE_UNREADABLE_FILE,
                      site_of_file(diagnostics->arena, file->path),
                      "this config cannot be read, so ESLint silently ends the cascade below it"),
                  "give yourself permission to read it");
        return;
    }
    // Finding an inherited "root" loads the file's whole tree, which is wasted if nothing is above.
    if (!(file->body && value_truthy(file->body->root)) && has_config_above(cascade, directory) &&
        !cascade_ends_at(cascade, file))
        add_from(cascade, arena, path_up(arena, directory), inputs, diagnostics);
    PUSH(arena, inputs->files, (TopFile){file, NULL});
}

bool cascade_inputs(Cascade *cascade, Arena *arena, const char *directory, TreeInputs *inputs,
                    Diagnostics *diagnostics) {
    *inputs = cascade->common;
    if (cascade->named) {
        PUSH(arena, inputs->files, (TopFile){cascade->named, NULL});
    } else if (!cascade->no_eslintrc) {
        add_from(cascade, arena, directory, inputs, diagnostics);
        const char *home = cascade->home;
        bool wants_personal =
            home && !inputs->files.count && !cascade->extra && !inputs->ignore_file;
        const ConfigFile *personal = NULL;
        if (wants_personal)
            personal = store_config_in(cascade->store, home);
        if (personal)
            PUSH(arena, inputs->files, (TopFile){personal, NULL});
    }
    if (cascade->extra)
        PUSH(arena, inputs->files, (TopFile){cascade->extra, cascade->store->host->cwd});
    if (cascade->flags)
        PUSH(arena, inputs->files, (TopFile){cascade->flags, NULL});
    // ESLint 8 counts an ignore file or a --rulesdir as a config.
    bool eslint_goes_on = cascade->store->policy->as_eslint &&
                          (inputs->ignore_file || inputs->rule_directories.count);
    return inputs->files.count || cascade->no_eslintrc || eslint_goes_on;
}

Diagnostic *cascade_refuse_missing(Cascade *cascade, const char *directory,
                                   Diagnostics *diagnostics) {
    Host *host = cascade->store->host;
    Diagnostic *error = DIAG_ERROR(diagnostics, CODE_FILE_NOT_FOUND, (Site){0},
                                   "there is no ESLint config in or above %s",
                                   path_to_native(host->arena, directory));
    diag_help(error,
              "create an eslint.config.js or an .eslintrc.json there, or name a config file");
    return error;
}

void cascade_note_ancestors(Cascade *cascade, const Tree *tree, Diagnostics *diagnostics) {
    const ConfigFile *file = cascade->named;
    if (!file || !file->body || tree->array.incomplete || tree_is_root(tree))
        return;
    Store *store = cascade->store;
    const char *own = path_parent(store->arena, file->path), *above = NULL;
    for (const char *at = own; !above && (at = unless_home(cascade, path_up(store->arena, at)));)
        above = store_config_path_in(store, at);
    if (above)
        diag_help(DIAG_WARNING(diagnostics, CODE_ANCESTOR_CONFIG, ((Site){file->source, NULL}),
                               "ESLint would also apply %s, which is left out here",
                               host_show(store->host, above)),
                  "name the directory (%s) to include it, or set \"root\": true",
                  host_show(store->host, own));
}
