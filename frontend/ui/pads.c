#include "frontend/ui/pads.h"

/* The gap between them keeps a stick that trembles at the edge of its dead zone from chattering. */
enum { PRESS_PERCENT = 50, RELEASE_PERCENT = 35 };

size_t pads_seat(pad_set *pads, int32_t device) {
    for (size_t i = 0; i < MOST_PADS; i++)
        if (pads->seats[i].is_taken && pads->seats[i].device == device)
            return i;
    size_t seat = 0;
    while (seat < MOST_PADS - 1 && pads->seats[seat].is_taken)
        seat++;
    pads->seats[seat] = (pad_seat){true, .device = device};
    return seat;
}

void pads_remove(pad_set *pads, int32_t device) {
    pads->seats[pads_seat(pads, device)].is_taken = false;
}

static game_control control_of(int32_t axis, int32_t lean) {
    static const game_control controls[2][3] = {{CONTROL_LEFT, CONTROL_COUNT, CONTROL_RIGHT},
                                                {CONTROL_UP, CONTROL_COUNT, CONTROL_DOWN}};
    return controls[axis % 2][lean + 1];
}

stick_change pads_tilt(pad_set *pads, int32_t device, int32_t axis, int32_t percent) {
    int32_t *leans = pads->seats[pads_seat(pads, device)].leans;
    const int32_t old = leans[axis];
    if (old * percent >= RELEASE_PERCENT)
        return (stick_change){CONTROL_COUNT, CONTROL_COUNT, false};
    leans[axis] = (percent >= PRESS_PERCENT) - (percent <= -PRESS_PERCENT);
    return (stick_change){control_of(axis, old), control_of(axis, leans[axis]),
                          leans[axis ^ 1] != 0};
}
