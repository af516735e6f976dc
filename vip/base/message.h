/* Things to tell the user that do not stop the work. */
#ifndef VIP_BASE_MESSAGE_H
#define VIP_BASE_MESSAGE_H

#include "vip/base/error.h"

typedef enum { REPORT_NOTE, REPORT_WARNING, REPORT_ERROR } report_level;

enum { MESSAGE_SIZE = 2048 };

/* Zeroed, nobody is listening. */
typedef struct {
    void (*take)(void *context, report_level level, const char *text);
    void *context;
    void (*take_failure)(void *context, const vip_error *error); /* if it can show a quote */
} message_sink;

/* One line, with nothing in it that a terminal would obey. */
void tell(const message_sink *sink, report_level level, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* An error that is not the last. */
void tell_failure(const message_sink *sink, const vip_error *error);

#endif
