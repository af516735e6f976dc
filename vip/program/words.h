/* Splits a line of a listing into words, and says which of them are hex. */
#ifndef VIP_PROGRAM_WORDS_H
#define VIP_PROGRAM_WORDS_H

#include "vip/base/util.h"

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

/* Where the bytes stop and a comment such as "ADD" or "B1" starts is often unclear. */
typedef struct {
    listing_word first;
    size_t firm;  /* bytes in words that are alike and evenly spaced */
    size_t loose; /* bytes in all the hex words */
    listing_word after;
} hex_run;

hex_run run_from(listing_word word);

/* The word after those that spell the first `count` bytes. */
listing_word word_after_bytes(listing_word word, size_t count);

/* Whether most of the words from this one on are bytes, and not just a number or two. */
bool words_look_like_data(listing_word word);

/* Whether the line heads columns with 00 01 02 and so on, perhaps after a word. */
bool is_ruler(const char *line);

#endif
