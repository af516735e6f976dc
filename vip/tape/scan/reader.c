#include "vip/tape/scan/reader.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "vip/hardware/machine.h"
#include "vip/tape/scan/detour.h"
#include "vip/tape/scan/echo.h"
#include "vip/tape/scan/equaliser.h"
#include "vip/tape/scan/placement.h"
#include "vip/tape/scan/repair.h"
#include "vip/tape/scan/rhythm.h"

enum {
    DATA_ONES = 4, /* in a chunk; fewer may be clicks in the leader */
    MIN_BYTES = 48,
    MARGIN_BYTES = 2, /* a damaged start is read more warily after a leader */
    NEXT_LEADER_BITS = 300,
    MAX_BITS = (TAPE_MAX_PAGES + 8) * VIP_PAGE * TAPE_BYTE_BITS,
    MAX_TRIALS = 6,
    TRIAL_SAMPLES = EQUALISER_CHUNKS * SLICER_CHUNK
};

static const double LONGEST_DROPOUT = 3, SURE_LEADER = 0.8, LONGEST_LEADER = 30; /* seconds */
static const float LEADER_FIT = 0.5F, OTHER_SPEED = 0.25F;

/* Where and how to try for a recording. */
typedef struct {
    tape_slicer slicer; /* a little before `data` */
    int64_t data, earliest;
    bool leader_heard;
    const tape_observer *observer;
} attempt;

/* Fast data can pass for the zeros of a low note. */
static bool is_data_at_other_speed(const tape_slicer *slicer) {
    const float period =
        rhythm_period(slicer->route->intake, slicer->route->home, slicer->position);
    return period > 0 && fabsf(period / slicer->zero_length - 1) > OTHER_SPEED;
}

