/* Gets a program off a tape: by the monitor's own tape routine, on a machine set up for that. */
#ifndef FRONTEND_SESSION_TAPE_LOAD_H
#define FRONTEND_SESSION_TAPE_LOAD_H

#include "frontend/session/program_file.h"

/* Sets the file's bytes, form, damage and tape. */
bool tape_load(program_file *file, const input_file *input, const read_request *request,
               vip_error *error);

#endif
