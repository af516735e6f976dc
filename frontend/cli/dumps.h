/* What --dump-ram and its kin write when a run ends. */
#ifndef FRONTEND_CLI_DUMPS_H
#define FRONTEND_CLI_DUMPS_H

#include "frontend/cli/options.h"
#include "frontend/host/desk.h"

/* Writes all that it can, and reports the rest. */
bool write_dumps(desk *d, const cli_options *options);

/* The picture as text, with each row once. */
void print_picture(const vip *machine, FILE *file);

#endif
