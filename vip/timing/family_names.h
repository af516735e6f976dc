/* Which family a measurement belongs to, and what that is in plain words. */
#ifndef VIP_TIMING_FAMILY_NAMES_H
#define VIP_TIMING_FAMILY_NAMES_H

#include "vip/timing/measure.h"

typedef struct {
    const char *name, *title;
} family_name;

/* Whatever else a user's table names falls into one family for each set. */
family_name family_of(const measurement *m);

bool family_is_named(const char *name);

#endif
