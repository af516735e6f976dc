/* Tells the guard against overwriting of the files on the command line, before any is touched. */
#ifndef FRONTEND_CLI_NAMED_FILES_H
#define FRONTEND_CLI_NAMED_FILES_H

#include "frontend/cli/options.h"
#include "frontend/host/overwrite_guard.h"

guard_verdict guard_named_files(const cli_options *options, vip_error *error);

#endif
