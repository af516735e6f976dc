/* A session on a desktop: what is named by a path is opened and written here. */
#ifndef FRONTEND_HOST_DESK_H
#define FRONTEND_HOST_DESK_H

#include "frontend/host/audio/writer.h"
#include "frontend/host/gif_file.h"
#include "frontend/host/report.h"
#include "vip/session/session.h"

/* How the user has asked for the machine to be shown. */
typedef struct {
    const char *file; /* NULL for a demo */
    bool fullscreen;
    bool has_keypad_layout; /* or else the settings say */
    uint32_t keypad_layout;
    bool shows_stops;        /* the debugger's status lines are wanted */
    bool may_show_side;      /* a tape may open on the bench */
    bool leaves_tape_unread; /* it is long, so the window is to scan it; the demo stands in */
} view_wishes;

typedef struct {
    session *session;
    view_wishes view;
    found_firmware interpreter; /* the user's own */
    gif_writer *gif;
    audio_writer *audio;
    vip_synth synth;
    bool in_script; /* there Ctrl+C ends the run, and not just one command */
} desk;

/* The setup's host is filled in here. */
desk *desk_create(session_setup setup, view_wishes view);

/* One whose window only offers to fetch what `file` needs. That may be NULL. */
desk *desk_create_stand_in(const char *file, const char *missing);

/* Finishes every recording. A failure is reported, and shows in the session. */
void desk_stop(desk *d);
void desk_free(desk *d);

/* Runs a program, a tape, a saved state or a recording. After a failure, the old one runs on. */
bool desk_open(desk *d, const char *path, read_request request, vip_error *error);
bool desk_insert_tape(desk *d, const char *path, vip_error *error);
bool desk_load_state(desk *d, const char *path, vip_error *error);
bool desk_save_state(desk *d, const char *path, vip_error *error);

typedef enum { CAPTURE_SOUND, CAPTURE_GIF, CAPTURE_INPUT, CAPTURE_KINDS } capture_kind;

bool desk_start_capture(desk *d, capture_kind kind, const char *path, vip_error *error);
bool desk_is_capturing(const desk *d, capture_kind kind);

/* Does nothing if there is no such recording. */
bool desk_stop_capture(desk *d, capture_kind kind, vip_error *error);

/* Whether a write of sound or pictures has failed. Stopping it says why. */
bool desk_capture_has_failed(const desk *d);

/* Debugger commands, each to its end. Errors name the line. */
bool desk_run_script(desk *d, const char *path, vip_error *error);

#endif
