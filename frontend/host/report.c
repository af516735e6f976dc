#include "frontend/host/report.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

#include "frontend/host/signals.h"
#include "vip/base/text.h"

enum { LONGEST_LINE = 2048 };

static struct {
    bool quiet, muted;
    report_listener *listener;
    void *context;
} reporting;

void report_set_quiet(bool quiet) {
    reporting.quiet = quiet;
}

void report_set_muted(bool muted) {
    reporting.muted = muted;
}

void report_set_listener(report_listener *listener, void *context) {
    reporting.listener = listener;
    reporting.context = context;
}

char *make_printable(char *text) {
    const char *end = text + strlen(text);
    char *out = text;
    for (const char *at = text; at < end;) {
        uint32_t c = 0;
        const size_t length = utf8_decode((const uint8_t *)at, (size_t)(end - at), &c);
        if (length && is_printable(c)) {
            memmove(out, at, length);
            out += length;
        } else {
            *out++ = *at == '\t' ? ' ' : '?';
        }
        at += MAX_OF(length, 1);
    }
    *out = '\0';
    return text;
}

void print_line(FILE *file, const char *format, ...) {
    char text[LONGEST_LINE];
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
    char text[LONGEST_LINE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    make_printable(text);
    if (is_about_lost_reader(text))
        return;
    if (reporting.muted ||
        (reporting.listener && reporting.listener(reporting.context, level, text)))
        return;
    if (level != REPORT_NOTE || !reporting.quiet)
        fprintf(stderr, "cosmac: %s%s\n", level == REPORT_WARNING ? "warning: " : "", text);
}

exit_status report_failure(const vip_error *error) {
    report(REPORT_ERROR, "%s", error->text);
    return EXIT_FAILED;
}
