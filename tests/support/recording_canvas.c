#include "tests/support/recording_canvas.h"

canvas_marks drawn;
static ui_rect clipped_to;

static canvas_mark *add(int kind, ui_rect area, uint32_t colour) {
    LIST_ADD(drawn, (canvas_mark){kind, area, clipped_to, colour});
    return &drawn.items[drawn.count - 1];
}

static void fill(void *context, ui_rect area, uint32_t colour, uint8_t opacity) {
    if (colour == COLOUR_BACK && area.x == 0 && area.y == 0)
        drawn.count = 0;
    add(opacity == 255 ? MARK_FILL : MARK_TINT, area, colour);
}

static void line(void *context, ui_point from, ui_point to, uint32_t colour) {
    add(MARK_LINE, (ui_rect){from.x, from.y, to.x - from.x + 1, to.y - from.y + 1}, colour);
}

static void text(void *context, ui_font font, ui_point at, const uint32_t *characters, size_t count,
                 uint32_t colour) {
    canvas_mark *mark =
        add(MARK_TEXT, (ui_rect){at.x, at.y, (int32_t)count * font.width, font.height}, colour);
    for (size_t i = 0; i < MIN_OF(count, sizeof mark->text - 1); i++)
        mark->text[i] = (char)(characters[i] < 0x80      ? characters[i]
                               : characters[i] == 0x2026 ? '~'
                                                         : '?');
}

static void image(void *context, const ui_image *shown, ui_rect place) {
    add(MARK_IMAGE, place, shown->pixels[0]);
}

static void clip(void *context, ui_rect area) {
    clipped_to = area;
}

ui_canvas recording_canvas(void) {
    drawn.count = 0;
    return (ui_canvas){NULL, fill, line, text, image, clip};
}

const canvas_mark *find_text(const char *part) {
    for (size_t i = drawn.count; i-- > 0;)
        if (strstr(drawn.items[i].text, part))
            return &drawn.items[i];
    return NULL;
}

ui_point place_of_text(const char *part) {
    const canvas_mark *mark = find_text(part);
    require(mark, "'%s' is not in:\n%s", part, drawn_text());
    const int32_t cell = mark->area.w / (int32_t)strlen(mark->text);
    const int32_t column = (int32_t)(strstr(mark->text, part) - mark->text);
    return (ui_point){mark->area.x + column * cell + cell / 2, mark->area.y + mark->area.h / 2};
}

const char *drawn_text(void) {
    static char all[1 << 15];
    all[0] = '\0';
    for (size_t i = 0; i < drawn.count; i++)
        if (drawn.items[i].kind == MARK_TEXT)
            text_append(all, sizeof all, "%s|", drawn.items[i].text);
    return all;
}

uint32_t colour_at(ui_point point) {
    for (size_t i = drawn.count; i-- > 0;) {
        const canvas_mark *mark = &drawn.items[i];
        if (mark->kind == MARK_FILL && contains(mark->area, point) && contains(mark->clip, point))
            return mark->colour;
    }
    return 0;
}
