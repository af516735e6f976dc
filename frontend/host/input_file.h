/* Reading files, within limits. "-" is standard input. */
#ifndef FRONTEND_HOST_INPUT_FILE_H
#define FRONTEND_HOST_INPUT_FILE_H

#include <stdio.h>

#include "vip/error.h"
#include "vip/util.h"

enum {
    INPUT_MAX_MB = 16,
    INPUT_MAX_STATE_MB = 256 /* it may hold a tape */,
    INPUT_MAX_PIPED_AUDIO_MB = 2048
};

/* Audio is left on disk to be streamed; anything else is read whole. */
typedef struct {
    const char *name; /* for messages */
    byte_list bytes;
    FILE *audio;
} input_file;

/* An empty file is an error. Errors name the file. */
bool input_open(input_file *input, const char *path, vip_error *error);
void input_close(input_file *input);

/* As text_decode(), with the letters of a code page converted where the system can. */
char *input_text(const input_file *input);

/* The file through input_text(); an empty one is an empty text. NULL on failure. */
char *read_text_file(const char *path, vip_error *error);

#endif
