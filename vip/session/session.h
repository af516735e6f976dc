/* A machine in use: its program, keys, tapes, sound and debugger. Every host drives one of these.
 *
 *     session *s = session_create(&(session_setup){.host = host});
 *     if (session_open(s, &source, &(read_request){0}, &error))
 *         while (...)
 *             session_run_frame(s);
 *     session_stop(s);
 *     session_free(s);
 *
 * The parts that it is made of know nothing of it.
 */
#ifndef VIP_SESSION_SESSION_H
#define VIP_SESSION_SESSION_H

#include "vip/session/board_catalogue.h"
#include "vip/session/cassette.h"
#include "vip/session/debugging.h"
#include "vip/session/keys.h"
#include "vip/session/launch.h"
#include "vip/session/recording.h"
#include "vip/session/sound_output.h"
#include "vip/tape/loader.h"

/* Zeroed, it is a stock VIP with the open monitor, which runs until it is told to stop. */
typedef struct {
    session_host host;
    const found_firmware *monitor;
    bool insists_on_monitor; /* a saved state may not bring another */
    launch_wishes wishes;
    uint32_t noise_seed;
    uint8_t tempo_hz;
    key_script script; /* the session takes it over */
    bool raw_tapes, tapes_in_real_time;
    /* Nobody is watching: a run ends with its replay, and what it saves holds no path. */
    bool is_unattended;
    bool has_frame_limit;
    uint64_t frame_limit;
} session_setup;

/* Where a program came from, and how it was to be read. Zeroed, from no file. */
typedef struct {
    file_path path;
    file_path identity; /* the same however the path is spelled */
    read_request request;
    file_path symbols; /* a file of names that goes with it */
} program_home;

/* What has failed for want of firmware that can be fetched. Zeroed, nothing has. */
typedef struct {
    const char *missing; /* its title */
    /* With THEN_START the session is only a stand-in, and its host starts the real one. */
    enum { THEN_NOTHING, THEN_OPEN, THEN_REFIT, THEN_START } then;
    program_home home;
    launch_wishes wishes;
} firmware_wait;

typedef struct session {
    session_setup setup;
    launch_wishes wishes;
    found_firmware chosen_monitor; /* for programs */
    found_firmware monitor;        /* in the machine: a saved state may have brought another */
    program_file *program;         /* after a saved state, only its name is of use */
    assembly *build;   /* of the file that was last opened, if that is source; it may have failed */
    program_home home; /* of the program that is running */
    program_home wanted; /* the same, unless source that was opened since has failed to build */
    byte_list origin;    /* that saved state, to start again from */
    uint64_t openings;   /* counts the tries, so that a view knows when to look at `build` */
    firmware_wait wait;  /* until a view takes it up */
    program_key key;
    launch_plan plan;
    uint32_t loaded_size;
    vip_timeline timeline;
    bool loading; /* the tape is being played at its own speed, before the program starts */
    tape_loader loader;

    session_keys keys;
    cassette_state cassette;
    bool deck_is_reserved; /* its tape came first, so the first file does not replace it */
    sound_output sound;
    input_recording recording;
    session_debugging debugging;
    bool failed;           /* something has gone wrong that the user has been told of */
    bool ran_damaged_tape; /* and the user has not since run a sound program from the bench */
} session;

static inline vip *session_machine(session *s) {
    return &s->timeline.machine;
}

/* NULL unless the source that was last read has errors. */
static inline const assembly *session_failed_build(const session *s) {
    return s->build && s->build->error_count > 0 ? s->build : NULL;
}

/* Tells the user, and sets `failed`. */
static inline void session_fail(session *s, const vip_error *error) {
    tell(&s->setup.host.messages, REPORT_ERROR, "%s", error->text);
    s->failed = true;
}

/* ---- Starting, running and stopping (session.c) ---- */

/* Nothing can run until a program has been opened. */
session *session_create(const session_setup *setup);

/* Finishes the input recording, the debugger's files and any save on tape. */
void session_stop(session *s);
void session_free(session *s);

void session_run_frame(session *s);

/* Puts a tape that has just been recorded into the deck. Running does so too; but since that
 * changes the machine, it waits for the end of a replay or of a recording of input. */
void session_take_recorded_tape(session *s);

/* Whether the debugger is holding the machine. */
bool session_is_stopped(const session *s);

/* Whether the frame limit has been reached or, unattended and without one, a replay's end. */
bool session_is_over(const session *s);

/* How many frames a second are real time. */
double session_frame_rate(const session *s);

/* How many times faster than that to run: more than 1 while a tape is loading by hand. */
uint32_t session_hurry(const session *s);

/* As far back as the history and any recording reach. */
uint64_t session_earliest_clock(const session *s);

/* Goes back, as far as that, and forgets what came after. */
void session_rewind(session *s, uint64_t cycles);

/* The machine as it is, for state_write() or state_finish(). */
saved_state *session_describe(const session *s);

bool session_record_input(session *s, const char *path, vip_error *error);

/* Input, as in keys.h. The RUN switch also ends a load. */
void session_press(session *s, uint8_t key, bool down);
void session_release_keys(session *s);
bool session_wants_text(const session *s);
void session_type(session *s, const char *text);
void session_set_run_switch(session *s, bool up);
void session_reset(session *s, bool into_monitor);

/* ---- Programs (programs.c). After a failure, the old one runs on. ---- */

/* Runs a program, a tape, a saved state or a recording. */
bool session_open(session *s, const program_source *source, const read_request *request,
                  vip_error *error);

/* Reads the `wanted` program again. Opening its file again does the same. */
bool session_reload(session *s, vip_error *error);

/* Adds names, and perhaps source lines, now and at each reload. */
bool session_add_symbols(session *s, const char *path, vip_error *error);

/* Takes over `file`, which may be NULL after a failure. */
bool session_adopt(session *s, program_file *file, vip_error *error);

/* Loads a state of the program that is running, and keeps its symbols. */
bool session_load_state(session *s, const program_source *source, vip_error *error);

/* Starts the program afresh with other boards. */
bool session_refit(session *s, launch_wishes wishes, vip_error *error);

/* After a download: takes RCA's monitor for the programs to come, and does what was waiting. */
bool session_use_new_firmware(session *s, const firmware_wait *wait, vip_error *error);

void session_restart(session *s);
bool session_insert_tape(session *s, const tape_source *tape, vip_error *error);

/* Makes the debugger if there is none. */
debugger *session_debugger(session *s);

#endif
