#include "vip/hardware/cassette_deck.h"

#include "vip/hardware/clock.h"

/* How long an on-demand tape runs on after the last test of EF2. */
enum { RUN_ON_CYCLES = VIP_CYCLES_PER_SECOND / 10 };

uint32_t deck_edges_until(const deck_tape *tape, uint32_t position) {
    uint32_t low = 0;
    uint32_t high = tape->edge_count;
    while (low < high) {
        const uint32_t middle = low + (high - low) / 2;
        if (tape->edges[middle] <= position)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

bool deck_has_listener(const vip_deck *deck, uint64_t clock) {
    return deck->listened && clock < deck->listened + RUN_ON_CYCLES;
}

uint32_t deck_position(const vip_deck *deck, uint64_t clock) {
    if (!deck->has_tape || deck->motion == DECK_STOPPED)
        return deck->position;
    if (deck->motion == DECK_ON_DEMAND)
        clock = deck->listened ? vip_earlier(clock, deck->listened + RUN_ON_CYCLES) : 0;
    const uint64_t moved = clock > deck->since ? clock - deck->since : 0;
    return (uint32_t)vip_earlier(deck->position + moved, deck->tape.length);
}

bool deck_is_moving(const vip_deck *deck, uint64_t clock) {
    return deck_position(deck, clock + 1) > deck_position(deck, clock);
}

bool deck_level(const vip_deck *deck, uint64_t clock) {
    return deck_is_moving(deck, clock) &&
           deck_edges_until(&deck->tape, deck_position(deck, clock)) % 2;
}

bool deck_poll(vip_deck *deck, uint64_t clock) {
    deck->position = deck_position(deck, clock);
    deck->since = clock;
    deck->listened = clock + 1;
    if (!deck_is_moving(deck, clock))
        return false;
    const deck_tape *tape = &deck->tape;
    while (deck->edges_passed < tape->edge_count &&
           tape->edges[deck->edges_passed] <= deck->position)
        deck->edges_passed++;
    return deck->edges_passed % 2;
}

void deck_insert(vip_deck *deck, deck_tape tape) {
    *deck = (vip_deck){.has_tape = true, .tape = tape, .listened = deck->listened};
}

void deck_wind(vip_deck *deck, uint64_t clock, uint32_t position) {
    if (!deck->has_tape)
        return;
    deck->position = (uint32_t)vip_earlier(position, deck->tape.length);
    deck->since = clock;
    deck->edges_passed = deck_edges_until(&deck->tape, deck->position);
}

void deck_set_motion(vip_deck *deck, uint64_t clock, deck_motion motion) {
    deck_wind(deck, clock, deck_position(deck, clock));
    deck->motion = motion;
}
