#include "vip/program/hex_reader.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { TITLE_WORDS = 20 };

const char *reader_line(const hex_reader *r) {
    const char *line = r->lines.items[r->line];
    return line + strspn(line, " \t");
}

bool reader_put(const hex_reader *r, listing_word word, size_t count, uint64_t address) {
    for (; count > 0; word = word_after(word))
        for (size_t i = 0; i < word_bytes(word) && count > 0; i++, count--)
            if (!program_put(r->program, address++, word_byte(word, i), r->error))
                return false;
    return true;
}

bool reader_reject(const hex_reader *r, listing_word word) {
    const int length = (int)MIN_OF(word.length, 40);
    if (word_is_hex(word))
        return vip_fail(r->error, "'%.*s' has a digit too many or too few", length, word.text);
    const bool oh = memchr(word.text, 'O', word.length) || memchr(word.text, 'o', word.length);
    return vip_fail(r->error, "stray character in '%.*s'%s", length, word.text,
                    oh ? ": is that a letter O for a zero?" : ", which should be hex");
}

bool reader_doubt(hex_reader *r, const char *format, ...) {
    char text[200];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (!r->insists)
        return vip_fail(r->error, "%s; --as hex loads the rest", text);
    if (!r->has_doubted)
        program_warn(r->program, "line %zu: %s", r->line + 1, text);
    r->has_doubted = true;
    return true;
}

bool reader_pass_over(hex_reader *r) {
    return !words_look_like_data(word_at(reader_line(r))) || is_ruler(reader_line(r)) ||
           reader_doubt(r, "'%.40s' looks like data, but is not laid out as the other lines are",
                        reader_line(r));
}

bool reader_check_ending(hex_reader *r, hex_run run, size_t count) {
    const listing_word after = run.after;
    if (!after.text || after.set_apart || count != run.loose)
        return true;
    if (after.length == run.first.length && !word_after(after).text)
        return reader_reject(r, after);
    const listing_word last = word_after_bytes(run.first, count - word_bytes(run.first));
    return !last.text || count == word_bytes(run.first) ||
           strcspn(last.text, "0123456789") < last.length || !strchr("AEae", last.text[1]) ||
           reader_doubt(r, "it is unclear whether '%.*s' is bytes or a word", (int)last.length,
                        last.text);
}

size_t words_on(const char *line) {
    size_t count = 0;
    for (listing_word word = word_at(line); word.text; word = word_after(word))
        count++;
    return count;
}

bool reader_is_convinced(const hex_reader *r, size_t bytes, size_t other_words) {
    return bytes > 0 && (r->insists || other_words <= MIN_OF(TITLE_WORDS, 3 * bytes) + bytes);
}

hex_outcome reader_weigh_records(hex_reader *r, record_test *is_record) {
    size_t bytes = 0;
    size_t other_words = 0;
    for (r->line = 0; r->line < r->lines.count; r->line++)
        if (is_record(reader_line(r)))
            bytes += strspn(reader_line(r) + 1, HEX_DIGITS) / 2;
        else
            other_words += words_on(reader_line(r));
    if (reader_is_convinced(r, bytes, other_words / 2))
        return HEX_READ;
    return bytes ? HEX_TOO_LITTLE : HEX_NOT_THIS_FORM;
}

bool reader_parse_record(const hex_reader *r, const char *digits, size_t uncounted, uint8_t total,
                         uint8_t record[RECORD_MAX_BYTES]) {
    const size_t length = strspn(digits, HEX_DIGITS);
    const char *rest = digits + length + strspn(digits + length, " \t");
    if (*rest && !strchr(";#", *rest) && (rest == digits + length || hex_digit(*rest) >= 0))
        return vip_fail(r->error, "stray character in the record, at '%.8s'", digits + length);
    const size_t size =
        uncounted + (length >= 2 ? (size_t)(hex_digit(digits[0]) * 16 + hex_digit(digits[1])) : 0);
    if (length != 2 * size)
        return vip_fail(r->error, "the record has %zu digits, where its count calls for %zu",
                        length, 2 * size);
    uint8_t sum = 0;
    for (size_t i = 0; i < size; i++) {
        record[i] = (uint8_t)(hex_digit(digits[2 * i]) * 16 + hex_digit(digits[2 * i + 1]));
        sum = (uint8_t)(sum + record[i]);
    }
    const uint8_t given = record[size - 1];
    return sum == total || vip_fail(r->error, "wrong checksum: it is %02X, and should be %02X",
                                    given, (uint8_t)(given - sum + total));
}

void reader_check_end_record(hex_reader *r, bool has_ended, record_test *is_record) {
    if (!has_ended)
        program_warn(r->program, "there is no end record, so the file may be cut short");
    while (r->line < r->lines.count && !is_record(reader_line(r)))
        r->line++;
    if (r->line < r->lines.count)
        program_warn(r->program, "line %zu: the records after the end record are ignored",
                     r->line + 1);
}
