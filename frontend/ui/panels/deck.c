/* The cassette deck's buttons, counter and progress bar. */
#include "frontend/ui/actions.h"

static void draw_buttons(window *w, SDL_Rect *row) {
    static const struct {
        const char *label;
        action_id action;
    } buttons[] = {{"Insert", ACTION_TAPE_INSERT}, {"Rewind", ACTION_TAPE_REWIND},
                   {"Play", ACTION_TAPE_PLAY},     {"Auto", ACTION_TAPE_AUTO},
                   {"Stop", ACTION_TAPE_STOP},     {"Record", ACTION_TAPE_RECORD}};
    for (size_t i = 0; i < COUNT_OF(buttons); i++) {
        const window_action *action = &window_actions[buttons[i].action];
        if (ui_button(&w->ui, row, buttons[i].label, action->is_on && action->is_on(w)))
            action->run(w);
    }
}

static void draw_progress(window *w, SDL_Rect row) {
    ui_state *ui = &w->ui;
    const vip *machine = session_machine(w->session);
    const tape_recorder *recorder = &w->session->cassette.recorder;
    const uint32_t length =
        recorder->recording ? recorder->signal.length : machine->deck.tape.length;
    const uint32_t position =
        recorder->recording ? length : deck_position(&machine->deck, machine->clock);
    const uint32_t at = position / VIP_CYCLES_PER_SECOND;
    const uint32_t end = length / VIP_CYCLES_PER_SECOND;
    const SDL_Rect rest = ui_text(ui, row, recorder->recording ? COLOUR_RED : COLOUR_AMBER,
                                  "%u:%02u / %u:%02u  ", at / 60, at % 60, end / 60, end % 60);
    SDL_Rect bar = centred(rest, rest.w, ui->font.height / 3);
    ui_fill(ui, bar, COLOUR_RAISED);
    if (length == 0 || rest.w == 0)
        return;
    ui_fill(ui, cut_left(&bar, (int32_t)((int64_t)rest.w * position / length)),
            recorder->recording ? COLOUR_RED : COLOUR_ACCENT);
    if (!recorder->recording && ui_take_click(ui, rest))
        timeline_input(&w->session->timeline, VIP_INPUT_DECK_WIND,
                       (uint32_t)((int64_t)length * (ui->mouse.x - rest.x) / rest.w));
}

void draw_deck(window *w, SDL_Rect *area) {
    ui_state *ui = &w->ui;
    const session *s = w->session;
    const int32_t line = ui->font.height;
    SDL_Rect panel = cut_bottom(area, 7 * line / 2);
    ui_fill(ui, panel, COLOUR_PANEL);
    panel = inset(panel, ui->font.width, line / 3);
    SDL_Rect row = cut_top(&panel, 4 * line / 3);
    draw_buttons(w, &row);
    const bool has_tape = s->timeline.machine.deck.has_tape;
    const char *label = s->cassette.recorder.recording
                            ? "Recording: save with 0000 F and the page count"
                        : s->loading ? path_name(s->program->name.text)
                        : has_tape   ? s->cassette.name.text
                                     : "No tape: insert one, or drop it here";
    ui_text(ui, centred(row, row.w - ui->font.width, line), has_tape ? COLOUR_TEXT : COLOUR_DIM,
            "%s", label);
    draw_progress(w, cut_bottom(&panel, line));
}
