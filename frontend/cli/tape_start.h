/* Whether a run of a tape may begin on the bench, in a window. */
#ifndef FRONTEND_CLI_TAPE_START_H
#define FRONTEND_CLI_TAPE_START_H

#include "frontend/cli/options.h"

/* Not if an option says which program is meant, or what is to happen to it. */
bool may_show_side(const cli_options *options);

/* Whether, besides, it is so long that the window should be up while it is scanned. */
bool may_leave_tape_unread(const cli_options *options);

#endif
