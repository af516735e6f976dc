/* The side's programs, each with a picture of it running. */
#include <string.h>

#include "frontend/ui/bench/parts.h"
#include "vip/tape/damage.h"

static void draw_picture(program_list_state *state, const ui_state *ui, ui_rect place,
                         const program_preview *preview) {
    const vip_screen *screen = &preview->picture;
    if (!preview->has_picture) {
        ui_fill(ui, place, 0);
        ui_text_centred(ui, place, COLOUR_FAINT, "no picture");
        return;
    }
    for (size_t i = 0; i < SCREEN_PIXELS; i++)
        state->pixels[i] = screen_rgb(screen, screen->pixels[i]);
    ui->canvas.image(ui->canvas.context,
                     &(ui_image){state->pixels, (int32_t)screen->width, (int32_t)screen->height,
                                 ++state->pictures},
                     place);
}

static void draw_condition(const ui_state *ui, ui_rect row, const tape_recording *program) {
    const uint32_t damaged = tape_damaged_bytes(program);
    const uint32_t altered = tape_altered_bytes(program);
    uint32_t repaired = 0;
    for (uint32_t i = 0; i < program->size; i++)
        repaired += program->bytes[i].state == TAPE_BYTE_REPAIRED;
    if (damaged)
        row = ui_text(ui, row, COLOUR_RED, "%u byte%s damaged  ", damaged, plural(damaged));
    else if (!altered)
        row = ui_text(ui, row, COLOUR_GREEN, "undamaged  ");
    if (altered)
        row = ui_text(ui, row, COLOUR_AMBER, "%u set by you  ", altered);
    if (repaired)
        row = ui_text(ui, row, COLOUR_ACCENT, "%u repaired  ", repaired);
    if (program->copy_of)
        ui_text(ui, row, COLOUR_DIM, "copy of %u", program->copy_of);
}

/* Every program on a tape is a memory image, so that need not be said. */
static void draw_kind(const ui_state *ui, ui_rect row, const char *kind) {
    static const char *const starts[] = {"memory image with the ", "memory image with ",
                                         "memory image of "};
    for (size_t i = 0; i < COUNT_OF(starts); i++)
        kind += strncmp(kind, starts[i], strlen(starts[i])) == 0 ? strlen(starts[i]) : 0;
    const char *interpreter = strstr(kind, " interpreter");
    if (interpreter && interpreter == strchr(kind, ' '))
        ui_text(ui, row, COLOUR_TEXT, "%.*s program", (int)(interpreter - kind), kind);
    else
        ui_text(ui, row, COLOUR_TEXT, "%s", kind);
}

static bench_request draw_program(program_list_state *state, ui_state *ui, ui_rect area,
                                  const bench_scene *scene, size_t index) {
    const tape_recording *program = &scene->bench->side.recordings.items[index];
    const program_preview *preview = &scene->bench->previews[index];
    const int32_t line = ui->font.height;
    const uint32_t pages = program->size / VIP_PAGE;
    const ui_rect whole = area;
    bench_request asked = {.index = index};
    if (index == scene->index)
        ui_tint(ui, area, COLOUR_SELECTED, 120);
    area = inset(area, ui->font.width / 2, line / 8);
    const ui_rect picture = centred(cut_left(&area, 8 * line), 8 * line, 4 * line);
    draw_picture(state, ui, picture, preview);
    if (ui_hovers(ui, whole))
        PRINT_TO(asked.hint, "%.100s; speed %.0f %%; SHA-1 %s", preview->kind, 100 * program->speed,
                 preview->sha1);
    if (ui_take_click(ui, picture))
        asked.wish = BENCH_RUN;
    cut_left(&area, ui->font.width);
    draw_kind(ui, ui_text(ui, cut_top(&area, line), COLOUR_AMBER, "%zu ", index + 1),
              preview->kind);
    tape_time time = tape_time_text(program->start_seconds);
    time.text[strcspn(time.text, ".")] = '\0';
    ui_text(ui, cut_top(&area, line), COLOUR_DIM, "%u page%s at %s, quality %.0f %%", pages,
            plural(pages), time.text, 100 * program->quality);
    draw_condition(ui, cut_top(&area, line), program);
    part_button(ui, &area, "Run", BENCH_RUN, "Runs this program (Enter)", &asked);
    part_button(ui, &area, "Debug", BENCH_DEBUG, "Opens it in the debugger (Shift+Enter)", &asked);
    part_button(ui, &area, "Save \u25BE", BENCH_OFFER_SAVING,
                "Saves it as a file or a clean tape, or plays it to a real VIP (W)", &asked);
    if (ui_take_click(ui, whole))
        asked.wish = BENCH_PICK_PROGRAM;
    return asked;
}

bench_request program_list_draw(program_list_state *state, ui_state *ui, ui_rect area,
                                const bench_scene *scene) {
    const tape_bench *bench = scene->bench;
    const int32_t count = (int32_t)bench->side.recordings.count;
    const int32_t height = 9 * ui->font.height / 2;
    bench_request asked = {0};
    const ui_rect heading = frame_draw(ui, &area, "Programs");
    ui_text(ui, heading, COLOUR_DIM, "%d%s", count, bench_is_scanning(bench) ? " so far" : "");
    if (count == 0)
        ui_paragraph(ui, area, COLOUR_RED, bench->captures[0]->error.text, true);
    for (int32_t i =
             following_bar_draw(&state->scroll, ui, &area, height, count, (int32_t)scene->index);
         i < count && area.h >= height; i++) {
        const ui_rect row = cut_top(&area, height);
        const bench_request of_row = draw_program(state, ui, row, scene, (size_t)i);
        if (ui_hovers(ui, row))
            asked = of_row;
    }
    return asked;
}
