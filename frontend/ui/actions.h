/* What the user can ask for. One row gives an action its key, its line in the help and its entry
 * in the menu; obey.c carries it out. */
#ifndef FRONTEND_UI_ACTIONS_H
#define FRONTEND_UI_ACTIONS_H

#include "frontend/ui/event.h"

typedef enum {
    ACTION_MENU,
    ACTION_HELP,
    ACTION_RESET,
    ACTION_MONITOR,
    ACTION_DECK,
    ACTION_DEBUGGER,
    ACTION_PAUSE,
    ACTION_ADVANCE,
    ACTION_SLOW,
    ACTION_FAST,
    ACTION_REWIND,
    ACTION_KEYPAD,
    ACTION_MUTE,
    ACTION_SAVE_SLOT,
    ACTION_LOAD_SLOT,
    ACTION_SAVE_FILE,
    ACTION_SCREENSHOT,
    ACTION_RECORD_GIF,
    ACTION_RECORD_AUDIO,
    ACTION_RECORD_INPUT,
    ACTION_OPEN,
    ACTION_RESTART,
    ACTION_RELOAD,
    ACTION_PASTE,
    ACTION_FULLSCREEN,
    ACTION_LARGER_TEXT,
    ACTION_SMALLER_TEXT,
    ACTION_QUIT,
    ACTION_TAPE_INSERT,
    ACTION_TAPE_REWIND,
    ACTION_TAPE_PLAY,
    ACTION_TAPE_AUTO,
    ACTION_TAPE_STOP,
    ACTION_TAPE_RECORD,
    ACTION_COUNT,
    ACTION_NONE = ACTION_COUNT
} action_id;

typedef struct {
    const char *label;
    const char *key_name; /* NULL if it has no key */
    int32_t key;
    key_modifier modifier;
} action_row;

extern const action_row action_rows[ACTION_COUNT];

/* Of the actions that switch something, those that are on. */
typedef struct {
    bool on[ACTION_COUNT];
} action_switches;

action_id action_for(ui_key key);

#endif
