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

/* The same for the slicer's next chunk. */
size_t framer_bytes_ahead(tape_slicer slicer);

/* Whether the bits are all bytes, but for a part of one at either end, and none is faint. */
bool framer_is_flawless(const tape_bit *bits, size_t count);

/* Here and below, `usual_fit` is that of this recording's undamaged bits. */
bool framer_is_clear(const tape_bit *bit, float usual_fit);

/* Sets `sure` for each bit of a clear byte among others. Returns the number of such bytes. */
size_t framer_mark_sure_bits(const bit_list *bits, float usual_fit, bool *sure);

run_list framer_find_runs(const bit_list *bits, float usual_fit);

/* Takes out of the runs the bytes that may have passed by luck. */
void framer_trim_runs(const bit_list *bits, run_list *runs, float usual_fit);

/* Whether the nine bits after `bits[0]` have the parity of a byte. */
bool framer_has_parity(const tape_bit *bits);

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
