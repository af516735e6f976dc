/* What every suite starts from. Suites run in an empty folder, with `cosmac` on the PATH. */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "vip/base/util.h"
#include "vip/hardware/random.h"

#define TEST(name) static void name(void **state)
#define T(name) cmocka_unit_test(name)
#define SUITE(...)                                                                                 \
    int main(void) {                                                                               \
        const struct CMUnitTest tests[] = {__VA_ARGS__};                                           \
        return is_in_scratch_home() ? cmocka_run_group_tests(tests, NULL, NULL) : 1;               \
    }

/* Suites delete folders under HOME, so that has to be the one that run.sh makes. Says so if not. */
bool is_in_scratch_home(void);

/* Like cmocka's, but the static analyser can see that a failure does not return. */
#define require(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            fail_msg(__VA_ARGS__);                                                                 \
            abort();                                                                               \
        }                                                                                          \
    } while (0)

#define assert_contains(text, part) require(strstr(text, part), "'%s' is not in:\n%s", part, text)
#define assert_lacks(text, part) require(!strstr(text, part), "'%s' is in:\n%s", part, text)
#define assert_near(value, wanted, margin)                                                         \
    require((value) >= (wanted) - (margin) && (value) <= (wanted) + (margin), "%g is not %g",      \
            (double)(value), (double)(wanted))

/* A string that lasts for the next few calls. */
const char *formatted(const char *format, ...) __attribute__((format(printf, 1, 2)));

void skip_because(const char *reason);

/* Skips the test if the outside test data is not there. */
void need_data(void);
const char *data_path(const char *name);

/* Lays the test data's firmware out as a source, in ./mirror. COSMAC_FIRMWARE_SOURCE names that. */
void make_mirror(void);

/* The contents, with a NUL after them. They last for the next few calls. */
byte_list file_bytes(const char *path);
const char *file_text(const char *path);
void put_bytes(const char *path, const void *bytes, size_t size);
void put_text(const char *path, const char *text);

typedef struct {
    int status;
    const char *out, *err;
} shell_result;

/* Runs a shell command. $DATA is the outside test data and $PROJECT the checkout. */
shell_result sh(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* The same, for a command that has to end with this status. */
shell_result sh_expect(int status, const char *format, ...) __attribute__((format(printf, 2, 3)));
#define sh_ok(...) sh_expect(0, __VA_ARGS__)

/* Repeats a command until it succeeds, for up to half a minute. */
void sh_until(const char *command);

/* The number after the first "name": in some JSON. */
double json_number(const char *json, const char *name);

size_t count_of(const char *text, const char *part);

void fill_randomly(uint8_t *bytes, size_t size, uint64_t seed);

#endif
