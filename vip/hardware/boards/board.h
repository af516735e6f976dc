/* An expansion board.
 *
 *       A0-A15, /MWR -->+-------+--> MINH       keeps a write from the VIP's own RAM
 *         N0-N2, SC1 -->| board |<-> BUS0-BUS7
 *   Q, the key latch -->|       |--> /EF4, /INT
 *    the output port -->+-------+--> colour, sound
 *
 * A board is one file that fills in a vip_board, leaving out what it does not use. It sees these
 * signals and the boards' own state, and nothing else of the machine. vp580.c is a short one.
 */
#ifndef VIP_HARDWARE_BOARDS_BOARD_H
#define VIP_HARDWARE_BOARDS_BOARD_H

#include "vip/hardware/boards/state.h"
#include "vip/hardware/memory.h"
#include "vip/hardware/tone.h"

/* What only one board can have. */
typedef enum { CLAIM_EF4 = 1, CLAIM_C000 = 2, CLAIM_8001 = 4, CLAIM_VIDEO = 8 } board_claim;

/* DMA bytes that have reached the 1861's picture: as many on each of some consecutive lines. */
typedef struct {
    uint32_t slot; /* of the first */
    uint32_t lines, bytes;
    const uint16_t *addresses; /* of the first on each line */
} board_dma;

typedef struct {
    uint32_t claims;              /* board_claim bits */
    uint32_t least_ram, most_ram; /* that it can be fitted with; 0 for no limit */
    double clock_hz;              /* if it supplies the machine's clock */
    /* Changes the memory map. Writes that it has inhibited come to `write`. */
    void (*decode)(vip_memory *memory);
    void (*reset)(vip_expansion *boards);
    void (*write)(vip_expansion *boards, uint64_t clock, uint16_t address, uint8_t data);
    void (*output)(vip_expansion *boards, uint8_t n, uint8_t data); /* but for the keypad's OUT 2 */
    uint8_t (*input)(vip_expansion *boards, uint8_t n); /* VIP_UNDRIVEN, unless it answers */
    bool (*ef4)(const vip_expansion *boards, uint8_t key_latch);
    void (*ef4_tested)(vip_expansion *boards);
    void (*dma)(vip_expansion *boards, uint64_t frame, const board_dma *taken);
    void (*event)(vip_expansion *boards, uint64_t clock); /* at `next_event` */
    void (*sound)(const vip_expansion *boards, bool q, uint8_t output_port, vip_sound *now);
} vip_board;

#define BOARD_DECLARATION(id, board) extern const vip_board board;
VIP_BOARDS(BOARD_DECLARATION)

#endif
