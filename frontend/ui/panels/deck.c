/* The cassette deck's prompt, buttons and counter, and a bar with the tape's programs on it. */
#include "frontend/ui/panels/panels.h"
#include "frontend/ui/widgets/button.h"
#include "frontend/ui/widgets/progress_bar.h"

enum { STEPS_PER_SECOND = 100 }; /* of the bar */

static const struct {
    const char *label;
    action_id action;
} buttons[] = {{"Insert", ACTION_TAPE_INSERT},     {"Rewind", ACTION_TAPE_REWIND},
               {"Play", ACTION_TAPE_PLAY},         {"Auto", ACTION_TAPE_AUTO},
               {"Stop", ACTION_TAPE_STOP},         {"Record", ACTION_TAPE_RECORD},
               {"Previous", ACTION_TAPE_PREVIOUS}, {"Next", ACTION_TAPE_NEXT}};

static ui_rect text_line(const ui_state *ui, ui_rect row) {
    return centred(row, row.w, ui->font.height);
}

static action_id draw_prompt(ui_state *ui, ui_rect row, const tape_prompt *prompt) {
    action_id clicked = ACTION_NONE;
    const ui_rect lines = cut_top(&row, ui_is_narrow(ui) ? 2 * ui->font.height : 0);
    for (size_t i = PROMPT_OFFERS; i-- > 0;) {
        const char *label = prompt->offers[i].label;
        if (!label)
            continue;
        ui_rect place = cut_right(&row, ui_text_width(ui, label) + 2 * ui->font.width);
        if (button_draw(ui, &place, label, false))
            clicked = prompt->offers[i].action;
    }
    if (lines.h > 0)
        ui_paragraph(ui, lines, COLOUR_AMBER, prompt->text, true);
    else
        ui_text(ui, text_line(ui, row), COLOUR_AMBER, "%s", prompt->text);
    return clicked;
}

static void draw_name(const ui_state *ui, ui_rect row, const deck_face *deck) {
    if (deck->switches.on[ACTION_TAPE_RECORD])
        ui_text(ui, row, COLOUR_RED, "Recording");
    else if (deck->tape)
        ui_text(ui, row, COLOUR_TEXT, "%s", path_name(deck->tape->name.text));
    else
        ui_text(ui, row, COLOUR_DIM, "No tape: insert one, or drop it here");
}

static void draw_place(const ui_state *ui, ui_rect *row, const tape_reel *reel, uint32_t position) {
    const reel_program *program = reel_program_at(reel, position);
    const size_t count = reel->programs.count;
    char text[64];
    char widest[64]; /* so that the bar keeps its length */
    PRINT_TO(widest, "  Program %zu of %zu, 128 pages", count, count);
    if (program)
        PRINT_TO(text, "  Program %td of %zu, %u page%s", program - reel->programs.items + 1, count,
                 program->pages, plural(program->pages));
    else
        PRINT_TO(text, "  %s", count ? "After the last program" : "No program");
    ui_text(ui, cut_right(row, MIN_OF(ui_text_width(ui, widest), row->w / 2)), COLOUR_DIM, "%s",
            text);
}

static void mark_programs(const ui_state *ui, ui_rect bar, const tape_reel *reel) {
    const double seconds = reel_seconds(reel, reel->signal.length);
    for (size_t i = 0; i < reel->programs.count && seconds > 0; i++) {
        const reel_program *program = &reel->programs.items[i];
        const int32_t left = (int32_t)(bar.w * reel_seconds(reel, program->start) / seconds);
        const int32_t right = (int32_t)(bar.w * reel_seconds(reel, program->end) / seconds);
        ui_fill(ui,
                (ui_rect){bar.x + left, bar.y + bar.h * 3 / 4, MAX_OF(right - left, 1), bar.h / 5},
                COLOUR_GREEN);
    }
}

static void draw_counter(ui_state *ui, ui_rect row, const deck_face *deck, deck_request *asked) {
    const bool recording = deck->switches.on[ACTION_TAPE_RECORD];
    const tape_reel blank = {.signal.length = recording ? deck->position : 0};
    const tape_reel *reel = deck->tape && !recording ? &deck->tape->reel : &blank;
    uint32_t steps = (uint32_t)(STEPS_PER_SECOND * reel_seconds(reel, deck->position));
    const uint32_t length = (uint32_t)(STEPS_PER_SECOND * reel_seconds(reel, reel->signal.length));
    const uint32_t at = steps / STEPS_PER_SECOND;
    const uint32_t end = length / STEPS_PER_SECOND;
    row = ui_text(ui, row, recording ? COLOUR_RED : COLOUR_AMBER, "%u:%02u / %u:%02u  ", at / 60,
                  at % 60, end / 60, end % 60);
    if (reel != &blank)
        draw_place(ui, &row, reel, deck->position);
    mark_programs(ui, row, reel);
    asked->winds =
        progress_bar_draw(ui, row, recording ? COLOUR_RED : COLOUR_ACCENT, &steps, length) &&
        !recording;
    if (asked->winds)
        asked->position = reel_position(reel, (double)steps / STEPS_PER_SECOND);
}

deck_request deck_draw(ui_state *ui, ui_rect *area, const deck_face *deck) {
    const int32_t line = ui->font.height;
    const int32_t tall_row = 4 * line / 3;
    const int32_t more = ui_is_narrow(ui) ? 2 * line : 0; /* for the prompt, and for the buttons */
    ui_rect panel = cut_bottom(area, 7 * line / 2 + tall_row + line / 3 + 2 * more);
    ui_fill(ui, panel, COLOUR_PANEL);
    panel = inset(panel, ui->font.width, line / 3);
    deck_request asked = {.action =
                              draw_prompt(ui, cut_top(&panel, tall_row + more), deck->prompt)};
    cut_top(&panel, line / 6);
    const ui_rect counter = cut_bottom(&panel, line);
    panel = inset(panel, -ui->font.width / 4, 0);
    button_rows rows = {.area = &panel};
    for (size_t i = 0; i < COUNT_OF(buttons); i++)
        if (button_draw(ui, button_row_for(ui, &rows, buttons[i].label), buttons[i].label,
                        deck->switches.on[buttons[i].action]))
            asked.action = buttons[i].action;
    cut_left(&rows.row, ui->font.width / 2);
    draw_name(ui, text_line(ui, rows.row), deck);
    draw_counter(ui, counter, deck, &asked);
    return asked;
}
