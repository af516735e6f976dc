/* The signal, from a whole side down to single periods: raw, cleaned, and as bits and bytes. */
#include <math.h>

#include "frontend/ui/bench/parts.h"
#include "frontend/ui/bench/timeline.h"

enum { LABEL_COLUMNS = 9, BUTTON_COLUMNS = 46, COLOUR_TRACE = 0x9FB4D0 };

static const float SURE_FIT = 0.65F, DOUBTFUL_FIT = 0.4F;
static const double WHEEL_ZOOM = 1.5;

typedef struct {
    float low, high;
} sample_range;

static int64_t sample_at(const tape_trace *trace, double seconds) {
    return (int64_t)floor((seconds - trace->start) * trace->rate);
}

/* Of the samples from `first` to `last`; it is empty, with `low` above `high`, where there are
 * none. */
static sample_range range_of(const tape_trace *trace, int64_t first, int64_t last) {
    sample_range range = {INFINITY, -INFINITY};
    for (int64_t at = MAX_OF(first, 0); at <= MIN_OF(last, (int64_t)trace->samples.count - 1); at++)
        range = (sample_range){MIN_OF(range.low, trace->samples.items[at]),
                               MAX_OF(range.high, trace->samples.items[at])};
    return range;
}

static int32_t y_of(ui_rect area, sample_range scale, float sample) {
    return area.y +
           (int32_t)((scale.high - sample) / (scale.high - scale.low) * (float)(area.h - 1));
}

/* It is scaled by a little more than is in sight, so that a dropout looks like one. */
static void draw_trace(const ui_state *ui, time_axis axis, const tape_trace *trace,
                       uint32_t colour) {
    const int64_t first = sample_at(trace, axis.span.from);
    const int64_t last = sample_at(trace, axis.span.from + axis.span.length);
    const int64_t context = (int64_t)(trace->rate / 100);
    const sample_range scale = range_of(trace, first - context, last + context);
    if (!(scale.high > scale.low))
        return;
    if (last - first > axis.area.w) {
        for (int32_t x = axis.area.x; x < axis.area.x + axis.area.w; x++) {
            const sample_range range = range_of(trace, sample_at(trace, axis_seconds(axis, x)),
                                                sample_at(trace, axis_seconds(axis, x + 1)));
            if (range.high >= range.low)
                ui_fill(ui,
                        (ui_rect){x, y_of(axis.area, scale, range.high), 1,
                                  y_of(axis.area, scale, range.low) -
                                      y_of(axis.area, scale, range.high) + 1},
                        colour);
        }
        return;
    }
    ui_point previous = {0};
    for (int64_t at = MAX_OF(first, 0), start = at;
         at <= MIN_OF(last + 1, (int64_t)trace->samples.count - 1); at++) {
        const ui_point point = {axis_x(axis, trace->start + ((double)at + 0.5) / trace->rate),
                                y_of(axis.area, scale, trace->samples.items[at])};
        if (at > start)
            ui_line(ui, previous, point, colour);
        previous = point;
    }
}

static void draw_confidence(const ui_state *ui, ui_rect cell, float fit) {
    const int32_t height = MAX_OF((int32_t)(CLAMP(fit, 0, 1) * (float)cell.h), 2);
    ui_fill(ui, cut_bottom(&cell, height),
            fit >= SURE_FIT       ? COLOUR_LIT_KEY
            : fit >= DOUBTFUL_FIT ? 0x8A6A22
                                  : 0xA8403A);
}

