#include "vip/tape/scan/echo.h"

#include <math.h>
#include <stdlib.h>

#include "vip/tape/scan/framer.h"

enum {
    STEP_BITS = 40, /* a step in level is measured over this many to either side */
    STEP_DOUBT = 4, /* bits by which it may be misplaced */
    DIP_BITS = 20,
    LONGEST_DIP = 200,   /* bits; what lasts longer can be compared with its source */
    FURTHEST = 16000,    /* bits between an echo and its source */
    FEWEST_COMPARED = 4, /* bytes */
    MOST_COMPARED = 200,
    SCRAP_BYTES = 16,
    PROBE_BYTES = 8
};

static const float FAINT = 0.75F, DIP = 0.43F;
/* Seconds for a turn of the reel: of a full cassette, and of any tape. */
static const double CASSETTE_TURN = 3.5, LONGEST_TURN = 6;

static float level_of(const tape_bit *bits, size_t count) {
    float sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += bits[i].level;
    return sum / (float)count;
}

/* Beyond the last bit there is silence. */
static float level_after(const bit_list *bits, size_t at) {
    const size_t count = MIN_OF(bits->count - at, STEP_BITS);
    return level_of(bits->items + at, count) * (float)count / STEP_BITS;
}

/* The next place after `from` where the level steps up or down, or the end. */
static size_t next_step(const bit_list *bits, size_t from) {
    size_t step = bits->count;
    float greatest = 0;
    for (size_t at = from + STEP_BITS; at < bits->count && at < step + STEP_BITS;
         at += step < bits->count ? 1 : STEP_DOUBT) {
        const float before = level_of(bits->items + at - STEP_BITS, STEP_BITS);
        const float after = level_after(bits, at);
        if (MIN_OF(before, after) < FAINT * MAX_OF(before, after) &&
            fabsf(before - after) > greatest) {
            greatest = fabsf(before - after);
            step = at;
        }
    }
    return step;
}

/* A faint copy may have a wrong bit now and then. */
static bool are_alike(const tape_bit *a, const tape_bit *b, size_t count) {
    size_t differences = 0;
    for (size_t i = 0; i < count; i++) {
        differences += a[i].one != b[i].one;
        if (differences > 2 + i / 64)
            return false;
    }
    return true;
}

static bool has_louder_source(const bit_list *bits, size_t first, size_t count) {
    const tape_bit *faint = bits->items + first;
    const float level = level_of(faint, count);
    for (size_t at = first - MIN_OF(first, FURTHEST);
         at < first + FURTHEST && at + count <= bits->count; at++)
        if (level < FAINT * bits->items[at].level && are_alike(faint, bits->items + at, count) &&
            level < FAINT * level_of(bits->items + at, count))
            return true;
    return false;
}

/* How many bytes between two steps are original, and how many have a louder source. */
typedef struct {
    size_t original, echoed;
} origins;

static origins origins_of(const bit_list *bits, size_t first, size_t end, float usual_fit) {
    const bit_list stretch = {.items = bits->items + first, .count = end - first};
    run_list runs = framer_find_runs(&stretch, usual_fit);
    framer_trim_runs(&stretch, &runs, usual_fit);
    origins found = {0};
    for (size_t i = 0; i < runs.count; i++) {
        const byte_run run = runs.items[i];
        if (run_bytes(run) < FEWEST_COMPARED + 2)
            continue;
        const size_t inner = MIN_OF(run_bytes(run) - 2, MOST_COMPARED) * TAPE_BYTE_BITS;
        const bool echoed = has_louder_source(bits, first + run.first + TAPE_BYTE_BITS, inner);
        *(echoed ? &found.echoed : &found.original) += run_bytes(run);
    }
    free(runs.items);
    return found;
}

static void mute(bit_list *bits, size_t first, size_t end) {
    for (size_t i = first + STEP_DOUBT; i + STEP_DOUBT < end; i++) {
        bits->items[i].fit = 0;
        bits->items[i].one = false;
    }
}

/* On a tape with an echo, a dropout is not silent, and the echo in it looks like good bits. */
static void mute_dips(bit_list *bits) {
    for (size_t i = DIP_BITS; i + 1 < bits->count; i++) {
        const float low = DIP * level_of(bits->items + i - DIP_BITS, DIP_BITS);
        size_t end = i;
        while (end + 1 < bits->count && end < i + LONGEST_DIP &&
               MAX_OF(bits->items[end].level, bits->items[end + 1].level) < low)
            end++;
        for (; i < end; i++)
            bits->items[i].fit = 0;
    }
}

bool echo_mute(bit_list *bits, float usual_fit) {
    bool muted = false;
    size_t tail = bits->count; /* the step after the last original bytes */
    for (size_t first = 0, end = 0; first < bits->count; first = end) {
        end = next_step(bits, first);
        const origins found = origins_of(bits, first, end, usual_fit);
        if (found.echoed > found.original) {
            mute(bits, first, end);
            muted = true;
        } else if (found.original >= SCRAP_BYTES) {
            tail = end;
        }
    }
    if (muted)
        mute_dips(bits);
    /* The shortest echoes hold too little to be compared. */
    if (tail == bits->count ||
        level_after(bits, tail) > level_of(bits->items + tail - STEP_BITS, STEP_BITS))
        return muted;
    mute(bits, tail, next_step(bits, tail));
    return true;
}

static bool is_filler(const tape_byte *probe) {
    for (size_t i = 1; i < PROBE_BYTES; i++)
        if (probe[i].value != probe[0].value)
            return false;
    return true;
}

static bool same_bytes(const tape_byte *a, const tape_byte *b) {
    for (size_t i = 0; i < PROBE_BYTES; i++)
        if (a[i].value != b[i].value)
            return false;
    return true;
}

static bool is_heard_in(const tape_byte *probe, const tape_recording *loud, double longest_delay) {
    for (uint32_t at = 0; at + PROBE_BYTES <= loud->size; at++)
        if (fabsf(loud->bytes[at].seconds - probe->seconds) < longest_delay &&
            same_bytes(probe, loud->bytes + at))
            return true;
    return false;
}

bool echo_is_of(const tape_recording *faint, const tape_recording *loud) {
    /* A true copy has to wait until the first is over. */
    const double longest_delay =
        CLAMP(0.95 * (loud->end_seconds - loud->leader_seconds), CASSETTE_TURN, LONGEST_TURN);
    if (faint->level >= FAINT * loud->level ||
        faint->start_seconds > loud->end_seconds + longest_delay ||
        faint->end_seconds < loud->start_seconds - longest_delay)
        return false;
    size_t heard = 0;
    size_t unheard = 0;
    for (uint32_t at = 0, good = 0; at < faint->size; at++) {
        good = tape_byte_is_damaged(&faint->bytes[at]) ? 0 : good + 1;
        if (good < PROBE_BYTES)
            continue;
        const tape_byte *probe = faint->bytes + at + 1 - good;
        if (!is_heard_in(probe, loud, longest_delay))
            unheard++;
        else if (!is_filler(probe) || faint->leaderless)
            heard++;
        good = 0;
    }
    /* A whole program that differs at all may be another version. */
    if (tape_damaged_bytes(faint) + tape_damaged_bytes(loud) == 0)
        return unheard == 0;
    return heard >= unheard;
}
