#include "generate/compat.h"

#include "base/regex.h"
#include "generate/ascii.h"
#include "generate/provenance.h"
#include "syntax/wire.h"

#include <stdlib.h>

// An open range such as ">=5" was written before later versions existed, so it proves nothing.
Support compat_declared_support(const Package *package, int major) {
    const char *range = value_get_text(value_get(package->manifest, "peerDependencies"), "eslint");
    bool open = false, any = false;
    for (const char *at = range; at && *at; at++) {
        if (!is_digit(*at) || (at > range && (is_letter_or_digit(at[-1]) || at[-1] == '.')))
            continue;
        const char *sign = at;
        while (sign > range && str_has_char(" =", sign[-1]))
            sign--;
        long named = strtol(at, NULL, 10);
        bool below = sign > range && sign[-1] == '<', from = sign > range && sign[-1] == '>';
        if (!below && named == major)
            return SUPPORT_YES;
        if (below)
            open = open && named > major;
        else if (from && named < major)
            open = true;
        any = true;
    }
    if (open || !any)
        return SUPPORT_UNKNOWN;
    return SUPPORT_NO;
}

// Whether the plugin's code, or a library that it loads, mentions an API that a target lacks.
static bool mentions_removed_api(Generator *generator, const Install *install) {
    static const char removed_in_9[] = "(?:ontext|ctx)\\s*\\.\\s*(?:get(?:Scope|Ancestors|"
                                       "DeclaredVariables|Source|SourceLines|AllComments|"
                                       "NodeByRangeIndex|Comments\\w*|JSDocComment|(?:First|Last)"
                                       "Tokens?|Tokens?(?:After|Before|Between|ByRangeStart)?)|"
                                       "markVariableAsUsed|parserServices)\\b|currentSegments|"
                                       "\\.get(?:Scope|Ancestors)\\(\\)";
    static const char removed_in_10[] =
        "\\.\\s*(?:getSourceCode|getFilename|getPhysicalFilename|getCwd|isSpaceBetweenTokens|"
        "getJSDocComment|"
        "getTokenOrComment(?:Before|After))\\s*\\(|(?:ontext|ctx)\\.parser(?:Options|Path)\\b";
    Arena *scratch = arena_child(generator->arena);
    const char *pattern = removed_in_9;
    if (generator->newest >= 10)
        pattern = str_concat(scratch, removed_in_9, "|", removed_in_10);
    Regex *regex = regex_compile(scratch, pattern);
    Strings files = evaluation_modules(scratch, install->evaluation);
    bool found = false;
    for (size_t i = 0; regex && i < files.count && !found; i++) {
        int error;
        bool is_tool = strstr(files.items[i], "/node_modules/eslint/") ||
                       strstr(files.items[i], "/node_modules/typescript/");
        if (is_tool)
            continue;
        const Source *source = host_read(generator->host, files.items[i], NULL, &error);
        found = source && regex_test(regex, source->text, source->length) != REGEX_NO;
    }
    arena_free(scratch);
    return found;
}

static bool has_function_rules(Generator *generator, const Install *install) {
    Strings names = install_names(generator->arena, install, "rules");
    for (size_t i = 0; i < names.count; i++) {
        Value *about = value_get(install_member(install, "rules", names.items[i]), "about");
        if (value_truthy(value_get(wire_unpack(generator->arena, about), "isFunction")))
            return true;
    }
    return false;
}

bool compat_needs_any_options(const Generator *generator, ConfigSections sections,
                              const Install *install) {
    if (generator->newest < 9)
        return false;
    for (size_t i = 0; i < sections.count; i++) {
        const ConfigArray *array = sections.items[i]->array;
        for (size_t j = 0; j < array->rules.count; j++) {
            const Rule *rule = array->rules.items[j].value;
            if (!rule->definition || rule->install != install ||
                !value_truthy(value_get(rule_about(rule), "lacksSchema")))
                continue;
            for (size_t k = 0; k < rule->settings.count; k++)
                if (setting_has_options(rule->settings.items[k]))
                    return true;
        }
    }
    return false;
}

bool compat_hands_on_rules(Generator *generator, const Install *install) {
    Strings files = evaluation_modules(generator->arena, install->evaluation);
    for (size_t i = 0; install->package->installed && i < files.count; i++)
        if (!host_package(generator->host, files.items[i])->installed)
            return true;
    return false;
}

bool compat_needs_fixup(Generator *generator, const Install *install) {
    if (generator->newest < 9 || !install_names(generator->arena, install, "rules").count)
        return false;
    Support support = compat_declared_support(install->package, generator->newest);
    return has_function_rules(generator, install) || support == SUPPORT_NO ||
           compat_hands_on_rules(generator, install) ||
           (support == SUPPORT_UNKNOWN && mentions_removed_api(generator, install));
}
