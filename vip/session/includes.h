/* Finds and keeps the files that source includes. Every pass asks again, and must get the same. */
#ifndef VIP_SESSION_INCLUDES_H
#define VIP_SESSION_INCLUDES_H

#include "vip/session/host.h"

typedef struct {
    char *path;
    bool is_binary;
    bool is_missing, is_wanted; /* a missing file is wanted if no other folder has it either */
    byte_list contents;         /* a text ends in a zero */
    char *problem;              /* NULL if it could be read */
} included_file;

/* Set `host`, and leave the rest zero. */
typedef struct {
    const session_host *host;
    LIST_OF(included_file) files;
    size_t read_count, total_size;
} include_cache;

/* For an asm_setup whose context is an include_cache. */
const char *include_text(void *context, const char *from, const char *name, asm_source *source);
const char *include_binary(void *context, const char *from, const char *name, asm_binary *binary);

/* Adds those that are binary or could not be read, since a change to them matters too. */
void includes_add_to_map(const include_cache *cache, source_map *map);

void includes_free(include_cache *cache);

#endif
