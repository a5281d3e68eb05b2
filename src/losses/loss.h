// One loss as data, and what the finders share to report it.
#pragma once

#include "losses/survey.h"

// Another place that explains a loss, such as the setting that wins.
typedef struct {
    Site site;
    const char *label;
} RelatedPlace;

// Text to put in place of a span. The span is exact, and it is in one of the user's files.
typedef struct {
    Site site;
    const char *text;
} TextEdit;

typedef struct {
    Diagnostic *diagnostic;
    Site block; // the user's block that it is about, if that is not where it points; may be empty
    LIST(RelatedPlace) related;
    LIST(TextEdit) fix; // empty when the remedy cannot be applied without a person
    bool is_waived;
} Loss;

typedef LIST(Loss *) LossList;

typedef struct {
    Session *session;
    Arena *arena;
    Host *host;
    Survey *survey;
    LossList list;
    Map reported; // the set of the places of settings that a loss is about, by site_key
    Map texts;    // for losses/config_text.h
} Losses;

// Reports a warning. A redundant setting is reported as a note.
Loss *loss_add(Losses *losses, Code code, Site site, const char *format, ...) PRINTF_LIKE(4);
void loss_relate(Losses *losses, Loss *loss, Site site, const char *label);
// Offers text in place of what the loss points at, as its suggestion and as its fix.
void loss_replace(Losses *losses, Loss *loss, const char *text);
// Offers deleting a member of an object, as config_text_member finds it, as the fix.
void loss_delete_member(Losses *losses, Loss *loss, Site member);

// Whether some diagnostic, such as one of `check`, points at the start of this span already.
bool loss_is_reported_at(const Losses *losses, Site site);

// "src/a.js", or "3 files, such as src/a.js".
const char *loss_files_label(const Losses *losses, FileCount count);
// "line 12" if the site is in the same file as `from`, and otherwise "base.js:12".
const char *loss_place_label(const Losses *losses, Site site, Site from);
// "eslint-config-x 1.0.0" for a package's config, and otherwise as loss_place_label.
const char *loss_source_label(const Losses *losses, const Origin *origin, Site site, Site from);
// The user's text that brings in an entry: the block itself, or where they name its preset.
Site entry_user_site(const Entry *entry);
// A flat block or an override with these rules, for the files of an entry. NULL if those cannot be
// written as plain patterns.
const char *loss_block_text(Arena *arena, const SurveyedArray *surveyed, const Entry *entry,
                            const char *rules);
// `["a", "b"]`.
const char *loss_list_text(Arena *arena, Strings texts);

// Text that is equal for the same place in a file, however often that file was loaded. NULL when
// the place is not known.
const char *site_key(const Losses *losses, Site site);
bool sites_share_file(Site a, Site b);
