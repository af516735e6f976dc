/* Options become a session: this is the only place where they do. */
#ifndef FRONTEND_CLI_START_H
#define FRONTEND_CLI_START_H

#include "frontend/cli/options.h"
#include "frontend/host/desk.h"

/* Failure of either is wrong usage. */
bool read_request_parse(read_request *request, const cli_options *options, vip_error *error);
bool launch_wishes_parse(launch_wishes *wishes, const cli_options *options, vip_error *error);

/* Follows --interpreter. The wishes then point to `storage`. */
bool read_interpreter(launch_wishes *wishes, found_firmware *storage, const cli_options *options,
                      vip_error *error);

/* Starts the program of the command line. On failure it reports why, sets `status` and is NULL. */
desk *start_run(const cli_options *options, exit_status *status);

/* The same, but if all that it lacks is firmware that can be fetched, it only sets `missing`. */
desk *try_run(const cli_options *options, exit_status *status, const char **missing);

/* Writes the recordings and dumps, and frees the desk. */
exit_status finish_run(desk *d, const cli_options *options);

#endif
