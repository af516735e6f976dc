#include "frontend/cli/tape_start.h"

#include <sys/stat.h>

#include "frontend/host/input_file.h"

enum { LONG_TAPE_BYTES = 4 << 20 };

static bool is_about_the_machine(option_id id) {
    return id == OPTION_FULLSCREEN || id == OPTION_KEYPAD || id == OPTION_RAM ||
           id == OPTION_BOARD || id == OPTION_TEMPO || id == OPTION_NOISE || id == OPTION_MONITOR ||
           id == OPTION_QUIET;
}

static bool is_about_the_end(option_id id) {
    return id >= OPTION_DUMP_RAM && id <= OPTION_SAVE_STATE;
}

static bool has_only_plain_options(const cli_options *options, bool allows_dumps) {
    for (option_id id = 0; id < OPTION_COUNT; id++)
        if (option_given(options, id) && !is_about_the_machine(id) &&
            !(allows_dumps && is_about_the_end(id)))
            return false;
    return options->command == COMMAND_RUN && options->file;
}

/* A pipe cannot be read twice. */
bool may_show_side(const cli_options *options) {
    return has_only_plain_options(options, true) &&
           (path_holds_data(options->file) || path_container(options->file).text[0]);
}

bool may_leave_tape_unread(const cli_options *options) {
    struct stat status;
    input_file input = {0};
    vip_error unused; /* opening it for real reports the same */
    const bool is_long_tape = has_only_plain_options(options, false) &&
                              stat(options->file, &status) == 0 && S_ISREG(status.st_mode) &&
                              status.st_size > LONG_TAPE_BYTES &&
                              input_open(&input, options->file, &unused) && input.audio;
    input_close(&input);
    return is_long_tape;
}
