#include "vip/session/session.h"

#include <stdlib.h>

enum { TAPE_HURRY = 40 };

static void on_frame(void *context) {
    session *s = context;
    const session_host *host = &s->setup.host;
    if (host->frame_starts)
        host->frame_starts(host->context, session_machine(s));
    if (s->loading)
        return;
    keys_frame(&s->keys);
    cassette_watch(&s->cassette, session_machine(s));
}

static void on_ran(void *context) {
    session *s = context;
    sound_follow(&s->sound, session_machine(s));
    s->failed |= !cassette_listen(&s->cassette, session_machine(s));
}

/* An edit, or a new input, has replaced what a replay had in store. */
static void on_diverged(void *context, bool by_edit) {
    session *s = context;
    s->keys.replay_end = 0;
    if (by_edit)
        s->failed |= !recording_cut(&s->recording, &s->timeline, &s->setup.host);
}

session *session_create(const session_setup *setup) {
    session *s = allocate(1, sizeof *s);
    s->setup = *setup;
    s->setup.monitor = NULL; /* it need not outlast this call */
    s->wishes = setup->wishes;
    if (setup->monitor)
        s->chosen_monitor = *setup->monitor;
    else
        firmware_open_monitor(&s->chosen_monitor);
    s->timeline.host = (timeline_host){s, on_frame, on_ran, on_diverged};
    s->keys = (session_keys){.timeline = &s->timeline, .script = setup->script};
    s->cassette = (cassette_state){
        .host = &s->setup.host, .keeps_saves = !setup->is_unattended, .raw = setup->raw_tapes};
    s->sound.plays_tape = setup->tapes_in_real_time;
    s->debugging = (session_debugging){.host = &s->setup.host, .keys = &s->keys};
    return s;
}

void session_stop(session *s) {
    vip_error error;
    if (!recording_stop(&s->recording, &s->timeline, &s->setup.host, &error))
        session_fail(s, &error);
    if (s->debugging.engine && !debugger_destroy(s->debugging.engine, &error))
        session_fail(s, &error);
    s->debugging.engine = NULL;
    s->failed |= !cassette_stop_recording(&s->cassette);
}

void session_free(session *s) {
    timeline_free(&s->timeline);
    cassette_free(&s->cassette);
    program_file_free(s->program);
    assembly_free(s->build);
    free(s->origin.items);
    free(s->keys.script.items);
    free(s->keys.ascii.queue.items);
    free(s);
}

void session_take_recorded_tape(session *s) {
    if (!s->cassette.recorded || s->loading)
        return;
    cassette_choose(&s->cassette, s->cassette.recorded);
    cassette_mount(&s->cassette, session_machine(s));
    timeline_edited(&s->timeline);
}

void session_run_frame(session *s) {
    vip *machine = session_machine(s);
    if (!s->recording.state && !keys_are_replayed(&s->keys) &&
        machine->clock == s->timeline.frontier)
        session_take_recorded_tape(s);
    if (s->loading) {
        if (loader_step(&s->loader, machine) == LOADER_BUSY)
            timeline_restart(&s->timeline); /* the loader's keys are not logged */
        else
            session_restart(s);
    }
    /* A state may have been saved, or a replay have ended, with a finger on the switch. */
    if (machine->cpu.mode == CDP1802_RESET && !s->keys.holds_run_switch &&
        !keys_are_replayed(&s->keys) && machine->clock == s->timeline.frontier)
        session_set_run_switch(s, true);
    const uint64_t end = machine->clock + CDP1861_FRAME_CYCLES;
    if (s->debugging.engine && !s->loading)
        debugger_run_frame(s->debugging.engine);
    else
        timeline_run(&s->timeline,
                     keys_are_replayed(&s->keys) ? MIN_OF(end, s->keys.replay_end) : end, NULL,
                     NULL);
}

bool session_is_stopped(const session *s) {
    return s->debugging.engine && !debugger_is_running(s->debugging.engine);
}

bool session_is_over(const session *s) {
    if (!s->setup.has_frame_limit)
        return s->setup.is_unattended && !keys_are_replayed(&s->keys);
    return !s->loading && s->timeline.machine.frames - s->keys.first_frame >= s->setup.frame_limit;
}

double session_frame_rate(const session *s) {
    return vip_cycle_rate(&s->timeline.machine) / CDP1861_FRAME_CYCLES;
}

uint32_t session_hurry(const session *s) {
    const vip *machine = &s->timeline.machine;
    const bool reading =
        cassette_is_listened_to(machine) && deck_is_moving(&machine->deck, machine->clock);
    return reading && !s->sound.plays_tape ? TAPE_HURRY : 1;
}

uint64_t session_earliest_clock(const session *s) {
    return MAX_OF(timeline_start(&s->timeline),
                  s->recording.state ? s->recording.state->machine.clock : 0);
}

void session_rewind(session *s, uint64_t cycles) {
    const uint64_t now = session_machine(s)->clock;
    timeline_seek(&s->timeline, MAX_OF(now - MIN_OF(now, cycles), session_earliest_clock(s)));
    if (!keys_are_replayed(&s->keys)) /* a replay is watched again, and not replaced */
        timeline_drop_future(&s->timeline);
}

saved_state *session_describe(const session *s) {
    saved_state *state = allocate(1, sizeof *state);
    state->machine = s->timeline.machine;
    state->key = s->key;
    snprintf(state->program, sizeof state->program, "%.127s", path_name(s->program->name.text));
    snprintf(state->monitor_title, sizeof state->monitor_title, "%s", s->monitor.title);
    sha1_text(s->monitor.bytes, s->monitor.size, state->monitor_sha1);
    return state;
}

bool session_record_input(session *s, const char *path, vip_error *error) {
    if (s->loading)
        return vip_fail(error, "input cannot be recorded while a tape is loading in real time");
    recording_start(&s->recording, &s->timeline, session_describe(s), path);
    return true;
}

void session_press(session *s, uint8_t key, bool down) {
    keys_press(&s->keys, key, down);
}

void session_release_keys(session *s) {
    keys_release_all(&s->keys);
}

bool session_wants_text(const session *s) {
    return keys_want_text(&s->keys);
}

void session_type(session *s, const char *text) {
    if (!keys_type(&s->keys, text))
        tell(&s->setup.host.messages, REPORT_WARNING,
             "the keyboard has only ASCII, and takes up to 1 MB at once; the rest is left out");
}

void session_set_run_switch(session *s, bool up) {
    s->loading = s->keys.is_suspended = false;
    keys_set_run_switch(&s->keys, up);
}

void session_reset(session *s, bool into_monitor) {
    s->loading = s->keys.is_suspended = false;
    keys_reset(&s->keys, into_monitor);
}