/* Leaves the slicer a little before the leader's end, and returns that end. */
static int64_t follow_leader(tape_slicer *slicer) {
    const int64_t limit =
        slicer->position + (int64_t)(LONGEST_LEADER * slicer->route->intake->rate);
    bit_list bits = {0};
    int64_t end = 0;
    for (tape_slicer ahead = *slicer; end < limit; bits.count = 0) {
        const tape_slicer before = ahead;
        slicer_next(&ahead, &bits);
        size_t ones = 0;
        end = before.position;
        for (size_t i = bits.count; i-- > 0;)
            if (bits.items[i].one) {
                ones++;
                end = bits.items[i].start;
            }
        if (ones >= DATA_ONES || bits_mean_fit(bits.items, bits.count) < LEADER_FIT ||
            is_data_at_other_speed(&before))
            break;
        *slicer = before;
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

/* Without a leader, the data may have begun well before it was noticed. */
static void back_up(tape_slicer *slicer, int64_t earliest) {
    earliest = MAX_OF(earliest, slicer->position - INTAKE_KEPT_BEHIND + SLICER_CHUNK);
    do
        slicer->position = MAX_OF(slicer->position - SLICER_CHUNK, earliest);
    while (slicer->position > earliest && framer_bytes_ahead(*slicer) > 0);
    slicer->position = MAX_OF(slicer->position - SLICER_CHUNK / 2, earliest);
}

/* Slices until the data has stopped for good, or another leader starts. */
static bit_list read_bits(tape_slicer slicer, int64_t data_start, float usual_fit) {
    tape_intake *intake = slicer.route->intake;
    const int64_t patience = (int64_t)(LONGEST_DROPOUT * intake->rate);
    bit_list bits = {0};
    int64_t last_data = data_start;
    tape_slicer earlier = slicer; /* a chunk behind, since a detour may start there */
    size_t earlier_first = 0;
    bool was_flawless = false;
    while (slicer.position - last_data < patience && bits.count < MAX_BITS &&
           intake_reaches(intake, slicer.position)) {
        tape_slicer before = slicer;
        size_t first = bits.count;
        slicer_next(&slicer, &bits);
        const bool flawless = framer_is_flawless(bits.items + first, bits.count - first);
        if (!flawless && intake->audio->channels > 1 &&
            (was_flawless || before.position <= data_start || detour_is_in_sight(&before)) &&
            detour_search(&earlier, usual_fit, earlier.position < data_start)) {
            slicer = earlier;
            bits.count = earlier_first;
            if (first > 0)
                slicer_next(&slicer, &bits);
            before = slicer;
            first = bits.count;
            slicer_next(&slicer, &bits);
        }
        was_flawless = framer_is_flawless(bits.items + first, bits.count - first);
        earlier = before;
        earlier_first = first;
        if (framer_count_bytes(bits.items + first, bits.count - first) > 0 &&
            bits_mean_fit(bits.items + first, bits.count - first) > 0.7F * usual_fit)
            last_data = MAX_OF(slicer.position, data_start);
        else if (last_data > data_start && ends_in_leader(&bits))
            break;
    }
    detour_doubt_seams(slicer.route, &bits, usual_fit);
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

static bool holds_a_program(const bit_list *bits, const run_list *runs) {
    size_t found = 0;
    for (size_t i = 0; i < runs->count; i++) {
        const size_t bytes = run_bytes(runs->items[i]);
        const bool whole_pages = bytes >= VIP_PAGE && bytes % VIP_PAGE <= 1;
        found += whole_pages || !framer_is_drone(bits, runs->items[i]) ? bytes : 0;
    }
    return found >= MIN_BYTES;
}

static tape_recording decode_bits(const bit_list *bits, float usual_fit, bool leader_heard,
                                  double rate) {
    tape_recording recording = {0};
    run_list runs = framer_find_runs(bits, usual_fit);
    const program_bounds bounds = bounds_settle(bits, &runs, leader_heard);
    framer_trim_runs(bits, &runs, usual_fit);
    if (bits->items && holds_a_program(bits, &runs)) {
        placement_fill(&recording, bits, &runs, bounds, rate);
        measure(&recording, bits, &runs, rate);
    }
    free(runs.items);
    return recording;
}

static bool is_whole(const tape_recording *recording) {
    return recording->size > 0 && tape_damaged_bytes(recording) == 0;
}

/* Keeps the better of the two, and frees the other. */
static void keep(tape_recording *recording, tape_recording other, bool other_is_better) {
    free(other_is_better ? recording->bytes : other.bytes);
    if (other_is_better)
        *recording = other;
}

static bool ends_in_filler(const tape_recording *recording, uint32_t from) {
    for (uint32_t i = from + 1; i < recording->size; i++)
        if (recording->bytes[i].value != recording->bytes[from].value)
            return false;
    return true;
}

/* A program that repeats itself while the tape grows faint is whole as it is. */
static tape_recording decode_without_echoes(bit_list *bits, float usual_fit, bool leader_heard,
                                            double rate) {
    tape_recording heard = decode_bits(bits, usual_fit, leader_heard, rate);
    if (heard.size > 0 && echo_mute(bits, usual_fit)) {
        const tape_recording muted = decode_bits(bits, usual_fit, leader_heard, rate);
        keep(&heard, muted,
             muted.size > 0 &&
                 (!is_whole(&heard) || (is_whole(&muted) && !ends_in_filler(&heard, muted.size))));
    }
    return heard;
}

/* The recording's channel is the one that gave most bytes, and the rest count as repaired. */
static void credit_channels(tape_recording *recording, const tape_route *route, bool *used) {
    const double rate = route->intake->rate;
    uint32_t counts[TAPE_MAX_CHANNELS] = {0};
    for (const tape_byte *byte = recording->bytes; byte < recording->bytes + recording->size;
         byte++)
        counts[route_channel_at(route, (int64_t)(byte->seconds * rate))] +=
            !tape_byte_is_damaged(byte);
    for (uint32_t channel = 0; channel < TAPE_MAX_CHANNELS; channel++) {
        used[channel] |= counts[channel] > 0;
        if (counts[channel] > counts[recording->channel])
            recording->channel = channel;
    }
    for (tape_byte *byte = recording->bytes; byte < recording->bytes + recording->size; byte++)
        if (byte->state == TAPE_BYTE_GOOD &&
            route_channel_at(route, (int64_t)(byte->seconds * rate)) != recording->channel)
            byte->state = TAPE_BYTE_REPAIRED;
}

static double level_at(const tape_slicer *slicer, double seconds) {
    float samples[SLICER_CHUNK];
    slicer_read(slicer, (int64_t)(seconds * slicer->route->intake->rate), SLICER_CHUNK, samples);
    double power = 0;
    for (size_t i = 0; i < SLICER_CHUNK; i++)
        power += (double)samples[i] * samples[i];
    return sqrt(power / SLICER_CHUNK);
}

/* Its size is 0 if there is no VIP data. The channels that it takes are added to `used`. */
static tape_recording read_from(attempt a, uint32_t channel, bool *used) {
    tape_route route = *a.slicer.route;
    route.home = channel;
    const double rate = route.intake->rate;
    a.slicer.route = &route;
    equaliser_trial trial;
    /* The data's first moments may be damaged. */
    for (size_t trials = a.leader_heard ? MAX_TRIALS : 1;
         !equaliser_adapt(&a.slicer, a.data, &trial); a.data += TRIAL_SAMPLES)
        if (--trials == 0)
            return (tape_recording){0};
    if (!a.leader_heard)
        back_up(&a.slicer, a.earliest);
    bit_list bits = read_bits(a.slicer, a.data, trial.fit);
    tape_recording recording = {0};
    if (!route.intake->starved)
        recording = decode_without_echoes(&bits, trial.fit, a.leader_heard, rate);
    if (recording.size > 0) {
        recording.inverted = trial.inverted;
        memcpy(recording.taps, a.slicer.taps, sizeof recording.taps);
        recording.level = level_at(&a.slicer, recording.start_seconds);
        credit_channels(&recording, &route, used);
    }
    for (size_t i = 0;
         a.observer && i < bits.count && bits.items[i].start < recording.end_seconds * rate; i++)
        if (bits.items[i].start >= (a.leader_heard ? 0 : recording.start_seconds * rate))
            a.observer->bit(a.observer->context, bits.items[i].start / rate,
                            bits.items[i].length / rate);
    free(bits.items);
    free(route.detours.items);
    return recording;
}

static bool wants_repair(const tape_recording *recording) {
    return tape_damaged_bytes(recording) > 0 && recording->size <= TAPE_MAX_PAGES * VIP_PAGE;
}

static uint32_t good_bytes(const tape_recording *recording) {
    return recording->size - tape_damaged_bytes(recording);
}

/* Music just before the data may have set the speed and the equaliser. */
static void try_from_within(tape_reading *reading, attempt a) {
    tape_recording *recording = &reading->recording;
    tape_route *route = a.slicer.route;
    a.data = (int64_t)(recording->start_seconds * route->intake->rate) + SLICER_CHUNK;
    const float period = rhythm_period(route->intake, recording->channel, a.data);
    if (period == 0)
        return;
    a.slicer = slicer_start(route, a.data, period);
    const uint32_t margin = a.leader_heard ? MARGIN_BYTES : 0;
    a.leader_heard = false;
    const tape_recording other = read_from(a, recording->channel, reading->channels);
    keep(recording, other, good_bytes(&other) > good_bytes(recording) + margin);
}

/* A channel with an equaliser of its own may read what no detour could. */
static void try_other_channel(tape_reading *reading, attempt a, uint32_t channel) {
    tape_recording *recording = &reading->recording;
    bool used[TAPE_MAX_CHANNELS] = {false};
    tape_recording other = read_from(a, channel, used);
    const tape_route *route = a.slicer.route;
    const bool same = other.size > 0 && other.size <= TAPE_MAX_PAGES * VIP_PAGE &&
                      (repair_from_copy(recording, &other) || used[recording->channel] ||
                       intake_are_twins(route->intake, route->home, channel, a.data));
    for (size_t i = 0; same && i < TAPE_MAX_CHANNELS; i++)
        reading->channels[i] |= used[i];
    keep(recording, other, same && good_bytes(&other) > good_bytes(recording));
}

tape_reading reader_read(tape_intake *intake, const tape_cue *cue,
                         const int64_t taken[TAPE_MAX_CHANNELS], const tape_observer *observer) {
    tape_route route = {.intake = intake, .home = cue->channel};
    attempt a = {.slicer = slicer_start(&route, cue->start, cue->period),
                 .earliest = taken[cue->channel],
                 .observer = observer};
    a.data = cue->is_tone ? follow_leader(&a.slicer) : cue->start;
    for (size_t channel = 0; channel < TAPE_MAX_CHANNELS; channel++)
        route.rivals[channel] =
            channel != cue->channel &&
            taken[channel] > MAX_OF(taken[cue->channel], a.data - 2 * (int64_t)SLICER_CHUNK);
    a.leader_heard = (double)(a.data - cue->start) > SURE_LEADER * intake->rate;
    tape_reading reading = {.end = a.data, .heard_leader = a.leader_heard};
    tape_recording *recording = &reading.recording;
    *recording = read_from(a, cue->channel, reading.channels);
    a.observer = NULL;
    if (wants_repair(recording))
        try_from_within(&reading, a);
    for (uint32_t channel = 0; channel < intake->audio->channels; channel++)
        if (channel != cue->channel && !route.rivals[channel] && wants_repair(recording))
            try_other_channel(&reading, a, channel);
    recording->leader_seconds = fmin((double)cue->start / intake->rate, recording->start_seconds);
    reading.end = MAX_OF((int64_t)(recording->end_seconds * intake->rate), a.data);
    return reading;
}
