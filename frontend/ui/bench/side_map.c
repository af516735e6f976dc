/* Each capture from end to end, with its programs and their damage. */
#include "frontend/ui/bench/parts.h"
#include "frontend/ui/bench/timeline.h"
#include "vip/tape/damage.h"

enum { NAME_COLUMNS = 22, STRIP_ROWS = 3, MOST_ROWS = 6 };

/* A scan that can tell how far it is has the whole length in view from the start. */
static double length_of(const tape_bench *bench, size_t index) {
    const double share = bench->scanner && bench->playing == index ? bench_share_done(bench) : 0;
    return MAX_OF(bench->heard[index].contents.seconds / (share > 0 ? share : 1), 1);
}

static void draw_name(const ui_state *ui, ui_rect area, const tape_bench *bench, size_t index) {
    static const char *const states[] = {[CAPTURE_WAITING] = "waiting",
                                         [CAPTURE_SCANNING] = "scanning",
                                         [CAPTURE_SCANNED] = "",
                                         [CAPTURE_CANCELLED] = "cancelled",
                                         [CAPTURE_FAILED] = "failed"};
    const bench_capture *capture = bench->captures[index];
    area.w -= ui->font.width;
    if (area.h >= ui->font.height)
        ui_text(ui, cut_top(&area, ui->font.height), COLOUR_TEXT, "%s",
                path_name(capture->source.name));
    if (area.h >= ui->font.height)
        ui_text(ui,
                ui_text(ui, area, COLOUR_DIM, "%s ",
                        tape_time_text(bench->heard[index].contents.seconds).text),
                COLOUR_AMBER, "%s", states[capture->state]);
}

static void draw_program(ui_state *ui, time_axis axis, const bench_scene *scene, size_t index,
                         bench_request *asked) {
    const tape_recording *program = &scene->bench->side.recordings.items[index];
    const ui_rect box = axis_between(axis, program->leader_seconds, program->end_seconds, 2);
    char number[24];
    PRINT_TO(number, "%zu", index + 1);
    ui_tint(ui, axis_between(axis, program->start_seconds, program->end_seconds, 2), COLOUR_GREEN,
            70);
    ui_outline(ui, box, index == scene->index ? COLOUR_TEXT : COLOUR_LIT_KEY);
    if (ui_text_width(ui, number) + ui->font.width / 2 <= box.w && box.h >= ui->font.height)
        ui_text(ui, inset(box, ui->font.width / 4, 0), COLOUR_TEXT, "%s", number);
    if (ui_hovers(ui, box))
        PRINT_TO(asked->hint, "Program %s: %.140s", number, scene->bench->previews[index].kind);
    if (ui_take_click(ui, box))
        *asked = (bench_request){BENCH_PICK_PROGRAM, .index = index};
}

static void draw_capture(ui_state *ui, ui_rect area, const bench_scene *scene, size_t index,
                         bench_request *asked) {
    const tape_bench *bench = scene->bench;
    draw_name(ui, cut_left(&area, NAME_COLUMNS * ui->font.width), bench, index);
    const time_axis axis = {inset(area, 0, 1), {0, length_of(bench, index)}};
    const bool is_in_view = (scene->program ? scene->program->capture : 0) == index;
    ui_fill(ui, axis.area, COLOUR_BACK);
    axis_draw_level(ui, axis, bench, index);
    /* A further capture is shown with the damage that it has by itself. */
    for (size_t i = 0; index > 0 && i < bench->heard[index].contents.recordings.count; i++) {
        const tape_recording *own = &bench->heard[index].contents.recordings.items[i];
        ui_tint(ui, axis_between(axis, own->start_seconds, own->end_seconds, 2), COLOUR_ACCENT, 60);
        axis_draw_faults(ui, axis, own);
    }
    for (size_t i = 0; i < bench->side.recordings.count; i++)
        if (bench->side.recordings.items[i].capture == index)
            draw_program(ui, axis, scene, i, asked);
    for (size_t i = 0; i < bench->side.recordings.count; i++)
        if (bench->side.recordings.items[i].capture == index)
            axis_draw_faults(ui, axis, &bench->side.recordings.items[i]);
    if (!is_in_view)
        return;
    ui_rect view = axis_between(axis, scene->span.from, scene->span.from + scene->span.length,
                                ui->font.width / 2);
    ui_fill(ui, cut_bottom(&view, ui->font.width / 2), COLOUR_TEXT);
    if (ui_take_click(ui, axis.area))
        *asked = (bench_request){
            BENCH_LOOK,
            .span = {axis_seconds(axis, ui->mouse.x) - scene->span.length / 2, scene->span.length}};
}

bench_request side_map_draw(ui_state *ui, ui_rect *area, const bench_scene *scene) {
    const int32_t count = (int32_t)scene->bench->capture_count;
    const int32_t gap = MAX_OF(ui->font.width / 4, 1);
    const int32_t height = MIN_OF(count * STRIP_ROWS, MOST_ROWS) * ui->font.height;
    ui_rect room = inset(cut_top(area, height + 4 * gap), gap, gap);
    bench_request asked = {0};
    ui_fill(ui, room, COLOUR_PANEL);
    room = inset(room, ui->font.width - gap, gap);
    for (int32_t i = 0; i < count; i++)
        draw_capture(ui, cut_top(&room, height / count), scene, (size_t)i, &asked);
    return asked;
}
