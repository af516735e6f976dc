/* Fetches one small file, without ever waiting. This is the only code that uses the network. It
 * does so through the curl program, so a start that downloads nothing loads no TLS library. */
#ifndef FRONTEND_HOST_DOWNLOAD_H
#define FRONTEND_HOST_DOWNLOAD_H

#include <stdio.h>
#include <sys/types.h>

#include "vip/base/error.h"
#include "vip/base/util.h"

typedef enum {
    DOWNLOAD_RUNNING,
    DOWNLOAD_DONE,
    DOWNLOAD_FAILED,
    DOWNLOAD_UNREACHABLE /* so would any other file of that folder be */
} download_state;

typedef struct {
    download_state state;
    byte_list bytes;
    vip_error error;
    pid_t child;
    int output;
    FILE *log;
} download;

/* `folder` is an http:, https: or file: address, or a path. */
download *download_start(const char *folder, const char *name);

/* Takes what has arrived, and returns the state. */
download_state download_poll(download *d);

/* It need not have finished. */
void download_free(download *d);

#endif
