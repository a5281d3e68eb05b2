#include "packages/shim.h"

#include "base/fs.h"
#include "base/path.h"

enum { LONGEST_PNPM_SHIM = 65536, LONGEST_FORWARDER = 1024 };

// The parts of a script that differ between Windows's batch files and shell scripts.
typedef struct {
    const char *eslint_file;          // the name of the script for ESLint's command
    const char *node_path_assignment; // what comes before the value of NODE_PATH
    const char *own_directory;        // what stands for the directory of the script
    const char *special_characters;   // those that end a quoted path, or are expanded in it
    const char *all_arguments;
} ScriptSyntax;

static const ScriptSyntax BATCH = {"eslint.CMD", "@SET \"NODE_PATH=", "%~dp0", "\"%", "%*"};
static const ScriptSyntax SHELL = {"eslint", "export NODE_PATH=\"", "$basedir", "\"$`\\", "\"$@\""};
static const ScriptSyntax *const SYNTAX = OS_WINDOWS ? &BATCH : &SHELL;

// NULL unless it is a regular file within the limit.
static const char *script_text(Fs *fs, const char *path, size_t limit) {
    Buffer text = {.arena = fs->arena};
    const FsNode *node = fs_node(fs, path);
    bool fits = node->kind == FS_FILE && (size_t)node->size <= limit;
    if (!fits || fs_read(fs, path, limit, &text) != 0)
        return NULL;
    return buffer_text(&text);
}

Strings shim_node_path(Fs *fs, const char *modules) {
    Arena *arena = fs->arena;
    const char *bin = path_join(arena, modules, ".bin");
    const char *text =
        script_text(fs, path_join(arena, bin, SYNTAX->eslint_file), LONGEST_PNPM_SHIM);
    if (!text)
        return (Strings){0};
    const char *assignment = strstr(text, SYNTAX->node_path_assignment);
    if (!assignment)
        return (Strings){0};
    const char *list = assignment + strlen(SYNTAX->node_path_assignment);
    Strings listed =
        str_split(arena, str_slice(arena, list, strcspn(list, "\"")), OS_LIST_DELIMITER);
    Strings folders = {0};
    for (size_t i = 0; i < listed.count; i++) {
        const char *folder = listed.items[i];
        if (str_starts(folder, SYNTAX->own_directory))
            folder = str_concat(arena, bin, "/", folder + strlen(SYNTAX->own_directory));
        if (path_is_absolute(folder))
            PUSH(arena, folders, path_from_native(arena, folder));
    }
    return folders;
}

// What follows white space and the prefix. NULL if the prefix is not there, or `text` is NULL.
static const char *after(const char *text, const char *prefix) {
    if (!text)
        return NULL;
    text += strspn(text, " \r\n");
    if (!str_starts(text, prefix))
        return NULL;
    return text + strlen(prefix);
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
    size_t length = strcspn(start, SYNTAX->special_characters);
    const char *end = after(after(start + length, "\""), SYNTAX->all_arguments);
    const char *target = str_slice(fs->arena, start, length);
    if (!end || end[strspn(end, " \r\n")] || !path_is_absolute(target))
        return NULL;
    target = path_from_native(fs->arena, target);
    return fs_kind(fs, target) == FS_FILE ? target : NULL;
}
