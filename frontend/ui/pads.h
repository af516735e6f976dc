/* The controllers that are plugged in: which player has each, and where its sticks point. */
#ifndef FRONTEND_UI_PADS_H
#define FRONTEND_UI_PADS_H

#include "frontend/ui/event.h"

enum { MOST_PADS = 8 };

typedef struct {
    bool is_taken;
    int32_t device;
    int32_t leans[PAD_AXES]; /* -1, 0 or 1 */
} pad_seat;

/* Zeroed, there are none. A controller takes the first free seat, and keeps it. */
typedef struct {
    pad_seat seats[MOST_PADS];
} pad_set;

/* Its seat, from 0 on; one that is new is given one. Any beyond the most share the last. */
size_t pads_seat(pad_set *pads, int32_t device);
void pads_remove(pad_set *pads, int32_t device);

/* What an axis did, as a D-pad would have: each is a game_control, or CONTROL_COUNT for none. */
typedef struct {
    game_control released, pressed;
    bool is_diagonal; /* the stick's other axis leans too */
} stick_change;

stick_change pads_tilt(pad_set *pads, int32_t device, int32_t axis, int32_t percent);

#endif
