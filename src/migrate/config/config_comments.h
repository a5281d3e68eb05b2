// The comments of one of the user's config files, handed out once each to what they are about.
#pragma once

#include "host/host.h"

typedef struct {
    Span span;
    Strings lines; // without the comment's marks
    bool taken;
} ConfigComment;

typedef struct {
    Arena *arena;
    const char *text; // of the file
    size_t length;
    LIST(ConfigComment) list; // in the order of the file
} ConfigComments;

// `source` may be NULL, for no comments at all. A script gets its places.
ConfigComments *config_comments_read(Arena *arena, Host *host, Source *source);
// The place of the key whose value this is. Its end is 0 if that is not known.
Span config_comments_key_of(const ConfigComments *comments, const Value *value);

// Each of these takes what it gives.
// The comments that lead up to a place.
Strings config_comments_above(ConfigComments *comments, Span span);
// The comment that follows a place on its line, or NULL.
const char *config_comments_beside(ConfigComments *comments, Span span);
// Those that are left between two offsets.
Strings config_comments_between(ConfigComments *comments, size_t start, size_t end);
// Those that are left inside a value's brackets, or in its block of YAML.
Strings config_comments_inside(ConfigComments *comments, const Value *value);
