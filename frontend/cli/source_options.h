/* -D and -I, for every command that may read source. */
#ifndef FRONTEND_CLI_SOURCE_OPTIONS_H
#define FRONTEND_CLI_SOURCE_OPTIONS_H

#include "frontend/cli/options.h"
#include "vip/session/host.h"

typedef LIST_OF(asm_constant) constant_list;

/* The wishes point into the options and into `constants`, whose items the caller frees. Any failure
 * is wrong usage. */
bool source_wishes_parse(source_wishes *wishes, constant_list *constants,
                         const cli_options *options, vip_error *error);

#endif
