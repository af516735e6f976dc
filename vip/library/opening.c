/* The library's programs, boards, firmware and saved states. */
#include <stdlib.h>
#include <string.h>

#include "vip/library/handle.h"
#include "vip/program/audio_format.h"

static bool check_file(const program_source *file, vip_error *error) {
    if (!file->bytes || file->size == 0)
        return vip_fail(error, "%s: it is empty", file->name);
    const int megabytes = is_saved_state(file->bytes, file->size) ? STATE_MAX_MB : PROGRAM_MAX_MB;
    return file->size <= (size_t)megabytes << 20 ||
           vip_fail(error, "%s: it is too large: the limit is %d MB", file->name, megabytes);
}

bool cosmac_session_open_as(cosmac_session *s, const char *name, const void *bytes, size_t size,
                            const char *as, int32_t at) {
    const program_source file = {.name = name ? name : "program", .bytes = bytes, .size = size};
    read_request request = {.hints = {.has_address = at >= 0, .address = (uint32_t)MAX_OF(at, 0)}};
    if (at < -1 || at > UINT16_MAX)
        return vip_fail(&s->error, "an address is from 0 to FFFF");
    if (!read_request_take_words(&request, as, &s->error))
        return false;
    const audio_format *audio = bytes && request.form != FORM_BINARY
                                    ? audio_format_of(bytes, MIN_OF(size, AUDIO_HEAD_BYTES))
                                    : NULL;
    if (audio)
        return vip_fail(&s->error, "%s: it is audio (%s); decode it, and scan the samples",
                        file.name, audio->name);
    return check_file(&file, &s->error) && session_open(s->inner, &file, &request, &s->error);
}

bool cosmac_session_open(cosmac_session *s, const char *name, const void *bytes, size_t size) {
    return cosmac_session_open_as(s, name, bytes, size, NULL, -1);
}

bool cosmac_session_fit(cosmac_session *s, const char *boards, uint32_t ram_size) {
    launch_wishes wishes = {.ram_size = ram_size};
    if (ram_size && !vip_is_ram_size(ram_size))
        return vip_fail(&s->error, "RAM is 1K to 4K, or a multiple of 4K up to 32K, in bytes");
    if (boards && !boards[strspn(boards, ", ")])
        return vip_fail(&s->error, "no board is named; \"none\" fits none");
    if (!launch_wish_boards(&wishes, boards, &s->error))
        return false;
    s->inner->wishes = wishes;
    return true;
}

static bool names_an_interpreter(const char *name) {
    for (program_kind kind = KIND_CHIP8; kind < KIND_COUNT; kind++)
        if (strcmp(path_name(name), launch_interpreter_name(kind).text) == 0)
            return launch_finds_by_name(kind);
    return false;
}

bool cosmac_session_add_firmware(cosmac_session *s, const char *name, const void *bytes,
                                 size_t size) {
    const program_source file = {.name = name ? name : "firmware", .bytes = bytes, .size = size};
    if (!check_file(&file, &s->error))
        return false;
    const firmware_entry *entry = firmware_recognise(bytes, size);
    if (!entry && (size > FIRMWARE_MAX_SIZE || !names_an_interpreter(file.name)))
        return vip_fail(&s->error, "%s: it is no binary of firmware that cosmac knows", file.name);
    LIST_RESERVE(s->firmware, s->firmware.count + 1);
    firmware_fill(&s->firmware.items[s->firmware.count++], entry, bytes, entry ? entry->size : size,
                  file.name);
    return !entry || entry->role != FIRMWARE_MONITOR ||
           firmware_find(&s->inner->setup.host.firmware, FIRMWARE_MONITOR,
                         &s->inner->chosen_monitor, &s->error);
}

const void *cosmac_session_save(cosmac_session *s, size_t *size) {
    if (!size)
        vip_error_set(&s->error, "there is nowhere to put the size");
    if (!size || !handle_has_program(s))
        return NULL;
    free(s->saved.items);
    if (!state_finish(session_describe(s->inner), "the state", &s->saved, &s->error))
        return NULL;
    *size = s->saved.count;
    return s->saved.items;
}
