#include "frontend/session/session.h"

#include <stdlib.h>

#include "frontend/cli/commands.h"
#include "frontend/session/dumps.h"

enum { TAPE_HURRY = 40 };

static void update_keys(session *s) {
    const vip *machine = session_machine(s);
    const uint16_t keys = typist_keys(&s->typist) | s->held_keys |
                          key_script_keys(&s->script, 0, machine->frames - s->first_frame);
    if (keys != machine->keypad.down && !s->loading)
        timeline_input(&s->timeline, VIP_INPUT_KEYS, keys);
}

static void on_frame(void *context) {
    session *s = context;
    if (s->loading)
        return;
    typist_frame(&s->typist, session_machine(s));
    update_keys(s);
    cassette_watch(&s->cassette, session_machine(s));
}

static void on_ran(void *context) {
    session *s = context;
    sound_follow(&s->sound, session_machine(s));
    s->failed |= !cassette_listen(&s->cassette, session_machine(s));
}

static void power_on(session *s, uint32_t ram_size) {
    s->failed |= !cassette_interrupt(&s->cassette);
    vip_power_on(session_machine(s),
                 &(vip_setup){.monitor = s->monitor.bytes,
                              .monitor_size = s->monitor.size,
                              .ram_size = ram_size,
                              .noise_seed = (uint32_t)option_number(s->options, OPTION_NOISE, 0)});
    s->first_frame = 0;
    s->typist = (vip_typist){0};
}

void session_restart(session *s) {
    s->loading = false;
    power_on(s, s->image.ram_size);
    vip_load(session_machine(s), 0, s->image.bytes, s->image.size);
    cassette_mount(&s->cassette, session_machine(s));
    timeline_restart(&s->timeline);
    update_keys(s);
    debugging_follow_program(s);
}

static void start_program(session *s) {
    char more[160];
    snprintf(more, sizeof more, "; %uK, %s", s->image.ram_size / VIP_SECTION, s->monitor.title);
    program_file_announce(s->program, more);
    if (s->image.warning[0])
        report(REPORT_WARNING, "%s: %s", s->program->name.text, s->image.warning);
    s->failed |= s->program->damaged;
    session_restart(s);
    if (s->program->tape.length && option_given(s->options, OPTION_TAPE_REALTIME)) {
        const uint32_t size =
            s->program->bytes.end - (s->program->identity.had_room ? 0 : s->program->bytes.start);
        power_on(s, 0);
        s->loader = loader_start(session_machine(s), &s->program->tape, (uint8_t)(size / VIP_PAGE));
        s->loading = true;
    }
}

/* Takes over `file`, which may be NULL after a failure. */
static bool adopt(session *s, program_file *file, vip_error *error) {
    program_image *image = allocate(1, sizeof *image);
    const bool ok = file && launch_compose(image, file, s->options, error);
    program_file_free(ok ? s->program : file);
    if (ok) {
        s->program = file;
        s->image = *image;
        start_program(s);
    }
    free(image);
    return ok;
}

bool session_open(session *s, const char *path, vip_error *error) {
    if (!adopt(s, program_file_read(path, &s->request, error), error))
        return false;
    /* --as, --at and --program were about the first file. */
    s->request = (read_request){
        .program_number = 1, .raw_tape = s->request.raw_tape, .monitor = &s->monitor};
    return true;
}

bool session_insert_tape(session *s, const char *path, vip_error *error) {
    if (!cassette_read(&s->cassette, path, error))
        return false;
    cassette_mount(&s->cassette, session_machine(s));
    timeline_edited(&s->timeline);
    return true;
}

static bool open_first(session *s, vip_error *error) {
    const cli_options *options = s->options;
    if (options->file)
        return session_open(s, options->file, error);
    /* The game does not fit into 1K. */
    const uint64_t usual = option_number(options, OPTION_RAM, 0) == VIP_SECTION;
    return adopt(s, program_file_example(option_number(options, OPTION_DEMO, usual)), error);
}

