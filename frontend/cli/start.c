#include "frontend/cli/start.h"

#include <stdlib.h>
#include <string.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/dumps.h"
#include "frontend/cli/tape_start.h"
#include "frontend/host/firmware_store.h"
#include "frontend/host/output_file.h"

bool read_request_parse(read_request *request, const cli_options *options, vip_error *error) {
    *request = (read_request){.hints = {.has_address = option_given(options, OPTION_AT),
                                        .address = (uint32_t)options->number[OPTION_AT]},
                              .tape = {.number = option_number(options, OPTION_PROGRAM, 0)}};
    return read_request_take_words(request, options->text[OPTION_AS], error);
}

bool launch_wishes_parse(launch_wishes *wishes, const cli_options *options, vip_error *error) {
    *wishes = (launch_wishes){.ram_size = (uint32_t)option_number(options, OPTION_RAM, 0)};
    return launch_wish_boards(wishes, options->text[OPTION_BOARD], error);
}

bool read_interpreter(launch_wishes *wishes, found_firmware *storage, const cli_options *options,
                      vip_error *error) {
    const char *path = options->text[OPTION_INTERPRETER];
    wishes->interpreter = path ? storage : NULL;
    return !path || firmware_read(path, FIRMWARE_CHIP8, storage, error);
}

static bool parse_setup(session_setup *setup, read_request *request, const cli_options *options,
                        vip_error *error) {
    const uint64_t tempo = option_number(options, OPTION_TEMPO, VP550_SLOWEST_TEMPO);
    *setup = (session_setup){.insists_on_monitor = option_given(options, OPTION_MONITOR),
                             .noise_seed = (uint32_t)option_number(options, OPTION_NOISE, 0),
                             .tempo_hz = (uint8_t)tempo,
                             .raw_tapes = option_given(options, OPTION_TAPE_RAW),
                             .tapes_in_real_time = option_given(options, OPTION_TAPE_REALTIME),
                             .is_unattended = option_given(options, OPTION_HEADLESS),
                             .has_frame_limit = option_given(options, OPTION_FRAMES),
                             .frame_limit = options->number[OPTION_FRAMES]};
    if (tempo < VP550_SLOWEST_TEMPO || tempo > VP550_FASTEST_TEMPO)
        return vip_fail(error, "--tempo takes 50 to 250");
    return read_request_parse(request, options, error) &&
           launch_wishes_parse(&setup->wishes, options, error) &&
           key_script_parse(&setup->script, options->text[OPTION_KEYS], error);
}

static bool adopt_stand_in(session *s, vip_error *error) {
    const message_sink messages = s->setup.host.messages;
    s->setup.host.messages = (message_sink){0};
    const bool ok =
        session_adopt(s, program_file_example(s->wishes.ram_size == VIP_SECTION), error);
    s->setup.host.messages = messages;
    return ok;
}

static bool open_first(desk *d, read_request request, const cli_options *options,
                       vip_error *error) {
    session *s = d->session;
    const char *tape = options->text[OPTION_TAPE];
    if (tape && !desk_insert_tape(d, tape, error))
        return false;
    if (d->view.leaves_tape_unread)
        return adopt_stand_in(s, error);
    /* A saved state comes with its own deck, which --tape then replaces. */
    if (options->file)
        return desk_open(d, options->file, request, error) &&
               (!tape || s->origin.count == 0 || desk_insert_tape(d, tape, error));
    if (s->wishes.boards & BOARD_BIT(BOARD_VP700))
        return session_adopt(
            s, program_file_of_firmware(&s->setup.host, FIRMWARE_TINY_BASIC, error), error);
    /* The game does not fit into 1K. */
    const uint64_t usual = s->wishes.ram_size == VIP_SECTION;
    return session_adopt(s, program_file_example(option_number(options, OPTION_DEMO, usual)),
                         error);
}

