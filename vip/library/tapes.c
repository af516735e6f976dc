/* The library's tapes. */
#include <stdlib.h>
#include <string.h>

#include "vip/library/handle.h"
#include "vip/tape/damage.h"

static const char TAPE_NAME[] = "the tape";

typedef struct {
    const float *samples;
    size_t frames;
    uint32_t channels;
} unread_audio;

static size_t read_samples(void *context, float *frames, size_t count) {
    unread_audio *rest = context;
    count = MIN_OF(count, rest->frames);
    memcpy(frames, rest->samples, count * rest->channels * sizeof *frames);
    rest->samples += count * rest->channels;
    rest->frames -= count;
    return count;
}

static bool check_audio(const unread_audio *audio, uint32_t rate, vip_error *error) {
    if (!audio->samples || audio->frames == 0)
        return vip_fail(error, "there are no samples");
    if (audio->channels < 1 || audio->channels > TAPE_MAX_CHANNELS)
        return vip_fail(error, "a tape has from 1 to %d channels", TAPE_MAX_CHANNELS);
    return handle_check_rate(rate, error);
}

static cosmac_tape_program describe(const tape_recording *recording) {
    uint8_t *bytes = allocate(recording->size, sizeof *bytes);
    bool *is_damaged = allocate(recording->size, sizeof *is_damaged);
    tape_recording_values(recording, bytes);
    for (uint32_t i = 0; i < recording->size; i++)
        is_damaged[i] = tape_byte_is_damaged(&recording->bytes[i]);
    return (cosmac_tape_program){.start_seconds = recording->start_seconds,
                                 .end_seconds = recording->end_seconds,
                                 .bytes = bytes,
                                 .is_damaged = is_damaged,
                                 .size = recording->size,
                                 .damaged_count = tape_damaged_bytes(recording)};
}

void handle_forget_tape(cosmac_session *s) {
    for (size_t i = 0; i < s->tape_programs.count; i++) {
        free((void *)s->tape_programs.items[i].bytes);
        free((void *)s->tape_programs.items[i].is_damaged);
    }
    s->tape_programs.count = 0;
    tape_contents_free(&s->tape);
    s->tape = (tape_contents){0};
}

size_t cosmac_session_scan_tape(cosmac_session *s, const float *samples, size_t frames,
                                uint32_t channels, uint32_t rate) {
    unread_audio audio = {samples, frames, channels};
    handle_forget_tape(s);
    if (check_audio(&audio, rate, &s->error) &&
        tape_scan(&(tape_audio){rate, channels, read_samples, &audio}, NULL, &s->tape, &s->error) &&
        tape_choose(&s->tape, 1, TAPE_NAME, &s->error))
        for (size_t i = 0; i < s->tape.recordings.count; i++)
            LIST_ADD(s->tape_programs, describe(&s->tape.recordings.items[i]));
    return s->tape_programs.count;
}

const cosmac_tape_program *cosmac_session_tape_program(cosmac_session *s, size_t number) {
    const size_t count = s->tape_programs.count;
    if (number >= 1 && number <= count)
        return &s->tape_programs.items[number - 1];
    vip_error_set(&s->error, "there is no program %zu: the last scan found %zu", number, count);
    return NULL;
}

bool cosmac_session_open_tape(cosmac_session *s, size_t number) {
    if (!cosmac_session_tape_program(s, number))
        return false;
    tape_recording *recording = &s->tape.recordings.items[number - 1];
    if (tape_report_damage(&s->inner->setup.host.messages, recording, TAPE_NAME))
        return vip_fail(&s->error, "program %zu is damaged; to run it all the same, open its bytes",
                        number);
    const tape_source tape = {.name = TAPE_NAME,
                              .known = &(tape_contents){.recordings = {recording, 1, 1}}};
    return session_open(s->inner, &(program_source){.name = TAPE_NAME, .tape = &tape},
                        &(read_request){0}, &s->error);
}
