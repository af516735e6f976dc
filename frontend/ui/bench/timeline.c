#include "frontend/ui/bench/timeline.h"

#include <math.h>
#include <string.h>

#include "vip/tape/damage.h"

enum { LABEL_COLUMNS = 14 };

int32_t axis_x(time_axis axis, double seconds) {
    return axis.area.x +
           (int32_t)floor(CLAMP((seconds - axis.span.from) / axis.span.length, -1, 2) *
                          axis.area.w);
}

double axis_seconds(time_axis axis, int32_t x) {
    return axis.span.from + (x - axis.area.x) * axis.span.length / MAX_OF(axis.area.w, 1);
}

ui_rect axis_between(time_axis axis, double from, double to, int32_t least) {
    const int32_t left = MAX_OF(axis_x(axis, from), axis.area.x);
    const int32_t right = MIN_OF(axis_x(axis, to), axis.area.x + axis.area.w);
    if (right < left)
        return (ui_rect){0};
    return kept_within((ui_rect){left, axis.area.y, MAX_OF(right - left, least), axis.area.h},
                       axis.area);
}

void axis_draw_ruler(const ui_state *ui, time_axis axis) {
    static const double steps[] = {0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2,  0.5,  1,    2,
                                   5,     10,    30,    60,   120,  300,  600, 1800, 3600, 36000};
    const double least = axis.span.length * LABEL_COLUMNS * ui->font.width / MAX_OF(axis.area.w, 1);
    size_t choice = 0;
    while (choice + 1 < COUNT_OF(steps) && steps[choice] < least)
        choice++;
    const double step = steps[choice];
    for (int64_t n = (int64_t)ceil(fmax(axis.span.from, 0) / step);
         (double)n * step < axis.span.from + axis.span.length; n++) {
        ui_rect rest = axis.area;
        tape_time time = tape_time_text((double)n * step);
        if (step >= 1)
            time.text[strcspn(time.text, ".")] = '\0';
        cut_left(&rest, axis_x(axis, (double)n * step) - rest.x);
        ui_fill(ui, cut_left(&rest, 1), COLOUR_FAINT);
        cut_left(&rest, ui->font.width / 2);
        if (ui_text_width(ui, time.text) <= rest.w)
            ui_text(ui, rest, COLOUR_DIM, "%s", time.text);
    }
}

void axis_draw_level(const ui_state *ui, time_axis axis, const tape_bench *bench, size_t capture) {
    const double loudest = fmax(bench->heard[capture].contents.peak, 1e-3);
    for (int32_t x = axis.area.x; x < axis.area.x + axis.area.w; x++) {
        const double peak = overview_peak(&bench->captures[capture]->overview,
                                          axis_seconds(axis, x), axis_seconds(axis, x + 1));
        ui_fill(ui,
                centred((ui_rect){x, axis.area.y, 1, axis.area.h}, 1,
                        (int32_t)ceil(fmin(peak / loudest, 1) * axis.area.h)),
                COLOUR_FAINT);
    }
}

void axis_draw_faults(const ui_state *ui, time_axis axis, const tape_recording *recording) {
    for (int32_t damaged = 0; damaged < 2; damaged++) /* so that nothing hides damage */
        for (tape_fault fault = {0}; tape_next_fault(recording, &fault);)
            if ((fault.state >= TAPE_BYTE_PARITY) == damaged)
                ui_fill(ui,
                        axis_between(axis, fault.seconds,
                                     byte_end(recording, fault.address + fault.count - 1),
                                     ui->font.width / 2),
                        colour_of_state(fault.state));
}
