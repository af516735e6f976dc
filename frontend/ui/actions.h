/* What the user can ask for. One row gives an action its key, its line in the help and its entry
 * in the menu. */
#ifndef FRONTEND_UI_ACTIONS_H
#define FRONTEND_UI_ACTIONS_H

#include "frontend/sdl/window.h"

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
    ACTION_PASTE,
    ACTION_FULLSCREEN,
    ACTION_QUIT,
    ACTION_TAPE_INSERT,
    ACTION_TAPE_REWIND,
    ACTION_TAPE_PLAY,
    ACTION_TAPE_AUTO,
    ACTION_TAPE_STOP,
    ACTION_TAPE_RECORD,
    ACTION_COUNT
} action_id;

typedef struct {
    const char *label;
    const char *key_name; /* NULL if it has no key */
    SDL_Keycode key;
    uint16_t modifier; /* KMOD_CTRL, KMOD_ALT, KMOD_SHIFT or 0 */
    void (*run)(window *w);
    void (*release)(window *w);     /* for one that lasts while its key is held; or NULL */
    bool (*is_on)(const window *w); /* for one that switches something; or NULL */
} window_action;

extern const window_action window_actions[ACTION_COUNT];

#endif
