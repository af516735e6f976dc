#include "vip/timing/measure.h"

#include <stdio.h>

const char *const timing_set_names[SET_COUNT] = {"1802", "chip8", "frame"};

measurement *measurement_add(measurement_list *list, timing_set set, const char *opcode,
                             const char *name, uint64_t cycles) {
    LIST_ADD(*list, (measurement){.set = set, .finished = true, .cycles = (uint32_t)cycles});
    measurement *added = &list->items[list->count - 1];
    snprintf(added->opcode, sizeof added->opcode, "%s", opcode);
    snprintf(added->name, sizeof added->name, "%s", name);
    return added;
}
