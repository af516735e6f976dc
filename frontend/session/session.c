#include "frontend/session/session.h"

#include <stdlib.h>
#include <string.h>

#include "frontend/cli/commands.h"
#include "frontend/session/dumps.h"

enum { TAPE_HURRY = 40, MENU_FRAME = 30, MENU_KEY_FRAMES = 6, MENU_START_KEY = 0xE };

/* The SUPER-CHIP interpreter's menu of quirks is passed for the user, unless --keys gets there
 * first. */
static uint16_t menu_keys(const session *s) {
    const uint64_t frame = s->timeline.machine.frames;
    if (!s->plan.opens_with_menu || frame < MENU_FRAME || frame >= MENU_FRAME + MENU_KEY_FRAMES)
        return 0;
    for (size_t i = 0; i < s->script.count; i++)
        if (s->script.items[i].first <= MENU_FRAME)
            return 0;
    return 1 << MENU_START_KEY;
}

static void update_keys(session *s) {
    const vip *machine = session_machine(s);
    const uint64_t frame = machine->frames - s->first_frame;
    const uint16_t keys = typist_keys(&s->typist) | s->held_keys | menu_keys(s) |
                          key_script_keys(&s->script, 0, frame);
    const uint16_t second_keys =
        typist_keys(&s->second_typist) | key_script_keys(&s->script, 1, frame);
    if (keys != machine->keypad.down && !s->loading)
        timeline_input(&s->timeline, VIP_INPUT_KEYS, keys);
    if (second_keys != machine->expansion.second_keypad && board_is_fitted(machine, BOARD_VP580))
        timeline_input(&s->timeline, VIP_INPUT_SECOND_KEYS, second_keys);
}

static void on_frame(void *context) {
    session *s = context;
    const vip *machine = session_machine(s);
    if (s->loading)
        return;
    typist_frame(&s->typist, machine);
    if (board_is_fitted(machine, BOARD_VP580))
        typist_frame(&s->second_typist, machine);
    update_keys(s);
    uint32_t character = 0;
    if (board_is_fitted(machine, BOARD_VP601) && ascii_typist_frame(&s->ascii, machine, &character))
        timeline_input(&s->timeline, VIP_INPUT_ASCII, character);
    cassette_watch(&s->cassette, machine);
}

static void on_ran(void *context) {
    session *s = context;
    sound_follow(&s->sound, session_machine(s));
    s->failed |= !cassette_listen(&s->cassette, session_machine(s));
}

static void power_on(session *s, vip_setup setup) {
    s->failed |= !cassette_interrupt(&s->cassette);
    setup.noise_seed = (uint32_t)option_number(s->options, OPTION_NOISE, 0);
    setup.tempo_hz = (uint8_t)option_number(s->options, OPTION_TEMPO, 0);
    vip_power_on(session_machine(s), &setup);
    s->first_frame = 0;
    s->typist = s->second_typist = (vip_typist){0};
    s->ascii = (ascii_typist){.queue = {s->ascii.queue.items, 0, s->ascii.queue.capacity}};
}

void session_restart(session *s) {
    s->loading = false;
    power_on(s, launch_setup(&s->plan, &s->monitor));
    vip_load(session_machine(s), 0, s->plan.image.bytes, s->plan.image.size);
    cassette_mount(&s->cassette, session_machine(s));
    timeline_restart(&s->timeline);
    update_keys(s);
    debugging_follow_program(s);
}

static void start_program(session *s) {
    const program_image *image = &s->plan.image;
    char boards[200];
    char more[400];
    boards_describe(s->plan.boards, boards, sizeof boards);
    snprintf(more, sizeof more, "; %uK, %s%s%s", image->ram_size / VIP_SECTION, s->monitor.title,
             *boards ? "; fitted " : "", boards);
    program_file_announce(s->program, more);
    if (image->warning[0])
        report(REPORT_WARNING, "%s: %s", s->program->name.text, image->warning);
    if (s->plan.opens_with_menu)
        report(REPORT_NOTE, "key E is pressed for you at the interpreter's menu; after a reset, "
                            "keys 1-5 set its quirks and 6-F start");
    s->failed |= s->program->damaged;
    session_restart(s);
}

static void play_tape_first(session *s) {
    power_on(s, (vip_setup){.monitor = s->monitor.bytes, .monitor_size = s->monitor.size});
    s->loader = loader_start(session_machine(s), &s->program->tape, s->program->tape_pages);
    s->loading = true;
}

static bool make_plan(session *s, program_file *file, const launch_wishes *wishes,
                      vip_error *error) {
    launch_plan *plan = allocate(1, sizeof *plan);
    const bool ok = launch_compose(plan, file, wishes, error) &&
                    launch_fit(plan, file, wishes, &s->monitor, error);
    if (ok)
        s->plan = *plan;
    free(plan);
    return ok;
}

