/* Immediate-mode drawing: a widget is a call that draws it and says what the mouse did to it.
 * Everything is sized by the font, so HiDPI needs no special case. */
#ifndef FRONTEND_UI_DRAW_H
#define FRONTEND_UI_DRAW_H

#include <stdio.h>

#include "frontend/ui/canvas.h"
#include "frontend/ui/wording.h"
#include "vip/base/util.h"

enum {
    COLOUR_BACK = 0x0E1116,
    COLOUR_PANEL = 0x171C24,
    COLOUR_RAISED = 0x262E3A,
    COLOUR_HOVER = 0x354052,
    COLOUR_SELECTED = 0x1F4273,
    COLOUR_LIT_KEY = 0x235C3C,
    COLOUR_TEXT = 0xD8DEE9,
    COLOUR_DIM = 0x8490A3,
    COLOUR_FAINT = 0x5A667A,
    COLOUR_ACCENT = 0x6CB6FF,
    COLOUR_AMBER = 0xF2C056,
    COLOUR_GREEN = 0x6BD98B,
    COLOUR_RED = 0xFF6B63,
    COLOUR_VIOLET = 0xC69CFF
};

#define PRINT_TO(array, ...) snprintf(array, sizeof(array), __VA_ARGS__)

typedef struct {
    ui_canvas canvas;
    const ui_rewording *key_wording; /* as in ui_host */
    ui_font font;
    ui_rect bounds, clip;
    int32_t fineness; /* as in ui_event */
    bool is_touched;  /* likewise */
    ui_point mouse;
    bool mouse_down;
    bool moved;                  /* since the last drawing or key */
    bool clicked, right_clicked; /* until a widget takes the click */
    int32_t wheel;
    bool wants_redraw; /* this drawing has changed something, though not by a click */
} ui_state;

/* For any phrase that names a key. */
#define WITH_HOST_KEYS(ui, phrase) (reword((ui)->key_wording, phrase).text)

/* Takes the largest font whose cells are at most this large. */
void ui_fit_font(ui_state *ui, int32_t cell_width, int32_t cell_height);

/* The same, but no larger than `size` pixels would be on an ordinary display. */
void ui_choose_font(ui_state *ui, int32_t size, int32_t cell_width, int32_t cell_height);

/* As an upright phone is: panels then go one above another. */
static inline bool ui_is_narrow(const ui_state *ui) {
    return ui->bounds.w < 64 * ui->font.width;
}

/* Holds for the mouse too. */
void ui_clip(ui_state *ui, ui_rect area);

void ui_fill(const ui_state *ui, ui_rect area, uint32_t colour);
void ui_tint(const ui_state *ui, ui_rect area, uint32_t colour, uint8_t opacity);
void ui_line(const ui_state *ui, ui_point from, ui_point to, uint32_t colour);
void ui_outline(const ui_state *ui, ui_rect area, uint32_t colour);
void ui_disc(const ui_state *ui, ui_point centre, int32_t radius, uint32_t colour);

/* Dims the whole window, and returns a box in its middle that is at most this large. */
ui_rect ui_overlay(const ui_state *ui, int32_t width, int32_t height);

/* One line from the area's top left, cut short with an ellipsis at its right edge. Returns what is
 * left of the area. */
ui_rect ui_text(const ui_state *ui, ui_rect area, uint32_t colour, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
void ui_text_centred(const ui_state *ui, ui_rect area, uint32_t colour, const char *text);
int32_t ui_text_width(const ui_state *ui, const char *text);

/* The bytes that the first so many characters take, as far as there are any. */
size_t ui_bytes_of(const char *text, int32_t characters);
int32_t ui_characters_in(const char *text, size_t bytes);

/* How many bytes go on a line of so many columns. It ends with a whole word, if one fits. */
size_t ui_line_length(const char *text, int32_t columns);

/* A box of text beside the mouse. */
void ui_tip(const ui_state *ui, const char *text);

/* Breaks the text into lines at spaces, and returns their height. With `draw` false it measures. */
int32_t ui_paragraph(const ui_state *ui, ui_rect area, uint32_t colour, const char *text,
                     bool draw);

bool ui_hovers(const ui_state *ui, ui_rect area);
bool ui_take_click(ui_state *ui, ui_rect area);
bool ui_take_right_click(ui_state *ui, ui_rect area);

/* Notches of the wheel over the area; down is positive. */
int32_t ui_take_wheel(ui_state *ui, ui_rect area);

#endif
