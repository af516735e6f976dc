#include "frontend/cli/live_line.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "vip/base/util.h"

enum { BAR_COLUMNS = 30, USUAL_COLUMNS = 80 };

live_line live_line_start(bool is_wanted) {
    return (live_line){.is_on = is_wanted && isatty(STDERR_FILENO)};
}

/* A line that wraps could not be drawn over. */
static size_t usable_columns(void) {
    struct winsize size = {0};
    ioctl(STDERR_FILENO, TIOCGWINSZ, &size);
    return (size.ws_col ? size.ws_col : (size_t)USUAL_COLUMNS) - 1;
}

static void replace(live_line *live, const char *text) {
    if (strcmp(live->shown, text) == 0)
        return;
    /* As wide as before, and as the ^C that the terminal may have put after that. */
    const size_t width = MIN_OF(strlen(live->shown) + 2, usable_columns());
    fprintf(stderr, "\r%-*s\r", (int)width, text);
    snprintf(live->shown, sizeof live->shown, "%s", text);
}

void live_line_show(live_line *live, double share, const char *format, ...) {
    if (!live->is_on)
        return;
    const size_t columns = MIN_OF(usable_columns(), sizeof live->shown - 1);
    const size_t bar = MIN_OF(columns * 3 / 8, BAR_COLUMNS);
    const size_t filled = (size_t)lround(CLAMP(share, 0, 1) * (double)bar);
    char text[sizeof live->shown] = "[";
    for (size_t i = 0; i < bar; i++)
        text[1 + i] = i < filled ? '#' : '-';
    text_append(text, sizeof text, "] ");
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + strlen(text), sizeof text - strlen(text), format, arguments);
    va_end(arguments);
    text[columns] = '\0';
    replace(live, text);
}

void live_line_clear(live_line *live) {
    replace(live, "");
}
