/* `cosmac timing` and `cosmac quirks`, which both experiment on an interpreter. */
#include <stdlib.h>
#include <string.h>

#include "firmware/firmware.h"
#include "frontend/cli/commands.h"
#include "frontend/host/firmware_store.h"
#include "frontend/host/input_file.h"
#include "frontend/host/json.h"
#include "frontend/host/output_file.h"
#include "frontend/reports/timing_case.h"
#include "frontend/reports/timing_report.h"
#include "frontend/session/launch.h"
#include "vip/timing/quirks.h"

enum { TWO_PAGE_END = 0x2C0 };

/* A two-page program carries its changes to the interpreter, up to where its own code starts. */
static void expand_two_page(found_firmware *interpreter) {
    const size_t carried = TWO_PAGE_END - firmware_chip8.size;
    if (interpreter->size < carried || interpreter->bytes[0] != 0x12 ||
        interpreter->bytes[1] != 0x60)
        return;
    memmove(interpreter->bytes + firmware_chip8.size, interpreter->bytes, carried);
    memcpy(interpreter->bytes, firmware_chip8.bytes, firmware_chip8.size);
    interpreter->size = TWO_PAGE_END;
}

static bool boot(probe_base *base, const cli_options *options, vip_error *error) {
    const char *chosen = options->text[OPTION_INTERPRETER];
    found_firmware monitor;
    found_firmware interpreter = {0};
    if (!firmware_choose_monitor(options->text[OPTION_MONITOR], &monitor, error) ||
        !(chosen ? firmware_read(chosen, FIRMWARE_CHIP8, &interpreter, error)
                 : firmware_find(FIRMWARE_CHIP8, &interpreter, error)))
        return false;
    expand_two_page(&interpreter);
    const bool in_colour = chip8_recognise_code(interpreter.bytes).language == LANGUAGE_CHIP8X;
    const vip_setup setup = {.monitor = monitor.bytes,
                             .monitor_size = monitor.size,
                             .boards = in_colour ? BOARD_BIT(BOARD_VP590) : 0};
    if (!probe_boot(base, &setup, interpreter.bytes, interpreter.size, error))
        return vip_fail(error, "%s: %s", interpreter.title, error->text);
    report(REPORT_NOTE, "measured on a 4K VIP: %s, %s", interpreter.title, monitor.title);
    return true;
}

/* An opcode, a set's name, or a pattern such as 8XYN or C? in which any other letter is any digit.
 */
static bool is_chosen(const measurement *m, const char *wanted) {
    if (names_equal(wanted, m->opcode) || names_equal(wanted, timing_set_names[m->set]))
        return true;
    if (strlen(wanted) != strlen(m->opcode) || m->set == SET_FRAME ||
        names_equal(wanted, timing_set_names[SET_1802]) ||
        strspn(wanted, "0123456789ABCDEFXYNKabcdefxynk?") != strlen(wanted))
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
        (!strcmp(format, "csv")        ? timing_print_csv
         : !strcmp(format, "json")     ? timing_print_json
         : !strcmp(format, "markdown") ? timing_print_page
                                       : timing_print_table)(&rows, output.file);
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
    const bool ok =
        boot(base, options, &error) && print_timing(base, asked ? &one : NULL, options, &error);
    free(base);
    return ok ? EXIT_DONE : report_failure(&error);
}

static void print_quirks(const quirk *quirks, bool as_json, FILE *file) {
    json_writer json = {.file = file};
    if (as_json)
        json_open(&json, NULL, '{');
    for (const quirk *q = quirks; q < quirks + QUIRK_COUNT; q++) {
        if (!as_json) {
            fprintf(file, "%-46s %s\n    %s\n", q->question, q->answer, q->evidence);
            continue;
        }
        json_open(&json, q->id, '{');
        json_string(&json, "question", q->question);
        json_string(&json, "answer", q->answer);
        json_string(&json, "evidence", q->evidence);
        json_close(&json, '}');
    }
    if (as_json)
        json_close(&json, '}');
}

exit_status command_quirks(const cli_options *options) {
    vip_error error;
    output_file output;
    probe_base *base = allocate(1, sizeof *base);
    bool ok = boot(base, options, &error) && output_open(&output, options_output(options), &error);
    if (ok) {
        quirk quirks[QUIRK_COUNT];
        quirks_find(quirks, base);
        print_quirks(quirks, strcmp(options_format(options), "json") == 0, output.file);
        ok = output_commit(&output, &error);
    }
    free(base);
    return ok ? EXIT_DONE : report_failure(&error);
}
