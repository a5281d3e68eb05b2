// Questions about how a config file is written, for those that its value cannot answer.
#pragma once

#include "losses/loss.h"
#include "syntax/js_scan.h"

// The tokens of a script or of JSON, without comments. A YAML file has none.
Tokens config_text_tokens(Losses *losses, Source *source);
bool config_text_is_yaml(const Source *source);
// Whether a token is exactly this text.
bool token_is(const Source *source, Token token, const char *text);
// The position of the first token that starts at or after an offset.
size_t tokens_from(Tokens tokens, size_t offset);
// The position after the last token of the member, item or statement that starts at `first`.
size_t tokens_end_of_item(const Source *source, Tokens tokens, size_t first);
// The position of the bracket that most closely encloses a token, or `tokens.count` if none does.
size_t tokens_enclosing(const Source *source, Tokens tokens, size_t position);

// The text of a site's own span; NULL when that is not known.
const char *config_text_at(Losses *losses, Site site);
// Whether the site is in a file of the user's, and the text there is this name or string.
bool config_text_spells(Losses *losses, Site site, const char *text);
// The whole of the member with this key, and its comma. Empty if that is not known.
Site config_text_member(Losses *losses, Site key);
// Whether two keys belong to one object literal.
bool config_text_share_object(Losses *losses, Site a, Site b);
// Whether this key could take the place of an earlier one: after a spread or the same key in its
// object, or because its object may be merged over another.
bool config_text_may_replace(Losses *losses, Site key);
// Whether the user wrote the setting's key themselves.
bool setting_is_written_by_user(Losses *losses, const Setting *setting);
