/* Writing files, whole or not at all: the data goes to a temporary file that then takes the
 * target's place. "-" is standard output. A device, a pipe or a descriptor is written directly, and
 * a file with hard links is filled from the finished copy.
 *
 *     output_file output;
 *     if (!output_open(&output, path, error))
 *         return false;
 *     fputs("...", output.file);
 *     return output_commit(&output, error);
 */
#ifndef FRONTEND_HOST_OUTPUT_FILE_H
#define FRONTEND_HOST_OUTPUT_FILE_H

#include <stdio.h>

#include "frontend/host/paths.h"
#include "vip/base/error.h"

typedef struct {
    FILE *file;
    file_path name, target;
    file_path temporary; /* empty when writing directly */
    bool has_other_names;
} output_file;

bool output_open(output_file *output, const char *path, vip_error *error);

/* Fails if any write did. Either way the file is closed. */
bool output_commit(output_file *output, vip_error *error);

void output_abandon(output_file *output);

/* Says why the file cannot be written, abandons it and is false. */
bool output_fail(output_file *output, const char *reason, vip_error *error);

/* Whether it could be opened. Nothing is changed, and a pipe or a device is taken on trust. */
bool output_is_possible(const char *path, vip_error *error);

bool write_file(const char *path, const void *bytes, size_t size, vip_error *error);

#endif
