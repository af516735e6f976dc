#include "frontend/ui/bench/view.h"

#include "frontend/ui/bench/selection.h"
#include "frontend/ui/widgets/button.h"
#include "frontend/ui/widgets/progress_bar.h"

enum {
    LIST_COLUMNS = 58,
    HEX_COLUMNS = 56,
    CODE_COLUMNS = 40,
    EDITOR_ROWS = 6,
    PROGRESS_STEPS = 1000,
    PAGE_ROWS = 8
};

static const struct {
    const char *label;
    bench_wish wish;
} ways_to_save[] = {{"Save its bytes as a file", BENCH_SAVE_BYTES},
                    {"Save it as a clean tape", BENCH_SAVE_TAPE},
                    {"Play it to a real VIP", BENCH_PLAY_OUT}};

void bench_view_start(bench_view *view, tape_bench *bench) {
    const uint64_t pictures = view->list.pictures;
    const bool was_open = view->open;
    bench_view_free(view);
    *view = (bench_view){
        .open = was_open, .bench = bench, .first_digit = -1, .list.pictures = pictures};
}

void bench_view_free(bench_view *view) {
    bench_free(view->bench);
    popup_close(&view->saving);
    view->bench = NULL;
    view->open = false;
}

static bench_request obey(bench_view *view, bench_request asked, ui_point corner) {
    const bool needs_program = asked.wish >= BENCH_OFFER_SAVING && asked.wish <= BENCH_WRITE_SIDE;
    if (needs_program && view->bench->side.recordings.count == 0)
        return (bench_request){0};
    if (needs_program && asked.wish != BENCH_WRITE_SIDE && asked.index != view->index)
        selection_obey(view, &(bench_request){BENCH_PICK_PROGRAM, .index = asked.index});
    if (asked.wish < BENCH_OFFER_SAVING)
        selection_obey(view, &asked);
    for (size_t i = 0; asked.wish == BENCH_OFFER_SAVING && i < COUNT_OF(ways_to_save); i++)
        popup_add(&view->saving, corner, ways_to_save[i].label, NULL);
    return asked;
}

static bench_request saving(const bench_view *view, int32_t item) {
    return (bench_request){item == POPUP_NOTHING ? BENCH_NOTHING : ways_to_save[item].wish,
                           .index = view->index};
}

static bench_request moving(const bench_view *view, int64_t distance) {
    return (bench_request){BENCH_PICK_BYTE, view->index,
                           .address = (uint32_t)MAX_OF(view->address + distance, 0)};
}

static bench_request guessing(const bench_scene *scene) {
    const bool is_doubtful =
        scene->program && scene->program->bytes[scene->address].state > TAPE_BYTE_REPAIRED;
    const byte_guesses guesses = is_doubtful && scene->detail
                                     ? guess_byte(scene->detail, scene->program, scene->address)
                                     : (byte_guesses){0};
    return (bench_request){guesses.count ? BENCH_GUESS : BENCH_SEE_BYTE,
                           .value = guesses.best[0].value};
}

static bench_wish wish_for(ui_key key) {
    static const struct {
        int32_t code;
        key_modifier modifier;
        bench_wish plain, shifted;
    } keys[] = {{'n', WITH_NOTHING, BENCH_NEXT_DAMAGE, BENCH_PREVIOUS_DAMAGE},
                {'=', WITH_NOTHING, BENCH_ZOOM_IN, BENCH_ZOOM_IN},
                {'+', WITH_NOTHING, BENCH_ZOOM_IN, BENCH_ZOOM_IN},
                {'-', WITH_NOTHING, BENCH_ZOOM_OUT, BENCH_ZOOM_OUT},
                {'s', WITH_NOTHING, BENCH_SEE_SIDE, BENCH_SEE_SIDE},
                {'p', WITH_NOTHING, BENCH_SEE_PROGRAM, BENCH_SEE_PROGRAM},
                {'z', WITH_NOTHING, BENCH_SEE_BYTE, BENCH_SEE_BYTE},
                {'w', WITH_NOTHING, BENCH_OFFER_SAVING, BENCH_WRITE_SIDE},
                {'m', WITH_NOTHING, BENCH_ADD_CAPTURE, BENCH_ADD_CAPTURE},
                {KEY_ENTER, WITH_NOTHING, BENCH_RUN, BENCH_DEBUG},
                {KEY_DELETE, WITH_NOTHING, BENCH_REVERT, BENCH_REVERT},
                {'z', WITH_CTRL, BENCH_UNDO, BENCH_REDO},
                {'y', WITH_CTRL, BENCH_REDO, BENCH_REDO}};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i].code == key.code && keys[i].modifier == key.modifier)
            return key.shifted ? keys[i].shifted : keys[i].plain;
    return BENCH_NOTHING;
}

