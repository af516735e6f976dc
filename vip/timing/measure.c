#include "vip/timing/measure.h"

#include <stdio.h>
#include <string.h>

#include "cdp1802/expression.h"

const char *const timing_set_names[SET_COUNT] = {"1802", "chip8", "frame"};
const char *const timing_set_titles[SET_COUNT] = {"1802", "CHIP-8", "Frame"};

measurement *measurement_add(measurement_list *list, timing_set set, const char *opcode,
                             const char *name, uint64_t cycles) {
    LIST_ADD(*list, (measurement){.set = set, .finished = true, .cycles = (uint32_t)cycles});
    measurement *added = &list->items[list->count - 1];
    snprintf(added->opcode, sizeof added->opcode, "%s", opcode);
    snprintf(added->name, sizeof added->name, "%s", name);
    return added;
}

bool measurement_is_chosen(const measurement *m, const char *wanted) {
    if (names_equal(wanted, m->opcode) || names_equal(wanted, timing_set_names[m->set]))
        return true;
    if (strlen(wanted) != strlen(m->opcode) || m->set == SET_FRAME ||
        names_equal(wanted, timing_set_names[SET_1802]) ||
        strspn(wanted, CHIP8_PATTERN_CHARACTERS) != strlen(wanted))
        return false;
    for (size_t i = 0; wanted[i]; i++)
        if (hex_digit(wanted[i]) >= 0 && hex_digit(m->opcode[i]) >= 0 &&
            hex_digit(wanted[i]) != hex_digit(m->opcode[i]))
            return false;
    return true;
}
