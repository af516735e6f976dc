#include "frontend/host/tape_file.h"

#include <math.h>
#include <stdlib.h>

#include "frontend/host/archive_choice.h"
#include "frontend/host/audio/reader.h"
#include "frontend/host/clock.h"
#include "frontend/host/overwrite_guard.h"
#include "frontend/host/report.h"
#include "frontend/host/tape_edits_file.h"
#include "vip/hardware/machine.h"
#include "vip/tape/format.h"

static const double CODEC_SMEAR_SECONDS = 0.05;

static const double PROGRESS_AFTER_SECONDS = 0.5, PROGRESS_EVERY_SECONDS = 0.1;

static bool ignores_edits;

/* The file's audio, with an eye on how far it has been read. */
typedef struct {
    tape_audio audio;
    audio_reader *reader;
    const char *name;
    uint64_t frames;
    double next_progress;
} playback;

static void show_progress(const playback *p) {
    const double share = audio_share_read(p->reader);
    const unsigned seconds = (unsigned)(p->frames / p->audio.rate);
    char text[MESSAGE_SIZE] = "";
    if (share > 0)
        text_append(text, sizeof text, "%2.0f%%, ", floor(100 * share));
    text_append(text, sizeof text, "%u:%02u into %s", seconds / 60, seconds % 60, p->name);
    report_progress(text);
}

static size_t read_frames(void *context, float *frames, size_t count) {
    playback *p = context;
    const tape_audio *stream = audio_stream(p->reader);
    count = stream->read(stream->context, frames, count);
    p->frames += count;
    if (seconds_now() >= p->next_progress) {
        show_progress(p);
        p->next_progress = seconds_now() + PROGRESS_EVERY_SECONDS;
    }
    return count;
}

static playback *open_audio(const input_file *input, vip_error *error) {
    audio_reader *reader = input->audio ? audio_open(input->audio, input->name, error) : NULL;
    if (!input->audio)
        vip_error_set(error, TAPE_NOT_AUDIO);
    if (!reader) {
        vip_error_within(error, input->name);
        return NULL;
    }
    playback *p = allocate(1, sizeof *p);
    const tape_audio *stream = audio_stream(reader);
    *p = (playback){{stream->rate, stream->channels, read_frames, p},
                    reader,
                    input->name,
                    .next_progress = seconds_now() + PROGRESS_AFTER_SECONDS};
    return p;
}

static void close_audio(playback *p, audio_faults *faults) {
    report_progress(NULL);
    audio_close(p->reader, faults);
    free(p);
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

static void finish_scan(playback *p, const char *name, tape_contents *contents,
                        audio_faults *faults) {
    close_audio(p, faults);
    audio_faults_report(faults, name);
    for (size_t i = 0; i < contents->recordings.count; i++) {
        tape_recording *recording = &contents->recordings.items[i];
        if (tape_damaged_bytes(recording) == 0 && ends_at_fault(recording, faults))
            doubt_ending(recording, i + 1, name);
    }
}

bool tape_file_examine(const input_file *input, const tape_observer *observer,
                       tape_contents *contents, audio_faults *faults, vip_error *error) {
    *contents = (tape_contents){0};
    *faults = (audio_faults){0};
    playback *p = open_audio(input, error);
    if (!p)
        return false;
    const bool ok = tape_scan(&p->audio, observer, contents, error);
    if (!ok)
        vip_error_within(error, input->name);
    finish_scan(p, input->name, contents, faults);
    return ok;
}

bool tape_file_scan(const input_file *input, const tape_observer *observer, tape_contents *contents,
                    vip_error *error) {
    audio_faults faults;
    const bool ok = tape_file_examine(input, observer, contents, &faults, error);
    free(faults.items);
    return ok;
}

static const tape_audio *play(void *input, vip_error *error) {
    const playback *p = open_audio(input, error);
    return p ? &p->audio : NULL;
}

static void stop(void *input, const tape_audio *audio, tape_contents *scanned) {
    audio_faults faults = {0};
    if (scanned)
        finish_scan(audio->context, ((const input_file *)input)->name, scanned, &faults);
    else
        close_audio(audio->context, NULL);
    free(faults.items);
}

static double share_played(const tape_audio *audio) {
    return audio_share_read(((const playback *)audio->context)->reader);
}

void tape_file_ignore_edits(bool ignore) {
    ignores_edits = ignore;
}

static char *read_edits(void *input) {
    return ignores_edits ? NULL : edits_file_read(((const input_file *)input)->audio);
}

static bool write_edits(void *input, const char *text, vip_error *error) {
    if (ignores_edits)
        return vip_fail(error, "with --no-edits, those that were kept before stay as they are");
    return edits_file_write(((const input_file *)input)->audio, text, error);
}

tape_source tape_file_source(const input_file *input) {
    return (tape_source){input->name,  (void *)input, NULL,        play, stop,
                         share_played, read_edits,    write_edits, NULL};
}

typedef struct {
    input_file input;
    file_path path; /* which the input's name may point to */
} owned_tape;

static void close_owned(void *context) {
    input_close(&((owned_tape *)context)->input);
    free(context);
}

bool tape_file_open(const char *path, tape_source *source, vip_error *error) {
    owned_tape *tape = allocate(1, sizeof *tape);
    tape->path = path_format("%s", path);
    const bool is_open = input_open_tape(&tape->input, tape->path.text, error);
    if (is_open && !tape->input.audio)
        vip_error_set(error, "%s: " TAPE_NOT_AUDIO, path);
    if (!is_open || !tape->input.audio) {
        close_owned(tape);
        return false;
    }
    guard_spare(path, FILE_INPUT, "the tape");
    *source = tape_file_source(&tape->input);
    source->close = close_owned;
    return true;
}
