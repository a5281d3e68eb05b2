// The one hash function: XXH3, 64 bits. It detects accidents; it does not resist an attacker.
#pragma once

#include <stddef.h>
#include <stdint.h>

uint64_t hash_bytes(const void *bytes, size_t length, uint64_t seed);
// NULL and "" hash differently.
uint64_t hash_text(const char *text, uint64_t seed);
