/* The toolbar and the keyboard, which give the same commands. */
#include <inttypes.h>

#include "frontend/sdl/window.h"

static const struct {
    const char *label;
    SDL_Keycode key;
    bool shifted;
    const char *commands[2]; /* at the 1802's level, and at CHIP-8's */
    const char *hint;
} controls[] = {
    {"Run F5", SDLK_F5, false, {"continue", "continue"}, "F5 runs until a stop, or stops"},
    {"Over F10", SDLK_F10, false, {"next", "cnext"}, "F10 runs one instruction, and over a call"},
    {"Into F11", SDLK_F11, false, {"step", "cstep"}, "F11 runs one instruction"},
    {"Out \u21E7F11",
     SDLK_F11,
     true,
     {"out", "cout"},
     "Shift+F11 runs until this routine has returned"},
    {"Back \u21E7F10", SDLK_F10, true, {"back", "cback"}, "Shift+F10 goes back one instruction"},
    {"Run back \u21E7F5",
     SDLK_F5,
     true,
     {"rcontinue", "rcontinue"},
     "Shift+F5 goes back to the previous stop"},
    {"Cycle F8",
     SDLK_F8,
     false,
     {"cycle", "cycle"},
     "F8 runs one machine cycle; Shift+F8 goes back one"},
    {NULL, SDLK_F8, true, {"rcycle", "rcycle"}, NULL},
    {"Line F6", SDLK_F6, false, {"line", "line"}, "F6 runs to the next scan line"},
    {"Frame F7",
     SDLK_F7,
     false,
     {"frame", "frame"},
     "F7 runs to the next frame; Shift+F7 goes back one"},
    {NULL, SDLK_F7, true, {"rframe", "rframe"}, NULL},
};

static void use_control(window *w, size_t index) {
    debugger *d = view_engine(w);
    if (debugger_is_running(d) && goal_is_open_ended(&d->goal))
        debugger_stop(d, NULL);
    else
        view_command(w, "%s", controls[index].commands[w->view.chip8_level]);
}

static void set_focus(debug_view *view, view_focus focus) {
    view->focus = focus == FOCUS_CHIP8 && !view->place.view.recognised ? FOCUS_1802 : focus;
    if (view->focus <= FOCUS_1802)
        view->chip8_level = view->focus == FOCUS_CHIP8;
}

static bool hinted_button(window *w, SDL_Rect *row, const char *label, bool lit, const char *hint) {
    const int32_t left = row->x;
    const bool clicked = ui_button(&w->ui, row, label, lit);
    if (ui_hovers(&w->ui, (SDL_Rect){left, row->y, row->x - left, row->h}))
        snprintf(w->view.hint, sizeof w->view.hint, "%s", hint);
    return clicked;
}

void draw_toolbar(window *w, SDL_Rect area, SDL_Rect second_row) {
    ui_state *ui = &w->ui;
    debug_view *view = &w->view;
    debugger *d = view_engine(w);
    const bool running = debugger_is_running(d);
    SDL_Rect row = inset(area, ui->font.width / 4, ui->font.height / 6);
    for (size_t i = 0; i < COUNT_OF(controls); i++)
        if (controls[i].label && hinted_button(w, &row,
                                               i > 0     ? controls[i].label
                                               : running ? "Stop F5"
                                                         : " Run F5",
                                               i == 0 && running, controls[i].hint))
            use_control(w, i);
    cut_left(&row, ui->font.width);
    if (!SDL_RectEmpty(&second_row))
        row = inset(second_row, ui->font.width / 4, ui->font.height / 6);
    if (hinted_button(w, &row, view->chip8_level ? "Steps: CHIP-8" : "Steps: 1802  ", false,
                      "Which instructions Over, Into, Out and Back count; it follows the listing "
                      "that has the focus"))
        set_focus(view, view->chip8_level ? FOCUS_1802 : FOCUS_CHIP8);
    if (hinted_button(w, &row, d->skips_interrupts ? "Interrupts: skip " : "Interrupts: enter",
                      false, "Whether 1802 steps go through the interrupt handler"))
        view_command(w, "interrupts %s", d->skips_interrupts ? "enter" : "skip");
    char watch[64];
    snprintf(watch, sizeof watch, "Stopwatch %" PRId64,
             (int64_t)(debugger_machine(d)->clock - d->stopwatch));
    char hint[160];
    snprintf(hint, sizeof hint,
             "Cycles since it was zeroed; click to zero it. Since the previous stop: %" PRId64,
             (int64_t)(view->now.clock - view->before.clock));
    if (hinted_button(w, &row, watch, false, hint))
        view_command(w, "stopwatch zero");
}

bool view_key(window *w, SDL_Keysym key, bool repeated) {
    debug_view *view = &w->view;
    const bool shifted = key.mod & KMOD_SHIFT;
    const bool running = debugger_is_running(view_engine(w));
    for (size_t i = 0; i < COUNT_OF(controls); i++)
        if (controls[i].key == key.sym && controls[i].shifted == shifted) {
            /* A held key steps on and on, but it starts or stops a run only once. */
            if (!repeated || (key.sym != SDLK_F5 && !running))
                use_control(w, i);
            return true;
        }
    const view_focus listing = view->chip8_level ? FOCUS_CHIP8 : FOCUS_1802;
    if (key.sym == SDLK_F9) {
        if (!repeated)
            listing_toggle_breakpoint(w, listing, view->listings[listing].cursor);
        return true;
    }
    if (running && key.sym == SDLK_c && (key.mod & KMOD_CTRL)) {
        debugger_stop(view_engine(w), "interrupted");
        return true;
    }
    /* While the machine runs, the keyboard is its keypad. */
    const bool is_function_key = key.sym >= SDLK_F1 && key.sym <= SDLK_F12;
    const bool is_typing = view->focus == FOCUS_PROMPT && view->console.input[0];
    if (running || is_function_key || (key.mod & (KMOD_CTRL | KMOD_LALT | KMOD_GUI)) ||
        (key.sym == SDLK_ESCAPE && !is_typing))
        return false;
    if (key.sym == SDLK_TAB && repeated)
        return true;
    if (key.sym == SDLK_TAB && !is_typing)
        set_focus(view, (view->focus + (shifted ? FOCUS_COUNT - 1 : 1)) % FOCUS_COUNT);
    else if (view->focus == FOCUS_PROMPT)
        console_key(w, key.sym);
    else if (view->focus == FOCUS_MEMORY)
        memory_key(w, key.sym);
    else
        listing_key(w, view->focus, key.sym);
    return true;
}

bool view_text(window *w, const char *text) {
    debug_view *view = &w->view;
    if (debugger_is_running(view_engine(w)))
        return false;
    if (view->focus == FOCUS_MEMORY && hex_digit(text[0]) >= 0) {
        memory_type(w, text[0]);
    } else {
        view->focus = FOCUS_PROMPT;
        console_type(&view->console, text);
    }
    return true;
}
