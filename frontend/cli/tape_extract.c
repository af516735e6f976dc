/* `cosmac tape extract` */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "frontend/cli/commands.h"
#include "frontend/host/audio/writer.h"
#include "frontend/host/firmware_store.h"
#include "frontend/host/output_file.h"
#include "frontend/host/overwrite_guard.h"
#include "frontend/reports/side_html.h"
#include "vip/tape/damage.h"
#include "vip/tape/format.h"

#define REPORT_NAME "report.html"

enum { MOST_LISTED = 10000 };

static const char *const extensions[] = {".bin", ".wav"};

typedef struct {
    const char *folder;
    bool forced;
    side_files side;
    archived_programs programs;
} extraction;

static bool is_sounder(const tape_recording *a, const tape_recording *b) {
    return tape_damaged_bytes(a) != tape_damaged_bytes(b)
               ? tape_damaged_bytes(a) < tape_damaged_bytes(b)
               : tape_altered_bytes(a) < tape_altered_bytes(b);
}

/* A clean tape has good parity throughout, so only the name can still tell of damage. */
static void name_program(archived_program *program) {
    snprintf(program->stem, sizeof program->stem, "program-%02zu%s%s", program->number,
             tape_altered_bytes(program->recording) ? "-edited" : "",
             tape_damaged_bytes(program->recording) ? "-damaged" : "");
}

/* Of the recordings with the same bytes, the soundest stands for all. */
static void choose_programs(extraction *x) {
    const tape_contents *contents = &x->side.contents;
    for (size_t i = 0; i < contents->recordings.count; i++) {
        const tape_recording *r = &contents->recordings.items[i];
        size_t at = 0;
        while (at < x->programs.count && !tape_values_are_equal(x->programs.items[at].recording, r))
            at++;
        if (at == x->programs.count)
            LIST_ADD(x->programs, (archived_program){.recording = r, .number = i + 1});
        else if (is_sounder(r, x->programs.items[at].recording))
            x->programs.items[at] = (archived_program){.recording = r, .number = i + 1};
        name_program(&x->programs.items[at]);
    }
}

static file_path path_in(const extraction *x, const char *stem, const char *extension) {
    const bool has_slash = x->folder[strlen(x->folder) - 1] == '/';
    return path_format("%s%s%s%s", x->folder, has_slash ? "" : "/", stem, extension);
}

static bool may_write(const extraction *x, const char *stem, const char *extension,
                      vip_error *error) {
    const file_path path = path_in(x, stem, extension);
    struct stat status;
    if (!x->forced && lstat(path.text, &status) == 0)
        return vip_fail(error,
                        "%s already exists; choose another folder, or overwrite it with --force",
                        path.text);
    return guard_claim(path.text, FILE_OUTPUT, "--output", error) == GUARD_ALLOWS;
}

static bool may_use_folder(const extraction *x, vip_error *error) {
    struct stat status;
    if (stat(x->folder, &status) == 0 && !S_ISDIR(status.st_mode))
        return vip_fail(error, "%s is not a folder", x->folder);
    return may_write(x, REPORT_NAME, "", error);
}

static bool may_write_programs(const extraction *x, vip_error *error) {
    for (size_t i = 0; i < x->programs.count; i++)
        for (size_t e = 0; e < COUNT_OF(extensions); e++)
            if (!may_write(x, x->programs.items[i].stem, extensions[e], error))
                return false;
    return true;
}

static bool write_program(const extraction *x, const archived_program *program, vip_error *error) {
    const tape_recording *r = program->recording;
    uint8_t values[TAPE_MAX_PAGES * VIP_PAGE];
    tape_recording_values(r, values);
    tape_signal signal = {0};
    tape_encode(&signal, values, r->size, TAPE_FULL_LEADER);
    const file_path path = path_in(x, program->stem, ".bin");
    const bool ok = write_file(path.text, values, r->size, error) &&
                    write_tape(path_in(x, program->stem, ".wav").text, &signal, error);
    signal_free(&signal);
    if (!ok)
        return false;
    const uint32_t pages = r->size / VIP_PAGE;
    tape_report_damage(
        &report_sink, r,
        path_format("%s: program %zu", x->side.names[r->capture], program->number).text);
    report(REPORT_NOTE, "%s and .wav, %u page%s: %s", path.text, pages, plural(pages),
           program->preview.kind);
    return true;
}

static bool write_all(const extraction *x, vip_error *error) {
    const file_path report_path = path_in(x, REPORT_NAME, "");
    found_firmware monitor;
    output_file output;
    make_folders_for(report_path.text);
    if (!firmware_choose_monitor(NULL, &monitor, error))
        return false;
    for (size_t i = 0; i < x->programs.count; i++) {
        archived_program *program = &x->programs.items[i];
        preview_make(&program->preview, program->recording, &user_firmware, &monitor);
        if (!write_program(x, program, error))
            return false;
    }
    if (!output_open(&output, report_path.text, error))
        return false;
    side_print_html(&x->side, &x->programs, output.file);
    if (!output_commit(&output, error))
        return false;
    report(REPORT_NOTE, "the report is %s", report_path.text);
    return true;
}

/* An earlier run's files are never deleted, but they could be taken for this one's. */
static void warn_of_leftovers(const extraction *x) {
    name_list names = list_folder(x->folder, MOST_LISTED);
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        const file_path stem = path_without_extension(name, path_extension(name));
        bool is_left = strncmp(name, "program-", strlen("program-")) == 0;
        for (size_t p = 0; p < x->programs.count; p++)
            is_left &= strcmp(stem.text, x->programs.items[p].stem) != 0;
        if (is_left)
            report(REPORT_WARNING, "%s was there before, and is not part of this report",
                   path_in(x, name, "").text);
    }
    names_free(&names);
}

static bool extract(extraction *x, const cli_options *options, vip_error *error) {
    if (!may_use_folder(x, error) || !side_files_read(&x->side, &options->files, NULL, error) ||
        !tape_choose(&x->side.contents, 1, options->file, error))
        return false;
    choose_programs(x);
    if (!may_write_programs(x, error) || !write_all(x, error))
        return false;
    warn_of_leftovers(x);
    size_t damaged = 0;
    for (size_t i = 0; i < x->programs.count; i++)
        damaged += tape_damaged_bytes(x->programs.items[i].recording) > 0;
    return damaged == 0 || vip_fail(error,
                                    "all was written, but %zu of %zu program%s cannot be trusted; "
                                    "see the files named 'damaged'",
                                    damaged, x->programs.count, plural(x->programs.count));
}

exit_status command_tape_extract(const cli_options *options) {
    if (option_is(options, OPTION_OUTPUT, "-"))
        return report_usage(options->command, "-o takes a folder, not standard output");
    extraction x = {options->text[OPTION_OUTPUT], .forced = option_given(options, OPTION_FORCE)};
    vip_error error;
    const bool ok = extract(&x, options, &error);
    side_files_free(&x.side);
    free(x.programs.items);
    return ok ? EXIT_DONE : report_failure(&error);
}
