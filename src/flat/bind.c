#include "flat/bind.h"

#include "base/path.h"
#include "flat/objects.h"
#include "flat/origins.h"

static PluginReference split_at(Arena *arena, const char *text, const char *slash) {
    if (!slash)
        return (PluginReference){.name = text};
    const char *key = str_slice(arena, text, (size_t)(slash - text));
    if (str_eq(key, "@"))
        key = NULL;
    return (PluginReference){.key = key, .name = slash + 1};
}

PluginReference reference_of_rule(Arena *arena, const char *text) {
    if (text[0] == '@')
        return split_at(arena, text, strrchr(text, '/'));
    return split_at(arena, text, strchr(text, '/'));
}

PluginReference reference_of_member(Arena *arena, const char *text) {
    return split_at(arena, text, strrchr(text, '/'));
}

Severity bind_severity(const Value *setting) {
    const Value *first = setting;
    if (setting->kind == VALUE_ARRAY && setting->count)
        first = setting->items[0].value;
    for (Severity severity = SEVERITY_OFF; severity <= SEVERITY_ERROR; severity++)
        if ((first->kind == VALUE_NUMBER && first->number == (double)severity) ||
            str_eq(value_text(first), severity_name(severity)))
            return severity;
    return SEVERITY_INVALID;
}

static Install *install_of(FlatArray *flat, const Value *described) {
    Arena *arena = flat->array.arena;
    const char *file = object_path(arena, described, "file");
    const Package *package = file ? host_package(flat->array.run->host, file) : NULL;
    bool is_local = !package || !package->name || path_below(package->directory, flat->subject);
    if (is_local)
        package = NEW(arena, Package);
    Install *install = NEW(arena, Install);
    *install = (Install){.arena = arena,
                         .entry = file,
                         .package = package,
                         .evaluation = flat->evaluation,
                         .members = described};
    return install;
}

typedef struct {
    FlatArray *flat;
    const Value *described; // the plugin objects, by number
    Install **installs;     // their installs, by the same numbers
    Map copies;             // PluginCopy by its key and its object
    Map declarations;       // Plugin by its copy and the node that registers it
} PluginRegistry;

static PluginCopy *copy_of(PluginRegistry *registry, const char *name, size_t object) {
    Arena *arena = registry->flat->array.arena;
    PluginKey *key = MAP_ENSURE(arena, &registry->flat->keys, name, PluginKey);
    if (!key->name)
        *key = (PluginKey){.name = name, .index = registry->flat->keys.count - 1};
    size_t pair[] = {key->index, object};
    void **slot = map_slot_bytes(arena, &registry->copies, pair, sizeof pair);
    if (!*slot) {
        if (!registry->installs[object])
            registry->installs[object] =
                install_of(registry->flat, registry->described->items[object].value);
        PluginCopy *copy = *slot = NEW(arena, PluginCopy);
        *copy = (PluginCopy){.key = key, .object = object, .install = registry->installs[object]};
        PUSH(arena, key->copies, copy);
    }
    return *slot;
}

static void register_plugin(PluginRegistry *registry, Block *block, const Member *member) {
    Arena *arena = registry->flat->array.arena;
    const Origin *origin = block->entry.origin;
    PluginCopy *copy = copy_of(registry, member->key, (size_t)member->value->number);
    Site site = site_with_span(block_site(block, "plugins"), &member->key_span);
    const void *pair[] = {copy, origin->node};
    void **slot = map_slot_bytes(arena, &registry->declarations, (const void *)pair, sizeof pair);
    if (!*slot) {
        Plugin *plugin = *slot =
            node_add_plugin(arena, origin->node,
                            &(Plugin){.name = member->key,
                                      .id = member->key,
                                      .in_use = copy->plugin ? copy->plugin->in_use : NULL,
                                      .entry = copy->install->entry,
                                      .install = copy->install,
                                      .origin = origin,
                                      .site = site});
        // The copy keeps a separate Plugin, because the one in the tree may get a scoped ID later.
        if (!copy->plugin) {
            copy->plugin = NEW(arena, Plugin);
            *copy->plugin = *plugin;
        }
        PUSH(arena, registry->flat->array.plugins, plugin);
    }
    PUSH(arena, copy->blocks, block);
    PUSH(arena, block->plugins, copy);
    PUSH(arena, block->entry.plugins, (PluginUse){.plugin = *slot, .site = site});
}

