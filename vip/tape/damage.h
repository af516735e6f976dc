/* Tells the user of a tape's damage, and of why it has no program. */
#ifndef VIP_TAPE_DAMAGE_H
#define VIP_TAPE_DAMAGE_H

#include "vip/base/message.h"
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
bool tape_report_damage(const message_sink *sink, const tape_recording *recording,
                        const char *name);

/* Program `number`, counted from 1. NULL, with the reason, if there is none. */
const tape_recording *tape_choose(const tape_contents *contents, uint64_t number, const char *name,
                                  vip_error *error);

#endif
