/* All that a session knows of the world outside. Zeroed, a host has no files and no firmware, and
 * hears nothing: any function may be NULL. */
#ifndef VIP_SESSION_HOST_H
#define VIP_SESSION_HOST_H

#include <stdio.h>

#include "cdp1802/asm/asm.h"
#include "vip/base/message.h"
#include "vip/debug/debugger.h"
#include "vip/session/firmware.h"
#include "vip/tape/signal.h"

struct read_request;

/* What -D and -I say of all source that is read. */
typedef struct {
    const asm_constant *constants;
    size_t constant_count;
    const char *const *folders; /* where to look for what is not beside the file that includes it */
    size_t folder_count;
} source_wishes;

typedef struct {
    void *context;
    message_sink messages;
    firmware_shelf firmware;
    source_wishes source;

    /* As text_decode(). `is_included` says that source asks for it, and not the user. */
    char *(*read_text)(void *context, const char *path, bool is_included, vip_error *error);
    /* The bytes as they are, for INCBIN. The caller frees them. */
    bool (*read_binary)(void *context, const char *path, byte_list *bytes, vip_error *error);
    bool (*has_file)(void *context, const char *path);
    /* Hands a file that it has opened before to session_open() again. */
    bool (*reopen)(void *context, const char *path, const struct read_request *request,
                   vip_error *error);
    FILE *(*create_file)(void *context, const char *path, vip_error *error);
    /* Puts the file in place, or says why not. */
    bool (*finish_file)(void *context, FILE *file, vip_error *error);
    /* Writes a save as audio. If `path` is empty, it chooses a new file and names it there. */
    bool (*store_tape)(void *context, const tape_signal *signal, file_path *path);

    void (*frame_starts)(void *context, const vip *machine);
    void (*debugger_says)(void *context, debug_channel channel, const char *line);
    bool (*interrupted)(void *context); /* asked while a debugger command runs */
} session_host;

/* These fail with a reason where the host has no files. */
char *host_read_text(const session_host *host, const char *path, bool is_included,
                     vip_error *error);
FILE *host_create_file(const session_host *host, const char *path, vip_error *error);

#endif
