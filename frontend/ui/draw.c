#include "frontend/ui/draw.h"

#include <math.h>

#include "vip/base/text.h"

enum { ELLIPSIS = 0x2026, LONGEST_TEXT = 1024 };

void ui_tint(const ui_state *ui, SDL_Rect area, uint32_t colour, uint8_t opacity) {
    if (SDL_RectEmpty(&area))
        return;
    SDL_SetRenderDrawBlendMode(ui->renderer,
                               opacity == 255 ? SDL_BLENDMODE_NONE : SDL_BLENDMODE_BLEND);
    SDL_SetRenderDrawColor(ui->renderer, (uint8_t)(colour >> 16), (uint8_t)(colour >> 8),
                           (uint8_t)colour, opacity);
    SDL_RenderFillRect(ui->renderer, &area);
}

void ui_fill(const ui_state *ui, SDL_Rect area, uint32_t colour) {
    ui_tint(ui, area, colour, 255);
}

void ui_outline(const ui_state *ui, SDL_Rect area, uint32_t colour) {
    const int32_t thickness = MAX_OF(ui->font.width / 8, 1);
    ui_fill(ui, cut_top(&area, thickness), colour);
    ui_fill(ui, cut_bottom(&area, thickness), colour);
    ui_fill(ui, cut_left(&area, thickness), colour);
    ui_fill(ui, cut_right(&area, thickness), colour);
}

void ui_disc(const ui_state *ui, SDL_Point centre, int32_t radius, uint32_t colour) {
    for (int32_t y = -radius; y < radius; y++) {
        const int32_t half = (int32_t)lround(sqrt(radius * radius - (y + 0.5) * (y + 0.5)));
        ui_fill(ui, (SDL_Rect){centre.x - half, centre.y + y, 2 * half, 1}, colour);
    }
}

static uint32_t next_character(const char **text) {
    uint32_t character = 0;
    const size_t length = utf8_decode((const uint8_t *)*text, strnlen(*text, 4), &character);
    *text += MAX_OF(length, 1);
    return length ? character : '?';
}

SDL_Rect ui_text(ui_state *ui, SDL_Rect area, uint32_t colour, const char *format, ...) {
    char text[LONGEST_TEXT];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    for (const char *at = text; *at && area.w >= ui->font.width;) {
        const uint32_t character = next_character(&at);
        const SDL_Rect cell = cut_left(&area, ui->font.width);
        const bool cut_short = area.w < ui->font.width && at[strspn(at, " ")];
        font_draw(&ui->font, cell.x, cell.y, cut_short ? ELLIPSIS : character, colour);
    }
    return area;
}

int32_t ui_text_width(const ui_state *ui, const char *text) {
    int32_t width = 0;
    for (; *text; width += ui->font.width)
        next_character(&text);
    return width;
}

void ui_text_centred(ui_state *ui, SDL_Rect area, uint32_t colour, const char *text) {
    ui_text(ui, centred(area, MIN_OF(ui_text_width(ui, text), area.w), ui->font.height), colour,
            "%s", text);
}

int32_t ui_paragraph(ui_state *ui, SDL_Rect area, uint32_t colour, const char *text, bool draw) {
    const size_t columns = (size_t)MAX_OF(area.w / ui->font.width, 1);
    int32_t height = 0;
    for (; *text; height += ui->font.height) {
        size_t length = strlen(text);
        if (length > columns) {
            for (length = columns; length > 0 && text[length] != ' ';)
                length--;
            length = length ? length : columns;
        }
        if (draw)
            ui_text(ui, (SDL_Rect){area.x, area.y + height, area.w, 0}, colour, "%.*s", (int)length,
                    text);
        text += length + (text[length] == ' ');
    }
    return height;
}

bool ui_hovers(const ui_state *ui, SDL_Rect area) {
    return SDL_PointInRect(&ui->mouse, &area);
}

bool ui_take_click(ui_state *ui, SDL_Rect area) {
    const bool hit = ui->clicked && ui_hovers(ui, area);
    ui->clicked &= !hit;
    return hit;
}

int32_t ui_take_wheel(ui_state *ui, SDL_Rect area) {
    const int32_t notches = ui_hovers(ui, area) ? ui->wheel : 0;
    ui->wheel -= notches;
    return notches;
}

bool ui_button(ui_state *ui, SDL_Rect *row, const char *label, bool lit) {
    const SDL_Rect area = cut_left(row, ui_text_width(ui, label) + 3 * ui->font.width / 2);
    cut_left(row, ui->font.width / 2);
    ui_fill(ui, area, lit ? COLOUR_SELECTED : ui_hovers(ui, area) ? COLOUR_HOVER : COLOUR_RAISED);
    ui_text_centred(ui, area, COLOUR_TEXT, label);
    return ui_take_click(ui, area);
}
