/* What the two overlays share: a box with a title, and buttons that the keyboard can press. */
#ifndef FRONTEND_UI_LINE_DIALOG_H
#define FRONTEND_UI_LINE_DIALOG_H

#include "frontend/ui/draw.h"

typedef enum { DIALOG_NOTHING, DIALOG_ACCEPT, DIALOG_CLOSE, DIALOG_NEXT_DEVICE } dialog_answer;

typedef struct {
    const char *title;
    const char *accept; /* the label of the button that Enter presses */
    int32_t rows;       /* of text, between the title and the buttons */
    const char *device; /* its name, or "" for the usual one; NULL if there is no choice */
} dialog_face;

/* Sets `body` to the room for the rest. */
dialog_answer dialog_draw(ui_state *ui, const dialog_face *face, ui_rect *body);

/* Enter or Space accepts, Esc closes, and Tab goes to the next device. */
dialog_answer dialog_key(int32_t code);

/* Takes the text's room off the top of `body`, and a little more. */
void dialog_paragraph(const ui_state *ui, ui_rect *body, uint32_t colour, const char *text);

#endif
