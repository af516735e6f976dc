/* A line on standard error that is written over as the work goes on, and then vanishes. */
#ifndef FRONTEND_HOST_PROGRESS_LINE_H
#define FRONTEND_HOST_PROGRESS_LINE_H

/* Does nothing unless that is a terminal, with this program in its foreground. */
void progress_line_show(const char *text);

/* Safe in a signal handler. */
void progress_line_clear(void);

#endif
