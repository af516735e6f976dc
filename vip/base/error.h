/* Why something failed, in words for the user. */
#ifndef VIP_BASE_ERROR_H
#define VIP_BASE_ERROR_H

#include <stdbool.h>

enum { QUOTE_SIZE = 128 };

typedef struct {
    char text[512];
    char quote[QUOTE_SIZE],
        marks[QUOTE_SIZE]; /* a line of source and a caret for below it, or empty */
    const char *missing; /* if the cause is firmware that can be fetched, its title; or else NULL */
} vip_error;

void vip_error_set(vip_error *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Sets the text and is false: `return vip_fail(error, "...")`. A macro, so that the compiler and
 * the static analyser see the value. */
#define vip_fail(...) (vip_error_set(__VA_ARGS__), false)

/* Puts "context: " before the text. */
void vip_error_within(vip_error *error, const char *context);

#endif
