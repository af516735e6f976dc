/* Opens and unpacks a file, so that the engine can read a program from it. */
#ifndef FRONTEND_HOST_PROGRAM_INPUT_H
#define FRONTEND_HOST_PROGRAM_INPUT_H

#include "frontend/host/input_file.h"
#include "vip/session/program_file.h"

typedef struct {
    program_source source; /* it points into the rest */
    input_file file;
    tape_source tape;
    char *text;
    file_path full_path;
} program_input;

/* If the request's number picks a program from an archive, it is used up. */
bool program_input_open(program_input *input, const char *path, read_request *request,
                        vip_error *error);
void program_input_close(program_input *input);

/* NULL on failure. */
program_file *read_program_file(const char *path, read_request request, vip_error *error);

#endif
