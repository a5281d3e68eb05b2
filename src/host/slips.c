#include "host/slips.h"

// In each text, $name stands for that member of the slip. A sentence of `more` is left out when the
// slip lacks a member for it.
typedef struct {
    const char *kind;
    const char *cause, *more, *help;
} SlipWords;

#define ITS_CONFIGS "Its flat configs are $names."
#define USE_FLAT_COMPAT "with FlatCompat from @eslint/eslintrc"

static const SlipWords slips[] = {
    {"flat-in-compat",
     "\"$name\" of $package is a flat config, and FlatCompat reads only eslintrc.",
     "The same goes for $others.",
     "take $all out of FlatCompat; write $imports, and put $uses in the array"},
    {"flat-in-shared-config",
     "$extender is an eslintrc that extends \"$name\", but in $package that is a flat config.",
     .help = "install a version of $extenderName that is a flat config, or an older $packageName"},
    {"compat-lacks-preset", "FlatCompat does not have \"eslint:$name\" unless it is given it.",
     .help = "import js from \"@eslint/js\", and add $option: js.configs.$name to the options of "
             "new FlatCompat()"},
    {"object-spread", "$expression is one config object, and only an array can be spread here.",
     .help = "remove the \"...\" before it"},
    {"function-spread", "$expression is a function, and only an array can be spread here.",
     .help = "call it: ...$expression()"},
    {"promise-spread", "$expression is a promise, and only an array can be spread here.",
     .help = "wait for it: ...(await $expression)"},
    {"unknown-spread", "What is spread here is not an array.",
     .help = "if it is one config object, remove the \"...\" before it; if not, check its name"},
    {"no-such-member", "$owner has no \"$name\".", "It has $names.",
     "use a name that this version of the package has"},
    {"member-of-default", "$owner is a whole module, and \"$name\" is in its default export.",
     .help = "write $owner.default in its place"},
    {"extends-eslintrc-name", "\"$name\" is a name for an eslintrc's \"extends\".",
     "Here a string is the key of a plugin in the same block, a slash, and one of its configs.",
     "import that config, and list the object itself; if it is only an eslintrc, list ...new "
     "FlatCompat().extends(\"$name\"), " USE_FLAT_COMPAT},
    {"extends-core-preset", "\"eslint:$name\" is a name for an eslintrc's \"extends\".",
     .help = "import js from \"@eslint/js\", and list js.configs.$name in its place"},
    {"extends-unregistered", "A string in \"extends\" needs its plugin in the very same block.",
     .help =
         "import the plugin, and add plugins: { \"$key\": plugin } to the block that extends it"},
    {"extends-unknown-config", "The plugin \"$key\" has no flat config \"$name\".", ITS_CONFIGS,
     "name a flat config that this version of the plugin has"},
    {"extends-flat-twin", "\"$name\" of the plugin \"$key\" is in the eslintrc format.",
     .help = "list its flat version in place of the string: $twin"},
    {"extends-undefined", "An item of \"extends\" is not a config object.",
     .help = "check the names there: the package may call that config something else"},
    {"extends-nested", "A config that is listed in \"extends\" has an \"extends\" of its own.",
     .help = "if that config is yours, wrap it in defineConfig(); a package's is in the eslintrc "
             "format, so use the package's flat config"},
    {"extends-no-array", .help = "put its value in brackets: extends: [ ... ]"},
    {"element-no-object", "An element of the config is not a config object.",
     .help = "check the names there: the package may call that config something else; for a block "
             "that is optional, write ...(condition ? [block] : [])"},
    {"needs-require", "require() can load \"$request\", but import cannot.",
     .help = "import { createRequire } from \"node:module\", and get it with "
             "createRequire(import.meta.url)(\"$request\")"},
    {"patch-in-own-config",
     "@rushstack/eslint-patch changes how an eslintrc finds plugins, and fails elsewhere.",
     .help = "stop loading it: a flat config imports its plugins itself"},
    {"patch-in-package",
     "$package is made for eslintrc: it loads @rushstack/eslint-patch, which fails here.",
     .help = "upgrade $packageName to a version that is made for flat config; or, before ESLint "
             "10, load it " USE_FLAT_COMPAT},
    {"needs-file-name", "Unlike require(), import adds no extension and no index.js to a name.",
     .help = "import \"$request\""},
    {"needs-default-import", "Node cannot see the named exports of this CommonJS module.",
     .help = "import all of it, as in import all from \"$request\", and use all.$name"},
};

static const SlipWords *words_of(const Value *slip) {
    for (size_t i = 0; i < COUNT_OF(slips); i++)
        if (str_eq(value_get_text(slip, "kind"), slips[i].kind))
            return &slips[i];
    return NULL;
}

// NULL when the slip lacks a member that the text names. A list of strings is written out.
static const char *filled_in(Arena *arena, const char *text, const Value *slip) {
    enum { MOST_LISTED = 12 };
    static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    if (!text)
        return NULL;
    Buffer out = {.arena = arena};
    for (const char *mark; (mark = strchr(text, '$'));) {
        size_t length = strspn(mark + 1, letters);
        Strings values = value_texts(arena, value_get(slip, str_slice(arena, mark + 1, length)));
        if (!values.count)
            return NULL;
        buffer_write(&out, text, (size_t)(mark - text));
        buffer_add(&out, strings_list(arena, values, "and", MOST_LISTED));
        text = mark + 1 + length;
    }
    buffer_add(&out, text);
    return buffer_text(&out);
}

bool slip_explain(Diagnostic *error, const Value *slip) {
    const SlipWords *words = words_of(slip);
    const char *help = words ? filled_in(error->arena, words->help, slip) : NULL;
    if (!help)
        return false;
    const char *notes[] = {words->cause, words->more};
    for (size_t i = 0; i < COUNT_OF(notes); i++) {
        const char *note = filled_in(error->arena, notes[i], slip);
        if (note)
            diag_note(error, "%s", note);
    }
    diag_help(error, "%s", help);
    return true;
}
