#include "cache/versions.h"

#include "base/bounds.h"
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

static uint64_t add_file(Fs *fs, const char *directory, const char *name, uint64_t hash) {
    const FsNode *real = fs_node(fs, path_join(fs->arena, directory, name))->real;
    return real ? hash_text(real->path, hash + real->stamp) : hash;
}

// Most edits to a package.json are to one that chooses nothing.
static bool may_choose(Arena *arena, const char *manifest) {
    Buffer text = {.arena = arena};
    return fs_read(FS_DISK, manifest, LIMIT_FILE_BYTES, &text) == 0 &&
           (strstr(buffer_text(&text), "\"volta\"") ||
            strstr(buffer_text(&text), "\"devEngines\""));
}

static uint64_t add_directory(Fs *fs, const char *directory, uint64_t hash) {
    const char *profile = environment_get(fs->arena, "MISE_ENV");
    for (size_t i = 0; i < COUNT_OF(IN_ANY_DIRECTORY); i++)
        hash = add_file(fs, directory, IN_ANY_DIRECTORY[i], hash);
    for (const char *const *stem = WORDS("mise.", ".mise."); profile && *stem; stem++)
        hash = add_file(fs, directory, str_concat(fs->arena, *stem, profile, ".toml"), hash);
    if (may_choose(fs->arena, path_join(fs->arena, directory, "package.json")))
        hash = add_file(fs, directory, "package.json", hash);
    return hash;
}

uint64_t cache_version_choice(Fs *fs, const char *cwd) {
    const char *home = environment_home(fs->arena);
    uint64_t hash = home ? add_directory(fs, home, 0) : 0;
    for (size_t i = 0; home && i < COUNT_OF(IN_HOME); i++)
        hash = add_file(fs, home, IN_HOME[i], hash);
    for (size_t i = 0; i < COUNT_OF(VARIABLES); i++)
        hash = hash_text(environment_get(fs->arena, VARIABLES[i]), hash);
    for (const char *at = cwd; at; at = path_up(fs->arena, at))
        hash = add_directory(fs, at, hash);
    return hash;
}
