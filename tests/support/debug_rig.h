/* The debugger's engine on a machine of its own, with what it says collected. */
#ifndef TESTS_SUPPORT_DEBUG_RIG_H
#define TESTS_SUPPORT_DEBUG_RIG_H

#include "tests/support/machines.h"
#include "vip/debug/debugger.h"

typedef struct {
    vip_timeline timeline;
    debugger *d;
    char said[1 << 15];
    vip_error error;
} debug_rig;

/* On a copy of `machine`. Whatever the rig held before is released. */
void debug_rig_start(debug_rig *rig, const vip *machine);

/* Runs one command to its end, or for at most 20,000 frames. */
bool debug_try(debug_rig *rig, const char *command);

/* Runs commands separated by " / ", which must all succeed. Returns what the last one said. */
const char *debug_do(debug_rig *rig, const char *commands);

int64_t debug_value(debug_rig *rig, const char *text);

#endif
