#include "frontend/ui/widgets/text_field.h"

#include <string.h>

void text_field_set(text_field *field, const char *text) {
    PRINT_TO(field->text, "%s", text);
    field->caret = strlen(field->text);
}

void text_field_type(text_field *field, const char *text) {
    const size_t length = strlen(text);
    char *caret = field->text + field->caret;
    if (strlen(field->text) + length >= sizeof field->text)
        return;
    memmove(caret + length, caret, strlen(caret) + 1);
    for (size_t i = 0; i < length; i++)
        caret[i] = text[i];
    field->caret += length;
}

/* So many whole characters to the right or, if negative, the left; or as far as there are any. */
static size_t moved(const char *text, size_t at, int32_t characters) {
    const int32_t step = characters < 0 ? -1 : 1;
    for (; characters != 0 && (step < 0 ? at > 0 : text[at] != '\0'); characters -= step)
        do
            at += (size_t)step;
        while (at > 0 && (text[at] & 0xC0) == 0x80);
    return at;
}

static void erase(text_field *field, size_t from, size_t to) {
    memmove(field->text + from, field->text + to, strlen(field->text + to) + 1);
    field->caret = from;
}

void text_field_key(text_field *field, int32_t code) {
    const size_t left = moved(field->text, field->caret, -1);
    const size_t right = moved(field->text, field->caret, 1);
    switch (code) {
    case KEY_LEFT: field->caret = left; break;
    case KEY_RIGHT: field->caret = right; break;
    case KEY_HOME: field->caret = 0; break;
    case KEY_END: field->caret = strlen(field->text); break;
    case KEY_BACKSPACE: erase(field, left, field->caret); break;
    case KEY_DELETE: erase(field, field->caret, right); break;
    default: break;
    }
}

void text_field_draw(text_field *field, ui_state *ui, ui_rect row, bool focused) {
    const int32_t cell = ui->font.width;
    const size_t first = moved(field->text, field->caret, -MAX_OF(row.w / cell - 2, 1));
    if (ui_take_click(ui, row))
        field->caret = moved(field->text, first, (ui->mouse.x - row.x + cell / 2) / cell);
    row = ui_text(ui, row, COLOUR_TEXT, "%.*s", (int)(field->caret - first), field->text + first);
    if (focused)
        ui_fill(ui, (ui_rect){row.x, row.y + 1, MAX_OF(cell / 4, 1), row.h - 2}, COLOUR_AMBER);
    ui_text(ui, row, COLOUR_TEXT, "%s", field->text + field->caret);
}
