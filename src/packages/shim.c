#include "packages/shim.h"

#include "base/fs.h"
#include "base/path.h"

enum { LONGEST_PNPM_SHIM = 65536, LONGEST_FORWARDER = 1024 };

// NULL unless it is a regular file within the limit.
static const char *script_text(Fs *fs, const char *path, size_t limit) {
    Buffer text = {.arena = fs->arena};
    const FsNode *node = fs_node(fs, path);
    bool fits = node->kind == FS_FILE && (size_t)node->size <= limit;
    return fits && fs_read(fs, path, limit, &text) == 0 ? buffer_text(&text) : NULL;
}

Strings shim_node_path(Fs *fs, const char *modules) {
    Arena *arena = fs->arena;
    const char *bin = path_join(arena, modules, ".bin");
    const char *assignment = OS_WINDOWS ? "@SET \"NODE_PATH=" : "export NODE_PATH=\"";
    const char *own_directory = OS_WINDOWS ? "%~dp0" : "$basedir";
    const char *text = script_text(fs, path_join(arena, bin, OS_WINDOWS ? "eslint.CMD" : "eslint"),
                                   LONGEST_PNPM_SHIM);
    const char *list = text ? strstr(text, assignment) : NULL;
    list = list ? list + strlen(assignment) : "";
    Strings listed =
        str_split(arena, str_slice(arena, list, strcspn(list, "\"")), OS_LIST_DELIMITER);
    Strings folders = {0};
    for (size_t i = 0; i < listed.count; i++) {
        const char *folder = listed.items[i];
        if (str_starts(folder, own_directory))
            folder = str_concat(arena, bin, "/", folder + strlen(own_directory));
        if (path_is_absolute(folder))
            PUSH(arena, folders, path_from_native(arena, folder));
    }
    return folders;
}

static const char *after(const char *text, const char *prefix) {
    text = text ? text + strspn(text, " \r\n") : NULL;
    return text && str_starts(text, prefix) ? text + strlen(prefix) : NULL;
}

// These are the forms that Yarn writes.
static const char *forwarded_command(const char *text) {
    if (!OS_WINDOWS)
        return after(after(text, "#!/bin/sh\n"), "exec \"");
    const char *rest = after(text, "@goto #_undefined_# 2>NUL || @title %COMSPEC% & @setlocal &");
    return after(rest ? rest : text, "@\"");
}

const char *shim_target(Fs *fs, const char *program) {
    const char *start = forwarded_command(script_text(fs, program, LONGEST_FORWARDER));
    if (!start)
        return NULL;
    size_t length = strcspn(start, OS_WINDOWS ? "\"%" : "\"$`\\");
    const char *end = after(after(start + length, "\""), OS_WINDOWS ? "%*" : "\"$@\"");
    const char *target = str_slice(fs->arena, start, length);
    if (!end || end[strspn(end, " \r\n")] || !path_is_absolute(target))
        return NULL;
    target = path_from_native(fs->arena, target);
    return fs_kind(fs, target) == FS_FILE ? target : NULL;
}
