/* A part of the tape bench's screen. Each draws the same selection, and returns what the user asked
 * for. */
#ifndef FRONTEND_UI_BENCH_PART_H
#define FRONTEND_UI_BENCH_PART_H

#include "frontend/ui/widgets/frame.h"
#include "frontend/ui/widgets/scroll_bar.h"
#include "vip/bench/bench.h"
#include "vip/tape/guesses.h"

typedef struct {
    double from, length; /* in seconds */
} time_span;

/* What there is to show. */
typedef struct {
    const tape_bench *bench;
    const tape_recording *program; /* NULL while there is none */
    size_t index;
    uint32_t address;
    time_span span;            /* that the waveform shows */
    const tape_detail *detail; /* NULL unless that span is short, and has been fetched */
    int32_t first_digit;       /* of a value that is being typed, or -1 */
} bench_scene;

typedef enum {
    BENCH_NOTHING,
    BENCH_PICK_PROGRAM, /* `index` */
    BENCH_PICK_BYTE,    /* `address` of `index` */
    BENCH_LOOK,         /* at `span` */
    BENCH_ZOOM_IN,
    BENCH_ZOOM_OUT,
    BENCH_SEE_SIDE,
    BENCH_SEE_PROGRAM,
    BENCH_SEE_BYTE,
    BENCH_NEXT_DAMAGE,
    BENCH_PREVIOUS_DAMAGE,
    BENCH_DIGIT, /* `value` */
    BENCH_GUESS, /* likewise */
    BENCH_REVERT,
    BENCH_UNDO,
    BENCH_REDO,
    BENCH_CANCEL,
    BENCH_OFFER_SAVING, /* from here on they are of program `index`, or are the app's to do */
    BENCH_RUN,
    BENCH_DEBUG,
    BENCH_SAVE_BYTES,
    BENCH_SAVE_TAPE,
    BENCH_PLAY_OUT,
    BENCH_WRITE_SIDE,
    BENCH_ADD_CAPTURE,
    BENCH_CLOSE
} bench_wish;

/* Zeroed, it asks for nothing. */
typedef struct {
    bench_wish wish;
    size_t index;
    uint32_t address;
    uint8_t value;
    time_span span;
    char hint[200]; /* about what the mouse is on */
} bench_request;

/* Green for a byte that was read well, red for one that is damaged, and so on. */
uint32_t colour_of_state(tape_byte_state state);

/* As button_draw(); a click makes `wish` the request's, and `hint` shows under the mouse. */
void part_button(ui_state *ui, ui_rect *row, const char *label, bench_wish wish, const char *hint,
                 bench_request *asked);

/* When the byte ends. */
double byte_end(const tape_recording *program, uint32_t address);

/* The last byte that starts at or before that time, or else the first. */
uint32_t byte_at(const tape_recording *program, double seconds);

#endif
