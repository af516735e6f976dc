/* The expansion connector: it takes each signal to all the boards that are fitted, and joins their
 * answers. boards/board.h shows the signals. */
#ifndef VIP_HARDWARE_EXPANSION_H
#define VIP_HARDWARE_EXPANSION_H

#include "vip/hardware/boards/board.h"

/* The last is an empty slot: a board with nothing on it. */
extern const vip_board *const expansion_boards[BOARD_COUNT + 1];

static inline const vip_board *expansion_slot(uint32_t fitted, board_id id) {
    return expansion_boards[fitted >> id & 1 ? id : BOARD_COUNT];
}

/* Calls a function of every fitted board that has it. */
#define BOARDS_CALL(boards, function, ...)                                                         \
    for (board_id id_ = 0; (boards)->fitted >> id_; id_++)                                         \
        if (expansion_slot((boards)->fitted, id_)->function)                                       \
    expansion_boards[id_]->function(__VA_ARGS__)

uint8_t expansion_input(vip_expansion *boards, uint8_t n);
bool expansion_ef4(const vip_expansion *boards, uint8_t key_latch);

/* The clock that a board supplies, or 0. */
double expansion_clock_hz(const vip_expansion *boards);

/* Two boards with a claim in common; or one, twice, that cannot have this much RAM. */
typedef struct {
    board_id first, second;
} board_conflict;

bool expansion_find_conflict(uint32_t fitted, uint32_t ram_size, board_conflict *conflict);

#endif