static bench_request request_for(bench_view *view, ui_key key) {
    const bench_scene scene = selection_scene(view);
    const size_t count = MAX_OF(view->bench->side.recordings.count, 1);
    const int64_t across = view->hex.across;
    if (key.modifier || wish_for(key) != BENCH_NOTHING)
        return (bench_request){wish_for(key), .index = view->index};
    switch (key.code) {
    case KEY_LEFT: return moving(view, -1);
    case KEY_RIGHT: return moving(view, 1);
    case KEY_UP: return moving(view, -across);
    case KEY_DOWN: return moving(view, across);
    case KEY_PAGE_UP: return moving(view, -PAGE_ROWS * across);
    case KEY_PAGE_DOWN: return moving(view, PAGE_ROWS * across);
    case KEY_HOME: return moving(view, -UINT16_MAX);
    case KEY_END: return moving(view, UINT16_MAX);
    case KEY_TAB:
        return (bench_request){BENCH_PICK_PROGRAM,
                               .index = (view->index + (key.shifted ? count - 1 : 1)) % count};
    case 'g': return guessing(&scene);
    case KEY_ESCAPE:
        if (view->first_digit >= 0)
            return moving(view, 0);
        return (bench_request){.wish =
                                   bench_is_scanning(view->bench) ? BENCH_CANCEL : BENCH_NOTHING};
    default: return (bench_request){0};
    }
}

bool bench_view_key(bench_view *view, ui_key key, bench_request *left) {
    const bool has_menu = popup_is_open(&view->saving) && !key.modifier;
    const bench_request asked =
        has_menu ? saving(view, popup_key(&view->saving, key.code)) : request_for(view, key);
    const bool may_repeat = asked.wish <= BENCH_PREVIOUS_DAMAGE;
    *left = key.repeated && !may_repeat ? (bench_request){0} : obey(view, asked, view->list_corner);
    return has_menu || asked.wish != BENCH_NOTHING;
}

void bench_view_text(bench_view *view, const char *text) {
    for (; hex_digit(*text) >= 0 && !popup_is_open(&view->saving); text++)
        selection_obey(view, &(bench_request){BENCH_DIGIT, .value = (uint8_t)hex_digit(*text)});
}

static void toolbar_button(ui_state *ui, button_rows *rows, const char *label, bench_wish wish,
                           const char *hint, bench_request *asked) {
    part_button(ui, button_row_for(ui, rows, label), label, wish, hint, asked);
}

