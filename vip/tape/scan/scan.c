/* Walks along the tape: tone, leader, data, and on to the next tone. */
#include "vip/tape/scan.h"

#include <stdlib.h>

#include "vip/machine.h"
#include "vip/tape/scan/cue.h"
#include "vip/tape/scan/equaliser.h"
#include "vip/tape/scan/placement.h"
#include "vip/tape/scan/repair.h"

enum {
    DATA_ONES = 4, /* in a chunk; fewer may be clicks in the leader */
    MIN_BYTES = 48,
    NEXT_LEADER_BITS = 300,
    MAX_BITS = (TAPE_MAX_PAGES + 8) * VIP_PAGE * TAPE_BYTE_BITS,
    MAX_TRIALS = 6,
    COPY_DISTANCE = 16 /* recordings */
};

static const double LONGEST_DROPOUT = 3, SURE_LEADER = 0.8; /* seconds */
static const float LEADER_FIT = 0.5F;

typedef struct {
    tape_intake *intake;
    const tape_observer *observer;
    tape_contents *contents;
    bool oversized;
} scanner;

/* Leaves the slicer a little before the leader's end, and returns that end. */
static int64_t follow_leader(tape_slicer *slicer) {
    bit_list bits = {0};
    int64_t end = 0;
    for (tape_slicer ahead = *slicer;; bits.count = 0) {
        const tape_slicer before = ahead;
        slicer_next(&ahead, &bits);
        size_t ones = 0;
        end = before.position;
        for (size_t i = bits.count; i-- > 0;)
            if (bits.items[i].one) {
                ones++;
                end = bits.items[i].start;
            }
        if (ones >= DATA_ONES || bits_mean_fit(bits.items, bits.count) < LEADER_FIT)
            break;
        *slicer = before;
        intake_release(slicer->intake, slicer->position);
    }
    free(bits.items);
    slicer->locked = false;
    return end;
}

static bool ends_in_leader(const bit_list *bits) {
    for (size_t back = 0; back < NEXT_LEADER_BITS; back += TAPE_BYTE_BITS)
        if (back >= bits->count || !framer_leader_before(bits, bits->count - back))
            return false;
    return true;
}

/* Slices until the data has stopped for good, or another leader starts. */
static bit_list read_bits(tape_slicer slicer, int64_t data_start, float usual_fit) {
    bit_list bits = {0};
    const int64_t patience = (int64_t)(LONGEST_DROPOUT * slicer.intake->rate);
    int64_t last_data = data_start;
    while (slicer.position - last_data < patience && bits.count < MAX_BITS &&
           intake_reaches(slicer.intake, slicer.position)) {
        const size_t first = bits.count;
        slicer_next(&slicer, &bits);
        if (framer_count_bytes(bits.items + first, bits.count - first) > 0 &&
            bits_mean_fit(bits.items + first, bits.count - first) > 0.7F * usual_fit)
            last_data = slicer.position;
        else if (last_data > data_start && ends_in_leader(&bits))
            break;
    }
    return bits;
}

static void measure(tape_recording *recording, const bit_list *bits, const run_list *runs,
                    double rate) {
    double seconds[2] = {0};
    double count[2] = {0};
    double fit = 0;
    for (const byte_run *run = runs->items; run < runs->items + runs->count; run++)
        for (const tape_bit *bit = bits->items + run->first; bit < bits->items + run->end; bit++) {
            seconds[bit->one] += bit->length / rate;
            count[bit->one]++;
            fit += bit->fit;
            recording->end_seconds = ((double)bit->start + bit->length) / rate;
        }
    recording->start_seconds = recording->bytes[0].seconds;
    recording->zero_hz = count[0] / seconds[0];
    recording->one_hz = count[1] / seconds[1];
    recording->speed = (count[0] * TAPE_ZERO_CYCLES + count[1] * TAPE_ONE_CYCLES) /
                       VIP_CYCLES_PER_SECOND / (seconds[0] + seconds[1]);
    recording->quality = MIN_OF(fit / (count[0] + count[1]), 1);
}

/* The ETI-660 frames its bytes as the VIP does, but with tones of 1000 and 500 Hz. A VIP tape that
 * runs so slowly still has its tones 2.6 to 1. */
static bool is_foreign(const tape_recording *recording) {
    return recording->zero_hz < 1500 && recording->zero_hz < 2.25 * recording->one_hz;
}

