/* `cosmac [FILE]` and `cosmac debug`: each picks the best way there is to show the machine. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/dumps.h"
#include "frontend/cli/module_loader.h"
#include "frontend/cli/start.h"
#include "frontend/host/paths.h"
#include "frontend/host/signals.h"
#include "frontend/terminal/prompt.h"
#include "frontend/terminal/terminal.h"

enum { GLIMPSE_FRAMES = 300 };

static bool is_set(const char *variable) {
    const char *value = getenv(variable);
    return value && *value;
}

static bool may_have_display(void) {
#ifdef __APPLE__
    if (!is_set("SSH_CONNECTION"))
        return true;
#endif
    return is_set("DISPLAY") || is_set("WAYLAND_DISPLAY") || is_set("SDL_VIDEODRIVER");
}

static desk *in_window;
static const cli_options *window_options;

/* When the X server goes away, Xlib calls exit(), and there is no going on with the window. */
static void finish_after_lost_display(void) {
    if (!in_window)
        return;
    report_set_listener(NULL, NULL);
    in_window->session->debugging.speaker = NULL;
    report(REPORT_ERROR, "the window was lost, so the run ends here");
    finish_run(in_window, window_options);
    fflush(stdout);
    signals_finish();
}

static bool run_in_window(desk *d, const cli_options *options) {
    if (option_given(options, OPTION_TERMINAL) || !may_have_display())
        return false;
    vip_error error;
    window_entry *run = (window_entry *)module_find("window_run", &error);
    atexit(finish_after_lost_display);
    in_window = d->session->wait.then == THEN_START ? NULL : d; /* a stand-in writes no dumps */
    window_options = options;
    const bool has_run = run && run(d, &error);
    in_window = NULL;
    if (has_run)
        return true;
    report(REPORT_NOTE, "no window: %s", error.text);
    return false;
}

/* A run with a set number of frames is a script's, and a pipe cannot be read twice. */
static bool may_offer_firmware(const cli_options *options) {
    const char *file = options->file;
    return !option_given(options, OPTION_HEADLESS) && !option_given(options, OPTION_FRAMES) &&
           (!file || path_holds_data(file) || path_container(file).text[0]);
}

/* If the user declines, the second try fails as the first did, and gives the advice. */
static desk *start_or_offer_firmware(const cli_options *options, exit_status *status) {
    const char *missing = NULL;
    desk *d = try_run(options, status, may_offer_firmware(options) ? &missing : NULL);
    if (!missing)
        return d;
    d = desk_create_stand_in(options->file, missing);
    run_in_window(d, options);
    desk_free(d);
    return start_run(options, status);
}

/* Reads the tape that was left to a window which has not come. */
static bool has_own_program(desk *d) {
    vip_error error;
    const bool ok =
        !d->view.leaves_tape_unread || desk_open(d, d->view.file, (read_request){0}, &error);
    if (!ok)
        session_fail(d->session, &error);
    return ok;
}

static void run_unthrottled(const desk *d, uint64_t most_frames) {
    session *s = d->session;
    for (uint64_t frames = 0; frames < most_frames && !session_is_over(s) && !session_is_stopped(s);
         frames += !s->loading) {
        if (signals_want_end()) {
            if (!signals_lost_reader())
                report(REPORT_ERROR, "interrupted in frame %llu", (unsigned long long)frames);
            s->failed = true;
            return;
        }
        session_run_frame(s);
        if (desk_capture_has_failed(d))
            return;
    }
}

static bool dumps_to_standard_output(const cli_options *options) {
    for (option_id id = 0; id < OPTION_COUNT; id++)
        if (option_is(options, id, "-"))
            return true;
    return false;
}

static bool path_is_recording(const char *path) {
    uint8_t magic[STATE_MAGIC_SIZE];
    return is_recording(magic, path_read_head(path, magic, sizeof magic));
}

exit_status command_run(const cli_options *options) {
    const bool headless = option_given(options, OPTION_HEADLESS);
    if (headless && !option_given(options, OPTION_FRAMES) &&
        !(options->file && path_is_recording(options->file)))
        return report_usage(
            options->command,
            "--headless needs --frames N or a recording, or nothing would end the run");
    exit_status status = EXIT_DONE;
    desk *d = start_or_offer_firmware(options, &status);
    if (!d)
        return status;
    signals_catch();
    if (headless) {
        run_unthrottled(d, UINT64_MAX);
    } else if (!run_in_window(d, options) && has_own_program(d) && !terminal_run(d)) {
        const uint64_t frames = option_number(options, OPTION_FRAMES, GLIMPSE_FRAMES);
        report(REPORT_NOTE, "no display and no terminal: this is the picture after %llu frames",
               (unsigned long long)frames);
        run_unthrottled(d, frames);
        if (!dumps_to_standard_output(options))
            print_picture(session_machine(d->session), stdout);
    }
    return finish_run(d, options);
}

exit_status command_debug(const cli_options *options) {
    exit_status status = EXIT_DONE;
    desk *d = start_or_offer_firmware(options, &status);
    if (!d)
        return status;
    signals_catch();
    const char *script = options->text[OPTION_SCRIPT];
    vip_error error;
    bool ok = !script || desk_run_script(d, script, &error);
    const bool finished = !ok || session_debugger(d->session)->wants_to_quit ||
                          signals_want_end() ||
                          (!option_given(options, OPTION_HEADLESS) && run_in_window(d, options));
    if (!finished && !script && isatty(STDIN_FILENO))
        prompt_run(d->session);
    else if (!finished && !script)
        ok = desk_run_script(d, "-", &error);
    if (!ok)
        session_fail(d->session, &error);
    return finish_run(d, options);
}
