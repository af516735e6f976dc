/* The parts of the tape bench's screen, and what each remembers. Zeroed, a state is new. */
#ifndef FRONTEND_UI_BENCH_PARTS_H
#define FRONTEND_UI_BENCH_PARTS_H

#include "frontend/ui/bench/part.h"

/* Each capture from end to end. It takes its room from the top of `area`. */
bench_request side_map_draw(ui_state *ui, ui_rect *area, const bench_scene *scene);

typedef struct {
    bool is_held, has_moved;
    int32_t grip;        /* where it was pressed */
    double grip_seconds; /* and when that is */
} waveform_state;

bench_request waveform_draw(waveform_state *state, ui_state *ui, ui_rect area,
                            const bench_scene *scene);

typedef struct {
    following_bar scroll;
    uint64_t pictures; /* ever drawn */
    uint32_t pixels[SCREEN_PIXELS];
} program_list_state;

bench_request program_list_draw(program_list_state *state, ui_state *ui, ui_rect area,
                                const bench_scene *scene);

typedef struct {
    following_bar scroll;
    uint32_t across; /* bytes in a row */
} hex_state;

/* The rest need a program. */
bench_request hex_draw(hex_state *state, ui_state *ui, ui_rect area, const bench_scene *scene);

typedef struct {
    following_bar scroll;
    bool is_all_1802;
} code_state;

bench_request code_draw(code_state *state, ui_state *ui, ui_rect area, const bench_scene *scene);
bench_request byte_editor_draw(ui_state *ui, ui_rect area, const bench_scene *scene);

#endif
