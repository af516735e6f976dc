/* The names that expressions can use, and `set` can change. */
#ifndef VIP_DEBUG_VALUES_H
#define VIP_DEBUG_VALUES_H

#include "vip/debug/names.h"

extern const char *const value_names[];
extern const size_t value_name_count;

/* Evaluates what `*text` starts with, and moves past it. */
bool value_evaluate(const debug_names *names, const vip *machine, const char **text, int64_t *value,
                    vip_error *error);

/* The value of all of `text`, if it depends on the program's names and on nothing else. */
bool value_of_names(const debug_names *names, const char *text, int64_t *value);

/* "0204 (#516)" */
void value_write(int64_t value, char *text, size_t size);

bool value_is_built_in(const char *name);
bool value_assign(vip *machine, const char *name, int64_t value, vip_error *error);

/* 0-15 for "v0" to "vf", else -1. */
int32_t value_v_register(const char *name);

#endif
