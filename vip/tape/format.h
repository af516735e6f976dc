/* The monitor's tape format.
 *
 * A bit is one period of Q, high half first: about 2 kHz for a 0 and 0.75 kHz for a 1. After a
 * leader of zeros, each byte is a 1, eight data bits from the lowest, and their XOR. A single 1
 * ends the recording. There is no header, address, length or checksum.
 */
#ifndef VIP_TAPE_FORMAT_H
#define VIP_TAPE_FORMAT_H

#include "vip/tape/signal.h"

enum {
    TAPE_ZERO_HIGH = 46, /* machine cycles */
    TAPE_ZERO_LOW = 66,
    TAPE_ONE_HIGH = 134,
    TAPE_ONE_LOW = 158,
    TAPE_ZERO_CYCLES = TAPE_ZERO_HIGH + TAPE_ZERO_LOW,
    TAPE_ONE_CYCLES = TAPE_ONE_HIGH + TAPE_ONE_LOW,
    TAPE_BYTE_BITS = 10,
    TAPE_FULL_LEADER = 16384, /* bits; as long as the monitor writes */
    TAPE_SHORT_LEADER = 3000, /* enough for it to read */
    TAPE_MONITOR_PAGES = 15   /* its page count is one key */
};

/* Appends a whole recording, padded with zeros to a whole number of pages. */
void tape_encode(tape_signal *signal, const uint8_t *bytes, size_t size, uint32_t leader_bits);

#endif
