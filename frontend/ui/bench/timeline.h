/* Drawing against time, for the map of the side and for the waveform. */
#ifndef FRONTEND_UI_BENCH_TIMELINE_H
#define FRONTEND_UI_BENCH_TIMELINE_H

#include "frontend/ui/bench/part.h"

typedef struct {
    ui_rect area;
    time_span span;
} time_axis;

/* Not clipped, but never far outside the area. */
int32_t axis_x(time_axis axis, double seconds);
double axis_seconds(time_axis axis, int32_t x);

/* The part of the area between two times: at least `least` wide, or else empty if it is out of
 * sight. */
ui_rect axis_between(time_axis axis, double from, double to, int32_t least);

void axis_draw_ruler(const ui_state *ui, time_axis axis);
void axis_draw_level(const ui_state *ui, time_axis axis, const tape_bench *bench, size_t capture);
void axis_draw_faults(const ui_state *ui, time_axis axis, const tape_recording *recording);

#endif
