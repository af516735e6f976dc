/* One line of UTF-8 to type in. It scrolls so that the caret shows. */
#ifndef FRONTEND_UI_WIDGETS_TEXT_FIELD_H
#define FRONTEND_UI_WIDGETS_TEXT_FIELD_H

#include "frontend/ui/draw.h"
#include "frontend/ui/event.h"

enum { TEXT_FIELD_SIZE = 256 };

/* Zeroed, it is empty. */
typedef struct {
    char text[TEXT_FIELD_SIZE];
    size_t caret; /* in bytes */
} text_field;

void text_field_set(text_field *field, const char *text);

/* At the caret; or not at all, if it does not fit. */
void text_field_type(text_field *field, const char *text);

/* Moves or erases. Other keys do nothing. */
void text_field_key(text_field *field, int32_t code);

/* A click places the caret. */
void text_field_draw(text_field *field, ui_state *ui, ui_rect row, bool focused);

#endif
