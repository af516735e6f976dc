#include "frontend/cli/tape_plot.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontend/host/canvas.h"
#include "frontend/host/png_file.h"
#include "vip/hardware/memory.h"

enum {
    LEFT = 84,
    COLUMNS = 1280,
    WIDTH = LEFT + COLUMNS + 24,
    LABEL_TOP = 12,
    LEVEL_TOP = 64,
    LEVEL_HEIGHT = 150,
    DECIBELS = 60,
    BITS_TOP = LEVEL_TOP + LEVEL_HEIGHT + 36,
    BITS_HEIGHT = 300,
    LONGEST_BIT_US = 3000,
    AXIS_TOP = BITS_TOP + BITS_HEIGHT,
    HEIGHT = AXIS_TOP + 36,
    BINS = 2 * COLUMNS
};

enum {
    PAPER = 0xFFFFFF,
    INK = 0x202428,
    GRID = 0xDDE1E6,
    PROGRAM = 0xEAF3FF,
    LEVEL = 0x6C8EBF,
    BITS = 0x0B3D91,
    DAMAGE = 0xE02020,
    REPAIR = 0x20A040,
    EDIT = 0x9030D0
};

typedef struct {
    float peak;
    uint32_t lengths[BITS_HEIGHT];
} time_bin;

/* The tape's length is not known in advance, so the bins are merged in pairs as it grows. */
struct tape_plot {
    double bin_seconds;
    time_bin bins[BINS];
};

tape_plot *plot_start(void) {
    tape_plot *plot = allocate(1, sizeof *plot);
    plot->bin_seconds = 0.001;
    return plot;
}

static void merge(time_bin *into, const time_bin *from) {
    into->peak = fmaxf(into->peak, from->peak);
    for (size_t i = 0; i < BITS_HEIGHT; i++)
        into->lengths[i] += from->lengths[i];
}

static time_bin *bin_at(tape_plot *plot, double seconds) {
    while (seconds >= plot->bin_seconds * BINS) {
        for (size_t i = 0; i < BINS / 2; i++) {
            plot->bins[i] = plot->bins[2 * i];
            merge(&plot->bins[i], &plot->bins[2 * i + 1]);
        }
        memset(plot->bins + BINS / 2, 0, sizeof plot->bins / 2);
        plot->bin_seconds *= 2;
    }
    return &plot->bins[(size_t)(seconds / plot->bin_seconds)];
}

static void on_level(void *context, double seconds, double peak) {
    time_bin *bin = bin_at(context, seconds);
    bin->peak = fmaxf(bin->peak, (float)peak);
}

static void on_bit(void *context, double seconds, double length_seconds) {
    const double row = length_seconds * 1e6 / LONGEST_BIT_US * BITS_HEIGHT;
    bin_at(context, seconds)->lengths[(size_t)fmin(row, BITS_HEIGHT - 1)]++;
}

tape_observer plot_observer(tape_plot *plot) {
    return (tape_observer){.level = on_level, .bit = on_bit, .context = plot};
}

static int32_t x_of(const tape_contents *contents, double seconds) {
    return LEFT + (int32_t)fmin(seconds / fmax(contents->seconds, 0.01) * COLUMNS, COLUMNS - 1);
}

static void draw_programs(const canvas *c, const tape_contents *contents) {
    int32_t label_end = 0;
    for (size_t i = 0; i < contents->recordings.count; i++) {
        const tape_recording *r = &contents->recordings.items[i];
        if (r->capture > 0)
            continue;
        const int32_t x = x_of(contents, r->start_seconds);
        const int32_t width = x_of(contents, r->end_seconds) - x + 1;
        canvas_fill(c, x, LEVEL_TOP, width, LEVEL_HEIGHT, PROGRAM);
        canvas_fill(c, x, BITS_TOP, width, BITS_HEIGHT, PROGRAM);
        char label[40];
        snprintf(label, sizeof label, width > 110 ? "#%zu: %u PAGES" : "#%zu", i + 1,
                 r->size / VIP_PAGE);
        if (x > label_end)
            label_end = canvas_text(c, x, LEVEL_TOP - 24, label, INK);
    }
}

