/* Reading files, within limits. "-" is standard input. A gzip file is read as what it holds, and a
 * zip archive is like a folder: `games.zip/pong.ch8` names a file in it. */
#ifndef FRONTEND_HOST_INPUT_FILE_H
#define FRONTEND_HOST_INPUT_FILE_H

#include "frontend/host/paths.h"
#include "frontend/host/zip_file.h"

/* These hold for what is unpacked too. */
enum { INPUT_MAX_PIPED_AUDIO_MB = 2048 };

/* Audio and archives are left on disk; anything else is read whole. */
typedef struct {
    const char *name; /* for messages */
    byte_list bytes;
    FILE *audio;
    zip_archive *archive;
    file_path member_name; /* what `name` points to, for a file that was picked from an archive */
} input_file;

/* An empty file is an error. Errors name the file. */
bool input_open(input_file *input, const char *path, vip_error *error);
bool input_open_member(input_file *member, const input_file *archive, size_t index,
                       vip_error *error);

/* Always gives bytes, of which there may be none. */
bool input_open_whole(input_file *input, const char *path, vip_error *error);

/* The same, but a gzip file is not unpacked. */
bool input_open_raw(input_file *input, const char *path, vip_error *error);

void input_close(input_file *input);

/* Whether a member is audio, by its first bytes alone. */
bool input_member_is_audio(const input_file *archive, size_t index);

#endif
