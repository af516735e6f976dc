#include "frontend/ui/panels/picture.h"

/* What each palette makes of black and of white. */
static const uint32_t palettes[][2] = {
    {0x000000, 0xFFFFFF}, {0x021006, 0x4DFF7C}, {0x120A00, 0xFFB000}, {0xF2EEE2, 0x22201C}};

static const double TV_ASPECT = 1.743; /* of the 64 by 128 area on an NTSC screen */

/* Rounds toward `to`, so that a fade always ends. */
static uint32_t fade(uint32_t from, uint32_t to, uint32_t percent_left) {
    uint32_t mixed = 0;
    for (uint32_t shift = 0; shift < 24; shift += 8) {
        const int32_t start = (int32_t)(from >> shift & 0xFF);
        const int32_t end = (int32_t)(to >> shift & 0xFF);
        mixed |= (uint32_t)(end + (start - end) * (int32_t)percent_left / 100) << shift;
    }
    return mixed;
}

bool picture_update(picture_view *view, const vip_screen *screen, const user_settings *settings,
                    uint64_t frame) {
    const uint32_t *palette = palettes[settings->values[SETTING_PALETTE]];
    const uint32_t persistence = settings->values[SETTING_PERSISTENCE];
    const uint32_t left = persistence && frame == view->frame ? 100 : persistence;
    view->frame = frame;
    view->scan_lines = settings->values[SETTING_SCAN_LINES];
    view->tv_aspect = settings->values[SETTING_ASPECT];
    bool changed = view->image.width != (int32_t)screen->width;
    uint32_t colours[SCREEN_DARK + 1];
    for (uint8_t code = 0; code <= SCREEN_DARK; code++)
        colours[code] = screen_rgb(screen, code);
    if (!screen->in_colour) {
        colours[SCREEN_DARK] = palette[0];
        colours[SCREEN_WHITE] = palette[1];
    }
    for (size_t i = 0; i < SCREEN_PIXELS; i++) {
        uint32_t colour = colours[screen->pixels[i]];
        if (left && screen->pixels[i] == SCREEN_DARK)
            colour = fade(view->pixels[i], colour, left);
        changed |= colour != view->pixels[i];
        view->pixels[i] = colour;
    }
    view->image = (ui_image){view->pixels, (int32_t)screen->width, (int32_t)screen->height,
                             view->image.version + changed};
    return changed;
}

ui_rect picture_draw(const picture_view *view, const ui_state *ui, ui_rect area) {
    const int32_t step = view->image.width;
    const double aspect = view->tv_aspect ? TV_ASPECT : 2;
    const int32_t width = MAX_OF(MIN_OF(area.w, (int32_t)(aspect * area.h)) / step, 1) * step;
    const ui_rect place = centred(area, width, (int32_t)(width / aspect));
    ui->canvas.image(ui->canvas.context, &view->image, place);
    const int32_t lines = view->image.height;
    const int32_t gap = (place.h / lines + 1) / 3;
    for (int32_t line = 1; view->scan_lines && gap > 0 && line <= lines; line++)
        ui_tint(ui, (ui_rect){place.x, place.y + line * place.h / lines - gap, place.w, gap}, 0,
                110);
    return place;
}
