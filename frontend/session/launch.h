/* Fits a program out with its interpreter and RAM. */
#ifndef FRONTEND_SESSION_LAUNCH_H
#define FRONTEND_SESSION_LAUNCH_H

#include "frontend/session/program_file.h"
#include "vip/program/image.h"

/* Follows --interpreter and --ram. */
bool launch_compose(program_image *image, const program_file *file, const cli_options *options,
                    vip_error *error);

#endif
