/* `cosmac tape info` and `tape decode` */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/tape_plot.h"
#include "frontend/host/archive_choice.h"
#include "frontend/host/json.h"
#include "frontend/host/output_file.h"
#include "frontend/host/tape_file.h"
#include "vip/hardware/memory.h"
#include "vip/session/program_file.h"
#include "vip/tape/damage.h"

typedef struct {
    char text[160];
} kind_text;

static kind_text kind_of(const tape_recording *recording) {
    uint8_t values[TAPE_MAX_PAGES * VIP_PAGE];
    tape_recording_values(recording, values);
    program_bytes *bytes = allocate(1, sizeof *bytes);
    program_identity identity;
    vip_error error;
    kind_text kind = {"program for another machine"};
    if (program_from_binary(bytes, values, recording->size, &error) &&
        program_identify(bytes, &(program_hints){0}, &identity, &error))
        program_describe(bytes, identity, kind.text, sizeof kind.text);
    free(bytes);
    return kind;
}

static double decibels(double level) {
    return 20 * log10(fmax(level, 1e-9));
}

static void print_recording(const tape_recording *r, size_t number) {
    const uint32_t damaged = tape_damaged_bytes(r);
    printf("%2zu %10s %10s %5u %4.0f%% %6.0f%% %3.0f dB %6u  %s\n", number,
           tape_time_text(r->start_seconds).text, tape_time_text(r->end_seconds).text,
           r->size / VIP_PAGE, 100 * r->speed, 100 * r->quality, decibels(r->level), damaged,
           kind_of(r).text);
    if (r->copy_of)
        printf("     a copy of program %u\n", r->copy_of);
    if (r->stray_bytes)
        printf("     %u stray byte%s after the last page\n", r->stray_bytes,
               plural(r->stray_bytes));
    for (tape_fault fault = {0}; tape_next_fault(r, &fault);) {
        char text[160];
        tape_describe_fault(&fault, text, sizeof text);
        printf("     %s\n", text);
    }
}

static void print_table(const tape_contents *contents, const char *name) {
    const size_t count = contents->recordings.count;
    print_line(stdout, "%s: %s long, %zu program%s", name, tape_time_text(contents->seconds).text,
               count, plural(count));
    if (count > 0)
        printf("\n #      Start        End Pages Speed Quality  Level Errors  Kind\n");
    for (size_t i = 0; i < count; i++)
        print_recording(&contents->recordings.items[i], i + 1);
}

