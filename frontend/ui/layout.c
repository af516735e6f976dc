#include "frontend/ui/layout.h"

#include "vip/base/util.h"

ui_rect cut_top(ui_rect *area, int32_t size) {
    const ui_rect strip = {area->x, area->y, area->w, CLAMP(size, 0, area->h)};
    area->y += strip.h;
    area->h -= strip.h;
    return strip;
}

ui_rect cut_bottom(ui_rect *area, int32_t size) {
    size = CLAMP(size, 0, area->h);
    area->h -= size;
    return (ui_rect){area->x, area->y + area->h, area->w, size};
}

ui_rect cut_left(ui_rect *area, int32_t size) {
    const ui_rect strip = {area->x, area->y, CLAMP(size, 0, area->w), area->h};
    area->x += strip.w;
    area->w -= strip.w;
    return strip;
}

ui_rect cut_right(ui_rect *area, int32_t size) {
    size = CLAMP(size, 0, area->w);
    area->w -= size;
    return (ui_rect){area->x + area->w, area->y, size, area->h};
}

ui_rect inset(ui_rect area, int32_t across, int32_t down) {
    return centred(area, MAX_OF(area.w - 2 * across, 0), MAX_OF(area.h - 2 * down, 0));
}

ui_rect centred(ui_rect area, int32_t width, int32_t height) {
    return (ui_rect){area.x + (area.w - width) / 2, area.y + (area.h - height) / 2, width, height};
}

ui_rect kept_within(ui_rect area, ui_rect bounds) {
    const int32_t width = MIN_OF(area.w, bounds.w);
    const int32_t height = MIN_OF(area.h, bounds.h);
    return (ui_rect){CLAMP(area.x, bounds.x, bounds.x + bounds.w - width),
                     CLAMP(area.y, bounds.y, bounds.y + bounds.h - height), width, height};
}

bool contains(ui_rect area, ui_point point) {
    return point.x >= area.x && point.x < area.x + area.w && point.y >= area.y &&
           point.y < area.y + area.h;
}
