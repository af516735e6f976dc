/* A file's text, with the letters of a code page converted where the system can. */
#ifndef FRONTEND_HOST_TEXT_FILE_H
#define FRONTEND_HOST_TEXT_FILE_H

#include "frontend/host/input_file.h"

/* As text_decode(). */
char *input_text(const input_file *input);

/* An empty file is an empty text. NULL on failure. */
char *read_text_file(const char *path, vip_error *error);

#endif