static void print_faults(json_writer *json, const tape_recording *r, bool repaired) {
    json_open(json, repaired ? "repairs" : "errors", '[');
    for (tape_fault fault = {0}; tape_next_fault(r, &fault);) {
        if ((fault.state == TAPE_BYTE_REPAIRED) != repaired)
            continue;
        json_open(json, NULL, '{');
        json_real(json, "time", fault.seconds, 3);
        json_integer(json, "address", fault.address);
        json_integer(json, "bytes", fault.count);
        json_string(json, "kind", tape_fault_name(fault.state));
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void print_unread(json_writer *json, const audio_faults *faults) {
    json_open(json, "unread", '[');
    for (size_t i = 0; i < faults->count; i++) {
        const audio_fault *fault = &faults->items[i];
        json_open(json, NULL, '{');
        json_real(json, "from", fault->start, 3);
        json_real(json, "to", fault->end, 3);
        json_string(json, "kind", audio_fault_name(fault->kind));
        json_string(json, "cause", fault->cause[0] ? fault->cause : NULL);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void print_json(const tape_contents *contents, const audio_faults *faults,
                       const char *name) {
    json_writer json = {.file = stdout};
    json_open(&json, NULL, '{');
    json_string(&json, "file", name);
    json_real(&json, "seconds", contents->seconds, 3);
    json_open(&json, "programs", '[');
    for (size_t i = 0; i < contents->recordings.count; i++) {
        const tape_recording *r = &contents->recordings.items[i];
        json_open(&json, NULL, '{');
        json_integer(&json, "number", (int64_t)i + 1);
        json_real(&json, "leader", r->leader_seconds, 3);
        json_real(&json, "start", r->start_seconds, 3);
        json_real(&json, "end", r->end_seconds, 3);
        json_integer(&json, "pages", r->size / VIP_PAGE);
        json_real(&json, "speed", r->speed, 3);
        json_real(&json, "quality", r->quality, 2);
        json_real(&json, "level_db", decibels(r->level), 1);
        json_boolean(&json, "inverted", r->inverted);
        json_integer(&json, "channel", r->channel + 1);
        json_string(&json, "kind", kind_of(r).text);
        json_integer(&json, "copy_of", r->copy_of);
        json_integer(&json, "stray_bytes", r->stray_bytes);
        json_integer(&json, "damaged_bytes", tape_damaged_bytes(r));
        print_faults(&json, r, false);
        print_faults(&json, r, true);
        json_close(&json, '}');
    }
    json_close(&json, ']');
    print_unread(&json, faults);
    json_close(&json, '}');
}

/* Scans the command's tape, and draws it if that is asked for. */
static bool scan(const cli_options *options, tape_contents *contents, audio_faults *faults,
                 vip_error *error) {
    const char *plot_path = options->text[OPTION_PLOT];
    input_file input;
    *contents = (tape_contents){0};
    *faults = (audio_faults){0};
    if (!input_open_tape(&input, options->file, error))
        return false;
    tape_plot *plot = plot_path ? plot_start() : NULL;
    const tape_observer observer = plot_observer(plot);
    const bool ok = tape_file_examine(&input, plot ? &observer : NULL, contents, faults, error) &&
                    (!plot || plot_write(plot, contents, plot_path, error));
    free(plot);
    input_close(&input);
    return ok;
}

exit_status command_tape_info(const cli_options *options) {
    tape_contents contents;
    vip_error error;
    audio_faults faults;
    const bool scanned = scan(options, &contents, &faults, &error);
    if (scanned && strcmp(options_format(options), "json") == 0)
        print_json(&contents, &faults, options->file);
    else if (scanned && contents.recordings.count > 0)
        print_table(&contents, options->file);
    const bool ok = scanned && tape_choose(&contents, 1, options->file, &error);
    tape_contents_free(&contents);
    free(faults.items);
    return ok ? EXIT_DONE : report_failure(&error);
}

static bool decode(const cli_options *options, const tape_contents *contents, vip_error *error) {
    const uint64_t number = option_number(options, OPTION_PROGRAM, 1);
    const char *path = options->text[OPTION_OUTPUT];
    const tape_recording *recording = tape_choose(contents, number, options->file, error);
    if (!recording)
        return false;
    uint8_t values[TAPE_MAX_PAGES * VIP_PAGE];
    tape_recording_values(recording, values);
    const bool damaged = tape_report_damage(&report_sink, recording, options->file);
    if (!write_file(path, values, recording->size, error))
        return false;
    const uint32_t pages = recording->size / VIP_PAGE;
    report(REPORT_NOTE, "%s: program %u of %zu, %u page%s: %s", options->file, (unsigned)number,
           contents->recordings.count, pages, plural(pages), kind_of(recording).text);
    if (recording->stray_bytes)
        report(REPORT_NOTE, "%s: %u stray byte%s after the last page left out", options->file,
               recording->stray_bytes, plural(recording->stray_bytes));
    return !damaged || vip_fail(error, "%s was written, but %u of its bytes cannot be trusted",
                                path, tape_damaged_bytes(recording));
}

exit_status command_tape_decode(const cli_options *options) {
    tape_contents contents;
    vip_error error;
    audio_faults faults;
    const bool ok = scan(options, &contents, &faults, &error) && decode(options, &contents, &error);
    free(faults.items);
    tape_contents_free(&contents);
    return ok ? EXIT_DONE : report_failure(&error);
}
