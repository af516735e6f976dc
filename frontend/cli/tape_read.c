/* `cosmac tape info` and `tape decode` */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/misleading_names.h"
#include "frontend/cli/tape_plot.h"
#include "frontend/host/json.h"
#include "frontend/host/output_file.h"
#include "frontend/host/side_files.h"
#include "vip/bench/preview.h"
#include "vip/hardware/memory.h"
#include "vip/tape/damage.h"

static double decibels(double level) {
    return 20 * log10(fmax(level, 1e-9));
}

static void print_recording(const side_files *side, const tape_recording *r, size_t number) {
    program_preview preview;
    preview_describe(&preview, r);
    const uint32_t damaged = tape_damaged_bytes(r);
    printf("%2zu %10s %10s %5u %4.0f%% %6.0f%% %3.0f dB %6u  %s\n", number,
           tape_time_text(r->start_seconds).text, tape_time_text(r->end_seconds).text,
           r->size / VIP_PAGE, 100 * r->speed, 100 * r->quality, decibels(r->level), damaged,
           preview.kind);
    if (side->count > 1)
        printf("     in %s; the times are those of capture %u\n", side_files_holding(r).text,
               r->capture + 1);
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

static void print_table(const side_files *side) {
    for (size_t i = 0; i < side->count; i++) {
        const tape_contents *heard = &side->captures[i].contents;
        if (side->count > 1)
            printf("Capture %zu, ", i + 1);
        print_line(stdout, "%s: %s long, %zu program%s", side->names[i],
                   tape_time_text(heard->seconds).text, heard->recordings.count,
                   plural(heard->recordings.count));
    }
    printf("\n #      Start        End Pages Speed Quality  Level Errors  Kind\n");
    for (size_t i = 0; i < side->contents.recordings.count; i++)
        print_recording(side, &side->contents.recordings.items[i], i + 1);
}

/* Those whose state is from `first` to `last`. */
static void print_faults(json_writer *json, const char *name, const tape_recording *r,
                         tape_byte_state first, tape_byte_state last) {
    json_open(json, name, '[');
    for (tape_fault fault = {0}; tape_next_fault(r, &fault);) {
        if (fault.state < first || fault.state > last)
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

static void print_program(json_writer *json, const side_files *side, size_t index) {
    const tape_recording *r = &side->contents.recordings.items[index];
    program_preview preview;
    preview_describe(&preview, r);
    json_open(json, NULL, '{');
    json_integer(json, "number", (int64_t)index + 1);
    json_real(json, "leader", r->leader_seconds, 3);
    json_real(json, "start", r->start_seconds, 3);
    json_real(json, "end", r->end_seconds, 3);
    json_integer(json, "pages", r->size / VIP_PAGE);
    json_real(json, "speed", r->speed, 3);
    json_real(json, "quality", r->quality, 2);
    json_real(json, "level_db", decibels(r->level), 1);
    json_boolean(json, "inverted", r->inverted);
    json_integer(json, "channel", r->channel + 1);
    json_string(json, "kind", preview.kind);
    json_integer(json, "copy_of", r->copy_of);
    json_integer(json, "stray_bytes", r->stray_bytes);
    json_integer(json, "damaged_bytes", tape_damaged_bytes(r));
    print_faults(json, "errors", r, TAPE_BYTE_PARITY, TAPE_BYTE_MISSING);
    print_faults(json, "repairs", r, TAPE_BYTE_REPAIRED, TAPE_BYTE_REPAIRED);
    if (tape_altered_bytes(r) > 0)
        print_faults(json, "edits", r, TAPE_BYTE_GUESSED, TAPE_BYTE_OVERRULED);
    if (side->count > 1) {
        json_open(json, "in_captures", '[');
        for (uint32_t i = 0; i < side->count; i++)
            if (r->captures >> i & 1)
                json_integer(json, NULL, i + 1);
        json_close(json, ']');
    }
    json_close(json, '}');
}

static void print_captures(json_writer *json, const side_files *side) {
    json_open(json, "captures", '[');
    for (size_t i = 0; i < side->count; i++) {
        json_open(json, NULL, '{');
        json_string(json, "file", side->names[i]);
        json_real(json, "seconds", side->captures[i].contents.seconds, 3);
        json_integer(json, "programs_found", (int64_t)side->captures[i].contents.recordings.count);
        json_integer(json, "programs_shared", (int64_t)side_files_shared(side, i));
        print_unread(json, &side->unread[i]);
        json_close(json, '}');
    }
    json_close(json, ']');
}

static void print_json(const side_files *side) {
    json_writer json = {.file = stdout};
    json_open(&json, NULL, '{');
    json_string(&json, "file", side->names[0]);
    json_real(&json, "seconds", side->contents.seconds, 3);
    json_open(&json, "programs", '[');
    for (size_t i = 0; i < side->contents.recordings.count; i++)
        print_program(&json, side, i);
    json_close(&json, ']');
    print_unread(&json, &side->unread[0]);
    if (side->count > 1)
        print_captures(&json, side);
    json_close(&json, '}');
}

/* Reads the command's captures, and draws the first if that is asked for. */
static bool scan(const cli_options *options, side_files *side, vip_error *error) {
    const char *plot_path = options->text[OPTION_PLOT];
    tape_plot *plot = plot_path ? plot_start() : NULL;
    const tape_observer observer = plot_observer(plot);
    const bool ok = side_files_read(side, &options->files, plot ? &observer : NULL, error) &&
                    (!plot || plot_write(plot, &side->contents, plot_path, error));
    free(plot);
    return ok;
}

exit_status command_tape_info(const cli_options *options) {
    side_files side;
    vip_error error;
    const bool scanned = scan(options, &side, &error);
    if (scanned && strcmp(options_format(options), "json") == 0)
        print_json(&side);
    else if (scanned && side.contents.recordings.count > 0)
        print_table(&side);
    const bool ok = scanned && tape_choose(&side.contents, 1, options->file, &error);
    side_files_free(&side);
    return ok ? EXIT_DONE : report_failure(&error);
}

/* Not a refusal, since scripts may have come to use any name. */
static void warn_of_name(const char *path) {
    const misleading_name *name = name_misleads(path);
    if (name || extension_is_among(path_extension(path), HEX_EXTENSIONS))
        report(REPORT_WARNING,
               "%s: the name says %s, but it holds the program as a binary; 'cosmac tape extract' "
               "gives a clean tape too",
               path, name ? name->format : "Intel HEX");
}

static bool decode(const cli_options *options, const side_files *side, vip_error *error) {
    const uint64_t number = option_number(options, OPTION_PROGRAM, 1);
    const char *path = options->text[OPTION_OUTPUT];
    const tape_recording *recording = tape_choose(&side->contents, number, options->file, error);
    if (!recording)
        return false;
    const char *name = side->names[recording->capture];
    uint8_t values[TAPE_MAX_PAGES * VIP_PAGE];
    tape_recording_values(recording, values);
    const bool damaged = tape_report_damage(&report_sink, recording, name);
    if (!write_file(path, values, recording->size, error))
        return false;
    warn_of_name(path);
    const uint32_t pages = recording->size / VIP_PAGE;
    program_preview preview;
    preview_describe(&preview, recording);
    report(REPORT_NOTE, "%s: program %u of %zu, %u page%s: %s%s%s", name, (unsigned)number,
           side->contents.recordings.count, pages, plural(pages), preview.kind,
           side->count > 1 ? "; in " : "",
           side->count > 1 ? side_files_holding(recording).text : "");
    if (recording->stray_bytes)
        report(REPORT_NOTE, "%s: %u stray byte%s after the last page left out", name,
               recording->stray_bytes, plural(recording->stray_bytes));
    return !damaged || vip_fail(error, "%s was written, but %u of its bytes cannot be trusted",
                                path, tape_damaged_bytes(recording));
}

exit_status command_tape_decode(const cli_options *options) {
    side_files side;
    vip_error error;
    const bool ok = scan(options, &side, &error) && decode(options, &side, &error);
    side_files_free(&side);
    return ok ? EXIT_DONE : report_failure(&error);
}
