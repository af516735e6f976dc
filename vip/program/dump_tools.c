#include "vip/program/dump_tools.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SHORTEST_ADDRESS = 6, OD_ADDRESS = 7, LINE_BYTES = 16 };

/* xxd shows the bytes as text too, in their true order. Positive if the words are reversed. */
static int32_t votes_for_reversal(const char *line) {
    const hex_run run = run_from(word_after(word_at(line)));
    const size_t length = strlen(line);
    if (run.loose < LINE_BYTES || length < 3 * LINE_BYTES + SHORTEST_ADDRESS + 4)
        return 0;
    const uint8_t *shown = (const uint8_t *)line + length - LINE_BYTES;
    const size_t width = word_bytes(run.first);
    int32_t votes = 0;
    for (listing_word word = run.first;
         shown + width <= (const uint8_t *)line + length && word_bytes(word) == width;
         word = word_after(word), shown += width)
        for (size_t i = 0; i < width; i++)
            votes +=
                (word_byte(word, width - 1 - i) == shown[i]) - (word_byte(word, i) == shown[i]);
    return votes;
}

/* The last word is padded to its width, so `left` says how many bytes are real. */
static void reverse_words(char *line, uint64_t left) {
    listing_word word = word_after(word_at(line));
    const size_t width = word.length;
    for (size_t done = 0; done < LINE_BYTES && word_bytes(word) > 0 && word.length <= width;
         word = word_after(word)) {
        char *text = line + (word.text - line);
        for (size_t low = 0, high = 2 * (word_bytes(word) - 1); low < high; low += 2, high -= 2)
            for (size_t i = 0; i < 2; i++) {
                const char digit = text[low + i];
                text[low + i] = text[high + i];
                text[high + i] = digit;
            }
        done += word_bytes(word);
        if (done >= MIN_OF(left, LINE_BYTES)) {
            text[word.length - 2 * MIN_OF(done - MIN_OF(done, left), word.length / 2)] = '\0';
            return;
        }
    }
}

static bool counts_in_octal(const line_list *lines, size_t digits) {
    if (digits != OD_ADDRESS)
        return false;
    const size_t count = run_from(word_after(word_at(lines->items[0]))).loose;
    const size_t next = strcmp(lines->items[1], "*") == 0 && lines->count > 2 ? 2 : 1;
    const uint64_t address = strtoull(lines->items[next], NULL, 8);
    const uint64_t in_hex = strtoull(lines->items[next], NULL, 16);
    for (size_t i = 0; i + 1 < lines->count; i++) /* whole lines are 20 apart, in octal */
        if (strspn(lines->items[i], HEX_DIGITS) == digits &&
            (strspn(lines->items[i], "01234567") != digits || (lines->items[i][5] & 1)))
            return false;
    return address != in_hex && (next == 2 || (address + 1 >= count && address <= count));
}

void dump_tools_undo(hex_reader *r) {
    line_list *lines = &r->lines;
    const size_t digits = lines->count > 1 ? strspn(lines->items[0], "0") : 0;
    if (digits < SHORTEST_ADDRESS || !word_bytes(word_after(word_at(lines->items[0]))))
        return;
    const char *last = lines->items[lines->count - 1];
    const bool ends_with_size = strlen(last) == digits && strspn(last, HEX_DIGITS) == digits;
    const bool is_octal = ends_with_size && counts_in_octal(lines, digits);
    int32_t votes = 0;
    for (size_t i = 0; i < lines->count; i++) {
        char *line = lines->items[i];
        votes += ends_with_size ? 1 : votes_for_reversal(line);
        if (is_octal && strspn(line, HEX_DIGITS) == digits) {
            char address[24];
            snprintf(address, sizeof address, "%07llX", strtoull(line, NULL, 8));
            memcpy(line, address, digits);
        }
    }
    if (votes <= 0 || word_after(word_at(lines->items[0])).length < 4)
        return;
    const uint64_t size = ends_with_size ? strtoull(last, NULL, 16) : UINT64_MAX;
    for (size_t i = 0; i < lines->count; i++)
        reverse_words(lines->items[i], size - strtoull(lines->items[i], NULL, 16));
    program_warn(r->program, "its words are read low byte first, as od and hexdump print them");
}
