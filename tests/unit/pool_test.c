// The sanitized build's arenas take their blocks from malloc, so the pool is tried by itself.
#include "unit.h"

#include "base/pool.h"

typedef struct {
    unsigned char *bytes;
    size_t size;
} Held;

static void a_block_is_a_little_larger_than_asked_and_comes_back(void **state) {
    (void)state;
    Pool pool = {0};
    for (size_t wanted = 128; wanted <= POOL_LARGEST; wanted += wanted / 7) {
        size_t size = wanted, again = wanted;
        void *block = pool_take(&pool, &size);
        assert_in_range(size, wanted, wanted + wanted / 4);
        assert_int_equal((uintptr_t)block % _Alignof(max_align_t), 0);
        pool_give_back(&pool, block, wanted);
        assert_ptr_equal(pool_take(&pool, &again), block);
        pool_give_back(&pool, block, again);
    }
    pool_release(&pool);
}

static void give_back_unharmed(Pool *pool, const Held *held, size_t mark) {
    for (size_t at = 0; at < held->size; at += 32)
        assert_int_equal(held->bytes[at], mark);
    if (held->bytes)
        pool_give_back(pool, held->bytes, held->size);
}

static void blocks_of_every_size_never_overlap(void **state) {
    (void)state;
    Pool pool = {0};
    Held held[200] = {0};
    uint64_t random = 1;
    for (int round = 0; round < 1000; round++) {
        random = random * 6364136223846793005U + 1442695040888963407U;
        size_t slot = (random >> 56) % COUNT_OF(held);
        give_back_unharmed(&pool, &held[slot], slot);
        held[slot].size = 1 + (random >> 24) % ((size_t)1 << (random >> 48) % 24);
        held[slot].bytes = pool_take(&pool, &held[slot].size);
        memset(held[slot].bytes, (int)slot, held[slot].size);
    }
    for (size_t slot = 0; slot < COUNT_OF(held); slot++)
        give_back_unharmed(&pool, &held[slot], slot);
    pool_release(&pool);
}

static void more_than_the_system_has_is_refused(void **state) {
    (void)state;
    Pool pool = {0};
    assert_null(pool_take(&pool, &(size_t){SIZE_MAX / 2}));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT(a_block_is_a_little_larger_than_asked_and_comes_back),
        UNIT(blocks_of_every_size_never_overlap),
        UNIT(more_than_the_system_has_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