/* Takes over `file`, which may be NULL after a failure. */
static bool adopt(session *s, program_file *file, vip_error *error) {
    const bool ok = file && make_plan(s, file, &s->wishes, error);
    program_file_free(ok ? s->program : file);
    if (!ok)
        return false;
    s->program = file;
    start_program(s);
    if (file->tape_pages && option_given(s->options, OPTION_TAPE_REALTIME))
        play_tape_first(s);
    return true;
}

bool session_refit(session *s, launch_wishes wishes, vip_error *error) {
    if (!make_plan(s, s->program, &wishes, error))
        return false;
    s->wishes = wishes;
    start_program(s);
    return true;
}

/* A backslash before n or r is Return, since that is awkward to get past a shell. */
static bool type_option(session *s, vip_error *error) {
    const char *text = s->options->text[OPTION_TYPE];
    if (!text)
        return true;
    if (!board_is_fitted(session_machine(s), BOARD_VP601))
        return vip_fail(error,
                        "--type needs the ASCII keyboard, which is not fitted; add --board vp601");
    char *plain = text_copy(text);
    char *out = plain;
    for (; *text; text++) {
        const bool escaped = text[0] == '\\' && text[1] && strchr("nr\\", text[1]);
        text += escaped;
        *out++ = (char)(!escaped || *text == '\\' ? *text : *text == 'n' ? '\n' : '\r');
    }
    *out = '\0';
    session_type(s, plain);
    free(plain);
    return true;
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
    if (s->wishes.boards & BOARD_BIT(BOARD_VP700))
        return adopt(s, program_file_of_firmware(FIRMWARE_TINY_BASIC, error), error);
    /* The game does not fit into 1K. */
    const uint64_t usual = option_number(options, OPTION_RAM, 0) == VIP_SECTION;
    return adopt(s, program_file_example(option_number(options, OPTION_DEMO, usual)), error);
}

static void session_free(session *s) {
    timeline_free(&s->timeline);
    cassette_free(&s->cassette);
    program_file_free(s->program);
    free(s->script.items);
    free(s->ascii.queue.items);
    free(s);
}

session *session_start(const cli_options *options, exit_status *status) {
    session *s = allocate(1, sizeof *s);
    s->options = options;
    s->timeline.host = (timeline_host){s, on_frame, on_ran};
    s->sound.plays_tape = option_given(options, OPTION_TAPE_REALTIME);
    vip_error error;
    const uint64_t tempo = option_number(options, OPTION_TEMPO, VP550_SLOWEST_TEMPO);
    const bool well_asked = read_request_parse(&s->request, options, &error) &&
                            key_script_parse(&s->script, options->text[OPTION_KEYS], &error) &&
                            launch_wishes_parse(&s->wishes, options, &error) &&
                            ((tempo >= VP550_SLOWEST_TEMPO && tempo <= VP550_FASTEST_TEMPO) ||
                             vip_fail(&error, "--tempo takes 50 to 250"));
    s->request.monitor = &s->monitor;
    const char *audio = options->text[OPTION_RECORD_AUDIO];
    if (well_asked && firmware_choose_monitor(options->text[OPTION_MONITOR], &s->monitor, &error) &&
        cassette_start(&s->cassette, options, &error) && open_first(s, &error) &&
        type_option(s, &error) && debugging_start(s, &error) &&
        (!audio || sound_start_recording(&s->sound, audio, &error)))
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

bool session_wants_text(const session *s) {
    const vip *machine = &s->timeline.machine;
    const bool waits_for_keypad = machine->keypad.tested_last_frame && !s->ascii.is_listened_to;
    return board_is_fitted(machine, BOARD_VP601) && !waits_for_keypad &&
           !(machine->cpu.q && typist_is_scanned(&s->typist));
}

void session_type(session *s, const char *text) {
    if (!ascii_type(&s->ascii, text))
        report(REPORT_WARNING,
               "the keyboard has only ASCII, and takes up to 1 MB at once; the rest is left out");
}

void session_press(session *s, uint8_t key, bool down) {
    vip_typist *typist = key < VIP_KEYS ? &s->typist : &s->second_typist;
    key %= VIP_KEYS;
    if ((typist->held >> key & 1) == down ||
        (typist != &s->typist && !board_is_fitted(session_machine(s), BOARD_VP580)))
        return;
    typist_set_key(typist, key, down);
    update_keys(s);
}

void session_hold(session *s, uint8_t key, bool down) {
    s->held_keys = (uint16_t)((s->held_keys & ~(1U << key)) | (uint32_t)down << key);
    update_keys(s);
}

void session_release_keys(session *s) {
    for (uint8_t key = 0; key < 2 * VIP_KEYS; key++)
        session_press(s, key, false);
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
