#include "vip/tape/scan/framer.h"

#include <stdlib.h>
#include <string.h>

enum {
    BYTE = TAPE_BYTE_BITS,
    /* Ten random bits pass as a byte one time in four, so it takes several to prove a framing. */
    PROOF_BYTES = 8,
    BRIDGE_BYTES = 4,
    DRONE_VALUES = 12,
    LEADER_BITS = 24 /* data has at most nine zeros in a row */
};

static const float WEAK_FIT = 0.3F;
static const float RUN_FIT = 0.8F, EDGE_FIT = 0.6F; /* against the usual fit */

bool framer_has_parity(const tape_bit *bits) {
    bool odd = false;
    for (size_t i = 1; i < BYTE; i++)
        odd ^= bits[i].one;
    return !odd;
}

static bool is_well_formed(const tape_bit *bits) {
    return bits[0].one && framer_has_parity(bits);
}

static float worst_fit(const tape_bit *bits) {
    float worst = bits[0].fit;
    for (size_t i = 1; i < BYTE; i++)
        worst = MIN_OF(bits[i].fit, worst);
    return worst;
}

static size_t bytes_in_a_row(const tape_bit *bits, size_t count, size_t most) {
    size_t bytes = 0;
    while (bytes < most && (bytes + 1) * BYTE <= count && is_well_formed(bits + bytes * BYTE))
        bytes++;
    return bytes;
}

size_t framer_count_bytes(const tape_bit *bits, size_t count) {
    size_t total = 0;
    for (size_t i = 0; i < count;) {
        const size_t bytes = bytes_in_a_row(bits + i, count - i, count);
        const bool proved = bytes >= PROOF_BYTES;
        total += proved ? bytes : 0;
        i += proved ? bytes * BYTE : 1;
    }
    return total;
}

size_t framer_bytes_ahead(tape_slicer slicer) {
    bit_list bits = {0};
    slicer_next(&slicer, &bits);
    const size_t bytes = framer_count_bytes(bits.items, bits.count);
    free(bits.items);
    return bytes;
}

bool framer_is_flawless(const tape_bit *bits, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (bits[i].fit < WEAK_FIT)
            return false;
    for (size_t i = 0; i < BYTE && i < count; i++)
        if (bytes_in_a_row(bits + i, count - i, count) == (count - i) / BYTE)
            return true;
    return false;
}

bool framer_is_clear(const tape_bit *bit, float usual_fit) {
    return bit->fit >= EDGE_FIT * usual_fit;
}

size_t framer_mark_sure_bits(const bit_list *bits, float usual_fit, bool *sure) {
    size_t total = 0;
    for (size_t i = 0; i < bits->count;) {
        const size_t bytes = bytes_in_a_row(bits->items + i, bits->count - i, bits->count);
        const size_t end = i + (bytes >= PROOF_BYTES ? bytes * BYTE : 1);
        for (; i + BYTE <= end; i += BYTE)
            if (worst_fit(bits->items + i) >= EDGE_FIT * usual_fit) {
                memset(sure + i, true, BYTE);
                total++;
            }
        i = end;
    }
    return total;
}

tape_byte framer_read_byte(const tape_bit *bits, double rate) {
    tape_byte byte = {.seconds = (float)(MAX_OF(bits->start, 0) / rate)};
    for (size_t i = 0; i < 8; i++)
        byte.value |= (uint8_t)(bits[1 + i].one << i);
    byte.state = framer_has_parity(bits) ? TAPE_BYTE_GOOD : TAPE_BYTE_PARITY;
    return byte;
}

bool framer_is_drone(const bit_list *bits, byte_run run) {
    bool seen[256] = {false};
    size_t values = 0;
    size_t filler = 0; /* which real programs have stretches of */
    for (size_t i = run.first; i < run.end; i += BYTE) {
        const uint8_t value = framer_read_byte(bits->items + i, 1).value;
        values += !seen[value];
        seen[value] = true;
        filler += value == 0x00 || value == 0xFF;
    }
    return values <= MIN_OF(DRONE_VALUES, run_bytes(run) / 2) && 2 * filler < run_bytes(run);
}

bool framer_leader_before(const bit_list *bits, size_t end) {
    if (end < LEADER_BITS || end > bits->count)
        return false;
    for (size_t i = end - LEADER_BITS; i < end; i++)
        if (bits->items[i].one || bits->items[i].fit < WEAK_FIT)
            return false;
    return true;
}

/* With no leader before it, a first byte's start bit may have been cut into. */
static bool is_weak(const bit_list *bits, size_t at, bool is_first) {
    for (size_t i = is_first && !framer_leader_before(bits, at); i < BYTE; i++)
        if (bits->items[at + i].fit < WEAK_FIT)
            return true;
    return false;
}

/* Follows one framing, across any lone byte that is clearly recorded but has the wrong parity. */
static size_t chain_end(const bit_list *bits, size_t at) {
    for (;; at += BYTE) {
        at += BYTE * bytes_in_a_row(bits->items + at, bits->count - at, bits->count);
        if (at + BYTE > bits->count || !bits->items[at].one ||
            worst_fit(bits->items + at) < WEAK_FIT ||
            bytes_in_a_row(bits->items + at + BYTE, bits->count - at - BYTE, BRIDGE_BYTES) <
                BRIDGE_BYTES)
            return at;
    }
}

