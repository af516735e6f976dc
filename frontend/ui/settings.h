/* The settings, as text: lines of `name = value`, with comments after #. Changing one setting
 * rewrites only its line. */
#ifndef FRONTEND_UI_SETTINGS_H
#define FRONTEND_UI_SETTINGS_H

#include "vip/base/message.h"
#include "vip/base/path.h"
#include "vip/keys/controls.h"

typedef enum {
    SETTING_KEYPAD,
    SETTING_SHOW_KEYPAD,
    SETTING_PALETTE,
    SETTING_PERSISTENCE,
    SETTING_SCAN_LINES,
    SETTING_ASPECT,
    SETTING_VOLUME,
    SETTING_MUTE,
    SETTING_TEXT_SIZE,
    SETTING_RELOAD,
    SETTING_COUNT
} setting_id;

typedef struct {
    const char *name, *title;
    const char *choices; /* separated by commas; NULL for a number */
    uint32_t usual, most;
    const char *help;
    uint32_t least, step; /* of a number; a step of 0 is 1 */
} setting_row;

extern const setting_row setting_rows[SETTING_COUNT];

enum { CONTROL_AUTOMATIC = VIP_KEYS, SETTINGS_MAX_LINES = 10000, SETTING_VALUE_SIZE = 800 };

typedef struct {
    uint32_t values[SETTING_COUNT]; /* a number, or the index of a choice */
    name_list lines;
    bool is_writable; /* not if there is a file that could not be read */
} user_settings;

/* Tells of each bad line, and applies the rest. `text` is cut up. If it is NULL, the lines are
 * those of a new file. */
void settings_parse(user_settings *settings, char *text, const char *name,
                    const message_sink *messages);

/* A program's own line goes by its key. Failing that, a line with its file's name applies. */
typedef struct {
    const char *key, *name;
} controls_owner;

typedef enum { CONTROLS_UNSET, CONTROLS_OWN, CONTROLS_BY_NAME } controls_origin;

typedef struct {
    controls_origin origin;
    uint8_t chosen[CONTROL_COUNT]; /* each may be CONTROL_AUTOMATIC */
    uint8_t in_use[CONTROL_COUNT]; /* with the guess in place of those that are */
} game_keys;

game_keys settings_game_keys(const user_settings *settings, controls_owner program,
                             const key_watch *watch);

typedef struct {
    uint32_t which, value;  /* a setting_id; or, for a program, a game_control and its key */
    controls_owner program; /* or zeroed */
    const char *shape,
        *arrangement; /* or else NULL: the debugger's panels in a window of a shape */
} settings_change;

/* Empty if none is stored for that shape. */
void settings_arrangement(const user_settings *settings, const char *shape, char *text,
                          size_t size);

void settings_apply(user_settings *settings, const settings_change *change);

void settings_value_text(setting_id id, uint32_t value, char *text, size_t size);
void settings_free(user_settings *settings);

#endif
