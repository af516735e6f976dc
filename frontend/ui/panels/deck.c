/* The cassette deck's buttons, counter and progress bar. */
#include "frontend/ui/panels/panels.h"
#include "frontend/ui/widgets/button.h"
#include "frontend/ui/widgets/progress_bar.h"

static const struct {
    const char *label;
    action_id action;
} buttons[] = {{"Insert", ACTION_TAPE_INSERT}, {"Rewind", ACTION_TAPE_REWIND},
               {"Play", ACTION_TAPE_PLAY},     {"Auto", ACTION_TAPE_AUTO},
               {"Stop", ACTION_TAPE_STOP},     {"Record", ACTION_TAPE_RECORD}};

deck_request deck_draw(ui_state *ui, ui_rect *area, const deck_face *deck) {
    const int32_t line = ui->font.height;
    const bool recording = deck->switches.on[ACTION_TAPE_RECORD];
    deck_request asked = {ACTION_NONE, .position = deck->position};
    ui_rect panel = cut_bottom(area, 7 * line / 2);
    ui_fill(ui, panel, COLOUR_PANEL);
    panel = inset(panel, ui->font.width, line / 3);
    ui_rect row = cut_top(&panel, 4 * line / 3);
    for (size_t i = 0; i < COUNT_OF(buttons); i++)
        if (button_draw(ui, &row, buttons[i].label, deck->switches.on[buttons[i].action]))
            asked.action = buttons[i].action;
    ui_text(ui, centred(row, row.w - ui->font.width, line), deck->tape ? COLOUR_TEXT : COLOUR_DIM,
            "%s",
            recording    ? "Recording: save with 0000 F and the page count"
            : deck->tape ? deck->tape
                         : "No tape: insert one, or drop it here");
    const uint32_t at = deck->position / VIP_CYCLES_PER_SECOND;
    const uint32_t end = deck->length / VIP_CYCLES_PER_SECOND;
    row = ui_text(ui, cut_bottom(&panel, line), recording ? COLOUR_RED : COLOUR_AMBER,
                  "%u:%02u / %u:%02u  ", at / 60, at % 60, end / 60, end % 60);
    asked.winds = progress_bar_draw(ui, row, recording ? COLOUR_RED : COLOUR_ACCENT,
                                    &asked.position, deck->length) &&
                  !recording;
    return asked;
}
