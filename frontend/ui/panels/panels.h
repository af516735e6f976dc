/* The parts of the player's screen. Each draws what it is given, and returns what was asked for. */
#ifndef FRONTEND_UI_PANELS_PANELS_H
#define FRONTEND_UI_PANELS_PANELS_H

#include "frontend/ui/actions.h"
#include "frontend/ui/keyboard.h"
#include "frontend/ui/panels/picture.h"
#include "frontend/ui/panels/tape_prompt.h"

/* In cycles. Zeroed, no rewinding is to be shown. */
typedef struct {
    uint32_t history; /* that there was when it began */
    uint32_t left;    /* of that */
} rewind_gauge;

typedef struct {
    rewind_gauge rewind;
    vip_leds leds;
    const char *program, *monitor;
    int32_t percent; /* of full speed */
    bool running, loading, debugging, run_switch_down;
} status_line;

/* Returns the action of the hint that was clicked, or ACTION_NONE. */
action_id status_line_draw(ui_state *ui, ui_rect strip, const status_line *status);

/* Returns what is left of the row. */
ui_rect leds_draw(const ui_state *ui, ui_rect row, vip_leds leds);

typedef struct {
    const cassette_tape *tape; /* or NULL */
    uint32_t position;         /* on that; or, while recording, how much there is */
    const tape_prompt *prompt;
    action_switches switches;
} deck_face;

typedef struct {
    action_id action;
    bool winds;
    uint32_t position;
} deck_request;

/* Takes its room from the bottom of `area`. */
deck_request deck_draw(ui_state *ui, ui_rect *area, const deck_face *deck);

typedef struct {
    uint16_t down, lit, outlined;
} keypad_marks;

/* -1 if the point is outside. */
int32_t keypad_key_at(ui_rect area, ui_point point);

/* Returns the key under the mouse, or -1. */
int32_t keypad_draw(const ui_state *ui, ui_rect area, keyboard_map keyboard, keypad_marks marks);

typedef struct {
    const char *key_name, *label;
} help_key;

typedef struct {
    const char *remark;
    help_key keys[ACTION_COUNT + 1]; /* up to the first that is zeroed */
} help_page;

help_page help_for_player(bool has_second_keypad);
extern const help_page help_for_debugger, help_for_bench, help_for_timing;

/* Returns whether a click has closed it. */
bool help_draw(ui_state *ui, keyboard_map keyboard, const help_page *page);

#endif
