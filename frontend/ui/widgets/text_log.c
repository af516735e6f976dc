#include "frontend/ui/widgets/text_log.h"

#include <string.h>

enum { WHEEL_ROWS = 3 };

static const char *text_at(const text_log *log, log_position at) {
    return log->lines[at / LOG_LINE_SIZE % LOG_LINES].text + at % LOG_LINE_SIZE;
}

static log_position next_line(log_position at) {
    return (at / LOG_LINE_SIZE + 1) * LOG_LINE_SIZE;
}

void log_add(text_log *log, uint32_t colour, const char *text) {
    const size_t slot = log->end++ % LOG_LINES;
    PRINT_TO(log->lines[slot].text, "%.*s", LOG_LINE_SIZE - 1, text);
    log->lines[slot].colour = colour;
    log->first += log->end - log->first > LOG_LINES;
    log->anchor = MAX_OF(log->anchor, log->first * LOG_LINE_SIZE);
    log->tip = MAX_OF(log->tip, log->first * LOG_LINE_SIZE);
    log->rows_back = 0;
}

void log_clear(text_log *log) {
    log->first = log->end;
    log->anchor = log->tip;
}

void log_select_all(text_log *log) {
    log->anchor = log->first * LOG_LINE_SIZE;
    log->tip = log->end * LOG_LINE_SIZE;
}

char *log_selected_text(const text_log *log) {
    const log_position end = MAX_OF(log->anchor, log->tip);
    byte_list text = {0};
    for (log_position at = MIN_OF(log->anchor, log->tip); at < end; at = next_line(at)) {
        bytes_append(&text, text_at(log, at), (size_t)MIN_OF(strlen(text_at(log, at)), end - at));
        if (end >= next_line(at))
            LIST_ADD(text, '\n');
    }
    LIST_ADD(text, 0);
    return (char *)text.items;
}

static log_position next_row(const text_log *log, log_position at, int32_t columns) {
    const char *text = text_at(log, at);
    const size_t length = ui_line_length(text, columns);
    return text[length] ? at + length + (text[length] == ' ') : next_line(at);
}

static void draw_row(const text_log *log, const ui_state *ui, ui_rect row, log_position at) {
    const int32_t cell = ui->font.width;
    const char *text = text_at(log, at);
    const size_t length = ui_line_length(text, row.w / cell);
    const size_t from = (size_t)(CLAMP(MIN_OF(log->anchor, log->tip), at, at + length) - at);
    const size_t to = (size_t)(CLAMP(MAX_OF(log->anchor, log->tip), at, at + length) - at);
    ui_fill(ui,
            (ui_rect){row.x + ui_characters_in(text, from) * cell, row.y,
                      ui_characters_in(text + from, to - from) * cell, row.h},
            COLOUR_SELECTED);
    ui_text(ui, row, log->lines[at / LOG_LINE_SIZE % LOG_LINES].colour, "%.*s", (int)length, text);
}

/* Where the mouse is in the row at `at`, if it has come down that far; or else `otherwise`. */
static log_position pointed_at(const text_log *log, const ui_state *ui, ui_rect row,
                               log_position at, log_position otherwise) {
    const int32_t cell = ui->font.width;
    const char *text = text_at(log, at);
    const size_t length = ui_line_length(text, row.w / cell);
    const size_t before = ui->mouse.y >= row.y + row.h
                              ? length
                              : ui_bytes_of(text, (ui->mouse.x - row.x + cell / 2) / cell);
    return ui->mouse.y < row.y ? otherwise : at + MIN_OF(before, length);
}

/* Returns how many rows are out of sight at the top. */
static int32_t scroll(text_log *log, ui_state *ui, ui_rect track, int32_t rows) {
    const int32_t shown = track.h / ui->font.height;
    const int32_t hidden = MAX_OF(rows - shown, 0);
    log->bar.first = hidden - log->rows_back + WHEEL_ROWS * ui_take_wheel(ui, ui->clip);
    if (log->selecting && ui->moved)
        log->bar.first += (ui->mouse.y >= track.y + track.h) - (ui->mouse.y < track.y);
    scroll_bar_draw(&log->bar, ui, track, shown, rows);
    log->rows_back = hidden - log->bar.first;
    return log->bar.first;
}

void log_draw(text_log *log, ui_state *ui, ui_rect area) {
    const int32_t line = ui->font.height;
    const ui_rect track = cut_right(&area, ui->font.width);
    const int32_t columns = area.w / ui->font.width;
    const log_position end = log->end * LOG_LINE_SIZE;
    int32_t rows = 0;
    for (log_position at = log->first * LOG_LINE_SIZE; at < end; at = next_row(log, at, columns))
        rows++;
    log->selecting &= ui->mouse_down;
    log_position at = log->first * LOG_LINE_SIZE;
    for (int32_t skipped = scroll(log, ui, track, rows); skipped > 0; skipped--)
        at = next_row(log, at, columns);
    const bool pressed = ui_take_click(ui, area);
    area = cut_bottom(&area, MIN_OF(rows, area.h / line) * line);
    log_position pointed = at;
    ui_rect rest = area;
    for (log_position row = at; rest.h > 0; row = next_row(log, row, columns))
        pointed = pointed_at(log, ui, cut_top(&rest, line), row, pointed);
    log->selecting |= pressed;
    log->anchor = pressed ? pointed : log->anchor;
    log->tip = log->selecting ? pointed : log->tip;
    for (; area.h > 0; at = next_row(log, at, columns))
        draw_row(log, ui, cut_top(&area, line), at);
}
