#include "frontend/host/tape_file.h"

#include <math.h>
#include <stdlib.h>

#include "frontend/host/archive_choice.h"
#include "frontend/host/audio/reader.h"
#include "frontend/host/report.h"
#include "frontend/host/tape_damage.h"
#include "vip/hardware/machine.h"
#include "vip/tape/format.h"
#include "vip/tape/input_stage.h"

static const double CODEC_SMEAR_SECONDS = 0.05;

static audio_reader *open_audio(const input_file *input, vip_error *error) {
    audio_reader *reader = input->audio ? audio_open(input->audio, input->name, error) : NULL;
    if (!input->audio)
        vip_error_set(
            error,
            "it is not an audio file; tapes are WAV, FLAC, AIFF, Ogg, MP3, M4A and the like");
    if (!reader)
        vip_error_within(error, input->name);
    return reader;
}

static bool ends_at_fault(const tape_recording *recording, const audio_faults *faults) {
    const double byte_seconds =
        (double)TAPE_BYTE_BITS * TAPE_ONE_CYCLES / VIP_CYCLES_PER_SECOND / recording->speed;
    const double latest =
        recording->end_seconds + (recording->stray_bytes + 1) * byte_seconds + CODEC_SMEAR_SECONDS;
    for (size_t i = 0; i < faults->count; i++)
        if (faults->items[i].start <= latest && faults->items[i].end >= recording->end_seconds)
            return true;
    return false;
}

/* The format has no length, so a program that a fault cuts off near the end of a page looks whole.
 * If bytes follow that page, they are no strays: they show that another page was lost. */
static void doubt_ending(tape_recording *recording, size_t number, const char *name) {
    if (recording->stray_bytes == 0 || recording->size == TAPE_MAX_PAGES * VIP_PAGE) {
        report(REPORT_WARNING,
               "%s: program %zu ends just where the file could not be read, and may have had more "
               "pages",
               name, number);
        return;
    }
    recording->bytes =
        or_exit(realloc(recording->bytes, (recording->size + VIP_PAGE) * sizeof *recording->bytes));
    for (uint32_t i = 0; i < VIP_PAGE; i++)
        recording->bytes[recording->size++] =
            (tape_byte){.state = TAPE_BYTE_MISSING, .seconds = (float)recording->end_seconds};
    recording->stray_bytes = recording->copy_of = 0;
}

bool tape_file_examine(const input_file *input, const tape_observer *observer,
                       tape_contents *contents, audio_faults *faults, vip_error *error) {
    *contents = (tape_contents){0};
    *faults = (audio_faults){0};
    audio_reader *reader = open_audio(input, error);
    if (!reader)
        return false;
    const bool ok = tape_scan(audio_stream(reader), observer, contents, error);
    if (!ok)
        vip_error_within(error, input->name);
    audio_close(reader, faults);
    audio_faults_report(faults, input->name);
    for (size_t i = 0; ok && i < contents->recordings.count; i++) {
        tape_recording *recording = &contents->recordings.items[i];
        if (tape_damaged_bytes(recording) == 0 && ends_at_fault(recording, faults))
            doubt_ending(recording, i + 1, input->name);
    }
    return ok;
}

bool tape_file_scan(const input_file *input, const tape_observer *observer, tape_contents *contents,
                    vip_error *error) {
    audio_faults faults;
    const bool ok = tape_file_examine(input, observer, contents, &faults, error);
    free(faults.items);
    return ok;
}

const tape_recording *tape_choose(const tape_contents *contents, uint64_t number, const char *name,
                                  vip_error *error) {
    const size_t count = contents->recordings.count;
    if (number <= count)
        return &contents->recordings.items[number - 1];
    if (count > 0)
        vip_error_set(error, "there is no program %llu; the tape holds %zu",
                      (unsigned long long)number, count);
    else if (contents->foreign_hz[0] > 0)
        vip_error_set(error,
                      "this is not a VIP tape: its tones of %.0f and %.0f Hz belong to another "
                      "machine, such as the ETI-660",
                      contents->foreign_hz[0], contents->foreign_hz[1]);
    else if (contents->peak < 1e-4)
        vip_error_set(error, "no VIP program was found: the audio is silent");
    else
        vip_error_set(error, "this is not a VIP tape, or too little of one is left: %s",
                      contents->heard_tone ? "a leader tone is heard, but no VIP data follows it"
                                           : "neither a leader nor VIP data is heard");
    vip_error_within(error, name);
    return NULL;
}

bool tape_file_raw(const input_file *input, uint32_t channel, double from, double to,
                   tape_signal *signal, vip_error *error) {
    audio_reader *reader = open_audio(input, error);
    if (!reader)
        return false;
    tape_input_stage(signal, audio_stream(reader), channel, from, to);
    audio_close(reader, NULL);
    return true;
}

static void add_cleaned(tape_signal *signal, const tape_recording *recording, const char *name) {
    uint8_t values[TAPE_MAX_PAGES * VIP_PAGE];
    tape_recording_values(recording, values);
    tape_report_damage(recording, name);
    tape_encode(signal, values, recording->size, TAPE_SHORT_LEADER);
    signal_add(signal, false, VIP_CYCLES_PER_SECOND);
}

bool tape_file_for_deck(const char *path, bool raw, tape_signal *signal, vip_error *error) {
    input_file input;
    if (!input_open_tape(&input, path, error))
        return false;
    tape_contents contents;
    bool ok = tape_file_scan(&input, NULL, &contents, error);
    const size_t count = contents.recordings.count;
    if (ok && count == 0)
        report(REPORT_WARNING, "%s: no program in the monitor's format; it plays as it is",
               input.name);
    if (ok && (raw || count == 0))
        ok = tape_file_raw(&input, count ? contents.recordings.items[0].channel : 0, 0, INFINITY,
                           signal, error);
    else
        for (size_t i = 0; ok && i < count; i++)
            add_cleaned(signal, &contents.recordings.items[i], input.name);
    if (ok && count > 0)
        report(REPORT_NOTE, "%s is in the deck: %zu program%s, the first of %u pages (page key %X)",
               input.name, count, plural(count), contents.recordings.items[0].size / VIP_PAGE,
               MIN_OF(contents.recordings.items[0].size / VIP_PAGE, TAPE_MONITOR_PAGES));
    tape_contents_free(&contents);
    input_close(&input);
    return ok;
}
