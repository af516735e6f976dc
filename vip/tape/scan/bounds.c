#include "vip/tape/scan/bounds.h"

#include <math.h>
#include <string.h>

#include "vip/hardware/memory.h"

enum {
    BYTE = TAPE_BYTE_BITS,
    SAMPLE_BITS = 8 * BYTE,
    DOUBTFUL_BYTES = 4,
    MOST_TRIMMED = 16, /* bytes; a chord can lead straight into the first */
    SCRAP_BYTES = 32,
    SURE_LEADER_BITS = 100,
    TELLING_BITS = 5, /* fewer may be chance in other sound */
    /* No page is over sooner, in short bits. */
    SHORTEST_PAGE = VIP_PAGE * (TAPE_ONE_CYCLES + 9 * TAPE_ZERO_CYCLES) / TAPE_ZERO_CYCLES
};

static const float LIKE_FIT = 0.7F, LIKE_LEVEL = 0.55F, LIKE_LENGTH = 0.12F, QUIET = 0.3F;
static const float LIKE_SPEED = 0.25F, LIKE_RATIO = 0.07F;

/* What a program's zeros and ones are like at some place. */
typedef struct {
    float length[2], fit[2], level[2];
} likeness;

static likeness likeness_of(const bit_list *bits, size_t first, size_t end) {
    likeness like = {0};
    float count[2] = {0};
    for (const tape_bit *bit = bits->items + first; bit < bits->items + end; bit++) {
        like.length[bit->one] += (float)bit->length;
        like.fit[bit->one] += bit->fit;
        like.level[bit->one] += bit->level;
        count[bit->one]++;
    }
    for (size_t one = 0; one < 2; one++) {
        like.length[one] /= fmaxf(count[one], 1);
        like.fit[one] /= fmaxf(count[one], 1);
        like.level[one] /= fmaxf(count[one], 1);
    }
    return like;
}

/* The outermost bytes are left out, since they are what is in doubt. */
static size_t margin_of(byte_run run) {
    return MIN_OF(run_bytes(run) / 4, DOUBTFUL_BYTES) * BYTE;
}

static likeness near_start(const bit_list *bits, byte_run run) {
    const size_t first = run.first + margin_of(run);
    return likeness_of(bits, first, MIN_OF(first + SAMPLE_BITS, run.end));
}

static likeness near_end(const bit_list *bits, byte_run run) {
    const size_t end = run.end - margin_of(run);
    return likeness_of(bits, end - MIN_OF(end - run.first, SAMPLE_BITS), end);
}

static bool is_like(const bit_list *bits, size_t index, const likeness *like) {
    if (index >= bits->count)
        return false;
    const tape_bit *bit = &bits->items[index];
    const float level = like->level[bit->one];
    const float length = like->length[bit->one];
    return bit->fit >= LIKE_FIT * like->fit[bit->one] &&
           MIN_OF(bit->level, level) >= LIKE_LEVEL * MAX_OF(bit->level, level) &&
           fabsf((float)bit->length - length) <= LIKE_LENGTH * length + 1;
}

static size_t count_like(const bit_list *bits, size_t first, size_t end, const likeness *like) {
    size_t count = 0;
    for (size_t i = first; i < end; i++)
        count += is_like(bits, i, like);
    return count;
}

/* A byte's first bit says nothing, and its parity vouches for one more. */
static bool is_true_byte(const bit_list *bits, size_t first, const likeness *like) {
    return count_like(bits, first + 1, first + BYTE, like) >= BYTE - 2;
}

/* Some converters close with a string of ones, which no byte begins with. */
static bool is_closed(const bit_list *bits, byte_run run) {
    const likeness like = near_end(bits, run);
    size_t ones = 0;
    while (ones < BYTE && run.end + ones < bits->count && bits->items[run.end + ones].one &&
           bits->items[run.end + ones].level >= LIKE_LEVEL * like.level[true])
        ones++;
    return ones == BYTE || (ones > 0 && count_like(bits, run.end + 1, run.end + 3, &like) < 2);
}

/* Other sound can pass for a byte or two at either end, which only a leader would give away. */
static void trim_start(const bit_list *bits, byte_run *run) {
    const likeness like = near_start(bits, *run);
    for (size_t i = 0;
         i < MOST_TRIMMED && run->first < run->end && !is_true_byte(bits, run->first, &like); i++)
        run->first += BYTE;
    /* The cut may have spoilt the very first bit. */
    if (run->first >= BYTE && run->first < run->end && !is_like(bits, run->first - BYTE, &like) &&
        count_like(bits, run->first - BYTE, run->first, &like) == BYTE - 1 &&
        framer_has_parity(bits->items + run->first - BYTE))
        run->first -= BYTE;
}

static void trim_end(const bit_list *bits, byte_run *run, size_t vouched) {
    const byte_run pages = {run->first, run->end - run_bytes(*run) % VIP_PAGE * BYTE};
    if (pages.first < pages.end && is_closed(bits, pages) &&
        framer_is_drone(bits, (byte_run){pages.end, run->end}))
        run->end = pages.end;
    const likeness like = near_end(bits, *run);
    for (size_t i = 0; i < DOUBTFUL_BYTES && run_bytes(*run) > vouched &&
                       !is_true_byte(bits, run->end - BYTE, &like);
         i++)
        run->end -= BYTE;
}

