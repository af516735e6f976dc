/* What a program's source calls the registers. */
#ifndef FRONTEND_UI_DEBUG_SOURCE_REGISTER_NAMES_H
#define FRONTEND_UI_DEBUG_SOURCE_REGISTER_NAMES_H

#include "vip/debug/names.h"

/* Each is empty if it has no name. */
typedef struct {
    char r[16][EXPRESSION_MAX_NAME], v[16][EXPRESSION_MAX_NAME];
    bool has_v;
} register_names;

/* A register may have several names. This takes the one in use nearest to `address`. */
register_names register_names_near(const debug_names *names, uint16_t address);

/* The 1802 register that the span's instruction has for its operand, or -1. */
int32_t register_operand_of(const source_map *map, const source_span *span);

#endif