static void draw_axes(const canvas *c, const tape_contents *contents) {
    char label[32];
    for (int32_t db = 0; db <= DECIBELS; db += 20) {
        const int32_t y = LEVEL_TOP + db * LEVEL_HEIGHT / DECIBELS;
        canvas_fill(c, LEFT, y, COLUMNS, 1, GRID);
        snprintf(label, sizeof label, "%4d DB", -db);
        canvas_text(c, LEFT - 64, y - 5, label, INK);
    }
    for (int32_t us = 0; us <= LONGEST_BIT_US; us += 500) {
        const int32_t y = AXIS_TOP - us * BITS_HEIGHT / LONGEST_BIT_US;
        canvas_fill(c, LEFT, y, COLUMNS, 1, GRID);
        snprintf(label, sizeof label, "%4.1f MS", us / 1000.0);
        canvas_text(c, LEFT - 64, y - 5, label, INK);
    }
    static const int32_t steps[] = {1, 2, 5, 10, 30, 60, 120, 300, 600, 1800};
    size_t step = 0;
    while (step + 1 < COUNT_OF(steps) && contents->seconds > 16 * steps[step])
        step++;
    for (int32_t t = 0; t <= contents->seconds; t += steps[step]) {
        canvas_fill(c, x_of(contents, t), AXIS_TOP, 1, 6, INK);
        snprintf(label, sizeof label, "%d:%02d", t / 60, t % 60);
        canvas_text(c, x_of(contents, t) - 15, AXIS_TOP + 12, label, INK);
    }
    int32_t x = canvas_text(c, LEFT, LABEL_TOP, "PEAK LEVEL ABOVE, BIT LENGTHS BELOW.  ", INK);
    x = canvas_text(c, x, LABEL_TOP, "DAMAGED  ", DAMAGE);
    x = canvas_text(c, x, LABEL_TOP, "REPAIRED  ", REPAIR);
    uint32_t altered = 0;
    for (size_t i = 0; i < contents->recordings.count; i++)
        altered += tape_altered_bytes(&contents->recordings.items[i]);
    if (altered > 0)
        canvas_text(c, x, LABEL_TOP, "GUESSED OR EDITED", EDIT);
}

static void draw_column(const canvas *c, int32_t x, const time_bin *bin) {
    const double below = fmin(-20 * log10(fmax(bin->peak, 1e-9)), DECIBELS);
    const int32_t top = (int32_t)(fmax(below, 0) * LEVEL_HEIGHT / DECIBELS);
    canvas_fill(c, x, LEVEL_TOP + top, 1, LEVEL_HEIGHT - top, LEVEL);
    uint32_t most = 1;
    for (size_t row = 0; row < BITS_HEIGHT; row++)
        most = MAX_OF(most, bin->lengths[row]);
    for (int32_t row = 0; row < BITS_HEIGHT; row++)
        if (bin->lengths[row])
            canvas_fill(c, x, AXIS_TOP - row - 2, 1, 4,
                        8 * bin->lengths[row] > most ? BITS : LEVEL);
}

static void draw_faults(const canvas *c, const tape_contents *contents) {
    for (size_t i = 0; i < contents->recordings.count; i++) {
        const tape_recording *r = &contents->recordings.items[i];
        for (tape_fault fault = {0}; r->capture == 0 && tape_next_fault(r, &fault);) {
            const uint32_t colour = fault.state == TAPE_BYTE_REPAIRED ? REPAIR
                                    : fault.state < TAPE_BYTE_PARITY  ? EDIT
                                                                      : DAMAGE;
            const int32_t x = x_of(contents, fault.seconds);
            const int32_t last = x_of(contents, r->bytes[fault.address + fault.count - 1].seconds);
            canvas_fill(c, x - 3, BITS_TOP - 24, MAX_OF(last - x, 0) + 7, 12, colour);
            if (colour == EDIT) /* in a row of its own too, which no damage beside it can cover */
                canvas_fill(c, x - 3, BITS_TOP - 34, MAX_OF(last - x, 0) + 7, 10, colour);
            canvas_fill(c, x, BITS_TOP - 24, 1, BITS_HEIGHT + 24, colour);
        }
    }
}

bool plot_write(const tape_plot *plot, const tape_contents *contents, const char *path,
                vip_error *error) {
    const canvas c = {allocate((size_t)WIDTH * HEIGHT, sizeof(uint32_t)), WIDTH, HEIGHT};
    canvas_fill(&c, 0, 0, WIDTH, HEIGHT, PAPER);
    draw_programs(&c, contents);
    draw_axes(&c, contents);
    const double bins_per_column = contents->seconds / plot->bin_seconds / COLUMNS;
    for (int32_t x = 0; x < COLUMNS; x++) {
        time_bin column = {0};
        const size_t first = (size_t)(x * bins_per_column);
        const size_t end = MAX_OF((size_t)((x + 1) * bins_per_column), first + 1);
        for (size_t i = first; i < MIN_OF(end, BINS); i++)
            merge(&column, &plot->bins[i]);
        draw_column(&c, LEFT + x, &column);
    }
    draw_faults(&c, contents);
    const bool ok = write_png(path, c.pixels, WIDTH, HEIGHT, error);
    free(c.pixels);
    return ok;
}
