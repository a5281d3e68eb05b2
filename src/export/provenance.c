#include "export/provenance.h"

#include "base/path.h"

static const char *top_label(Exporter *e, const Origin *origin) {
    origin = origin_top(origin);
    return origin->file ? path_relative(e->arena, e->base, origin->file) : "the command line";
}

const char *provenance_chain(Exporter *e, const Entry *entry) {
    Strings chain = origin_chain(e->arena, entry->origin);
    if (chain.count == 1)
        return top_label(e, entry->origin);
    return strings_join(e->arena, (Strings){chain.items + 1, chain.count - 1, 0}, " > ");
}

const char *provenance_name(Exporter *e, const Entry *entry) {
    const Origin *origin = entry->origin;
    return origin->node->name ? origin->node->name
           : origin->parent   ? origin->step
                              : top_label(e, origin);
}

void provenance_note_frozen(Exporter *e, const Entry *entry, Block *block) {
    const Evaluation *evaluation = entry->origin->evaluation;
    Strings names =
        value_texts(e->arena, evaluation ? value_get(evaluation->traits, "variables") : NULL);
    if (!names.count)
        return;
    const char *message = str_format(
        e->arena, "%s reads the environment (%s), and is written as it came out this time",
        provenance_name(e, entry), strings_list(e->arena, names, "and", 6));
    const char *note = exporter_leave_out(
        e, (Site){entry->origin->source, NULL}, message,
        "if the config must vary with it, put the condition back in the exported file");
    strings_add_once(e->arena, &block->comments, note);
}
