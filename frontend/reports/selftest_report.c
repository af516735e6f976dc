#include "frontend/reports/selftest_report.h"

#include <string.h>

enum { INDENT = 16, WIDTH = 100 };

typedef enum { AGREES, DIFFERS, UNFINISHED, MISSING, LEFT_OUT, OUTCOMES } outcome;

static const char *const outcome_names[OUTCOMES] = {"agrees", "DIFFERS", "UNFINISHED", "MISSING",
                                                    "not run"};

static outcome outcome_of(const selftest_test *test, const selftest_line *theirs,
                          const selftest_line *ours) {
    if (!theirs->number)
        return test->is_optional ? LEFT_OUT : MISSING;
    if (selftest_line_is_unfinished(theirs))
        return UNFINISHED;
    return memcmp(theirs->figures, ours->figures, sizeof ours->figures) == 0 ? AGREES : DIFFERS;
}

static void print_paragraph(const char *text, int32_t indent, FILE *file) {
    const size_t room = (size_t)(WIDTH - indent);
    while (*text) {
        size_t length = strlen(text);
        if (length > room) {
            for (length = room; text[length] != ' ';)
                length--;
        }
        fprintf(file, "%*s%.*s\n", indent, "", (int32_t)length, text);
        text += length + (text[length] == ' ');
    }
}

static size_t size_of(figure_form form) {
    return form == FIGURE_WIDE_COUNT || form == FIGURE_TURNS ? 2 : 1;
}

/* The loop takes one line and holds the opcode twice, so each cycle more adds two to its 14. */
static void print_turns(const selftest_figure *figure, const uint8_t *theirs, const uint8_t *ours,
                        FILE *file) {
    const double more = theirs[0] ? 7.0 * ours[0] / theirs[0] - 7 : 0;
    fprintf(file, "%*s%s, opcode %02X: %u turns; in our model %u\n", INDENT, "", figure->name,
            theirs[1], theirs[0], ours[0]);
    char text[200] = "";
    if (more > -0.5 && more < 0.5)
        text_append(text, sizeof text,
                    "That is no whole cycle, so suspect the frame: see test 31.");
    else
        text_append(text, sizeof text,
                    "It takes about %.0f cycle%s %s than in our model, if test 31 agrees.",
                    more < 0 ? -more : more, more > -1.5 && more < 1.5 ? "" : "s",
                    more < 0 ? "fewer" : "more");
    print_paragraph(text, INDENT + 2, file);
}

static void print_figure(const selftest_figure *figure, const uint8_t *theirs, const uint8_t *ours,
                         FILE *file) {
    if (figure->form == FIGURE_TURNS) {
        if (theirs[0] != ours[0])
            print_turns(figure, theirs, ours, file);
        return;
    }
    if (figure->form == FIGURE_UNUSED) {
        fprintf(file, "%*sa figure that the test leaves alone: %02X\n", INDENT, "", *theirs);
        print_paragraph("Something has written astray in memory.", INDENT + 2, file);
        return;
    }
    const bool is_wide = figure->form == FIGURE_WIDE_COUNT;
    fprintf(file, "%*s%s: ", INDENT, "", figure->name);
    fprintf(
        file, figure->form == FIGURE_BYTE ? "%02X; in our model %02X\n" : "%u; in our model %u\n",
        is_wide ? theirs[0] << 8 | theirs[1] : *theirs, is_wide ? ours[0] << 8 | ours[1] : *ours);
    print_paragraph(figure->meaning, INDENT + 2, file);
}

static void print_differences(const selftest_test *test, const uint8_t *theirs, const uint8_t *ours,
                              FILE *file) {
    const selftest_figure *figure = test->figures;
    for (size_t at = 0; at < SELFTEST_FIGURE_BYTES; at += size_of(figure->form), figure++) {
        if (memcmp(theirs + at, ours + at, size_of(figure->form)) != 0)
            print_figure(figure, theirs + at, ours + at, file);
    }
}

static void print_verdict(const size_t *counts, FILE *file) {
    const size_t unlike = counts[DIFFERS] + counts[UNFINISHED];
    const size_t given = counts[AGREES] + unlike;
    if (unlike)
        fprintf(file, "This machine differs from our model in %zu of %zu test%s.", unlike, given,
                plural(given));
    else if (counts[MISSING])
        fprintf(file, "No verdict, though the figures that are there agree with our model.");
    else
        fprintf(file, "This machine agrees with our model in all %zu tests.", given);
    if (counts[MISSING])
        fprintf(file, " %zu test%s missing.", counts[MISSING],
                counts[MISSING] == 1 ? " is" : "s are");
    fprintf(file, "\n\n");
}

bool selftest_report(const selftest_results *machine, const selftest_results *model, FILE *file) {
    outcome outcomes[SELFTEST_TESTS];
    size_t counts[OUTCOMES] = {0};
    for (size_t i = 0; i < SELFTEST_TESTS; i++) {
        outcomes[i] = outcome_of(&selftest_tests[i], &machine->lines[i], &model->lines[i]);
        counts[outcomes[i]]++;
    }
    print_verdict(counts, file);
    for (size_t i = 0; i < SELFTEST_TESTS; i++) {
        const selftest_test *test = &selftest_tests[i];
        fprintf(file, "%02X  %-10s  %s\n", test->number, outcome_names[outcomes[i]], test->title);
        if (outcomes[i] == DIFFERS)
            print_differences(test, machine->lines[i].figures, model->lines[i].figures, file);
        else if (outcomes[i] == UNFINISHED)
            print_paragraph(test->if_unfinished
                                ? test->if_unfinished
                                : "It hung or gave up, or RUN went down while it ran.",
                            INDENT, file);
    }
    return counts[AGREES] + counts[LEFT_OUT] == SELFTEST_TESTS;
}
