/* The commands of `cosmac`. */
#ifndef FRONTEND_CLI_COMMANDS_H
#define FRONTEND_CLI_COMMANDS_H

#include "frontend/cli/options.h"
#include "frontend/host/report.h"

typedef enum {
    ARGUMENT_NONE,
    ARGUMENT_OPTIONAL,
    ARGUMENT_NEEDED,
    ARGUMENT_SEVERAL, /* one or more */
    ARGUMENT_CASE     /* any number of words, as for --case */
} argument_rule;

typedef struct {
    const char *name; /* its one or two words */
    const char *usage;
    argument_rule argument;
    bool needs_output;
    const char *summary;
} command_row;

extern const command_row command_table[COMMAND_COUNT];

exit_status command_run(const cli_options *options);
exit_status command_debug(const cli_options *options);
exit_status command_timing(const cli_options *options);
exit_status command_profile(const cli_options *options);
exit_status command_quirks(const cli_options *options);
exit_status command_vectors(const cli_options *options);
exit_status command_selftest(const cli_options *options);
exit_status command_tape_info(const cli_options *options);
exit_status command_tape_decode(const cli_options *options);
exit_status command_tape_extract(const cli_options *options);
exit_status command_tape_encode(const cli_options *options);
exit_status command_tape_listen(const cli_options *options);
exit_status command_tape_play(const cli_options *options);
exit_status command_asm(const cli_options *options);
exit_status command_disasm(const cli_options *options);
exit_status command_firmware_list(const cli_options *options);
exit_status command_firmware_add(const cli_options *options);
exit_status command_firmware_fetch(const cli_options *options);

/* Reports wrong usage, with a pointer to the help. */
exit_status report_usage(command_id command, const char *problem);

#endif
