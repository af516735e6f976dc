/* The one form of audio that the page writes: 16-bit WAV with the shortest header. A capture is
 * scanned the moment that it ends, so this form is also read without waiting for the browser. */
#ifndef FRONTEND_WEB_WAVE_H
#define FRONTEND_WEB_WAVE_H

#include "frontend/host/output_file.h"

enum { WAVE_HEADER_SIZE = 44, WAVE_MAX_MB = 1024 };

typedef struct {
    uint32_t rate, channels, frames;
} wave_shape;

/* False unless the file is of that form, and whole. */
bool wave_recognise(int descriptor, wave_shape *shape);
void wave_read(int descriptor, wave_shape shape, uint32_t first, float *frames, size_t count);

typedef struct {
    output_file output;
    wave_shape shape;
    bool is_full; /* what came after WAVE_MAX_MB has been left out */
} wave_writer;

bool wave_create(wave_writer *writer, const char *path, wave_shape shape, vip_error *error);
void wave_write(wave_writer *writer, const float *frames, size_t count, float gain);

/* A file that is full is kept, though that is a failure. */
bool wave_finish(wave_writer *writer, vip_error *error);

#endif