/* A backslash before n or r is Return, since that is awkward to get past a shell. */
static bool type_option(session *s, const cli_options *options, vip_error *error) {
    const char *text = options->text[OPTION_TYPE];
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

static bool start_debugging(session *s, const cli_options *options, vip_error *error) {
    static const option_id traces[TRACE_LEVELS] = {OPTION_TRACE_BUS, OPTION_TRACE_1802,
                                                   OPTION_TRACE_CHIP8};
    const char *symbols = options->text[OPTION_SYMBOLS];
    if (symbols && !session_add_symbols(s, symbols, error))
        return false;
    if (option_given(options, OPTION_TRACE_CHIP8) &&
        !chip8_recognise(session_machine(s)).recognised)
        return vip_fail(error, "there is nothing for --trace-chip8: " CHIP8_UNRECOGNISED);
    for (trace_level level = 0; level < TRACE_LEVELS; level++)
        if (option_given(options, traces[level]) &&
            !debugger_start_trace(session_debugger(s), level, options->text[traces[level]], error))
            return false;
    if (option_given(options, OPTION_WARN))
        session_debugger(s)->warnings.mode = WARNINGS_ON;
    if (options->command == COMMAND_DEBUG) {
        timeline_keep_history(&s->timeline);
        session_debugger(s);
    } else if (s->debugging.engine) {
        debugger_start(s->debugging.engine,
                       (debug_goal){.kind = GOAL_FOREVER, .passes_marks = true});
    }
    return true;
}

/* Each file is tried first, so that a run that cannot start leaves none of them behind. */
static bool start_recordings(desk *d, const cli_options *options, vip_error *error) {
    static const option_id streams[] = {[CAPTURE_SOUND] = OPTION_RECORD_AUDIO,
                                        [CAPTURE_GIF] = OPTION_RECORD_GIF,
                                        [CAPTURE_INPUT] = OPTION_RECORD_INPUT,
                                        OPTION_TRACE_BUS,
                                        OPTION_TRACE_1802,
                                        OPTION_TRACE_CHIP8};
    char *const *paths = options->text;
    for (size_t i = 0; i < COUNT_OF(streams); i++)
        if (paths[streams[i]] && !output_is_possible(paths[streams[i]], error))
            return false;
    if (!start_debugging(d->session, options, error))
        return false;
    for (capture_kind kind = CAPTURE_KINDS; kind-- > 0;)
        if (paths[streams[kind]] && !desk_start_capture(d, kind, paths[streams[kind]], error))
            return false;
    if (paths[OPTION_RECORD_TAPE]) {
        d->session->cassette.target = path_format("%s", paths[OPTION_RECORD_TAPE]);
        cassette_start_recording(&d->session->cassette);
    }
    return true;
}

static bool check_audio_name(const char *path, vip_error *error) {
    return !path || audio_name_is_writable(path, error);
}

desk *try_run(const cli_options *options, exit_status *status, const char **missing) {
    session_setup setup;
    read_request request;
    found_firmware monitor;
    found_firmware interpreter;
    vip_error error;
    const bool well_asked = parse_setup(&setup, &request, options, &error);
    if (!well_asked || !firmware_choose_monitor(options->text[OPTION_MONITOR], &monitor, &error) ||
        !check_audio_name(options->text[OPTION_RECORD_TAPE], &error) ||
        !check_audio_name(options->text[OPTION_RECORD_AUDIO], &error) ||
        !read_interpreter(&setup.wishes, &interpreter, options, &error)) {
        *status = well_asked ? report_failure(&error) : report_usage(options->command, error.text);
        free(setup.script.items);
        return NULL;
    }
    setup.monitor = &monitor;
    desk *d =
        desk_create(setup, (view_wishes){.file = options->file,
                                         .fullscreen = option_given(options, OPTION_FULLSCREEN),
                                         .has_keypad_layout = option_given(options, OPTION_KEYPAD),
                                         .keypad_layout = (uint32_t)options->number[OPTION_KEYPAD],
                                         .shows_stops = options->command == COMMAND_DEBUG,
                                         .may_show_side = may_show_side(options),
                                         .leaves_tape_unread = may_leave_tape_unread(options)});
    if (open_first(d, request, options, &error) && type_option(d->session, options, &error) &&
        start_recordings(d, options, &error))
        return d;
    if (missing && error.missing)
        *missing = error.missing;
    else
        *status = report_failure(&error);
    desk_stop(d);
    desk_free(d);
    return NULL;
}

desk *start_run(const cli_options *options, exit_status *status) {
    return try_run(options, status, NULL);
}

exit_status finish_run(desk *d, const cli_options *options) {
    desk_stop(d);
    const bool ok = write_dumps(d, options) && !d->session->failed && !d->session->ran_damaged_tape;
    desk_free(d);
    return ok ? EXIT_DONE : EXIT_FAILED;
}
