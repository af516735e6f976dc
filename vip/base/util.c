#include "vip/base/util.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void *or_exit(void *memory) {
    if (!memory) {
        fputs("cosmac: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return memory;
}

void *allocate(size_t count, size_t item_size) {
    return or_exit(calloc(MAX_OF(count, 1), item_size));
}

void *reserve(void *items, size_t *capacity, size_t count, size_t item_size) {
    if (items && count <= *capacity)
        return items;
    *capacity = count + count / 2 + 16;
    return or_exit(realloc(items, *capacity * item_size));
}

void bytes_append(byte_list *list, const void *bytes, size_t size) {
    LIST_RESERVE(*list, list->count + size);
    if (size)
        memcpy(list->items + list->count, bytes, size);
    list->count += size;
}

char *text_copy(const char *text) {
    const size_t size = strlen(text) + 1;
    return memcpy(allocate(size, 1), text, size);
}

bool next_list_item(const char **list, char *item, size_t size) {
    if (!*list || !*(*list += strspn(*list, ", ")))
        return false;
    const size_t length = strcspn(*list, ", ");
    snprintf(item, size, "%.*s", (int)MIN_OF(length, size), *list);
    *list += length;
    return true;
}

void text_append(char *text, size_t size, const char *format, ...) {
    const size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + used, size - used, format, arguments);
    va_end(arguments);
}

int32_t hex_digit(int32_t c) {
    if (c >= '0' && c <= '9')
        return c - '0';
    const int32_t letter = c | 0x20;
    return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}
