/* Connects the debugger's engine to a session's keys, program and host. */
#ifndef VIP_SESSION_DEBUGGING_H
#define VIP_SESSION_DEBUGGING_H

#include "vip/session/host.h"
#include "vip/session/keys.h"

typedef void debug_speaker(void *context, debug_channel channel, const char *line);

typedef struct {
    const session_host *host;
    session_keys *keys;
    debugger *engine;       /* NULL until it is needed */
    debug_speaker *speaker; /* a console that listens in the host's place, or NULL */
    void *speaker_context;
    bool (*restart)(void *owner, bool reloads, vip_error *error); /* as in debug_host */
    void *owner;
} session_debugging;

/* It starts out stopped. */
void debugging_create(session_debugging *debugging);

/* The monitor must outlast the names. */
void debugging_name_firmware(debug_names *names, const found_firmware *monitor);

/* Call when the machine has been replaced. */
void debugging_follow(debugger *d, const found_firmware *monitor, uint32_t loaded_size);

/* Runs a command to its end, unthrottled, unless the host interrupts it. */
bool debugging_run(session_debugging *debugging, const char *line, vip_error *error);

#endif
