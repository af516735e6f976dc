#include "frontend/host/desk.h"

#include <stdlib.h>
#include <string.h>

#include "frontend/host/archive_choice.h"
#include "frontend/host/file_services.h"
#include "frontend/host/output_file.h"
#include "frontend/host/overwrite_guard.h"
#include "frontend/host/paths.h"
#include "frontend/host/program_input.h"
#include "frontend/host/signals.h"
#include "frontend/host/tape_file.h"
#include "frontend/host/text_file.h"

static void on_frame(void *context, const vip *machine) {
    const desk *d = context;
    if (d->gif)
        gif_add_frame(d->gif, machine);
}

static void debugger_says(void *context, debug_channel channel, const char *line) {
    const desk *d = context;
    if (channel == DEBUG_OUTPUT)
        print_line(stdout, "%s", line);
    else if (channel == DEBUG_WARNING || (d->view.shows_stops && !signals_lost_reader()))
        report(channel == DEBUG_WARNING ? REPORT_WARNING : REPORT_NOTE, "%s", line);
}

static bool is_interrupted(void *context) {
    const desk *d = context;
    return (!d->in_script && signals_take_interrupt()) || signals_want_end();
}

/* What came through a pipe is gone, and to ask for more could wait for ever. */
static bool reopen(void *context, const char *path, const read_request *request, vip_error *error) {
    if (!path_holds_data(path) && !path_container(path).text[0])
        return vip_fail(error, "%.300s cannot be read again: it is empty, or is no file", path);
    return desk_open(context, path, *request, error);
}

desk *desk_create(session_setup setup, view_wishes view) {
    desk *d = allocate(1, sizeof *d);
    d->view = view;
    if (setup.wishes.interpreter) {
        d->interpreter = *setup.wishes.interpreter;
        setup.wishes.interpreter = &d->interpreter;
    }
    setup.host = file_services();
    setup.host.context = d;
    setup.host.reopen = reopen;
    setup.host.frame_starts = on_frame;
    setup.host.debugger_says = debugger_says;
    setup.host.interrupted = is_interrupted;
    d->session = session_create(&setup);
    return d;
}

desk *desk_create_stand_in(const char *file, const char *missing) {
    desk *d = desk_create((session_setup){0}, (view_wishes){.file = file});
    session *s = d->session;
    vip_error unused; /* an example needs nothing that could be missing */
    s->setup.host.messages = (message_sink){0};
    session_adopt(s, program_file_example(0), &unused);
    s->program->name = path_format("%s", file ? file : missing);
    s->wait =
        (firmware_wait){missing, THEN_START, .home.path = path_format("%s", file ? file : "")};
    return d;
}

void desk_stop(desk *d) {
    vip_error error;
    for (capture_kind kind = 0; kind < CAPTURE_KINDS; kind++)
        if (!desk_stop_capture(d, kind, &error))
            session_fail(d->session, &error);
    session_stop(d->session);
}

void desk_free(desk *d) {
    session_free(d->session);
    free(d);
}

bool desk_open(desk *d, const char *path, read_request request, vip_error *error) {
    program_input input;
    if (!program_input_open(&input, path, &request, error))
        return false;
    guard_spare(path, FILE_INPUT, "the input");
    const bool ok = session_open(d->session, &input.source, &request, error);
    program_input_close(&input);
    return ok;
}

bool desk_insert_tape(desk *d, const char *path, vip_error *error) {
    input_file input;
    if (!input_open_tape(&input, path, error))
        return false;
    guard_spare(path, FILE_IN_DECK, "the tape in the deck");
    const tape_source tape = tape_file_source(&input);
    const bool ok = session_insert_tape(d->session, &tape, error);
    input_close(&input);
    return ok;
}

bool desk_load_state(desk *d, const char *path, vip_error *error) {
    program_input input;
    if (!program_input_open(&input, path, &(read_request){0}, error))
        return false;
    const bool ok = session_load_state(d->session, &input.source, error);
    program_input_close(&input);
    return ok;
}

bool desk_save_state(desk *d, const char *path, vip_error *error) {
    return state_write(&d->session->setup.host, session_describe(d->session), path, error);
}

bool desk_start_capture(desk *d, capture_kind kind, const char *path, vip_error *error) {
    session *s = d->session;
    if (kind == CAPTURE_INPUT)
        return output_is_possible(path, error) && session_record_input(s, path, error);
    if (kind == CAPTURE_GIF)
        return (d->gif = gif_create(path, error)) != NULL;
    d->audio = audio_create(path, SOUND_GAIN, error);
    if (!d->audio)
        return false;
    synth_start(&d->synth, audio_writer_rate(d->audio), audio_write, d->audio);
    sound_record(&s->sound, session_machine(s), &d->synth);
    return true;
}

bool desk_is_capturing(const desk *d, capture_kind kind) {
    return kind == CAPTURE_SOUND ? d->audio != NULL
           : kind == CAPTURE_GIF ? d->gif != NULL
                                 : d->session->recording.state != NULL;
}

bool desk_stop_capture(desk *d, capture_kind kind, vip_error *error) {
    session *s = d->session;
    bool ok = true;
    if (kind == CAPTURE_INPUT) {
        ok = recording_stop(&s->recording, &s->timeline, &s->setup.host, error);
    } else if (kind == CAPTURE_GIF && d->gif) {
        ok = gif_finish(d->gif, error);
        d->gif = NULL;
    } else if (kind == CAPTURE_SOUND && d->audio) {
        synth_flush(&d->synth);
        sound_record(&s->sound, session_machine(s), NULL);
        ok = audio_finish(d->audio, error);
        d->audio = NULL;
    }
    return ok;
}

bool desk_capture_has_failed(const desk *d) {
    return (d->gif && gif_has_failed(d->gif)) || (d->audio && audio_has_failed(d->audio));
}

bool desk_run_script(desk *d, const char *path, vip_error *error) {
    char *text = read_text_file(path, error);
    bool ok = text != NULL;
    char *rest = text;
    char *line = NULL;
    d->in_script = true;
    for (uint32_t number = 1;
         ok && !session_debugger(d->session)->wants_to_quit && (line = text_next_line(&rest));
         number++) {
        const bool obeyed = debugging_run(&d->session->debugging, line, error);
        if (signals_lost_reader())
            break;
        if (!obeyed || signals_want_end())
            ok = vip_fail(error, "%.200s: line %u: %s",
                          strcmp(path, "-") == 0 ? "standard input" : path, number,
                          obeyed ? "interrupted" : error->text);
    }
    d->in_script = false;
    free(text);
    return ok;
}
