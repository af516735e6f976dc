/* The answer first, in at most 100 lines of 100 columns. */
#include <stdarg.h>
#include <string.h>

#include "frontend/host/report.h"
#include "frontend/reports/timing_report.h"
#include "vip/timing/digest.h"

enum { MOST_LINES = 100, COLUMNS = 100, MOST_CASES = 60, CLOSING_LINES = 4 };

typedef struct {
    FILE *file;
    size_t lines;
} page;

/* How many bytes make so many columns. Outside ASCII, a character may be two columns wide. */
static size_t bytes_within(const char *text, size_t columns) {
    size_t length = 0;
    for (size_t used = 0; text[length]; length++) {
        const uint8_t byte = (uint8_t)text[length];
        used += byte < 0x80 ? 1 : byte < 0xC0 ? 0 : 2;
        if (used > columns)
            break;
    }
    return length;
}

/* What is too long is cut short. */
__attribute__((format(printf, 2, 3))) static void say(page *p, const char *format, ...) {
    char line[5 * COLUMNS];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    const bool fits = !make_printable(line)[bytes_within(line, COLUMNS)];
    print_line(p->file, "%.*s%s", (int)bytes_within(line, fits ? COLUMNS : COLUMNS - 3), line,
               fits ? "" : "...");
    p->lines++;
}

static void say_verdict(page *p, const timing_digest *digest) {
    digest_text verdict = digest_verdict(digest);
    char *second = strlen(verdict.text) > COLUMNS ? strstr(verdict.text, ". ") : NULL;
    if (second)
        second[1] = '\0';
    say(p, "%s", verdict.text);
    if (second)
        say(p, "%s", second + 2);
}

static void say_differences(page *p, const timing_digest *digest, size_t room) {
    const size_t count = digest->differences.count;
    const size_t shown = MIN_OF(count, (room - 3) / 2); /* the heading, and a word on the rest */
    if (count == 0)
        return;
    say(p, "%s", "");
    say(p, "Differences");
    for (size_t i = 0; i < shown; i++) {
        const digest_difference *difference = &digest->differences.items[i];
        char more[80] = "";
        if (difference->count > 1)
            snprintf(more, sizeof more, " (%zu figures, in %s)", difference->count,
                     difference->families);
        say(p, "  %s%s", digest_example(difference->first).text, more);
        say(p, "      %s: %s", difference->first->verdict == VERDICT_MISMATCH ? "MISMATCH" : "why",
            digest_reason(difference->first));
    }
    if (shown < count)
        say(p, "  and %zu more; --format table lists them all", count - shown);
}

static void say_cases(page *p, const digest_family *family) {
    for (size_t i = 0; i < family->cases.count; i++) {
        const digest_case *one = &family->cases.items[i];
        const measurement *m = &one->rows->measured;
        char cycles[32] = "-";
        if (m->finished)
            snprintf(cycles, sizeof cycles, "%u%s", m->cycles, m->waits ? " + wait" : "");
        say(p, "%-44s %12s  %s", digest_case_name(m).text, cycles, digest_figures(one).text);
    }
}

static void say_rows(page *p, const timing_digest *digest, bool by_case) {
    for (size_t i = 0; i < digest->families.count; i++) {
        const digest_family *family = &digest->families.items[i];
        if (i == 0 || family[-1].set != family->set) {
            say(p, "%s", "");
            say(p, "%-*s Cycles  Sources", by_case ? 50 : 42, timing_set_titles[family->set]);
        }
        if (by_case)
            say_cases(p, family);
        else
            say(p, "%-9s %-23s %15s  %s", family->name, family->title, digest_cycles(family).text,
                digest_opinions(family).text);
    }
}

void timing_print_summary(const timing_rows *rows, const probe_base *base, bool is_filtered,
                          FILE *file) {
    timing_digest digest = digest_make(rows);
    const bool by_case = is_filtered && digest.case_count <= MOST_CASES;
    const size_t row_lines =
        (by_case ? digest.case_count : digest.families.count) + 2 * (size_t)SET_COUNT;
    page p = {.file = file};
    say_verdict(&p, &digest);
    say(&p, "In machine cycles, on an emulated %s.", base->title);
    say_differences(&p, &digest, MOST_LINES - CLOSING_LINES - row_lines - p.lines);
    say_rows(&p, &digest, by_case);
    say(&p, "%s", "");
    if (!by_case)
        say(&p, "cosmac timing FX33            the cases of one family, with each source's figure");
    say(&p,
        "cosmac timing F133 V1=C7      one case, in 1802 instructions; values are hex, or '#199'");
    say(&p, "cosmac timing --format table  every row, and the sources in full");
    digest_free(&digest);
}
