/* Lines that arrive at the bottom. They wrap and scroll, and dragging selects text. */
#ifndef FRONTEND_UI_WIDGETS_TEXT_LOG_H
#define FRONTEND_UI_WIDGETS_TEXT_LOG_H

#include "frontend/ui/widgets/scroll_bar.h"

enum { LOG_LINES = 2000, LOG_LINE_SIZE = 400 };

/* A line's number times LOG_LINE_SIZE, plus a byte of it. */
typedef uint64_t log_position;

/* Zeroed, it is empty. */
typedef struct {
    struct {
        char text[LOG_LINE_SIZE];
        uint32_t colour;
    } lines[LOG_LINES];
    uint64_t first, end; /* the numbers of the lines that are kept */
    int32_t rows_back;   /* how far it is scrolled from its end */
    scroll_bar bar;
    log_position anchor, tip; /* of the selection */
    bool selecting;
} text_log;

/* Also scrolls to the end. */
void log_add(text_log *log, uint32_t colour, const char *text);
void log_clear(text_log *log);
void log_select_all(text_log *log);

static inline bool log_has_selection(const text_log *log) {
    return log->anchor != log->tip;
}

/* The caller frees it. */
char *log_selected_text(const text_log *log);

void log_draw(text_log *log, ui_state *ui, ui_rect area);

#endif
