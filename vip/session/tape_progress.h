/* How far a load or a save has come. It is told from the pins, the tape and the keys that were
 * pressed, so it holds for any monitor, and for a program that has tape routines of its own. */
#ifndef VIP_SESSION_TAPE_PROGRESS_H
#define VIP_SESSION_TAPE_PROGRESS_H

#include "vip/keys/monitor_command.h"
#include "vip/session/cassette.h"

typedef enum { TAPE_IDLE, TAPE_LOADING, TAPE_SAVING } tape_job;

typedef enum {
    STAGE_WAITING, /* the tape is not moving, or has no more programs */
    STAGE_SEEKING, /* for a leader that is long enough */
    STAGE_LEADER,
    STAGE_PAGES
} tape_stage;

/* Zeroed, nothing is going on. */
typedef struct {
    tape_job job;
    tape_stage stage;
    uint32_t page;        /* from 1 on */
    uint32_t pages;       /* 0 if it cannot be told */
    uint32_t cycles_left; /* likewise */
} tape_progress;

tape_progress tape_progress_of(const cassette_state *cassette, const vip *machine,
                               const monitor_command *keyed);

#endif