/* Where bits are thinner than a pixel, the least sure of them shows. */
static void draw_bits(const ui_state *ui, time_axis axis, ui_rect traces,
                      const tape_detail *detail) {
    const double end = axis.span.from + axis.span.length;
    float worst = 1;
    const size_t near = detail->bits.count ? detail_bit_near(detail, axis.span.from) : 0;
    for (size_t i = near - (near > 0);
         i < detail->bits.count && detail_seconds(detail, detail->bits.items[i].start) < end; i++) {
        const tape_bit *bit = &detail->bits.items[i];
        const double start = detail_seconds(detail, bit->start);
        ui_rect cell =
            axis_between(axis, start, detail_seconds(detail, bit->start + bit->length), 0);
        worst = MIN_OF(bit->fit, worst);
        if (cell.w == 0)
            continue;
        const bool is_wide = axis.span.length * 1000 * ui->font.width < axis.area.w;
        if (is_wide && start >= axis.span.from)
            ui_fill(ui, (ui_rect){cut_left(&cell, 1).x, traces.y, 1, traces.h}, COLOUR_HOVER);
        draw_confidence(ui, cell, worst);
        if (cell.w > ui->font.width)
            ui_text_centred(ui, cell, COLOUR_TEXT, bit->one ? "1" : "0");
        worst = 1;
    }
}

static void draw_bytes(const ui_state *ui, time_axis axis, const tape_recording *program) {
    const uint32_t first = byte_at(program, axis.span.from);
    const uint32_t last = byte_at(program, axis.span.from + axis.span.length);
    const double each = (program->end_seconds - program->start_seconds) / program->size /
                        axis.span.length * axis.area.w;
    if (each < 3 * ui->font.width) {
        ui_tint(ui, axis_between(axis, program->start_seconds, program->end_seconds, 1),
                COLOUR_GREEN, 60);
        axis_draw_faults(ui, axis, program);
        return;
    }
    for (uint32_t at = first; at <= last; at++) {
        const tape_byte *byte = &program->bytes[at];
        const ui_rect cell =
            inset(axis_between(axis, byte->seconds, byte_end(program, at), 0), 1, 0);
        char text[16];
        if (cell.w >= 9 * ui->font.width)
            PRINT_TO(text, "%04X: %02X", at, byte->value);
        else
            PRINT_TO(text, "%02X", byte->value);
        ui_tint(ui, cell, colour_of_state(byte->state), byte->state == TAPE_BYTE_GOOD ? 40 : 130);
        if (cell.w >= 2 * ui->font.width)
            ui_text_centred(ui, cell, COLOUR_TEXT, text);
    }
}

static bench_request picking(const bench_scene *scene, double seconds) {
    const tape_contents *side = &scene->bench->side;
    bench_request asked = {0};
    for (size_t i = 0; scene->program && i < side->recordings.count; i++) {
        const tape_recording *program = &side->recordings.items[i];
        if (program->capture == scene->program->capture && seconds >= program->start_seconds &&
            seconds <= program->end_seconds && (asked.wish == BENCH_NOTHING || i == scene->index))
            asked = (bench_request){BENCH_PICK_BYTE, i, .address = byte_at(program, seconds)};
    }
    return asked;
}

/* The wheel zooms about the mouse, a drag moves along, and a click picks a byte. */
static void follow_mouse(waveform_state *state, ui_state *ui, time_axis axis,
                         const bench_scene *scene, bench_request *asked) {
    const double pointed = axis_seconds(axis, ui->mouse.x);
    const int32_t notches = ui_take_wheel(ui, axis.area);
    if (ui_take_click(ui, axis.area))
        *state = (waveform_state){true, false, ui->mouse.x, pointed};
    state->has_moved |=
        state->is_held && (ui->mouse.x < state->grip - 2 || ui->mouse.x > state->grip + 2);
    if (notches) {
        const double factor = pow(WHEEL_ZOOM, notches);
        *asked = (bench_request){BENCH_LOOK, .span = {pointed - (pointed - axis.span.from) * factor,
                                                      axis.span.length * factor}};
    } else if (state->is_held && state->has_moved && ui->moved) {
        *asked = (bench_request){
            BENCH_LOOK, .span = {axis.span.from + state->grip_seconds - pointed, axis.span.length}};
    } else if (state->is_held && !state->has_moved && !ui->mouse_down) {
        *asked = picking(scene, pointed);
    }
    state->is_held &= ui->mouse_down;
    if (ui_hovers(ui, axis.area))
        PRINT_TO(asked->hint, "The wheel zooms, a drag moves along, and a click picks a byte. A "
                              "bit's bar shows how sure it is");
}

