#include "vip/hardware/expansion.h"

static const vip_board empty_slot;

#define BOARD_ENTRY(id, board) &(board),
const vip_board *const expansion_boards[] = {VIP_BOARDS(BOARD_ENTRY)(&empty_slot)};

uint8_t expansion_input(vip_expansion *boards, uint8_t n) {
    uint8_t bus = VIP_UNDRIVEN;
    for (board_id id = 0; boards->fitted >> id; id++)
        if (expansion_slot(boards->fitted, id)->input)
            bus &= expansion_boards[id]->input(boards, n);
    return bus;
}

bool expansion_ef4(const vip_expansion *boards, uint8_t key_latch) {
    for (board_id id = 0; boards->fitted >> id; id++)
        if (expansion_slot(boards->fitted, id)->ef4)
            return expansion_boards[id]->ef4(boards, key_latch);
    return false;
}

double expansion_clock_hz(const vip_expansion *boards) {
    for (board_id id = 0; boards->fitted >> id; id++)
        if (expansion_slot(boards->fitted, id)->clock_hz > 0)
            return expansion_boards[id]->clock_hz;
    return 0;
}

bool expansion_find_conflict(uint32_t fitted, uint32_t ram_size, board_conflict *conflict) {
    for (uint32_t claim = 1; claim != 0; claim <<= 1) {
        *conflict = (board_conflict){BOARD_COUNT, BOARD_COUNT};
        for (board_id id = 0; fitted >> id; id++) {
            if (expansion_slot(fitted, id)->claims & claim)
                *conflict = (board_conflict){conflict->second, id};
            if (conflict->first != BOARD_COUNT)
                return true;
        }
    }
    for (board_id id = 0; fitted >> id; id++) {
        const vip_board *board = expansion_slot(fitted, id);
        *conflict = (board_conflict){id, id};
        if (ram_size < board->least_ram || (board->most_ram && ram_size > board->most_ram))
            return true;
    }
    return false;
}
