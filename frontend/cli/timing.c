/* `cosmac timing` */
#include <stdlib.h>
#include <string.h>

#include "cdp1802/expression.h"
#include "frontend/cli/commands.h"
#include "frontend/cli/experiment.h"
#include "frontend/host/output_file.h"
#include "frontend/host/text_file.h"
#include "frontend/reports/timing_case.h"
#include "frontend/reports/timing_report.h"
#include "vip/timing/case.h"

/* An opcode, a set's name, or a pattern such as 8XYN or C? in which any other letter is any digit.
 */
static bool is_chosen(const measurement *m, const char *wanted) {
    if (names_equal(wanted, m->opcode) || names_equal(wanted, timing_set_names[m->set]))
        return true;
    if (strlen(wanted) != strlen(m->opcode) || m->set == SET_FRAME ||
        names_equal(wanted, timing_set_names[SET_1802]) ||
        strspn(wanted, CHIP8_PATTERN_CHARACTERS) != strlen(wanted))
        return false;
    for (size_t i = 0; wanted[i]; i++)
        if (hex_digit(wanted[i]) >= 0 && hex_digit(m->opcode[i]) >= 0 &&
            hex_digit(wanted[i]) != hex_digit(m->opcode[i]))
            return false;
    return true;
}

static bool filter_rows(timing_rows *rows, const char *filter, vip_error *error) {
    size_t kept = 0;
    for (size_t i = 0; filter && i < rows->count; i++) {
        char wanted[32];
        bool chosen = false;
        for (const char *list = filter; !chosen && next_list_item(&list, wanted, sizeof wanted);)
            chosen = is_chosen(&rows->items[i].measured, wanted);
        if (chosen)
            rows->items[kept++] = rows->items[i];
    }
    rows->count = filter ? kept : rows->count;
    return rows->count > 0 || vip_fail(error, "no opcode matches '%.100s'", filter);
}

static bool make_rows(timing_rows *rows, const probe_base *base, const cli_options *options,
                      vip_error *error) {
    const char *against = options->text[OPTION_AGAINST];
    char *csv = against ? read_text_file(against, error) : NULL;
    if (against && !csv)
        return false;
    measurement_list measured = {0};
    measure_1802(&measured);
    measure_chip8(&measured, base, option_given(options, OPTION_SWEEP));
    measure_frame(&measured, base);
    bool ok = true;
    if (!csv)
        compare_with_published(rows, &measured, base->is_relative);
    else if (!(ok = compare_with_table(rows, &measured, csv, path_name(against), error)))
        vip_error_within(error, against);
    free(csv);
    free(measured.items);
    return ok && filter_rows(rows, options->text[OPTION_OPCODE], error);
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

static void print_rows(const timing_rows *rows, const char *format, FILE *file) {
    if (strcmp(format, "csv") == 0)
        timing_print_csv(rows, file);
    else if (strcmp(format, "json") == 0)
        timing_print_json(rows, file);
    else if (strcmp(format, "markdown") == 0)
        timing_print_page(rows, file);
    else
        timing_print_table(rows, file);
}

static bool print_timing(const probe_base *base, const probe_case *one, const cli_options *options,
                         vip_error *error) {
    const char *format = options_format(options);
    timing_rows rows = {0};
    output_file output;
    bool ok = (one || make_rows(&rows, base, options, error)) &&
              output_open(&output, options_output(options), error);
    if (ok && one)
        timing_case_print(base, one, format, output.file);
    else if (ok)
        print_rows(&rows, format, output.file);
    ok = ok && output_commit(&output, error) &&
         (!option_given(options, OPTION_CHECK) || check_rows(&rows, error));
    free(rows.items);
    return ok;
}

exit_status command_timing(const cli_options *options) {
    vip_error error;
    probe_case one;
    const char *asked = options->text[OPTION_CASE];
    if (option_is(options, OPTION_FORMAT, "markdown") &&
        (asked || option_given(options, OPTION_AGAINST)))
        return report_usage(options->command,
                            "the markdown page is only for the published figures");
    if (asked && !timing_case_is_meant(asked))
        return report_usage(options->command, "a case is four hex digits and what to set, as in "
                                              "D12F V1=7; --opcode filters the table");
    if (asked && !timing_case_parse(&one, asked, &error))
        return report_usage(options->command, error.text);
    probe_base *base = allocate(1, sizeof *base);
    const bool ok = experiment_boot(base, options, &error) &&
                    print_timing(base, asked ? &one : NULL, options, &error);
    free(base);
    return ok ? EXIT_DONE : report_failure(&error);
}
