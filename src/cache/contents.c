#include "cache/contents.h"

#include "base/fs.h"
#include "base/hash.h"

// A file's ctime comes from a clock that ticks at least every 10 ms (16 ms on Windows), or every
// two seconds on file systems that keep whole seconds.
static const int64_t FINE_TICK_NS = OS_WINDOWS ? 17000000 : 11000000, COARSE_TICK_NS = 2000000000;

// The hash depends on this size. It is on the stack, of which a thread has little with musl.
enum { PART_BYTES = 32 * 1024 };

bool contents_are_too_new(int64_t changed_ns, int64_t moment_ns) {
    int64_t tick = FINE_TICK_NS;
    if (changed_ns % 1000000000 == 0)
        tick = COARSE_TICK_NS;
    return changed_ns > moment_ns - tick;
}

static void add_part(void *data, const char *bytes, size_t length) {
    uint64_t *hash = data;
    uint64_t both[] = {*hash, hash_bytes(bytes, length, 0)};
    *hash = hash_bytes(both, sizeof both, 0);
}

uint64_t contents_hash(const char *path, uint64_t stamp) {
    char part[PART_BYTES];
    uint64_t hash = 0;
    OsStatus status;
    if (os_read_file_in_parts(path, part, sizeof part, add_part, &hash) != 0 ||
        os_status(path, &status) != 0 || fs_stamp(&status) != stamp)
        return 0;
    return hash | 1;
}
