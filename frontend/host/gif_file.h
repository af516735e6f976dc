/* An animated GIF of the picture, through giflib. */
#ifndef FRONTEND_HOST_GIF_FILE_H
#define FRONTEND_HOST_GIF_FILE_H

#include "vip/base/error.h"
#include "vip/output/screen.h"

typedef struct gif_writer gif_writer;

/* NULL on failure. */
gif_writer *gif_create(const char *path, vip_error *error);

/* Call as each frame starts. A failure shows in gif_finish(). */
void gif_add_frame(gif_writer *writer, const vip *machine);

bool gif_has_failed(const gif_writer *writer);

/* Puts the file in place, and frees the writer. */
bool gif_finish(gif_writer *writer, vip_error *error);

#endif
