#include "vip/program/words.h"

#include <string.h>

static const char SEPARATORS[] = " \t,:[]{}";

static bool ends_line(const char *text) {
    return !*text || strchr(";#|", *text) || strncmp(text, "//", 2) == 0;
}

listing_word word_at(const char *text) {
    const size_t gap = strspn(text, SEPARATORS);
    listing_word word = {.set_apart = gap > 1 + (size_t)(*text == ',') || *text == '\t',
                         .colon = gap > 0 && text[gap - 1] == ':'};
    text += gap;
    word.next = text;
    if (ends_line(text))
        return word;
    const size_t prefix = *text == '$' ? 1 : text[0] == '0' && (text[1] | 0x20) == 'x' ? 2 : 0;
    word.prefixed = prefix > 0;
    word.text = word.next = text + prefix;
    for (; !ends_line(word.next) && !strchr(SEPARATORS, *word.next); word.next++)
        word.hex_digits += hex_digit(*word.next) >= 0;
    word.length = (size_t)(word.next - word.text);
    word.colon |= *word.next == ':';
    /* "0200-" and "0200=" are addresses, and some assemblers follow a line number with '/'. */
    if (word.length > 1 && word.hex_digits + 1 == word.length && strchr("-=/>)", word.next[-1]))
        word.length--;
    if (word.length == 0)
        word = (listing_word){.text = text, .length = prefix, .next = word.next};
    return word;
}

size_t word_bytes(listing_word word) {
    if (!word_is_hex(word))
        return 0;
    return word.length == 1 && word.prefixed ? 1 : word.length % 2 ? 0 : word.length / 2;
}

uint8_t word_byte(listing_word word, size_t index) {
    const listing_word pair = {.text = word.text + 2 * index, .length = MIN_OF(word.length, 2)};
    return (uint8_t)word_value(pair);
}

uint32_t word_value(listing_word word) {
    uint32_t value = 0;
    for (size_t i = 0; i < word.length; i++)
        value = value << 4 | (uint32_t)hex_digit(word.text[i]);
    return value;
}

bool word_is_mistyped(listing_word word, size_t width) {
    if (!word.text || (word_is_hex(word) && word.length == width))
        return false;
    size_t digits = 0;
    size_t lookalikes = 0;
    size_t others = 0;
    for (size_t i = 0; i < word.length; i++) {
        const char c = word.text[i];
        digits += c >= '0' && c <= '9';
        lookalikes += strchr("OoIl", c) != NULL;
        others += hex_digit(c) < 0 && !strchr("OoIl", c) && (c & 0xC0) != 0x80;
    }
    const size_t characters = word.hex_digits + lookalikes + others;
    if (word.prefixed)
        return word_bytes(word) == 0;
    if (characters + 1 < width || characters > width + 1 || others > 1)
        return false;
    return digits > 0 || (others == 0 && characters == width && lookalikes > 0);
}

hex_run run_from(listing_word word) {
    hex_run run = {.first = word};
    const bool spread = word_after(word).set_apart && word_bytes(word_after(word_after(word)));
    for (bool firm = true; word_bytes(word) > 0 && !(word.colon && run.loose);
         word = word_after(word)) {
        if (run.loose > 0)
            firm &= word.length <= run.first.length && (!word.set_apart || spread);
        run.loose += word_bytes(word);
        run.firm += firm ? word_bytes(word) : 0;
    }
    run.after = word;
    return run;
}

listing_word word_after_bytes(listing_word word, size_t count) {
    for (; count > 0 && word_bytes(word) > 0; word = word_after(word))
        count -= MIN_OF(word_bytes(word), count);
    return word;
}

bool words_look_like_data(listing_word word) {
    size_t words = 0;
    size_t with_digits = 0;
    size_t bytes = 0;
    size_t unlike_numbers = 0;
    for (; word.text; word = word_after(word), words++)
        if (word_bytes(word) > 0 && strcspn(word.text, "0123456789") < word.length) {
            with_digits++;
            bytes += word_bytes(word);
            unlike_numbers +=
                word.prefixed || *word.text == '0' || strspn(word.text, "0123456789") < word.length;
        }
    return 2 * with_digits >= words && (with_digits > 1 || bytes > 4) &&
           (unlike_numbers > 0 || with_digits > 2);
}

bool is_ruler(const char *line) {
    listing_word word = word_at(line);
    if (!word_is_hex(word))
        word = word_after(word);
    uint32_t count = 0;
    for (; word_is_hex(word) && word.length <= 2 && word_value(word) == count; count++)
        word = word_after(word);
    return count >= 4 && !word_bytes(word);
}