/* Decodes one channel from the end of a leader. Its size is 0 if no VIP data follows. */
static tape_recording read_recording(tape_slicer slicer, int64_t leader_end, size_t trials,
                                     const tape_observer *observer) {
    tape_recording recording = {.channel = slicer.channel};
    equaliser_trial trial;
    int64_t position = leader_end;
    /* The data's first moments may be damaged. */
    for (; !equaliser_adapt(&slicer, position, &trial);
         position += (int64_t)EQUALISER_CHUNKS * SLICER_CHUNK)
        if (--trials == 0)
            return recording;
    const double rate = slicer.intake->rate;
    const bit_list bits = read_bits(slicer, position, trial.fit);
    const run_list runs = framer_find_runs(&bits, trial.fit);
    size_t found = 0;
    for (size_t i = 0; i < runs.count; i++) {
        const size_t bytes = run_bytes(runs.items[i]);
        const bool whole_pages = bytes >= VIP_PAGE && bytes % VIP_PAGE <= 1;
        found += whole_pages || !framer_is_drone(&bits, runs.items[i]) ? bytes : 0;
    }
    if (found >= MIN_BYTES && bits.items) {
        recording.inverted = trial.inverted;
        recording.level = trial.level;
        placement_fill(&recording, &bits, &runs, rate);
        measure(&recording, &bits, &runs, rate);
        for (size_t i = 0; observer && i < runs.items[runs.count - 1].end; i++)
            observer->bit(observer->context, bits.items[i].start / rate,
                          bits.items[i].length / rate);
    }
    free(bits.items);
    free(runs.items);
    return recording;
}

/* The two tracks of a stereo transfer drop out in different places. */
static void use_other_channel(tape_recording *recording, tape_slicer slicer, int64_t leader_end) {
    slicer.channel = (slicer.channel + 1) % slicer.intake->audio->channels;
    tape_recording other = read_recording(slicer, leader_end, MAX_TRIALS, NULL);
    if (other.size > 0 && other.size <= TAPE_MAX_PAGES * VIP_PAGE &&
        !repair_from_copy(recording, &other) && other.size >= recording->size &&
        tape_damaged_bytes(&other) < tape_damaged_bytes(recording)) {
        const tape_recording worse = *recording;
        *recording = other;
        other = worse;
    }
    free(other.bytes);
}

/* Returns the position to go on from. */
static int64_t read_after_tone(scanner *s, const tape_tone *tone) {
    const double rate = s->intake->rate;
    tape_slicer slicer = slicer_start(s->intake, tone->channel, tone->start, tone->period);
    const int64_t leader_end = follow_leader(&slicer);
    const bool sure = (double)(leader_end - tone->start) > SURE_LEADER * rate;
    s->contents->heard_tone |= sure;
    tape_recording recording =
        read_recording(slicer, leader_end, sure ? MAX_TRIALS : 1, s->observer);
    s->oversized = recording.size > TAPE_MAX_PAGES * VIP_PAGE;
    const int64_t end = MAX_OF((int64_t)(recording.end_seconds * rate), leader_end);
    const int64_t next = MAX_OF(end, tone->start + SLICER_CHUNK);
    if (recording.size > 0 && is_foreign(&recording)) {
        s->contents->foreign_hz[0] = recording.zero_hz;
        s->contents->foreign_hz[1] = recording.one_hz;
        recording.size = 0;
    }
    if (recording.size == 0 || s->oversized) {
        free(recording.bytes);
        return next;
    }
    if (s->intake->audio->channels > 1 && tape_damaged_bytes(&recording) > 0)
        use_other_channel(&recording, slicer, leader_end);
    recording.leader_seconds = (double)tone->start / rate;
    LIST_ADD(s->contents->recordings, recording);
    return next;
}

static void match_copies(tape_contents *contents) {
    tape_recording *all = contents->recordings.items;
    /* Twice, so that what the last of three copies adds reaches the first. */
    for (size_t round = 0; round < 2; round++)
        for (size_t later = 1; later < contents->recordings.count; later++)
            for (size_t i = later - MIN_OF(later, COPY_DISTANCE); i < later; i++)
                if (repair_from_copy(&all[i], &all[later]) && !all[later].copy_of)
                    all[later].copy_of = (uint32_t)i + 1;
}

bool tape_scan(const tape_audio *audio, const tape_observer *observer, tape_contents *contents,
               vip_error *error) {
    *contents = (tape_contents){0};
    scanner s = {
        .intake = intake_open(audio, observer), .observer = observer, .contents = contents};
    tape_tone tone;
    for (int64_t position = 0; !s.oversized && contents->recordings.count <= TAPE_MAX_RECORDINGS &&
                               tone_find(s.intake, position, &tone);)
        position = read_after_tone(&s, &tone);
    contents->seconds = (double)s.intake->frames_read / audio->rate;
    contents->peak = s.intake->peak;
    const bool too_long = s.intake->too_long;
    intake_close(s.intake);
    if (too_long)
        return vip_fail(error, "it is longer than the limit of %d hours", TAPE_MAX_SECONDS / 3600);
    if (s.oversized)
        return vip_fail(error, "a recording is longer than the %d pages that a VIP can hold",
                        TAPE_MAX_PAGES);
    if (contents->recordings.count > TAPE_MAX_RECORDINGS)
        return vip_fail(error, "it holds more than the limit of %d recordings",
                        TAPE_MAX_RECORDINGS);
    match_copies(contents);
    return true;
}
