#include "frontend/host/gif_file.h"

#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "frontend/host/output_file.h"

enum {
    WIDTH = 256,
    HEIGHT = 128,
    COLOURS = 16,
    COLOUR_BITS = 4,
    MONOCHROME_DARK = SCREEN_DARK + 1
};

/* In hundredths of a second. Viewers slow anything shorter down, so a GIF shows at most 50 frames
 * a second. */
enum { SHORTEST_DELAY = 2, LONGEST_DELAY = 60000 };

struct gif_writer {
    output_file output;
    GifFileType *encoder;
    vip_screen pending; /* it is written once it is known how long it lasts */
    double time;
    uint64_t time_written;
    bool ok;
};

static int write_bytes(GifFileType *encoder, const GifByteType *bytes, int count) {
    return (int)fwrite(bytes, 1, (size_t)count, encoder->UserData);
}

static bool write_header(GifFileType *encoder) {
    GifColorType palette[COLOURS] = {{0}};
    for (uint8_t i = 0; i < SCREEN_DARK + SCREEN_BACKGROUNDS; i++) {
        const vip_screen screen = {.in_colour = true,
                                   .background = (uint8_t)(i < SCREEN_DARK ? 0 : i - SCREEN_DARK)};
        const uint32_t rgb = screen_rgb(&screen, MIN_OF(i, SCREEN_DARK));
        palette[i] =
            (GifColorType){(GifByteType)(rgb >> 16), (GifByteType)(rgb >> 8), (GifByteType)rgb};
    }
    static const uint8_t loop_for_ever[] = {1, 0, 0};
    EGifSetGifVersion(encoder, true);
    return EGifPutScreenDesc(encoder, WIDTH, HEIGHT, COLOUR_BITS, 0,
                             &(ColorMapObject){COLOURS, COLOUR_BITS, false, palette}) &&
           EGifPutExtensionLeader(encoder, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(encoder, 11, "NETSCAPE2.0") &&
           EGifPutExtensionBlock(encoder, sizeof loop_for_ever, loop_for_ever) &&
           EGifPutExtensionTrailer(encoder);
}

gif_writer *gif_create(const char *path, vip_error *error) {
    gif_writer *writer = allocate(1, sizeof *writer);
    if (!output_open(&writer->output, path, error)) {
        free(writer);
        return NULL;
    }
    writer->encoder = or_exit(EGifOpen(writer->output.file, write_bytes, NULL));
    writer->ok = write_header(writer->encoder);
    writer->pending = (vip_screen){.width = CDP1861_WIDTH, .height = CDP1861_HEIGHT};
    memset(writer->pending.pixels, SCREEN_DARK, SCREEN_PIXELS);
    return writer;
}

static void write_pending(gif_writer *writer, uint64_t delay) {
    const vip_screen *screen = &writer->pending;
    const uint8_t control[] = {0, (uint8_t)delay, (uint8_t)(delay >> 8), 0};
    writer->time_written += delay;
    writer->ok =
        writer->ok &&
        EGifPutExtension(writer->encoder, GRAPHICS_EXT_FUNC_CODE, sizeof control, control) &&
        EGifPutImageDesc(writer->encoder, 0, 0, WIDTH, HEIGHT, false, NULL);
    const uint8_t dark = screen->in_colour ? SCREEN_DARK + screen->background : MONOCHROME_DARK;
    for (size_t y = 0; writer->ok && y < HEIGHT; y++) {
        GifPixelType line[WIDTH];
        for (size_t x = 0; x < WIDTH; x++) {
            const uint8_t pixel = screen_pixel_at(screen, x, y, HEIGHT);
            line[x] = pixel == SCREEN_DARK ? dark : pixel;
        }
        writer->ok = EGifPutLine(writer->encoder, line, WIDTH);
    }
}

void gif_add_frame(gif_writer *writer, const vip *machine) {
    vip_screen screen;
    screen_capture(&screen, machine, SCREEN_LAST_FRAME);
    const uint64_t delay = (uint64_t)(writer->time + 0.5) - writer->time_written;
    const bool differs = screen.background != writer->pending.background ||
                         screen.in_colour != writer->pending.in_colour ||
                         memcmp(screen.pixels, writer->pending.pixels, SCREEN_PIXELS) != 0;
    const bool is_due = (differs && delay >= SHORTEST_DELAY) || delay >= LONGEST_DELAY;
    if (is_due)
        write_pending(writer, delay);
    if (is_due || writer->time == 0)
        writer->pending = screen;
    writer->time += 100 * CDP1861_FRAME_CYCLES / vip_cycle_rate(machine);
}

bool gif_has_failed(const gif_writer *writer) {
    return !writer->ok;
}

bool gif_finish(gif_writer *writer, vip_error *error) {
    write_pending(writer,
                  MAX_OF((uint64_t)(writer->time + 0.5) - writer->time_written, SHORTEST_DELAY));
    const bool encoded = EGifCloseFile(writer->encoder, NULL) && writer->ok;
    const bool ok = encoded || ferror(writer->output.file)
                        ? output_commit(&writer->output, error)
                        : output_fail(&writer->output, "the GIF encoder failed", error);
    free(writer);
    return ok;
}
