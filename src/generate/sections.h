// The directories whose eslintrc configs go into a generated flat config.
#pragma once

#include "generate/generator.h"

// A directory that has a config of its own, or the one that the search starts in.
typedef struct ConfigSection {
    const char *directory;
    size_t index; // among the sections
    ConfigArray *array;
    Ignores ignores;              // those of its entries for every file
    bool is_ignored;              // as a whole: by its own patterns, or as it has no config
    struct ConfigSection *parent; // NULL for the first
    LIST(struct ConfigSection *) children; // the nearest sections inside it
    LIST(const FileConfig *) configs;      // one for each set of overrides that some file matches
} ConfigSection;

// Each comes before those inside it.
typedef LIST(ConfigSection *) ConfigSections;

// Gets each file that ESLint 8 lints. `text` has its bytes until the function returns.
typedef void SectionVisitor(void *data, const FileConfig *config, const char *path,
                            const Buffer *text);

// Walks the session's directory as an eslintrc project, and reports what is wrong with each config.
ConfigSections sections_find(Generator *generator, SectionVisitor *visit, void *data);
// The directories inside a section that its blocks are not for. `inherits` says, by index, which
// sections keep their parent's blocks. It is NULL if none does.
Strings sections_cut_out(Arena *arena, const ConfigSection *section, const bool *inherits);
