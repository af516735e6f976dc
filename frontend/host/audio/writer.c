#include "frontend/host/audio/writer.h"

#include <errno.h>
#include <math.h>
#include <sndfile.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "frontend/host/output_file.h"
#include "vip/output/synth.h"
#include "vip/tape/recorder.h"

/* A WAV's lengths have 32 bits: a little over 13 hours. */
static const uint64_t MOST_SAMPLES = INT32_MAX - 1024;

enum { USUAL_RATE = 44100 };

struct audio_writer {
    output_file output;
    FILE *spool; /* the encoder seeks, which a pipe cannot */
    SNDFILE *encoder;
    uint32_t rate;
    float gain;
    uint64_t samples;
    char failure[160];
};

typedef struct {
    const char *extensions;
    int format; /* libsndfile's; 0 for one that we cannot write */
    uint32_t rate;
} named_format;

static const named_format WAV = {"wav", SF_FORMAT_WAV | SF_FORMAT_PCM_16, USUAL_RATE};

static const named_format OTHERS[] = {
    {"flac", SF_FORMAT_FLAC | SF_FORMAT_PCM_16, USUAL_RATE},
    {"aif,aiff,aifc", SF_FORMAT_AIFF | SF_FORMAT_PCM_16, USUAL_RATE},
    {"au,snd", SF_FORMAT_AU | SF_FORMAT_PCM_16, USUAL_RATE},
    {"caf", SF_FORMAT_CAF | SF_FORMAT_PCM_16, USUAL_RATE},
    {"w64", SF_FORMAT_W64 | SF_FORMAT_PCM_16, USUAL_RATE},
    {"rf64", SF_FORMAT_RF64 | SF_FORMAT_PCM_16, USUAL_RATE},
    {"mp3", SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III, USUAL_RATE},
    {"ogg,oga", SF_FORMAT_OGG | SF_FORMAT_VORBIS, USUAL_RATE},
    {"opus", SF_FORMAT_OGG | SF_FORMAT_OPUS, 48000},
    {"3g2,3gp,8svx,aac,ac3,alac,amr,ape,asf,avi,dsf,dts,eac3,flv,gsm,gz,m2ts,m4a,m4b,m4r,m4v,mka,"
     "mkv,mov,mp2,mp4,mpc,mpeg,mpg,mts,ogv,pcm,ra,raw,rm,spx,tak,ts,tta,voc,weba,webm,wma,wmv,wv,"
     "zip",
     0, 0}};

static const named_format *format_for(const char *path) {
    const char *extension = path_extension(path);
    char known[8];
    for (size_t i = 0; *extension && i < COUNT_OF(OTHERS); i++)
        for (const char *list = OTHERS[i].extensions; next_list_item(&list, known, sizeof known);)
            if (strcasecmp(extension + 1, known) == 0)
                return &OTHERS[i];
    return &WAV;
}

static bool is_lossy(const named_format *format) {
    return (format->format & SF_FORMAT_SUBMASK) != SF_FORMAT_PCM_16;
}

bool audio_name_is_writable(const char *path, vip_error *error) {
    return format_for(path)->format ||
           vip_fail(error,
                    "cannot write %.300s: audio is not written as %s; name it .wav, .flac, .aiff, "
                    ".mp3, .ogg or .opus",
                    path, path_extension(path));
}

/* A tape's square waves need all the bits that a lossy codec will give. */
static void choose_best_quality(SNDFILE *encoder, const named_format *format) {
    int mode = SF_BITRATE_MODE_CONSTANT;
    double compression = 0;
    if ((format->format & SF_FORMAT_TYPEMASK) == SF_FORMAT_MPEG)
        sf_command(encoder, SFC_SET_BITRATE_MODE, &mode, sizeof mode);
    sf_command(encoder, SFC_SET_COMPRESSION_LEVEL, &compression, sizeof compression);
}

audio_writer *audio_create(const char *path, float gain, vip_error *error) {
    if (!audio_name_is_writable(path, error))
        return NULL;
    const named_format *format = format_for(path);
    audio_writer *writer = allocate(1, sizeof *writer);
    writer->rate = format->rate;
    writer->gain = gain;
    if (output_open(&writer->output, path, error)) {
        const bool direct = !writer->output.temporary.text[0];
        FILE *file = direct ? (writer->spool = tmpfile()) : writer->output.file;
        SF_INFO info = {.samplerate = (int)format->rate, .channels = 1, .format = format->format};
        writer->encoder = file ? sf_open_fd(fileno(file), SFM_WRITE, &info, SF_FALSE) : NULL;
        if (writer->encoder && is_lossy(format))
            choose_best_quality(writer->encoder, format);
        if (writer->encoder)
            return writer;
        output_fail(&writer->output, file ? sf_strerror(NULL) : strerror(errno), error);
    }
    if (writer->spool)
        fclose(writer->spool);
    free(writer);
    return NULL;
}

uint32_t audio_writer_rate(const audio_writer *writer) {
    return writer->rate;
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
