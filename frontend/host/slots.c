#include "frontend/host/slots.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>

#include "frontend/host/program_input.h"

file_path slot_for_saving(const program_key *key, uint32_t number) {
    return user_path(USER_DATA, path_format("states/%s/%u.state", key->text, number).text);
}

found_slot slot_for_loading(const program_key *key, const char *program, uint32_t number) {
    const file_path own = slot_for_saving(key, number);
    if (path_holds_data(own.text))
        return (found_slot){SLOT_OWN, own};
    const file_path by_name = user_path(
        USER_DATA, path_format("states/%.127s.%u.state", path_name(program), number).text);
    return (found_slot){path_holds_data(by_name.text) ? SLOT_BY_NAME : SLOT_EMPTY, by_name};
}

void slot_date(const found_slot *slot, char *text, size_t size) {
    struct stat status;
    struct tm local;
    if (stat(slot->path.text, &status) != 0 || !localtime_r(&status.st_mtime, &local) ||
        strftime(text, size, "%Y-%m-%d %H:%M", &local) == 0)
        text[0] = '\0';
}

bool slot_picture(const found_slot *slot, vip_screen *picture) {
    program_input input;
    vip_error unused; /* loading it reports the same */
    if (!program_input_open(&input, slot->path.text, &(read_request){0}, &unused))
        return false;
    saved_state *state = allocate(1, sizeof *state);
    const bool ok = is_saved_state(input.source.bytes, input.source.size) &&
                    state_decode(state, input.source.bytes, input.source.size, &unused);
    if (ok)
        screen_capture(picture, &state->machine, SCREEN_LAST_FRAME);
    state_free(state);
    free(state);
    program_input_close(&input);
    return ok;
}
