#include "frontend/host/audio_writer.h"

#include <errno.h>
#include <math.h>
#include <sndfile.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "frontend/host/output_file.h"
#include "vip/sound/synth.h"
#include "vip/tape/recorder.h"

/* A WAV's lengths have 32 bits: a little over 13 hours. */
static const uint64_t MOST_SAMPLES = INT32_MAX - 1024;

struct audio_writer {
    output_file output;
    FILE *spool; /* the encoder seeks, which a pipe cannot */
    SNDFILE *encoder;
    float gain;
    uint64_t samples;
    char failure[160];
};

static int format_for(const char *path) {
    const char *extension = path_extension(path);
    if (strcasecmp(extension, ".flac") == 0)
        return SF_FORMAT_FLAC;
    return strncasecmp(extension, ".aif", 4) == 0 ? SF_FORMAT_AIFF : SF_FORMAT_WAV;
}

audio_writer *audio_create(const char *path, float gain, vip_error *error) {
    audio_writer *writer = allocate(1, sizeof *writer);
    writer->gain = gain;
    if (output_open(&writer->output, path, error)) {
        const bool direct = !writer->output.temporary.text[0];
        FILE *file = direct ? (writer->spool = tmpfile()) : writer->output.file;
        SF_INFO info = {.samplerate = AUDIO_FILE_RATE,
                        .channels = 1,
                        .format = format_for(path) | SF_FORMAT_PCM_16};
        writer->encoder = file ? sf_open_fd(fileno(file), SFM_WRITE, &info, SF_FALSE) : NULL;
        if (writer->encoder)
            return writer;
        output_fail(&writer->output, file ? sf_strerror(NULL) : strerror(errno), error);
    }
    if (writer->spool)
        fclose(writer->spool);
    free(writer);
    return NULL;
}

void audio_write(void *context, const float *samples, size_t count) {
    audio_writer *writer = context;
    short scaled[SYNTH_BLOCK];
    for (size_t i = 0; i < count; i++)
        scaled[i] = (short)lrintf(INT16_MAX * CLAMP(samples[i] * writer->gain, -1.0F, 1.0F));
    if (writer->failure[0])
        return;
    if ((writer->samples += count) > MOST_SAMPLES)
        snprintf(writer->failure, sizeof writer->failure, "an audio file holds at most 13 hours");
    else if (sf_write_short(writer->encoder, scaled, (sf_count_t)count) != (sf_count_t)count)
        snprintf(writer->failure, sizeof writer->failure, "%s", sf_strerror(writer->encoder));
}

bool audio_has_failed(const audio_writer *writer) {
    return writer->failure[0];
}

bool audio_finish(audio_writer *writer, vip_error *error) {
    const int closed = sf_close(writer->encoder);
    if (closed != 0 && !writer->failure[0])
        snprintf(writer->failure, sizeof writer->failure, "%s", sf_error_number(closed));
    if (writer->spool) {
        char block[BUFSIZ];
        fseek(writer->spool, 0, SEEK_SET);
        for (size_t size = 0;
             !writer->failure[0] && (size = fread(block, 1, sizeof block, writer->spool)) > 0;)
            fwrite(block, 1, size, writer->output.file);
        fclose(writer->spool);
    }
    const bool ok = writer->failure[0] ? output_fail(&writer->output, writer->failure, error)
                                       : output_commit(&writer->output, error);
    free(writer);
    return ok;
}

bool write_tape(const char *path, const tape_signal *signal, vip_error *error) {
    audio_writer *writer = audio_create(path, 1, error);
    if (!writer)
        return false;
    signal_render(signal, AUDIO_FILE_RATE, audio_write, writer);
    return audio_finish(writer, error);
}
