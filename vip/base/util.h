/* Small things that C lacks. */
#ifndef VIP_BASE_UTIL_H
#define VIP_BASE_UTIL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define MIN_OF(a, b) ((a) < (b) ? (a) : (b))
#define MAX_OF(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(value, low, high) MIN_OF(MAX_OF(value, low), high)
#define HEX_DIGITS "0123456789ABCDEFabcdef"
#define PI 3.14159265358979323846

/* Every input has a size limit, so running out of memory is fatal: given NULL, this reports it and
 * exits with 1. */
void *or_exit(void *memory) __attribute__((returns_nonnull));

/* Zeroed memory. */
void *allocate(size_t count, size_t item_size) __attribute__((returns_nonnull));

/* Returns `items` with room for `count` of them, moved if need be. Running out is fatal. */
void *reserve(void *items, size_t *capacity, size_t count, size_t item_size)
    __attribute__((returns_nonnull));

/* A growing array. Zeroed, it is empty; free(list.items) releases it. */
#define LIST_OF(type)                                                                              \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses) */                                      \
        size_t count, capacity;                                                                    \
    }

#define LIST_RESERVE(list, total)                                                                  \
    ((list).items = reserve((list).items, &(list).capacity, (total), sizeof *(list).items))

#define LIST_ADD(list, ...)                                                                        \
    (LIST_RESERVE(list, (list).count + 1), (list).items[(list).count] = __VA_ARGS__, (list).count++)

typedef LIST_OF(uint8_t) byte_list;

void bytes_append(byte_list *list, const void *bytes, size_t size);

/* The caller frees it. */
char *text_copy(const char *text);

/* Takes the next item off a comma-separated list, which may be NULL. False if none is left. */
bool next_list_item(const char **list, char *item, size_t size);

/* Adds to the string in `text`, as far as there is room. */
void text_append(char *text, size_t size, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* 0-15, or -1 if `c` is no hex digit. */
int32_t hex_digit(int32_t c);

static inline const char *plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

#endif
