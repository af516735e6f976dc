/* Walks along the tape from cue to cue, and lists what is read there. */
#include "vip/tape/scan.h"

#include <stdlib.h>
#include <string.h>

#include "vip/hardware/memory.h"
#include "vip/tape/scan/echo.h"
#include "vip/tape/scan/reader.h"
#include "vip/tape/scan/repair.h"
#include "vip/tape/scan/slicer.h"

enum { RUN_UP = 512 }; /* samples of silence before the audio, so that its first bit has a start */

struct tape_scanner {
    tape_intake *intake;
    const tape_observer *observer;
    tape_contents *contents;
    /* For each channel: how far it has been searched, and where its last recording ended. */
    int64_t searched[TAPE_MAX_CHANNELS], taken[TAPE_MAX_CHANNELS];
    cue_search *search; /* NULL between two searches */
    tape_cue cue;       /* the last that was found */
    bool cue_is_unread;
    bool oversized;
};

/* The ETI-660 frames its bytes as the VIP does, but with tones of 1000 and 500 Hz. A VIP tape that
 * runs so slowly still has its tones 2.6 to 1. Many machines have theirs an octave apart, so with
 * no leader to go by, that is foreign at any pitch. */
static bool is_foreign(const tape_recording *recording) {
    return (recording->zero_hz < 1500 || recording->leaderless) &&
           recording->zero_hz < 2.25 * recording->one_hz;
}

/* Two channels can hold one recording and yet be too far out of step to pass as twins. */
static bool merge_if_same(tape_recording *listed, tape_recording *found) {
    return found->start_seconds < listed->end_seconds &&
           listed->start_seconds < found->end_seconds && repair_from_copy(listed, found);
}

/* Keeps the list in order of time, and free of echoes. */
static void list_recording(tape_contents *contents, tape_recording found) {
    size_t *count = &contents->recordings.count;
    for (size_t i = *count, first = *count - MIN_OF(*count, COPY_DISTANCE); i-- > first;) {
        tape_recording *listed = &contents->recordings.items[i];
        if (echo_is_of(listed, &found)) {
            free(listed->bytes);
            memmove(listed, listed + 1, (--*count - i) * sizeof *listed);
        } else if (merge_if_same(listed, &found) || echo_is_of(&found, listed)) {
            free(found.bytes);
            return;
        }
    }
    LIST_ADD(contents->recordings, found);
    tape_recording *all = contents->recordings.items;
    for (size_t i = *count - 1; i > 0 && all[i - 1].start_seconds > found.start_seconds; i--) {
        all[i] = all[i - 1];
        all[i - 1] = found;
    }
}

/* Whether a channel carries what was read, at any point. */
static bool shares(const tape_scanner *s, const tape_cue *cue, const tape_reading *reading,
                   uint32_t channel) {
    if (channel == cue->channel || reading->channels[channel])
        return true;
    if (reading->recording.size == 0)
        return intake_are_twins(s->intake, cue->channel, channel, cue->start);
    for (int64_t at = (int64_t)(reading->recording.start_seconds * s->intake->rate);
         at < reading->end; at += 2 * (int64_t)SLICER_CHUNK)
        if (intake_are_twins(s->intake, cue->channel, channel, at))
            return true;
    return false;
}

/* Moves on in the channels that carry what was read. The others may hold something else. */
static void move_on(tape_scanner *s, const tape_cue *cue, const tape_reading *reading) {
    for (uint32_t channel = 0; channel < s->intake->audio->channels; channel++) {
        const bool done = shares(s, cue, reading, channel);
        const int64_t next = done ? MAX_OF(reading->end, cue->start + SLICER_CHUNK) : cue->start;
        s->searched[channel] = MAX_OF(s->searched[channel], next);
        if (done && reading->recording.size > 0)
            s->taken[channel] = MAX_OF(s->taken[channel], reading->end);
    }
}

static void read_at_cue(tape_scanner *s) {
    const tape_reading reading = reader_read(s->intake, &s->cue, s->taken, s->observer);
    const tape_recording *recording = &reading.recording;
    /* As far as move_on() looks. */
    intake_reaches(s->intake, MAX_OF(reading.end, s->cue.start) + INTAKE_BLOCK);
    s->cue_is_unread = s->intake->starved;
    if (s->cue_is_unread) {
        free(recording->bytes);
        return;
    }
    move_on(s, &s->cue, &reading);
    s->contents->heard_tone |= reading.heard_leader;
    if (recording->size == 0)
        return;
    s->oversized = recording->size > TAPE_MAX_PAGES * VIP_PAGE;
    if (is_foreign(recording)) {
        s->contents->foreign_hz[0] = recording->zero_hz;
        s->contents->foreign_hz[1] = recording->one_hz;
    }
    if (s->oversized || is_foreign(recording))
        free(recording->bytes);
    else
        list_recording(s->contents, *recording);
}

tape_scanner *scanner_open(const tape_audio *audio, const tape_observer *observer,
                           tape_contents *contents) {
    tape_scanner *s = allocate(1, sizeof *s);
    *contents = (tape_contents){0};
    *s = (tape_scanner){
        .intake = intake_open(audio, observer), .observer = observer, .contents = contents};
    for (size_t channel = 0; channel < TAPE_MAX_CHANNELS; channel++)
        s->taken[channel] = -RUN_UP;
    return s;
}

bool scanner_step(tape_scanner *s) {
    tape_contents *contents = s->contents;
    if (!s->search && !s->cue_is_unread)
        s->search = cue_begin(s->intake, s->searched);
    const cue_outcome outcome = s->search ? cue_continue(s->search, &s->cue) : CUE_FOUND;
    if (outcome == CUE_FOUND) {
        free(s->search);
        s->search = NULL;
        read_at_cue(s);
    }
    contents->seconds = (double)s->intake->frames_read / s->intake->audio->rate;
    contents->peak = s->intake->peak;
    return outcome != CUE_NONE_LEFT && !s->oversized &&
           contents->recordings.count <= TAPE_MAX_RECORDINGS;
}

void scanner_set_frames_at_hand(tape_scanner *s, uint64_t frames) {
    s->intake->frames_at_hand = frames;
    s->intake->starved = false;
}

bool scanner_is_waiting(const tape_scanner *s) {
    return s->intake->starved;
}

double scanner_seconds_passed(const tape_scanner *s) {
    return (double)(s->search ? cue_position(s->search) : s->cue.start) / s->intake->rate;
}

bool scanner_close(tape_scanner *s, vip_error *error) {
    tape_contents *contents = s->contents;
    const bool too_long = s->intake->too_long;
    const bool oversized = s->oversized;
    intake_close(s->intake);
    free(s->search);
    free(s);
    if (too_long)
        return vip_fail(error, "it is longer than the limit of %d hours", TAPE_MAX_SECONDS / 3600);
    if (oversized)
        return vip_fail(error, "a recording is longer than the %d pages that a VIP can hold",
                        TAPE_MAX_PAGES);
    if (contents->recordings.count > TAPE_MAX_RECORDINGS)
        return vip_fail(error, "it holds more than the limit of %d recordings",
                        TAPE_MAX_RECORDINGS);
    repair_among(contents);
    return true;
}

bool tape_scan(const tape_audio *audio, const tape_observer *observer, tape_contents *contents,
               vip_error *error) {
    tape_scanner *s = scanner_open(audio, observer, contents);
    while (scanner_step(s)) {
    }
    return scanner_close(s, error);
}
