/* What `cosmac timing` and `cosmac quirks` experiment on. */
#ifndef FRONTEND_CLI_EXPERIMENT_H
#define FRONTEND_CLI_EXPERIMENT_H

#include "frontend/cli/options.h"
#include "vip/timing/probe.h"

/* Starts the interpreter and the monitor that the options choose. */
bool experiment_boot(probe_base *base, const cli_options *options, vip_error *error);

#endif
