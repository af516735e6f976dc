#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/named_files.h"
#include "frontend/cli/source_options.h"
#include "frontend/host/file_services.h"
#include "frontend/host/signals.h"
#include "frontend/host/tape_file.h"

static exit_status (*const commands[COMMAND_COUNT])(const cli_options *options) = {
    [COMMAND_RUN] = command_run,
    [COMMAND_DEBUG] = command_debug,
    [COMMAND_TIMING] = command_timing,
    [COMMAND_PROFILE] = command_profile,
    [COMMAND_QUIRKS] = command_quirks,
    [COMMAND_VECTORS] = command_vectors,
    [COMMAND_SELFTEST] = command_selftest,
    [COMMAND_TAPE_INFO] = command_tape_info,
    [COMMAND_TAPE_DECODE] = command_tape_decode,
    [COMMAND_TAPE_EXTRACT] = command_tape_extract,
    [COMMAND_TAPE_ENCODE] = command_tape_encode,
    [COMMAND_TAPE_LISTEN] = command_tape_listen,
    [COMMAND_TAPE_PLAY] = command_tape_play,
    [COMMAND_ASM] = command_asm,
    [COMMAND_DISASM] = command_disasm,
    [COMMAND_FIRMWARE_LIST] = command_firmware_list,
    [COMMAND_FIRMWARE_ADD] = command_firmware_add,
    [COMMAND_FIRMWARE_FETCH] = command_firmware_fetch};

static exit_status run_command(const cli_options *options, constant_list *constants) {
    vip_error error;
    source_wishes wishes;
    if (!source_wishes_parse(&wishes, constants, options, &error))
        return report_usage(options->command, error.text);
    file_services_set_source_wishes(wishes);
    tape_file_ignore_edits(option_given(options, OPTION_NO_EDITS));
    switch (guard_named_files(options, &error)) {
    case GUARD_CLASH: return report_usage(options->command, error.text);
    case GUARD_NEEDS_FORCE: return report_failure(&error);
    default: return commands[options->command](options);
    }
}

static exit_status dispatch(const cli_options *options, constant_list *constants) {
    report_set_quiet(option_given(options, OPTION_QUIET));
    if (option_given(options, OPTION_HELP))
        options_print_help(options->command, stdout);
    else if (option_given(options, OPTION_VERSION))
        puts("cosmac " COSMAC_VERSION);
    else
        return run_command(options, constants);
    return EXIT_DONE;
}

int main(int argc, char **argv) {
    signals_start();
    cli_options options;
    constant_list constants = {0};
    vip_error error;
    exit_status status = options_parse(&options, argc - 1, argv + 1, &error)
                             ? dispatch(&options, &constants)
                             : report_usage(options.command, error.text);
    free(constants.items);
    options_free(&options);
    if ((fflush(stdout) != 0 || ferror(stdout)) && status == EXIT_DONE && !signals_lost_reader()) {
        report(REPORT_ERROR, "cannot write standard output: %s", strerror(errno));
        status = EXIT_FAILED;
    }
    signals_finish();
    return (int)status;
}