/* Repeated bytes are well formed in several framings at once. The one that reaches further wins;
 * where two each reach further one way, a bit has slipped somewhere in what they share. */
static void add_chain(run_list *runs, byte_run chain, size_t *reached, bool anchored) {
    const size_t shared_end = *reached;
    byte_run *last = runs->count ? &runs->items[runs->count - 1] : NULL;
    *reached = MAX_OF(chain.end, shared_end);
    if (last && chain.first < shared_end) {
        const bool same_start = chain.first < last->first + BYTE && !anchored;
        /* What follows the repeats can add a byte or two to any framing, by luck. */
        if (chain.end < shared_end + (size_t)(same_start ? 1 : BRIDGE_BYTES) * BYTE) {
            *reached = shared_end;
            if (same_start && chain.end + BYTE > shared_end)
                last->end = last->first;
            return;
        }
        while (last->end > MAX_OF(chain.first, last->first))
            last->end -= BYTE;
        while (!same_start && chain.first < shared_end)
            chain.first += BYTE;
    }
    LIST_ADD(*runs, chain);
}

/* Next to damage, a byte that is partly noise can pass by luck. */
static void trim(const bit_list *bits, byte_run *run, float usual_fit, bool is_first,
                 bool is_last) {
    if (!is_first) {
        while (run->first < run->end && worst_fit(bits->items + run->first) < EDGE_FIT * usual_fit)
            run->first += BYTE;
        run->first = MIN_OF(run->first + BYTE, run->end);
    }
    const float enough = is_last ? WEAK_FIT : EDGE_FIT * usual_fit;
    while (run->first < run->end && worst_fit(bits->items + run->end - BYTE) < enough)
        run->end -= BYTE;
    if (!is_last && run->first < run->end)
        run->end -= BYTE;
}

/* Whatever lies beside a program on the tape can pass for a few more of its bytes. */
static bool is_spurious(const bit_list *bits, byte_run run, float usual_fit) {
    size_t clear = 0;
    for (size_t at = run.first; at < run.end; at += BYTE)
        clear += worst_fit(bits->items + at) >= EDGE_FIT * usual_fit;
    return clear < PROOF_BYTES || framer_is_drone(bits, run);
}

static void drop_empty(run_list *runs) {
    size_t kept = 0;
    for (size_t i = 0; i < runs->count; i++)
        if (runs->items[i].first < runs->items[i].end)
            runs->items[kept++] = runs->items[i];
    runs->count = kept;
}

/* A byte with a faint bit may pass by luck, even where whole bytes were lost: it counts as a gap.
 */
static run_list split_at_weak_bytes(const bit_list *bits, run_list runs) {
    run_list split = {0};
    for (size_t i = 0; i < runs.count; i++) {
        byte_run rest = runs.items[i];
        for (size_t at = rest.first; at < rest.end; at += BYTE)
            if (is_weak(bits, at, at == runs.items[0].first)) {
                LIST_ADD(split, (byte_run){rest.first, at});
                rest.first = at + BYTE;
            }
        LIST_ADD(split, rest);
    }
    free(runs.items);
    return split;
}

run_list framer_find_runs(const bit_list *bits, float usual_fit) {
    run_list runs = {0};
    size_t followed[BYTE] = {0}; /* how far each of the ten framings has been followed */
    size_t reached = 0;
    for (size_t i = 0; i < bits->count; i++) {
        if (i < followed[i % BYTE] ||
            bytes_in_a_row(bits->items + i, bits->count - i, BRIDGE_BYTES) < BRIDGE_BYTES ||
            (is_weak(bits, i, true) && !framer_leader_before(bits, i)))
            continue;
        byte_run chain = {i, chain_end(bits, i)};
        followed[i % BYTE] = chain.end;
        while (chain.end > i && is_weak(bits, chain.end - BYTE, false))
            chain.end -= BYTE;
        const bool anchored =
            runs.count && framer_leader_before(bits, runs.items[runs.count - 1].first);
        if (run_bytes(chain) >= PROOF_BYTES &&
            bits_mean_fit(bits->items + i, chain.end - i) >= RUN_FIT * usual_fit)
            add_chain(&runs, chain, &reached, anchored);
    }
    drop_empty(&runs);
    while (runs.count > 1 && is_spurious(bits, runs.items[runs.count - 1], usual_fit))
        runs.count--;
    while (runs.count > 1 && !framer_leader_before(bits, runs.items[0].first) &&
           is_spurious(bits, runs.items[0], usual_fit))
        memmove(runs.items, runs.items + 1, --runs.count * sizeof *runs.items);
    return runs;
}

void framer_trim_runs(const bit_list *bits, run_list *runs, float usual_fit) {
    for (size_t i = 0; i < runs->count; i++)
        trim(bits, &runs->items[i], usual_fit, i == 0, i + 1 == runs->count);
    *runs = split_at_weak_bytes(bits, *runs);
    drop_empty(runs);
}
