/* What the user can ask for. One row gives an action its key, its line in the help, and its entry
 * in the menu bar and in the Esc menu; obey.c carries it out. */
#ifndef FRONTEND_UI_ACTIONS_H
#define FRONTEND_UI_ACTIONS_H

#include "frontend/ui/event.h"

/* Each is a menu in the bar, and a page of the Esc menu. No two titles start alike. */
typedef enum {
    GROUP_FILE,
    GROUP_MACHINE,
    GROUP_SPEED,
    GROUP_TAPE,
    GROUP_VIEW,
    GROUP_HELP,
    GROUP_COUNT
} action_group;

extern const char *const group_titles[GROUP_COUNT];

/* In the order of their menus. */
typedef enum {
    ACTION_OPEN,
    ACTION_RECENT,
    ACTION_RELOAD,
    ACTION_SLOTS,
    ACTION_SAVE_SLOT,
    ACTION_LOAD_SLOT,
    ACTION_SAVE_FILE,
    ACTION_SCREENSHOT,
    ACTION_RECORD_GIF,
    ACTION_RECORD_AUDIO,
    ACTION_RECORD_INPUT,
    ACTION_QUIT,

    ACTION_RESET,
    ACTION_RESTART,
    ACTION_MONITOR,
    ACTION_PASTE,
    ACTION_MUTE,
    ACTION_BOARDS,
    ACTION_CONTROLS,
    ACTION_SETTINGS,
    ACTION_FETCH_FIRMWARE,

    ACTION_PAUSE,
    ACTION_ADVANCE,
    ACTION_SLOW,
    ACTION_FAST,
    ACTION_REWIND,

    ACTION_DECK,
    ACTION_SAVE_BY_HAND,
    ACTION_LOAD_BY_HAND,
    ACTION_TAPE_INSERT,
    ACTION_TAPE_REWIND,
    ACTION_TAPE_PREVIOUS,
    ACTION_TAPE_NEXT,
    ACTION_TAPE_PLAY,
    ACTION_TAPE_AUTO,
    ACTION_TAPE_STOP,
    ACTION_TAPE_RECORD,
    ACTION_BENCH,
    ACTION_MEND,
    ACTION_LISTEN,
    ACTION_PLAY_OUT,

    ACTION_KEYPAD,
    ACTION_FULLSCREEN,
    ACTION_DEBUGGER,
    ACTION_PROFILE,
    ACTION_TIMING,
    ACTION_LARGER_TEXT,
    ACTION_SMALLER_TEXT,

    ACTION_HELP,
    ACTION_MENU,

    ACTION_COUNT,
    ACTION_NONE = ACTION_COUNT
} action_id;

typedef struct {
    const char *label;
    action_group group;
    const char *key_name; /* NULL if it has no key */
    int32_t key;
    key_modifier modifier;
    bool yields_key;     /* the debugger has another use for it */
    bool is_at_hand;     /* it is on the Esc menu's first page too */
    bool starts_section; /* of its menu */
} action_row;

extern const action_row action_rows[ACTION_COUNT];

/* How the actions stand just now. */
typedef struct {
    bool on[ACTION_COUNT];
    bool idle[ACTION_COUNT]; /* it has nothing to work on */
    const bool *lacking;     /* as in ui_host; may be NULL */
    bool in_debugger, is_covered;
} action_switches;

static inline bool action_is_offered(action_id action, const action_switches *switches) {
    return !switches->lacking || !switches->lacking[action];
}

action_id action_for(ui_key key);

/* A screen that covers the machine keeps the plain keys, but for those that bring up another
 * screen. */
bool action_key_passes_cover(action_id action);

/* "" if no key does it just now. */
const char *action_key_name(action_id action, const action_switches *switches);

#endif
