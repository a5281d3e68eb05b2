#include "project/own_configs.h"

#include "base/path.h"
#include "packages/below.h"

static bool is_package(Session *session, const char *directory) {
    for (const char *const *name = WORDS("package.json", "project.json"); *name; name++)
        if (fs_kind(&session->host->fs, path_join(session->arena, directory, *name)) == FS_FILE)
            return true;
    return false;
}

void own_configs_add(OwnConfigs *found, const char *directory, bool is_read) {
    Session *session = found->session;
    if (path_equal(directory, session->directory) || map_get(&found->by_directory, directory))
        return;
    directory = str_copy(session->arena, directory);
    const char *config = project_config_in(&session->project, directory);
    if (config)
        *MAP_ENSURE(session->arena, &found->by_directory, directory, OwnConfig) =
            (OwnConfig){.directory = directory,
                        .config = config,
                        .is_package = is_package(session, directory),
                        .is_read = is_read};
}

static bool has_config(void *context, const char *directory, DirectoryEntries entries) {
    Session *session = context;
    return project_has_config_name(entries) && project_config_in(&session->project, directory);
}

void own_configs_search(OwnConfigs *found, const char *top, size_t most_directories) {
    Session *session = found->session;
    top = str_copy(session->arena, top);
    BelowSearch search = {
        .most_directories = most_directories, .is_wanted = has_config, .context = session};
    Strings directories = below_find(&session->host->fs, session->arena, top, search);
    // In an ignored directory, a config with no package around it is usually a test's fixture.
    bool is_ignored = !path_equal(top, session->directory);
    if (is_ignored && is_package(session, top))
        own_configs_add(found, top, false);
    for (size_t i = 0; i < directories.count; i++)
        if (!is_ignored || is_package(session, directories.items[i]))
            own_configs_add(found, directories.items[i], false);
}
