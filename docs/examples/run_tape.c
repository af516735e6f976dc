/* Lists the programs on a tape, runs the first for a second, and prints the picture.
 *
 *     cc run_tape.c $(pkg-config --cflags --libs cosmac)
 *     sox tape.wav -t f32 -r 22050 -c 1 - | ./a.out
 */
#include <stdio.h>

#include <cosmac/session.h>

enum { RATE = 22050, MOST_SECONDS = 600, ROWS = 32 };

static void print_screen(const cosmac_screen *screen) {
    for (uint32_t y = 0; y < screen->height; y += screen->height / ROWS) {
        for (uint32_t x = 0; x < screen->width; x++)
            putchar(screen->pixels[y * screen->width + x] ? '#' : '.');
        putchar('\n');
    }
}

int main(void) {
    static float samples[RATE * MOST_SECONDS];
    const size_t frames = fread(samples, sizeof *samples, sizeof samples / sizeof *samples, stdin);

    cosmac_session *s = cosmac_session_create();
    const size_t count = cosmac_session_scan_tape(s, samples, frames, 1, RATE);
    for (size_t number = 1; number <= count; number++) {
        const cosmac_tape_program *program = cosmac_session_tape_program(s, number);
        printf("%zu: at %.1f s, %u bytes, %u damaged\n", number, program->start_seconds,
               program->size, program->damaged_count);
    }
    bool ok = count > 0 && cosmac_session_open_tape(s, 1);
    for (int frame = 0; ok && frame < 60; frame++)
        ok = cosmac_session_run_frame(s);
    if (ok)
        print_screen(cosmac_session_screen(s));
    else
        fprintf(stderr, "%s\n", cosmac_session_error(s));
    cosmac_session_destroy(s);
    return !ok;
}
