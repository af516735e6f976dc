/* In place of libpng, giflib, minizip and zlib. The browser makes PNG, and the script unpacks what
 * it is given (script/archives.js), so only an archive that it could not read comes this far. */
#include <stdlib.h>

#include "frontend/host/gif_file.h"
#include "frontend/host/gzip_file.h"
#include "frontend/host/png_encoder.h"
#include "frontend/host/zip_file.h"
#include "frontend/web/browser.h"

#define NOT_UNPACKED "the browser could not unpack it; unpack it first, and open what it holds"

byte_list png_encode(const uint32_t *pixels, uint32_t width, uint32_t height, vip_error *error) {
    byte_list bytes = {0};
    bytes.items = browser_encode_png(pixels, width, height, &bytes.count);
    if (!bytes.items)
        vip_error_set(error, "the browser does not let the page make pictures");
    return bytes;
}

gif_writer *gif_create(const char *path, vip_error *error) {
    vip_error_set(error, "cannot write %.300s: a page records no GIF", path);
    return NULL;
}

void gif_add_frame(gif_writer *writer, const vip *machine) {
    (void)writer, (void)machine;
}

bool gif_has_failed(const gif_writer *writer) {
    return !writer;
}

bool gif_finish(gif_writer *writer, vip_error *error) {
    return writer || vip_fail(error, "no GIF is being recorded");
}

zip_archive *zip_open(FILE *file, vip_error *error) {
    fclose(file);
    vip_error_set(error, NOT_UNPACKED);
    return NULL;
}

void zip_close(zip_archive *archive) {
    (void)archive;
}

bool zip_read_member(zip_archive *archive, size_t index, byte_stream *stream, vip_error *error) {
    (void)archive, (void)index, (void)stream;
    return vip_fail(error, NOT_UNPACKED);
}

gzip_reader *gzip_open(byte_stream packed, byte_list *head) {
    (void)packed;
    head->count = 0;
    return NULL;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): it is a byte_stream's */
static bool refuse(void *context, uint8_t *block, size_t *count, vip_error *error) {
    (void)context, (void)block;
    *count = 0;
    return vip_fail(error, NOT_UNPACKED);
}

byte_stream gzip_stream(gzip_reader *reader) {
    return (byte_stream){refuse, reader};
}

void gzip_close(gzip_reader *reader) {
    (void)reader;
}