static void draw_heading(ui_state *ui, ui_rect heading, const bench_scene *scene,
                         bench_request *asked) {
    const tape_bench *bench = scene->bench;
    ui_rect row = inset(cut_right(&heading, BUTTON_COLUMNS * ui->font.width), 0, 1);
    part_button(ui, &row, "Side", BENCH_SEE_SIDE, "Shows the whole side (S)", asked);
    part_button(ui, &row, "Program", BENCH_SEE_PROGRAM, "Shows the whole program (P)", asked);
    part_button(ui, &row, "Bits", BENCH_SEE_BYTE, "Shows the selected byte's bits (Z)", asked);
    part_button(ui, &row, "Zoom out", BENCH_ZOOM_OUT, "Zooms out (-)", asked);
    part_button(ui, &row, "Zoom in", BENCH_ZOOM_IN, "Zooms in (+)", asked);
    if (bench->loader)
        ui_text(ui, heading, COLOUR_AMBER, "fetching it: %.0f %%", 100 * bench_share_done(bench));
    else if (!scene->detail)
        ui_text(ui, heading, COLOUR_DIM,
                bench_is_scanning(bench) ? "only its level, until the scan ends"
                                         : "its level; zoom in for more");
}

/* Takes a lane from the top of the axis, with its name at the left. */
static time_axis take_lane(const ui_state *ui, time_axis *rest, int32_t height, const char *name) {
    const time_axis lane = {inset(cut_top(&rest->area, height), 0, 1), rest->span};
    const int32_t width = LABEL_COLUMNS * ui->font.width;
    if (height >= ui->font.height)
        ui_text(ui,
                centred((ui_rect){lane.area.x - width, lane.area.y, width, lane.area.h}, width,
                        ui->font.height),
                COLOUR_DIM, "%s", name);
    return lane;
}

bench_request waveform_draw(waveform_state *state, ui_state *ui, ui_rect area,
                            const bench_scene *scene) {
    const int32_t line = ui->font.height;
    const tape_recording *program = scene->program;
    const tape_contents *side = &scene->bench->side;
    const ui_rect outer_clip = ui->clip;
    bench_request asked = {0};
    draw_heading(ui, frame_draw(ui, &area, "Signal"), scene, &asked);
    cut_left(&area, LABEL_COLUMNS * ui->font.width);
    axis_draw_ruler(ui, (time_axis){cut_top(&area, line), scene->span});
    const time_axis whole = {area, scene->span};
    time_axis rest = whole;
    const int32_t height = (area.h - 3 * line) / 2;
    const time_axis raw = take_lane(ui, &rest, scene->detail ? height : area.h - 3 * line / 2,
                                    scene->detail ? "raw" : "level");
    const time_axis cleaned = take_lane(ui, &rest, scene->detail ? height : 0, "cleaned");
    const time_axis bits = take_lane(ui, &rest, scene->detail ? 3 * line / 2 : 0, "bits");
    const time_axis bytes = take_lane(ui, &rest, rest.area.h, "bytes");
    ui_clip(ui, area);
    ui_fill(ui, area, COLOUR_BACK);
    if (program)
        ui_fill(ui,
                axis_between(whole, program->bytes[scene->address].seconds,
                             byte_end(program, scene->address), 2),
                COLOUR_SELECTED);
    if (scene->detail) {
        draw_bits(ui, bits, (ui_rect){area.x, area.y, area.w, 2 * height}, scene->detail);
        draw_trace(ui, raw, &scene->detail->raw, COLOUR_TRACE);
        draw_trace(ui, cleaned, &scene->detail->cleaned, COLOUR_GREEN);
    } else {
        axis_draw_level(ui, raw, scene->bench, program ? program->capture : 0);
    }
    /* The level is that of all channels, but the detail is of one. */
    for (size_t i = 0; program && i < side->recordings.count; i++)
        if (side->recordings.items[i].capture == program->capture &&
            (side->recordings.items[i].channel == program->channel || !scene->detail))
            draw_bytes(ui, bytes, &side->recordings.items[i]);
    follow_mouse(state, ui, whole, scene, &asked);
    ui_clip(ui, outer_clip);
    return asked;
}
