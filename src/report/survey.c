#include "report/survey.h"

#include "syntax/json_write.h"

enum { MOST_KINDS = 4, MOST_PACKAGES = 20 };

const char *group_size_text(Arena *arena, const Value *group, size_t all_files) {
    size_t files = count_at(group, "files");
    if (!files)
        return str_concat(arena, "the made-up file ", value_get_text(group, "example"), "");
    if (files == 1)
        return value_get_text(group, "example");
    if (files == all_files)
        return str_format(arena, "all %zu files", files);
    if (!all_files)
        return str_format(arena, "%zu files", files);
    return str_format(arena, "%zu of %zu files", files, all_files);
}

const char *group_files_text(Arena *arena, const Value *group, size_t all_files) {
    const char *size = group_size_text(arena, group, all_files);
    if (count_at(group, "files") <= 1)
        return size;
    const char *kinds =
        strings_list(arena, value_texts(arena, value_get(group, "kinds")), "and", MOST_KINDS);
    const char *directory = value_get_text(group, "directory");
    if (!str_eq(directory, "."))
        kinds = str_format(arena, "%s in %s/", kinds, directory);
    return str_format(arena, "%s (%s), such as %s", size, kinds, value_get_text(group, "example"));
}

const char *block_name(const Value *block) {
    const char *name = value_get_text(block, "name");
    if (!name || !str_starts(name, "UserConfig["))
        return name;
    const char *separator = strstr(name, " > ");
    if (!separator)
        return name;
    name = separator + strlen(" > ");
    return str_starts(name, "ExtendedConfig[") ? NULL : name;
}

const char *block_text(Arena *arena, const Value *block) {
    const char *name = block_name(block);
    if (name)
        return str_concat(arena, "the block ", json_quote(arena, name), "");
    return str_concat(arena, "the block at ", place_text(arena, block), "");
}

bool lacks_config(const Value *document) {
    const Value *has_config = value_get(document, "hasConfig");
    return has_config && !value_truthy(has_config);
}

static void draw_packages(Printer *printer, const Value *packages, bool included,
                          const char *command) {
    Arena *arena = printer->arena;
    Strings paths = {0};
    bool are_packages = true;
    for (size_t i = 0; i < value_count(packages); i++) {
        const Value *package = packages->items[i].value;
        if (value_truthy(value_get(package, "included")) != included)
            continue;
        PUSH(arena, paths, value_get_text(package, "path"));
        are_packages &= value_truthy(value_get(package, "isPackage"));
    }
    if (!paths.count)
        return;
    const char *heading = str_format(
        arena, "%s %s own config, which this answer %s:",
        str_count(arena, paths.count, are_packages ? "package" : "folder"),
        paths.count == 1 ? "has its" : "have their", included ? "includes" : "does not use");
    print_paragraph(printer, BOLD, 0, heading);
    print_paragraph(printer, PLAIN, 2, strings_list(arena, paths, "and", MOST_PACKAGES));
    print_paragraph(printer, DIM, 2,
                    str_format(arena, "To ask about one: %s %s", command, paths.items[0]));
}

void print_packages(Printer *printer, const Value *document, const char *command) {
    draw_packages(printer, value_get(document, "packages"), true, command);
    draw_packages(printer, value_get(document, "packages"), false, command);
}
