/* The file in which the settings are kept. */
#ifndef FRONTEND_HOST_SETTINGS_FILE_H
#define FRONTEND_HOST_SETTINGS_FILE_H

#include "frontend/ui/settings.h"

/* Without a file, the defaults. */
void settings_load(user_settings *settings);

/* The same, but the defaults are then written as one. */
void settings_load_or_create(user_settings *settings);

/* Also writes the file, and keeps what others have written there meanwhile. */
void settings_store(user_settings *settings, const settings_change *change);

#endif
