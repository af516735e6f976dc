/* The tests of firmware/selftest.asm, and what their figures mean. It holds no expected values. */
#ifndef VIP_SELFTEST_CATALOGUE_H
#define VIP_SELFTEST_CATALOGUE_H

#include "vip/base/util.h"

enum { SELFTEST_TESTS = 20, SELFTEST_FIGURE_BYTES = 4 };

typedef enum {
    FIGURE_UNUSED, /* a byte that the program leaves at 0 */
    FIGURE_BYTE,
    FIGURE_COUNT,
    FIGURE_WIDE_COUNT, /* two bytes, the high one first */
    FIGURE_TURNS       /* of the loop that times an opcode, and then that opcode */
} figure_form;

typedef struct {
    figure_form form;
    const char *name;
    const char *meaning; /* of a difference; that of turns is worked out */
} selftest_figure;

typedef struct {
    uint8_t number; /* its hex digits are the page and the line */
    const char *title;
    selftest_figure figures[SELFTEST_FIGURE_BYTES];
    const char *if_unfinished; /* what that would mean, or NULL */
    bool is_optional;
} selftest_test;

/* In the order that they run. */
extern const selftest_test selftest_tests[SELFTEST_TESTS];

/* SELFTEST_TESTS if no test has that number. */
size_t selftest_index(uint32_t number);

#endif
