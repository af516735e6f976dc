/* The deck's line of advice: which key the monitor wants next, or how far the tape has come. */
#ifndef FRONTEND_UI_PANELS_TAPE_PROMPT_H
#define FRONTEND_UI_PANELS_TAPE_PROMPT_H

#include "frontend/ui/actions.h"
#include "vip/session/tape_progress.h"

typedef struct {
    tape_job errand; /* what the user has set out to do by hand */
    monitor_command keyed;
    tape_progress progress;
    uint32_t hurry;                     /* as session_hurry() */
    uint32_t program_pages, tape_pages; /* to save, and to load; 0 if there are none */
    bool has_tape, is_stopped, is_recording;
    bool is_keyed_for_user; /* a tape is being opened at its own speed */
    bool has_stopped;       /* the picture is on, with no tone and no test of a key */
} tape_situation;

enum { PROMPT_OFFERS = 2 };

typedef struct {
    char text[128];
    uint16_t next_keys; /* a bit for each */
    struct {
        const char *label; /* NULL if there is no such button */
        action_id action;
    } offers[PROMPT_OFFERS];
} tape_prompt;

tape_prompt tape_prompt_for(const tape_situation *now);

#endif
