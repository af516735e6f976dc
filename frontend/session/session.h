/* A machine in use: its program, keys, tapes and sound. The window, the terminal and headless runs
 * all drive one of these. */
#ifndef FRONTEND_SESSION_SESSION_H
#define FRONTEND_SESSION_SESSION_H

#include "frontend/host/gif_file.h"
#include "frontend/host/report.h"
#include "frontend/session/cassette.h"
#include "frontend/session/debugging.h"
#include "frontend/session/key_script.h"
#include "frontend/session/launch.h"
#include "frontend/session/saves.h"
#include "frontend/session/sound_output.h"
#include "vip/history/timeline.h"
#include "vip/keys/ascii_typist.h"
#include "vip/keys/typist.h"
#include "vip/session/board_catalogue.h"
#include "vip/tape/loader.h"

typedef struct session {
    const cli_options *options;
    read_request request;
    launch_wishes wishes;
    found_firmware monitor;
    program_file *program; /* after a saved state, only its name is of use */
    byte_list origin;      /* that saved state, to start again from */
    program_key key;
    launch_plan plan;
    vip_timeline timeline;
    uint64_t first_frame; /* from which --frames and --keys count */
    uint32_t loaded_size;

    key_script script;
    vip_typist typist, second_typist;
    ascii_typist ascii;
    uint16_t held_keys; /* by the debugger */
    bool holds_run_switch;
    bool loading; /* the tape is being played at its own speed, before the program starts */
    tape_loader loader;

    cassette_state cassette;
    sound_output sound;
    gif_writer *gif;
    session_saves saves;
    session_debugging debugging;
    bool failed; /* something has happened that makes the exit status 1 */
} session;

static inline vip *session_machine(session *s) {
    return &s->timeline.machine;
}

/* ---- Starting, running and finishing (session.c) ---- */

/* Starts the program of the command line. On failure it reports why, sets `status` and is NULL. */
session *session_start(const cli_options *options, exit_status *status);

/* Writes the dumps and recordings, and frees the session. */
exit_status session_finish(session *s);

/* Reports the error, and makes the exit status 1. */
void session_fail(session *s, const vip_error *error);

void session_run_frame(session *s);

/* Whether the debugger is holding the machine. */
bool session_is_stopped(const session *s);

/* Whether --frames has been reached or, in a headless run without it, a replay's end. */
bool session_is_over(const session *s);

/* How many frames a second are real time. */
double session_frame_rate(const session *s);

/* How many times faster than that to run: more than 1 while a tape is loading by hand. */
uint32_t session_hurry(const session *s);

/* Goes back, as far as the history and any recording reach, and forgets what came after. */
void session_rewind(session *s, uint64_t cycles);

/* Whether a write of sound or pictures has failed. Ending the recording reports why. */
bool session_recording_has_failed(const session *s);

/* Does nothing if there is no recording. */
bool session_stop_gif(session *s, vip_error *error);

/* ---- Programs (programs.c). After a failure, the old one runs on. ---- */

bool session_open_first(session *s, vip_error *error);

/* Runs a program, a tape, a saved state or a recording. */
bool session_open(session *s, const char *path, vip_error *error);

/* Loads a state of the program that is running, and keeps its symbols. */
bool session_load_state(session *s, const char *path, vip_error *error);

/* Starts the program afresh with other boards. */
bool session_refit(session *s, launch_wishes wishes, vip_error *error);

void session_restart(session *s);
bool session_insert_tape(session *s, const char *path, vip_error *error);

/* To be called before and after the machine is replaced by another. */
void session_leave_machine(session *s);
void session_enter_machine(session *s, uint32_t loaded_size);

/* ---- Input (session_input.c) ---- */

/* Gives the machine what is due from the user and from --keys and --type. */
void session_update_keys(session *s);
void session_input_frame(session *s);

/* Keys from VIP_KEYS on are the second keypad's. During a replay, a press takes over. */
void session_press(session *s, uint8_t key, bool down);
void session_release_keys(session *s);

/* Changes a key on this very cycle, and keeps it so. */
void session_hold(session *s, uint8_t key, bool down);

/* Whether a host key should type on the ASCII keyboard, and not press the keypad. */
bool session_wants_text(const session *s);
void session_type(session *s, const char *text);
bool session_type_option(session *s, vip_error *error);

void session_set_run_switch(session *s, bool up);

/* Flips RUN down and up, with or without key C held. */
void session_reset(session *s, bool into_monitor);

#endif
