#include "frontend/session/saves.h"

#include <stdlib.h>
#include <string.h>

#include "frontend/session/session.h"

static saved_state *describe(session *s) {
    saved_state *state = allocate(1, sizeof *state);
    state->machine = *session_machine(s);
    state->key = s->key;
    snprintf(state->program, sizeof state->program, "%.127s", path_name(s->program->name.text));
    snprintf(state->monitor_title, sizeof state->monitor_title, "%s", s->monitor.title);
    sha1_text(s->monitor.bytes, s->monitor.size, state->monitor_sha1);
    return state;
}

/* Frees the state. */
static bool write_and_free(saved_state *state, const char *path, vip_error *error) {
    const byte_list bytes = state_encode(state);
    const bool ok = bytes.count <= (size_t)INPUT_MAX_STATE_MB << 20
                        ? write_file(path, bytes.items, bytes.count, error)
                        : vip_fail(error, "cannot write %s: a saved state is limited to %d MB",
                                   path, INPUT_MAX_STATE_MB);
    free(bytes.items);
    state_free(state);
    free(state);
    return ok;
}

bool saves_write_state(session *s, const char *path, vip_error *error) {
    return write_and_free(describe(s), path, error);
}

typedef struct {
    const char *sha1;
    found_firmware *found;
    bool matches;
} monitor_search;

static void consider(void *context, const found_firmware *candidate) {
    monitor_search *search = context;
    char sha1[SHA1_TEXT_SIZE];
    sha1_text(candidate->bytes, candidate->size, sha1);
    if (!search->matches && candidate->size <= VIP_MAX_MONITOR && strcmp(sha1, search->sha1) == 0) {
        *search->found = *candidate;
        search->matches = true;
    }
}

static bool find_monitor(const session *s, const saved_state *state, found_firmware *found,
                         vip_error *error) {
    monitor_search search = {.sha1 = state->monitor_sha1, .found = found};
    found_firmware open;
    consider(&search, &s->monitor);
    if (!search.matches && option_given(s->options, OPTION_MONITOR))
        return vip_fail(error, "it was saved with the %s (SHA-1 %s), and --monitor names another",
                        state->monitor_title, state->monitor_sha1);
    if (!search.matches && firmware_choose_monitor("open", &open, error))
        consider(&search, &open);
    if (!search.matches)
        firmware_visit_all(consider, &search);
    return search.matches ||
           vip_fail(error,
                    "it was saved with the %s (SHA-1 %s), which is not at hand; add it with "
                    "'cosmac firmware add FILE', or name it with --monitor",
                    state->monitor_title, state->monitor_sha1);
}

static void resume(session *s, saved_state *state) {
    session_leave_machine(s);
    const tape_signal *tape =
        state->has_tape ? cassette_keep(&s->cassette, &state->tape, "the saved state's tape")
                        : NULL;
    state_mount(state, session_machine(s), s->monitor.bytes, s->monitor.size, tape);
    timeline_restart(&s->timeline);
    s->saves.replay_end = state->is_recording ? state->end_clock : 0;
    for (size_t i = 0; i < state->inputs.count; i++)
        timeline_schedule(&s->timeline, state->inputs.items[i]);
    timeline_run(&s->timeline, 0, NULL, NULL); /* applies those of the very first cycle */
    session_enter_machine(s, VIP_MAX_RAM);
}

bool saves_load(session *s, const input_file *input, saved_program *from, vip_error *error) {
    saved_state *state = allocate(1, sizeof *state);
    found_firmware monitor;
    const bool ok = state_decode(state, input->bytes.items, input->bytes.count, error) &&
                    find_monitor(s, state, &monitor, error);
    if (ok) {
        saves_cut_recording(s);
        s->monitor = monitor;
        *from = (saved_program){path_format("%s", path_name(state->program)), state->key};
        resume(s, state);
        report(REPORT_NOTE, "%s: a %s of %s, from frame %llu; %s", path_name(input->name),
               state->is_recording ? "recording" : "saved state", from->name.text,
               (unsigned long long)state->machine.video.frame, monitor.title);
    } else {
        vip_error_within(error, input->name);
    }
    state_free(state);
    free(state);
    return ok;
}

bool saves_start_recording(session *s, const char *path, vip_error *error) {
    if (s->loading)
        return vip_fail(error, "input cannot be recorded while a tape is loading in real time");
    if (!output_is_possible(path, error))
        return false;
    s->saves.recording = describe(s);
    s->saves.recording->is_recording = s->timeline.keeps_all_inputs = true;
    s->saves.recording_path = path_format("%s", path);
    s->saves.first_input = s->timeline.inputs_applied;
    return true;
}

bool saves_stop_recording(session *s, vip_error *error) {
    saved_state *state = s->saves.recording;
    if (!state)
        return true;
    const vip_timeline *timeline = &s->timeline;
    s->saves.recording = NULL;
    s->timeline.keeps_all_inputs = false;
    if (timeline->machine.clock < state->machine.clock) /* it has gone back to before the start */
        state->machine = timeline->machine;
    state->end_clock = timeline->machine.clock;
    for (size_t i = s->saves.first_input; i < timeline->inputs_applied; i++)
        LIST_ADD(state->inputs, timeline->inputs.items[i]);
    return write_and_free(state, s->saves.recording_path.text, error);
}

void saves_cut_recording(session *s) {
    vip_error error;
    if (!s->saves.recording)
        return;
    if (saves_stop_recording(s, &error))
        report(REPORT_WARNING, "a recording holds only input, so it ends here: it is in %s",
               s->saves.recording_path.text);
    else
        session_fail(s, &error);
}

bool saves_is_replaying(const session *s) {
    return s->timeline.machine.clock < s->saves.replay_end;
}

bool path_is_recording(const char *path) {
    uint8_t magic[STATE_MAGIC_SIZE];
    return is_recording(magic, path_read_head(path, magic, sizeof magic));
}
