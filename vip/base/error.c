#include "vip/base/error.h"

#include <stdarg.h>
#include <stdio.h>

void vip_error_set(vip_error *error, const char *format, ...) {
    vip_error formatted = {0}; /* an argument may be the old text */
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(formatted.text, sizeof formatted.text, format, arguments);
    va_end(arguments);
    *error = formatted;
}

void vip_error_within(vip_error *error, const char *context) {
    const char *missing = error->missing;
    vip_error_set(error, "%.200s: %s", context, error->text);
    error->missing = missing;
}
