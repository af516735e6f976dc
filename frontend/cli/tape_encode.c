/* `cosmac tape encode` */
#include <stdlib.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/start.h"
#include "frontend/host/audio/writer.h"
#include "frontend/host/firmware_store.h"
#include "frontend/host/program_input.h"
#include "vip/tape/format.h"

/* They are the command's result, so they go to standard output unless the audio does. */
static void print_instructions(uint32_t pages, const tape_signal *signal, FILE *file) {
    fprintf(file, "%u page%s, %.0f seconds.\n", pages, plural(pages),
            (double)signal->length / VIP_CYCLES_PER_SECOND);
    if (pages > TAPE_MONITOR_PAGES)
        report(REPORT_WARNING,
               "a VIP's monitor reads at most %d pages, so a real one needs a loader "
               "of its own for this tape; cosmac reads it",
               TAPE_MONITOR_PAGES);
    else
        fprintf(file,
                "On the VIP: hold C and flip RUN up, press 0 0 0 0 B %X, then play the tape.\n"
                "When the picture comes back, flip RUN down and up.\n",
                pages);
}

static bool encode(program_file *file, const launch_wishes *wishes, const cli_options *options,
                   vip_error *error) {
    const char *path = options->text[OPTION_OUTPUT];
    launch_plan *plan = allocate(1, sizeof *plan);
    const program_image *image = &plan->image;
    tape_signal signal = {0};
    bool ok = launch_compose(plan, file, wishes, &user_firmware, error);
    if (ok) {
        tape_encode(&signal, image->bytes, image->size, TAPE_FULL_LEADER);
        ok = write_tape(path, &signal, error);
    }
    if (ok) {
        program_file_announce(&report_sink, file, "");
        if (image->warning[0])
            report(REPORT_WARNING, "%s: %s", file->name.text, image->warning);
        print_instructions((image->size + VIP_PAGE - 1) / VIP_PAGE, &signal,
                           option_is(options, OPTION_OUTPUT, "-") ? stderr : stdout);
    }
    signal_free(&signal);
    free(plan);
    return ok;
}

exit_status command_tape_encode(const cli_options *options) {
    read_request request;
    vip_error error;
    launch_wishes wishes;
    if (!read_request_parse(&request, options, &error) ||
        !launch_wishes_parse(&wishes, options, &error))
        return report_usage(options->command, error.text);
    found_firmware interpreter;
    if (!audio_name_is_writable(options->text[OPTION_OUTPUT], &error) ||
        !read_interpreter(&wishes, &interpreter, options, &error))
        return report_failure(&error);
    program_file *file = read_program_file(options->file, request, &error);
    /* A fresh tape would have good parity, and the damage would never show again. */
    const bool ok =
        file && (file->tape.damaged
                     ? vip_fail(&error, "%s: damaged data is not put on a new tape", options->file)
                     : encode(file, &wishes, options, &error));
    program_file_free(file);
    return ok ? EXIT_DONE : report_failure(&error);
}
