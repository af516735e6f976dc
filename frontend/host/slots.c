#include "frontend/host/slots.h"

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
