/* CHIP-8 as it shows in the 1802's registers and memory. This only looks: the interpreter runs.
 *
 *   R5  program counter    R8.1  delay timer    R2    stack, down from 0YCF
 *   RA  I                  R8.0  sound timer    R6.1  the page Y, with V0-VF at 0YF0
 *
 * SUPER-CHIP's interpreter uses the same registers, with Y at 1B and the stack down from 1AFF. It
 * keeps a program 0600 higher than its addresses say, and RD.1 is 0 in low resolution.
 */
#ifndef VIP_CHIP8_VIEW_H
#define VIP_CHIP8_VIEW_H

#include "vip/chip8/opcodes.h"
#include "vip/hardware/machine.h"

enum {
    CHIP8_R_STACK = 2,
    CHIP8_R_HANDLER = 3,
    CHIP8_R_FETCH = 4,
    CHIP8_R_PC = 5,
    CHIP8_R_VX = 6,
    CHIP8_R_TIMERS = 8,
    CHIP8_R_I = 10
};
enum { SUPER_CHIP_DISTANCE = 0x600 };
enum { CHIP8_STACK_FLOOR = 0xA0, CHIP8_STACK_TOP = 0xCF, CHIP8_V_OFFSET = 0xF0 };

/* SUPER-CHIP's 0NNN calls code this much higher, from 0300 on, as a trace of the bus shows. */
enum { SUPER_CHIP_CALL_DISTANCE = 0xE00 };

#define CHIP8_UNRECOGNISED "no CHIP-8 interpreter is recognised at 0000"

/* What the interpreter's start-up code says about it. */
typedef struct {
    bool recognised;
    uint16_t fetch;    /* the top of its fetch loop */
    uint16_t prologue; /* where its own CHIP-8 instructions start; they run first */
    uint16_t program;  /* where its programs start */
    asm_language language;
} chip8_view;

/* RCA's interpreter and its relatives all set up R4 and R5 in the same place. SUPER-CHIP's is
 * known by where its fetch loop lies. */
chip8_view chip8_recognise(const vip *machine);

/* The same, for the first page of an image. */
chip8_view chip8_recognise_code(const uint8_t *code);

static inline bool chip8_at_fetch(const chip8_view *view, const cdp1802 *cpu) {
    return cpu->next == CDP1802_DO_FETCH && cpu->p == CHIP8_R_FETCH &&
           cpu->r[CHIP8_R_FETCH] == view->fetch && view->recognised;
}

/* Whether the start-up code has got as far as giving the registers their roles. */
bool chip8_has_started(const chip8_view *view, const vip *machine);

/* Before the start-up code has run, where it will put the register. */
uint16_t chip8_v_address(const vip *machine, uint32_t x);

uint8_t chip8_register(const vip *machine, uint32_t x);
uint16_t chip8_word(const vip *machine, uint16_t address);

/* Where R2 is outside any call, and how far down it may go. */
uint16_t chip8_stack_top(const chip8_view *view, const vip *machine);
uint16_t chip8_stack_floor(const chip8_view *view, const vip *machine);

/* How many dots of the display, each way, the program sees as one pixel. */
uint32_t chip8_pixel_size(const chip8_view *view, const vip *machine);

/* The 1802 code that the fetch loop calls for an instruction. */
uint16_t chip8_handler(const vip *machine, uint16_t word);

/* The return addresses, innermost first, given R2 as it was between instructions. */
size_t chip8_call_stack(const vip *machine, uint16_t stack_pointer, uint16_t *returns, size_t most);

/* What to hold down in each frame from power-on, to pass SUPER-CHIP's menu of quirks unchanged. */
enum { SUPER_CHIP_MENU_FRAME = 30 };
static inline uint16_t super_chip_menu_keys(uint64_t frame) {
    return frame >= SUPER_CHIP_MENU_FRAME && frame < SUPER_CHIP_MENU_FRAME + 6 ? 1 << 0xE : 0;
}

/* What the interpreter uses a register for: "I", "timers". */
const char *chip8_role(uint32_t n);

#endif
