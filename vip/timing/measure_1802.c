/* The 1802's opcodes, on a CPU with no board around it. */
#include <stdio.h>

#include "cdp1802/opcodes.h"
#include "vip/timing/measure.h"

typedef struct {
    uint8_t opcode;
    bool conditions;
} bare_cpu;

enum { BARE_START = 0x1000, BARE_OPERAND = 0x40 };

static uint8_t bare_read(void *context, uint16_t address) {
    return address == BARE_START ? ((const bare_cpu *)context)->opcode : BARE_OPERAND;
}

static bool bare_flag(void *context, uint8_t ef) {
    (void)ef;
    return ((const bare_cpu *)context)->conditions;
}

/* The DMA that follows marks the instruction's end, and is what ends an IDL. */
static uint8_t bare_requests(void *context) {
    (void)context;
    return CDP1802_DMA_OUT;
}

/* The cycles of an 1802 opcode on a bare CPU, with every condition true or every one false. */
static uint32_t probe_1802(uint8_t opcode, bool conditions, bool *branched) {
    const cdp1802_bus bus = {.context = &(bare_cpu){opcode, conditions},
                             .read = bare_read,
                             .flag = bare_flag,
                             .requests = bare_requests};
    cdp1802 cpu = {.r = {[3] = BARE_START},
                   .p = 3,
                   .d = !conditions,
                   .df = conditions,
                   .q = conditions,
                   .ie = conditions,
                   .next = CDP1802_DO_FETCH};
    uint32_t cycles = 0;
    while (cdp1802_tick(&cpu, &bus).state != CDP1802_S2_DMA)
        cycles++;
    *branched = (opcode >> 4 == 3 || cdp1802_is_long(opcode)) &&
                cpu.r[3] != BARE_START + cdp1802_length(cdp1802_decode(opcode));
    return cycles;
}

uint32_t measure_1802_opcode(uint8_t opcode) {
    bool branched;
    return probe_1802(opcode, true, &branched);
}

void measure_1802(measurement_list *list) {
    for (uint32_t opcode = 0; opcode < 256; opcode++) {
        char hex[4];
        snprintf(hex, sizeof hex, "%02X", opcode);
        bool branched[2];
        const uint32_t cycles[2] = {probe_1802((uint8_t)opcode, false, &branched[0]),
                                    probe_1802((uint8_t)opcode, true, &branched[1])};
        if (branched[0] != branched[1]) {
            measurement_add(list, SET_1802, hex, "taken", cycles[branched[1]]);
            measurement_add(list, SET_1802, hex, "not taken", cycles[branched[0]]);
        } else {
            measurement_add(list, SET_1802, hex, branched[0] ? "taken" : "",
                            MAX_OF(cycles[0], cycles[1]));
        }
    }
}
