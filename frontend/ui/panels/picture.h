/* The VIP's picture on the display. */
#ifndef FRONTEND_UI_PANELS_PICTURE_H
#define FRONTEND_UI_PANELS_PICTURE_H

#include "frontend/ui/draw.h"
#include "frontend/ui/settings.h"
#include "vip/output/screen.h"

typedef struct {
    ui_image image;
    uint32_t pixels[SCREEN_PIXELS];
    bool scan_lines, tv_aspect;
    uint64_t frame; /* that the pixels show */
} picture_view;

/* Returns whether anything looks different. */
bool picture_update(picture_view *view, const vip_screen *screen, const user_settings *settings,
                    uint64_t frame);

/* As large as fits in whole multiples, so that pixels are sharp and equal. Returns where it is. */
ui_rect picture_draw(const picture_view *view, const ui_state *ui, ui_rect area);

#endif
