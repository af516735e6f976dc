/* A bar and a few words that change in place, on standard error if that is a terminal. */
#ifndef FRONTEND_CLI_LIVE_LINE_H
#define FRONTEND_CLI_LIVE_LINE_H

#include <stdbool.h>

typedef struct {
    bool is_on;
    char shown[128];
} live_line;

live_line live_line_start(bool is_wanted);

/* `share` is 0 to 1, and the text is ASCII. */
void live_line_show(live_line *live, double share, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Before anything else is printed. */
void live_line_clear(live_line *live);

#endif
