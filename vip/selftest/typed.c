#include "vip/selftest/typed.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "vip/base/text.h"

enum { LINE_DIGITS = 12, NUMBER_DIGITS = 2, LINE_GROUPS = 4, MOST_DIGITS = 16 /* in a value */ };

/* Letters and digits between punctuation, without the marks. */
typedef struct {
    uint64_t value;
    size_t digits;
    bool is_figure, is_marked;
} word;

typedef LIST_OF(word) word_list;

static int32_t typed_digit(int32_t c) {
    return c == 'O' ? 0 : c == 'I' || c == 'L' ? 1 : hex_digit(c);
}

static void add_word(word_list *words, const char *text, size_t length) {
    word taken = {.is_figure = true};
    for (size_t i = 0; i < length; i++) {
        const int32_t c = toupper((unsigned char)text[i]);
        const int32_t digit = typed_digit(c);
        if (digit >= 0) {
            taken.value = taken.value << 4 | (uint32_t)digit;
            taken.digits++;
        } else if (c == 'P' || c == 'X') {
            taken.is_marked = true;
        } else {
            taken.is_figure = false;
        }
    }
    if (taken.digits > 0 || !taken.is_figure)
        LIST_ADD(*words, taken);
    else if (taken.is_marked && words->count > 0)
        words->items[words->count - 1].is_marked = true;
}

static word_list words_of(const char *text) {
    word_list words = {0};
    while (*text) {
        size_t length = 0;
        while (isalnum((unsigned char)text[length]))
            length++;
        add_word(&words, text, length);
        text += MAX_OF(length, 1);
    }
    return words;
}

static selftest_line line_of(uint64_t value) {
    selftest_line line = {.number = (uint8_t)(value >> 40), .check = (uint8_t)value};
    for (size_t i = 0; i < SELFTEST_FIGURE_BYTES; i++)
        line.figures[i] = (uint8_t)(value >> (32 - 8 * i));
    return line;
}

/* Twelve digits, however they are grouped. This and the next give the words used, or 0. */
static size_t join_digits(const word *words, size_t count, selftest_line *line) {
    uint64_t value = 0;
    size_t digits = 0;
    for (size_t i = 0; i < count && words[i].is_figure; i++) {
        digits += words[i].digits;
        if (digits > LINE_DIGITS)
            break;
        value = value << 4 * words[i].digits | words[i].value;
        if (digits == LINE_DIGITS) {
            *line = line_of(value);
            return i + 1;
        }
    }
    return 0;
}

/* The screen's groups, from which a spreadsheet may have dropped the leading zeros. */
static size_t join_groups(const word *words, size_t count, selftest_line *line) {
    static const size_t widths[LINE_GROUPS] = {NUMBER_DIGITS, 4, 4, 2};
    uint64_t value = 0;
    for (size_t i = 0; i < LINE_GROUPS; i++) {
        if (i == count || !words[i].is_figure || words[i].digits > widths[i])
            return 0;
        value = value << 4 * widths[i] | words[i].value;
    }
    *line = line_of(value);
    return LINE_GROUPS;
}

static size_t take_sound_line(const word *words, size_t count, selftest_line *line) {
    size_t used = join_digits(words, count, line);
    if (used && selftest_line_is_sound(line))
        return used;
    used = join_groups(words, count, line);
    return used && selftest_line_is_sound(line) ? used : 0;
}

/* The test whose number the word starts with, or SELFTEST_TESTS. */
static size_t test_named_by(const word *first) {
    const bool fits = first->digits >= NUMBER_DIGITS && first->digits <= MOST_DIGITS &&
                      (first->is_figure || first->digits > LINE_DIGITS / 2);
    return fits ? selftest_index((uint32_t)(first->value >> 4 * (first->digits - NUMBER_DIGITS)))
                : SELFTEST_TESTS;
}

typedef struct {
    selftest_results *results;
    size_t line_number;
    /* Where a test's number begins something unreadable. It may be a date or a remark, so it counts
     * only if that test's figures are nowhere else. */
    size_t doubted[SELFTEST_TESTS];
    size_t unnumbered; /* the same for figures that follow no test's number */
} reading;

static bool fail_line(size_t line_number, const char *why, vip_error *error) {
    return vip_fail(error, "line %zu of the file: %s; compare it with the screen", line_number,
                    why);
}

/* The figures and check of a line, whatever became of its number. */
static bool looks_like_figures(const word *words, size_t count) {
    size_t digits = 0;
    for (size_t i = 0; i < count && (i == 0 || words[i].is_figure); i++)
        digits += words[i].digits;
    if (words[0].is_marked)
        return digits >= LINE_DIGITS - NUMBER_DIGITS;
    return count >= 3 && words[0].digits == 4 && words[1].digits == 4 && words[2].digits == 2;
}

/* Words that hold no sound line. */
static bool pass_over(reading *r, const word *words, size_t count, vip_error *error) {
    for (size_t i = 0; i < count; i++) {
        selftest_line line;
        const size_t test = test_named_by(&words[i]);
        const bool is_whole = join_digits(words + i, count - i, &line) > 0;
        const bool has_groups = is_whole && join_groups(words + i, count - i, &line) > 0;
        if (has_groups || (is_whole && test < SELFTEST_TESTS))
            return fail_line(r->line_number, "a digit is wrong, for the check does not match",
                             error);
        if (test < SELFTEST_TESTS && (i == 0 || words[i].is_marked))
            r->doubted[test] = r->line_number;
        else if (looks_like_figures(words + i, count - i))
            r->unnumbered = r->line_number;
    }
    return true;
}

static bool read_words(reading *r, const word *words, size_t count, vip_error *error) {
    size_t unread = 0;
    for (size_t at = 0; at < count;) {
        selftest_line line;
        const size_t used = take_sound_line(words + at, count - at, &line);
        if (used && !pass_over(r, words + unread, at - unread, error))
            return false;
        if (used && !selftest_add(r->results, &line, error)) {
            text_append(error->text, sizeof error->text, " (line %zu)", r->line_number);
            return false;
        }
        at += MAX_OF(used, 1);
        unread = used ? at : unread;
    }
    return unread == count || pass_over(r, words + unread, count - unread, error);
}

bool selftest_read_typed(selftest_results *results, char *text, vip_error *error) {
    reading r = {.results = results};
    for (const char *line = NULL; (line = text_next_line(&text)) != NULL;) {
        r.line_number++;
        const word_list words = words_of(line);
        const bool ok = read_words(&r, words.items, words.count, error);
        free(words.items);
        if (!ok)
            return false;
    }
    for (size_t i = 0; i < SELFTEST_TESTS; i++) {
        if (r.doubted[i] && !results->lines[i].number)
            return fail_line(r.doubted[i],
                             "it does not have twelve hex digits, as in 31P 047C 0482 40", error);
    }
    for (size_t i = 0; r.unnumbered && i < SELFTEST_TESTS; i++) {
        if (!results->lines[i].number)
            return fail_line(r.unnumbered, "it does not begin with a test's number", error);
    }
    return true;
}
