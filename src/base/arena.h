// Memory that is freed all at once, and the one way to abandon a run.
//
// Allocation never returns NULL. When memory runs out, the caller cancels, or a cache entry that
// was taken on trust proves stale, the arena jumps to its Escape, which each public function sets
// up. Whatever is not arena memory (a child process, a descriptor, another library's object) is
// registered with arena_defer, so the jump leaks nothing.
#pragma once

#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>

typedef enum { ABORT_NO_MEMORY = 1, ABORT_CANCELLED, ABORT_START_OVER } AbortReason;

typedef struct {
    jmp_buf target; // setjmp returns an AbortReason here
} Escape;

typedef struct Arena Arena;
typedef struct Deferred Deferred;

// Returns NULL when there is no memory.
Arena *arena_new(Escape *escape);
// Runs what was deferred, newest first, then frees the memory.
void arena_free(Arena *arena);
// A short-lived arena that is freed with `parent` at the latest. The two share a pool, so one
// thread at a time may use them.
Arena *arena_child(Arena *parent);
// Empties an arena that has no children, keeping its newest block for reuse.
void arena_reset(Arena *arena);
// Returns zeroed memory.
void *arena_alloc(Arena *arena, size_t size);
// Returns memory that the caller fills.
void *arena_alloc_raw(Arena *arena, size_t size);
_Noreturn void arena_abort(Arena *arena, AbortReason reason);

// Reserves a clean-up step. Reserve it before acquiring the resource, since reserving can abort.
Deferred *arena_defer(Arena *arena, void (*release)(void *));
// Gives the step its resource. A step without one does nothing.
void deferred_hold(Deferred *step, void *resource);
// Runs the step now instead of later.
void deferred_run(Deferred *step);

#define NEW(arena, type) ((type *)arena_alloc((arena), sizeof(type)))
#define NEW_ARRAY(arena, type, count) ((type *)arena_alloc((arena), sizeof(type) * (count)))

// A growable array. The zero value is empty.
#define LIST(type)                                                                                 \
    struct {                                                                                       \
        type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

void *list_reserve(Arena *arena, void *items, size_t count, size_t *capacity, size_t item_size);

#define PUSH(arena, list, ...)                                                                     \
    ((list).items = list_reserve((arena), (void *)(list).items, (list).count, &(list).capacity,    \
                                 sizeof((list).items[0])),                                         \
     (list).items[(list).count] = (__VA_ARGS__), (void)(list).count++)

#define LAST(list) ((list).items[(list).count - 1])
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
