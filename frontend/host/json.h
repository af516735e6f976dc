/* Writes JSON. A `name` is NULL inside an array.
 *
 *     json_writer json = {.file = stdout};
 *     json_open(&json, NULL, '{');
 *     json_integer(&json, "cycles", 3668);
 *     json_close(&json, '}');
 */
#ifndef FRONTEND_HOST_JSON_H
#define FRONTEND_HOST_JSON_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    FILE *file;
    uint32_t depth;
    bool needs_comma;
    bool multiline; /* the innermost container has members on lines of their own */
} json_writer;

void json_open(json_writer *json, const char *name, char bracket);
void json_close(json_writer *json, char bracket);
void json_integer(json_writer *json, const char *name, int64_t value);
void json_real(json_writer *json, const char *name, double value, int decimals);
void json_boolean(json_writer *json, const char *name, bool value);

/* A NULL value is null. */
void json_string(json_writer *json, const char *name, const char *value);

#endif
