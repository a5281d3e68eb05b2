// The comments of one of the user's config files, handed out once each to what they are about.
#pragma once

#include "host/host.h"

typedef struct {
    Span span;
    Strings lines; // without the comment's marks
    bool taken;
} Remark;

typedef struct {
    Arena *arena;
    const char *text; // of the file
    size_t length;
    LIST(Remark) list; // in the order of the file
} Remarks;

// `source` may be NULL, for no comments at all. A script gets its places.
Remarks *remarks_read(Arena *arena, Host *host, Source *source);
// The place of the key whose value this is. Its end is 0 if that is not known.
Span remarks_key_of(const Remarks *remarks, const Value *value);

// Each of these takes what it gives.
// The comments that lead up to a place.
Strings remarks_above(Remarks *remarks, Span span);
// The comment that follows a place on its line, or NULL.
const char *remarks_beside(Remarks *remarks, Span span);
// Those that are left between two offsets.
Strings remarks_between(Remarks *remarks, size_t start, size_t end);
// Those that are left inside a value's brackets, or in its block of YAML.
Strings remarks_inside(Remarks *remarks, const Value *value);