/* Whether the last bits of another byte come before the run. */
static bool starts_late(const bit_list *bits, byte_run run) {
    const likeness like = near_start(bits, run);
    size_t first = run.first;
    bool one = false;
    while (first > 0 && run.first - first < BYTE && is_like(bits, first - 1, &like))
        one |= bits->items[--first].one;
    const bool after_silence = first < 3 || bits->items[first - 3].level < QUIET * like.level[true];
    return one && run.first - first < BYTE && (after_silence || run.first - first >= TELLING_BITS);
}

static bool could_hold_a_page(const bit_list *bits, size_t from, byte_run run) {
    return (float)(bits->items[run.first].start - bits->items[from].start) >
           SHORTEST_PAGE * near_start(bits, run).length[false];
}

static bool is_whole_pages(byte_run run) {
    return run_bytes(run) % VIP_PAGE == 0;
}

/* A note of music can come close, but seldom in both pitch and level. */
static bool follows_leader(const bit_list *bits, byte_run run, bool leader_heard) {
    if (!framer_leader_before(bits, run.first))
        return false;
    if (leader_heard)
        return true;
    const likeness data =
        likeness_of(bits, run.first, MIN_OF(run.first + 2 * (size_t)BYTE, run.end));
    const likeness tone = likeness_of(bits, run.first - 2 * (size_t)BYTE, run.first);
    return fabsf(tone.length[false] / data.length[false] - 1) <= LIKE_LENGTH &&
           count_like(bits, run.first - 2 * (size_t)BYTE, run.first + 1, &data) >= 2 * (size_t)BYTE;
}

/* A codec's damage can sound like a moment of leader, but at a level of its own. */
static bool has_own_leader(const bit_list *bits, byte_run run) {
    const bool is_long =
        run.first > SURE_LEADER_BITS && framer_leader_before(bits, run.first - SURE_LEADER_BITS);
    return follows_leader(bits, run, is_long);
}

/* A leader starts another program, and so do whole pages soon after whole pages. */
static bool starts_another(const bit_list *bits, byte_run before, byte_run run) {
    if (has_own_leader(bits, run))
        return true;
    if (before.first == before.end || !is_whole_pages(before) || !is_closed(bits, before))
        return false;
    trim_start(bits, &run);
    return run.first < run.end && is_whole_pages(run) && !could_hold_a_page(bits, before.end, run);
}

/* Music can pass for a few bytes, but seldom with both of the program's tones. */
static bool is_other_sound(const bit_list *bits, byte_run before, byte_run run) {
    const likeness program = near_end(bits, before);
    const likeness sound = likeness_of(bits, run.first, run.end);
    const float zeros = sound.length[false] / program.length[false];
    const float ones = sound.length[true] / program.length[true];
    return run_bytes(run) < SCRAP_BYTES &&
           (fabsf(ones - 1) > LIKE_SPEED || fabsf(zeros - ones) > LIKE_RATIO);
}

static void keep_first_program(const bit_list *bits, run_list *runs) {
    for (size_t i = 1; i < runs->count; i++)
        if (starts_another(bits, runs->items[i - 1], runs->items[i]))
            runs->count = i;
    size_t longest = 0;
    for (size_t i = 1; i < runs->count; i++)
        longest = run_bytes(runs->items[i]) > run_bytes(runs->items[longest]) ? i : longest;
    while (runs->count > longest + 1 &&
           is_other_sound(bits, runs->items[longest], runs->items[runs->count - 1]))
        runs->count--;
}

/* An echo too short to be compared with its source. */
static bool is_faint_scrap(const bit_list *bits, byte_run run, byte_run next) {
    return run_bytes(run) < SCRAP_BYTES && !framer_leader_before(bits, run.first) &&
           near_start(bits, run).level[true] < LIKE_LEVEL * near_start(bits, next).level[true];
}

static start_kind settle_start(const bit_list *bits, byte_run *first, bool leader_heard) {
    trim_start(bits, first);
    if (first->first == first->end)
        return leader_heard ? START_AFTER_LEADER : START_LATE;
    const bool late = starts_late(bits, *first);
    if (!leader_heard)
        return late ? START_LATE : START_BARE;
    if (late || could_hold_a_page(bits, 0, *first))
        first->first += BYTE; /* a margin, as beside any dropout */
    return START_AFTER_LEADER;
}

program_bounds bounds_settle(const bit_list *bits, run_list *runs, bool leader_heard) {
    program_bounds bounds = {START_AFTER_LEADER, false};
    if (runs->count == 0)
        return bounds;
    if (runs->count > 1 && is_faint_scrap(bits, runs->items[0], runs->items[1]))
        memmove(runs->items, runs->items + 1, --runs->count * sizeof *runs->items);
    const bool anchored = follows_leader(bits, runs->items[0], leader_heard);
    if (!anchored)
        bounds.start = settle_start(bits, &runs->items[0], leader_heard);
    keep_first_program(bits, runs);
    byte_run *last = &runs->items[runs->count - 1];
    /* Where nothing is in doubt, the end of a page vouches for the bytes before it. */
    const size_t vouched =
        anchored && runs->count == 1 ? run_bytes(*last) / VIP_PAGE * VIP_PAGE : 0;
    trim_end(bits, last, vouched);
    /* The closing 1 and nine zeros of the next leader look like one more byte. */
    const bool leader_follows = framer_leader_before(bits, last->end + 2 * (size_t)BYTE);
    if (leader_follows && last->first < last->end && bounds.start != START_AFTER_LEADER &&
        framer_read_byte(bits->items + last->end - BYTE, 1).value == 0)
        last->end -= BYTE;
    bounds.closed = leader_follows || is_closed(bits, *last);
    return bounds;
}
