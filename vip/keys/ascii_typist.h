/* Types text on the VP-601, a character at a time, as fast as the program reads it. */
#ifndef VIP_KEYS_ASCII_TYPIST_H
#define VIP_KEYS_ASCII_TYPIST_H

#include "vip/base/util.h"
#include "vip/hardware/machine.h"

enum { ASCII_MAX_QUEUED = 1 << 20 };

/* Zeroed, it is ready. free(typist.queue.items) releases it. */
typedef struct {
    byte_list queue;
    size_t typed;
    uint32_t tests, reads; /* the keyboard's counters at the last look */
    uint32_t frames;       /* since the key went down or up */
    bool was_read;
    bool is_listened_to; /* the program tested EF4 in the last frame */
} ascii_typist;

/* Letters become capitals, as with the keyboard's upper-case switch, and any line end a carriage
 * return. What is not ASCII is left out. Returns whether all of it was taken. */
bool ascii_type(ascii_typist *typist, const char *text);

/* Call as each frame starts. Returns whether to apply `value` as a VIP_INPUT_ASCII. */
bool ascii_typist_frame(ascii_typist *typist, const vip *machine, uint32_t *value);

#endif
