/* A machine in use: its program, keys, tapes and sound. The window, the terminal and headless runs
 * all drive one of these. */
#ifndef FRONTEND_SESSION_SESSION_H
#define FRONTEND_SESSION_SESSION_H

#include "frontend/host/report.h"
#include "frontend/session/cassette.h"
#include "frontend/session/debugging.h"
#include "frontend/session/key_script.h"
#include "frontend/session/launch.h"
#include "frontend/session/sound_output.h"
#include "vip/boards/ascii_typist.h"
#include "vip/boards/board.h"
#include "vip/tape/loader.h"
#include "vip/timeline.h"
#include "vip/typist.h"

typedef struct session {
    const cli_options *options;
    read_request request;
    found_firmware monitor;
    program_file *program;
    launch_wishes wishes;
    launch_plan plan;
    vip_timeline timeline;
    uint64_t first_frame; /* from which --frames and --keys count */
    key_script script;
    vip_typist typist, second_typist;
    ascii_typist ascii;
    uint16_t held_keys; /* by the debugger */
    bool loading;       /* the tape is being played at its own speed, before the program starts */
    tape_loader loader;
    cassette_state cassette;
    sound_output sound;
    session_debugging debugging;
    bool failed; /* something has happened that makes the exit status 1 */
} session;

static inline vip *session_machine(session *s) {
    return &s->timeline.machine;
}

/* Starts the program of the command line. On failure it reports why, sets `status` and is NULL. */
session *session_start(const cli_options *options, exit_status *status);

/* Reports the error, and makes the exit status 1. */
void session_fail(session *s, const vip_error *error);

/* Writes the dumps and recordings, and frees the session. */
exit_status session_finish(session *s);

/* Runs another file. On failure the old one runs on. */
bool session_open(session *s, const char *path, vip_error *error);

bool session_insert_tape(session *s, const char *path, vip_error *error);

/* Powers on afresh with the same program. */
void session_restart(session *s);

/* From here on, the past can be returned to. */
void session_keep_history(session *s);

void session_run_frame(session *s);

/* Whether the debugger is holding the machine. */
bool session_is_stopped(const session *s);

/* Whether --frames has been reached. */
bool session_is_over(const session *s);

/* How many frames a second are real time. */
double session_frame_rate(const session *s);

/* How many times faster than that to run: more than 1 while a tape is loading by hand. */
uint32_t session_hurry(const session *s);

/* Starts the program afresh with other boards. On failure it runs on as it was. */
bool session_refit(session *s, launch_wishes wishes, vip_error *error);

/* Whether a host key should type on the ASCII keyboard, and not press the keypad. */
bool session_wants_text(const session *s);
void session_type(session *s, const char *text);

/* Keys from VIP_KEYS on are the second keypad's. */
void session_press(session *s, uint8_t key, bool down);

/* Changes a key on this very cycle, and keeps it so. */
void session_hold(session *s, uint8_t key, bool down);
void session_release_keys(session *s);
void session_set_run_switch(session *s, bool up);

/* Flips RUN down and up, with or without key C held. */
void session_reset(session *s, bool into_monitor);

#endif
