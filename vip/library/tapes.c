/* The library's tapes. */
#include <string.h>

#include "vip/library/handle.h"
#include "vip/tape/damage.h"

static const char TAPE_NAME[] = "the tape";

static size_t read_samples(void *context, float *frames, size_t count) {
    cosmac_audio *rest = context;
    count = MIN_OF(count, rest->frames);
    memcpy(frames, rest->samples, count * rest->channels * sizeof *frames);
    rest->samples += count * rest->channels;
    rest->frames -= count;
    return count;
}

static bool check_audio(const cosmac_audio *audio, vip_error *error) {
    if (!audio || !audio->samples || audio->frames == 0)
        return vip_fail(error, "there are no samples");
    if (audio->channels < 1 || audio->channels > TAPE_MAX_CHANNELS)
        return vip_fail(error, "a tape has from 1 to %d channels", TAPE_MAX_CHANNELS);
    return (audio->rate >= TAPE_MIN_RATE && audio->rate <= TAPE_MAX_RATE) ||
           vip_fail(error, "a sample rate is from %d to %d", TAPE_MIN_RATE, TAPE_MAX_RATE);
}

size_t cosmac_session_scan_tape(cosmac_session *s, const cosmac_audio *audio) {
    if (!check_audio(audio, &s->error))
        return 0;
    cosmac_audio rest = *audio;
    tape_contents found;
    const bool ok = tape_scan(&(tape_audio){audio->rate, audio->channels, read_samples, &rest},
                              NULL, &found, &s->error) &&
                    tape_choose(&found, 1, TAPE_NAME, &s->error);
    tape_contents_free(ok ? &s->tape : &found);
    if (ok)
        s->tape = found;
    return ok ? found.recordings.count : 0;
}

static const tape_recording *choose(cosmac_session *s, size_t number) {
    const size_t count = s->tape.recordings.count;
    if (number >= 1 && number <= count)
        return &s->tape.recordings.items[number - 1];
    vip_error_set(&s->error, "there is no program %zu: the last scan found %zu", number, count);
    return NULL;
}

const cosmac_tape_program *cosmac_session_tape_program(cosmac_session *s, size_t number) {
    const tape_recording *recording = choose(s, number);
    if (!recording)
        return NULL;
    tape_recording_values(recording, s->tape_bytes);
    for (uint32_t i = 0; i < recording->size; i++)
        s->tape_damage[i] = tape_byte_is_damaged(&recording->bytes[i]);
    s->tape_program = (cosmac_tape_program){.start_seconds = recording->start_seconds,
                                            .end_seconds = recording->end_seconds,
                                            .bytes = s->tape_bytes,
                                            .is_damaged = s->tape_damage,
                                            .size = recording->size,
                                            .damaged_count = tape_damaged_bytes(recording)};
    return &s->tape_program;
}

/* A tape that holds just this recording. */
static bool copy_recording(const void *context, tape_contents *contents, vip_error *error) {
    (void)error;
    tape_recording copy = *(const tape_recording *)context;
    copy.bytes =
        memcpy(allocate(copy.size, sizeof *copy.bytes), copy.bytes, copy.size * sizeof *copy.bytes);
    *contents = (tape_contents){0};
    LIST_ADD(contents->recordings, copy);
    return true;
}

bool cosmac_session_open_tape(cosmac_session *s, size_t number) {
    const tape_recording *recording = choose(s, number);
    if (!recording)
        return false;
    if (tape_report_damage(&s->inner->setup.host.messages, recording, TAPE_NAME))
        return vip_fail(&s->error, "program %zu is damaged; to run it all the same, open its bytes",
                        number);
    const tape_source tape = {.name = TAPE_NAME, .context = recording, .scan = copy_recording};
    return session_open(s->inner, &(program_source){.name = TAPE_NAME, .tape = &tape},
                        &(read_request){0}, &s->error);
}
