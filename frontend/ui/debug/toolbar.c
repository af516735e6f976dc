/* The toolbar and the function keys, which give the same commands. */
#include <string.h>

#include "frontend/ui/debug/panel.h"
#include "frontend/ui/widgets/button.h"

enum { COLUMNS = 144, FIRST_ROW = 6 }; /* in a narrower window, only so many controls go in a row */

static const struct {
    const char *label;
    int32_t function_key;
    bool shifted;
    const char *commands[LEVEL_COUNT]; /* the first is for every level that has none */
    const char *hint;
} controls[] = {
    {" Run F5", 5, false, {"continue"}, "F5 runs until a stop, or stops"},
    {"Over F10",
     10,
     false,
     {"lnext", "cnext", "next"},
     "F10 runs one line or instruction, and over a call"},
    {"Into F11", 11, false, {"lstep", "cstep", "step"}, "F11 runs one line or instruction"},
    {"Out \u21E7F11",
     11,
     true,
     {"lout", "cout", "out"},
     "Shift+F11 runs until this routine has returned"},
    {"Back \u21E7F10",
     10,
     true,
     {"lback", "cback", "back"},
     "Shift+F10 goes back one line or instruction"},
    {"Run back \u21E7F5", 5, true, {"rcontinue"}, "Shift+F5 goes back to the previous stop"},
    {"Start \u21E7F2",
     2,
     true,
     {"start"},
     "Shift+F2 starts afresh, and runs to the program's first instruction"},
    {"Cycle F8", 8, false, {"cycle"}, "F8 runs one machine cycle; Shift+F8 goes back one"},
    {NULL, 8, true, {"rcycle"}, NULL},
    {"Scan F6", 6, false, {"line"}, "F6 runs to the next scan line"},
    {"Frame F7", 7, false, {"frame"}, "F7 runs to the next frame; Shift+F7 goes back one"},
    {NULL, 7, true, {"rframe"}, NULL},
};

static void use_control(const debug_scene *scene, size_t index, debug_request *asked) {
    const char *const *commands = controls[index].commands;
    const char *command = commands[scene->level] ? commands[scene->level] : commands[0];
    const bool steps_on = controls[index].function_key >= 10 && !controls[index].shifted;
    if (steps_on && scene->level == LEVEL_SOURCE && scene_is_at_reset(scene))
        command = "start"; /* the first line is the next */
    if (debugger_is_running(scene->engine) && goal_is_open_ended(&scene->engine->goal))
        asked->wish = WISH_STOP;
    if (asked->wish != WISH_STOP || controls[index].function_key == 2)
        PRINT_TO(asked->command, "%s", command);
}

bool toolbar_key(const debug_scene *scene, ui_key key, debug_request *asked) {
    for (size_t i = 0; i < COUNT_OF(controls); i++)
        if (KEY_F(controls[i].function_key) == key.code && controls[i].shifted == key.shifted) {
            /* A held key steps on and on, but it starts or stops a run only once. */
            if (!key.repeated || (key.code > KEY_F(5) && !debugger_is_running(scene->engine)))
                use_control(scene, i, asked);
            return true;
        }
    return false;
}

static bool hinted_button(ui_state *ui, button_rows *rows, const char *label, bool lit,
                          const char *hint, debug_request *asked) {
    ui_rect *row = button_row_for(ui, rows, label);
    const int32_t left = row->x;
    const bool clicked = button_draw(ui, row, label, lit);
    if (ui_hovers(ui, (ui_rect){left, row->y, row->x - left, row->h}))
        text_append(asked->hint, sizeof asked->hint, "%s", WITH_HOST_KEYS(ui, hint));
    return clicked;
}

static void draw_switches(ui_state *ui, button_rows *rows, const debug_scene *scene,
                          debug_request *asked) {
    static const char *const levels[LEVEL_COUNT] = {"Steps: lines ", "Steps: CHIP-8",
                                                    "Steps: 1802  "};
    const bool skips = scene->engine->skips_interrupts;
    if (hinted_button(
            ui, rows, levels[scene->level], false,
            "What Over, Into, Out and Back count. It follows the code that has the focus; Ctrl+D "
            "switches between source and disassembly",
            asked))
        asked->wish = WISH_NEXT_LEVEL;
    if (hinted_button(ui, rows, skips ? "Interrupts: skip " : "Interrupts: enter", false,
                      "Whether 1802 steps go through the interrupt handler", asked))
        PRINT_TO(asked->command, "interrupts %s", skips ? "enter" : "skip");
}

/* Its last word is the key. */
static ui_phrase label_for(const ui_state *ui, const char *label) {
    ui_phrase phrase = reword(ui->key_wording, label);
    if (ui->is_touched)
        *strrchr(phrase.text, ' ') = '\0';
    return phrase;
}

debug_request toolbar_draw(ui_state *ui, ui_rect *area, const debug_scene *scene) {
    debug_request asked = {0};
    button_rows rows = {.area = area};
    for (size_t i = 0; i < COUNT_OF(controls); i++) {
        const bool stops = i == 0 && debugger_is_running(scene->engine);
        const char *label = stops ? "Stop F5" : controls[i].label;
        if (i == FIRST_ROW && area->w < COLUMNS * ui->font.width && !ui->is_touched)
            rows.row.w = 0;
        if (label &&
            hinted_button(ui, &rows, label_for(ui, label).text, stops, controls[i].hint, &asked))
            use_control(scene, i, &asked);
    }
    cut_left(&rows.row, ui->font.width);
    draw_switches(ui, &rows, scene, &asked);
    return asked;
}
