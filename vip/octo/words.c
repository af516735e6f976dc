#include "vip/octo/words.h"

static const char *const assignments[] = {":=", "|=", "&=", "^=", "-=", "=-", "+=", ">>=", "<<="};

static const char *const others[] = {
    ":next",       ":unpack",     ":breakpoint", ":proto",    ":alias",
    ":const",      ":org",        ":macro",      ":calc",     ":byte",
    ":call",       ":stringmode", ":assert",     ":monitor",  ":pointer",
    "==",          "!=",          "<",           ">",         "<=",
    ">=",          ":",           ";",           "key",       "-key",
    "hex",         "bighex",      "random",      "delay",     "return",
    "clear",       "bcd",         "save",        "load",      "buzzer",
    "if",          "then",        "begin",       "else",      "end",
    "jump",        "jump0",       "native",      "sprite",    "loop",
    "while",       "again",       "scroll-down", "scroll-up", "scroll-right",
    "scroll-left", "lores",       "hires",       "loadflags", "saveflags",
    "i",           "audio",       "plane",       "pitch"};

static bool is_among(octo_token token, const char *const *words, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (token_is(token, words[i]))
            return true;
    return false;
}

bool word_assigns(octo_token token) {
    return is_among(token, assignments, COUNT_OF(assignments));
}

bool word_is_reserved(octo_token token) {
    return word_assigns(token) || is_among(token, others, COUNT_OF(others));
}

void words_offer(asm_spelling *spelling) {
    for (size_t i = 0; i < COUNT_OF(others); i++)
        spelling_offer(spelling, others[i]);
}
