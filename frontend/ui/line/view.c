#include "frontend/ui/line/view.h"

#include <string.h>

enum { DRAWINGS_PER_SECOND = 10 };

static void complain(const line_view *view, const vip_error *error) {
    tell(view->messages, REPORT_ERROR, "%s", error->text);
}

static line_direction direction_of(const line_view *view) {
    return view->use == LINE_LISTENS ? LINE_INPUT : LINE_OUTPUT;
}

/* As in a dialog_face. */
static const char *device_shown(const line_view *view) {
    return view->line->list_devices && view->playing.state != PLAY_RUNNING
               ? view->devices[direction_of(view)].text
               : NULL;
}

static bool choose_device(line_view *view, line_direction direction, const char *name) {
    vip_error error;
    const bool ok = view->line->choose_device(view->line->context, direction, name, &error);
    if (ok)
        view->devices[direction] = path_format("%s", name);
    else
        complain(view, &error);
    return ok;
}

/* The usual one comes after the last. One that will not open is passed over. */
static void go_to_next_device(line_view *view) {
    const line_direction direction = direction_of(view);
    name_list names = view->line->list_devices(direction);
    size_t next = 0;
    for (size_t i = 0; i < names.count; i++)
        if (strcmp(names.items[i], view->devices[direction].text) == 0)
            next = i + 1;
    while (next < names.count && !choose_device(view, direction, names.items[next]))
        next++;
    if (next == names.count)
        choose_device(view, direction, "");
    names_free(&names);
}

/* Returns whether all went well. */
static bool stop_listening(line_view *view) {
    vip_error error;
    const bool ok = take_finish(&view->take, &error);
    listener_free(view->take.listener);
    view->use = LINE_CLOSED;
    tell(view->messages, REPORT_NOTE, "the capture is in %s", view->take.input.capture.text);
    if (!ok)
        complain(view, &error);
    return ok;
}

static void start_playing(line_view *view) {
    play_panel *panel = &view->playing;
    vip_error error;
    panel->share = 0;
    if (view->line->start_playing(view->line->context, &panel->playout.signal, &error))
        panel->state = PLAY_RUNNING;
    else
        complain(view, &error);
}

static void stop_playing(line_view *view) {
    play_panel *panel = &view->playing;
    vip_error error;
    const bool ok = view->line->stop(view->line->context, &error);
    panel->state = ok && panel->share >= 1 ? PLAY_DONE : PLAY_STOPPED;
    if (!ok)
        complain(view, &error);
}

void line_view_close(line_view *view) {
    if (view->use == LINE_LISTENS)
        stop_listening(view);
    if (view->playing.state == PLAY_RUNNING)
        stop_playing(view);
    signal_free(&view->playing.playout.signal);
    view->use = LINE_CLOSED;
}

void line_view_listen(line_view *view) {
    vip_error error;
    line_view_close(view);
    view->listening = (listen_panel){0};
    if (take_start(&view->take, view->line, TAPE_MAX_SECONDS, &error)) {
        view->use = LINE_LISTENS;
        return;
    }
    complain(view, &error);
    if (view->devices[LINE_INPUT].text[0]) /* with no overlay, no other could ever be chosen */
        choose_device(view, LINE_INPUT, "");
}

void line_view_offer_bytes(line_view *view, const char *name, const uint8_t *bytes, size_t size) {
    line_view_close(view);
    if (!view->line->start_playing) {
        tell(view->messages, REPORT_ERROR, "there is no sound output to play to");
    } else if (size == 0) {
        tell(view->messages, REPORT_ERROR, "%s has no bytes to put on a tape", name);
    } else {
        view->playing =
            (play_panel){.name = path_format("%s", name), .playout = playout_of(bytes, size)};
        view->use = LINE_PLAYS;
    }
}

void line_view_offer_program(line_view *view, const session *s) {
    const char *name = path_name(s->program->name.text);
    if (s->origin.count > 0)
        tell(view->messages, REPORT_ERROR,
             "a tape cannot hold a saved state; open the program itself");
    else if (s->program->tape.damaged) /* it would go out with good parity, and never show again */
        tell(view->messages, REPORT_ERROR, "%s: damaged data is not put on a new tape", name);
    else
        line_view_offer_bytes(view, name, s->plan.image.bytes, s->plan.image.size);
}

static void obey(line_view *view, dialog_answer answer) {
    if (answer == DIALOG_CLOSE) {
        line_view_close(view);
    } else if (answer == DIALOG_NEXT_DEVICE && device_shown(view)) {
        go_to_next_device(view);
    } else if (answer == DIALOG_ACCEPT && view->use == LINE_LISTENS) {
        if (stop_listening(view))
            view->wanted = view->take.input.capture;
    } else if (answer == DIALOG_ACCEPT && view->playing.state == PLAY_RUNNING) {
        stop_playing(view);
    } else if (answer == DIALOG_ACCEPT) {
        start_playing(view);
    }
}

bool line_view_step(line_view *view) {
    play_panel *panel = &view->playing;
    double seconds = 0;
    bool is_over = false;
    if (view->use == LINE_LISTENS) {
        take_listen(&view->take);
        seconds = listener_status_of(view->take.listener).seconds;
        is_over = take_is_over(&view->take);
    } else if (panel->state == PLAY_RUNNING) {
        panel->share = view->line->share_played(view->line->context);
        seconds = panel->share * panel->playout.seconds;
        is_over = panel->share >= 1 || view->line->has_failed(view->line->context);
    }
    if (is_over)
        obey(view, DIALOG_ACCEPT);
    const int64_t before = view->shown_tick;
    view->shown_tick = (int64_t)(seconds * DRAWINGS_PER_SECOND);
    return is_over || view->shown_tick != before;
}

void line_view_key(line_view *view, int32_t code) {
    obey(view,
         view->use == LINE_LISTENS ? listen_panel_key(&view->listening, code) : dialog_key(code));
}

void line_view_draw(line_view *view, ui_state *ui) {
    if (view->use == LINE_LISTENS)
        obey(view, listen_panel_draw(&view->listening, ui, &view->take, device_shown(view)));
    else if (view->use == LINE_PLAYS)
        obey(view, play_panel_draw(&view->playing, ui, device_shown(view)));
}
