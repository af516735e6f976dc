/* Finds the bytes in a stream of bits, and finds them again after damage. */
#ifndef VIP_TAPE_SCAN_FRAMER_H
#define VIP_TAPE_SCAN_FRAMER_H

#include "vip/tape/format.h"
#include "vip/tape/scan.h"
#include "vip/tape/scan/slicer.h"

/* Consecutive bytes whose framing is beyond doubt, as a range of bit indices. */
typedef struct {
    size_t first, end;
} byte_run;

typedef LIST_OF(byte_run) run_list;

/* Roughly how many bytes the bits hold. Quick, and 0 for noise. */
size_t framer_count_bytes(const tape_bit *bits, size_t count);

/* `usual_fit` is that of this recording's undamaged bits. */
run_list framer_find_runs(const bit_list *bits, float usual_fit);

/* A held chord can read as well-formed bytes, but only ever as the same few. */
bool framer_is_drone(const bit_list *bits, byte_run run);

/* The byte whose start bit is `bits[0]`. */
tape_byte framer_read_byte(const tape_bit *bits, double rate);

/* Whether the bits just before index `end` are leader. */
bool framer_leader_before(const bit_list *bits, size_t end);

static inline size_t run_bytes(byte_run run) {
    return (run.end - run.first) / TAPE_BYTE_BITS;
}

#endif