static void session_free(session *s) {
    timeline_free(&s->timeline);
    cassette_free(&s->cassette);
    program_file_free(s->program);
    free(s->script.items);
    free(s);
}

session *session_start(const cli_options *options, exit_status *status) {
    session *s = allocate(1, sizeof *s);
    s->options = options;
    s->timeline.host = (timeline_host){s, on_frame, on_ran};
    s->sound.plays_tape = option_given(options, OPTION_TAPE_REALTIME);
    vip_error error;
    const bool well_asked = read_request_parse(&s->request, options, &error) &&
                            key_script_parse(&s->script, options->text[OPTION_KEYS], &error);
    s->request.monitor = &s->monitor;
    const char *audio = options->text[OPTION_RECORD_AUDIO];
    if (well_asked && firmware_choose_monitor(options->text[OPTION_MONITOR], &s->monitor, &error) &&
        cassette_start(&s->cassette, options, &error) && open_first(s, &error) &&
        debugging_start(s, &error) && (!audio || sound_start_recording(&s->sound, audio, &error)))
        return s;
    *status = well_asked ? report_failure(&error) : report_usage(options->command, error.text);
    debugging_finish(s, &error);
    session_free(s);
    return NULL;
}

void session_fail(session *s, const vip_error *error) {
    report_failure(error);
    s->failed = true;
}

exit_status session_finish(session *s) {
    vip_error error;
    if (!sound_stop_recording(&s->sound, &error))
        session_fail(s, &error);
    if (!debugging_finish(s, &error))
        session_fail(s, &error);
    s->failed |= !cassette_stop_recording(&s->cassette);
    s->failed |= !write_dumps(s);
    const bool failed = s->failed;
    session_free(s);
    return failed ? EXIT_FAILED : EXIT_DONE;
}

void session_keep_history(session *s) {
    if (s->timeline.keeps_history)
        return;
    s->timeline.keeps_history = true;
    timeline_edited(&s->timeline);
}

void session_run_frame(session *s) {
    vip *machine = session_machine(s);
    if (s->loading) {
        if (loader_step(&s->loader, machine) == LOADER_BUSY)
            timeline_restart(&s->timeline); /* the loader's keys are not logged */
        else
            session_restart(s);
    }
    if (s->debugging.engine && !s->loading)
        debugger_run_frame(s->debugging.engine);
    else
        timeline_run(&s->timeline, machine->clock + CDP1861_FRAME_CYCLES, NULL, NULL);
}

bool session_is_stopped(const session *s) {
    return s->debugging.engine && !debugger_is_running(s->debugging.engine);
}

bool session_is_over(const session *s) {
    return !s->loading && s->timeline.machine.frames - s->first_frame >=
                              option_number(s->options, OPTION_FRAMES, UINT64_MAX);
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

void session_press(session *s, uint8_t key, bool down) {
    if ((s->typist.held >> key & 1) == down)
        return;
    typist_set_key(&s->typist, key, down);
    update_keys(s);
}

void session_hold(session *s, uint8_t key, bool down) {
    s->held_keys = (uint16_t)((s->held_keys & ~(1U << key)) | (uint32_t)down << key);
    update_keys(s);
}

void session_release_keys(session *s) {
    if (s->typist.held) {
        typist_release_all(&s->typist);
        update_keys(s);
    }
}

void session_set_run_switch(session *s, bool up) {
    s->loading = false;
    timeline_input(&s->timeline, VIP_INPUT_RUN_SWITCH, up);
    s->typist.frames_since_scan = 0;
}

void session_reset(session *s, bool into_monitor) {
    s->typist = (vip_typist){0};
    session_set_run_switch(s, false);
    session_press(s, VIP_MONITOR_KEY, into_monitor);
    session_set_run_switch(s, true);
    session_press(s, VIP_MONITOR_KEY, false);
}
