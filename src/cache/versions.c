// What a version manager chooses its Node by.
#include "cache/facts.h"

#include "base/environment.h"
#include "base/fs.h"
#include "base/hash.h"
#include "base/path.h"

// These are asdf's, mise's, nodenv's, proto's and Volta's.
static const char *const IN_ANY_DIRECTORY[] = {".node-version",     ".nvmrc",
                                               ".tool-versions",    ".prototools",
                                               "mise.toml",         ".mise.toml",
                                               "mise.local.toml",   ".mise.local.toml",
                                               "mise/config.toml",  ".mise/config.toml",
                                               ".config/mise.toml", ".config/mise/config.toml",
                                               "mise.lock"};
static const char *const IN_HOME[] = {".nodenv/version", ".proto/.prototools",
                                      ".volta/tools/user/platform.json",
                                      "AppData/Local/Volta/tools/user/platform.json"};
static const char *const VARIABLES[] = {"ASDF_NODEJS_VERSION", "MISE_NODE_VERSION", "MISE_ENV",
                                        "NODENV_VERSION", "PROTO_NODE_VERSION"};

// The file system is being traced when this fact is made, so the contents are a fact of their own.
static uint64_t add_file(Fs *fs, const char *directory, const char *name, uint64_t hash) {
    const FsNode *real = fs_node(fs, path_join(fs->arena, directory, name))->real;
    if (!real)
        return hash;
    return hash_text(real->path, hash);
}

// Few package.json files choose a Node, and an edit to another must not empty the cache. So this
// look at the file is kept out of the trace, which would make its contents a fact.
static bool may_choose_node(Finder *finder, const char *directory) {
    FsNodes *trace = finder->fs->trace;
    finder->fs->trace = NULL;
    const Manifest *manifest = finder_manifest(finder, directory);
    finder->fs->trace = trace;
    if (!manifest)
        return false;
    // A version manager may be able to read a file that cannot be parsed here.
    return !manifest->value || value_get(manifest->value, "volta") ||
           value_get(manifest->value, "devEngines");
}

static uint64_t add_directory(Finder *finder, const char *directory, uint64_t hash) {
    Fs *fs = finder->fs;
    const char *profile = environment_get(fs->arena, "MISE_ENV");
    for (size_t i = 0; i < COUNT_OF(IN_ANY_DIRECTORY); i++)
        hash = add_file(fs, directory, IN_ANY_DIRECTORY[i], hash);
    for (const char *const *stem = WORDS("mise.", ".mise."); profile && *stem; stem++)
        hash = add_file(fs, directory, str_concat(fs->arena, *stem, profile, ".toml"), hash);
    if (may_choose_node(finder, directory))
        hash = add_file(fs, directory, "package.json", hash);
    return hash;
}

uint64_t fact_version_choice(Finder *finder, const char *cwd) {
    Fs *fs = finder->fs;
    const char *home = environment_home(fs->arena);
    uint64_t hash = 0;
    if (home) {
        hash = add_directory(finder, home, hash);
        for (size_t i = 0; i < COUNT_OF(IN_HOME); i++)
            hash = add_file(fs, home, IN_HOME[i], hash);
    }
    for (size_t i = 0; i < COUNT_OF(VARIABLES); i++)
        hash = hash_text(environment_get(fs->arena, VARIABLES[i]), hash);
    for (const char *at = cwd; at; at = path_up(fs->arena, at))
        hash = add_directory(finder, at, hash);
    return hash;
}
