/* Splits a line of a listing into words, and says which of them are hex. */
#ifndef VIP_PROGRAM_WORDS_H
#define VIP_PROGRAM_WORDS_H

#include "vip/util.h"

typedef struct {
    const char *text; /* without its 0x or $; NULL past the end of the line */
    size_t length;
    size_t hex_digits; /* how many of its characters are */
    bool prefixed;
    bool colon;     /* one stands right before or after it */
    bool set_apart; /* by a tab or several spaces */
    const char *next;
} listing_word;

/* Commas, colons and brackets separate words as blanks do; `;`, `#`, `|` and `//` end the line. */
listing_word word_at(const char *text);

static inline listing_word word_after(listing_word word) {
    return word_at(word.next);
}

static inline bool word_is_hex(listing_word word) {
    return word.text && word.hex_digits == word.length;
}

/* How many bytes it spells: 0 unless it is whole bytes of hex. */
size_t word_bytes(listing_word word);
uint8_t word_byte(listing_word word, size_t index);

/* The value of a word of up to eight hex digits. */
uint32_t word_value(listing_word word);

/* Whether it looks like `width` hex digits with one slip of the finger. */
bool word_is_mistyped(listing_word word, size_t width);

#endif
