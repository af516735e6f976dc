/* The expansion bus. A board is one file that fills in one of these; any function may be NULL.
 * The machine's own wiring comes here only for what it does not decode itself. */
#ifndef VIP_HARDWARE_BOARDS_BOARD_H
#define VIP_HARDWARE_BOARDS_BOARD_H

#include "vip/base/error.h"
#include "vip/hardware/tone.h"

typedef struct {
    const char *name;  /* for --board */
    const char *title; /* "VP-590 colour" */
    /* Changes the memory map. Writes to a section with VIP_NO_CELL, as after MINH, come to `write`.
     */
    void (*decode)(vip *machine);
    void (*reset)(vip *machine);
    void (*write)(vip *machine, uint16_t address, uint8_t data);
    void (*port)(vip *machine, uint8_t n, bool output);
    bool (*ef4)(const vip *machine);
    void (*ef4_tested)(vip *machine);
    void (*dma)(vip *machine, uint16_t address, uint32_t slot, uint32_t count);
    void (*event)(vip *machine); /* at `next_event` */
    void (*sound)(const vip *machine, vip_sound *sound);
} vip_board;

extern const vip_board board_vp570, board_vp590, board_vp580, board_vp595, board_vp550, board_vp551,
    board_vp601, board_vp700, board_video128;

const vip_board *board_get(board_id id);

static inline bool board_is_fitted(const vip *machine, board_id id) {
    return machine->expansion.fitted >> id & 1;
}

/* Calls a function of every fitted board that has it. */
#define BOARDS_CALL(machine, function, ...)                                                        \
    for (board_id id_ = 0; (machine)->expansion.fitted >> id_; id_++)                              \
        if (board_is_fitted(machine, id_) && board_get(id_)->function)                             \
    board_get(id_)->function(__VA_ARGS__)

bool boards_ef4(const vip *machine);

/* Whether any board has to be told of each DMA byte. */
bool boards_watch_dma(const vip *machine);

/* Fails, with the reason, if these boards cannot share a machine with this much RAM. */
bool boards_check(uint32_t fitted, uint32_t ram_size, vip_error *error);

/* From a name such as "vp590", "VP-590" or "colour". BOARD_COUNT if there is none. */
board_id board_find(const char *name);

/* Their titles, separated by commas; "" for none. */
void boards_describe(uint32_t fitted, char *text, size_t size);

/* For `decode`: raises MINH on writes from one address up to another. */
void board_claim_writes(vip *machine, uint32_t first, uint32_t end);

#endif
