/* The behaviours that CHIP-8 emulators disagree on, found by experiment on an interpreter. */
#ifndef VIP_TIMING_QUIRKS_H
#define VIP_TIMING_QUIRKS_H

#include "vip/timing/probe.h"

typedef struct {
    const char *id, *question;
    char answer[32];    /* a word or two, for programs */
    char evidence[112]; /* what was run, and what came of it */
} quirk;

enum { QUIRK_COUNT = 17 };

void quirks_find(quirk found[QUIRK_COUNT], const probe_base *base);

#endif
