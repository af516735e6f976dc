#include "vip/debug/stop_sieve.h"

#include "cdp1802/opcodes.h"

enum { IRX = 0x60 };

static void mark_sites(vip_sieve *sieve, const debug_stop *stop, uint32_t marks) {
    for (size_t i = 0; i < stop->sites.count; i++)
        sieve_mark(sieve, stop->sites.items[i], marks);
}

/* The V registers are on whichever page the interpreter points to. */
static void mark_range(vip_sieve *sieve, const debug_stop *stop, uint32_t marks) {
    if (!stop->of_v_registers)
        sieve_mark_range(sieve, stop->first, stop->last, marks);
    for (uint32_t v0 = CHIP8_V_OFFSET; stop->of_v_registers && v0 < VIP_ONBOARD_RAM; v0 += VIP_PAGE)
        sieve_mark_range(sieve, (uint16_t)(v0 + stop->first), (uint16_t)(v0 + stop->last), marks);
}

static void mark_stop(vip_sieve *sieve, const debug_stop *stop, const chip8_view *view) {
    switch (stop->kind) {
    case STOP_AT_1802: mark_sites(sieve, stop, SIEVE_RUN | SIEVE_TARGET); break;
    case STOP_AT_CHIP8: mark_sites(sieve, stop, SIEVE_TARGET); break;
    case STOP_ON_OPCODE: sieve_mark(sieve, view->fetch, SIEVE_RUN); break;
    case STOP_ON_WRITE: mark_range(sieve, stop, SIEVE_WRITE); break;
    case STOP_ON_READ: mark_range(sieve, stop, SIEVE_READ); break;
    case STOP_ON_CHANGE:
        if (stop->of_v_registers)
            sieve_catch_opcode(sieve, CDP1802_SEP | CHIP8_R_FETCH);
        else
            mark_range(sieve, stop, SIEVE_WRITE);
        break;
    case STOP_ON_DMA: sieve->catches_all = true; break;
    case STOP_ON_IO:
        for (uint8_t n = 1; n < 16; n++)
            sieve_catch_opcode(sieve, IRX | n);
        break;
    case STOP_ON_Q:
        sieve_catch_opcode(sieve, CDP1802_REQ);
        sieve_catch_opcode(sieve, CDP1802_SEQ);
        break;
    case STOP_ON_INTERRUPT: /* every S3 is shown */
    case STOP_KINDS: break;
    }
}

void stop_sieve_update(stop_list *stops, const chip8_view *view) {
    vip_sieve *sieve = &stops->sieve;
    if (stops->is_sieve_made && stops->sieve_fetch == view->fetch)
        return;
    stops->is_sieve_made = true;
    stops->sieve_fetch = view->fetch;
    sieve_clear(sieve);
    sieve->pointer = CHIP8_R_PC;
    if (stops->kinds & (1U << STOP_AT_1802 | 1U << STOP_AT_CHIP8))
        sieve_mark(sieve, view->fetch, SIEVE_GATE);
    for (size_t i = 0; i < stops->all.count; i++)
        if (stop_is_active(&stops->all.items[i]))
            mark_stop(sieve, &stops->all.items[i], view);
}
