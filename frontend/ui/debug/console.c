/* The command prompt, and what the engine has said. */
#include "frontend/ui/debug/panel.h"
#include "frontend/ui/widgets/text_field.h"

enum { HISTORY = 50, PAGE_ROWS = 5 };

typedef struct {
    text_log log;
    text_field input, history[HISTORY];
    size_t history_count, recalled;
} console_state;

text_log *console_log(void *state) {
    return &((console_state *)state)->log;
}

void console_suggest(void *state, const char *text) {
    text_field_set(&((console_state *)state)->input, text);
}

bool console_is_typing(const void *state) {
    return ((const console_state *)state)->input.text[0];
}

static void recall(console_state *console, int32_t direction) {
    const int64_t kept = (int64_t)MIN_OF(console->history_count, HISTORY);
    console->recalled = (size_t)CLAMP((int64_t)console->recalled + direction, 0, kept);
    const size_t slot = (console->history_count - console->recalled) % HISTORY;
    text_field_set(&console->input, console->recalled ? console->history[slot].text : "");
}

static void submit(console_state *console, const debugger *engine, debug_request *asked) {
    const char *input = console->input.text;
    if (input[0]) {
        char echo[TEXT_FIELD_SIZE + 2];
        PRINT_TO(echo, "> %s", input);
        log_add(&console->log, COLOUR_ACCENT, echo);
        console->history[console->history_count++ % HISTORY] = console->input;
    }
    PRINT_TO(asked->command, "%s", input[0] ? input : engine->repeatable);
    console->recalled = 0;
    text_field_set(&console->input, "");
}

static void complete(console_state *console, const debugger *engine) {
    text_field start = console->input;
    start.text[start.caret] = '\0';
    const debug_completion completion = debugger_complete(engine, start.text);
    if (completion.addition[0])
        text_field_type(&console->input, completion.addition);
    else if (completion.choices[0])
        log_add(&console->log, COLOUR_DIM, completion.choices);
}

static debug_request take(void *state, const debug_scene *scene, const ui_event *event) {
    console_state *console = state;
    debug_request asked = {0};
    if (event->kind == EVENT_TEXT)
        text_field_type(&console->input, event->text);
    switch (event->key.code) {
    case KEY_ENTER: submit(console, scene->engine, &asked); break;
    case KEY_TAB: complete(console, scene->engine); break;
    case KEY_ESCAPE: text_field_set(&console->input, ""); break;
    case KEY_UP: recall(console, 1); break;
    case KEY_DOWN: recall(console, -1); break;
    case KEY_PAGE_UP: console->log.rows_back += PAGE_ROWS; break;
    case KEY_PAGE_DOWN: console->log.rows_back -= PAGE_ROWS; break;
    default: text_field_key(&console->input, event->key.code); break;
    }
    return asked;
}

static void offer_editing(const panel_frame *frame, const text_log *log) {
    if (log_has_selection(log))
        offer(frame, "Copy", "Ctrl+C", (debug_request){.wish = WISH_COPY});
    offer(frame, "Select all", "Ctrl+A", (debug_request){.wish = WISH_SELECT_ALL});
    offer(frame, "Paste", "Ctrl+V", (debug_request){.wish = WISH_PASTE});
    offer(frame, "Clear", NULL, (debug_request){.wish = WISH_CLEAR});
}

static debug_request draw(const panel_frame *frame) {
    ui_state *ui = frame->ui;
    console_state *console = frame->state;
    ui_rect area = frame->area;
    ui_rect prompt = cut_bottom(&area, ui->font.height);
    ui_fill(ui, prompt, COLOUR_BACK);
    prompt = ui_text(ui, prompt, COLOUR_ACCENT, "> ");
    if (debugger_is_running(frame->scene->engine))
        ui_text(ui, prompt, COLOUR_FAINT, "running: keys go to the keypad; %s stops",
                WITH_HOST_KEYS(ui, "F5"));
    else
        text_field_draw(&console->input, ui, prompt, frame->focused);
    log_draw(&console->log, ui, area);
    ui_text(ui, frame->heading, COLOUR_DIM, "%s", console->log.rows_back ? "scrolled back" : "");
    if (ui_take_right_click(ui, frame->area))
        offer_editing(frame, &console->log);
    return (debug_request){0};
}

const debug_panel console_panel = {"Commands", {44, 8}, draw, sizeof(console_state), .take = take};
