/* Messages to the user. They go to standard error, as one line each, with nothing in them that a
 * terminal would obey. */
#ifndef FRONTEND_HOST_REPORT_H
#define FRONTEND_HOST_REPORT_H

#include <stdio.h>

#include "vip/base/error.h"
#include "vip/base/message.h"
#include "vip/base/text.h"

typedef enum { EXIT_DONE = 0, EXIT_FAILED = 1, EXIT_USAGE = 2 } exit_status;

/* For the engine: it leads to report(). */
extern const message_sink report_sink;

void report(report_level level, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Reports the error, with its quote below it, and returns EXIT_FAILED. */
exit_status report_failure(const vip_error *error);

/* For a terminal that is being watched. NULL takes it away, as any message does. */
void report_progress(const char *text);

/* Leaves out the notes, and progress. */
void report_set_quiet(bool quiet);

/* Lets a window or a full-screen terminal show messages too. If the listener returns true, the
 * message is not printed. NULL removes it. */
typedef bool report_listener(void *context, report_level level, const char *text);
void report_set_listener(report_listener *listener, void *context);

/* Prints the line in its printable form. */
void print_line(FILE *file, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
