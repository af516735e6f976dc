#include "vip/timing/probe.h"

#include <string.h>

enum { LONGEST_START_UP = 120 * CDP1861_FRAME_CYCLES, LONGEST_IN_PLACE = 3 * CDP1861_FRAME_CYCLES };

enum { SUPER_CHIP_HIGH = 0x00FF, SUPER_CHIP_DISPLAY_SIZE = 4 * VIP_PAGE };

bool probe_boot(probe_base *base, const vip_setup *setup, const uint8_t *interpreter, size_t size,
                vip_error *error) {
    /* The hi-res forms run on past 0200, and their programs start where they end. */
    const bool runs_on = size > 2 * VIP_PAGE && size < PROBE_CODE && size % VIP_PAGE != 0 &&
                         size > chip8_recognise_code(interpreter).program;
    return probe_boot_image(base, setup, interpreter, size, runs_on ? (uint16_t)size : 0, error);
}

bool probe_boot_image(probe_base *base, const vip_setup *setup, const uint8_t *image, size_t size,
                      uint16_t entry, vip_error *error) {
    vip *machine = &base->machine;
    vip_power_on(machine, setup);
    vip_load(machine, 0, image, size);
    base->view = chip8_recognise(machine);
    if (!base->view.recognised)
        return vip_fail(error, CHIP8_UNRECOGNISED ", so its instructions cannot be told apart");
    const bool is_super_chip = base->view.language == LANGUAGE_SUPER_CHIP;
    entry = entry ? entry : base->view.program;
    while (!chip8_at_fetch(&base->view, &machine->cpu) || machine->cpu.r[CHIP8_R_PC] != entry) {
        machine->keypad.down = is_super_chip ? super_chip_menu_keys(machine->frames) : 0;
        vip_tick(machine);
        if (machine->clock > LONGEST_START_UP)
            return vip_fail(error, "the interpreter never reaches a program at %04X", entry);
    }
    base->start_up_cycles = vip_cycles(machine) - 1;
    base->is_relative = entry != 2 * VIP_PAGE || machine->cpu.r[1] < VIP_ROM_ADDRESS;
    base->distance = is_super_chip ? SUPER_CHIP_DISTANCE : 0;
    return true;
}

static void place_instruction(vip *machine, uint16_t address, uint16_t word) {
    vip_load(machine, address, (const uint8_t[]){(uint8_t)(word >> 8), (uint8_t)word}, 2);
    machine->cpu.r[CHIP8_R_PC] = address;
}

void probe_prepare(vip *machine, const probe_base *base, const probe_case *c) {
    const uint16_t code = (uint16_t)(PROBE_CODE + base->distance);
    const bool is_super_chip = base->view.language == LANGUAGE_SUPER_CHIP;
    *machine = base->machine;
    if (c->high && is_super_chip) {
        place_instruction(machine, code, SUPER_CHIP_HIGH);
        probe_run(machine, &base->view, PROBE_PATIENCE, NULL, NULL);
    }
    uint16_t *r = machine->cpu.r;
    const uint32_t display = r[0xB] & 0xFF00U;
    const uint32_t end = is_super_chip ? display + SUPER_CHIP_DISPLAY_SIZE : VIP_ONBOARD_RAM;
    if (display > PROBE_DATA && display < end && end <= machine->memory.ram_size)
        memset(machine->memory.cells + display, c->screen, end - display);
    memset(machine->memory.cells + PROBE_DATA + base->distance, c->data, VIP_PAGE);
    if (is_super_chip)
        memset(machine->memory.cells + PROBE_DATA + SUPER_CHIP_CALL_DISTANCE, c->data, VIP_PAGE);
    vip_load(machine, chip8_v_address(machine, 0), c->v, sizeof c->v);
    place_instruction(machine, code, c->word);
    r[CHIP8_R_STACK] = (uint16_t)(r[CHIP8_R_STACK] - 2);
    vip_load(machine, r[CHIP8_R_STACK], (const uint8_t[]){(uint8_t)(code >> 8), 2}, 2);
    r[CHIP8_R_I] = (uint16_t)((c->i ? c->i : PROBE_DATA) + base->distance);
    r[CHIP8_R_TIMERS] = (uint16_t)(c->delay << 8 | c->sound);
    machine->keypad.down = c->keys;
    machine->expansion.second_keypad = c->second_keys;
}

/* Nothing happens between an IDL and the interrupt that ends it. */
static void skip_wait(vip *machine) {
    const uint32_t interrupt = CDP1861_INTERRUPT_LINE * CDP1861_LINE_CYCLES;
    if (machine->video.beam + 2 < interrupt && machine->cpu.next == CDP1802_DO_EXECUTE)
        vip_run(machine, machine->clock + interrupt - 2 - machine->video.beam);
}

probe_result probe_run(vip *machine, const chip8_view *view, uint64_t most_cycles,
                       probe_listener *listener, void *context) {
    const uint64_t start = machine->clock;
    const uint16_t word = chip8_word(machine, machine->cpu.r[CHIP8_R_PC]);
    const uint16_t routine = chip8_handler(machine, word);
    probe_result result = {0};
    cost_classifier classifier = {0};
    bool dispatched = word >> 12 != 0xF;
    uint16_t pc = 0;
    while (!result.finished && machine->clock - start < most_cycles) {
        const uint8_t p = machine->cpu.p;
        const cdp1802_cycle cycle = vip_tick(machine);
        const cost_kind kind = cost_classify(&classifier, machine, &cycle);
        if (kind == COST_OWN && cycle.state == CDP1802_S0_FETCH) {
            pc = cycle.address;
            dispatched |= pc == routine;
            if (listener)
                listener(context, machine, pc, result.total);
        }
        if (kind == COST_OWN) {
            const bool in_monitor = pc >= VIP_ROM_ADDRESS;
            result.total++;
            result.fetch += p == CHIP8_R_FETCH;
            result.dispatch += p != CHIP8_R_FETCH && !dispatched;
            result.after_wait +=
                p != CHIP8_R_FETCH && !in_monitor && (result.waited || result.in_monitor);
            result.in_monitor += in_monitor;
            result.waited |= classifier.idling;
        } else if (kind == COST_WAIT) {
            skip_wait(machine);
        }
        result.finished = chip8_at_fetch(view, &machine->cpu);
    }
    result.elapsed = machine->clock - start;
    return result;
}

probe_result probe_in_place(const vip *machine, const chip8_view *view, uint16_t address,
                            uint16_t stack) {
    vip copy = *machine;
    cdp1802 *cpu = &copy.cpu;
    cpu->p = CHIP8_R_FETCH;
    cpu->r[CHIP8_R_FETCH] = view->fetch;
    cpu->r[CHIP8_R_PC] = address;
    cpu->r[CHIP8_R_STACK] = stack;
    cpu->next = CDP1802_DO_FETCH;
    /* It may have been stopped inside the interrupt handler, so it goes on with interrupts off and
     * after the picture; DMA alone then ends an IDL. */
    cpu->ie = false;
    copy.video.on = true;
    copy.video.beam = CDP1861_END_LINE * CDP1861_LINE_CYCLES + 1;
    return probe_run(&copy, view, LONGEST_IN_PLACE, NULL, NULL);
}
