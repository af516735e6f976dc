/* The command prompt, and what the engine has said. */
#include "frontend/sdl/window.h"

enum { PAGE_LINES = 5 };

void console_print(console_state *console, uint32_t colour, const char *text) {
    const size_t slot = console->line_count++ % CONSOLE_LINES;
    snprintf(console->lines[slot].text, CONSOLE_WIDTH, "%s", text);
    console->lines[slot].colour = colour;
    console->scrolled_back = 0;
}

static void set_input(console_state *console, const char *text) {
    snprintf(console->input, sizeof console->input, "%s", text);
    console->caret = strlen(console->input);
}

void console_suggest(debug_view *view, const char *format, ...) {
    char text[CONSOLE_WIDTH];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    set_input(&view->console, text);
    view->focus = FOCUS_PROMPT;
}

void console_type(console_state *console, const char *text) {
    const size_t length = strlen(text);
    char *caret = console->input + console->caret;
    if (strlen(console->input) + length >= sizeof console->input)
        return;
    memmove(caret + length, caret, strlen(caret) + 1);
    for (size_t i = 0; i < length; i++)
        caret[i] = text[i];
    console->caret += length;
}

/* One whole UTF-8 character to the left or the right. */
static size_t beside_caret(const console_state *console, int32_t direction) {
    size_t at = console->caret;
    if (direction < 0 ? at == 0 : !console->input[at])
        return at;
    do
        at += (size_t)direction;
    while (at > 0 && (console->input[at] & 0xC0) == 0x80);
    return at;
}

static void erase(console_state *console, size_t from, size_t to) {
    memmove(console->input + from, console->input + to, strlen(console->input + to) + 1);
    console->caret = from;
}

static void recall(console_state *console, int32_t direction) {
    const int64_t kept = (int64_t)MIN_OF(console->history_count, CONSOLE_HISTORY);
    console->recalled = (size_t)CLAMP((int64_t)console->recalled + direction, 0, kept);
    set_input(console,
              console->recalled
                  ? console->history[(console->history_count - console->recalled) % CONSOLE_HISTORY]
                  : "");
}

/* `mem` also moves the memory panel, which is how the keyboard gets there. */
static void follow_memory_command(debug_view *view, size_t first_line) {
    const char *line = view->console.lines[first_line % CONSOLE_LINES].text;
    const char *input = skip_blanks(view->console.input);
    if (first_line < view->console.line_count &&
        (!strncmp(input, "mem ", 4) || !strncmp(input, "x ", 2)) && line[4] == ' ')
        memory_show(view, (uint16_t)strtoul(line, NULL, 16));
}

static void submit(window *w) {
    console_state *console = &w->view.console;
    if (console->input[0]) {
        char echo[CONSOLE_WIDTH + 2];
        snprintf(echo, sizeof echo, "> %s", console->input);
        console_print(console, COLOUR_ACCENT, echo);
        memcpy(console->history[console->history_count++ % CONSOLE_HISTORY], console->input,
               CONSOLE_WIDTH);
    }
    const size_t first_line = console->line_count;
    view_command(w, "%s", console->input[0] ? console->input : view_engine(w)->repeatable);
    follow_memory_command(&w->view, first_line);
    console->recalled = 0;
    set_input(console, "");
}

static void complete(window *w) {
    console_state *console = &w->view.console;
    char start[CONSOLE_WIDTH];
    snprintf(start, sizeof start, "%.*s", (int)console->caret, console->input);
    const debug_completion completion = debugger_complete(view_engine(w), start);
    if (completion.addition[0])
        console_type(console, completion.addition);
    else if (completion.choices[0])
        console_print(console, COLOUR_DIM, completion.choices);
}

void console_key(window *w, SDL_Keycode key) {
    console_state *console = &w->view.console;
    switch (key) {
    case SDLK_RETURN:
    case SDLK_KP_ENTER: submit(w); break;
    case SDLK_TAB: complete(w); break;
    case SDLK_ESCAPE: set_input(console, ""); break;
    case SDLK_UP: recall(console, 1); break;
    case SDLK_DOWN: recall(console, -1); break;
    case SDLK_LEFT: console->caret = beside_caret(console, -1); break;
    case SDLK_RIGHT: console->caret = beside_caret(console, 1); break;
    case SDLK_HOME: console->caret = 0; break;
    case SDLK_END: console->caret = strlen(console->input); break;
    case SDLK_BACKSPACE: erase(console, beside_caret(console, -1), console->caret); break;
    case SDLK_DELETE: erase(console, console->caret, beside_caret(console, 1)); break;
    case SDLK_PAGEUP: console->scrolled_back += PAGE_LINES; break;
    case SDLK_PAGEDOWN: console->scrolled_back -= PAGE_LINES; break;
    default: break;
    }
}

static void draw_prompt(window *w, SDL_Rect row) {
    ui_state *ui = &w->ui;
    const console_state *console = &w->view.console;
    ui_fill(ui, row, COLOUR_BACK);
    row = ui_text(ui, row, COLOUR_ACCENT, "> ");
    if (debugger_is_running(view_engine(w))) {
        ui_text(ui, row, COLOUR_FAINT, "running: keys go to the keypad; F5 stops");
        return;
    }
    const size_t columns = (size_t)MAX_OF(row.w / ui->font.width - 2, 1);
    const size_t hidden = console->caret > columns ? console->caret - columns : 0;
    row = ui_text(ui, row, COLOUR_TEXT, "%.*s", (int)(console->caret - hidden),
                  console->input + hidden);
    if (w->view.focus == FOCUS_PROMPT)
        ui_fill(ui, (SDL_Rect){row.x, row.y + 1, MAX_OF(ui->font.width / 4, 1), row.h - 2},
                COLOUR_AMBER);
    ui_text(ui, row, COLOUR_TEXT, "%s", console->input + console->caret);
}

void draw_console(window *w, SDL_Rect area) {
    ui_state *ui = &w->ui;
    console_state *console = &w->view.console;
    if (ui_take_click(ui, area))
        w->view.focus = FOCUS_PROMPT;
    const int32_t kept = (int32_t)MIN_OF(console->line_count, CONSOLE_LINES);
    const int32_t wanted = console->scrolled_back - 2 * ui_take_wheel(ui, area);
    console->scrolled_back = CLAMP(wanted, 0, MAX_OF(kept - 1, 0));
    area = view_panel(w, area, "Commands", console->scrolled_back ? "scrolled back" : "",
                      w->view.focus == FOCUS_PROMPT);
    draw_prompt(w, cut_bottom(&area, ui->font.height));
    for (int32_t back = console->scrolled_back + 1; back <= kept; back++) {
        const size_t slot = (console->line_count - (size_t)back) % CONSOLE_LINES;
        const int32_t height = ui_paragraph(ui, area, 0, console->lines[slot].text, false);
        if (height > area.h)
            break;
        ui_paragraph(ui, cut_bottom(&area, height), console->lines[slot].colour,
                     console->lines[slot].text, true);
    }
}
