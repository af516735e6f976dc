#include "frontend/host/progress_line.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define ERASE_LINE "\r\033[K"
/* A line that had wrapped could not be erased again. */
#define WRAP_OFF "\033[?7l"
#define WRAP_ON "\033[?7h"

static volatile sig_atomic_t is_showing;

void progress_line_show(const char *text) {
    const char *terminal = getenv("TERM");
    const pid_t foreground = tcgetpgrp(STDERR_FILENO);
    if (!isatty(STDERR_FILENO) || (foreground > 0 && foreground != getpgrp()) ||
        (terminal && strcmp(terminal, "dumb") == 0))
        return;
    is_showing = 1;
    fprintf(stderr, ERASE_LINE WRAP_OFF "%s" WRAP_ON "\r", text);
}

void progress_line_clear(void) {
    if (is_showing && write(STDERR_FILENO, ERASE_LINE, sizeof ERASE_LINE - 1) >= 0)
        is_showing = 0;
}
