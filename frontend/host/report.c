#include "frontend/host/report.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

#include "frontend/host/progress_line.h"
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

/* True if it was printed. */
static bool deliver(report_level level, char *text) {
    make_printable(text);
    if (is_about_lost_reader(text) ||
        (reporting.listener && reporting.listener(reporting.context, level, text)) ||
        (level == REPORT_NOTE && reporting.quiet))
        return false;
    progress_line_clear();
    fprintf(stderr, "cosmac: %s%s\n", level == REPORT_WARNING ? "warning: " : "", text);
    return true;
}

void report(report_level level, const char *format, ...) {
    char text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    deliver(level, text);
}

void report_progress(const char *text) {
    char line[MESSAGE_SIZE];
    snprintf(line, sizeof line, "cosmac: %s", text ? text : "");
    if (!text)
        progress_line_clear();
    else if (!reporting.quiet && !reporting.listener)
        progress_line_show(make_printable(line));
}

exit_status report_failure(const vip_error *error) {
    vip_error shown = *error;
    if (deliver(REPORT_ERROR, shown.text) && error->quote[0]) {
        print_line(stderr, "%s", error->quote);
        print_line(stderr, "%s", error->marks);
    }
    return EXIT_FAILED;
}

static void take(void *context, report_level level, const char *text) {
    (void)context;
    report(level, "%s", text);
}

static void take_failure(void *context, const vip_error *error) {
    (void)context;
    report_failure(error);
}

const message_sink report_sink = {take, NULL, take_failure};
