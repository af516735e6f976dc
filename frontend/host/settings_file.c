#include "frontend/host/settings_file.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frontend/host/folder_lock.h"
#include "frontend/host/output_file.h"
#include "frontend/host/report.h"
#include "frontend/host/text_file.h"

static file_path settings_path(void) {
    return user_path(USER_SETTINGS, "settings.conf");
}

static bool file_exists(void) {
    return access(settings_path().text, F_OK) == 0;
}

static bool save(const user_settings *settings, vip_error *error) {
    output_file output;
    const file_path path = settings_path();
    if (!output_open(&output, path.text, error))
        return false;
    for (size_t i = 0; i < settings->lines.count; i++)
        fprintf(output.file, "%s\n", settings->lines.items[i]);
    return output_commit(&output, error);
}

void settings_load(user_settings *settings) {
    const file_path path = settings_path();
    const bool exists = file_exists();
    vip_error error;
    char *text = exists ? read_text_file(path.text, &error) : NULL;
    settings_parse(settings, text, path.text, &report_sink);
    if (exists && !text) {
        report(REPORT_WARNING, "%s; the default settings apply", error.text);
        settings->is_writable = false;
    }
    free(text);
}

void settings_load_or_create(user_settings *settings) {
    settings_load(settings);
    if (file_exists())
        return;
    const folder_lock lock = lock_folder_of(settings_path().text);
    vip_error unused; /* where it cannot be written, changing a setting will say so */
    if (!file_exists())
        save(settings, &unused);
    unlock_folder(lock);
}

/* The values in use stay, since they may come from an option, or from a change that could not be
 * written. */
void settings_store(user_settings *settings, const settings_change *change) {
    const folder_lock lock = lock_folder_of(settings_path().text);
    const user_settings in_use = *settings;
    settings_free(settings);
    settings_load(settings);
    memcpy(settings->values, in_use.values, sizeof in_use.values);
    settings_apply(settings, change);
    vip_error error;
    if (settings->is_writable && !save(settings, &error))
        report(REPORT_WARNING, "%s", error.text);
    unlock_folder(lock);
}
