#include "generate/provenance.h"

#include "base/path.h"

static const char *top_label(Generator *generator, const Origin *origin) {
    origin = origin_top(origin);
    if (origin->file)
        return path_relative(generator->arena, generator->base, origin->file);
    return "the command line";
}

const char *provenance_chain(Generator *generator, const Entry *entry) {
    Strings chain = origin_chain(generator->arena, entry->origin);
    if (chain.count == 1)
        return top_label(generator, entry->origin);
    return strings_join(generator->arena, (Strings){chain.items + 1, chain.count - 1, 0}, " > ");
}

const char *provenance_name(Generator *generator, const Entry *entry) {
    const Origin *origin = entry->origin;
    if (origin->node->name)
        return origin->node->name;
    if (origin->parent)
        return origin->step;
    return top_label(generator, origin);
}

Site provenance_site(const Origin *origin, Site site) {
    const Origin *step = origin_named_by_user(origin);
    return step ? step->named_at : site;
}

// Packages read many variables that nobody sets, and the libraries that they load read more. So
// only what the user's code reads counts, and what the user has set for the config's own package.
static Strings variables_of(Generator *generator, const Origin *origin) {
    const Value *readers = value_get(origin->evaluation->traits, "variableReaders");
    const char *own = origin->package ? origin->package->name : NULL;
    Strings names = {0};
    for (size_t i = 0; i < value_count(readers); i++) {
        const Value *reader = readers->items[i].value;
        const char *package = value_get_text(reader, "package");
        bool counts = origin->own || origin->evaluation->kind == JOB_CONFIG;
        if (package)
            counts = str_eq(package, own) && value_truthy(value_get(reader, "set"));
        if (counts)
            strings_add_once(generator->arena, &names, value_get_text(reader, "name"));
    }
    return names;
}

void provenance_note_frozen(Generator *generator, const Entry *entry, Strings *comments) {
    const Origin *origin = entry->origin;
    if (!origin->evaluation)
        return;
    Strings inputs = {0}, variables = variables_of(generator, origin);
    if (variables.count)
        PUSH(generator->arena, inputs,
             str_format(generator->arena, "the environment (%s)",
                        strings_list(generator->arena, variables, "and", 6)));
    if (value_truthy(value_get(origin->evaluation->traits, "readsArguments")))
        PUSH(generator->arena, inputs, "the command's arguments (process.argv)");
    if (value_truthy(value_get(origin->evaluation->traits, "readsDirectory")))
        PUSH(generator->arena, inputs, "the working directory");
    if (!inputs.count)
        return;
    const char *message = str_format(
        generator->arena, "%s reads %s, and is written as it came out this time",
        provenance_name(generator, entry), strings_list(generator->arena, inputs, "and", 3));
    const char *note = generator_leave_out(
        generator, provenance_site(origin, (Site){.source = origin->source}), message,
        "if the config must vary with that, put the condition back in the exported file");
    strings_add_once(generator->arena, comments, note);
}
