/* Which host keys are the keypad. */
#include "frontend/sdl/window.h"

/* Scan codes name places, so the block keeps its shape on every layout. */
static const SDL_Scancode places[2 * VIP_KEYS] = {
    SDL_SCANCODE_1, SDL_SCANCODE_2, SDL_SCANCODE_3, SDL_SCANCODE_4, SDL_SCANCODE_Q, SDL_SCANCODE_W,
    SDL_SCANCODE_E, SDL_SCANCODE_R, SDL_SCANCODE_A, SDL_SCANCODE_S, SDL_SCANCODE_D, SDL_SCANCODE_F,
    SDL_SCANCODE_Z, SDL_SCANCODE_X, SDL_SCANCODE_C, SDL_SCANCODE_V,
    /* the second keypad */
    SDL_SCANCODE_7, SDL_SCANCODE_8, SDL_SCANCODE_9, SDL_SCANCODE_0, SDL_SCANCODE_U, SDL_SCANCODE_I,
    SDL_SCANCODE_O, SDL_SCANCODE_P, SDL_SCANCODE_J, SDL_SCANCODE_K, SDL_SCANCODE_L,
    SDL_SCANCODE_SEMICOLON, SDL_SCANCODE_M, SDL_SCANCODE_COMMA, SDL_SCANCODE_PERIOD,
    SDL_SCANCODE_SLASH};

enum { LAST_LATIN_LETTER = 0x24F };

/* Greek and Hebrew have punctuation on some of these keys, so the layout is asked as well. */
SDL_Keysym latin_key(SDL_Keysym key) {
    if (key.scancode < SDL_SCANCODE_A || key.scancode > SDL_SCANCODE_Z)
        return key;
    const SDL_Keycode letter = SDLK_a + (SDL_Keycode)(key.scancode - SDL_SCANCODE_A);
    const bool is_other_script = key.sym > LAST_LATIN_LETTER && !(key.sym & SDLK_SCANCODE_MASK);
    if (is_other_script || SDL_GetScancodeFromKey(letter) == SDL_SCANCODE_UNKNOWN)
        key.sym = letter;
    return key;
}

static bool is_by_legends(const window *w) {
    return w->settings.values[SETTING_KEYPAD] == KEYPAD_BY_LEGENDS;
}

/* By place, since some layouts need Shift for digits. The rows run from 1 to 9 and then 0. */
static int32_t digit_in_row(SDL_Scancode code, SDL_Scancode one) {
    const int32_t offset = (int32_t)code - (int32_t)one;
    return offset >= 0 && offset < 10 ? (offset + 1) % 10 : -1;
}

int32_t keypad_key_for(const window *w, SDL_Keysym key) {
    if (is_by_legends(w)) {
        const int32_t digit = MAX_OF(digit_in_row(key.scancode, SDL_SCANCODE_1),
                                     digit_in_row(key.scancode, SDL_SCANCODE_KP_1));
        return digit >= 0 ? digit : key.sym < 0x80 ? hex_digit(key.sym) : -1;
    }
    for (int32_t place = 0; place < 2 * VIP_KEYS; place++)
        if (places[place] == key.scancode)
            return hex_digit(KEYPAD_LEGENDS[place % VIP_KEYS]) + place / VIP_KEYS * VIP_KEYS;
    return -1;
}

const char *keypad_host_key_name(const window *w, size_t place) {
    const SDL_Keysym key = {.scancode = places[place],
                            .sym = SDL_GetKeyFromScancode(places[place])};
    return SDL_GetKeyName(is_by_legends(w) ? KEYPAD_LEGENDS[place] : latin_key(key).sym);
}
