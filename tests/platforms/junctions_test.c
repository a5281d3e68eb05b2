// base/fs.c with Windows's rules, on a made-up disk. Wine can make no link of either kind.
#include "../unit/unit.h"

#include "base/fs.h"

static const struct {
    const char *path;
    FsKind kind;
    const char *link;
} disk[] = {
    {"C:/", FS_DIRECTORY},
    {"C:/app", FS_DIRECTORY},
    {"C:/app/junction", FS_LINK, "D:/store/p/"},
    {"C:/app/relative", FS_LINK, "junction/../a.js"},
    {"C:/app/rooted", FS_LINK, "/app"},
    {"C:/app/shared", FS_LINK, "//host/share"},
    {"C:/app/loop", FS_LINK, "C:/app/loop"},
    {"C:/app/unplugged", FS_LINK, "E:/p"},
    {"C:/app/a.js", FS_FILE},
    {"D:/", FS_DIRECTORY},
    {"D:/store", FS_DIRECTORY},
    {"D:/store/p", FS_DIRECTORY},
    {"D:/store/p/index.js", FS_FILE},
    {"//host/share/", FS_DIRECTORY},
    {"//host/share/b.js", FS_FILE},
};

int __wrap_os_status(const char *path, OsStatus *out);
int __wrap_os_status(const char *path, OsStatus *out) {
    *out = (OsStatus){.kind = FS_MISSING};
    for (size_t i = 0; i < COUNT_OF(disk); i++)
        if (str_eq(disk[i].path, path))
            out->kind = disk[i].kind;
    return out->kind == FS_MISSING ? ENOENT : 0;
}

int __wrap_os_read_link(const char *path, char text[OS_PATH_MAX]);
int __wrap_os_read_link(const char *path, char text[OS_PATH_MAX]) {
    for (size_t i = 0; i < COUNT_OF(disk); i++)
        if (str_eq(disk[i].path, path))
            memcpy(text, disk[i].link, strlen(disk[i].link) + 1);
    return 0;
}

static void links_lead_to_other_drives_and_shares(void **state) {
    Fs fs = {.arena = *state};
    assert_string_equal(fs_real_path(&fs, "C:/app/junction/index.js"), "D:/store/p/index.js");
    assert_string_equal(fs_real_path(&fs, "C:/app/shared/b.js"), "//host/share/b.js");
    assert_string_equal(fs_real_path(&fs, "C:/app/rooted/a.js"), "C:/app/a.js");
    assert_string_equal(fs_real_path(&fs, "C:/app/relative"), "C:/app/a.js");
    assert_null(fs_node(&fs, "//host/share/")->parent);
}

static void links_that_lead_nowhere_say_why(void **state) {
    Fs fs = {.arena = *state};
    assert_int_equal(fs_node(&fs, "C:/app/loop")->error, ELOOP);
    assert_int_equal(fs_node(&fs, "C:/app/unplugged/a.js")->error, ENOENT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT(links_lead_to_other_drives_and_shares),
        UNIT(links_that_lead_nowhere_say_why),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
