/* From a line of source to the addresses at which its code starts. */
#ifndef VIP_DEBUG_SOURCE_SITES_H
#define VIP_DEBUG_SOURCE_SITES_H

#include "cdp1802/asm/source_map.h"
#include "vip/base/error.h"
#include "vip/base/util.h"

typedef LIST_OF(uint16_t) address_list;

/* The file with this path or, failing that, the only one whose path ends as it does. */
bool source_find_file(const source_map *map, const char *path, uint32_t *file, vip_error *error);

/* The first line from `line` on that has made code, or 0. */
uint32_t source_next_code(const source_map *map, uint32_t file, uint32_t line);

/* One address for each time that the line was used, as in a macro. The caller frees the items. */
address_list source_sites(const source_map *map, uint32_t file, uint32_t line);

/* "game.asm:12", with as much of the path as tells the file from the others. */
void source_name_line(const source_map *map, source_place place, char *text, size_t size);

/* The line's text, with spaces for its tabs. */
void source_show_line(const source_map *map, source_place place, char *text, size_t size);

#endif
