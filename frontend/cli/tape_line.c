/* `cosmac tape listen` and `tape play` */
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/live_line.h"
#include "frontend/cli/module_loader.h"
#include "frontend/cli/tape_encode.h"
#include "frontend/host/audio/capture_file.h"
#include "frontend/host/signals.h"
#include "frontend/ui/line/take.h"
#include "vip/tape/damage.h"

enum { REST_MS = 20 };

typedef LIST_OF(take_row) row_list;

static bool connect_line(line_host *line, const cli_options *options, vip_error *error) {
    line_entry *connect = (line_entry *)module_find("line_connect", error);
    if (connect)
        *line = connect(&(line_wishes){options->text[OPTION_DEVICE], options->text[OPTION_OUTPUT]});
    else
        vip_error_within(error, "there is no sound without SDL2");
    return connect;
}

static void rest(void) {
    poll(NULL, 0, REST_MS);
}

/* A row is printed again if later audio has changed it. */
static void print_news(const line_take *take, row_list *printed, live_line *live) {
    const size_t count = listener_contents(take->listener)->recordings.count;
    for (size_t i = 0; i < count; i++) {
        const take_row row = take_describe(take, i);
        const bool is_new = i == printed->count;
        if (is_new)
            LIST_ADD(*printed, row);
        else if (strcmp(printed->items[i].text, row.text) == 0)
            continue;
        printed->items[i] = row;
        live_line_clear(live);
        printf("%s%s\n", row.text, is_new ? "" : " (corrected)");
        fflush(stdout);
    }
}

static void show_meter(live_line *live, const listener_status *status) {
    const uint32_t seconds = (uint32_t)status->seconds;
    live_line_show(live, meter_share(status->meter.decibels), "%3d dB  %u:%02u  %s",
                   (int)status->meter.decibels, seconds / 60, seconds % 60,
                   listener_verdict_text(status->verdict));
}

/* Each warning comes once, and stays on the screen. */
static void warn_of_level(const listener_status *status, uint32_t *warned, live_line *live) {
    const listener_verdict verdict = status->verdict;
    if ((verdict != HEARS_CLIPPING && verdict != HEARS_FAINT_TAPE) || *warned >> verdict & 1)
        return;
    *warned |= 1U << verdict;
    live_line_clear(live);
    report(REPORT_WARNING, "the input is %s", listener_verdict_text(verdict));
}

static void listen_to_end(line_take *take, row_list *printed, live_line *live) {
    const tape_contents *contents = listener_contents(take->listener);
    uint32_t warned = 0;
    /* Ctrl+C is the usual way to stop, and no failure. */
    while (!take_is_over(take) && !signals_take_interrupt() && !signals_want_end()) {
        if (!take_listen(take))
            rest();
        const listener_status status = listener_status_of(take->listener);
        if (contents->recordings.count != printed->count)
            print_news(take, printed, live);
        warn_of_level(&status, &warned, live);
        show_meter(live, &status);
    }
    live_line_clear(live);
}

/* Fails if there is no program, or one is damaged. */
static bool sum_up(const line_take *take, vip_error *error) {
    const tape_contents *contents = listener_contents(take->listener);
    const char *path = take->input.capture.text;
    size_t damaged = 0;
    for (size_t i = 0; i < contents->recordings.count; i++)
        damaged += tape_report_damage(&report_sink, &contents->recordings.items[i],
                                      path_format("program %zu", i + 1).text);
    return tape_choose(contents, 1, path, error) &&
           (damaged == 0 ||
            vip_fail(error, "%.300s holds %zu damaged program%s", path, damaged, plural(damaged)));
}

static bool listen_on(const line_host *line, const cli_options *options, vip_error *error) {
    line_take take;
    signals_catch();
    if (!take_start(&take, line, option_number(options, OPTION_SECONDS, TAPE_MAX_SECONDS), error))
        return false;
    const char *path = take.input.capture.text;
    report(REPORT_NOTE, "listening, and keeping it in %s; play the tape, and stop with Ctrl+C",
           path);
    live_line live = live_line_start(!option_given(options, OPTION_QUIET));
    row_list printed = {0};
    listen_to_end(&take, &printed, &live);
    bool ok = take_finish(&take, error);
    print_news(&take, &printed, &live);
    const listener_status status = listener_status_of(take.listener);
    const size_t count = listener_contents(take.listener)->recordings.count;
    if (status.meter.clipped_seconds > 0)
        report(REPORT_WARNING, "%.1f seconds of it clipped", status.meter.clipped_seconds);
    report(REPORT_NOTE, "the capture is in %s: %s long, %zu program%s", path,
           tape_time_text(status.seconds).text, count, plural(count));
    ok = ok && sum_up(&take, error);
    free(printed.items);
    listener_free(take.listener);
    return ok;
}

exit_status command_tape_listen(const cli_options *options) {
    const char *path = options->text[OPTION_OUTPUT];
    vip_error error;
    line_host line = {0};
    const bool ok = (!path || capture_name_is_writable(path, &error)) &&
                    connect_line(&line, options, &error) && listen_on(&line, options, &error);
    free(line.context);
    return ok ? EXIT_DONE : report_failure(&error);
}

/* Without a terminal there is nobody to wait for. */
static bool await_enter(vip_error *error) {
    if (!isatty(STDIN_FILENO))
        return true;
    fputs("Press Enter to play. ", stderr);
    int typed = 0;
    do
        typed = getchar();
    while (typed != '\n' && typed != EOF);
    return typed == '\n' || vip_fail(error, "nothing was played");
}

static bool play_on(const line_host *line, const tape_playout *playout, const cli_options *options,
                    vip_error *error) {
    /* A trial, so that nobody sets the VIP up for a device that is not there. */
    if (isatty(STDIN_FILENO) && !(line->start_playing(line->context, &(tape_signal){0}, error) &&
                                  line->stop(line->context, error)))
        return false;
    print_playing_advice(playout, stdout);
    fflush(stdout);
    if (!await_enter(error) || !line->start_playing(line->context, &playout->signal, error))
        return false;
    signals_catch();
    live_line live = live_line_start(!option_given(options, OPTION_QUIET));
    double share = 0;
    for (; share < 1 && !line->has_failed(line->context) && !signals_want_end(); rest()) {
        share = line->share_played(line->context);
        live_line_show(&live, share, "%s",
                       playout_progress(playout, share * playout->seconds).text);
    }
    live_line_clear(&live);
    return line->stop(line->context, error) &&
           (share >= 1 || vip_fail(error, "stopped early: %s",
                                   playout_progress(playout, share * playout->seconds).text));
}

exit_status command_tape_play(const cli_options *options) {
    tape_playout playout;
    const exit_status status = playout_from_options(&playout, options);
    if (status != EXIT_DONE)
        return status;
    vip_error error;
    line_host line = {0};
    const bool ok =
        connect_line(&line, options, &error) && play_on(&line, &playout, options, &error);
    free(line.context);
    signal_free(&playout.signal);
    return ok ? EXIT_DONE : report_failure(&error);
}
