/* The settings file: lines of `name = value`, with comments after #. Changing one setting rewrites
 * only its line. */
#ifndef FRONTEND_HOST_SETTINGS_H
#define FRONTEND_HOST_SETTINGS_H

#include "frontend/host/paths.h"
#include "vip/controls.h"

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

/* Each also writes the file. */
void settings_set(user_settings *settings, setting_id id, uint32_t value);
void settings_set_controls(user_settings *settings, const char *program,
                           const uint8_t keys[CONTROL_COUNT]);

/* The keys chosen for a program, each of which may be CONTROL_AUTOMATIC. */
void settings_get_controls(const user_settings *settings, const char *program,
                           uint8_t keys[CONTROL_COUNT]);

void settings_value_text(setting_id id, uint32_t value, char *text, size_t size);
void settings_free(user_settings *settings);

#endif
