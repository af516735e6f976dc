#include "frontend/web/wave.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "vip/tape/audio.h"

/* WebAssembly's numbers are in WAV's byte order. */
typedef struct {
    char riff[4];
    uint32_t riff_size;
    char wave_format[8];
    uint32_t format_size;
    uint16_t encoding, channels;
    uint32_t rate, byte_rate;
    uint16_t frame_size, bits;
    char data[4];
    uint32_t data_size;
} wave_header;

_Static_assert(sizeof(wave_header) == WAVE_HEADER_SIZE, "it has no padding");

static wave_header header_for(wave_shape shape) {
    const uint16_t frame_size = (uint16_t)(shape.channels * sizeof(int16_t));
    const uint32_t size = shape.frames * frame_size;
    return (wave_header){.riff = "RIFF",
                         .riff_size = WAVE_HEADER_SIZE - 8 + size,
                         .wave_format = "WAVEfmt ",
                         .format_size = 16,
                         .encoding = 1,
                         .channels = (uint16_t)shape.channels,
                         .rate = shape.rate,
                         .byte_rate = shape.rate * frame_size,
                         .frame_size = frame_size,
                         .bits = 16,
                         .data = "data",
                         .data_size = size};
}

bool wave_recognise(int descriptor, wave_shape *shape) {
    wave_header found;
    if (pread(descriptor, &found, sizeof found, 0) != sizeof found || found.frame_size == 0)
        return false;
    const off_t size = lseek(descriptor, 0, SEEK_END) - WAVE_HEADER_SIZE;
    *shape = (wave_shape){found.rate, found.channels, (uint32_t)(size / found.frame_size)};
    const wave_header expected = header_for(*shape);
    return memcmp(&found, &expected, sizeof found) == 0 && found.channels <= TAPE_MAX_CHANNELS &&
           found.rate >= TAPE_MIN_RATE && found.rate <= TAPE_MAX_RATE;
}

void wave_read(int descriptor, wave_shape shape, uint32_t first, float *frames, size_t count) {
    const size_t frame_size = shape.channels * sizeof(int16_t);
    int16_t *samples = allocate(count + 1, frame_size);
    const ssize_t size = pread(descriptor, samples, count * frame_size,
                               WAVE_HEADER_SIZE + (off_t)first * (off_t)frame_size);
    for (size_t i = 0; i < count * shape.channels; i++)
        frames[i] = size > 0 ? (float)samples[i] / -INT16_MIN : 0;
    free(samples);
}

bool wave_create(wave_writer *writer, const char *path, wave_shape shape, vip_error *error) {
    *writer = (wave_writer){.shape = shape};
    if (!output_open(&writer->output, path, error))
        return false;
    fseek(writer->output.file, WAVE_HEADER_SIZE, SEEK_SET);
    return true;
}

void wave_write(wave_writer *writer, const float *frames, size_t count, float gain) {
    writer->is_full |= header_for(writer->shape).data_size >= (uint32_t)WAVE_MAX_MB << 20;
    if (writer->is_full)
        return;
    for (size_t i = 0; i < count * writer->shape.channels; i++) {
        const int16_t sample = (int16_t)lrintf(INT16_MAX * CLAMP(frames[i] * gain, -1.0F, 1.0F));
        fwrite(&sample, sizeof sample, 1, writer->output.file);
    }
    writer->shape.frames += (uint32_t)count;
}

bool wave_finish(wave_writer *writer, vip_error *error) {
    const wave_header header = header_for(writer->shape);
    fseek(writer->output.file, 0, SEEK_SET);
    fwrite(&header, sizeof header, 1, writer->output.file);
    return output_commit(&writer->output, error) &&
           (!writer->is_full || vip_fail(error, "%.300s ends at the page's limit of %d MB",
                                         writer->output.name.text, WAVE_MAX_MB));
}
