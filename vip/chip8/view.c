#include "vip/chip8/view.h"

#include "vip/base/util.h"

enum { SETS_R4 = 0x11, SETS_R5 = 0x14, HANDLER_PAGES = 0x50, HANDLER_OFFSETS = 0x60 };
enum { LDI = 0xF8, PLO_R4 = 0xA4, PHI_R5 = 0xB5 };

chip8_view chip8_recognise(const vip *machine) {
    return chip8_recognise_code(machine->memory.cells +
                                vip_memory_stored_cell(&machine->memory, 0));
}

chip8_view chip8_recognise_code(const uint8_t *code) {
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
    return view->recognised && !machine->memory.reset_latch && has_roles(&machine->cpu);
}

uint16_t chip8_v_address(const vip *machine, uint32_t x) {
    const uint32_t page = has_roles(&machine->cpu)
                              ? machine->cpu.r[CHIP8_R_VX] & 0xFF00U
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

uint16_t chip8_handler(const vip *machine, uint16_t word) {
    const uint16_t digit = word >> 12;
    if (digit == 0)
        return word;
    const uint8_t offset =
        digit == 0xF ? (uint8_t)word : vip_stored(machine, HANDLER_OFFSETS + digit);
    return (uint16_t)(vip_stored(machine, HANDLER_PAGES + digit) << 8 | offset);
}

size_t chip8_call_stack(const vip *machine, uint16_t stack_pointer, uint16_t *returns,
                        size_t most) {
    const uint32_t top = chip8_v_address(machine, 0) - (uint32_t)(CHIP8_V_OFFSET - CHIP8_STACK_TOP);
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
