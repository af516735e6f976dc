#include "frontend/host/overwrite_guard.h"

#include <stdio.h>
#include <string.h>

#include "frontend/host/paths.h"
#include "vip/history/state.h"
#include "vip/program/audio_format.h"

typedef struct {
    char *path, *what;
    file_use use;
} known_file;

static LIST_OF(known_file) known;
static bool forced;

void guard_set_force(bool force) {
    forced = force;
}

void guard_spare(const char *path, file_use use, const char *what) {
    const file_path archive = path_container(path);
    path = archive.text[0] ? archive.text : path;
    for (size_t i = 0; i < known.count; i++)
        if (known.items[i].use == use && strcmp(known.items[i].path, path) == 0)
            return;
    LIST_ADD(known, (known_file){text_copy(path), text_copy(what), use});
}

static bool holds_audio(const char *path) {
    static uint8_t head[AUDIO_HEAD_BYTES];
    return audio_format_of(head, path_read_head(path, head, sizeof head));
}

static bool holds_state(const char *path) {
    uint8_t magic[STATE_MAGIC_SIZE];
    return is_saved_state(magic, path_read_head(path, magic, sizeof magic));
}

static bool may_replace(file_use use, const known_file *file) {
    return (use == FILE_TAPE_OUTPUT && file->use == FILE_IN_DECK) ||
           (use == FILE_STATE_OUTPUT && file->use == FILE_INPUT && holds_state(file->path));
}

guard_verdict guard_claim(const char *path, file_use use, const char *who, vip_error *error) {
    for (size_t i = 0; i < known.count; i++) {
        const known_file *file = &known.items[i];
        if (paths_are_same_file(path, file->path) && !may_replace(use, file)) {
            vip_error_set(error, "%s would overwrite %s, %.200s", who, file->what, path);
            return GUARD_CLASH;
        }
    }
    if (!forced && (use == FILE_TAPE_OUTPUT ? path_holds_data(path)
                                            : use == FILE_DECODED_TAPE && holds_audio(path))) {
        vip_error_set(error, "%s already exists; choose another name, or overwrite it with --force",
                      path);
        return GUARD_NEEDS_FORCE;
    }
    guard_spare(path, use, path_format("the file of %s", who).text);
    return GUARD_ALLOWS;
}

const char *guard_objection(const char *path) {
    bool is_read = false;
    bool is_claimed = false;
    for (size_t i = 0; i < known.count; i++) {
        const known_file *file = &known.items[i];
        if (!paths_are_same_file(path, file->path))
            continue;
        if (file->use == FILE_INCLUDED)
            return "the source includes it";
        is_read |= file->use < FILE_OUTPUT;
        is_claimed |= file->use >= FILE_OUTPUT;
    }
    /* A slot may have been opened as the program, and is still a slot. */
    return !is_read || is_claimed || forced || holds_state(path)
               ? NULL
               : "it is one of this run's inputs; choose another name, or start with --force";
}
