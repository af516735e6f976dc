#include "frontend/ui/actions.h"

const char *const group_titles[GROUP_COUNT] = {
    [GROUP_FILE] = "File", [GROUP_MACHINE] = "Machine", [GROUP_SPEED] = "Speed",
    [GROUP_TAPE] = "Tape", [GROUP_VIEW] = "View",       [GROUP_HELP] = "Help"};

const action_row action_rows[ACTION_COUNT] = {
    [ACTION_OPEN] = {"Open a file", GROUP_FILE, "Ctrl+O", 'o', WITH_CTRL, .is_at_hand = true},
    [ACTION_RECENT] = {"Recent files", GROUP_FILE, .is_at_hand = true},
    [ACTION_RELOAD] = {"Read the file again", GROUP_FILE, "Ctrl+E", 'e', .modifier = WITH_CTRL},
    [ACTION_SLOTS] = {"Saved states", GROUP_FILE, .is_at_hand = true, .starts_section = true},
    [ACTION_SAVE_SLOT] = {"Save in the slot", GROUP_FILE, "Ctrl+S", 's', .modifier = WITH_CTRL},
    [ACTION_LOAD_SLOT] = {"Load from the slot", GROUP_FILE, "Ctrl+L", 'l', .modifier = WITH_CTRL},
    [ACTION_SAVE_FILE] = {"Save as a file", .group = GROUP_FILE},
    [ACTION_SCREENSHOT] = {"Screenshot", GROUP_FILE, "Ctrl+P", 'p', WITH_CTRL,
                           .starts_section = true},
    [ACTION_RECORD_GIF] = {"Record a GIF", GROUP_FILE, "Ctrl+G", 'g', .modifier = WITH_CTRL},
    [ACTION_RECORD_AUDIO] = {"Record the sound", GROUP_FILE, "Ctrl+U", 'u', .modifier = WITH_CTRL},
    [ACTION_RECORD_INPUT] = {"Record the input", GROUP_FILE, "Ctrl+I", 'i', .modifier = WITH_CTRL},
    [ACTION_QUIT] = {"Quit", GROUP_FILE, "Ctrl+Q", 'q', WITH_CTRL, .starts_section = true},

    [ACTION_RESET] = {"Reset (RUN switch)", GROUP_MACHINE, "F2", KEY_F(2), .is_at_hand = true},
    [ACTION_RESTART] = {"Restart the program", GROUP_MACHINE, "Ctrl+R", 'r', .modifier = WITH_CTRL},
    [ACTION_MONITOR] = {"Enter the monitor", GROUP_MACHINE, "F3", .key = KEY_F(3)},
    [ACTION_PASTE] = {"Paste as ASCII keys", GROUP_MACHINE, "Ctrl+V", 'v', WITH_CTRL,
                      .yields_key = true},
    [ACTION_MUTE] = {"Mute", GROUP_MACHINE, "Ctrl+M", 'm', .modifier = WITH_CTRL},
    [ACTION_BOARDS] = {"Boards", GROUP_MACHINE, .is_at_hand = true, .starts_section = true},
    [ACTION_CONTROLS] = {"Arrows and controller", GROUP_MACHINE, .is_at_hand = true},
    [ACTION_SETTINGS] = {"Settings", GROUP_MACHINE, .is_at_hand = true},
    [ACTION_FETCH_FIRMWARE] = {"Get missing firmware", .group = GROUP_MACHINE},

    [ACTION_PAUSE] = {"Pause", GROUP_SPEED, "F5", KEY_F(5), .yields_key = true},
    [ACTION_ADVANCE] = {"Advance one frame", GROUP_SPEED, "F7", KEY_F(7), .yields_key = true},
    [ACTION_SLOW] = {"Slow motion", GROUP_SPEED, "F6", KEY_F(6), .yields_key = true},
    [ACTION_FAST] = {"Fast-forward, while held", GROUP_SPEED, "Tab", KEY_TAB, .yields_key = true},
    [ACTION_REWIND] = {"Rewind, while held", GROUP_SPEED, "F8", KEY_F(8), .yields_key = true},

    [ACTION_DECK] = {"Tape deck", GROUP_TAPE, "F4", .key = KEY_F(4)},
    [ACTION_SAVE_BY_HAND] = {"Save by hand, in the monitor", .group = GROUP_TAPE},
    [ACTION_LOAD_BY_HAND] = {"Load by hand, in the monitor", .group = GROUP_TAPE},
    [ACTION_TAPE_INSERT] = {"Insert a tape", GROUP_TAPE, .starts_section = true},
    [ACTION_TAPE_REWIND] = {"Rewind", .group = GROUP_TAPE},
    [ACTION_TAPE_PREVIOUS] = {"Wind to the previous program", .group = GROUP_TAPE},
    [ACTION_TAPE_NEXT] = {"Wind to the next program", .group = GROUP_TAPE},
    [ACTION_TAPE_PLAY] = {"Play", .group = GROUP_TAPE},
    [ACTION_TAPE_AUTO] = {"Play when the VIP listens", .group = GROUP_TAPE},
    [ACTION_TAPE_STOP] = {"Stop", .group = GROUP_TAPE},
    [ACTION_TAPE_RECORD] = {"Record to a new file", .group = GROUP_TAPE},
    [ACTION_BENCH] = {"Tape bench", GROUP_TAPE, "Ctrl+T", 't', WITH_CTRL, .starts_section = true},
    [ACTION_MEND] = {"Mend from another capture", .group = GROUP_TAPE},
    [ACTION_LISTEN] = {"Listen to a tape", GROUP_TAPE, .starts_section = true},
    [ACTION_PLAY_OUT] = {"Play to a real VIP", .group = GROUP_TAPE},

    [ACTION_KEYPAD] = {"Keypad on screen", GROUP_VIEW, "F9", KEY_F(9), .yields_key = true},
    [ACTION_FULLSCREEN] = {"Full screen", GROUP_VIEW, "Alt+Enter", KEY_ENTER, .modifier = WITH_ALT},
    [ACTION_DEBUGGER] = {"Debugger", GROUP_VIEW, "F12", KEY_F(12), .starts_section = true},
    [ACTION_PROFILE] = {"Profile: where the cycles go", .group = GROUP_VIEW},
    [ACTION_TIMING] = {"Instruction timings", GROUP_VIEW, "Ctrl+K", 'k', .modifier = WITH_CTRL},
    [ACTION_LARGER_TEXT] = {"Larger debugger text", GROUP_VIEW, "Ctrl+=", '=',
                            .modifier = WITH_CTRL},
    [ACTION_SMALLER_TEXT] = {"Smaller debugger text", GROUP_VIEW, "Ctrl+-", '-',
                             .modifier = WITH_CTRL},

    [ACTION_HELP] = {"Keys", GROUP_HELP, "F1", .key = KEY_F(1)},
    [ACTION_MENU] = {"Menu", GROUP_HELP, "Esc", .key = KEY_ESCAPE},
};

bool action_key_passes_cover(action_id action) {
    return action == ACTION_MENU || action == ACTION_HELP || action == ACTION_DEBUGGER ||
           (action != ACTION_NONE && action_rows[action].modifier);
}

const char *action_key_name(action_id action, const action_switches *switches) {
    const action_row *row = &action_rows[action];
    const bool is_taken = switches->is_covered ? !action_key_passes_cover(action)
                                               : switches->in_debugger && row->yields_key;
    return row->key_name && !is_taken ? row->key_name : "";
}

action_id action_for(ui_key key) {
    if (key.code == '+') /* which has a key of its own on some layouts */
        key.code = '=';
    for (action_id id = 0; id < ACTION_COUNT; id++)
        if (action_rows[id].key_name && action_rows[id].key == key.code &&
            action_rows[id].modifier == key.modifier)
            return id;
    return ACTION_NONE;
}
