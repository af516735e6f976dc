#include "frontend/ui/actions.h"

const action_row action_rows[ACTION_COUNT] = {
    [ACTION_MENU] = {"Menu", "Esc", .key = KEY_ESCAPE},
    [ACTION_HELP] = {"Keys", "F1", .key = KEY_F(1)},
    [ACTION_RESET] = {"Reset (RUN switch)", "F2", .key = KEY_F(2)},
    [ACTION_MONITOR] = {"Enter the monitor", "F3", .key = KEY_F(3)},
    [ACTION_DECK] = {"Tape deck", "F4", .key = KEY_F(4)},
    [ACTION_DEBUGGER] = {"Debugger", "F12", .key = KEY_F(12)},
    [ACTION_PAUSE] = {"Pause", "F5", .key = KEY_F(5)},
    [ACTION_ADVANCE] = {"Advance one frame", "F7", .key = KEY_F(7)},
    [ACTION_SLOW] = {"Slow motion", "F6", .key = KEY_F(6)},
    [ACTION_FAST] = {"Fast-forward, while held", "Tab", .key = KEY_TAB},
    [ACTION_REWIND] = {"Rewind, while held", "F8", .key = KEY_F(8)},
    [ACTION_KEYPAD] = {"Keypad on screen", "F9", .key = KEY_F(9)},
    [ACTION_MUTE] = {"Mute", "Ctrl+M", 'm', WITH_CTRL},
    [ACTION_SAVE_SLOT] = {"Save in the slot", "Ctrl+S", 's', WITH_CTRL},
    [ACTION_LOAD_SLOT] = {"Load from the slot", "Ctrl+L", 'l', WITH_CTRL},
    [ACTION_SAVE_FILE] = {.label = "Save as a file"},
    [ACTION_SCREENSHOT] = {"Screenshot", "Ctrl+P", 'p', WITH_CTRL},
    [ACTION_RECORD_GIF] = {"Record a GIF", "Ctrl+G", 'g', WITH_CTRL},
    [ACTION_RECORD_AUDIO] = {"Record the sound", "Ctrl+U", 'u', WITH_CTRL},
    [ACTION_RECORD_INPUT] = {"Record the input", "Ctrl+I", 'i', WITH_CTRL},
    [ACTION_OPEN] = {"Open a file", "Ctrl+O", 'o', WITH_CTRL},
    [ACTION_RESTART] = {"Restart the program", "Ctrl+R", 'r', WITH_CTRL},
    [ACTION_RELOAD] = {"Read the file again", "Ctrl+E", 'e', WITH_CTRL},
    [ACTION_PASTE] = {"Paste as ASCII keys", "Ctrl+V", 'v', WITH_CTRL},
    [ACTION_FULLSCREEN] = {"Full screen", "Alt+Enter", KEY_ENTER, WITH_ALT},
    [ACTION_LARGER_TEXT] = {"Larger debugger text", "Ctrl+=", '=', WITH_CTRL},
    [ACTION_SMALLER_TEXT] = {"Smaller debugger text", "Ctrl+-", '-', WITH_CTRL},
    [ACTION_QUIT] = {"Quit", "Ctrl+Q", 'q', WITH_CTRL},
    [ACTION_TAPE_INSERT] = {.label = "Insert a tape"},
    [ACTION_TAPE_REWIND] = {.label = "Rewind"},
    [ACTION_TAPE_PLAY] = {.label = "Play"},
    [ACTION_TAPE_AUTO] = {.label = "Play when the VIP listens"},
    [ACTION_TAPE_STOP] = {.label = "Stop"},
    [ACTION_TAPE_RECORD] = {.label = "Record to a new file"},
};

action_id action_for(ui_key key) {
    if (key.code == '+') /* which has a key of its own on some layouts */
        key.code = '=';
    for (action_id id = 0; id < ACTION_COUNT; id++)
        if (action_rows[id].key_name && action_rows[id].key == key.code &&
            action_rows[id].modifier == key.modifier)
            return id;
    return ACTION_NONE;
}
