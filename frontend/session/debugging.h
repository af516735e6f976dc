/* Gives the debugger's engine a session to work on, and files to write. */
#ifndef FRONTEND_SESSION_DEBUGGING_H
#define FRONTEND_SESSION_DEBUGGING_H

#include "frontend/host/output_file.h"
#include "vip/debug/debugger.h"

struct session;

typedef void debug_speaker(void *context, debug_channel channel, const char *line);

/* Zeroed, there is no debugger yet. */
typedef struct {
    debugger *engine;
    LIST_OF(output_file) files;
    debug_speaker *speaker; /* if NULL, output goes to standard output and the rest is messages */
    void *speaker_context;
    bool in_script; /* Ctrl+C then ends the program, and not only the command */
} session_debugging;

/* Makes the debugger if there is none. It starts out stopped. */
debugger *session_debugger(struct session *s);

/* Follows --symbols, --trace-bus and its kin, and --warn. */
bool debugging_start(struct session *s, vip_error *error);

/* Call when another program has been started. */
void debugging_follow_program(struct session *s);

bool debugging_finish(struct session *s, vip_error *error);

/* Runs a command to its end, unthrottled. Ctrl+C stops it. */
bool debugging_run_command(struct session *s, const char *line, vip_error *error);

/* Errors name the line. */
bool debugging_run_script(struct session *s, const char *path, vip_error *error);

#endif
