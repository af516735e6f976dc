#include "vip/tape/recorder.h"

#include "vip/hardware/clock.h"
#include "vip/hardware/memory.h"
#include "vip/tape/audio.h"
#include "vip/tape/format.h"

enum {
    LONGEST_HALF = 2 * TAPE_ONE_LOW, /* cycles */
    LONGEST_PAUSE = VIP_CYCLES_PER_SECOND,
    ONE_THRESHOLD = (TAPE_ZERO_HIGH + TAPE_ONE_HIGH) / 2,
    SURE_LEADER_BITS = 2000,
    SURE_ONE_BITS = 16,
    LIKELY_LEADER_BITS = 100,
    TOLERANCE = 8,     /* cycles */
    MOST_ODD_BITS = 2, /* the first, and one that a reset cut */
    PAGE_BITS = VIP_PAGE * TAPE_BYTE_BITS,
    MOST_EDGES_UNASKED = 2000000 /* twice what 32K takes */
};

bool recorder_holds_save(const tape_recorder *recorder) {
    const bool monitors =
        recorder->data_bits >= TAPE_BYTE_BITS && recorder->odd_bits <= MOST_ODD_BITS;
    return monitors || recorder->one_bits >= SURE_ONE_BITS;
}

/* The monitor writes whole pages and a closing 1, so anything less shows that it was stopped, by
 * whatever means. Of another format's saves, nothing can be said. */
void recorder_end_save(tape_recorder *recorder) {
    const uint32_t bits = recorder->data_bits;
    const bool whole = bits > PAGE_BITS && bits % PAGE_BITS == 1 && recorder->ends_in_one;
    if (recorder->leader_bits >= LIKELY_LEADER_BITS && recorder->odd_bits <= MOST_ODD_BITS) {
        recorder->whole_saves += whole;
        recorder->cut_saves += !whole;
        if (!whole)
            recorder->bytes_before_cut = bits / TAPE_BYTE_BITS;
    }
    recorder->leader_bits = recorder->data_bits = recorder->one_bits = recorder->odd_bits = 0;
}

void recorder_clear(tape_recorder *recorder) {
    recorder->signal.edges.count = recorder->signal.length = 0;
    recorder_end_save(recorder);
    recorder->whole_saves = recorder->cut_saves = 0;
}

static void count_bit(tape_recorder *recorder, uint64_t high_cycles) {
    const bool one = high_cycles > ONE_THRESHOLD;
    const uint64_t usual = one ? TAPE_ONE_HIGH : TAPE_ZERO_HIGH;
    recorder->odd_bits += high_cycles < usual - TOLERANCE || high_cycles > usual + TOLERANCE;
    recorder->ends_in_one = one;
    if (recorder->leader_bits < SURE_LEADER_BITS && one) {
        recorder->leader_bits = recorder->odd_bits = 0;
    } else if (recorder->data_bits == 0 && !one) {
        recorder->leader_bits++;
    } else {
        recorder->odd_bits += recorder->data_bits++ % TAPE_BYTE_BITS == 0 && !one;
        recorder->one_bits += one;
    }
}

bool recorder_listen(tape_recorder *recorder, uint64_t clock, bool q) {
    const uint64_t held = clock - recorder->last_edge;
    if (!recorder->recording &&
        (held > LONGEST_HALF || recorder->signal.edges.count > MOST_EDGES_UNASKED)) {
        if (recorder_holds_save(recorder))
            return true;
        recorder_clear(recorder);
    }
    if (held > LONGEST_HALF)
        recorder_end_save(recorder);
    if (q == recorder->q)
        return false;
    if (recorder->signal.length / VIP_CYCLES_PER_SECOND < TAPE_MAX_SECONDS - 2) {
        const bool wanted = recorder->recording || held <= LONGEST_HALF;
        signal_add(&recorder->signal, recorder->q,
                   wanted ? (uint32_t)MIN_OF(held, LONGEST_PAUSE) : 0);
        signal_add(&recorder->signal, q, 0);
    }
    if (recorder->q)
        count_bit(recorder, held);
    recorder->q = q;
    recorder->last_edge = clock;
    return false;
}
