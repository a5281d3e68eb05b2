#include "doctor/fault.h"

#include "base/path.h"
#include "host/culprit.h"
#include "syntax/json_write.h"

const char *fault_rules_phrase(const Diagnosis *diagnosis, const Package *package) {
    Arena *arena = diagnosis->arena;
    const Map *rules = &diagnosis->finding->rules;
    const char *phrase = str_count(arena, rules->count, "rule");
    if (rules->count == 1)
        phrase = str_concat(arena, "the rule \"", rules->items[0].key, "\"");
    if (!package)
        return phrase;
    return str_concat(arena, phrase, " of ", package_label(arena, package));
}

void fault_note_rules(const Diagnosis *diagnosis, Diagnostic *error) {
    Arena *arena = diagnosis->arena;
    const TrialFinding *finding = diagnosis->finding;
    if (finding->rules.count > 1)
        diag_note(error, "They are %s.",
                  strings_list(arena, map_keys(arena, &finding->rules), "and", MOST_RULES_NAMED));
    if (finding->rules.count && !finding->setting)
        diag_note(error, "A comment in the file turns %s on.", finding->rules.items[0].key);
    else if (finding->rules.count)
        diagnosis_note_origin(diagnosis, error,
                              str_concat(arena, "turns ", finding->rules.items[0].key, " on"));
}

const char *fault_rules_off(const Diagnosis *diagnosis) {
    Arena *arena = diagnosis->arena;
    Strings settings = map_keys(arena, &diagnosis->finding->rules);
    for (size_t i = 0; i < settings.count; i++)
        settings.items[i] =
            str_concat(arena, json_quote(arena, settings.items[i]), ": \"off\"", "");
    return diagnosis_member(diagnosis, "rules",
                            str_concat(arena, "{ ", strings_join(arena, settings, ", "), " }"));
}

// The frame of the stack that is at fault, as { file, line }; NULL if all are ESLint's own.
static const Value *frame_at_fault(const Diagnosis *diagnosis) {
    const Value *stack = value_get(diagnosis->finding->failure, "stack");
    Strings files = {0};
    for (size_t i = 0; i < value_count(stack); i++)
        PUSH(diagnosis->arena, files,
             path_from_native(diagnosis->arena, value_get_text(stack->items[i].value, "file")));
    size_t at = culprit_among(diagnosis->host, files);
    return at < files.count ? stack->items[at].value : NULL;
}

const Package *fault_package(const Diagnosis *diagnosis) {
    const Setting *setting = diagnosis->finding->setting;
    if (setting && !setting->rule->plugin)
        return NULL;
    if (setting && setting->rule->install && setting->rule->install->package->installed)
        return setting->rule->install->package;
    const char *file = value_get_text(frame_at_fault(diagnosis), "file");
    if (!file)
        return NULL;
    const Package *package =
        host_package(diagnosis->host, path_from_native(diagnosis->arena, file));
    return package->installed ? package : NULL;
}

void fault_note_thrown(const Diagnosis *diagnosis, Diagnostic *error) {
    const Value *frame = frame_at_fault(diagnosis);
    if (!frame) {
        diag_note(error, "The error is: %s", diagnosis->message);
        return;
    }
    const char *file = path_from_native(diagnosis->arena, value_get_text(frame, "file"));
    diag_note(error, "The error, at %s:%s, is: %s", host_show(diagnosis->host, file),
              json_describe(diagnosis->arena, value_get(frame, "line")), diagnosis->message);
}
