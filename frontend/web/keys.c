#include "frontend/web/keys.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vip/base/encoding.h"

enum { PLACES = 100, LAST_LATIN_LETTER = 0x24F };

/* The screens' keys that are the browser's. Their stand-ins are Alt and a letter that neither
 * Chromium nor Firefox has a use for. What has none is in a menu. */
static const struct {
    const char *name, *stand_in;
    int32_t code;
} taken[] = {{"F3", "Alt+M", KEY_F(3)}, {"F5", "Alt+P", KEY_F(5)},   {"F6", "Alt+W", KEY_F(6)},
             {"F7", "Alt+X", KEY_F(7)}, {"F11", "Alt+I", KEY_F(11)}, {"F12", "Alt+G", KEY_F(12)},
             {"Ctrl+D", "Alt+C", 'd'},  {"Ctrl+E", "Alt+U", 'e'},    {"Ctrl+F", "Alt+J", 'f'},
             {"Ctrl+K", "Alt+Y", 'k'},  {"Ctrl+L", "Alt+L", 'l'},    {"Ctrl+M", "Alt+Q", 'm'},
             {"Ctrl+R", "Alt+R", 'r'},  {"Ctrl+S", "Alt+K", 's'},    {"Ctrl+T", "Alt+N", 't'},
             {"Ctrl+G", "", 0},         {"Ctrl+I", "", 0},           {"Ctrl+P", "", 0},
             {"Ctrl+Q", "", 0},         {"Ctrl+U", "", 0},           {"Ctrl+=", "", 0},
             {"Ctrl+-", "", 0},         {"Alt+letter", "", 0}};

/* With Ctrl, these do in the page what they do in any other. */
#define EDITING_KEYS "acovyz"

/* In the order of the USB keyboard table, from usage 40 on. */
#define NAMED_PLACES                                                                               \
    "Enter,Escape,Backspace,Tab,Space,Minus,Equal,BracketLeft,BracketRight,Backslash,IntlHash,"    \
    "Semicolon,Quote,Backquote,Comma,Period,Slash,CapsLock,F1,F2,F3,F4,F5,F6,F7,F8,F9,F10,F11,"    \
    "F12,PrintScreen,ScrollLock,Pause,Insert,Home,PageUp,Delete,End,PageDown,ArrowRight,"          \
    "ArrowLeft,ArrowDown,ArrowUp,NumLock,NumpadDivide,NumpadMultiply,NumpadSubtract,NumpadAdd,"    \
    "NumpadEnter,Numpad1,Numpad2,Numpad3,Numpad4,Numpad5,Numpad6,Numpad7,Numpad8,Numpad9,Numpad0"
enum { FIRST_NAMED_PLACE = 40 };

/* What a US keyboard has, from PLACE_A on. */
static const char US_KEYS[] = "abcdefghijklmnopqrstuvwxyz1234567890\r\033\b\t -=[]\\#;'`,./";

static char learnt[PLACES][8];

static int32_t place_of(const char *code) {
    if (strlen(code) == 4 && strncmp(code, "Key", 3) == 0 && isupper((unsigned char)code[3]))
        return PLACE_A + code[3] - 'A';
    if (strlen(code) == 6 && strncmp(code, "Digit", 5) == 0 && isdigit((unsigned char)code[5]))
        return PLACE_1 + (code[5] - '1' + 10) % 10;
    char name[16];
    int32_t place = FIRST_NAMED_PLACE;
    for (const char *list = NAMED_PLACES; next_list_item(&list, name, sizeof name); place++)
        if (strcmp(name, code) == 0)
            return place;
    return 0;
}

static char us_key_at(int32_t place) {
    return (char)(place >= PLACE_A && place < PLACE_A + (int32_t)sizeof US_KEYS
                      ? US_KEYS[place - PLACE_A]
                      : 0);
}

/* 0 unless the text is one character, and a Latin one. */
static int32_t latin_character(const char *text) {
    uint32_t character = 0;
    const size_t length = utf8_decode((const uint8_t *)text, strlen(text), &character);
    return length == strlen(text) && character <= LAST_LATIN_LETTER ? (int32_t)character : 0;
}

/* A key without a Latin letter counts as on a US keyboard. So does one that Option has changed. */
static int32_t code_of(web_key from, int32_t place) {
    const int32_t character = latin_character(from.key);
    if (character > 0 && character < 0x80)
        return tolower(character);
    if (character > 0 && !from.alt)
        return character;
    const int32_t meant = place_of(from.key) ? place_of(from.key) : place;
    return strcmp(from.key, "Delete") == 0 ? KEY_DELETE
           : us_key_at(meant)              ? us_key_at(meant)
                                           : KEY_NAMED + meant;
}

bool web_key_translate(web_key from, ui_key *key) {
    const int32_t place = place_of(from.code);
    *key = (ui_key){.place = place,
                    .code = code_of(from, place),
                    .modifier = from.ctrl  ? WITH_CTRL
                                : from.alt ? WITH_ALT
                                           : WITH_NOTHING,
                    .shifted = from.shift};
    if (from.ctrl)
        return !from.alt && key->code < 0x80 && strchr(EDITING_KEYS, key->code) &&
               (!from.shift || key->code == 'z');
    for (size_t i = 0; i < COUNT_OF(taken); i++) {
        const bool is_function_key = taken[i].code >= KEY_NAMED;
        if (is_function_key && key->code == taken[i].code)
            return false;
        if (from.alt && taken[i].code && key->code == tolower(taken[i].stand_in[strlen("Alt+")])) {
            key->code = taken[i].code;
            key->modifier = is_function_key ? WITH_NOTHING : WITH_CTRL;
            return true;
        }
    }
    /* Shift+Tab is the way from the screens to the page's buttons. */
    return from.alt ? key->code == KEY_ENTER
                    : key->code != KEY_NAMED && !(from.shift && key->code == KEY_TAB);
}

void web_key_learn(const char *code, const char *character) {
    const int32_t place = place_of(code);
    const bool is_digit = place >= PLACE_1 && place < FIRST_NAMED_PLACE;
    if (place == 0 || is_digit || !latin_character(character))
        return;
    snprintf(learnt[place], sizeof learnt[place], "%s", character);
}

const char *web_key_name(int32_t place) {
    char *name = learnt[CLAMP(place, 0, PLACES - 1)];
    name[0] = (char)toupper((unsigned char)(name[0] ? name[0] : us_key_at(place)));
    return name;
}

const ui_rewording *web_key_wording(void) {
    static ui_rewording wording[COUNT_OF(taken) + 1];
    for (size_t i = 0; i < COUNT_OF(taken); i++)
        wording[i] = (ui_rewording){taken[i].name, taken[i].stand_in};
    return wording;
}
