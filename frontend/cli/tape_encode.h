/* What `tape encode` and `tape play` share. */
#ifndef FRONTEND_CLI_TAPE_ENCODE_H
#define FRONTEND_CLI_TAPE_ENCODE_H

#include "frontend/cli/options.h"
#include "frontend/host/report.h"
#include "vip/tape/playout.h"

/* The command's program with its interpreter, as a tape. It reports what it took the file for, or
 * why it failed. After EXIT_DONE, free the signal. */
exit_status playout_from_options(tape_playout *playout, const cli_options *options);

/* Its length, and the keys to press on the VIP. */
void print_playing_advice(const tape_playout *playout, FILE *file);

#endif