static bench_request draw_toolbar(ui_state *ui, ui_rect *area, const tape_bench *bench) {
    button_rows rows = {.area = area};
    bench_request asked = {0};
    toolbar_button(
        ui, &rows, "\u2039 Close", BENCH_CLOSE,
        WITH_HOST_KEYS(ui, "Goes back to the machine. The tape stays on the bench (Ctrl+T)"),
        &asked);
    if (bench_is_scanning(bench)) {
        uint32_t position = (uint32_t)(PROGRESS_STEPS * bench_share_done(bench));
        toolbar_button(ui, &rows, "Cancel the scan", BENCH_CANCEL,
                       "Keeps what has been found so far (Esc)", &asked);
        progress_bar_draw(ui, inset(rows.row, ui->font.width, 0), COLOUR_ACCENT, &position,
                          PROGRESS_STEPS);
        return asked;
    }
    toolbar_button(ui, &rows, "Next damage", BENCH_NEXT_DAMAGE,
                   "Goes to the next damaged byte on the side (N; with Shift, the one before)",
                   &asked);
    toolbar_button(ui, &rows, "Mend from another capture", BENCH_ADD_CAPTURE,
                   "Another recording of the same tape fills in what this one lacks (M). It can be "
                   "dropped here too",
                   &asked);
    toolbar_button(ui, &rows, "Undo", BENCH_UNDO, "Takes back the last edit (Ctrl+Z)", &asked);
    toolbar_button(ui, &rows, "Redo", BENCH_REDO, "Makes it again (Ctrl+Y)", &asked);
    toolbar_button(ui, &rows, "Write a clean tape", BENCH_WRITE_SIDE,
                   "Writes every undamaged program to one new audio file (Shift+W)", &asked);
    return asked;
}

static void keep_if_any(bench_request *kept, bench_request asked) {
    if (asked.wish != BENCH_NOTHING || (asked.hint[0] && kept->wish == BENCH_NOTHING))
        *kept = asked;
}

/* A narrow window does without the code, and then has fewer bytes to a row. */
static void draw_program(bench_view *view, ui_state *ui, ui_rect area, const bench_scene *scene,
                         bench_request *asked) {
    const int32_t cell = ui->font.width;
    const int32_t hex_columns =
        area.w >= (HEX_COLUMNS + CODE_COLUMNS) * cell ? HEX_COLUMNS : HEX_COLUMNS - 24;
    const bool has_code = area.w >= (hex_columns + CODE_COLUMNS) * cell;
    ui_rect right = has_code ? cut_right(&area, area.w - hex_columns * cell)
                             : cut_top(&area, EDITOR_ROWS * ui->font.height);
    keep_if_any(asked, byte_editor_draw(
                           ui, cut_top(&right, EDITOR_ROWS * ui->font.height + cell / 2), scene));
    keep_if_any(asked, hex_draw(&view->hex, ui, area, scene));
    if (has_code)
        keep_if_any(asked, code_draw(&view->code, ui, right, scene));
}

bench_request bench_view_draw(bench_view *view, ui_state *ui, ui_rect area) {
    const bench_scene scene = selection_scene(view);
    const bool has_menu = popup_is_open(&view->saving);
    const ui_point mouse = ui->mouse;
    if (has_menu)
        ui->mouse = (ui_point){-1, -1};
    bench_request asked = draw_toolbar(ui, &area, view->bench);
    const bool is_narrow = ui_is_narrow(ui);
    const ui_rect strip = cut_bottom(&area, 3 * ui->font.height / 2);
    keep_if_any(&asked, side_map_draw(ui, &area, &scene));
    keep_if_any(&asked, waveform_draw(&view->waveform, ui,
                                      cut_top(&area, (is_narrow ? 1 : 2) * area.h / 5), &scene));
    const ui_rect list =
        is_narrow && scene.program
            ? cut_top(&area, 2 * area.h / 5)
            : cut_left(&area, scene.program ? MIN_OF(LIST_COLUMNS * ui->font.width, area.w * 6 / 11)
                                            : area.w);
    view->list_corner = (ui_point){list.x + list.w / 2, list.y + ui->font.height};
    keep_if_any(&asked, program_list_draw(&view->list, ui, list, &scene));
    if (scene.program)
        draw_program(view, ui, area, &scene, &asked);
    ui_text(ui, centred(strip, MAX_OF(strip.w - 2 * ui->font.width, 0), ui->font.height),
            COLOUR_AMBER, "%s", asked.hint);
    ui->mouse = mouse;
    return obey(view, has_menu ? saving(view, popup_draw(&view->saving, ui)) : asked, mouse);
}
