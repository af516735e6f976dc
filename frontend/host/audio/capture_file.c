#include "frontend/host/audio/capture_file.h"

#include <errno.h>
#include <fcntl.h>
#include <sndfile.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "vip/base/path.h"

struct capture_file {
    file_path path;
    int descriptor;
    SNDFILE *encoder;
    vip_error failure;
};

static int format_for(const char *path) {
    const char *extension = path_extension(path);
    return extension_is_among(extension, ".wav")    ? SF_FORMAT_WAV
           : extension_is_among(extension, ".flac") ? SF_FORMAT_FLAC
                                                    : 0;
}

bool capture_name_is_writable(const char *path, vip_error *error) {
    return format_for(path) ||
           vip_fail(error, "cannot write %.300s: a capture loses nothing, so name it .wav or .flac",
                    path);
}

static void note_failure(capture_file *capture, const char *cause) {
    if (!capture->failure.text[0])
        vip_error_set(&capture->failure, "cannot write %.300s: %s", capture->path.text, cause);
}

capture_file *capture_create(const char *path, uint32_t rate, uint32_t channels, vip_error *error) {
    capture_file *capture = allocate(1, sizeof *capture);
    SF_INFO info = {.samplerate = (int)rate,
                    .channels = (int)channels,
                    .format = format_for(path) | SF_FORMAT_PCM_16};
    capture->path = path_format("%s", path);
    capture->descriptor = open(path, O_RDWR | O_CREAT | O_TRUNC, 0666);
    if (capture->descriptor >= 0)
        capture->encoder = sf_open_fd(capture->descriptor, SFM_WRITE, &info, SF_FALSE);
    if (!capture->encoder) {
        note_failure(capture, capture->descriptor < 0 ? strerror(errno) : sf_strerror(NULL));
        capture_finish(capture, error);
        return NULL;
    }
    if (format_for(path) == SF_FORMAT_WAV)
        sf_command(capture->encoder, SFC_SET_UPDATE_HEADER_AUTO, NULL, SF_TRUE);
    return capture;
}

bool capture_write(capture_file *capture, const int16_t *frames, size_t count) {
    errno = 0;
    if (!capture->failure.text[0] &&
        sf_writef_short(capture->encoder, frames, (sf_count_t)count) != (sf_count_t)count)
        note_failure(capture, errno ? strerror(errno) : sf_strerror(capture->encoder));
    return !capture->failure.text[0];
}

bool capture_finish(capture_file *capture, vip_error *error) {
    const int closed = capture->encoder ? sf_close(capture->encoder) : 0;
    if (closed != 0)
        note_failure(capture, sf_error_number(closed));
    if (capture->descriptor >= 0 && close(capture->descriptor) != 0)
        note_failure(capture, strerror(errno));
    const bool ok = !capture->failure.text[0] || vip_fail(error, "%s", capture->failure.text);
    free(capture);
    return ok;
}
