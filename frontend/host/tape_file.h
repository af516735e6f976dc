/* Tapes as audio files. */
#ifndef FRONTEND_HOST_TAPE_FILE_H
#define FRONTEND_HOST_TAPE_FILE_H

#include "frontend/host/audio/fault.h"
#include "frontend/host/input_file.h"
#include "vip/tape/source.h"

/* As it is, without the user's edits. Free `contents` whether or not it succeeds. A tape with
 * nothing on it is no failure; nor is one of which a part cannot be read, though that gets a
 * warning. */
bool tape_file_scan(const input_file *input, const tape_observer *observer, tape_contents *contents,
                    vip_error *error);

/* The same, and lists those parts. Free `faults->items` too. */
bool tape_file_examine(const input_file *input, const tape_observer *observer,
                       tape_contents *contents, audio_faults *faults, vip_error *error);

/* As --no-edits: from now on, sources neither read nor write them. */
void tape_file_ignore_edits(bool ignore);

/* It lasts as long as `input`. */
tape_source tape_file_source(const input_file *input);

/* One that lasts until its own close(). */
bool tape_file_open(const char *path, tape_source *source, vip_error *error);

#endif
