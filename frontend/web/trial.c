#include "frontend/web/trial.h"

#include <stdlib.h>
#include <string.h>

#include "frontend/host/file_services.h"
#include "frontend/host/firmware_store.h"
#include "frontend/host/program_input.h"

bool trial_has_read(const program_trial *trial, const char *path) {
    for (size_t i = 0; i < trial->files.count; i++)
        if (paths_are_same_file(trial->files.items[i], path))
            return true;
    return false;
}

static void note(program_trial *trial, const char *path) {
    file_path whole;
    if (realpath(path, whole.text) && !trial_has_read(trial, path))
        LIST_ADD(trial->files, text_copy(whole.text));
}

static char *read_text(void *trial, const char *path, bool is_included, vip_error *error) {
    note(trial, path);
    return file_services().read_text(NULL, path, is_included, error);
}

static bool read_binary(void *trial, const char *path, byte_list *bytes, vip_error *error) {
    note(trial, path);
    return file_services().read_binary(NULL, path, bytes, error);
}

program_trial trial_open(const program_source *source, const launch_wishes *wishes,
                         firmware_shelf shelf) {
    program_trial trial = {0};
    found_firmware monitor;
    vip_error unused; /* opening it for real says the same */
    if (!firmware_find(&shelf, FIRMWARE_MONITOR, &monitor, &unused))
        firmware_open_monitor(&monitor);
    const session_host host = {.context = &trial,
                               .firmware = shelf,
                               .read_text = read_text,
                               .read_binary = read_binary,
                               .has_file = file_services().has_file};
    session *s =
        session_create(&(session_setup){.host = host, .monitor = &monitor, .wishes = *wishes});
    if (session_open(s, source, &(read_request){0}, &unused))
        trial.session = s;
    else
        session_free(s);
    return trial;
}

program_trial trial_open_file(const char *path) {
    program_input input;
    program_trial trial = {0};
    if (!program_input_open(&input, path, &(read_request){0}, &(vip_error){0}))
        return trial;
    if (!input.source.tape)
        trial = trial_open(&input.source, &(launch_wishes){0}, user_firmware);
    program_input_close(&input);
    return trial;
}

void trial_free(program_trial *trial) {
    if (trial->session)
        session_free(trial->session);
    names_free(&trial->files);
}
