/* The cassette deck, as the machine sees it: a level on EF2 that is a function of time. */
#ifndef VIP_HARDWARE_CASSETTE_DECK_H
#define VIP_HARDWARE_CASSETTE_DECK_H

#include "vip/tape/signal.h"

typedef enum {
    DECK_STOPPED,
    DECK_PLAYING,
    DECK_ON_DEMAND /* the tape moves while the program keeps testing EF2 */
} deck_motion;

/* The tape belongs to the host and never changes, so snapshots of a machine can share it. */
typedef struct {
    const tape_signal *tape;
    deck_motion motion;
    uint32_t position; /* as of the clock `since` */
    uint64_t since;
    uint32_t edges_passed; /* likewise */
    uint64_t listened;     /* the clock just after the last test of EF2; 0 if there was none */
} vip_deck;

/* Stopped, at the start. NULL ejects. */
void deck_insert(vip_deck *deck, const tape_signal *tape);
void deck_set_motion(vip_deck *deck, uint64_t clock, deck_motion motion);
void deck_wind(vip_deck *deck, uint64_t clock, uint32_t position);

uint32_t deck_position(const vip_deck *deck, uint64_t clock);
bool deck_is_moving(const vip_deck *deck, uint64_t clock);
bool deck_level(const vip_deck *deck, uint64_t clock);

/* The level, for a program that tests EF2. */
bool deck_poll(vip_deck *deck, uint64_t clock);

/* Whether the program has tested EF2 a moment ago. */
bool deck_has_listener(const vip_deck *deck, uint64_t clock);

#endif
