/* The rows of the option table. */
#ifndef FRONTEND_CLI_OPTION_TABLE_H
#define FRONTEND_CLI_OPTION_TABLE_H

#include "frontend/cli/options.h"

typedef enum {
    VALUE_NONE,
    VALUE_TEXT,
    VALUE_INPUT,  /* a file to be read */
    VALUE_OUTPUT, /* a file to be written */
    VALUE_LIST,   /* may be given more than once */
    VALUE_EACH,   /* likewise, but a comma is part of the value */
    VALUE_COUNT,
    VALUE_POSITIVE,
    VALUE_ADDRESS,
    VALUE_RAM,
    VALUE_CHOICE /* one of the words in `placeholder` */
} value_type;

typedef struct {
    option_id id;
    const char *name;
    value_type type;
    const char *placeholder;
    uint32_t commands; /* a bit for each command_id that takes it */
    const char *help;
} option_row;

extern const option_row option_table[];
extern const size_t option_table_size;

#endif
