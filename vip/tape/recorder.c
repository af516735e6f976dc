#include "vip/tape/recorder.h"

#include "vip/machine.h"
#include "vip/tape/audio.h"
#include "vip/tape/format.h"

enum {
    LONGEST_HALF = 2 * TAPE_ONE_LOW, /* cycles */
    LONGEST_PAUSE = VIP_CYCLES_PER_SECOND,
    ONE_THRESHOLD = (TAPE_ZERO_HIGH + TAPE_ONE_HIGH) / 2,
    SURE_LEADER_BITS = 2000,
    SURE_ONE_BITS = 16,
    MOST_EDGES_UNASKED = 2000000 /* twice what 32K takes */
};

bool recorder_holds_save(const tape_recorder *recorder) {
    return recorder->leader_bits >= SURE_LEADER_BITS && recorder->one_bits >= SURE_ONE_BITS;
}

void recorder_clear(tape_recorder *recorder) {
    recorder->signal.edges.count = recorder->signal.length = 0;
    recorder->leader_bits = recorder->one_bits = 0;
}

static void count_bit(tape_recorder *recorder, uint64_t high_cycles) {
    const bool one = high_cycles > ONE_THRESHOLD;
    if (recorder->leader_bits >= SURE_LEADER_BITS)
        recorder->one_bits += one;
    else
        recorder->leader_bits = one ? 0 : recorder->leader_bits + 1;
}

bool recorder_listen(tape_recorder *recorder, uint64_t clock, bool q) {
    const uint64_t held = clock - recorder->last_edge;
    if (!recorder->recording &&
        (held > LONGEST_HALF || recorder->signal.edges.count > MOST_EDGES_UNASKED)) {
        if (recorder_holds_save(recorder))
            return true;
        recorder_clear(recorder);
    }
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
