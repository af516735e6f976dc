/* The tape bench's screen: one selection, shown by the waveform, the bytes and the code alike. */
#ifndef FRONTEND_UI_BENCH_VIEW_H
#define FRONTEND_UI_BENCH_VIEW_H

#include "frontend/ui/bench/parts.h"
#include "frontend/ui/widgets/popup.h"

/* Why a tape has been put on the bench. */
typedef enum {
    BENCH_TO_EXAMINE,
    BENCH_TO_MEND, /* the one that is there */
    BENCH_TO_RUN,  /* a side that proves to hold one sound program is simply run */
    BENCH_TO_START /* the same; and with no program on it, the window closes */
} bench_purpose;

/* Zeroed, it is closed and has no tape. */
typedef struct {
    bool open;
    tape_bench *bench;
    bench_purpose purpose;
    size_t index;
    uint32_t address;
    time_span span; /* of no length, it is the whole side */
    int32_t first_digit;
    ui_popup saving;
    ui_point list_corner; /* where a key opens that */
    waveform_state waveform;
    program_list_state list;
    hex_state hex;
    code_state code;
} bench_view;

/* Takes over the bench, in place of any other. It stays open or closed. */
void bench_view_start(bench_view *view, tape_bench *bench);
void bench_view_free(bench_view *view);

/* These do what concerns the bench alone, and leave the wishes from BENCH_RUN on to the caller. */
bench_request bench_view_draw(bench_view *view, ui_state *ui, ui_rect area);

/* Returns whether it is one of the bench's keys. */
bool bench_view_key(bench_view *view, ui_key key, bench_request *left);

/* Hex digits set the selected byte. */
void bench_view_text(bench_view *view, const char *text);

#endif
