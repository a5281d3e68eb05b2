// Two ways to tell whether a file has changed. Its stamp (see fs_stamp) costs one system call, but
// also differs after a reinstall, a checkout or a new hard link. The hash of its contents decides
// then.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// Whether a change at this time was so shortly before `moment_ns`, or so late, that a second change
// after that moment could leave the stamp as it is.
bool contents_are_too_new(int64_t changed_ns, int64_t moment_ns);
// The hash of the file's bytes. It is 0 if the file cannot be read, or no longer has this stamp
// once it has been read. It allocates nothing, so any thread may call it.
uint64_t contents_hash(const char *path, uint64_t stamp);
