#include "frontend/web/browser.h"
#include "frontend/web/devices.h"

static void fill(void *context, ui_rect area, uint32_t colour, uint8_t opacity) {
    (void)context;
    browser_fill(area.x, area.y, area.w, area.h, colour, opacity);
}

static void line(void *context, ui_point from, ui_point to, uint32_t colour) {
    (void)context;
    browser_line(from.x, from.y, to.x, to.y, colour);
}

static void text(void *context, ui_font font, ui_point at, const uint32_t *characters, size_t count,
                 uint32_t colour) {
    (void)context;
    browser_text(at.x, at.y, font.width, font.height, characters, count, colour);
}

static void image(void *context, const ui_image *shown, ui_rect place) {
    ui_image *last = context;
    const bool is_new = shown->pixels != last->pixels || shown->version != last->version ||
                        shown->width != last->width || shown->height != last->height;
    *last = *shown;
    browser_image(shown->pixels, shown->width, shown->height, is_new, place.x, place.y, place.w,
                  place.h);
}

static void clip(void *context, ui_rect area) {
    (void)context;
    browser_clip(area.x, area.y, area.w, area.h);
}

const ui_canvas web_canvas = {&(ui_image){0}, fill, line, text, image, clip};
