/* The names that expressions can use, and `set` can change. */
#ifndef VIP_DEBUG_VALUES_H
#define VIP_DEBUG_VALUES_H

#include "vip/debug/debugger.h"

extern const char *const value_names[];
extern const size_t value_name_count;

/* Evaluates what `*text` starts with, and moves past it. */
bool value_evaluate(const debugger *d, const vip *machine, const char **text, int64_t *value,
                    vip_error *error);

/* Warns of each built-in name in an expression that hides one of the program's. */
void value_point_out_clashes(const debugger *d, const char *text, const char *end);

bool value_assign(vip *machine, const char *name, int64_t value, vip_error *error);

/* 0-15 for "v0" to "vf", else -1. */
int32_t value_v_register(const char *name);

#endif
