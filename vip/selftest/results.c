#include "vip/selftest/results.h"

#include <string.h>

/* These follow firmware/selftest.asm. */
static const char SIGNATURE[] = "SELFTEST";
static const uint8_t UNFINISHED[SELFTEST_FIGURE_BYTES] = {0xDE, 0xAD, 0xDE, 0xAD};
enum { LATEST = sizeof SIGNATURE - 1, FIRST_LINE, LINE_SIZE = 7 };
enum { CHECK_SEED = 0x01, CHECK_POLYNOMIAL = 0x07 };

static uint8_t add_to_check(uint8_t check, uint8_t byte) {
    check ^= byte;
    for (size_t bit = 0; bit < 8; bit++)
        check = (uint8_t)(check << 1 ^ (check & 0x80 ? CHECK_POLYNOMIAL : 0));
    return check;
}

uint8_t selftest_check(const selftest_line *line) {
    uint8_t check = add_to_check(CHECK_SEED, line->number);
    for (size_t i = 0; i < SELFTEST_FIGURE_BYTES; i++)
        check = add_to_check(check, line->figures[i]);
    return check;
}

bool selftest_line_is_sound(const selftest_line *line) {
    return selftest_index(line->number) < SELFTEST_TESTS && line->check == selftest_check(line);
}

bool selftest_line_is_unfinished(const selftest_line *line) {
    return memcmp(line->figures, UNFINISHED, sizeof UNFINISHED) == 0;
}

bool selftest_add(selftest_results *results, const selftest_line *line, vip_error *error) {
    selftest_line *place = &results->lines[selftest_index(line->number)];
    if (place->number && memcmp(place->figures, line->figures, sizeof line->figures) != 0)
        return vip_fail(error, "test %02X is there twice, with different figures", line->number);
    *place = *line;
    return true;
}

size_t selftest_count(const selftest_results *results) {
    size_t count = 0;
    for (size_t i = 0; i < SELFTEST_TESTS; i++)
        count += results->lines[i].number != 0;
    return count;
}

const uint8_t *selftest_find_page(const uint8_t *bytes, size_t size) {
    for (size_t at = 0; at + SELFTEST_PAGE_SIZE <= size; at += SELFTEST_PAGE_SIZE) {
        /* A source file could have the word there, but not a control character in what follows. */
        if (memcmp(bytes + at, SIGNATURE, LATEST) == 0 && bytes[at + FIRST_LINE] < ' ')
            return bytes + at;
    }
    return NULL;
}

bool selftest_read_page(selftest_results *results, const uint8_t *page, vip_error *error) {
    for (size_t i = 0; i < SELFTEST_TESTS && FIRST_LINE + i * LINE_SIZE <= page[LATEST]; i++) {
        const uint8_t *bytes = page + FIRST_LINE + i * LINE_SIZE;
        selftest_line line = {.number = bytes[0], .check = bytes[1 + SELFTEST_FIGURE_BYTES]};
        memcpy(line.figures, bytes + 1, sizeof line.figures);
        if (line.number != selftest_tests[i].number || !selftest_line_is_sound(&line))
            return vip_fail(error, "the figures of test %02X are damaged: their check is wrong",
                            selftest_tests[i].number);
        if (!selftest_add(results, &line, error))
            return false;
    }
    return true;
}
