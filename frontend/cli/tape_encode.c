/* `cosmac tape encode` */
#include "frontend/cli/tape_encode.h"

#include <stdlib.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/start.h"
#include "frontend/host/audio/writer.h"
#include "frontend/host/firmware_store.h"
#include "frontend/host/program_input.h"

void print_playing_advice(const tape_playout *playout, FILE *file) {
    const playout_text advice = playout_advice(playout);
    fprintf(file, "%u page%s, %.0f seconds.\n", playout->pages, plural(playout->pages),
            (double)playout->signal.length / VIP_CYCLES_PER_SECOND);
    if (playout_fits_monitor(playout))
        fprintf(file, "On the VIP: %s, then play the tape.\n" PLAYOUT_AFTERWARDS "\n", advice.text);
    else
        report(REPORT_WARNING, "%s; cosmac reads it", advice.text);
}

static bool encode(tape_playout *playout, program_file *file, const launch_wishes *wishes,
                   vip_error *error) {
    launch_plan *plan = allocate(1, sizeof *plan);
    const program_image *image = &plan->image;
    const bool ok = launch_compose(plan, file, wishes, &user_firmware, error);
    if (ok) {
        *playout = playout_of(image->bytes, image->size);
        program_file_announce(&report_sink, file, "");
        if (image->warning[0])
            report(REPORT_WARNING, "%s: %s", file->name.text, image->warning);
    }
    free(plan);
    return ok;
}

exit_status playout_from_options(tape_playout *playout, const cli_options *options) {
    read_request request;
    vip_error error;
    launch_wishes wishes;
    *playout = (tape_playout){0};
    if (!read_request_parse(&request, options, &error) ||
        !launch_wishes_parse(&wishes, options, &error))
        return report_usage(options->command, error.text);
    found_firmware interpreter;
    if (!read_interpreter(&wishes, &interpreter, options, &error))
        return report_failure(&error);
    program_file *file = options->file ? read_program_file(options->file, request, &error)
                                       : program_file_example(options->number[OPTION_DEMO]);
    /* A fresh tape would have good parity, and the damage would never show again. */
    const bool ok =
        file && (file->tape.damaged
                     ? vip_fail(&error, "%s: damaged data is not put on a new tape", options->file)
                     : encode(playout, file, &wishes, &error));
    program_file_free(file);
    return ok ? EXIT_DONE : report_failure(&error);
}

exit_status command_tape_encode(const cli_options *options) {
    const char *path = options->text[OPTION_OUTPUT];
    vip_error error;
    if (!audio_name_is_writable(path, &error))
        return report_failure(&error);
    tape_playout playout;
    const exit_status status = playout_from_options(&playout, options);
    if (status != EXIT_DONE)
        return status;
    const bool ok = write_tape(path, &playout.signal, &error);
    /* It is the command's result, so it goes to standard output unless the audio does. */
    if (ok)
        print_playing_advice(&playout, option_is(options, OPTION_OUTPUT, "-") ? stderr : stdout);
    signal_free(&playout.signal);
    return ok ? EXIT_DONE : report_failure(&error);
}
