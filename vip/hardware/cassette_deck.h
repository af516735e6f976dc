/* The cassette port, and the deck that is plugged into it.
 *
 *         +------+
 *   Q --->| deck |---> input stage ---> /EF2, and the TAPE light
 *         +------+
 *
 * The port has no logic: a program makes the tones by timing Q, and reads them by timing EF2. So a
 * recorder has only to watch Q, and playing is a level that is a function of time:
 *
 *     deck_insert(&deck, tape);
 *     deck_set_motion(&deck, clock, DECK_PLAYING);
 *     ef2 = deck_poll(&deck, clock);
 */
#ifndef VIP_HARDWARE_CASSETTE_DECK_H
#define VIP_HARDWARE_CASSETTE_DECK_H

#include <stdbool.h>
#include <stdint.h>

/* A tape as it leaves the input stage: a level that starts low, and the cycles at which it flips.
 * The edges belong to the host and never change, so snapshots of a machine can share them. */
typedef struct {
    const uint32_t *edges;
    uint32_t edge_count, length;
} deck_tape;

typedef enum {
    DECK_STOPPED,
    DECK_PLAYING,
    DECK_ON_DEMAND /* the tape moves while the program keeps testing EF2 */
} deck_motion;

/* Zeroed, it is empty. */
typedef struct {
    bool has_tape;
    deck_tape tape;
    deck_motion motion;
    uint32_t position; /* as of the clock `since` */
    uint64_t since;
    uint32_t edges_passed; /* likewise */
    uint64_t listened;     /* the clock just after the last test of EF2; 0 if there was none */
} vip_deck;

/* How many edges lie at or before `position`. */
uint32_t deck_edges_until(const deck_tape *tape, uint32_t position);

/* Stopped, at the start. */
void deck_insert(vip_deck *deck, deck_tape tape);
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
