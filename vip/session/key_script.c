#include "vip/session/key_script.h"

#include <ctype.h>
#include <stdlib.h>

static bool parse_frame(const char **at, uint64_t *frame) {
    char *end = NULL;
    if (!isdigit((unsigned char)**at))
        return false;
    *frame = strtoull(*at, &end, 10);
    *at = end;
    return true;
}

static bool parse_hold(const char *at, key_hold *hold) {
    if ((at[0] == '1' || at[0] == '2') && at[1] == ':') {
        hold->keypad = at[0] == '2';
        at += 2;
    }
    if (hex_digit(at[0]) < 0 || at[1] != '@')
        return false;
    hold->key = (uint8_t)hex_digit(at[0]);
    at += 2;
    return parse_frame(&at, &hold->first) && *at++ == '-' && parse_frame(&at, &hold->end) && !*at &&
           hold->first < hold->end;
}

bool key_script_parse(key_script *script, const char *text, vip_error *error) {
    char item[64];
    while (next_list_item(&text, item, sizeof item)) {
        key_hold hold = {0};
        if (!parse_hold(item, &hold))
            return vip_fail(error,
                            "--keys takes a key and rising frame numbers, as in 5@30-38, not '%s'",
                            item);
        LIST_ADD(*script, hold);
    }
    return true;
}

uint16_t key_script_keys(const key_script *script, uint8_t keypad, uint64_t frame) {
    uint32_t keys = 0;
    for (size_t i = 0; i < script->count; i++) {
        const key_hold *hold = &script->items[i];
        if (hold->keypad == keypad && frame >= hold->first && frame < hold->end)
            keys |= 1U << hold->key;
    }
    return (uint16_t)keys;
}
