/* Names under which a binary would mislead whatever opens it next. */
#ifndef FRONTEND_CLI_MISLEADING_NAMES_H
#define FRONTEND_CLI_MISLEADING_NAMES_H

typedef struct {
    const char *extensions, *format;
    const char *advice; /* on getting that format from source */
} misleading_name;

/* NULL if the name suits a binary. Intel HEX is left to the caller. */
const misleading_name *name_misleads(const char *path);

#define HEX_EXTENSIONS ".hex,.ihx,.ihex"

#endif
