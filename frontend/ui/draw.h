/* Immediate-mode drawing: a widget is a call that draws it and says whether it was clicked.
 * Everything is in the display's own pixels and sized by the font, so HiDPI needs no special case.
 */
#ifndef FRONTEND_UI_DRAW_H
#define FRONTEND_UI_DRAW_H

#include "frontend/sdl/font.h"
#include "frontend/ui/layout.h"

/* Colours are 0xRRGGBB. */
enum {
    COLOUR_BACK = 0x0E1116,
    COLOUR_PANEL = 0x171C24,
    COLOUR_RAISED = 0x262E3A,
    COLOUR_HOVER = 0x354052,
    COLOUR_SELECTED = 0x1F4273,
    COLOUR_LIT_KEY = 0x235C3C,
    COLOUR_TEXT = 0xD8DEE9,
    COLOUR_DIM = 0x8490A3,
    COLOUR_FAINT = 0x4C5668,
    COLOUR_ACCENT = 0x6CB6FF,
    COLOUR_AMBER = 0xF2C056,
    COLOUR_GREEN = 0x6BD98B,
    COLOUR_RED = 0xFF6B63,
    COLOUR_VIOLET = 0xC69CFF
};

typedef struct {
    SDL_Renderer *renderer;
    text_font font;
    SDL_Rect bounds;
    SDL_Point mouse;
    bool mouse_down;
    bool clicked; /* until a widget takes the click */
    int32_t wheel;
} ui_state;

void ui_fill(const ui_state *ui, SDL_Rect area, uint32_t colour);
void ui_tint(const ui_state *ui, SDL_Rect area, uint32_t colour, uint8_t opacity);
void ui_outline(const ui_state *ui, SDL_Rect area, uint32_t colour);
void ui_disc(const ui_state *ui, SDL_Point centre, int32_t radius, uint32_t colour);

/* One line from the area's top left, cut short with an ellipsis at its right edge. Returns what is
 * left of the area. */
SDL_Rect ui_text(ui_state *ui, SDL_Rect area, uint32_t colour, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
void ui_text_centred(ui_state *ui, SDL_Rect area, uint32_t colour, const char *text);
int32_t ui_text_width(const ui_state *ui, const char *text);

/* Breaks the text into lines at spaces, and returns their height. With `draw` false it measures. */
int32_t ui_paragraph(ui_state *ui, SDL_Rect area, uint32_t colour, const char *text, bool draw);

bool ui_hovers(const ui_state *ui, SDL_Rect area);
bool ui_take_click(ui_state *ui, SDL_Rect area);

/* Notches of the wheel over the area; down is positive. */
int32_t ui_take_wheel(ui_state *ui, SDL_Rect area);

/* Takes its room from the left of `row`. */
bool ui_button(ui_state *ui, SDL_Rect *row, const char *label, bool lit);

#endif
