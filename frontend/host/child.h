/* Another program, whose output we read. */
#ifndef FRONTEND_HOST_CHILD_H
#define FRONTEND_HOST_CHILD_H

#include <stdio.h>
#include <sys/types.h>

typedef struct {
    pid_t id;    /* 0 if it did not start */
    int output;  /* a pipe, or -1 */
    int failure; /* an errno, or 0 */
} child_process;

/* Looks for arguments[0] on the PATH. With `input` below 0, it shares ours. */
child_process child_start(const char *const *arguments, int input, FILE *errors);

#endif
