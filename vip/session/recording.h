/* Writes saved states, and recordings: a state with the inputs that followed it. */
#ifndef VIP_SESSION_RECORDING_H
#define VIP_SESSION_RECORDING_H

#include "vip/history/state.h"
#include "vip/history/timeline.h"
#include "vip/session/host.h"

/* Each frees the state. The caller frees the bytes either way. */
bool state_finish(saved_state *state, const char *path, byte_list *bytes, vip_error *error);
bool state_write(const session_host *host, saved_state *state, const char *path, vip_error *error);

/* Zeroed, nothing is being recorded. */
typedef struct {
    saved_state *state; /* with the machine as it was at the start */
    size_t first_input;
    file_path path;
} input_recording;

/* Takes over `start`. */
void recording_start(input_recording *recording, vip_timeline *timeline, saved_state *start,
                     const char *path);

/* These do nothing if there is no recording. */
bool recording_stop(input_recording *recording, vip_timeline *timeline, const session_host *host,
                    vip_error *error);

/* For when something is about to happen that a recording cannot hold. It tells the user. */
bool recording_cut(input_recording *recording, vip_timeline *timeline, const session_host *host);

#endif
