/* The VIP's address decoding.
 *
 *   0000-7FFF   RAM. A10 and A11 pick one of four 1K sockets; A12-A14 are not decoded, so the 4K
 *               block repeats. An empty socket reads FF.
 *   8000-FFFF   reads: the monitor ROM, repeating at its own size. Writes: RAM at A AND 0FFF.
 *
 * While the reset latch is set, every read comes from the ROM and RAM is disabled.
 */
#ifndef VIP_HARDWARE_MEMORY_H
#define VIP_HARDWARE_MEMORY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    VIP_PAGE = 0x100,
    VIP_SECTION = 0x400, /* the unit of decoding */
    VIP_SECTIONS = 0x10000 / VIP_SECTION,
    VIP_ONBOARD_RAM = 0x1000,
    VIP_MAX_RAM = 0x8000,
    VIP_ROM_ADDRESS = 0x8000,
    VIP_MAX_MONITOR = 0x400,
    VIP_BOARD_ROM = 0x1000,
    VIP_UNDRIVEN = 0xFF /* the bus has pull-up resistors */
};

/* Where each kind of storage starts in `cells`. RAM comes first. */
enum {
    VIP_CELLS_MONITOR = VIP_MAX_RAM,
    VIP_CELLS_UNDRIVEN = VIP_CELLS_MONITOR + VIP_MAX_MONITOR,
    VIP_CELLS_BOARD_ROM = VIP_CELLS_UNDRIVEN + VIP_SECTION,
    VIP_CELLS = VIP_CELLS_BOARD_ROM + VIP_BOARD_ROM,
    VIP_NO_CELL = 0xFFFF /* in `writes`: no memory stores the byte, though a board may take it */
};

typedef struct {
    uint8_t cells[VIP_CELLS];
    /* The map holds numbers and not pointers, so that a copy stands alone. */
    uint16_t stored[VIP_SECTIONS]; /* the first cell that a section shows once the latch is clear */
    uint16_t writes[VIP_SECTIONS]; /* the first cell that it writes to */
    int32_t reads[VIP_SECTIONS];   /* what to add to an address to find the cell that is read now */
    uint64_t diverted;             /* a bit for each mirror that has been taken out of `writes` */
    uint32_t ram_size;
    bool reset_latch;
} vip_memory;

static inline bool vip_is_ram_size(uint64_t size) {
    return size > 0 && size <= VIP_MAX_RAM &&
           size % (size > VIP_ONBOARD_RAM ? VIP_ONBOARD_RAM : VIP_SECTION) == 0;
}

/* Sets `stored` and `writes` as on a bare VIP. Boards may then change them. */
void vip_memory_decode(vip_memory *memory);

/* For a board: raises MINH on the writes from one address up to another. */
void vip_memory_inhibit(vip_memory *memory, uint32_t first, uint32_t end);

/* Sets `reads` from `stored`, and lets the reset latch override it and `writes`. */
void vip_memory_apply_latch(vip_memory *memory);

/* Takes the RAM's mirrors out of `writes`, so that a write to one can be noticed. */
void vip_memory_divert_mirrors(vip_memory *memory);

/* The cell that a read of `address` finds. Mirrors of one byte share a cell. */
static inline uint32_t vip_memory_cell(const vip_memory *memory, uint32_t address) {
    return address + (uint32_t)memory->reads[address / VIP_SECTION];
}

/* The same, seeing through the reset latch as a debugger does. */
static inline uint32_t vip_memory_stored_cell(const vip_memory *memory, uint32_t address) {
    return memory->stored[address / VIP_SECTION] + address % VIP_SECTION;
}

/* The cell that a write to `address` changes, or VIP_NO_CELL. */
static inline uint32_t vip_memory_written_cell(const vip_memory *memory, uint32_t address) {
    const uint32_t first = memory->writes[address / VIP_SECTION];
    return first == VIP_NO_CELL ? first : first + address % VIP_SECTION;
}

#endif
