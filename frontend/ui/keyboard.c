#include "frontend/ui/keyboard.h"

#include "vip/base/util.h"

/* Keys go by place, so the block keeps its shape on every layout. */
static int32_t place_of(size_t position) {
    const char us_key = (KEYPAD_POSITIONS SECOND_KEYPAD_POSITIONS)[position];
    switch (us_key) {
    case ';': return PLACE_SEMICOLON;
    case ',': return PLACE_COMMA;
    case '.': return PLACE_PERIOD;
    case '/': return PLACE_SLASH;
    default: return us_key >= 'A' ? PLACE_A + us_key - 'A' : PLACE_1 + (us_key - '1' + 10) % 10;
    }
}

/* By place too, since some layouts need Shift for digits. */
static int32_t digit_in_row(int32_t place, int32_t one) {
    return place >= one && place < one + 10 ? (place - one + 1) % 10 : -1;
}

int32_t keyboard_vip_key(keyboard_map map, ui_key key) {
    if (map.layout == KEYPAD_BY_LEGENDS) {
        const int32_t digit =
            MAX_OF(digit_in_row(key.place, PLACE_1), digit_in_row(key.place, PLACE_NUMBER_PAD_1));
        return digit >= 0 ? digit : key.code < 0x80 ? hex_digit(key.code) : -1;
    }
    for (int32_t position = 0; position < 2 * VIP_KEYS; position++)
        if (place_of((size_t)position) == key.place)
            return hex_digit(KEYPAD_LEGENDS[position % VIP_KEYS]) + position / VIP_KEYS * VIP_KEYS;
    return -1;
}

const char *keyboard_name_at(keyboard_map map, size_t position) {
    static const char *const digits[VIP_KEYS] = {"0", "1", "2", "3", "4", "5", "6", "7",
                                                 "8", "9", "A", "B", "C", "D", "E", "F"};
    return map.layout == KEYPAD_BY_LEGENDS ? digits[hex_digit(KEYPAD_LEGENDS[position]) & 15]
                                           : map.key_name(place_of(position));
}
