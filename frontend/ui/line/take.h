/* One spell of listening: from the host's input, through a listener, to a list of programs. The
 * window and the command line both show one. */
#ifndef FRONTEND_UI_LINE_TAKE_H
#define FRONTEND_UI_LINE_TAKE_H

#include "frontend/ui/line/host.h"
#include "vip/tape/listener.h"

typedef struct {
    const line_host *line;
    line_input input;
    tape_listener *listener;
    uint64_t frames_left;
} line_take;

typedef struct {
    char text[256];
} take_row;

/* It lasts for `seconds` at most, and no longer than a tape may. After a success, finish it and
 * free its listener. */
bool take_start(line_take *take, const line_host *line, uint64_t seconds, vip_error *error);

/* Passes on what has arrived, or a few seconds of it. Returns whether there was any. */
bool take_listen(line_take *take);

/* Whether its time is up, or its input has failed. */
bool take_is_over(const line_take *take);

/* The programs are listed even if this fails. */
bool take_finish(line_take *take, vip_error *error);

/* A program's number, time, pages, state and kind. */
take_row take_describe(const line_take *take, size_t index);

#endif
