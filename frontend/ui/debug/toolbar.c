/* The toolbar and the function keys, which give the same commands. */
#include <inttypes.h>

#include "frontend/ui/debug/panel.h"
#include "frontend/ui/widgets/button.h"

static const struct {
    const char *label;
    int32_t function_key;
    bool shifted;
    const char *commands[2]; /* at the 1802's level, and at CHIP-8's */
    const char *hint;
} controls[] = {
    {" Run F5", 5, false, {"continue", "continue"}, "F5 runs until a stop, or stops"},
    {"Over F10", 10, false, {"next", "cnext"}, "F10 runs one instruction, and over a call"},
    {"Into F11", 11, false, {"step", "cstep"}, "F11 runs one instruction"},
    {"Out \u21E7F11", 11, true, {"out", "cout"}, "Shift+F11 runs until this routine has returned"},
    {"Back \u21E7F10", 10, true, {"back", "cback"}, "Shift+F10 goes back one instruction"},
    {"Run back \u21E7F5",
     5,
     true,
     {"rcontinue", "rcontinue"},
     "Shift+F5 goes back to the previous stop"},
    {"Cycle F8", 8, false, {"cycle", "cycle"}, "F8 runs one machine cycle; Shift+F8 goes back one"},
    {NULL, 8, true, {"rcycle", "rcycle"}, NULL},
    {"Line F6", 6, false, {"line", "line"}, "F6 runs to the next scan line"},
    {"Frame F7", 7, false, {"frame", "frame"}, "F7 runs to the next frame; Shift+F7 goes back one"},
    {NULL, 7, true, {"rframe", "rframe"}, NULL},
};

static void use_control(const debug_scene *scene, size_t index, debug_request *asked) {
    asked->stops = debugger_is_running(scene->engine) && goal_is_open_ended(&scene->engine->goal);
    if (!asked->stops)
        PRINT_TO(asked->command, "%s", controls[index].commands[scene->chip8_level]);
}

bool toolbar_key(const debug_scene *scene, ui_key key, debug_request *asked) {
    for (size_t i = 0; i < COUNT_OF(controls); i++)
        if (KEY_F(controls[i].function_key) == key.code && controls[i].shifted == key.shifted) {
            /* A held key steps on and on, but it starts or stops a run only once. */
            if (!key.repeated || (key.code != KEY_F(5) && !debugger_is_running(scene->engine)))
                use_control(scene, i, asked);
            return true;
        }
    return false;
}

static bool hinted_button(ui_state *ui, ui_rect *row, const char *label, bool lit, const char *hint,
                          debug_request *asked) {
    const int32_t left = row->x;
    const bool clicked = button_draw(ui, row, label, lit);
    if (ui_hovers(ui, (ui_rect){left, row->y, row->x - left, row->h}))
        PRINT_TO(asked->hint, "%s", hint);
    return clicked;
}

static void draw_switches(ui_state *ui, ui_rect row, const debug_scene *scene,
                          debug_request *asked) {
    const bool skips = scene->engine->skips_interrupts;
    asked->changes_level =
        hinted_button(ui, &row, scene->chip8_level ? "Steps: CHIP-8" : "Steps: 1802  ", false,
                      "Which instructions Over, Into, Out and Back count; it follows the listing "
                      "that has the focus",
                      asked);
    if (hinted_button(ui, &row, skips ? "Interrupts: skip " : "Interrupts: enter", false,
                      "Whether 1802 steps go through the interrupt handler", asked))
        PRINT_TO(asked->command, "interrupts %s", skips ? "enter" : "skip");
    char watch[64];
    PRINT_TO(watch, "Stopwatch %" PRId64,
             (int64_t)(scene->machine->clock - scene->engine->stopwatch));
    char hint[160];
    PRINT_TO(hint,
             "Cycles since it was zeroed; click to zero it. Since the previous stop: %" PRId64,
             (int64_t)(scene->now.clock - scene->before.clock));
    if (hinted_button(ui, &row, watch, false, hint, asked))
        PRINT_TO(asked->command, "stopwatch zero");
}

/* The switches go into a second row, if there is room for one. */
static debug_request draw(const panel_frame *frame) {
    ui_state *ui = frame->ui;
    debug_request asked = {0};
    ui_rect first = frame->area;
    const ui_rect second = cut_bottom(&first, first.h > 2 * ui->font.height ? first.h / 2 : 0);
    ui_rect row = inset(first, ui->font.width / 4, ui->font.height / 6);
    for (size_t i = 0; i < COUNT_OF(controls); i++) {
        const bool stops = i == 0 && debugger_is_running(frame->scene->engine);
        const char *label = stops ? "Stop F5" : controls[i].label;
        if (label && hinted_button(ui, &row, label, stops, controls[i].hint, &asked))
            use_control(frame->scene, i, &asked);
    }
    cut_left(&row, ui->font.width);
    draw_switches(ui, second.h ? inset(second, ui->font.width / 4, ui->font.height / 6) : row,
                  frame->scene, &asked);
    return asked;
}

const debug_panel toolbar_panel = {.draw = draw};
