#include "vip/session/recording.h"

#include <stdlib.h>

bool state_finish(saved_state *state, const char *path, byte_list *bytes, vip_error *error) {
    *bytes = state_encode(state);
    state_free(state);
    free(state);
    return bytes->count <= (size_t)STATE_MAX_MB << 20 ||
           vip_fail(error, "cannot write %s: a saved state is limited to %d MB", path,
                    STATE_MAX_MB);
}

bool state_write(const session_host *host, saved_state *state, const char *path, vip_error *error) {
    byte_list bytes;
    FILE *file =
        state_finish(state, path, &bytes, error) ? host_create_file(host, path, error) : NULL;
    if (file)
        fwrite(bytes.items, 1, bytes.count, file);
    free(bytes.items);
    return file && host->finish_file(host->context, file, error);
}

void recording_start(input_recording *recording, vip_timeline *timeline, saved_state *start,
                     const char *path) {
    *recording = (input_recording){start, timeline->inputs_applied, path_format("%s", path)};
    start->is_recording = timeline->keeps_all_inputs = true;
}

bool recording_stop(input_recording *recording, vip_timeline *timeline, const session_host *host,
                    vip_error *error) {
    saved_state *state = recording->state;
    if (!state)
        return true;
    recording->state = NULL;
    timeline->keeps_all_inputs = false;
    if (timeline->machine.clock < state->machine.clock) /* it has gone back to before the start */
        state->machine = timeline->machine;
    state->end_clock = timeline->machine.clock;
    for (size_t i = recording->first_input; i < timeline->inputs_applied; i++)
        LIST_ADD(state->inputs, timeline->inputs.items[i]);
    return state_write(host, state, recording->path.text, error);
}

bool recording_cut(input_recording *recording, vip_timeline *timeline, const session_host *host) {
    vip_error error;
    if (!recording->state)
        return true;
    const bool ok = recording_stop(recording, timeline, host, &error);
    if (ok)
        tell(&host->messages, REPORT_WARNING,
             "a recording holds only input, so it ends here: it is in %s", recording->path.text);
    else
        tell(&host->messages, REPORT_ERROR, "%s", error.text);
    return ok;
}
