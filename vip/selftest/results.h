/* The figures of one run of the self-test, and the page of memory that the program keeps them in.
 */
#ifndef VIP_SELFTEST_RESULTS_H
#define VIP_SELFTEST_RESULTS_H

#include "vip/base/error.h"
#include "vip/selftest/catalogue.h"

/* As on the screen, less the mark. */
typedef struct {
    uint8_t number;
    uint8_t figures[SELFTEST_FIGURE_BYTES];
    uint8_t check;
} selftest_line;

/* Zeroed, it is empty. The lines lie as in `selftest_tests`; a missing one has the number 0. */
typedef struct {
    selftest_line lines[SELFTEST_TESTS];
} selftest_results;

enum { SELFTEST_RESULTS_ADDRESS = 0x0600, SELFTEST_PAGE_SIZE = 0x100 };

uint8_t selftest_check(const selftest_line *line);

/* Whether a test has its number, and its check is right. */
bool selftest_line_is_sound(const selftest_line *line);

/* Whether the test hung, or gave up. */
bool selftest_line_is_unfinished(const selftest_line *line);

/* Takes a sound line. Fails if the test has other figures already. */
bool selftest_add(selftest_results *results, const selftest_line *line, vip_error *error);

size_t selftest_count(const selftest_results *results);

/* The page of results among whole pages of memory or tape, or NULL. */
const uint8_t *selftest_find_page(const uint8_t *bytes, size_t size);

/* Adds its lines, of which there are none until the program has run. */
bool selftest_read_page(selftest_results *results, const uint8_t *page, vip_error *error);

#endif
