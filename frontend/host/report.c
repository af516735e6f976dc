#include "frontend/host/report.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

#include "frontend/host/signals.h"
#include "vip/base/text.h"

static struct {
    bool quiet;
    report_listener *listener;
    void *context;
} reporting;

void report_set_quiet(bool quiet) {
    reporting.quiet = quiet;
}

void report_set_listener(report_listener *listener, void *context) {
    reporting.listener = listener;
    reporting.context = context;
}

void print_line(FILE *file, const char *format, ...) {
    char text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    fprintf(file, "%s\n", make_printable(text));
}

/* Any other failure still has to be told. */
static bool is_about_lost_reader(const char *text) {
    return signals_lost_reader() &&
           (strstr(text, strerror(EPIPE)) || strstr(text, "cannot write standard output"));
}

void report(report_level level, const char *format, ...) {
    char text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    make_printable(text);
    if (is_about_lost_reader(text))
        return;
    if (reporting.listener && reporting.listener(reporting.context, level, text))
        return;
    if (level != REPORT_NOTE || !reporting.quiet)
        fprintf(stderr, "cosmac: %s%s\n", level == REPORT_WARNING ? "warning: " : "", text);
}

exit_status report_failure(const vip_error *error) {
    report(REPORT_ERROR, "%s", error->text);
    return EXIT_FAILED;
}

static void take(void *context, report_level level, const char *text) {
    (void)context;
    report(level, "%s", text);
}

const message_sink report_sink = {take, NULL};
