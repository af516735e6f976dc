/* Tells the user of a tape's damage. */
#ifndef FRONTEND_HOST_TAPE_DAMAGE_H
#define FRONTEND_HOST_TAPE_DAMAGE_H

#include "vip/tape/scan.h"

typedef struct {
    char text[24];
} tape_time;

/* As minutes and seconds: "1:02.345". */
tape_time tape_time_text(double seconds);

const char *tape_fault_name(tape_byte_state state);

/* One line for a fault: its time, addresses and kind. */
void tape_describe_fault(const tape_fault *fault, char *text, size_t size);

/* Warns of each fault. Returns whether any byte cannot be trusted. */
bool tape_report_damage(const tape_recording *recording, const char *name);

#endif
