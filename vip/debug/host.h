/* All that the debugger knows of the world outside the machine. */
#ifndef VIP_DEBUG_HOST_H
#define VIP_DEBUG_HOST_H

#include <stdint.h>
#include <stdio.h>

#include "vip/base/error.h"

enum { DEBUG_MAX_LINE = 1024 };

typedef enum {
    DEBUG_OUTPUT, /* what was asked for */
    DEBUG_STATUS, /* where and why it stopped */
    DEBUG_WARNING
} debug_channel;

typedef struct {
    void *context;
    void (*say)(void *context, debug_channel channel, const char *line);
    bool (*interrupted)(void *context); /* asked during long searches of the past */
    void (*press)(void *context, uint8_t key, bool down);
    char *(*read_text)(void *context, const char *path, vip_error *error);
    FILE *(*create_file)(void *context, const char *path, vip_error *error);
    bool (*finish_file)(void *context, FILE *file, vip_error *error);
    /* Powers on again, after reading the program's file if it `reloads`. May be NULL. */
    bool (*restart)(void *context, bool reloads, vip_error *error);
} debug_host;

#endif
