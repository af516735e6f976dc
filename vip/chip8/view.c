#include "vip/chip8/view.h"

#include "vip/base/util.h"

enum { SETS_R4 = 0x11, SETS_R5 = 0x14, HANDLER_PAGES = 0x50, HANDLER_OFFSETS = 0x60 };
enum { LDI = 0xF8, PLO_R4 = 0xA4, PHI_R5 = 0xB5, GHI_R6 = 0x96, SEP_R3 = 0xD3, BR = 0x30 };

/* Of SUPER-CHIP's interpreter, as a trace of the bus shows them. */
enum {
    SUPER_FETCH = 0x69,
    SUPER_CALLS_HANDLER = 0x8D,
    SUPER_HANDLERS = 0x6B0,        /* by an instruction's first digit */
    SUPER_SYSTEM_HANDLERS = 0x6D2, /* of 00C0 to 00FF, by its third */
    SUPER_PROLOGUE = 0x7F6,
    SUPER_PROGRAM = 0x200 + SUPER_CHIP_DISTANCE,
    SUPER_V_PAGE = 0x1B00,
    SUPER_R_RESOLUTION = 13
};

static bool is_super_chip(const uint8_t *code) {
    const uint8_t *call = code + SUPER_CALLS_HANDLER;
    return code[SUPER_FETCH] == GHI_R6 && call[0] == SEP_R3 && call[1] == BR &&
           call[2] == SUPER_FETCH;
}

chip8_view chip8_recognise(const vip *machine) {
    return chip8_recognise_code(machine->memory.cells +
                                vip_memory_stored_cell(&machine->memory, 0));
}

chip8_view chip8_recognise_code(const uint8_t *code) {
    if (is_super_chip(code))
        return (chip8_view){true, SUPER_FETCH, SUPER_PROLOGUE, SUPER_PROGRAM, LANGUAGE_SUPER_CHIP};
    const uint8_t page = code[SETS_R5 + 1]; /* it ends with a few CHIP-8 instructions of its own */
    if (code[SETS_R4] != LDI || code[SETS_R4 + 2] != PLO_R4 || code[SETS_R5] != LDI ||
        code[SETS_R5 + 2] != PHI_R5 || page < 1 || page > 2)
        return (chip8_view){0};
    return (chip8_view){.recognised = true,
                        .fetch = code[SETS_R4 + 1],
                        .prologue = (uint16_t)(page * VIP_PAGE + code[SETS_R5 + 4]),
                        .program = (uint16_t)((page + 1) * VIP_PAGE),
                        .language = page == 2 ? LANGUAGE_CHIP8X : LANGUAGE_CHIP8};
}

static bool has_roles(const cdp1802 *cpu) {
    return cpu->p != 0 && cpu->r[CHIP8_R_FETCH] < VIP_PAGE && cpu->r[CHIP8_R_VX] >= VIP_PAGE &&
           cpu->r[CHIP8_R_STACK] < VIP_ROM_ADDRESS;
}

bool chip8_has_started(const chip8_view *view, const vip *machine) {
    return view->recognised && !machine->memory.reset_latch && has_roles(&machine->cpu) &&
           machine->cpu.r[CHIP8_R_FETCH] >= view->fetch;
}

uint16_t chip8_v_address(const vip *machine, uint32_t x) {
    const uint32_t page = has_roles(&machine->cpu) ? machine->cpu.r[CHIP8_R_VX] & 0xFF00U
                          : chip8_recognise(machine).language == LANGUAGE_SUPER_CHIP
                              ? SUPER_V_PAGE
                              : MIN_OF(machine->memory.ram_size, VIP_ONBOARD_RAM) - 2 * VIP_PAGE;
    return (uint16_t)(page + CHIP8_V_OFFSET + x);
}

uint8_t chip8_register(const vip *machine, uint32_t x) {
    return vip_stored(machine, chip8_v_address(machine, x));
}

uint16_t chip8_word(const vip *machine, uint16_t address) {
    return (uint16_t)(vip_stored(machine, address) << 8 |
                      vip_stored(machine, (uint16_t)(address + 1)));
}

uint16_t chip8_stack_top(const chip8_view *view, const vip *machine) {
    const int32_t page = chip8_v_address(machine, 0) - CHIP8_V_OFFSET;
    return (uint16_t)(page + (view->language == LANGUAGE_SUPER_CHIP ? -1 : CHIP8_STACK_TOP));
}

uint16_t chip8_stack_floor(const chip8_view *view, const vip *machine) {
    const int32_t page = chip8_stack_top(view, machine) & 0xFF00;
    return (uint16_t)(page + (view->language == LANGUAGE_SUPER_CHIP ? 0 : CHIP8_STACK_FLOOR));
}

uint32_t chip8_pixel_size(const chip8_view *view, const vip *machine) {
    return view->language == LANGUAGE_SUPER_CHIP && chip8_has_started(view, machine) &&
                   machine->cpu.r[SUPER_R_RESOLUTION] < VIP_PAGE
               ? 2
               : 1;
}

static uint16_t super_chip_handler(const vip *machine, uint16_t word) {
    if (word >> 12)
        return chip8_word(machine, (uint16_t)(SUPER_HANDLERS + 2 * (word >> 12)));
    if (word >= 3 * VIP_PAGE)
        return (uint16_t)(word + SUPER_CHIP_CALL_DISTANCE);
    return word >= 0xC0 && word <= 0xFF
               ? chip8_word(machine, (uint16_t)(SUPER_SYSTEM_HANDLERS + 2 * ((word - 0xC0) >> 4)))
               : word;
}

uint16_t chip8_handler(const vip *machine, uint16_t word) {
    if (chip8_recognise(machine).language == LANGUAGE_SUPER_CHIP)
        return super_chip_handler(machine, word);
    const uint16_t digit = word >> 12;
    if (digit == 0)
        return word;
    const uint8_t offset =
        digit == 0xF ? (uint8_t)word : vip_stored(machine, HANDLER_OFFSETS + digit);
    return (uint16_t)(vip_stored(machine, HANDLER_PAGES + digit) << 8 | offset);
}

size_t chip8_call_stack(const vip *machine, uint16_t stack_pointer, uint16_t *returns,
                        size_t most) {
    const chip8_view view = chip8_recognise(machine);
    const uint32_t top = chip8_stack_top(&view, machine);
    size_t depth = 0;
    for (uint32_t at = stack_pointer; at + 1 < top && depth < most; at += 2)
        returns[depth++] = chip8_word(machine, (uint16_t)at);
    return depth;
}

const char *chip8_role(uint32_t n) {
    static const char *const roles[16] = {
        "DMA",    "interrupt", "stack", "handler", "fetch loop", "CHIP-8 PC", "at VX",   "at VY",
        "timers", "random",    "I",     "display", "scratch",    "scratch",   "scratch", "scratch"};
    return roles[n % 16];
}