static void register_plugins(FlatArray *flat) {
    PluginRegistry registry = {.flat = flat, .described = value_get(flat->answer, "plugins")};
    size_t count = value_is(registry.described, VALUE_ARRAY) ? registry.described->count : 0;
    registry.installs = NEW_ARRAY(flat->array.arena, Install *, count);
    for (size_t i = 0; i < flat->blocks.count; i++) {
        const Value *plugins = value_get(flat->blocks.items[i]->value, "plugins");
        for (size_t j = 0; value_is(plugins, VALUE_OBJECT) && j < plugins->count; j++) {
            const Value *number = plugins->items[j].value;
            if (number->kind == VALUE_NUMBER && number->number >= 0 &&
                number->number < (double)count)
                register_plugin(&registry, flat->blocks.items[i], &plugins->items[j]);
        }
    }
}

static void define_through(FlatRule *flat_rule, const PluginCopy *copy) {
    Rule *rule = &flat_rule->rule;
    if (!copy) {
        rule->plugin = NULL;
        rule->install = NULL;
        rule->definition = NULL;
        rule->status = RULE_NO_PLUGIN;
        return;
    }
    rule->plugin = copy->plugin;
    rule->install = copy->install;
    rule->definition = install_member(copy->install, "rules", rule->name);
    rule->status = rule->definition ? RULE_KNOWN : RULE_UNKNOWN;
}

// When no ESLint is installed, the built-in list of rules is corrected to that of the newest one.
static void define_core(FlatArray *flat, Rule *rule) {
    Core *core = flat->array.core;
    bool exists = core_rule(core, rule->name, &rule->definition, flat->array.run->diagnostics);
    if (!core->install && flat->policy.major > 8) {
        if (exists)
            exists = !policy_drops_rule(rule->name);
        else
            exists = policy_adds_rule(rule->name);
    }
    rule->install = core->install;
    rule->status = exists ? RULE_KNOWN : RULE_UNKNOWN;
}

PluginKey *bind_find_key(const FlatArray *flat, const char *name) {
    if (!name)
        return NULL;
    return map_get(&flat->keys, name);
}

FlatRule *bind_written(FlatArray *flat, const char *text) {
    Arena *arena = flat->array.arena;
    FlatRule *flat_rule = map_get(&flat->written_rules, text);
    if (flat_rule)
        return flat_rule;
    flat_rule = NEW(arena, FlatRule);
    flat_rule->rule.id = str_copy(arena, text);
    map_put(arena, &flat->written_rules, flat_rule->rule.id, flat_rule);
    PluginReference reference = reference_of_rule(arena, flat_rule->rule.id);
    flat_rule->rule.name = reference.name;
    flat_rule->key = bind_find_key(flat, reference.key);
    if (reference.key)
        define_through(flat_rule, NULL);
    else
        define_core(flat, &flat_rule->rule);
    for (size_t i = 0;
         flat_rule->key && i < flat_rule->key->copies.count && !flat_rule->rule.definition; i++)
        define_through(flat_rule, flat_rule->key->copies.items[i]);
    return flat_rule;
}

const FlatRule *bind_through(FlatArray *flat, const FlatRule *written, PluginCopy *copy) {
    if (!written->key || (copy && written->rule.plugin == copy->plugin))
        return written;
    Arena *arena = flat->array.arena;
    Map *known = copy ? &copy->rules : &written->key->rules_without_plugin;
    FlatRule *flat_rule = MAP_ENSURE(arena, known, written->rule.name, FlatRule);
    if (!flat_rule->key) {
        *flat_rule = *written;
        define_through(flat_rule, copy);
    }
    return flat_rule;
}

PluginCopies bind_copies_for(Arena *arena, const PluginKey *key, const bool *matched) {
    PluginCopies copies = {0};
    if (!key)
        return copies;
    for (size_t i = 0; i < key->copies.count; i++) {
        PluginCopy *copy = key->copies.items[i];
        size_t at = 0;
        while (at < copy->blocks.count && !block_applies(copy->blocks.items[at], matched))
            at++;
        if (at < copy->blocks.count)
            PUSH(arena, copies, copy);
    }
    return copies;
}

static void bind_settings(FlatArray *flat, Block *block) {
    Arena *arena = flat->array.arena;
    const Value *rules = value_get(block->value, "rules");
    for (size_t i = 0; value_is(rules, VALUE_OBJECT) && i < rules->count; i++) {
        const Member *member = &rules->items[i];
        Severity severity = bind_severity(member->value);
        if (severity == SEVERITY_INVALID || str_eq(member->key, "__proto__"))
            continue;
        Setting *setting = NEW(arena, Setting);
        *setting = (Setting){.rule = &bind_written(flat, member->key)->rule,
                             .entry = &block->entry,
                             .origin = origin_of_member(flat, member, block->entry.origin),
                             .member = member,
                             .severity = severity};
        PUSH(arena, setting->rule->settings, setting);
        PUSH(arena, block->settings, setting);
    }
}

void bind_all(FlatArray *flat) {
    register_plugins(flat);
    for (size_t i = 0; i < flat->blocks.count; i++)
        bind_settings(flat, flat->blocks.items[i]);
}
