#include "frontend/ui/draw.h"

#include <math.h>
#include <stdarg.h>
#include <string.h>

#include "vip/base/encoding.h"

enum { ELLIPSIS = 0x2026, LONGEST_TEXT = 1024, SMALLEST_FONT = 8, LARGEST_FONT = 96 };

/* For fingers, text is not made smaller than this, and its lines are further apart. */
enum { SMALLEST_TOUCHED_FONT = 11 };

void ui_choose_font(ui_state *ui, int32_t size, int32_t cell_width, int32_t cell_height) {
    /* Monospace faces advance 0.6 em, and take 1.2 em from line to line. */
    const int32_t fitting = MIN_OF((10 * cell_width + 3) / 6, 10 * cell_height / 12);
    const int32_t wanted = size * MAX_OF(ui->fineness, 100) / 100;
    const int32_t least =
        ui->is_touched ? SMALLEST_TOUCHED_FONT * MAX_OF(ui->fineness, 100) / 100 : SMALLEST_FONT;
    size = CLAMP(MIN_OF(wanted, fitting), least, LARGEST_FONT);
    ui->font = (ui_font){size, (6 * size + 5) / 10, ((ui->is_touched ? 16 : 12) * size + 9) / 10};
}

void ui_fit_font(ui_state *ui, int32_t cell_width, int32_t cell_height) {
    ui_choose_font(ui, LARGEST_FONT, cell_width, cell_height);
}

void ui_clip(ui_state *ui, ui_rect area) {
    ui->clip = area;
    ui->canvas.clip(ui->canvas.context, area);
}

void ui_tint(const ui_state *ui, ui_rect area, uint32_t colour, uint8_t opacity) {
    if (area.w > 0 && area.h > 0)
        ui->canvas.fill(ui->canvas.context, area, colour, opacity);
}

void ui_fill(const ui_state *ui, ui_rect area, uint32_t colour) {
    ui_tint(ui, area, colour, 255);
}

void ui_line(const ui_state *ui, ui_point from, ui_point to, uint32_t colour) {
    ui->canvas.line(ui->canvas.context, from, to, colour);
}

void ui_outline(const ui_state *ui, ui_rect area, uint32_t colour) {
    const int32_t thickness = MAX_OF(ui->font.width / 8, 1);
    ui_fill(ui, cut_top(&area, thickness), colour);
    ui_fill(ui, cut_bottom(&area, thickness), colour);
    ui_fill(ui, cut_left(&area, thickness), colour);
    ui_fill(ui, cut_right(&area, thickness), colour);
}

void ui_disc(const ui_state *ui, ui_point centre, int32_t radius, uint32_t colour) {
    for (int32_t y = -radius; y < radius; y++) {
        const int32_t half = (int32_t)lround(sqrt(radius * radius - (y + 0.5) * (y + 0.5)));
        ui_fill(ui, (ui_rect){centre.x - half, centre.y + y, 2 * half, 1}, colour);
    }
}

ui_rect ui_overlay(const ui_state *ui, int32_t width, int32_t height) {
    const ui_rect all = ui->bounds;
    const ui_rect box = centred(all, MIN_OF(width, all.w), MIN_OF(height, all.h));
    ui_tint(ui, all, 0, 160);
    ui_fill(ui, box, COLOUR_PANEL);
    ui_outline(ui, box, COLOUR_HOVER);
    return box;
}

static uint32_t next_character(const char **text, const char *end) {
    uint32_t character = 0;
    const size_t length = utf8_decode((const uint8_t *)*text, (size_t)(end - *text), &character);
    *text += MAX_OF(length, 1);
    return length ? character : '?';
}

ui_rect ui_text(const ui_state *ui, ui_rect area, uint32_t colour, const char *format, ...) {
    char text[LONGEST_TEXT];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    const char *at = text;
    const char *end = text + strlen(text);
    uint32_t characters[LONGEST_TEXT];
    int32_t count = 0;
    for (const int32_t room = area.w / ui->font.width; *at && count < room;)
        characters[count++] = next_character(&at, end);
    if (count == 0)
        return area;
    if (at[strspn(at, " ")])
        characters[count - 1] = ELLIPSIS;
    const ui_rect taken = cut_left(&area, count * ui->font.width);
    ui->canvas.text(ui->canvas.context, ui->font, (ui_point){taken.x, taken.y}, characters,
                    (size_t)count, colour);
    return area;
}

size_t ui_bytes_of(const char *text, int32_t characters) {
    const char *at = text;
    for (const char *end = text + strlen(text); *at && characters > 0; characters--)
        next_character(&at, end);
    return (size_t)(at - text);
}

int32_t ui_characters_in(const char *text, size_t bytes) {
    int32_t count = 0;
    for (const char *end = text + bytes; text < end; count++)
        next_character(&text, end);
    return count;
}

int32_t ui_text_width(const ui_state *ui, const char *text) {
    return ui_characters_in(text, strlen(text)) * ui->font.width;
}

void ui_text_centred(const ui_state *ui, ui_rect area, uint32_t colour, const char *text) {
    ui_text(ui, centred(area, MIN_OF(ui_text_width(ui, text), area.w), ui->font.height), colour,
            "%s", text);
}

size_t ui_line_length(const char *text, int32_t columns) {
    const size_t fitting = ui_bytes_of(text, MAX_OF(columns, 1));
    size_t length = fitting;
    while (text[fitting] && length > 0 && text[length] != ' ')
        length--;
    return length ? length : fitting;
}

int32_t ui_paragraph(const ui_state *ui, ui_rect area, uint32_t colour, const char *text,
                     bool draw) {
    int32_t height = 0;
    for (; *text; height += ui->font.height) {
        const size_t length = ui_line_length(text, area.w / ui->font.width);
        if (draw)
            ui_text(ui, (ui_rect){area.x, area.y + height, area.w, 0}, colour, "%.*s", (int)length,
                    text);
        text += length + (text[length] == ' ');
    }
    return height;
}

void ui_tip(const ui_state *ui, const char *text) {
    const ui_font font = ui->font;
    const ui_rect box =
        kept_within((ui_rect){ui->mouse.x, ui->mouse.y + font.height,
                              ui_text_width(ui, text) + 2 * font.width, 3 * font.height / 2},
                    ui->bounds);
    ui_fill(ui, box, COLOUR_RAISED);
    ui_outline(ui, box, COLOUR_FAINT);
    ui_text_centred(ui, box, COLOUR_AMBER, text);
}

bool ui_hovers(const ui_state *ui, ui_rect area) {
    return contains(area, ui->mouse) && contains(ui->clip, ui->mouse);
}

bool ui_take_click(ui_state *ui, ui_rect area) {
    const bool hit = ui->clicked && ui_hovers(ui, area);
    ui->clicked &= !hit;
    return hit;
}

bool ui_take_right_click(ui_state *ui, ui_rect area) {
    const bool hit = ui->right_clicked && ui_hovers(ui, area);
    ui->right_clicked &= !hit;
    return hit;
}

int32_t ui_take_wheel(ui_state *ui, ui_rect area) {
    const int32_t notches = ui_hovers(ui, area) ? ui->wheel : 0;
    ui->wheel -= notches;
    return notches;
}
