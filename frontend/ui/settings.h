/* The settings file: lines of `name = value`, with comments after #. Changing one setting rewrites
 * only its line. */
#ifndef FRONTEND_UI_SETTINGS_H
#define FRONTEND_UI_SETTINGS_H

#include "frontend/host/paths.h"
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
    SETTING_COUNT
} setting_id;

typedef struct {
    const char *name, *title;
    const char *choices; /* separated by commas, the default first; NULL for a percentage */
    uint32_t usual, most;
    const char *help;
} setting_row;

extern const setting_row setting_rows[SETTING_COUNT];

enum { CONTROL_AUTOMATIC = VIP_KEYS, SETTINGS_MAX_LINES = 10000 };

typedef struct {
    uint32_t values[SETTING_COUNT]; /* a percentage, or the index of a choice */
    name_list lines;
    bool is_writable; /* not if there is a file that could not be read */
} user_settings;

/* Reports each bad line, and applies the rest. `text` is cut up. */
void settings_parse(user_settings *settings, char *text, const char *name);

/* Without a file, the defaults; if `create`, they are then written as one. */
void settings_load(user_settings *settings, bool create);

/* A program's own line goes by its key. Failing that, a line with its file's name applies. */
typedef struct {
    const char *key, *name;
} controls_owner;

typedef enum { CONTROLS_UNSET, CONTROLS_OWN, CONTROLS_BY_NAME } controls_origin;

/* Each also writes the file, and keeps what others have written there meanwhile. */
void settings_set(user_settings *settings, setting_id id, uint32_t value);
void settings_set_control(user_settings *settings, controls_owner program, game_control control,
                          uint8_t key);

/* The keys chosen for a program, each of which may be CONTROL_AUTOMATIC. */
controls_origin settings_get_controls(const user_settings *settings, controls_owner program,
                                      uint8_t keys[CONTROL_COUNT]);

void settings_value_text(setting_id id, uint32_t value, char *text, size_t size);
void settings_free(user_settings *settings);

#endif
