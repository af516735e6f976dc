/* A session's saved states and input recordings. */
#ifndef FRONTEND_SESSION_SAVES_H
#define FRONTEND_SESSION_SAVES_H

#include "frontend/host/input_file.h"
#include "frontend/host/paths.h"
#include "vip/history/state.h"

struct session;

/* Zeroed, nothing is being recorded or replayed. */
typedef struct {
    saved_state *recording; /* with the machine as it was at the start */
    size_t first_input;
    file_path recording_path;
    uint64_t replay_end; /* a clock; until then the inputs come from a recording */
} session_saves;

bool saves_write_state(struct session *s, const char *path, vip_error *error);

/* What a state was saved from. */
typedef struct {
    file_path name;
    program_key key; /* may be empty */
} saved_program;

/* Makes the machine a saved state's, or starts a replay. On failure the old machine runs on. */
bool saves_load(struct session *s, const input_file *input, saved_program *from, vip_error *error);

bool saves_start_recording(struct session *s, const char *path, vip_error *error);

/* Does nothing if there is no recording. */
bool saves_stop_recording(struct session *s, vip_error *error);

/* Ends a recording because something is about to happen that it cannot hold. */
void saves_cut_recording(struct session *s);

bool saves_is_replaying(const struct session *s);

/* By how the file starts. */
bool path_is_recording(const char *path);

#endif
