#include "frontend/session/session.h"

#include <stdlib.h>

#include "frontend/cli/commands.h"
#include "frontend/session/dumps.h"

enum { TAPE_HURRY = 40 };

static void on_frame(void *context) {
    session *s = context;
    if (s->gif)
        gif_add_frame(s->gif, session_machine(s));
    if (s->loading)
        return;
    session_input_frame(s);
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
    s->saves.replay_end = 0;
    if (by_edit)
        saves_cut_recording(s);
}

void session_fail(session *s, const vip_error *error) {
    report_failure(error);
    s->failed = true;
}

bool session_stop_gif(session *s, vip_error *error) {
    gif_writer *gif = s->gif;
    s->gif = NULL;
    return !gif || gif_finish(gif, error);
}

bool session_recording_has_failed(const session *s) {
    return (s->gif && gif_has_failed(s->gif)) || (s->sound.file && audio_has_failed(s->sound.file));
}

static void finish_recordings(session *s) {
    vip_error error;
    if (!sound_stop_recording(&s->sound, &error))
        session_fail(s, &error);
    if (!session_stop_gif(s, &error))
        session_fail(s, &error);
    if (!saves_stop_recording(s, &error))
        session_fail(s, &error);
    if (!debugging_finish(s, &error))
        session_fail(s, &error);
}

static void session_free(session *s) {
    timeline_free(&s->timeline);
    cassette_free(&s->cassette);
    program_file_free(s->program);
    free(s->origin.items);
    free(s->script.items);
    free(s->ascii.queue.items);
    free(s);
}

static bool read_wishes(session *s, vip_error *error) {
    const cli_options *options = s->options;
    const uint64_t tempo = option_number(options, OPTION_TEMPO, VP550_SLOWEST_TEMPO);
    if (tempo < VP550_SLOWEST_TEMPO || tempo > VP550_FASTEST_TEMPO)
        return vip_fail(error, "--tempo takes 50 to 250");
    const bool ok = read_request_parse(&s->request, options, error) &&
                    launch_wishes_parse(&s->wishes, options, error) &&
                    key_script_parse(&s->script, options->text[OPTION_KEYS], error);
    s->request.monitor = &s->monitor;
    return ok;
}

/* Each file is tried first, so that a run that cannot start leaves none of them behind. */
static bool start_recordings(session *s, vip_error *error) {
    static const option_id streams[] = {OPTION_RECORD_AUDIO, OPTION_RECORD_GIF, OPTION_RECORD_INPUT,
                                        OPTION_TRACE_BUS,    OPTION_TRACE_1802, OPTION_TRACE_CHIP8};
    char *const *paths = s->options->text;
    for (size_t i = 0; i < COUNT_OF(streams); i++)
        if (paths[streams[i]] && !output_is_possible(paths[streams[i]], error))
            return false;
    return debugging_start(s, error) &&
           (!paths[OPTION_RECORD_INPUT] ||
            saves_start_recording(s, paths[OPTION_RECORD_INPUT], error)) &&
           (!paths[OPTION_RECORD_AUDIO] ||
            sound_start_recording(&s->sound, session_machine(s), paths[OPTION_RECORD_AUDIO],
                                  error)) &&
           (!paths[OPTION_RECORD_GIF] ||
            (s->gif = gif_create(paths[OPTION_RECORD_GIF], error)) != NULL);
}

session *session_start(const cli_options *options, exit_status *status) {
    session *s = allocate(1, sizeof *s);
    s->options = options;
    s->timeline.host = (timeline_host){s, on_frame, on_ran, on_diverged};
    s->sound.plays_tape = option_given(options, OPTION_TAPE_REALTIME);
    vip_error error;
    const bool well_asked = read_wishes(s, &error);
    if (well_asked && firmware_choose_monitor(options->text[OPTION_MONITOR], &s->monitor, &error) &&
        cassette_start(&s->cassette, options, &error) && session_open_first(s, &error) &&
        session_type_option(s, &error) && start_recordings(s, &error))
        return s;
    *status = well_asked ? report_failure(&error) : report_usage(options->command, error.text);
    finish_recordings(s);
    session_free(s);
    return NULL;
}

exit_status session_finish(session *s) {
    finish_recordings(s);
    s->failed |= !cassette_stop_recording(&s->cassette);
    s->failed |= !write_dumps(s);
    const bool failed = s->failed;
    session_free(s);
    return failed ? EXIT_FAILED : EXIT_DONE;
}

void session_run_frame(session *s) {
    vip *machine = session_machine(s);
    if (s->loading) {
        if (loader_step(&s->loader, machine) == LOADER_BUSY)
            timeline_restart(&s->timeline); /* the loader's keys are not logged */
        else
            session_restart(s);
    }
    /* A state may have been saved, or a replay have ended, with a finger on the switch. */
    if (machine->cpu.mode == CDP1802_RESET && !s->holds_run_switch && !saves_is_replaying(s) &&
        machine->clock == s->timeline.frontier)
        session_set_run_switch(s, true);
    const uint64_t end = machine->clock + CDP1861_FRAME_CYCLES;
    if (s->debugging.engine && !s->loading)
        debugger_run_frame(s->debugging.engine);
    else
        timeline_run(&s->timeline, saves_is_replaying(s) ? MIN_OF(end, s->saves.replay_end) : end,
                     NULL, NULL);
}

bool session_is_stopped(const session *s) {
    return s->debugging.engine && !debugger_is_running(s->debugging.engine);
}

bool session_is_over(const session *s) {
    if (!option_given(s->options, OPTION_FRAMES))
        return option_given(s->options, OPTION_HEADLESS) && !saves_is_replaying(s);
    return !s->loading &&
           s->timeline.machine.frames - s->first_frame >= s->options->number[OPTION_FRAMES];
}

double session_frame_rate(const session *s) {
    return vip_cycle_rate(&s->timeline.machine) / CDP1861_FRAME_CYCLES;
}

uint32_t session_hurry(const session *s) {
    const vip *machine = &s->timeline.machine;
    const bool reading = deck_has_listener(&machine->deck, machine->clock) && !machine->video.on &&
                         deck_is_moving(&machine->deck, machine->clock);
    return reading && !s->sound.plays_tape ? TAPE_HURRY : 1;
}

void session_rewind(session *s, uint64_t cycles) {
    const uint64_t now = session_machine(s)->clock;
    const uint64_t earliest = s->saves.recording ? s->saves.recording->machine.clock : 0;
    timeline_seek(&s->timeline, MAX_OF(now - MIN_OF(now, cycles), earliest));
    if (!saves_is_replaying(s)) /* a replay is watched again, and not replaced */
        timeline_drop_future(&s->timeline);
}
