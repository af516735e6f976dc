#include "vip/base/message.h"

#include <stdarg.h>
#include <stdio.h>

#include "vip/base/text.h"

void tell(const message_sink *sink, report_level level, const char *format, ...) {
    char text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (sink->take)
        sink->take(sink->context, level, make_printable(text));
}

void tell_failure(const message_sink *sink, const vip_error *error) {
    if (sink->take_failure)
        sink->take_failure(sink->context, error);
    else
        tell(sink, REPORT_ERROR, "%s", error->text);
}
