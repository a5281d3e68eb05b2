#include "generate/generator.h"

#include "base/file.h"
#include "base/path.h"
#include "generate/ascii.h"
#include "packages/known.h"
#include "packages/naming.h"
#include "syntax/json_write.h"

#include <assert.h>
#include <errno.h>

Generator *generator_new(Session *session, const char *home, ModuleStyle style,
                         Diagnostics *diagnostics) {
    assert(path_is_absolute(home));
    Generator *generator = NEW(session->arena, Generator);
    *generator = (Generator){.arena = session->arena,
                             .session = session,
                             .host = session->host,
                             .diagnostics = diagnostics,
                             .style = style,
                             .home = home,
                             .base = session->directory,
                             .oldest = OLDEST_ESLINT,
                             .newest = NEWEST_ESLINT};
    if (path_below(home, session->directory))
        generator->base = home;
    if (session->request->target)
        generator->oldest = generator->newest = session->request->target;
    return generator;
}

const char *generator_leave_out(Generator *generator, Site site, const char *message,
                                const char *help) {
    diag_help(DIAG_WARNING(generator->diagnostics, CODE_NOT_EXPORTED, site, "%s", message), "%s",
              help);
    return str_concat(generator->arena, "Not exported: ", message, ".");
}

void generator_reserve_name(Generator *generator, const char *name) {
    map_put(generator->arena, &generator->names, name, "");
}

// A name in camel case that ends in `kind`.
static const char *identifier_for(Arena *arena, const char *name, const char *kind) {
    Buffer out = {.arena = arena};
    bool starts_word = false;
    for (; *name; name++) {
        bool usable = is_letter(*name) || (out.length && is_digit(*name));
        if (usable && starts_word && out.length)
            buffer_char(&out, to_capital(*name));
        else if (usable)
            buffer_char(&out, *name);
        starts_word = !usable;
    }
    if (!out.length)
        buffer_add(&out, "some");
    if (!str_ends(out.data, kind))
        buffer_add(&out, kind);
    return out.data;
}

const char *generator_new_variable(Generator *generator, const char *name, const char *kind,
                                   const char *version) {
    Arena *arena = generator->arena;
    const char *plain = identifier_for(arena, name, kind), *variable = plain;
    if (map_get(&generator->names, plain) && version && is_digit(*version))
        variable =
            str_concat(arena, plain, str_slice(arena, version, strspn(version, "0123456789")), "");
    for (size_t number = 2; map_get(&generator->names, variable); number++)
        variable = str_format(arena, "%s_%zu", plain, number);
    generator_reserve_name(generator, variable);
    return variable;
}

static void add_import(Generator *generator, const char *clause, const char *module) {
    Arena *arena = generator->arena;
    map_put(arena, &generator->imports,
            str_format(arena, "import %s from %s;", clause, json_quote(arena, module)), module);
    if (!naming_is_path(module) && !str_starts(module, "node:"))
        strings_add_once(arena, &generator->packages, naming_package(arena, module));
}

const char *generator_import_default(Generator *generator, const char *name, const char *module) {
    add_import(generator, name, module);
    return name;
}

const char *generator_import_named(Generator *generator, const char *name, const char *module) {
    add_import(generator, str_concat(generator->arena, "{ ", name, " }"), module);
    return name;
}

int generator_least_major(const Generator *generator, const char *package) {
    const KnownPackage *known = known_package(package);
    if (generator->newest >= 10)
        return known->least_major_for_10;
    return known->least_major;
}

void generator_use_helper(Generator *generator, const char *helper) {
    strings_add_once(generator->arena, &generator->helpers, helper);
}

const char *generator_call(Generator *generator, const char *helper, const char *arguments) {
    generator_use_helper(generator, helper);
    return str_format(generator->arena, "%s(%s)", helper, arguments);
}

bool generator_save(Generator *generator, const char *path, const Buffer *contents) {
    int error = file_write_atomically(generator->arena, host_real_path(generator->host, path),
                                      contents, 0666, generator->session->request->force);
    if (!error)
        return true;
    const char *cause = strerror(error);
    const char *help = "check that its directory exists, is yours to write, and has room";
    if (error == EEXIST) {
        cause = "it exists already";
        help = "pass --force to replace it";
    } else if (error == EILSEQ) {
        cause = "this system does not allow the name";
        help = "choose another name, such as eslint.config.mjs";
    }
    diag_help(DIAG_ERROR(generator->diagnostics, CODE_WRITE_FAILED, (Site){0},
                         "%s was not written: %s", host_show(generator->host, path), cause),
              "%s", help);
    return false;
}
