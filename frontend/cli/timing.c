/* `cosmac timing` */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cdp1802/expression.h"
#include "frontend/cli/commands.h"
#include "frontend/cli/experiment.h"
#include "frontend/host/output_file.h"
#include "frontend/host/text_file.h"
#include "frontend/reports/timing_case.h"
#include "frontend/reports/timing_report.h"
#include "vip/timing/case.h"
#include "vip/timing/family_names.h"

/* What the bare words and the options come to. */
typedef struct {
    const char *format;     /* as --format has it, or "summary" */
    const char *filters[2]; /* each may be NULL */
    bool is_case;
    probe_case one;
} timing_question;

static bool filter_rows(timing_rows *rows, const char *filter, vip_error *error) {
    size_t kept = 0;
    for (size_t i = 0; filter && i < rows->count; i++) {
        char wanted[32];
        bool chosen = false;
        for (const char *list = filter; !chosen && next_list_item(&list, wanted, sizeof wanted);)
            chosen = measurement_is_chosen(&rows->items[i].measured, wanted) ||
                     names_equal(wanted, family_of(&rows->items[i].measured).name);
        if (chosen)
            rows->items[kept++] = rows->items[i];
    }
    rows->count = filter ? kept : rows->count;
    return rows->count > 0 || vip_fail(error, "no opcode matches '%.100s'", filter);
}

/* The plain rows of RCA's near relatives show its figures beside theirs. */
static figure_use use_of_figures(const probe_base *base, const char *format) {
    if (!base->is_relative)
        return FIGURES_APPLY;
    return base->view.language == LANGUAGE_SUPER_CHIP || strcmp(format, "summary") == 0 ||
                   strcmp(format, "html") == 0
               ? FIGURES_LEFT_OUT
               : FIGURES_BESIDE;
}

static bool make_rows(timing_rows *rows, const probe_base *base, const timing_question *question,
                      const cli_options *options, vip_error *error) {
    const char *against = options->text[OPTION_AGAINST];
    char *csv = against ? read_text_file(against, error) : NULL;
    if (against && !csv)
        return false;
    const measurement_list measured = measure_all(base, option_given(options, OPTION_SWEEP));
    bool ok = true;
    if (!csv)
        compare_with_published(rows, &measured, use_of_figures(base, question->format));
    else if (!(ok = compare_with_table(rows, &measured, csv, path_name(against), error)))
        vip_error_within(error, against);
    free(csv);
    free(measured.items);
    return ok && filter_rows(rows, question->filters[0], error) &&
           filter_rows(rows, question->filters[1], error);
}

static bool check_rows(const timing_rows *rows, vip_error *error) {
    size_t count = 0;
    const timing_row *first = NULL;
    for (const timing_row *row = rows->items; row < rows->items + rows->count; row++)
        if (row->verdict == VERDICT_MISMATCH && count++ == 0)
            first = row;
    return !first || vip_fail(error, "%zu unexplained difference%s, the first in %s", count,
                              plural(count), first->measured.opcode);
}

static void print_answer(const timing_rows *rows, const probe_base *base,
                         const timing_question *question, FILE *file) {
    const char *format = question->format;
    if (question->is_case)
        timing_case_print(base, &question->one, format, file);
    else if (strcmp(format, "summary") == 0)
        timing_print_summary(rows, base, question->filters[0] || question->filters[1], file);
    else if (strcmp(format, "csv") == 0)
        timing_print_csv(rows, file);
    else if (strcmp(format, "json") == 0)
        timing_print_json(rows, file);
    else if (strcmp(format, "markdown") == 0)
        timing_print_page(rows, file);
    else if (strcmp(format, "html") == 0)
        timing_print_html(rows, base, file);
    else
        timing_print_table(rows, file);
}

static bool answer(const probe_base *base, const timing_question *question,
                   const cli_options *options, vip_error *error) {
    timing_rows rows = {0};
    output_file output;
    bool ok = (question->is_case || make_rows(&rows, base, question, options, error)) &&
              output_open(&output, options_output(options), error);
    if (ok)
        print_answer(&rows, base, question, output.file);
    ok = ok && output_commit(&output, error) &&
         (!option_given(options, OPTION_CHECK) || check_rows(&rows, error));
    free(rows.items);
    return ok;
}

static bool check_patterns(const char *list, vip_error *error) {
    char word[32];
    while (next_list_item(&list, word, sizeof word))
        if (!family_is_named(word) && !names_equal(word, timing_set_names[SET_CHIP8]) &&
            ((strlen(word) != 2 && strlen(word) != 4) ||
             strspn(word, CHIP8_PATTERN_CHARACTERS) != strlen(word)))
            return vip_fail(error,
                            "'%s' is neither a pattern, such as FX33, nor part of a case, which "
                            "starts with four hex digits, as in D12F V1=7",
                            word);
    return true;
}

static bool read_question(timing_question *question, const cli_options *options, vip_error *error) {
    const char *words = options->text[OPTION_CASE];
    const bool is_case = words && timing_case_is_meant(words);
    const bool names_format =
        option_given(options, OPTION_FORMAT) || option_given(options, OPTION_JSON);
    const bool is_watched = strcmp(options_output(options), "-") == 0 && isatty(STDOUT_FILENO);
    *question = (timing_question){options_format(options),
                                  {options->text[OPTION_OPCODE], is_case ? NULL : words},
                                  .is_case = is_case};
    if (option_given(options, OPTION_SUMMARY)) {
        if (is_case || (names_format && strcmp(question->format, "table") != 0))
            return vip_fail(error, "--summary is a table of families, and does not go with %s",
                            is_case ? "a single case" : "another format");
        question->format = "summary";
    } else if (is_watched && !is_case && !names_format && !option_given(options, OPTION_SWEEP)) {
        question->format = "summary";
    }
    if (option_is(options, OPTION_FORMAT, "markdown") &&
        (is_case || option_given(options, OPTION_AGAINST)))
        return vip_fail(error, "the markdown page is only for the published figures");
    if (is_case && strcmp(question->format, "html") == 0)
        return vip_fail(
            error, "the HTML page is for rows, such as those of FX33, and not for a single case");
    return is_case ? timing_case_parse(&question->one, words, error) : check_patterns(words, error);
}

exit_status command_timing(const cli_options *options) {
    vip_error error;
    timing_question question;
    if (!read_question(&question, options, &error))
        return report_usage(options->command, error.text);
    probe_base *base = allocate(1, sizeof *base);
    const bool ok =
        experiment_boot(base, options, &error) && answer(base, &question, options, &error);
    free(base);
    return ok ? EXIT_DONE : report_failure(&error);
}
